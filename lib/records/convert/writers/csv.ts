// CSV as in RFC 4180.
import type { Fields } from "../../format/syntax.ts";
import { type TableSyntax, writeTable } from "../spreadsheet/write_table.ts";
import type { WriteOptions } from "../writing.ts";

/** A spreadsheet may also split at `;` and at tabs, and would run `=1+2` out of `x;=1+2`. */
const SPLITS_A_CELL = /[",;\t\r\n]/;

const CSV: TableSyntax = {
  format: "csv",
  delimiter: ",",
  lineEnd: "\r\n",
  escape: (text) => text.replaceAll('"', '""'),
  needsQuotes: (cell, { isFirstOfFile, isAlone }) =>
    SPLITS_A_CELL.test(cell) ||
    // Excel takes a file that starts with ID for SYLK.
    (isFirstOfFile && cell.startsWith("ID")) ||
    // A row of one empty cell would be a blank line, which readers skip.
    (isAlone && cell === ""),
};

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return writeTable(records, options, CSV);
}
