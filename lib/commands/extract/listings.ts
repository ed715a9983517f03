// Plain lists that are written like output formats: bare values, and the names of keys.
import { keysOf } from "../../records/convert/rows.ts";
import type { WriteOptions } from "../../records/convert/writing.ts";
import type { Fields } from "../../records/format/syntax.ts";
import { valueOf } from "../../records/query/values.ts";

/** Each value and a line feed. A missing one is an empty line, so that the others keep their places. */
export function* writeValues(
  records: Iterable<Fields>,
  { columns }: WriteOptions,
): Iterable<string> {
  for (const fields of records) {
    for (const key of columns ?? Object.keys(fields)) yield (valueOf(fields, key) ?? "") + "\n";
  }
}

/** Each key of any record, once. */
export function* writeKeys(records: Iterable<Fields>): Iterable<string> {
  for (const key of keysOf(records)) yield key + "\n";
}
