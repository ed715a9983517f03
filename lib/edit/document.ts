import { missingKeysError, problemError } from "../format/problems.ts";
import { isBytes, Reader } from "../format/reader.ts";
import { type ParseOptions, resolveSettings, type Settings } from "../format/settings.ts";
import { checkKey, checkValue } from "../format/syntax.ts";
import { decodeAll } from "../text/decoder.ts";
import { encodeExactly } from "../text/encode.ts";
import { StructuredTextError } from "../text/error.ts";
import { limitError, MAX_FIELDS, MAX_TEXT_LENGTH } from "../text/limits.ts";
import type { Problem } from "../text/problem.ts";
import { quote } from "../text/wording.ts";
import { isLineEnd, normalizeLineEnds } from "../text/lines.ts";
import { putTogether, takeApart, withValue } from "./field_text.ts";
import { cutIntoParts, insertAfter, joinParts, type Part, removeField, scanText } from "./parts.ts";
import { type Style, styleOf } from "./style.ts";

/** A field, a comment, or one line of free text. `line` counts from 1. */
export type Entry =
  | { type: "field"; key: string; value: string; line: number }
  | { type: "comment"; value: string; line: number }
  | { type: "text"; value: string; line: number };

/**
 * A text that can be edited without disturbing the rest of it. Keys are those of its fields; the
 * generated ones, such as `_COMMENT_1`, are not among them. Every edit of a document with an
 * unclosed block throws.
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
  options: ParseOptions = {},
): StructuredTextDocument {
  const { separator, strict, duplicates, encoding, onProblem } = options;
  const settings = resolveSettings({ separator, strict, duplicates, encoding });
  if (typeof source !== "string" && !isBytes(source)) {
    throw new StructuredTextError("invalid-input", "expected a string or a Uint8Array");
  }
  const guesses: Problem[] = [];
  const decoded = typeof source === "string"
    ? { text: source, encoding: settings.encoding?.replace(/^utf-16$/, "utf-16le") ?? "utf-8" }
    : decodeAll([source], settings.encoding, (guess) => guesses.push(guess));
  if (decoded.text.length > MAX_TEXT_LENGTH) throw limitError("text");

  const document = new Document(decoded.text, decoded.encoding, guesses, settings);
  if (strict) readProblems(source, settings);
  if (onProblem) { for (const problem of document.problems) onProblem(problem); }
  return document;
}

/** In strict mode the first is thrown. */
function readProblems(
  source: string | Uint8Array,
  settings: Settings,
  listener: "onProblem" | "onLoss" = "onProblem",
): Problem[] {
  const problems: Problem[] = [];
  const reader = new Reader({
    ...settings,
    keys: new Set(),
    readsAll: true,
    [listener]: (problem: Problem) => addWithinLimit(problems, problem),
  }, { name: undefined, origin: "text" });
  reader.write(source);
  reader.end();
  return problems;
}

function addWithinLimit<T extends { line: number }>(list: T[], item: T): void {
  if (list.push(item) > MAX_FIELDS) throw limitError("list", item.line);
}

/** The command uses it directly, for the few methods that the interface lacks. */
export class Document implements StructuredTextDocument {
  readonly #settings: Settings;
  readonly #encoding: string;
  readonly #guesses: readonly Problem[];
  readonly #isUnclosed: boolean;
  readonly #style: Style;
  readonly #head: Part;
  /** In order. Removed fields linger until they come to be last. */
  readonly #fields: Part[];
  readonly #byKey = new Map<string, Part[]>();
  /** The last part, or a removed one from which it is found by going back. */
  #tail: Part;
  #text: string | undefined;
  #problems: Problem[] | undefined;

  constructor(text: string, encoding: string, guesses: readonly Problem[], settings: Settings) {
    const parts = cutIntoParts(text, settings.separator);
    this.#settings = settings;
    this.#encoding = encoding;
    this.#guesses = guesses;
    this.#isUnclosed = parts.isUnclosed;
    this.#style = styleOf(text, parts.fields, settings.separator);
    this.#head = parts.head;
    this.#tail = parts.tail;
    this.#fields = parts.fields;
    for (const field of parts.fields) {
      const occurrences = this.#byKey.get(field.key);
      if (occurrences === undefined) this.#byKey.set(field.key, [field]);
      else occurrences.push(field);
    }
  }

  get(key: string): string | undefined {
    const fields = this.#byKey.get(key);
    const { winner } = this.#settings;
    if (winner === "join") return fields?.map((field) => field.value).join("\n");
    return fields?.at(winner === "first" ? 0 : -1)?.value;
  }

  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  keys(): string[] {
    return [...this.#byKey.keys()];
  }

  set(key: string, value: string): this {
    this.change(key, value);
    return this;
  }

  /** Sets a key, and tells whether that changed anything. */
  change(key: string, given: string): boolean {
    checkKey(key);
    checkValue(key, given);
    this.#beginEdit();
    const { separator } = this.#settings;
    const value = normalizeLineEnds(given);
    let changed = !this.has(key);
    for (const field of this.#byKey.get(key) ?? [this.#addField(key)]) {
      if (field.value === value) continue;
      changed = true;
      const layout = takeApart(field.text, key, separator);
      if (layout.inline === "") layout.afterSeparator ||= this.#style.afterSeparator;
      field.text = putTogether(withValue(layout, value, this.#style.lineEnd), key, separator);
      field.value = value;
    }
    return changed;
  }

  delete(key: string): boolean {
    this.#beginEdit();
    this.#byKey.get(key)?.forEach(removeField);
    return this.#byKey.delete(key);
  }

  rename(from: string, to: string): this {
    checkKey(to);
    this.#beginEdit();
    const fields = this.#byKey.get(from);
    if (fields === undefined) throw missingKeysError([String(from)], this.keys());
    if (from === to) return this;
    if (this.#byKey.has(to)) {
      const line = this.entries().find((entry) => entry.type === "field" && entry.key === to)?.line;
      const reason = `can't rename ${quote(from)}: key ${quote(to)} already exists`;
      throw new StructuredTextError("key-exists", reason, { line });
    }
    const { separator } = this.#settings;
    for (const field of fields) {
      field.text = putTogether(takeApart(field.text, from, separator), to, separator);
      field.key = to;
    }
    this.#byKey.delete(from);
    this.#byKey.set(to, fields);
    return this;
  }

  entries(): Entry[] {
    const entries: Entry[] = [];
    scanText(this.toString(), this.#settings.separator, (lines) => ({
      field: (key, value, start) =>
        addWithinLimit(entries, { type: "field", key, value, line: lines.lineAt(start) }),
      comment: (value, start) =>
        addWithinLimit(entries, { type: "comment", value, line: lines.lineAt(start) }),
      freeText(text, start): void {
        let line = lines.lineAt(start);
        for (const value of text.split("\n")) {
          addWithinLimit(entries, { type: "text", value, line: line++ });
        }
      },
    }));
    return entries;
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
    return encodeExactly(this.toString(), this.#encoding, this.#settings.encoding);
  }

  #beginEdit(): void {
    if (this.#isUnclosed) {
      // Where the block was meant to end is unknown, and so is which lines are fields.
      const problem =
        readProblems(this.toString(), { ...this.#settings, strict: false }, "onLoss")[0];
      throw problemError({ ...problem, message: `can't edit: ${problem.message}` });
    }
    this.#text = this.#problems = undefined;
  }

  /** Adds a field with an empty value. */
  #addField(key: string): Part {
    const { lineEnd, beforeSeparator, afterSeparator, blankLines } = this.#style;
    while (this.#fields.at(-1)?.kind === "removed") this.#fields.pop();
    const lastField = this.#fields.at(-1);
    let place = lastField ?? this.#lastPart();
    const endsMidLine = place !== this.#head &&
      !isLineEnd(place.text.charCodeAt(place.text.length - 1));
    if (endsMidLine) place.text += lineEnd;
    if (lastField && blankLines > 0) {
      place = insertAfter(place, "blank", lineEnd.repeat(blankLines));
    }
    const text = putTogether(
      {
        marks: "",
        beforeSeparator,
        afterSeparator,
        inline: "",
        trailingBlanks: "",
        blockLines: "",
        lineEnd: endsMidLine ? "" : lineEnd,
      },
      key,
      this.#settings.separator,
    );
    const field = insertAfter(place, "field", text);
    field.key = key;
    this.#fields.push(field);
    this.#byKey.set(key, [field]);
    return field;
  }

  #lastPart(): Part {
    while (this.#tail.kind === "removed") this.#tail = this.#tail.previous!;
    while (this.#tail.next !== undefined) this.#tail = this.#tail.next;
    return this.#tail;
  }
}
