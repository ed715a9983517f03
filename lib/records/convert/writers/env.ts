import type { Fields } from "../../format/syntax.ts";
import { replaceEach } from "../../../text/text_buffer.ts";
import { assignments, refusal } from "../assignments.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return assignments(records, options, "dotenv", spell);
}

/** dotenv has no escape for a quote, so each value takes the first kind of quoting that holds it. */
function spell(value: string, key: string): string {
  // After a backslash, a closing quote may not count as one.
  const quotable = !value.endsWith("\\");
  // Only `\r` in double quotes survives: dotenv turns a real CR into LF.
  const hasCr = value.includes("\r");
  if (quotable && !hasCr && !value.includes("'")) return `'${value}'`;
  if (quotable && !/"|\\[nr]/.test(value)) return `"${replaceEach(value, /\r/g, "\\r")}"`;
  if (value === value.trim() && !/^['"`]|[#\r\n\u2028\u2029]/.test(value)) return value;
  if (quotable && !hasCr && !value.includes("`")) return `\`${value}\``;
  throw refusal(key, "dotenv", "none of its kinds of quoting can hold the value");
}
