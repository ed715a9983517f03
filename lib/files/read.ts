// Reads whole files. `chunks.ts` reads only as far as needed.
import { concatBytes, decodeAll } from "../text/decoder.ts";
import { inSource } from "../text/error.ts";
import type { Problem } from "../text/problem.ts";
import { pathChunks, unrecordedChunks } from "./chunks.ts";
import { orNothing } from "./file_error.ts";
import { fileSystem } from "./system.ts";

export interface ReadTextOptions {
  /** A standard name, as `encodingName` gives. Detected by default. */
  encoding?: string;
  /** Told when the bytes are not UTF-8 and are taken as Windows-1252. */
  onGuess?: (problem: Problem) => void;
}

export function readBytes(path: string): Uint8Array {
  return concatBytes(Array.from(pathChunks(path), (chunk) => chunk.slice()));
}

/** Whether a regular file holds exactly these bytes. The look does not make it an input. */
export function holds(path: string, bytes: Uint8Array): boolean {
  const file = orNothing(() => fileSystem().stat(path));
  if (!file?.isFile || file.size !== bytes.length) return false;
  let at = 0;
  for (const chunk of unrecordedChunks(path)) {
    for (let index = 0; index < chunk.length; index++) {
      if (chunk[index] !== bytes[at++]) return false;
    }
  }
  return at === bytes.length;
}

/** A file's text, less any byte order mark, with its line ends as they are. Damage is refused. */
export function readText(path: string, options: ReadTextOptions = {}): string {
  const { encoding, onGuess = () => {} } = options;
  const { text } = inSource(path, () => decodeAll(pathChunks(path), encoding, onGuess));
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}
