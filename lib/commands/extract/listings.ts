// Plain lists that are written like output formats: bare values, and the names of keys.
import { keysOf } from "../../records/convert/rows.ts";
import type { RecordWriter } from "../../records/convert/writing.ts";
import type { Fields } from "../../records/format/syntax.ts";
import { EACH_ITEM, valueOf } from "../../records/query/values.ts";

/**
 * Each value and a line feed. A missing one is an empty line, so that the others keep their places.
 * `KEY[]` gives a line for each item, and none if there is no item.
 */
export function valuesWriter(itemsOf?: (list: string) => string[]): RecordWriter {
  return function* (records, { columns }) {
    for (const fields of records) {
      for (const key of columns ?? Object.keys(fields)) {
        const value = valueOf(fields, key) ?? "";
        const lines = itemsOf && key.includes(EACH_ITEM) ? itemsOf(value) : [value];
        for (const line of lines) yield line + "\n";
      }
    }
  };
}

/** Each key of any record, once. */
export function* writeKeys(records: Iterable<Fields>): Iterable<string> {
  for (const key of keysOf(records)) yield key + "\n";
}
