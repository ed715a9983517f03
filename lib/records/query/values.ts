import type { InputRecord } from "../convert/reading.ts";
import { FILE_KEY } from "../convert/writing.ts";
import { type Fields, isKey } from "../format/syntax.ts";

/** Reads the fields inside a value. */
export type BlockReader = (value: string) => Fields;

/** A key, or keys joined by dots. */
export function isKeyPath(text: string): boolean {
  return text.split(".").every(isKey);
}

/** The key that must be read to answer for `A` or `A.B`. */
export function outerKey(path: string): string {
  return path.split(".", 1)[0];
}

export function valueOf(fields: Readonly<Fields>, key: string): string | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

const ORDINARY_PROPERTY = { enumerable: true, writable: true, configurable: true };

/** Unlike plain assignment, this also works for the key `__proto__`. */
export function setField(fields: Fields, key: string, value: string): void {
  if (key === "__proto__") Object.defineProperty(fields, key, { ...ORDINARY_PROPERTY, value });
  else fields[key] = value;
}

/** Looks up what a question can name in a record: a key, `_FILE_`, or `A.B` inside a block. */
export class Values {
  readonly fields: Fields;
  /** What `_FILE_` stands for. */
  readonly file: string;
  readonly #record: Pick<InputRecord, "knownKeys">;
  readonly #readBlock: BlockReader | undefined;
  #blocks: Map<string, Fields> | undefined;

  /** `readBlock` may be left out where no key has a dot. */
  constructor(
    record: Pick<InputRecord, "fields" | "knownKeys">,
    file: string,
    readBlock: BlockReader | undefined,
  ) {
    this.fields = record.fields;
    this.file = file;
    this.#record = record;
    this.#readBlock = readBlock;
  }

  get(key: string): string | undefined {
    if (key === FILE_KEY) return this.file;
    const dot = this.#readBlock === undefined ? -1 : key.lastIndexOf(".");
    if (dot < 0) return valueOf(this.fields, key);
    const block = this.#block(key.slice(0, dot));
    return block && valueOf(block, key.slice(dot + 1));
  }

  /** The keys that a missing one may be a slip for. */
  keysLike(key: string): string[] {
    const dot = key.lastIndexOf(".");
    if (dot < 0) return this.#record.knownKeys();
    const outer = key.slice(0, dot), block = this.#block(outer);
    if (block === undefined) return this.keysLike(outer).map((other) => other + key.slice(dot));
    return Object.keys(block).map((inner) => `${outer}.${inner}`);
  }

  #block(key: string): Fields | undefined {
    const value = this.get(key);
    if (value === undefined) return undefined;
    this.#blocks ??= new Map();
    if (!this.#blocks.has(key)) this.#blocks.set(key, this.#readBlock!(value));
    return this.#blocks.get(key);
  }
}
