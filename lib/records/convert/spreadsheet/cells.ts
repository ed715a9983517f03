// Cuts a row of CSV or TSV into cells.
import { limitError, MAX_FIELDS } from "../../../text/limits.ts";
import { LF } from "../../../text/lines.ts";
import { replaceEach } from "../../../text/text_buffer.ts";
import { nextLine } from "../foreign/scanning.ts";

export interface Dialect {
  delimiter: string;
  /** Spaces after a delimiter only line the columns up, as in `a, b`. */
  isPadded: boolean;
  /** A quote at a cell's start opens nothing, as in our own TSV. */
  quotesAreText: boolean;
}

/** Offsets in `starts` and `fault` count from the row's start. */
export interface Row {
  cells: string[];
  starts: number[];
  /** The start of the next row, or the text's length if this one may go on in text to come. */
  end: number;
  lineCount: number;
  fault?: RowFault;
  /** It ran into the end of the text, so more text may change it. */
  isCut: boolean;
}

export interface RowFault {
  at: number;
  reason: string;
  hint: string;
}

const QUOTE = 0x22;
const SPACE = 0x20;
const QUOTING_HINT = 'a cell with a quote in it goes in quotes, and has it doubled: "5"" nail"';

export function scanRow(text: string, start: number, dialect: Dialect): Row {
  const row: Row = { cells: [], starts: [], end: start, lineCount: 1, isCut: false };
  for (let at = start;; at++) {
    if (dialect.isPadded) at = skipSpaces(text, at);
    if (row.starts.push(at - start) > MAX_FIELDS) throw limitError("fields");
    const isQuoted = at < text.length && text.charCodeAt(at) === QUOTE && !dialect.quotesAreText;
    at = isQuoted ? quotedCell(text, at, dialect, row) : plainCell(text, at, dialect, row);
    if (row.fault !== undefined) return row;
    if (at === text.length || text.charCodeAt(at) === LF) {
      row.isCut = at === text.length;
      row.end = row.isCut ? at : at + 1;
      return row;
    }
  }
}

function skipSpaces(text: string, at: number): number {
  while (text.charCodeAt(at) === SPACE) at++;
  return at;
}

/** Adds the cell to the row, and returns its end. */
function plainCell(text: string, start: number, dialect: Dialect, row: Row): number {
  const delimiter = dialect.delimiter.charCodeAt(0);
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === delimiter || code === LF) break;
  }
  const cell = text.slice(start, end);
  row.cells.push(dialect.isPadded ? cell.trimEnd() : cell);
  return end;
}

/** Adds the cell or its fault to the row, and returns its end. */
function quotedCell(text: string, start: number, dialect: Dialect, row: Row): number {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const end = close < 0 ? text.length : skipSpaces(text, close + 1);
  const inner = text.slice(start + 1, close);
  const endsCell = end === text.length || text[end] === dialect.delimiter || text[end] === "\n";
  if (close >= 0 && endsCell) {
    row.cells.push(inner.includes('"') ? replaceEach(inner, /""/g, '"') : inner);
    for (let at = inner.indexOf("\n"); at >= 0; at = inner.indexOf("\n", at + 1)) row.lineCount++;
    return end;
  }
  // Many programs put no quotes around the cells of TSV, so there `"Hi," she said` is text.
  if (close >= 0 && dialect.delimiter === "\t" && !/[\t\n]/.test(inner)) {
    return plainCell(text, start, dialect, row);
  }
  const reason = close < 0
    ? "a cell's quote is never closed"
    : "text follows a cell's closing quote";
  row.fault = { at: row.starts.at(-1)!, reason, hint: QUOTING_HINT };
  // A stray quote may have run over good rows, so reading goes on from the next line.
  row.end = nextLine(text, start);
  row.isCut = close < 0 || row.end === text.length;
  return row.end;
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}
