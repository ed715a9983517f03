import type { InputRecord, Place } from "../convert/reading.ts";
import { FILE_KEY } from "../convert/writing.ts";
import type { Problem } from "../../text/problem.ts";
import { detach } from "../../text/text_buffer.ts";
import { quote } from "../../text/wording.ts";
import type { KeyRule, Schema } from "./schema.ts";
import { didYouMean } from "./value_types.ts";

/** The ways in which a record can fall short of a schema. */
export type SchemaCode =
  | "missing-key"
  | "empty-value"
  | "invalid-value"
  | "repeated-value"
  | "unknown-key";

type Fault = Pick<Problem<SchemaCode>, "code" | "message" | "hint">;
type CheckedRecord = Pick<InputRecord, "fields" | "line" | "knownKeys" | "placeOf">;

/** An archive has few different keys, but a damaged one may have millions. */
const MOST_KEYS_REMEMBERED = 10_000;

/** Holds the records of one run to a schema. It remembers the values that must be unique. */
export class SchemaCheck {
  readonly #schema: Schema;
  /** For each unique key, the place of each value met so far, as `path:line`. */
  readonly #firstPlaces = new Map<string, Map<string, string>>();
  /** For each key that the schema lacks, the hint at one of its own, if any is near. */
  readonly #keyHints = new Map<string, string | undefined>();

  constructor(schema: Schema) {
    this.#schema = schema;
    for (const [key, { unique }] of schema) if (unique) this.#firstPlaces.set(key, new Map());
  }

  /** The record's problems, by line. `source` is how a later record's problem names this one. */
  problemsOf(record: CheckedRecord, source: string): Problem<SchemaCode>[] {
    const problems: Problem<SchemaCode>[] = [];
    for (const [key, rule] of this.#schema) {
      const value = Object.hasOwn(record.fields, key) ? record.fields[key] : undefined;
      const fault = value === undefined
        ? absence(key, rule, record)
        : mismatch(key, value, rule) ?? this.#repeat(key, value, record, source);
      if (fault !== undefined) problems.push({ ...fault, ...stretch(record, key, value), key });
    }
    for (const key of record.knownKeys()) {
      const hint = this.#schema.has(key) || key === FILE_KEY ? undefined : this.#keyHint(key);
      if (hint === undefined) continue;
      problems.push({
        code: "unknown-key",
        message: `the schema has no key ${quote(key)}`,
        hint,
        line: placeOf(record, key).line,
        column: 1,
        key,
      });
    }
    return problems.sort((one, other) => one.line - other.line || one.column - other.column);
  }

  #repeat(key: string, value: string, record: CheckedRecord, source: string): Fault | undefined {
    const places = this.#firstPlaces.get(key);
    if (places === undefined || value === "") return undefined;
    const first = places.get(value);
    if (first !== undefined) {
      const message = `${key}: ${quote(value)} must be unique, but is also at ${first}`;
      return { code: "repeated-value", message };
    }
    places.set(detach(value), `${source}:${placeOf(record, key).line}`);
    return undefined;
  }

  #keyHint(key: string): string | undefined {
    if (this.#keyHints.has(key)) return this.#keyHints.get(key);
    const hint = didYouMean(key, this.#schema.keys());
    if (this.#keyHints.size < MOST_KEYS_REMEMBERED) this.#keyHints.set(detach(key), hint);
    return hint;
  }
}

function absence(key: string, rule: KeyRule, record: CheckedRecord): Fault | undefined {
  if (rule.optional) return undefined;
  const hint = didYouMean(key, record.knownKeys());
  return { code: "missing-key", message: `missing key ${quote(key)}`, ...hint && { hint } };
}

function mismatch(key: string, value: string, { optional, type }: KeyRule): Fault | undefined {
  if (value.trim() === "") {
    return optional ? undefined : { code: "empty-value", message: `${key}: the value is empty` };
  }
  const found = type.mismatch(value);
  if (found === undefined) return undefined;
  const message = `${key}: expected ${found.expected}, not ${quote(value)}`;
  return { code: "invalid-value", message, ...found.hint && { hint: found.hint } };
}

function placeOf(record: CheckedRecord, key: string): Place {
  return record.placeOf(key) ?? { line: record.line, column: 1 };
}

/** Where a value stands, taking it to be written with no quotes or escapes. */
function stretch(
  record: CheckedRecord,
  key: string,
  value: string | undefined,
): Pick<Problem, "line" | "column" | "endLine" | "endColumn"> {
  if (value === undefined) return { line: record.line, column: 1 };
  const { line, column } = placeOf(record, key);
  const lines = value.split("\n");
  const endColumn = (lines.length > 1 ? 1 : column) + [...lines.at(-1)!].length;
  return { line, column, endLine: line + lines.length - 1, endColumn };
}
