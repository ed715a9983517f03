// Makes records of foreign fields, to which every reading option applies.
import { findMember, jsonEntries, jsonNode, type TypedValue } from "../../edit/values.ts";
import { Collector } from "../../format/collector.ts";
import { problemError } from "../../format/problems.ts";
import { keeps, type Settings } from "../../format/settings.ts";
import { ERRORS_KEY, type Fields } from "../../format/syntax.ts";
import { StructuredTextError, withPlace } from "../../../text/error.ts";
import type { Problem } from "../../../text/problem.ts";
import { detach } from "../../../text/text_buffer.ts";
import type { InputRecord, ReadRequest, ValueStart } from "../reading.ts";
import type { KeyedField, SourceNode } from "./fields.ts";
import type { Passage } from "./scanning.ts";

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
  return new ForeignRecord(passage, collectAll(passage, fields, request), request, false);
}

/** A record among many, or undefined if it is bad and has been reported. */
export function recordAmongMany(
  passage: Passage,
  fieldsOf: (passage: Passage) => Iterable<KeyedField>,
  request: ReadRequest,
): InputRecord | undefined {
  try {
    const found = [...fieldsOf(passage)];
    const kept = collectFast(found, request.settings) ?? collectAll(passage, found, request);
    return new ForeignRecord(passage, kept, request, true);
  } catch (error) {
    reportBadRecord(withPlace(error, { line: passage.start.line }), request);
  }
}

/** Passes a record's error to `onBadRecord`, or throws it if there is no such listener. */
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

/** The fields of a record that were read, and what the settings keep of them. */
interface Kept {
  found: readonly KeyedField[];
  fields: Fields;
}

/** Goes through our own collector, which deals with repeats, missing keys and strict mode. */
function collectAll(passage: Passage, fields: Iterable<KeyedField>, request: ReadRequest): Kept {
  const lines = { lineAt: (offset: number) => passage.placeAt(offset).line };
  const collector = new Collector(request.settings, lines, request.source.origin);
  const found: KeyedField[] = [];
  try {
    for (const field of fields) {
      collector.field(field.key, field.value, field.start, field.start, false);
      found.push(field);
    }
  } catch (error) {
    // Reading goes past the selected keys only to notice their repeats, so damage there is no fault.
    const isDamage = error instanceof StructuredTextError && error.code === "syntax";
    if (!(isDamage && collector.done && found.length > 0)) throw error;
  }
  return { found, fields: collector.finish(true) };
}

/**
 * A fast path for `collectAll`, for files of millions of rows. Returns undefined if a problem might
 * have to be reported, or a key is repeated or special.
 */
function collectFast(found: readonly KeyedField[], settings: Settings): Kept | undefined {
  const { keys, omit, errors, strict, onProblem } = settings;
  const showsErrors = errors && keeps(settings, ERRORS_KEY);
  const keepsAll = keys === undefined && omit.size === 0;
  if (strict || onProblem !== undefined || (showsErrors && !keepsAll)) return undefined;
  const fields: Fields = {};
  for (const { key, value } of found) {
    if (!keepsAll && !keeps(settings, key)) continue;
    if (key in fields || key === ERRORS_KEY) return undefined;
    fields[key] = keepsAll ? value : detach(value);
  }
  return { found, fields };
}

class ForeignRecord implements InputRecord {
  readonly fields: Fields;
  readonly line: number;
  readonly isOneOfMany: boolean;
  readonly #passage: Passage;
  readonly #found: readonly KeyedField[];
  readonly #lastWins: boolean;
  #byKey: Map<string, KeyedField> | undefined;

  constructor(passage: Passage, kept: Kept, { settings }: ReadRequest, isOneOfMany: boolean) {
    this.fields = kept.fields;
    this.line = passage.start.line;
    this.isOneOfMany = isOneOfMany;
    this.#passage = passage;
    this.#found = kept.found;
    this.#lastWins = settings.winner === "last";
  }

  knownKeys(): string[] {
    return this.#found.map(({ key }) => key);
  }

  nameOf(key: string): string {
    return this.#fieldOf(key)?.name ?? key;
  }

  typedValue(key: string): TypedValue | undefined {
    const field = this.#fieldOf(key);
    // The value of a repeated key may be several that were joined.
    if (field?.kind === undefined || field.value !== this.fields[key]) return undefined;
    return { text: this.fields[key], kind: field.kind, name: field.name, yaml: field.yaml?.() };
  }

  placeOf(path: string): ValueStart | undefined {
    const [key, ...inner] = path.split("."), field = this.#fieldOf(key);
    if (field === undefined) return undefined;
    if (inner.length > 0) return field.kind === "map" ? this.#placeInside(field, inner) : undefined;
    const place = this.#passage.placeAt(field.valueStart);
    return field.spansLines ? { ...place, spansLines: true } : place;
  }

  #placeInside(field: KeyedField, keys: readonly string[]): ValueStart | undefined {
    const { text } = this.#passage;
    let node: SourceNode | undefined = field.node ?? jsonNode(text, field.valueStart);
    for (const key of keys) {
      if (node?.kind !== "map") return undefined;
      node = findMember(node.entries ?? jsonEntries(text, node), key)?.value;
    }
    return node && this.#passage.placeAt(node.start);
  }

  #fieldOf(key: string): KeyedField | undefined {
    // Of a repeated key, a map keeps the entry that comes last.
    this.#byKey ??= new Map(
      (this.#lastWins ? this.#found : [...this.#found].reverse()).map((one) => [one.key, one]),
    );
    return this.#byKey.get(key);
  }
}
