// Splits lines of CSV into cells that keep their places in the file, to be parsed as blocks.

import { cut, type Line, skipSpaces, withText } from "../model/lines.ts";
import type { RstFault } from "../model/options.ts";

export interface CsvDialect {
  delimiter: string;
  quote: string;
  /** The character that escapes the next. Without one, a quote in a quoted cell is typed twice. */
  escape: string | undefined;
  keepsSpace: boolean;
}

/** The rows, each a list of cells, each a list of at least one line. */
export function splitCsv(lines: readonly Line[], dialect: CsvDialect): Line[][][] | RstFault {
  const rows: Line[][][] = [];
  const reader = new CellReader(lines, dialect);
  for (; reader.row < lines.length; reader.row++) {
    const cells: Line[][] = [];
    rows.push(cells);
    if (lines[reader.row].text === "") continue;
    reader.at = 0;
    do {
      const cell = reader.read();
      if ("fault" in cell) return cell;
      cells.push(cell);
    } while (reader.at++ < lines[reader.row].text.length);
  }
  return rows;
}

class CellReader {
  row = 0;
  at = 0;
  readonly #lines: readonly Line[];
  readonly #dialect: CsvDialect;

  constructor(lines: readonly Line[], dialect: CsvDialect) {
    this.#lines = lines;
    this.#dialect = dialect;
  }

  /** Reads a cell, and stops at the delimiter or the line's end that follows it. */
  read(): Line[] | RstFault {
    const { quote, escape, keepsSpace, delimiter } = this.#dialect;
    const { text } = this.#lines[this.row];
    if (!keepsSpace) this.at = skipSpaces(text, this.at);
    if (text[this.at] !== quote) return [this.#readUpTo(delimiter)];
    this.at++;
    const cell = [this.#readUpTo(quote)];
    while (this.at === this.#lines[this.row].text.length) {
      if (++this.row === this.#lines.length) return { fault: "a quoted cell never ends" };
      this.at = 0;
      cell.push(this.#readUpTo(quote));
    }
    this.at++;
    const end = this.at;
    const rest = this.#readUpTo(delimiter);
    if (this.at > end && !escape) {
      return rest.text === ""
        ? { fault: "a space follows a cell's closing quote", hint: "put it after the delimiter" }
        : { fault: "text follows a cell's closing quote", hint: "double a quote that is text" };
    }
    if (rest.text === "") return cell;
    const last = cell.pop()!;
    return [
      ...cell,
      withText(last, last.text + " ".repeat(rest.indent) + rest.text, last.indent, 0),
    ];
  }

  /** Reads the current line up to a character that is not escaped, or else to its end. */
  #readUpTo(stop: string): Line {
    const { quote, escape } = this.#dialect;
    const line = this.#lines[this.row];
    const { text } = line;
    const start = this.at;
    let value = "", from = start, at = start;
    for (; at < text.length; at++) {
      const isDoubled = !escape && stop === quote && text[at] === quote && text[at + 1] === quote;
      if (isDoubled || (text[at] === escape && at + 1 < text.length)) {
        value += text.slice(from, at);
        from = ++at;
      } else if (text[at] === stop) break;
    }
    this.at = at;
    value += text.slice(from, at);
    return cut(withText(line, value, 0, start), 0, value.length);
  }
}
