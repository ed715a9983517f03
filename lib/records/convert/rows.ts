// Records as the rows of a table.
import type { Fields } from "../format/syntax.ts";
import { limitError, MAX_HELD_LENGTH } from "../../text/limits.ts";
import { FILE_KEY, type WriteOptions } from "./writing.ts";

/** What a field costs beyond its text, so that millions of empty ones count too. */
const FIELD_COST = 64;

/** All the items at once, refusing more than fits in memory. */
export function holdAll<T>(items: Iterable<T>, fieldsOf: (item: T) => Fields): T[] {
  let length = 0;
  return Array.from(items, (item) => {
    const fields = fieldsOf(item);
    for (const key in fields) length += FIELD_COST + fields[key].length;
    if (length > MAX_HELD_LENGTH) throw limitError("records");
    return item;
  });
}

/** Each key of any record, once, in the order first met. */
export function keysOf(records: Iterable<Fields>, first: readonly string[] = []): string[] {
  const keys = new Set(first);
  for (const fields of records) for (const key in fields) keys.add(key);
  return [...keys];
}

/** The headings, then a row for each record. With no columns given, all records are read first. */
export function* rowsOf(
  records: Iterable<Fields>,
  { columns, labelled }: WriteOptions,
): Iterable<readonly string[]> {
  if (columns === undefined) {
    records = holdAll(records, (fields) => fields);
    columns = keysOf(records, labelled ? [FILE_KEY] : []);
  }
  yield columns;
  for (const fields of records) {
    yield columns.map((key) => Object.hasOwn(fields, key) ? fields[key] : "");
  }
}
