import { Reader, TEXT_INPUT } from "../format/reader.ts";
import { keyExistsError, missingKeysError } from "../format/problems.ts";
import {
  checkRecordOptions,
  DOCUMENT_OPTIONS,
  type DocumentOptions,
  resolveSettings,
  type Settings,
} from "../format/settings.ts";
import { checkKey, checkValue } from "../format/syntax.ts";
import { invalidInput, isBytes } from "../../text/arguments.ts";
import { decodeAll } from "../../text/decoder.ts";
import { encodeExactly } from "../../text/encode.ts";
import { limitError, MAX_TEXT_LENGTH } from "../../text/limits.ts";
import { normalizeLineEnds } from "../../text/lines.ts";
import type { Problem } from "../../text/problem.ts";
import { addWithinLimit, type Entry, listEntries } from "./entries.ts";
import { FieldChain } from "./field_chain.ts";
import { Guard } from "./guard.ts";
import { cutIntoParts, joinParts, lineOf, type Part } from "./parts.ts";

/**
 * A text that can be edited without disturbing the rest of it. Keys are those of its fields; the
 * generated ones, such as `_COMMENT_1`, are not among them. An edit that may lose or hide text
 * throws, unless the `force` option is given: any edit where a block is never closed, for one.
 */
export interface StructuredTextDocument {
  /** The value of a key. Of a repeated one: the last, or as the `duplicates` option says. */
  get(key: string): string | undefined;
  /** Whether a field has this key. */
  has(key: string): boolean;
  /** Sets every occurrence of a key, or adds it after the last field. Returns the document. */
  set(key: string, value: string): StructuredTextDocument;
  /** Removes every occurrence of a key, and tells whether there was one. Comments stay. */
  delete(key: string): boolean;
  /** Renames every occurrence. Throws if `from` is missing or `to` exists. Returns the document. */
  rename(from: string, to: string): StructuredTextDocument;
  /** The fields, comments and free text as they now stand, in order, repeats included. */
  entries(): Entry[];
  /** The problems of the text as it now stands. */
  readonly problems: readonly Problem[];
  /** The text. With no edit it is the input exactly, with any byte order mark as U+FEFF. */
  toString(): string;
  /** The text in the encoding that it came in; a string's is `encoding`, or UTF-8. Throws if that can't hold it. */
  toBytes(): Uint8Array;
}

/**
 * Reads a text for editing.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseDocument } from "@structuredtext/st";
 *
 * const document = parseDocument("# mine\r\nPORT : 80\r\n");
 * document.set("PORT", "8080").set("HOST", "example.org");
 * assert.equal(document.toString(), "# mine\r\nPORT : 8080\r\nHOST : example.org\r\n");
 * ```
 *
 * @throws {StructuredTextError} on a bad option, damaged bytes, a limit, or in strict mode a problem.
 */
export function parseDocument(
  source: string | Uint8Array,
  options?: DocumentOptions,
): StructuredTextDocument {
  const { separator, strict, duplicates, encoding, force, onProblem } = checkRecordOptions(
    "parseDocument",
    options,
    DOCUMENT_OPTIONS,
  );
  const settings = resolveSettings({ separator, strict, duplicates, encoding, force });
  if (typeof source !== "string" && !isBytes(source)) {
    throw invalidInput("a string or a Uint8Array", source);
  }
  const guesses: Problem[] = [];
  const decoded = typeof source === "string"
    ? { text: source, encoding: settings.encoding?.replace(/^utf-16$/, "utf-16le") ?? "utf-8" }
    : decodeAll([source], settings.encoding, (guess) => guesses.push(guess));
  if (decoded.text.length > MAX_TEXT_LENGTH) throw limitError("text");

  const document = new EditableDocument(decoded.text, decoded.encoding, guesses, settings);
  if (strict) readProblems(source, settings);
  if (onProblem) document.problems.forEach((problem) => onProblem(problem));
  return document;
}

/** In strict mode the first is thrown. */
function readProblems(source: string | Uint8Array, settings: Settings): Problem[] {
  const problems: Problem[] = [];
  const reader = new Reader({
    ...settings,
    keys: new Set(),
    readsAll: true,
    onProblem: (problem) => addWithinLimit(problems, problem),
  }, TEXT_INPUT);
  reader.write(source);
  reader.end();
  return problems;
}

/** The public document, with the few more methods that a bulk edit needs. */
export class EditableDocument implements StructuredTextDocument {
  readonly #settings: Settings;
  readonly #original: string;
  readonly #encoding: string;
  readonly #guesses: readonly Problem[];
  readonly #head: Part;
  readonly #fields: FieldChain;
  readonly #guard: Guard;
  #text: string | undefined;
  #problems: Problem[] | undefined;

  constructor(text: string, encoding: string, guesses: readonly Problem[], settings: Settings) {
    const parts = cutIntoParts(text, settings.separator);
    this.#settings = settings;
    this.#original = this.#text = text;
    this.#encoding = encoding;
    this.#guesses = guesses;
    this.#head = parts.head;
    this.#fields = new FieldChain(text, parts, settings.separator);
    this.#guard = new Guard(parts, settings);
  }

  get(key: string): string | undefined {
    checkIsString(key);
    const fields = this.#fields.named(key);
    const { winner } = this.#settings;
    if (winner === "join") return fields?.map((field) => field.value).join("\n");
    return fields?.at(winner === "first" ? 0 : -1)?.value;
  }

  has(key: string): boolean {
    checkIsString(key);
    return this.#fields.named(key) !== undefined;
  }

  /** Each key once. */
  keys(): string[] {
    return this.#fields.keys();
  }

  set(key: string, value: string): this {
    this.change(key, value);
    return this;
  }

  /** Sets a key, and tells whether that changed anything. */
  change(key: string, given: string): boolean {
    checkKey(key);
    checkValue(key, given);
    this.checkEditable();
    const value = normalizeLineEnds(given);
    const differing = this.#fields.named(key)?.filter((field) => field.value !== value);
    if (differing?.length === 0) return false;
    if (differing === undefined) this.#guard.checkNewKey(key);
    else this.#guard.checkFields(differing);
    for (const field of differing ?? [this.#fields.add(key)]) this.#fields.setValue(field, value);
    this.#noteChange();
    return true;
  }

  delete(key: string): boolean {
    checkIsString(key);
    if (!this.#checkedFields(key)) return false;
    this.#fields.remove(key);
    this.#noteChange();
    return true;
  }

  rename(from: string, to: string): this {
    checkIsString(from);
    checkKey(to);
    if (!this.#checkedFields(from)) throw missingKeysError([from], this.keys());
    if (from === to) return this;
    const taken = this.#fields.named(to);
    if (taken !== undefined) throw keyExistsError(from, to, lineOf(this.#head, taken[0]));
    this.#guard.checkNewKey(to);
    this.#fields.rename(from, to);
    this.#noteChange();
    return this;
  }

  /** Throws if every edit would be refused. */
  checkEditable(): void {
    this.#guard.checkClosed();
  }

  entries(): Entry[] {
    return listEntries(this.toString(), this.#settings.separator);
  }

  get problems(): readonly Problem[] {
    return this.#problems ??= this.#guesses
      .concat(readProblems(this.toString(), { ...this.#settings, strict: false }))
      .sort((one, other) => one.line - other.line);
  }

  toString(): string {
    return this.#text ??= joinParts(this.#head);
  }

  toBytes(): Uint8Array {
    return encodeExactly(this.toString(), this.#encoding, this.#settings.encoding, this.#original);
  }

  /** The fields of a key that is to be removed or renamed, unless that is refused. */
  #checkedFields(key: string): readonly Part[] | undefined {
    this.checkEditable();
    const fields = this.#fields.named(key);
    if (fields === undefined) this.#guard.checkAbsent(key);
    else this.#guard.checkFields(fields);
    return fields;
  }

  #noteChange(): void {
    this.#text = this.#problems = undefined;
  }
}

function checkIsString(key: string): void {
  if (typeof key !== "string") throw invalidInput("a key", key);
}
