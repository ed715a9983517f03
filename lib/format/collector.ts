import { StructuredTextError } from "../text/error.ts";
import { limitError, MAX_FIELDS, MAX_TEXT_LENGTH } from "../text/limits.ts";
import { type LineCounter, normalizeLineEnds } from "../text/lines.ts";
import { detach, replaceEach, TextBuffer } from "../text/text_buffer.ts";
import {
  isMergedIntoFreeText,
  lastSelectedComment,
  numberComments,
  storeFreeText,
  unnumberComments,
  UNNUMBERED,
} from "./generated_keys.ts";
import { ProblemLog } from "./problems.ts";
import type { EntryListener } from "./scanner.ts";
import type { Settings } from "./settings.ts";
import { COMMENT_PREFIX, emptyTable, ERRORS_KEY, type Fields } from "./syntax.ts";

const UNDERSCORE = 0x5f;
/** How many names of skipped keys are kept, to suggest one for a missing key. */
const REMEMBERED_KEYS = 2000;
/** Joining costs memory for each part, so millions of empty repeats must count for something. */
const JOIN_COST = 32;

/** Builds the result of `extract` from the entries of one input. */
export class Collector implements EntryListener {
  done = false;
  readonly log: ProblemLog;
  readonly #settings: Settings;
  readonly #lines: LineCounter;
  readonly #keepsEveryKey: boolean;
  /** A new field needs nothing but storing. */
  readonly #storesPlainly: boolean;
  #fields = emptyTable<string>();
  #fieldCount = 0;
  #textLength = 0;
  /** Selected keys still to find before reading can stop; Infinity if it never can. */
  #pending = Infinity;
  /** Keys that were skipped or may need their line told: the line of each, or 0. */
  #seen: Record<string, number> | undefined;
  #seenCount = 0;
  #hasContent = false;
  #commentCount = 0;
  #commentPrefix = COMMENT_PREFIX;
  readonly #lastComment: number;
  readonly #freeText: TextBuffer | undefined;
  /** All of the input, for as long as it may turn out to be nothing but free text. */
  #wholeInput: TextBuffer | undefined;
  #hasFreeText = false;

  constructor(settings: Settings, lines: LineCounter, origin: string) {
    const { keys, omit, freeTextKey } = settings;
    this.#settings = settings;
    this.#lines = lines;
    this.log = new ProblemLog(settings, lines, origin);
    this.#keepsEveryKey = keys === undefined && omit.size === 0;
    this.#storesPlainly = this.#keepsEveryKey && !this.log.explains && !settings.onValue;
    const lastComment = keys === undefined ? Infinity : lastSelectedComment(keys);
    this.#lastComment = settings.comments === "stored" ? lastComment : 0;
    if (keys?.has(freeTextKey) ?? !omit.has(freeTextKey)) {
      this.#freeText = new TextBuffer();
      this.#wholeInput = new TextBuffer();
    } else if (keys && settings.winner === "first" && !settings.strict && !settings.readsAll) {
      this.#pending = keys.size;
      this.done = keys.size === 0;
    }
  }

  input(text: string): void {
    if (this.#wholeInput === undefined || this.#wholeInput.length > MAX_TEXT_LENGTH) return;
    this.#wholeInput.add(text);
  }

  wants(key: string): boolean {
    if (this.#keepsEveryKey) return true;
    const { keys, omit } = this.#settings;
    // A field that takes a comment's number matters even if it is deleted afterwards.
    if (this.#lastComment > 0 && key.startsWith(COMMENT_PREFIX)) return true;
    if (omit.has(key)) return false;
    if (keys === undefined || keys.has(key)) return true;
    return this.#freeText !== undefined && isMergedIntoFreeText(key);
  }

  field(key: string, value: string, start: number, _end: number, isBlock: boolean): void {
    this.#noteContent();
    const isPlain = this.#storesPlainly && key.charCodeAt(0) !== UNDERSCORE;
    if (!isPlain || this.#fields[key] !== undefined) return this.#weigh(key, value, start, isBlock);
    this.#count(1, key.length + value.length, start);
    this.#fields[key] = value;
  }

  /** Takes a field that may be skipped, repeated, reported or named like a generated key. */
  #weigh(key: string, value: string, start: number, isBlock: boolean): void {
    const wanted = this.wants(key);
    const firstLine = !wanted || this.log.explains
      ? this.#see(key, value, start, isBlock)
      : undefined;
    if (!wanted) {
      if (firstLine !== undefined) this.log.repeat(key, start, firstLine, false);
      return;
    }
    if (key.startsWith(COMMENT_PREFIX)) {
      this.#unnumberComments();
    }

    const { keys, winner, onValue } = this.#settings;
    const earlier = this.#fields[key];
    if (earlier === undefined) {
      this.#count(1, key.length + value.length, start);
      if (keys?.has(key) && --this.#pending === 0) this.done = true;
    } else {
      this.log.repeat(key, start, firstLine ?? 0, true);
      if (winner === "first") return;
      this.#count(
        0,
        winner === "join" ? value.length + JOIN_COST : value.length - earlier.length,
        start,
      );
    }
    if (!this.#keepsEveryKey) value = detach(value);
    if (earlier !== undefined && winner === "join") value = earlier + "\n" + value;
    else onValue?.(key, this.#lines.lineAt(start) + (isBlock ? 1 : 0));
    this.#fields[key] = value;
  }

  comment(value: string, start: number): void {
    if (this.#settings.comments === "off") return;
    this.#noteContent();
    if (++this.#commentCount > this.#lastComment) return;
    this.#count(1, value.length, start);
    this.#fields[this.#commentPrefix + this.#commentCount] = this.#keepsEveryKey
      ? value
      : detach(value);
  }

  freeText(lines: string, start: number, afterBlankLine: boolean): void {
    const text = this.#freeText;
    if (text !== undefined) {
      this.#count(0, lines.length + 1, start);
      if (this.#hasFreeText) text.add(afterBlankLine && this.#settings.paragraphs ? "\n\n" : "\n");
      text.add(this.#keepsEveryKey ? lines : detach(lines));
    }
    this.#hasFreeText = true;
    this.log.freeText(lines, start);
  }

  unclosed(key: string, start: number, text: string): void {
    this.log.unclosed(key, start, text);
  }

  /** The keys met, or the first of them if many were skipped. */
  knownKeys(): string[] {
    return Object.keys(this.#seen ?? {}).concat(Object.keys(this.#fields));
  }

  finish(): Fields {
    const { keys, required, freeTextKey, strict } = this.#settings;
    if (strict && !this.#hasContent) {
      throw new StructuredTextError("empty-input", "there is no field in the input");
    }
    if (this.#commentPrefix === UNNUMBERED) this.#fields = numberComments(this.#fields);
    const fields = this.#fields;
    this.#deleteOmitted();
    const freeText = this.#finishFreeText();
    if (freeText !== "") storeFreeText(fields, freeTextKey, freeText, keys);

    if (keys !== undefined) {
      for (const key in fields) if (!keys.has(key)) delete fields[key];
    } else if (ERRORS_KEY in fields) {
      delete fields[ERRORS_KEY];
    }
    if (this.log.errors !== "") fields[ERRORS_KEY] ??= this.log.errors;
    if (this.log.explains) {
      this.log.missing(required.filter((key) => !this.#has(key)), () => this.knownKeys());
    }
    return Object.setPrototypeOf(fields, Object.prototype);
  }

  #has(key: string): boolean {
    return key in this.#fields || this.#seen?.[key] !== undefined ||
      (key === this.#settings.freeTextKey && this.#hasFreeText);
  }

  #noteContent(): void {
    this.#hasContent = true;
    this.#wholeInput = undefined;
  }

  /** Remembers a key as far as anyone will ask. If it was seen before, returns its line or 0. */
  #see(key: string, value: string, start: number, isBlock: boolean): number | undefined {
    const log = this.log;
    const line = log.explains ? this.#lines.lineAt(start) : 0;
    if (log.explains) log.noteValue(value, line, isBlock);
    if (!log.needsEveryProblem && this.#seenCount >= REMEMBERED_KEYS) return undefined;
    // A table copies its keys, where a Set would keep alive the chunk of each.
    const seen = this.#seen ??= emptyTable();
    if (seen[key] !== undefined) return seen[key];
    if (++this.#seenCount > MAX_FIELDS) throw limitError("fields", this.#lines.lineAt(start));
    this.#count(0, key.length, start);
    seen[key] = line;
    return undefined;
  }

  #count(fields: number, characters: number, start: number): void {
    this.#fieldCount += fields;
    this.#textLength += characters;
    if (this.#fieldCount > MAX_FIELDS) throw limitError("fields", this.#lines.lineAt(start));
    if (this.#textLength > MAX_TEXT_LENGTH) throw limitError("text", this.#lines.lineAt(start));
  }

  #unnumberComments(): void {
    if (this.#commentPrefix === UNNUMBERED) return;
    this.#commentPrefix = UNNUMBERED;
    this.#fields = unnumberComments(this.#fields);
  }

  #deleteOmitted(): void {
    for (const key of this.#settings.omit) {
      // Absence is unknown where reading stopped early or not every name was remembered.
      const known = !this.done && this.log.needsEveryProblem;
      if (known && key !== ERRORS_KEY && !this.#has(key)) this.log.nothingToDelete(key);
      delete this.#fields[key];
    }
  }

  #finishFreeText(): string {
    if (this.#wholeInput === undefined) return this.#freeText?.toString().trim() ?? "";
    if (this.#wholeInput.length > MAX_TEXT_LENGTH) throw limitError("text");
    return replaceEach(normalizeLineEnds(this.#wholeInput.toString()), /\n\ufeff+/g, "\n").trim();
  }
}
