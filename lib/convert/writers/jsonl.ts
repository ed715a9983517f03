import type { Fields } from "../../format/syntax.ts";
import { jsonObject, type JsonStyle } from "../json/print.ts";
import type { WriteOptions } from "../writing.ts";

export function* write(records: Iterable<Fields>, { typed }: WriteOptions): Iterable<string> {
  const style: JsonStyle = { indent: "compact", typed };
  for (const fields of records) yield* jsonObject(fields, style, 0, "\n");
}
