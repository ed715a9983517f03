// The rules of a single line, shared by reading, printing and editing.
import { invalidOption } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { limitError, MAX_KEY_LENGTH } from "../../text/limits.ts";
import { detach } from "../../text/text_buffer.ts";
import { quote } from "../../text/wording.ts";
import { isLineEnd, lineStartOf } from "../../text/lines.ts";

/** Keys and their values, as a plain object; `__proto__` is an ordinary own key. */
export type Fields = Record<string, string>;

export const QUOTES = '"""';
export const COMMENT_PREFIX = "_COMMENT_";
export const FREE_TEXT_KEY = "_FREETEXT_";
export const ERRORS_KEY = "_ERRORS_";
export const BYTE_ORDER_MARK = 0xfeff;
export const BACKSLASH = 0x5c;
const COLON = 0x3a;
const QUOTE_MARK = 0x22;
const ASCII_END = 0x80;

/** Whether a key is a path such as `A.B` or `A[]`, which names something inside a value. */
export function isInnerKey(key: string): boolean {
  return key.includes(".") || key.includes("[");
}

/** A table in which `__proto__` and `constructor` are keys like any other. */
export function emptyTable<T>(): Record<string, T> {
  return Object.create(null);
}

/** The first keys of the input that was read last. */
const recentKeys: string[] = new Array(64).fill("");

/**
 * The key of an input's field number `index`, as the very string that the last input had there if
 * they are equal. The files of an archive mostly share their keys, and a string that has named a
 * property before is much faster to store under.
 */
export function reusedKey(key: string, index: number): string {
  if (index >= recentKeys.length) return key;
  if (recentKeys[index] !== key) recentKeys[index] = detach(key);
  return recentKeys[index];
}

/** What `String.prototype.trim` removes, less CR and LF. */
export function isBlank(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || code === 0x09 || code === 0x0b || code === 0x0c;
  return code >= 0xa0 &&
    (code === 0xa0 || code === 0x1680 || (code >= 0x2000 && isWideBlank(code)));
}

function isWideBlank(code: number): boolean {
  return code <= 0x200a || code === 0x2028 || code === 0x2029 || code === 0x202f ||
    code === 0x205f || code === 0x3000 || code === BYTE_ORDER_MARK;
}

export function skipBlanks(text: string, at: number, end: number): number {
  while (at < end && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Skips byte order marks, which joining files leaves at the start of lines. */
export function skipMarks(text: string, at: number): number {
  while (text.charCodeAt(at) === BYTE_ORDER_MARK) at++;
  return at;
}

export function skipBlanksBack(text: string, start: number, at: number): number {
  while (at > start && isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** 1 for each ASCII letter, digit and `_`. A table has no branches to mispredict. */
const IN_NAME = new Uint8Array(ASCII_END);
for (const character of "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_") {
  IN_NAME[character.charCodeAt(0)] = 1;
}

/** No name starts with a digit, or with a character whose code is lower. */
const NINE = 0x39;
let unicodeName: RegExp | undefined;

/** The end of the identifier that starts at `start`, or `start` if none does. */
export function nameEnd(text: string, start: number, end: number): number {
  if (start >= end || text.charCodeAt(start) <= NINE) return start;
  let at = start, code = 0;
  while (at < end && (code = text.charCodeAt(at)) < ASCII_END && IN_NAME[code] === 1) at++;
  return code < ASCII_END ? at : unicodeNameEnd(text, start);
}

function unicodeNameEnd(text: string, start: number): number {
  // Built on first use, since most files never need the Unicode tables.
  unicodeName ??= new RegExp("[\\p{XID_Start}_]\\p{XID_Continue}*", "uy");
  unicodeName.lastIndex = start;
  return unicodeName.test(text) ? unicodeName.lastIndex : start;
}

export function isKey(text: string): boolean {
  return text !== "" && nameEnd(text, 0, text.length) === text.length;
}

/** Whether a text is a key, or keys joined by dots. */
export function isKeyPath(text: string): boolean {
  return text.split(".").every(isKey);
}

/** Like `isKeyPath`, but `[]` may follow any key. */
export function isItemPath(text: string): boolean {
  return isKeyPath(text.replace(/\[\](?=$|\.|\[\])/g, ""));
}

let notInKey: RegExp | undefined;

/**
 * The key for a name of another format. Each run of characters that a key can't hold becomes one
 * `_`, or is dropped at either end, and a leading digit gains a `_`. The result is empty for a name
 * of nothing but such characters.
 */
export function keyFor(name: string): string {
  if (name.length > MAX_KEY_LENGTH) throw limitError("key");
  if (isKey(name)) return name;
  // Built on first use, since most files never need the Unicode tables.
  notInKey ??= new RegExp("\\P{XID_Continue}+", "u");
  const key = name.split(notInKey).filter((word) => word !== "").join("_");
  return key === "" || isKey(key) ? key : "_" + key;
}

export const KEY_HINT = "a key is a letter or _, then letters, digits or _";

export function checkKey(key: string): void {
  if (typeof key !== "string" || !isKey(key)) {
    throw new StructuredTextError("invalid-key", `${quote(String(key))} is not a valid key`, {
      hint: KEY_HINT,
    });
  }
  if (key.length > MAX_KEY_LENGTH) throw limitError("key");
}

export function checkValue(key: string, value: unknown): asserts value is string {
  if (typeof value === "string") return;
  const kind = value === null ? "null" : typeof value;
  const reason = `the value of ${quote(key)} must be a string, not ${kind}`;
  throw new StructuredTextError("invalid-value", reason);
}

/** A value that can be printed or set. */
export type Scalar = string | number | bigint | boolean;

/** The text of a string, a finite number or a boolean. Anything else is refused. */
export function scalarText(key: string, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value)) {
    return String(value);
  }
  const kind = value === null || typeof value === "number" ? String(value) : typeof value;
  const reason = `the value of ${quote(key)} must be a string, a number or a boolean, not ${kind}`;
  const hint = kind === "object" ? "give a list or map as JSON text" : undefined;
  throw new StructuredTextError("invalid-value", reason, { hint });
}

/** Refuses a bad separator. An empty one is allowed only for printing. */
export function checkSeparator(separator: string, use: "read" | "print" = "read"): void {
  if (typeof separator !== "string") throw invalidOption("separator", "a string", separator);
  if (separator === "" && use === "read") {
    throw new StructuredTextError("invalid-option", "the separator must not be empty");
  }
  if (separator.includes("\n") || separator.includes("\r")) {
    throw new StructuredTextError("invalid-option", "the separator must not hold a line break");
  }
}

/** The index just past the separator that follows `at` after optional blanks, or -1. */
export function separatorEnd(text: string, at: number, end: number, separator: string): number {
  const isNext = separator.length === 1 && at < end &&
    text.charCodeAt(at) === separator.charCodeAt(0);
  return isNext ? at + 1 : searchSeparator(text, at, end, separator);
}

function searchSeparator(text: string, at: number, end: number, separator: string): number {
  for (; at < end; at++) {
    if (text.startsWith(separator, at)) return at + separator.length;
    if (!isBlank(text.charCodeAt(at))) break;
  }
  return -1;
}

/** The end of the key if the line from `start` to `end` is a field, else -1. */
export function keyEnd(text: string, start: number, end: number, separator: string): number {
  let at = nameEnd(text, start, end);
  if (at === start || (at - start <= LONGEST_SCHEME && isAddress(text, start, at))) return -1;
  if (separatorEnd(text, at, end, separator) >= 0) return at;
  // A separator such as `__` is made of key characters, so the name may have run over it.
  const first = separator.charCodeAt(0);
  if (first < ASCII_END && IN_NAME[first] === 0) return -1;
  while (--at > start) if (text.startsWith(separator, at)) return at;
  return -1;
}

const SCHEMES = ["http", "https", "ftp", "file"];
const LONGEST_SCHEME = "https".length;

/** True if the name that ends at `schemeEnd` starts an address such as `https://`. */
export function isAddress(text: string, start: number, schemeEnd: number): boolean {
  return text.charCodeAt(schemeEnd) === COLON && text.startsWith("//", schemeEnd + 1) &&
    SCHEMES.includes(text.slice(start, schemeEnd));
}

const QUOTES_PATTERN = /"""/g;
/** `indexOf` is fastest where quotes are rare. Where they are denser than this, a pattern is used. */
const FREE_HOPS = 8;
const CHARACTERS_PER_HOP = 128;

/** The index of the next `"""`, or -1. */
export function findQuotes(text: string, from: number): number {
  let at = from;
  for (let hops = 0; hops < FREE_HOPS + (at - from) / CHARACTERS_PER_HOP; hops++, at++) {
    at = text.indexOf('"', at);
    if (at < 0 || at + QUOTES.length > text.length) return -1;
    if (text.charCodeAt(at + 1) === QUOTE_MARK && text.charCodeAt(at + 2) === QUOTE_MARK) return at;
  }
  QUOTES_PATTERN.lastIndex = at;
  return QUOTES_PATTERN.test(text) ? QUOTES_PATTERN.lastIndex - QUOTES.length : -1;
}

/**
 * The start of the line if it is only blanks, backslashes, the `"""` at `quotes` and blanks, else
 * -1. Such a line closes a block, or is escaped by its backslashes.
 */
export function quotesLineStart(text: string, quotes: number): number {
  const end = skipBlanks(text, quotes + QUOTES.length, text.length);
  if (end < text.length && !isLineEnd(text.charCodeAt(end))) return -1;
  let start = quotes;
  while (start > 0 && text.charCodeAt(start - 1) === BACKSLASH) start--;
  start = skipBlanksBack(text, 0, start);
  return start === 0 || isLineEnd(text.charCodeAt(start - 1)) ? start : -1;
}

/** The key, if the line that ends at `end` would open a block by the `"""` at `quotes`. */
export function openingKey(
  text: string,
  quotes: number,
  end: number,
  separator: string,
): string | undefined {
  if (skipBlanks(text, quotes + QUOTES.length, end) < end) return undefined;
  const start = skipMarks(text, lineStartOf(text, quotes));
  const keyStop = keyEnd(text, start, quotes, separator);
  if (keyStop < 0) return undefined;
  const valueStart = skipBlanks(text, separatorEnd(text, keyStop, quotes, separator), quotes);
  return valueStart === quotes ? text.slice(start, keyStop) : undefined;
}
