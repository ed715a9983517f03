import type { Fields } from "../../format/syntax.ts";
import { slices } from "../../../text/escapes.ts";
import { detach } from "../../../text/text_buffer.ts";
import { rowsOf } from "../rows.ts";
import { BATCH_LENGTH, type WriteOptions } from "../writing.ts";
import { needsGuard } from "./guard.ts";

/** What sets CSV and TSV apart. */
export interface TableSyntax {
  format: "csv" | "tsv";
  delimiter: string;
  lineEnd: string;
  escape(text: string): string;
  needsQuotes(cell: string, place: { isFirstOfFile: boolean; isAlone: boolean }): boolean;
}

export function* writeTable(
  records: Iterable<Fields>,
  options: WriteOptions,
  syntax: TableSyntax,
): Iterable<string> {
  let text = options.bom ? "\ufeff" : "";
  let isFirstOfFile = true;
  for (const row of rowsOf(records, options)) {
    for (let column = 0; column < row.length; column++, isFirstOfFile = false) {
      const cell = row[column], isAlone = row.length === 1;
      if (column > 0) text += syntax.delimiter;
      if (cell === "" && !isAlone) continue;
      const quote = syntax.needsQuotes(cell, { isFirstOfFile, isAlone }) ? '"' : "";
      text += quote + (!options.keepFormulas && needsGuard(cell, syntax.format) ? "'" : "");
      if (text.length + cell.length < BATCH_LENGTH) {
        text += syntax.escape(cell) + quote;
        continue;
      }
      yield text;
      for (const slice of slices(cell)) yield syntax.escape(slice);
      text = quote;
    }
    // Copying flattens a string built by many concatenations, which saves memory.
    yield detach(text + syntax.lineEnd);
    text = "";
  }
}
