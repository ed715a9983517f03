import { limitError, MAX_FIELDS, MAX_TEXT_LENGTH } from "../../text/limits.ts";
import type { Lines } from "../../text/lines.ts";
import { COMMENT_PREFIX, emptyTable, type Fields } from "./syntax.ts";

/**
 * Starts the temporary key of a comment. Its number is chosen at the end, since a field may take
 * it.
 */
const UNNUMBERED = "#";
/** What each joined value counts towards the limit on text, since even an empty one takes memory. */
const JOIN_COST = 32;
/** The first comment keys, built once, since a newly concatenated key is far slower to store under. */
const FIRST_COMMENT_KEYS = Array.from({ length: 32 }, (_, number) => COMMENT_PREFIX + number);

export function commentKey(number: number): string {
  return number < FIRST_COMMENT_KEYS.length ? FIRST_COMMENT_KEYS[number] : COMMENT_PREFIX + number;
}

/** The fields and comments kept from one input, in order. `start` places an error in the input. */
export class FieldStore {
  readonly #lines: Lines;
  #fields = emptyTable<string>();
  #count = 0;
  #length = 0;
  #commentsWait = false;

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  get(key: string): string | undefined {
    return this.#fields[key];
  }

  keys(): string[] {
    return Object.keys(this.#fields);
  }

  add(key: string, value: string, start: number): void {
    if (++this.#count > MAX_FIELDS) throw limitError("fields", this.#lines.lineAt(start));
    this.charge(key.length + value.length, start);
    this.#fields[key] = value;
  }

  replace(key: string, value: string, start: number): void {
    this.charge(value.length - this.#fields[key].length, start);
    this.#fields[key] = value;
  }

  /** Adds a line to a value. */
  extend(key: string, value: string, start: number): void {
    this.charge(value.length + JOIN_COST, start);
    this.#fields[key] += "\n" + value;
  }

  addComment(number: number, value: string, start: number): void {
    const key = commentKey(number);
    this.add(this.#commentsWait ? UNNUMBERED + key : key, value, start);
  }

  /** Counts text that is kept, here or elsewhere, against the limit for one input. */
  charge(length: number, start: number): void {
    this.#length += length;
    if (this.#length > MAX_TEXT_LENGTH) throw limitError("text", this.#lines.lineAt(start));
  }

  /** Gives the comments temporary keys, so that a field named `_COMMENT_1` can keep its name. */
  freeCommentKeys(): void {
    if (this.#commentsWait) return;
    this.#commentsWait = true;
    this.#rename((key) => key.startsWith(COMMENT_PREFIX) ? UNNUMBERED + key : key);
  }

  /** Returns the fields, numbering each comment with the next number that no field has taken. */
  finish(): Fields {
    if (!this.#commentsWait) return this.#fields;
    let number = 0;
    this.#rename((key) => {
      if (!key.startsWith(UNNUMBERED)) return key;
      do number++; while (commentKey(number) in this.#fields);
      return commentKey(number);
    });
    return this.#fields;
  }

  #rename(newName: (key: string) => string): void {
    const renamed = emptyTable<string>();
    for (const key in this.#fields) renamed[newName(key)] = this.#fields[key];
    this.#fields = renamed;
  }
}

/** The keys that an input has, kept or not, each with the line on which it first stood. */
export class SeenKeys {
  readonly #store: FieldStore;
  readonly #lines: Lines;
  readonly #most: number;
  /** An object, which copies its keys. A Map would keep the chunk of each key in memory. */
  readonly #firstLines = emptyTable<number>();
  #count = 0;

  /** Keys after the first `most` are not remembered. */
  constructor(store: FieldStore, lines: Lines, most: number) {
    this.#store = store;
    this.#lines = lines;
    this.#most = most;
  }

  lineOf(key: string): number | undefined {
    return this.#firstLines[key];
  }

  keys(): string[] {
    return Object.keys(this.#firstLines);
  }

  /** Remembers a key with its line, 0 if unknown. Of a repeated one, returns the earlier line. */
  add(key: string, line: number, start: number): number | undefined {
    if (this.#count >= this.#most) return undefined;
    const firstLine = this.#firstLines[key];
    if (firstLine !== undefined) return firstLine;
    if (++this.#count > MAX_FIELDS) throw limitError("fields", this.#lines.lineAt(start));
    this.#store.charge(key.length, start);
    this.#firstLines[key] = line;
    return undefined;
  }
}
