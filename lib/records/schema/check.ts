import type { InputRecord, LineColumn } from "../convert/reading.ts";
import { FILE_KEY } from "../convert/writing.ts";
import { listEntries } from "../edit/entries.ts";
import { type BlockSettings, isEmpty, isMap, membersOf, type TypedValue } from "../edit/values.ts";
import type { Problem } from "../../text/problem.ts";
import { detach } from "../../text/text_buffer.ts";
import { quote } from "../../text/wording.ts";
import type { KeyRule, Schema } from "./schema.ts";
import { didYouMean, LIST } from "./value_types.ts";

/** The ways in which a record can fall short of a schema. */
export type SchemaCode =
  | "missing-key"
  | "empty-value"
  | "invalid-value"
  | "repeated-value"
  | "unknown-key";

type Fault = Pick<Problem<SchemaCode>, "code" | "message" | "hint">;
type CheckedRecord = Pick<InputRecord, "fields" | "line" | "knownKeys" | "placeOf" | "typedValue">;

/** A value and the rule that it must follow. */
interface RuledValue {
  /** Its key, or a path such as `A.B`. */
  key: string;
  value: TypedValue | undefined;
  rule: KeyRule;
  /** The fields inside it, if it is a map and the rule has rules for them. */
  members?: ReadonlyMap<string, TypedValue>;
}

/** An archive has few different keys, but a damaged one may have millions. */
const MOST_KEYS_REMEMBERED = 10_000;

/** Holds the records of one run to a schema. It remembers the values that must be unique. */
export class SchemaCheck {
  readonly #schema: Schema;
  readonly #settings: BlockSettings;
  readonly #isYaml: boolean;
  /** For each unique key, the place of each value met so far, as `path:line`. */
  readonly #firstPlaces = new Map<string, Map<string, string>>();
  /** For each key that the schema lacks, the hint at one of its own, if any is near. */
  readonly #keyHints = new Map<string, string | undefined>();

  constructor(schema: Schema, settings: BlockSettings, isYaml: boolean) {
    this.#schema = schema;
    this.#settings = settings;
    this.#isYaml = isYaml;
  }

  /** The record's problems, by line. `source` is how a later record's problem names this one. */
  problemsOf(record: CheckedRecord, source: string): Problem<SchemaCode>[] {
    const problems: Problem<SchemaCode>[] = [], known = new Map<string, string[]>();
    const knownBeside = (key: string) => known.get(parentOf(key)) ?? record.knownKeys();
    for (const [outer, rule] of this.#schema) {
      for (const one of ruledValues(outer, valueOf(record, outer), rule, this.#settings)) {
        const { key, value, members } = one;
        const fault = faultOf(one, this.#isYaml, () => knownBeside(key)) ??
          this.#repeat(one, record, source);
        if (fault !== undefined) {
          problems.push({ ...fault, ...this.#range(record, key, value), key });
        }
        if (members === undefined) continue;
        known.set(key, Array.from(members.keys(), (inner) => `${key}.${inner}`));
        for (
          const problem of this.#unknownKeys(record, key + ".", members.keys(), one.rule.fields!)
        ) problems.push(problem);
      }
    }
    for (const problem of this.#unknownKeys(record, "", record.knownKeys(), this.#schema)) {
      problems.push(problem);
    }
    return problems.sort((one, other) => one.line - other.line || one.column - other.column);
  }

  /** Reports the keys that the schema lacks, if they are near one that it has. */
  *#unknownKeys(
    record: CheckedRecord,
    prefix: string,
    keys: Iterable<string>,
    schema: Schema,
  ): Iterable<Problem<SchemaCode>> {
    for (const name of keys) {
      if (schema.has(name) || name === FILE_KEY) continue;
      const key = prefix + name;
      const hint = this.#keyHints.has(key)
        ? this.#keyHints.get(key)
        : didYouMean(name, schema.keys());
      if (this.#keyHints.size < MOST_KEYS_REMEMBERED) this.#keyHints.set(detach(key), hint);
      if (hint === undefined) continue;
      const message = `the schema has no key ${quote(key)}`, { line } = this.#start(record, key);
      yield { code: "unknown-key", message, hint, line, column: 1, key };
    }
  }

  #repeat(
    { key, value, rule }: RuledValue,
    record: CheckedRecord,
    source: string,
  ): Fault | undefined {
    if (!rule.unique || !value?.text) return undefined;
    if (!this.#firstPlaces.has(key)) this.#firstPlaces.set(key, new Map());
    const places = this.#firstPlaces.get(key)!, first = places.get(value.text);
    if (first !== undefined) {
      const message = `${key}: ${quote(value.text)} must be unique, but is also at ${first}`;
      return { code: "repeated-value", message };
    }
    places.set(detach(value.text), `${source}:${this.#start(record, key).line}`);
    return undefined;
  }

  /** Where a value starts. Failing that, where the value around it does, or the record. */
  #start(record: CheckedRecord, path: string): LineColumn {
    const known = record.placeOf(path), [outer, ...inner] = path.split(".");
    if (known !== undefined) return known;
    const block = record.placeOf(outer);
    if (!block?.spansLines) return block ?? { line: record.line, column: 1 };
    let place: LineColumn = block, text = record.fields[outer];
    for (const key of inner) {
      const entry = listEntries(text, this.#settings.separator)
        .findLast((entry) => entry.type === "field" && entry.key === key);
      if (entry === undefined) break;
      place = { line: place.line + entry.valueRange.line - 1, column: entry.valueRange.column };
      text = entry.value;
    }
    return place;
  }

  /** Where a value stands, taking it to be written with no quotes or escapes. */
  #range(
    record: CheckedRecord,
    key: string,
    value: TypedValue | undefined,
  ): Pick<Problem, "line" | "column" | "endLine" | "endColumn"> {
    if (value === undefined) {
      const parent = parentOf(key);
      return { line: parent === "" ? record.line : this.#start(record, parent).line, column: 1 };
    }
    const { line, column } = this.#start(record, key), lines = value.text.split("\n");
    const endColumn = (lines.length > 1 ? 1 : column) + [...lines.at(-1)!].length;
    return { line, column, endLine: line + lines.length - 1, endColumn };
  }
}

function valueOf(record: CheckedRecord, key: string): TypedValue | undefined {
  if (!Object.hasOwn(record.fields, key)) return undefined;
  return record.typedValue?.(key) ?? { text: record.fields[key] };
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf(".")));
}

/** A value with its rule, and then each value inside it that the rule has a rule for. */
export function* ruledValues(
  key: string,
  value: TypedValue | undefined,
  rule: KeyRule,
  settings: BlockSettings,
): Iterable<RuledValue> {
  const isOpened = rule.fields !== undefined && value !== undefined && isMap(value, settings);
  const members = isOpened ? membersOf(value, settings) : undefined;
  yield { key, value, rule, members };
  if (members === undefined) return;
  for (const [inner, innerRule] of rule.fields!) {
    yield* ruledValues(`${key}.${inner}`, members.get(inner), innerRule, settings);
  }
}

/** How a value breaks its own rule, if it does. In YAML, only a real list is a `list`. */
export function faultOf(
  { key, value, rule: { optional, type, fields }, members }: RuledValue,
  isYaml: boolean,
  knownKeys: () => string[],
): Fault | undefined {
  if (value === undefined) {
    if (optional) return undefined;
    const hint = didYouMean(key, knownKeys());
    return { code: "missing-key", message: `missing key ${quote(key)}`, ...hint && { hint } };
  }
  if (members !== undefined) return undefined;
  const { text, kind } = value, wantsCollection = type === LIST || fields !== undefined;
  if (text.trim() === "" || (wantsCollection && isEmpty(value))) {
    return optional ? undefined : { code: "empty-value", message: `${key}: the value is empty` };
  }
  const found = isYaml && type === LIST && kind !== "list" && kind !== "map"
    ? { expected: "a list", hint: "write its items in brackets, without quotes around them all" }
    : type.mismatch(text);
  if (found === undefined) return undefined;
  const message = `${key}: expected ${found.expected}, not ${quote(text)}`;
  return { code: "invalid-value", message, ...found.hint && { hint: found.hint } };
}
