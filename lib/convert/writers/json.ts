import type { Fields } from "../../format/syntax.ts";
import { jsonArray, jsonObjects } from "../json.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return (options.many ? jsonArray : jsonObjects)(records, {
    indent: options.indent ?? 2,
    ascii: options.ascii ?? false,
  });
}
