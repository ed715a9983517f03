// Reads a schema, which is itself StructuredText.
import { parseDocument } from "../edit/document.ts";
import type { Entry } from "../edit/entries.ts";
import { fromLine } from "../edit/record_editor.ts";
import { isMap, membersOf, toJson, type TypedValue } from "../edit/values.ts";
import { COMMENT_PREFIX } from "../format/syntax.ts";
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
  /** The rules for the fields inside the value, if it is to be a block or a map. */
  fields?: Schema;
}

/** The rule for each key that a schema names. */
export type Schema = ReadonlyMap<string, KeyRule>;

const MAX_DEPTH = 32;
const FORM = "each line is KEY: [optional] [unique] TYPE";

/**
 * Reads a schema: a `KEY: [optional] [unique] TYPE` line for each key. A block of such lines holds
 * the rules for a nested value.
 *
 * @param text The schema, as a string or as bytes in any encoding that is detected.
 * @param source Names the schema in an error.
 * @throws {StructuredTextError} with the code `invalid-option` and the line, if it is no schema.
 */
export function parseSchema(text: string | Uint8Array, source?: string): Schema {
  return inSource(source, () => rulesOf(text, 0));
}

function rulesOf(text: string | Uint8Array, depth: number): Schema {
  const document = parseDocument(text, { onProblem: refuse });
  const fields = document.entries().filter((entry) => entry.type === "field");
  if (fields.length === 0) {
    throw new StructuredTextError("invalid-option", "the schema names no key", { hint: FORM });
  }
  return new Map(fields.map((field) => [field.key, ruleOf(field, depth)]));
}

/** The rule for a key, or for a path such as `A.B`. */
export function ruleAt(schema: Schema, path: string): KeyRule | undefined {
  const [key, ...inner] = path.split(".");
  return inner.reduce((rule, name) => rule?.fields?.get(name), schema.get(key));
}

/** Refuses any problem in the schema, since a line that is passed over is a rule never checked. */
function refuse({ code, message, line, column, hint = FORM }: Problem): void {
  if (code === "guessed-encoding") return;
  throw new StructuredTextError("invalid-option", message, { line, column, hint });
}

function ruleOf({ value, line, valueRange }: Entry, depth: number): KeyRule {
  const [marks] = /^(?:\s*(?:optional|unique)(?=\s|$)(?![ \t]*:))*/.exec(value)!;
  const optional = marks.includes("optional"), unique = marks.includes("unique");
  const rest = value.slice(marks.length), firstRule = /^[ \t]*[^\s#].*/m.exec(rest)?.[0] ?? "";
  if (valueRange.line === line || !isMap({ text: firstRule })) {
    try {
      return { optional, unique, type: typeOf(rest.trimStart()) };
    } catch (error) {
      throw withPlace(error, { line });
    }
  }
  try {
    if (depth >= MAX_DEPTH) {
      throw new StructuredTextError("limit", `the schema is nested deeper than ${MAX_DEPTH}`);
    }
    const fields = rulesOf(marks.replace(/[^\n]/g, "") + rest, depth + 1);
    const needsNothing = [...fields.values()].every((rule) => rule.optional);
    return { optional: optional || needsNothing, unique, type: mapType(fields), fields };
  } catch (error) {
    throw fromLine(error, valueRange.line);
  }
}

/** The type of a block or map. As JSON, its members have the types of their rules. */
function mapType(fields: Schema): ValueType {
  function memberJson([key, member]: [string, TypedValue]): string {
    const type = fields.get(key)?.type;
    const isOwnType = member.kind === "null" || (type === undefined && member.kind !== undefined);
    const json = isOwnType ? toJson(member) : type && typedJson(type, member.text);
    return `${JSON.stringify(member.name ?? key)}:${json ?? JSON.stringify(member.text)}`;
  }
  return {
    mismatch: (text) => isMap({ text }) ? undefined : { expected: "a block of fields, or a map" },
    toJson(text): string {
      const members = [...membersOf({ text })].filter(([key]) => !key.startsWith(COMMENT_PREFIX));
      return `{${members.map(memberJson).join(",")}}`;
    },
    emptyJson: "{}",
  };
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
 * fit its type stays a string, so that nothing is lost, and `onMismatch` gets a warning.
 */
export function typedBy(
  schema: Schema,
  onMismatch?: (warning: { message: string; hint?: string }) => void,
): (key: string, value: string) => string | undefined {
  return (key, value) => {
    const type = ruleAt(schema, key)?.type;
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
