import type { Fields } from "../../format/syntax.ts";
import { jsonObjects } from "../json.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return jsonObjects(records, { indent: "compact", ascii: options.ascii ?? false });
}
