// Whole files at once. `chunks.ts` reads only as far as needed.
import { concatBytes, decodeAll } from "../text/decoder.ts";
import { inSource } from "../text/error.ts";
import type { Problem } from "../text/problem.ts";
import { pathChunks } from "./chunks.ts";

export interface ReadTextOptions {
  /** A standard name, as `encodingName` gives. Detected by default. */
  encoding?: string;
  /** Told when the bytes are not UTF-8 and are taken as Windows-1252. */
  onGuess?: (problem: Problem) => void;
}

export function readBytes(path: string): Uint8Array {
  return concatBytes(Array.from(pathChunks(path), (chunk) => chunk.slice()));
}

/** A file's text, less any byte order mark, with its line ends as they are. Damage is refused. */
export function readText(path: string, options: ReadTextOptions = {}): string {
  const { encoding, onGuess = () => {} } = options;
  const { text } = inSource(path, () => decodeAll(pathChunks(path), encoding, onGuess));
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}
