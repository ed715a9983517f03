// Makes records of foreign fields through our own collector, so that every reading option applies.
import { Collector } from "../../format/collector.ts";
import { problemError } from "../../format/problems.ts";
import type { Settings } from "../../format/settings.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import { withoutLastLineEnd } from "../../text/lines.ts";
import type { Problem } from "../../text/problem.ts";
import { quote } from "../../text/wording.ts";
import type { InputRecord, ReadRequest, ValuePlace } from "../reading.ts";
import { keyFor, KeyNames } from "./keys.ts";
import type { Passage } from "./scanning.ts";

/** A field, with the offsets in its passage at which it and its value start. */
export interface NamedField {
  /** As the file spells it. */
  name: string;
  value: string;
  start: number;
  valueStart: number;
  /** Each further line of the value is the next line of the file. */
  spansLines?: boolean;
}

export interface KeyedField extends NamedField {
  key: string;
}

/** Gives each field the key of its name, refusing two names that become one key. */
export function* withKeys<Field extends NamedField>(
  passage: Passage,
  fields: Iterable<Field>,
  keyOf: (name: string) => string = keyFor,
): Iterable<Field & KeyedField> {
  const names = new KeyNames();
  for (const field of fields) {
    let key: string;
    try {
      key = names.claim(field.name, keyOf(field.name));
    } catch (error) {
      throw withPlace(error, passage.placeAt(field.start));
    }
    yield Object.assign(field, { key });
  }
}

/** The free text as a field, less its last line end; none if that leaves nothing. */
export function bodyFields(text: string, start: number, { freeTextKey }: Settings): KeyedField[] {
  const value = withoutLastLineEnd(text);
  if (value === "") return [];
  return [{
    name: freeTextKey,
    key: freeTextKey,
    value,
    start,
    valueStart: start,
    spansLines: true,
  }];
}

/** The fields and then the body, refusing a field that has the body's key. */
export function withBody(passage: Passage, fields: KeyedField[], body: KeyedField[]): KeyedField[] {
  const rival = fields.find(({ key }) => key === body[0]?.key);
  if (rival === undefined) return fields.concat(body);
  throw new StructuredTextError("duplicate-key", `${quote(rival.key)} is also the body's key`, {
    ...passage.placeAt(rival.start),
    hint: "give the body another with the `freeTextKey` option",
  });
}

/** Whether a reading needs the text that follows the fields. */
export function wantsBody({ keys, omit, freeTextKey }: Settings): boolean {
  return keys?.has(freeTextKey) ?? !omit.has(freeTextKey);
}

/** For formats that give a repeated name its last value, whether or not keys are selected. */
export function lastRepeatWins(request: ReadRequest): ReadRequest {
  const { settings } = request;
  if (!settings.repeatIsProblem || settings.winner === "last") return request;
  return { ...request, settings: { ...settings, winner: "last" } };
}

/** The record of a file that holds one. */
export function onlyRecord(
  passage: Passage,
  fields: Iterable<KeyedField>,
  request: ReadRequest,
): InputRecord {
  return new ForeignRecord(passage, fields, request, false);
}

/** A record among many, or undefined if it is bad and has been reported. */
export function recordAmongMany(
  passage: Passage,
  fieldsOf: (passage: Passage) => Iterable<KeyedField>,
  request: ReadRequest,
): InputRecord | undefined {
  try {
    return new ForeignRecord(passage, fieldsOf(passage), request, true);
  } catch (error) {
    reportBadRecord(withPlace(error, { line: passage.start.line }), request);
  }
}

/** Hands a record's fault to the caller who reads on after one, or else throws it. */
export function reportBadRecord(error: unknown, { onBadRecord, source }: ReadRequest): void {
  const placed = withPlace(error, { source: source.name });
  if (onBadRecord === undefined || !(placed instanceof StructuredTextError)) throw placed;
  onBadRecord(placed);
}

export function reportGuess(guess: Problem, settings: Settings): void {
  if (settings.strict) throw problemError(guess);
  settings.onProblem?.(guess);
  settings.onLoss?.(guess);
}

class ForeignRecord implements InputRecord {
  readonly fields: InputRecord["fields"];
  readonly line: number;
  readonly isOneOfMany: boolean;
  readonly #passage: Passage;
  readonly #collector: Collector;
  readonly #found: KeyedField[] = [];
  readonly #lastWins: boolean;
  #byKey: Map<string, KeyedField> | undefined;

  constructor(
    passage: Passage,
    fields: Iterable<KeyedField>,
    { settings, source }: ReadRequest,
    isOneOfMany: boolean,
  ) {
    const lines = { lineAt: (offset: number) => passage.placeAt(offset).line };
    this.line = passage.start.line;
    this.isOneOfMany = isOneOfMany;
    this.#passage = passage;
    this.#lastWins = settings.winner === "last";
    this.#collector = new Collector(settings, lines, source.origin);
    this.#collect(fields);
    this.fields = this.#collector.finish();
  }

  knownKeys(): string[] {
    return this.#collector.knownKeys();
  }

  nameOf(key: string): string {
    return this.#fieldOf(key)?.name ?? key;
  }

  placeOf(key: string): ValuePlace | undefined {
    const field = this.#fieldOf(key);
    if (field === undefined) return undefined;
    const place = this.#passage.placeAt(field.valueStart);
    return field.spansLines ? { ...place, spansLines: true } : place;
  }

  #fieldOf(key: string): KeyedField | undefined {
    // Of a repeated key, a map keeps the entry that comes last.
    this.#byKey ??= new Map(
      (this.#lastWins ? this.#found : [...this.#found].reverse()).map((one) => [one.key, one]),
    );
    return this.#byKey.get(key);
  }

  /** Reads past the selected keys to notice their repeats, but a file's bad syntax there is not judged. */
  #collect(fields: Iterable<KeyedField>): void {
    try {
      for (const field of fields) {
        this.#collector.field(field.key, field.value, field.start, field.start, false);
        this.#found.push(field);
      }
    } catch (error) {
      const isAnswered = !this.isOneOfMany && this.#collector.done && this.#found.length > 0;
      if (!(isAnswered && error instanceof StructuredTextError && error.code === "syntax")) {
        throw error;
      }
    }
  }
}
