// Fields as `NAME=value` lines. What a format can't hold is refused, never changed.
import { checkKey, type Fields } from "../format/syntax.ts";
import { invalidOption } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import type { WriteOptions } from "./writing.ts";

export function refusal(
  key: string,
  target: string,
  why: string,
  hint = "leave it out with the `omit` option",
): StructuredTextError {
  const reason = `can't write ${quote(key)} for ${target}: ${why}`;
  return new StructuredTextError("invalid-value", reason, { hint });
}

/** All the lines at once, so that a refusal leaves nothing half written. */
export function assignments(
  records: Iterable<Fields>,
  { prefix = "" }: WriteOptions,
  target: string,
  spell: (value: string, key: string, name: string) => string,
): string[] {
  if (!/^(?:[A-Za-z_]\w*)?$/.test(prefix)) {
    throw invalidOption("prefix", "ASCII letters, digits or _, and no digit first", prefix);
  }
  return [...records].flatMap((fields) => Object.entries(fields)).map(([key, value]) => {
    checkKey(key);
    if (!/^\w+$/.test(key)) throw refusal(key, target, "its name is not ASCII");
    if (value.includes("\0")) throw refusal(key, target, "its value holds a NUL");
    return `${prefix}${key}=${spell(value, key, prefix + key)}\n`;
  });
}
