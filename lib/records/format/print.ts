import { invalidInput, invalidOption, type OptionTable, tagOf } from "../../text/arguments.ts";
import { limitError } from "../../text/limits.ts";
import { hasLineEnd, LineEnds } from "../../text/lines.ts";
import { replaceEach, TextBuffer } from "../../text/text_buffer.ts";
import { checkRecordOptions, keySet } from "./settings.ts";
import {
  checkKey,
  checkSeparator,
  COMMENT_PREFIX,
  findQuotes,
  isBlank,
  keyEnd,
  QUOTES,
  quotesLineStart,
  type Scalar,
  scalarText,
} from "./syntax.ts";

/** How to print fields. Only the defaults promise that `extract` reads every value back. */
export interface PrintOptions {
  /** The text after each key; it may be empty. Default `":"`. */
  separator?: string;
  /** The spaces after the separator. Default 1. */
  spaces?: number;
  /** The line feeds after each field. Default 2. */
  newlines?: number;
  /**
   * With `false`, a value with a line break or a space goes in double quotes instead of a block.
   * That form is neither read back nor safe for a shell. Default `true`.
   */
  multiline?: boolean;
  /** Print only these keys, in the order that they have in the fields. Empty or absent means all. */
  keys?: readonly string[];
}

export const PRINT_OPTIONS: OptionTable<PrintOptions> = {
  separator: "other",
  spaces: "other",
  newlines: "other",
  multiline: "boolean",
  keys: "strings",
};

/** An object whose values can all be printed. Its type may be an `interface`. */
export type Printable<Values> = object & { readonly [Key in keyof Values]: Scalar | undefined };

/**
 * Prints fields as StructuredText. No value can make a new key, and `extract` reads each string back
 * as it was, except that CR and CRLF become LF. Numbers and booleans are printed as their text, and
 * a key whose value is `undefined` is left out.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { print } from "@structuredtext/st";
 *
 * const text = print({ TITLE: "Tides", BODY: "High\nLow" }, { newlines: 1 });
 * assert.equal(text, 'TITLE: Tides\nBODY: """\nHigh\nLow\n"""\n');
 * ```
 *
 * @throws {StructuredTextError} on an invalid key, a value of another type, or a bad option.
 */
export function print<Values extends Printable<Values>>(
  fields: Values,
  options: PrintOptions = {},
): string {
  const given = checkRecordOptions("print", options, PRINT_OPTIONS);
  const printField = fieldPrinter(given);
  checkFields(fields, "an object of strings");
  const selected = keySet(given.keys);
  const text = new TextBuffer();
  try {
    const keys = selected
      ? Object.keys(fields).filter((key) => selected.has(key))
      : Object.keys(fields);
    // Fetched in a tight loop, the values of a large object cost far fewer stalls on memory.
    const values = keys.map((key) => fields[key as keyof Values]);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index], value = values[index];
      if (value === undefined) continue;
      checkKey(key);
      text.add(printField(key, typeof value === "string" ? value : scalarText(key, value)));
    }
    return text.toString();
  } catch (error) {
    throw error instanceof RangeError ? limitError("text") : error;
  }
}

function fieldPrinter(options: PrintOptions): (key: string, value: string) => string {
  const { separator = ":", multiline = true } = options;
  checkSeparator(separator, "print");
  const spaces = " ".repeat(checkedCount("spaces", options.spaces ?? 1));
  const ending = "\n".repeat(checkedCount("newlines", options.newlines ?? 2));
  const gap = separator + spaces;
  // Other gaps may need a space to read back. The default never does, and no space helps an empty one.
  const mayMisread = gap !== ": " && separator !== "";
  return (key, value) => {
    const oneLine = !hasLineEnd(value);
    if (oneLine && key.startsWith(COMMENT_PREFIX)) return "#" + spaces + value + ending.slice(0, 1);
    if (!multiline && (!oneLine || value.includes(" "))) {
      return `${key}${gap}"${replaceEach(value, /"/g, '\\"')}"${ending}`;
    }
    if (!oneLine || changesOnOneLine(value)) {
      const lines = new LineEnds(value).slice(0, value.length);
      return `${key}${gap}"""\n${escapeBlock(lines)}\n"""${ending}`;
    }
    const line = mayMisread ? fieldLine(key, "", separator, spaces + value) : key + gap + value;
    return line + ending;
  };
}

/** Refuses what is not an object of fields. `wanted` says what the caller takes. */
export function checkFields(fields: unknown, wanted: string): void {
  if (tagOf(fields) === "Object") {
    // An instance with no fields, such as a document, would print as nothing and so empty a file.
    const prototype = Object.getPrototypeOf(fields);
    const isInstance = prototype !== null && Object.getPrototypeOf(prototype) !== null;
    if (!isInstance || Object.keys(fields!).length > 0) return;
  }
  const isDocument = "toBytes" in Object(fields);
  throw invalidInput(wanted, fields, isDocument ? "write its toString() or toBytes()" : undefined);
}

const MAX_COUNT = 10_000;

/** A number of spaces or line feeds; a negative one is 0. */
export function checkedCount(option: string, count: number): number {
  if (Number.isInteger(count) && count <= MAX_COUNT) return Math.max(0, count);
  throw invalidOption(option, `a whole number up to ${MAX_COUNT}`, count);
}

/** True for a value without line breaks that only a block keeps as it is. */
export function changesOnOneLine(value: string): boolean {
  return value !== "" &&
    (isBlank(value.charCodeAt(0)) || isBlank(value.charCodeAt(value.length - 1)) ||
      value === QUOTES);
}

/** Adds a backslash to each line that would close the block, or that reading would unescape. */
export function escapeBlock(value: string): string {
  const escaped = new TextBuffer();
  let copied = 0;
  for (let at = findQuotes(value, 0); at >= 0; at = findQuotes(value, at + QUOTES.length)) {
    if (quotesLineStart(value, at) < 0) continue;
    escaped.add(value.slice(copied, at) + "\\");
    copied = at;
  }
  return escaped.toString() + value.slice(copied);
}

/** Joins a field's line, adding a space where it would not read back, as in `file://host`. */
export function fieldLine(key: string, before: string, separator: string, rest: string): string {
  const line = key + before + separator + rest;
  const readsBack = (text: string): boolean =>
    keyEnd(text, 0, text.length, separator) === key.length;
  if (readsBack(line)) return line;
  const spaced = `${key}${before}${separator} ${rest}`;
  return readsBack(spaced) ? spaced : `${key} ${separator}${rest}`;
}
