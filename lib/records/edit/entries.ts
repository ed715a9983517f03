// Lists what a text holds, with the place of each key and value.
import { limitError, MAX_FIELDS } from "../../text/limits.ts";
import {
  afterLineEnd,
  beforeLineEnd,
  countCodePoints,
  LineEnds,
  lineStartOf,
} from "../../text/lines.ts";
import { QUOTES, skipMarks } from "../format/syntax.ts";
import { scanText } from "./segments.ts";

/** A stretch of a text. Lines and columns count from 1, and columns count code points. */
export interface TextRange {
  /** Its offset in UTF-16 units, so that `text.slice(start, end)` gives it. */
  start: number;
  /** The offset just after it. */
  end: number;
  /** The line on which it starts. */
  line: number;
  /** The column at which it starts. */
  column: number;
  /** The line on which it ends. */
  endLine: number;
  /** The column just after its end. */
  endColumn: number;
}

/**
 * A field, a comment, or one line of free text. `line` counts from 1. The ranges are of the
 * document's text as it now stands; a block's value is the lines between its quotes.
 */
export type Entry =
  | {
    type: "field";
    key: string;
    value: string;
    line: number;
    keyRange: TextRange;
    valueRange: TextRange;
  }
  | { type: "comment"; value: string; line: number; valueRange: TextRange }
  | { type: "text"; value: string; line: number; valueRange: TextRange };

export function listEntries(text: string, separator: string): Entry[] {
  const entries: Entry[] = [];
  const ranges = new RangeFinder(text);
  scanText(text, separator, () => ({
    field(key, value, start, end, isBlock, valueStart): void {
      const keyRange = ranges.range(start, start + key.length);
      const valueRange = isBlock
        ? ranges.blockRange(valueStart, closingLineStart(text, valueStart, end))
        : ranges.range(valueStart, valueStart + value.length);
      addWithinLimit(entries, {
        type: "field",
        key,
        value,
        line: keyRange.line,
        keyRange,
        valueRange,
      });
    },
    comment(value, _start, valueStart): void {
      const valueRange = ranges.range(valueStart, valueStart + value.length);
      addWithinLimit(entries, { type: "comment", value, line: valueRange.line, valueRange });
    },
    freeText(lines, start): void {
      for (const value of lines.split("\n")) {
        const valueRange = ranges.range(start, start + value.length);
        addWithinLimit(entries, { type: "text", value, line: valueRange.line, valueRange });
        start = afterLineEnd(text, valueRange.end);
      }
    },
  }));
  return entries;
}

/** Where the last line of a block starts if it is the closing one, and else the block's `end`. */
function closingLineStart(text: string, quotes: number, end: number): number {
  const start = lineStartOf(text, end);
  return start > quotes && text.slice(start, end).trim() === QUOTES ? start : end;
}

export function addWithinLimit<T extends { line: number }>(list: T[], item: T): void {
  list.push(item);
  if (list.length > MAX_FIELDS) throw limitError("list", item.line);
}

/** Turns offsets into ranges. Offsets must not go backwards. */
class RangeFinder {
  readonly #ends: LineEnds;
  #line = 1;
  #lineStart = 0;

  constructor(text: string) {
    this.#ends = new LineEnds(text);
  }

  range(start: number, end: number): TextRange {
    const column = this.#moveTo(start), line = this.#line;
    const endColumn = this.#moveTo(end);
    return { start, end, line, column, endLine: this.#line, endColumn };
  }

  /** The lines after the one with the opening `quotes`, up to `stop` and less the last line end. */
  blockRange(quotes: number, stop: number): TextRange {
    const { text } = this.#ends;
    this.#moveTo(quotes);
    const start = Math.min(afterLineEnd(text, this.#ends.next(quotes)), text.length);
    return this.range(start, Math.max(start, beforeLineEnd(text, stop)));
  }

  /** Returns the offset's column. */
  #moveTo(offset: number): number {
    const { text } = this.#ends;
    for (let end; (end = this.#ends.next(this.#lineStart)) < offset; this.#line++) {
      this.#lineStart = afterLineEnd(text, end);
    }
    return countCodePoints(text.slice(skipMarks(text, this.#lineStart), offset)) + 1;
  }
}
