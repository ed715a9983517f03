// TSV with backslash escapes and no quotes, so that a row is always one line.
import type { Fields } from "../../format/syntax.ts";
import { escapeTsv } from "../spreadsheet/tsv_escapes.ts";
import { type TableSyntax, writeTable } from "../spreadsheet/write_table.ts";
import type { WriteOptions } from "../writing.ts";

const TSV: TableSyntax = {
  format: "tsv",
  delimiter: "\t",
  lineEnd: "\n",
  escape: escapeTsv,
  needsQuotes: () => false,
};

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return writeTable(records, options, TSV);
}
