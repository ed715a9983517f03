// Reads a schema, which is itself StructuredText.
import { parseDocument } from "../edit/document.ts";
import type { Entry } from "../edit/entries.ts";
import { inSource, StructuredTextError, withPlace } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import { quote } from "../../text/wording.ts";
import { didYouMean, typedJson, VALUE_TYPES, type ValueType } from "./value_types.ts";

/** What a schema asks of one key. */
export interface KeyRule {
  /** Whether the key may be missing or empty. */
  optional: boolean;
  /** Whether no two records may have the same value. */
  unique: boolean;
  /** What the value must be. */
  type: ValueType;
}

/** The rule for each key that a schema names. */
export type Schema = ReadonlyMap<string, KeyRule>;

const FORM = "each line is KEY: [optional] [unique] TYPE";

/**
 * Reads a schema: a `KEY: [optional] [unique] TYPE` line for each key.
 *
 * @param text The schema, as a string or as bytes in any encoding that is detected.
 * @param source Names the schema in an error.
 * @throws {StructuredTextError} with the code `invalid-option` and the line, if it is no schema.
 */
export function parseSchema(text: string | Uint8Array, source?: string): Schema {
  return inSource(source, () => {
    const document = parseDocument(text, { onProblem: refuse });
    const fields = document.entries().filter((entry) => entry.type === "field");
    if (fields.length === 0) {
      throw new StructuredTextError("invalid-option", "the schema names no key", { hint: FORM });
    }
    return new Map(fields.map((field) => [field.key, ruleOf(field, source)]));
  });
}

/** A line that was passed over would be a rule that is never checked. */
function refuse({ code, message, line, column, hint = FORM }: Problem): void {
  if (code === "guessed-encoding") return;
  throw new StructuredTextError("invalid-option", message, { line, column, hint });
}

function ruleOf({ value, line }: Entry, source: string | undefined): KeyRule {
  const [marks] = /^(?:(?:optional|unique)(?:\s+|$))*/.exec(value)!;
  try {
    return {
      optional: marks.includes("optional"),
      unique: marks.includes("unique"),
      type: typeOf(value.slice(marks.length)),
    };
  } catch (error) {
    throw withPlace(error, { source, line });
  }
}

function typeOf(text: string): ValueType {
  const [, word, detail] = /^(one\s+of\b|\S*)(.*)$/s.exec(text)!;
  const name = word.replace(/\s+/, " ");
  if (Object.hasOwn(VALUE_TYPES, name)) return VALUE_TYPES[name](detail.trim());
  const names = Object.keys(VALUE_TYPES);
  const reason = name === "" ? "the type is missing" : `${quote(name)} is not a type`;
  const hint = didYouMean(name, [...names, "optional", "unique"]) ??
    `the types are ${names.join(", ")}`;
  throw new StructuredTextError("invalid-option", reason, { hint });
}

/**
 * Gives a value as the JSON text of its type, for the writers' `typed` option. A value that does not
 * fit its type stays a string, so that nothing is lost, and `onMismatch` hears of it.
 */
export function typedBy(
  schema: Schema,
  onMismatch?: (warning: { message: string; hint?: string }) => void,
): (key: string, value: string) => string | undefined {
  return (key, value) => {
    const type = schema.get(key)?.type;
    if (type?.toJson === undefined) return undefined;
    const json = typedJson(type, value);
    const mismatch = json === undefined ? type.mismatch(value) : undefined;
    if (mismatch === undefined) return json;
    const message = `${key}: ${quote(value)} is written as text, since it is not ` +
      mismatch.expected;
    onMismatch?.({ message, hint: "find its line with a check against the schema" });
    return undefined;
  };
}
