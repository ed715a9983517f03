import type { Fields } from "../../format/syntax.ts";
import { shellAssignments } from "../variables.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return [...records].flatMap((fields) => shellAssignments(fields, options.prefix ?? ""));
}
