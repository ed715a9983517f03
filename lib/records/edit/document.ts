import { checkedCount, type PrintOptions } from "../format/print.ts";
import { Reader, TEXT_INPUT } from "../format/reader.ts";
import { keyExistsError } from "../format/problems.ts";
import {
  checkRecordOptions,
  DOCUMENT_OPTIONS,
  type DocumentOptions,
  type Duplicates,
  resolveSettings,
  type Settings,
} from "../format/settings.ts";
import type { Scalar } from "../format/syntax.ts";
import { checkOptions, invalidInput, isBytes } from "../../text/arguments.ts";
import { decodeAll } from "../../text/decoder.ts";
import { encodeExactly } from "../../text/encode.ts";
import { limitError, MAX_TEXT_LENGTH } from "../../text/limits.ts";
import type { Problem } from "../../text/problem.ts";
import { addWithinLimit, type Entry, listEntries } from "./entries.ts";
import { FieldChain } from "./field_chain.ts";
import { Guard } from "./guard.ts";
import { cutIntoSegments, joinSegments, lineOf, type Segment } from "./segments.ts";
import { editPlainList, fromLine, RecordEditor, winningValue } from "./record_editor.ts";
import { editJson, type ValueEdit } from "./tree_edits.ts";
import { guessKind, isCollection, type TypedValue, wrongKind } from "./values.ts";

/** The spaces after each separator, and the line ends after each field but the last. */
export type TidyOptions = Pick<PrintOptions, "spaces" | "newlines">;

/**
 * A text that can be edited without disturbing the rest of it. Keys are those of its fields; the
 * generated ones, such as `_COMMENT_1`, are not among them. `A.B` is the field `B` inside the
 * block or map `A`, at any depth. An edit that may lose or hide text, such as any edit where a block
 * is never closed, throws unless the `force` option is given.
 */
export interface StructuredTextDocument {
  /** The value of a key. Of a repeated one: the last, or as the `duplicates` option says. */
  get(key: string): string | undefined;
  /** Whether a field has this key. */
  has(key: string): boolean;
  /** Sets every occurrence of a key, or adds it after the last field. Returns the document. */
  set(key: string, value: Scalar): StructuredTextDocument;
  /** Adds an item to a list, or starts a list. Returns false if the item is there already. */
  add(key: string, item: Scalar): boolean;
  /** Removes every occurrence of an item from a list, and tells whether there was one. */
  remove(key: string, item: Scalar): boolean;
  /** Removes every occurrence of a key, and tells whether there was one. Comments stay. */
  delete(key: string): boolean;
  /** Renames every occurrence. Throws if `from` is missing or `to` exists. Returns the document. */
  rename(from: string, to: string): StructuredTextDocument;
  /** Spaces the fields as `print` does, and tells whether that changed anything. */
  tidy(options?: TidyOptions): boolean;
  /** The fields, comments and free text as they now stand, in order, repeats included. */
  entries(): Entry[];
  /** The problems of the text as it now stands. */
  readonly problems: readonly Problem[];
  /** The text. With no edit it is the input exactly, with any byte order mark as U+FEFF. */
  toString(): string;
  /**
   * The text in the encoding that it came in; a string's is `encoding`, or UTF-8. Throws if that
   * can't hold it.
   */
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

/** Lists a text's problems, or in strict mode throws the first. */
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
export class EditableDocument extends RecordEditor implements StructuredTextDocument {
  readonly #original: string;
  readonly #encoding: string;
  readonly #guesses: readonly Problem[];
  readonly #head: Segment;
  readonly #fields: FieldChain;
  readonly #guard: Guard;
  #text: string | undefined;
  #problems: Problem[] | undefined;

  constructor(text: string, encoding: string, guesses: readonly Problem[], settings: Settings) {
    super(settings);
    const segments = cutIntoSegments(text, settings.separator);
    this.#original = this.#text = text;
    this.#encoding = encoding;
    this.#guesses = guesses;
    this.#head = segments.head;
    this.#fields = new FieldChain(text, segments, settings.separator);
    this.#guard = new Guard(segments, settings);
  }

  keys(): string[] {
    return this.#fields.keys();
  }

  protected field(key: string, winner: Duplicates): TypedValue | undefined {
    return winningValue(this.#fields.named(key), winner, ({ value }) => ({ text: value }));
  }

  edit(keys: readonly string[], edit: ValueEdit): boolean {
    this.checkEditable();
    const [key] = keys, fields = this.#fields.named(key);
    const isInside = keys.length > 1 || edit.kind === "add" || edit.kind === "remove";
    const changed = fields === undefined
      ? this.#addField(keys, edit)
      : isInside
      ? this.#editInside(fields, keys, edit)
      : this.#editFields(fields, edit);
    if (changed) this.#noteChange();
    return changed;
  }

  tidy(options?: TidyOptions): boolean {
    const { spaces, newlines = 2 } = checkOptions(options, {});
    this.checkEditable();
    const before = this.toString();
    const gap = spaces === undefined ? undefined : " ".repeat(checkedCount("spaces", spaces));
    this.#fields.tidy(gap, Math.max(0, checkedCount("newlines", newlines) - 1));
    this.#noteChange();
    return this.toString() !== before;
  }

  /** Throws if every edit would be refused. */
  checkEditable(): void {
    this.#guard.checkClosed();
  }

  entries(): Entry[] {
    return listEntries(this.toString(), this.settings.separator);
  }

  get problems(): readonly Problem[] {
    return this.#problems ??= this.#guesses
      .concat(readProblems(this.toString(), { ...this.settings, strict: false }))
      .sort((one, other) => one.line - other.line);
  }

  override toString(): string {
    return this.#text ??= joinSegments(this.#head);
  }

  toBytes(): Uint8Array {
    return encodeExactly(this.toString(), this.#encoding, this.settings.encoding, this.#original);
  }

  protected override checkPresent(path: string): void {
    this.checkEditable();
    if (!this.has(path)) this.#guard.checkAbsent(path);
    super.checkPresent(path);
  }

  #addField(keys: readonly string[], edit: ValueEdit): boolean {
    if (edit.kind !== "set" && edit.kind !== "add") {
      this.#guard.checkAbsent(keys[0]);
      return false;
    }
    this.#guard.checkNewKey(keys[0]);
    const value = editText("", false, keys, edit, this.settings);
    this.#fields.setValue(this.#fields.add(keys[0]), value, keys.length > 1);
    return true;
  }

  #editFields(fields: readonly Segment[], edit: ValueEdit): boolean {
    const [{ key }] = fields;
    if ("value" in edit) {
      const differing = fields.filter((field) => field.value !== edit.value.text);
      this.#guard.checkFields(differing);
      for (const field of differing) this.#fields.setValue(field, edit.value.text);
      return differing.length > 0;
    }
    this.#guard.checkFields(fields);
    if (edit.kind === "unset") {
      this.#fields.remove(key);
      return true;
    }
    const taken = this.#fields.named(edit.to);
    if (taken !== undefined) throw keyExistsError(key, edit.to, lineOf(this.#head, taken[0]));
    this.#guard.checkNewKey(edit.to);
    this.#fields.rename(key, edit.to);
    return true;
  }

  /** Every new value is worked out before any is stored, so that a refusal changes nothing. */
  #editInside(fields: readonly Segment[], keys: readonly string[], edit: ValueEdit): boolean {
    this.#guard.checkFields(fields);
    const changes = fields.map((field) => {
      const wasBlock = this.#fields.isBlock(field);
      const isBlock = wasBlock || (keys.length > 1 && field.value === "");
      try {
        return { field, isBlock, value: editText(field.value, isBlock, keys, edit, this.settings) };
      } catch (error) {
        const isInBlock = wasBlock && (error as { line?: number }).line !== undefined;
        throw fromLine(error, lineOf(this.#head, field) + (isInBlock ? 1 : 0));
      }
    }).filter(({ field, value }) => value !== field.value);
    for (const { field, value, isBlock } of changes) {
      this.#fields.setValue(field, value, isBlock);
      if (value === "" && !isBlock) this.#fields.trimEnd(field);
    }
    return changes.length > 0;
  }

  #noteChange(): void {
    this.#text = this.#problems = undefined;
  }
}

/**
 * Edits the key `keys` inside untyped text, which is the value of the first key. The text may be
 * JSON, a list without brackets, or fields of its own. An error's line counts from its start.
 */
export function editText(
  text: string,
  isBlock: boolean,
  keys: readonly string[],
  edit: ValueEdit,
  settings: Settings,
): string {
  const [key, ...inner] = keys;
  if (inner.length === 0 && edit.kind === "set") return edit.value.text;
  if (isCollection(guessKind(text))) return editJson(text, keys, edit);
  if (inner.length === 0 && "value" in edit) return editPlainList(text, isBlock, key, edit);
  const block = new EditableDocument(text === "" ? "" : text + "\n", "utf-8", [], settings);
  if (block.keys().length === 0 && block.entries().some(({ type }) => type === "text")) {
    throw wrongKind(key, "map", { text });
  }
  return block.edit(inner, edit) ? block.toString().replace(/\n$/, "") : text;
}
