// Small steps that the readers of other formats share. Their text has only LF line ends.
import { StructuredTextError } from "../../../text/error.ts";
import { indexOrEnd, LF } from "../../../text/lines.ts";
import type { LineColumn } from "../reading.ts";

export const FIRST_PLACE: LineColumn = { line: 1, column: 1 };

/** The end of what a sticky pattern matches at `at`, or `at` if it matches nothing. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export function skipSpacesAndTabs(text: string, at: number): number {
  while (text[at] === " " || text[at] === "\t") at++;
  return at;
}

export function endOfLine(text: string, at: number): number {
  return indexOrEnd(text, "\n", at);
}

/** The start of the next line, or the text's length. */
export function nextLine(text: string, at: number): number {
  return Math.min(endOfLine(text, at) + 1, text.length);
}

/** The text from `at` to the end of its line. */
export function restOfLine(text: string, at: number): string {
  return text.slice(at, endOfLine(text, at));
}

/** The place of the offset `to`, given that of the earlier offset `from`. */
export function placeAfter(text: string, from: number, to: number, start: LineColumn): LineColumn {
  let { line, column } = start;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === LF) {
      line++;
      column = 1;
    } else if (!isSecondHalf(code)) {
      column++;
    }
  }
  return { line, column };
}

/** The second half of a surrogate pair, which takes no column of its own. */
function isSecondHalf(code: number): boolean {
  return (code & 0xfc00) === 0xdc00;
}

/** A stretch of an input that knows where it starts. It counts lines only when asked. */
export class Passage {
  readonly text: string;
  readonly start: LineColumn;
  /** The last answer, so that going through the text in order takes linear time. */
  #offset = 0;
  #place: LineColumn;

  constructor(text: string, start: LineColumn = FIRST_PLACE) {
    this.text = text;
    this.start = this.#place = start;
  }

  placeAt(offset: number): LineColumn {
    this.#place = offset < this.#offset
      ? placeAfter(this.text, 0, offset, this.start)
      : placeAfter(this.text, this.#offset, offset, this.#place);
    this.#offset = offset;
    return this.#place;
  }

  syntaxError(offset: number, reason: string, hint?: string): StructuredTextError {
    return new StructuredTextError("syntax", reason, { ...this.placeAt(offset), hint });
  }
}
