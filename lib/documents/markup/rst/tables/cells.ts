// What the two kinds of drawn table share: cutting lines by column, and parsing a cell.

import { displayWidth } from "../../../../text/width.ts";
import { cut, type Line, withIndentation } from "../../model/lines.ts";
import type { Cursor } from "../blocks/cursor.ts";

/** A line of a table as it looks in a fixed font, where a wide character takes two columns. */
export class TableLine {
  readonly line: Line;
  /** The text with one character for each column. What is not ASCII is replaced by `?`. */
  readonly columns: string;
  /** The index in the line's text for each column, unless the two are the same. */
  readonly #indexes: number[] | undefined;

  constructor(line: Line) {
    this.line = line;
    this.columns = line.text;
    if (!/[^ -~]/.test(line.text)) return;
    this.#indexes = [];
    const shown: string[] = [];
    let index = 0;
    for (const character of line.text) {
      const isAscii = character < "\x80";
      for (let width = isAscii ? 1 : displayWidth(character); width > 0; width--) {
        shown.push(isAscii ? character : "?");
        this.#indexes.push(index);
      }
      index += character.length;
    }
    this.columns = shown.join("");
  }

  /** The part of the line from one column up to another. */
  cut(from: number, to: number): Line {
    return cut(this.line, this.#indexOf(from), this.#indexOf(to));
  }

  #indexOf(column: number): number {
    const { length } = this.line.text;
    if (!this.#indexes || column === 0) return Math.min(column, length);
    return this.#indexes[column] ?? length;
  }
}

export function tableLinesOf(lines: readonly Line[], margin: number): TableLine[] {
  return withIndentation({ lines, margin }).map((line) => new TableLine(line));
}

/** Why a table can't be read, and the index among its lines of the one at fault. */
export interface TableFault {
  at: number;
  message: string;
  hint?: string;
}

/** Keeps a table that can't be read, whose lines have been taken, as it was typed. */
export function addFaultyTable(
  cursor: Cursor,
  start: number,
  { at, message, hint }: TableFault,
): void {
  cursor.report("bad-table", start + at, message, hint);
  cursor.addFaulty(start);
}
