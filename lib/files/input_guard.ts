// Refuses to replace or remove a file that the current run has read.
import { StructuredTextError } from "../text/error.ts";
import { orNothing } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { currentInputs, type RunInputs } from "./reads.ts";
import { fileSystem } from "./system.ts";

/** Finds a run's inputs by the file that they lead to. */
class InputIndex {
  readonly #inputs: RunInputs;
  /** Stays at the last input indexed, so that each is looked up on the disk once. */
  readonly #unindexed: Iterator<string>;
  readonly #paths = new Map<string | number, string[]>();
  #indexed = 0;

  constructor(inputs: RunInputs) {
    this.#inputs = inputs;
    this.#unindexed = inputs.values();
  }

  has(path: string, file: FileInfo): boolean {
    if (this.#inputs.has(path)) return true;
    for (; this.#indexed < this.#inputs.size; this.#indexed++) {
      this.#add(this.#unindexed.next().value);
    }
    return this.#paths.get(keyOf(path, file))?.some((input) => isSameFile(input, file)) ?? false;
  }

  #add(input: string): void {
    const key = orNothing(() => keyOf(input, fileSystem().stat(input)));
    if (key !== undefined) this.#paths.set(key, [...this.#paths.get(key) ?? [], input]);
  }
}

const INDEXES = new WeakMap<RunInputs, InputIndex>();

/** Equal for all the names of a file. Where there are no inode numbers, hard links are missed. */
function keyOf(path: string, { ino }: FileInfo): string | number {
  return ino && Number.isSafeInteger(ino) ? ino : fileSystem().realPath(path);
}

/** Equal inode numbers may be on different devices, or reused since the input was indexed. */
function isSameFile(input: string, { dev, ino }: FileInfo): boolean {
  const now = orNothing(() => fileSystem().stat(input));
  return now?.dev === dev && now.ino === ino;
}

/** Whether the current run has read the regular file at `path`, under this name or any other. */
export function isInput(path: string): boolean {
  const inputs = currentInputs();
  if (inputs === undefined || inputs.size === 0) return false;
  const file = orNothing(() => fileSystem().stat(path));
  if (!file?.isFile) return false;
  if (!INDEXES.has(inputs)) INDEXES.set(inputs, new InputIndex(inputs));
  return INDEXES.get(inputs)!.has(path, file);
}

/** Every write and removal calls this. A job with many files calls it first too, to fail early. */
export function checkIsNoInput(path: string): void {
  if (!isInput(path)) return;
  const reason = "this is an input, and the output would replace its text";
  throw new StructuredTextError("invalid-option", reason, { source: path });
}
