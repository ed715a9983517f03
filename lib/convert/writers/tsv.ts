import type { Fields } from "../../format/syntax.ts";
import { delimited } from "../delimited.ts";
import { rowsOf } from "../rows.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return delimited(rowsOf(records, options), {
    format: "tsv",
    guardFormulas: !options.keepFormulas,
    byteOrderMark: options.bom ?? false,
  });
}
