// The fields of a header, as mail, Python's packages, Debian and recutils write them.
import { isAddress, isKey, keyFor } from "../../format/syntax.ts";
import { limitError, MAX_FIELDS } from "../../../text/limits.ts";
import { replaceEach } from "../../../text/text_buffer.ts";
import { quote } from "../../../text/wording.ts";
import type { FieldBounds } from "../foreign/fields.ts";
import { type KeyedField, type NamedField, withKeys } from "../foreign/fields.ts";
import {
  endOfLine,
  nextLine,
  type Passage,
  restOfLine,
  skip,
  skipSpacesAndTabs,
} from "../foreign/scanning.ts";
import type { ReadWarning } from "../reading.ts";
import { decodeWords } from "./encoded_words.ts";
import { unfold } from "./unfolding.ts";

const SPACE = /\s*/y;
const BLANK_LINE = /^[^\S\n]*\n/m;
/** The line that starts each message of an mbox: a sender, and a time. */
const ENVELOPE = /^From [^\s:]+ [^:]*\d:\d\d|^From [^\s:@]+@[^:]*$/;
/** The start of a line that is probably a field: letters, digits and a few signs, then a colon. */
const LIKELY_FIELD = /^%?[\p{L}\p{N}_][\p{L}\p{N}_. -]*:/u;

export class HeaderScanner {
  /** Where the fields start, or would. */
  readonly start: number;
  /** Known once all the fields have been taken. */
  bodyStart = 0;
  readonly #passage: Passage;
  readonly #text: string;
  readonly #onWarning: ((warning: ReadWarning) => void) | undefined;
  /** Python's packages have lines of spaces in their values. */
  readonly isPackage: boolean;
  readonly #hasFields: boolean;

  constructor(passage: Passage, onWarning?: (warning: ReadWarning) => void) {
    this.#passage = passage;
    this.#text = passage.text;
    this.#onWarning = onWarning;
    const first = firstContent(passage.text);
    // What follows a blank line is the body, unless it is plainly a header.
    const mayBeBody = first === passage.text.length ||
      BLANK_LINE.test(passage.text.slice(0, first));
    this.#hasFields = !mayBeBody || isWholeHeader(passage.text, first);
    this.start = this.#hasFields ? first : 0;
    this.isPackage = passage.text.startsWith("Metadata-Version", this.start);
  }

  /** Reads as far as the caller iterates. */
  fields(): Iterable<KeyedField & FieldBounds> {
    return withKeys(this.#passage, this.#namedFields(), headerKey);
  }

  *#namedFields(): Iterable<NamedField & FieldBounds> {
    const text = this.#text;
    let at = this.start;
    while (hasText(text, at)) {
      if (!this.#hasFields) return;
      const line = restOfLine(text, at);
      if (line[0] === "#") {
        at = nextLine(text, at);
        continue;
      }
      const field = this.#field(at, line);
      yield field;
      at = nextLine(text, field.end);
    }
    this.bodyStart = nextLine(text, at);
  }

  #field(start: number, line: string): NamedField & FieldBounds {
    const colon = colonOf(line);
    if (colon < 0) {
      const hint = "a blank line must stand between the header and the text";
      throw this.#passage.syntaxError(start, `expected Name: value, not ${quote(line)}`, hint);
    }
    const name = line.slice(0, colon).trim();
    const { lines, end } = this.#continuation(start + line.length);
    const value = decodeWords(unfold(line.slice(colon + 1), lines), (word) =>
      this.#onWarning?.({
        code: "left-encoded",
        message: `${quote(word)} can't be decoded, and is left as it is`,
        ...this.#passage.placeAt(start),
      }));
    const valueStart = skipSpacesAndTabs(this.#text, start + colon + 1);
    return { name, value, start, nameEnd: start + name.length, valueStart, valueEnd: end, end };
  }

  /** The lines that go on with a value whose first line ends at `end`, and the end of the last. */
  #continuation(end: number): { lines: string[]; end: number } {
    const text = this.#text, lines: string[] = [];
    /** The lines up to here are known to belong to the value, so a run of blanks is judged once. */
    let settled = end, kept = 0;
    for (let at = end + 1; at < text.length; at = endOfLine(text, at) + 1) {
      const line = restOfLine(text, at);
      if (line[0] === "#") continue;
      if (line.trim() !== "") {
        if (!continuesValue(line)) break;
        kept = lines.length + 1;
      } else if (line === "" || (at > settled && !this.#blanksContinue(at, lines.length > 0))) {
        break;
      } else if (at > settled) {
        settled = skip(SPACE, text, at);
      }
      if (lines.push(line) > MAX_FIELDS) throw limitError("list", this.#passage.placeAt(at).line);
      end = at + line.length;
    }
    // Blank lines at a value's end add nothing to it.
    return { lines: lines.slice(0, kept), end };
  }

  /** Whether a line of only blanks is part of a value. Otherwise it ends the header. */
  #blanksContinue(at: number, isFolded: boolean): boolean {
    const text = this.#text;
    const next = skip(SPACE, text, at);
    if (next === text.length) return false;
    if (text.slice(at, next).includes("\n\n")) return isFolded || this.isPackage;
    const isIndented = text[next - 1] !== "\n";
    return isIndented ||
      ((isFolded || this.isPackage) && LIKELY_FIELD.test(restOfLine(text, next)));
  }
}

/** Passes over an mbox's envelope, blank lines and comments. */
function firstContent(text: string): number {
  let at = ENVELOPE.test(restOfLine(text, 0)) ? nextLine(text, 0) : 0;
  while (at < text.length && (text[at] === "#" || !hasText(text, at))) {
    at = nextLine(text, at);
  }
  return at;
}

/** Whether every line from `start` to the next blank one has a place in a header. */
function isWholeHeader(text: string, start: number): boolean {
  for (let at = start; hasText(text, at); at = nextLine(text, at)) {
    const line = restOfLine(text, at);
    const isField = colonOf(line) >= 0 && LIKELY_FIELD.test(line);
    if (!isField && !(at > start && (continuesValue(line) || line[0] === "#"))) return false;
  }
  return start < text.length;
}

function hasText(text: string, lineStart: number): boolean {
  return restOfLine(text, lineStart).trim() !== "";
}

/** Where an mbox's second message starts, if it has one. */
export function secondMessage(text: string): number | undefined {
  if (!ENVELOPE.test(restOfLine(text, 0))) return undefined;
  for (const { index } of text.matchAll(/(?<=\n\n)From /g)) {
    if (ENVELOPE.test(restOfLine(text, index))) return index;
  }
  return undefined;
}

/**
 * Where a second record starts, if the body opens with another header that repeats one of the
 * lower-case `names`, as Debian's and recutils' files do.
 */
export function secondRecord(
  text: string,
  bodyStart: number,
  names: ReadonlySet<string>,
): number | undefined {
  const start = bodyStart + firstContent(text.slice(bodyStart));
  if (!isWholeHeader(text, start)) return undefined;
  // recutils describes its records first, in a paragraph of its own.
  if (names.has("%rec")) return start;
  for (let at = start; hasText(text, at); at = nextLine(text, at)) {
    const line = restOfLine(text, at), colon = colonOf(line);
    if (colon > 0 && names.has(line.slice(0, colon).trim().toLowerCase())) return start;
  }
  return undefined;
}

function continuesValue(line: string): boolean {
  return /^(?:[^\S\ufeff]|\+)/.test(line);
}

/** The index of the colon if the line is a field, else -1. */
function colonOf(line: string): number {
  const colon = line.indexOf(":");
  return colon <= 0 || continuesValue(line) || isAddress(line, 0, colon) ? -1 : colon;
}

/** Where that makes a key, each hyphen or space becomes a `_` of its own, even in a run. */
function headerKey(name: string): string {
  const key = replaceEach(name, /[-\s]/g, "_");
  return isKey(key) ? key : keyFor(name);
}
