import type { Fields } from "../../format/syntax.ts";
import { dotenvAssignments } from "../variables.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return [...records].flatMap((fields) => dotenvAssignments(fields, options.prefix ?? ""));
}
