import type { Fields } from "../../format/syntax.ts";
import { print } from "../../format/print.ts";
import type { WriteOptions } from "../writing.ts";

export function* write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  for (const fields of records) yield print(fields, options.print);
}
