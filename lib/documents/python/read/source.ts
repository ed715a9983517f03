import { countCharacters } from "../../../text/characters.ts";
import { indexOrEnd } from "../../../text/lines.ts";
import type { Problem } from "../../../text/problem.ts";
import { MAX_MODEL_LENGTH, MAX_PROBLEMS, MAX_RECORDS, pastLimit } from "./limits.ts";
import type { ReadingCode } from "./model.ts";
import { StringScanner } from "./strings.ts";

/** A text being read, with LF line ends: its places, its problems and what is left of its limits. */
export class SourceText {
  readonly text: string;
  readonly strings: StringScanner;
  readonly problems: Problem<ReadingCode>[] = [];
  #line = 1;
  #lineStart = 0;
  #lineEnd: number;
  #lastColumn = { offset: 0, column: 1 };
  #records = 0;
  #keptLength = 0;

  constructor(text: string) {
    this.text = text;
    this.strings = new StringScanner(text, (at, message) => this.report(at, message));
    this.#lineEnd = indexOrEnd(text, "\n", 0);
  }

  /**
   * The line of an offset, from 1. It scans from the offset last asked for, so nearby ones are
   * cheap.
   */
  lineAt(offset: number): number {
    while (offset > this.#lineEnd && this.#lineEnd < this.text.length) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = indexOrEnd(this.text, "\n", this.#lineStart);
    }
    while (offset < this.#lineStart) {
      this.#line--;
      this.#lineEnd = this.#lineStart - 1;
      this.#lineStart = startOfLine(this.text, this.#lineEnd);
    }
    return this.#line;
  }

  /** The column of an offset, in code points from 1. */
  columnAt(offset: number): number {
    this.lineAt(offset);
    // Counting goes on from the last answer, so that a very long line is not counted again and again.
    let { offset: from, column } = this.#lastColumn;
    if (from < this.#lineStart || from > this.#lineEnd) [from, column] = [this.#lineStart, 1];
    column += from <= offset
      ? countCharacters(this.text, from, offset)
      : -countCharacters(this.text, offset, from);
    this.#lastColumn = { offset, column };
    return column;
  }

  /** Notes a problem, unless its line already has one, from which this one probably follows. */
  report(offset: number, message: string, code: ReadingCode = "syntax"): void {
    if (this.problems.length >= MAX_PROBLEMS) return;
    const line = this.lineAt(offset);
    if (this.problems.some((problem) => problem.line === line)) return;
    this.problems.push({ code, message, line, column: this.columnAt(offset) });
  }

  /** Counts one more record of the model, which holds this much text, against the limits. */
  countRecord(length: number): void {
    if (++this.#records > MAX_RECORDS) throw pastLimit("records");
    this.#keptLength += length;
    if (this.#keptLength > MAX_MODEL_LENGTH) throw pastLimit("model");
  }
}

/** The offset at which the line that holds `offset` starts. */
export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}
