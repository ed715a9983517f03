// Finds the records that match a query, reading only what it needs.
import type { InputRecord } from "../convert/reading.ts";
import { FILE_KEY } from "../convert/writing.ts";
import type { TypedValue } from "../edit/values.ts";
import { missingKeysError } from "../format/problems.ts";
import type { Fields } from "../format/syntax.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import { Filter } from "./filter.ts";
import type { Input } from "./inputs.ts";
import type { Match, Query } from "./query.ts";
import type { Scope } from "./scope.ts";
import { Selection } from "./selection.ts";
import { EACH_ITEM, outerKey, type RecordValues, setField } from "./values.ts";

export const DUPLICATES_HINT = "choose first, last or join with the `duplicates` option";
/** How many missing keys get a near match looked for. */
const MOST_EXPLAINED = 10;

/** Reads a file only when the iteration comes to need it. */
export async function findMatches(scope: Scope, query: Query): Promise<Iterable<Match>> {
  const { keys = [], sort = [], alsoRead = [], expected = [], rewrite, reverse, limit } = query;
  // A single record's missing key is an error of its own, and a rewrite may add any key.
  const mayLackKeys = scope.many || scope.format.records === "many";
  const needed = query.givesNoFields ? expected : [...keys, ...expected];
  const watched = rewrite?.keys ?? [...mayLackKeys ? needed : [], ...sort];
  if (mayBeOtherFormat(scope)) (await import("./format_slips.ts")).warnOfOtherFormat(scope);
  const filter = await Filter.create(scope, [...keys, ...sort, ...alsoRead], watched);
  const finder = new Finder(scope, query, filter);
  if (sort.length === 0 && !reverse && limit === undefined) return finder.matches(scope.inputs);
  return (await import("./arrange.ts")).arrange(
    (inputs) => finder.matches(inputs),
    scope,
    query,
  );
}

function mayBeOtherFormat({ options, inputs }: Scope): boolean {
  return options.from === undefined && options.separator === undefined &&
    inputs.some(({ path }) => /\.(?!st$|txt$)\w+$/i.test(path));
}

function typesOf(fields: Fields, values: RecordValues): Match["types"] {
  const types = new Map<string, TypedValue | undefined>();
  for (const key of Object.keys(fields)) types.set(key, values.typed(key));
  return types;
}

class Finder {
  readonly #scope: Scope;
  readonly #query: Query;
  readonly #filter: Filter;
  readonly #selection: Selection;
  readonly #needed: readonly string[];
  readonly #asksForItems: boolean;

  constructor(scope: Scope, query: Query, filter: Filter) {
    this.#scope = scope;
    this.#query = query;
    this.#filter = filter;
    this.#asksForItems = query.alsoRead?.some((key) => key.includes(EACH_ITEM)) ?? false;
    this.#selection = new Selection(scope, query, filter);
    this.#needed = [...new Set([...this.#selection.keys ?? [], ...query.expected ?? []])];
  }

  /** Among many, a bad file or row is reported to `onError` and skipped. */
  *matches(inputs: readonly Input[]): Iterable<Match> {
    const scope = this.#scope;
    for (const input of inputs) {
      let isAmongMany = scope.many;
      try {
        for (const record of this.#records(input)) {
          isAmongMany ||= record.isOneOfMany;
          this.#query.onRecord?.(record);
          const match = record.isOneOfMany ? this.#row(record, input) : this.#match(record, input);
          if (match !== undefined) yield match;
        }
      } catch (error) {
        if (!isAmongMany) throw withPlace(error, { source: input.source.name });
        scope.fail(error, input);
      }
    }
    this.#filter.warnOfSlips();
  }

  #records(input: Input): Iterable<InputRecord> {
    const scope = this.#scope;
    const onProblem = scope.problemListener(input);
    const settings = {
      ...this.#selection.settings,
      onProblem,
      onLoss: onProblem ? undefined : this.#lossListener(input),
      ...this.#query.listenTo?.(input),
    };
    const onBadRecord = (error: StructuredTextError) => scope.fail(error, input);
    return scope.records(input, { settings, onBadRecord, needsPlaces: this.#query.needsPlaces });
  }

  /**
   * Warns of what may cost data. A repeated key is warned of once a file, unless `_ERRORS_` shows
   * it.
   */
  #lossListener({ source }: Input): (problem: Problem) => void {
    const scope = this.#scope;
    let warnedKeys: Set<string | undefined> | undefined;
    return (problem) => {
      if (problem.code !== "duplicate-key") return scope.warn({ ...problem, source: source.name });
      if (this.#selection.givesErrors || !scope.settings.errors) return;
      if (warnedKeys?.has(problem.key)) return;
      (warnedKeys ??= new Set()).add(problem.key);
      scope.warn({ ...problem, source: source.name, hint: DUPLICATES_HINT });
    };
  }

  #row(record: InputRecord, input: Input): Match | undefined {
    try {
      return this.#match(record, input);
    } catch (error) {
      this.#scope.fail(error, input, record.line);
      return undefined;
    }
  }

  #match(record: InputRecord, input: Input): Match | undefined {
    const { sort = [], alsoRead = [], rewrite, fileIsPath, needsPlaces } = this.#query;
    const isAlone = !this.#scope.many && !record.isOneOfMany;
    let values = this.#filter.valuesOf(record, input, !fileIsPath);
    if (!this.#filter.picks(values, this.#defaultFor)) return undefined;
    if (rewrite !== undefined) {
      const edited = Object.assign(rewrite.apply(record, isAlone), {
        isOneOfMany: record.isOneOfMany,
      });
      values = this.#filter.valuesOf(edited, input, !fileIsPath);
    }
    const shown = (key: string) => values.get(key) ?? this.#defaultFor(key);
    const sortValues = sort.map(shown), asked = alsoRead.map(shown);
    const line = record.isOneOfMany ? record.line : undefined;
    const fields = this.#query.givesNoFields ? {} : this.#given(values, input, line, isAlone);
    const places = needsPlaces
      ? new Map(
        Object.keys(fields).map((
          key,
        ) => [key, record.placeOf(key) ?? record.placeOf(outerKey(key))]),
      )
      : undefined;
    const types = this.#query.needsTypes ? typesOf(fields, values) : undefined;
    const askedItems = this.#asksForItems ? alsoRead.map((key) => values.each(key)) : undefined;
    return { input, line, file: values.file, fields, sortValues, asked, askedItems, types, places };
  }

  readonly #defaultFor = (key: string): string | undefined => {
    const fallback = this.#query.default;
    return fallback !== undefined && this.#needed.includes(key) ? fallback : undefined;
  };

  /** The selected fields, with the default for the missing ones. */
  #given(values: RecordValues, input: Input, line: number | undefined, isAlone: boolean): Fields {
    const { default: fallback, fileIsPath, failsIfIncomplete, keys = [], omit = [] } = this.#query;
    const mustBeWhole = isAlone && failsIfIncomplete === true;
    const wasEmpty = mustBeWhole && Object.keys(values.fields).length === 0;
    const fields = this.#selection.pick(values);
    // A row always has a `_FILE_`: its own, or its file's.
    const missing = this.#needed
      .filter((key) => !Object.hasOwn(fields, key) && (key !== FILE_KEY || line === undefined));
    if (fallback !== undefined) {
      for (const key of missing) setField(fields, key, fallback);
    } else if (missing.length > 0) {
      this.#reportMissing(missing, values, input, line, mustBeWhole);
    }
    if (fileIsPath && Object.hasOwn(fields, FILE_KEY)) this.#dropOwnFile(fields, input, line);
    if (mustBeWhole && Object.keys(fields).length === 0 && !keys.includes(FILE_KEY)) {
      const reason = omit.length > 0 || !wasEmpty
        ? "nothing is left to print"
        : "there is nothing in it to print";
      throw new StructuredTextError("empty-input", reason);
    }
    return fields;
  }

  #reportMissing(
    absent: readonly string[],
    values: RecordValues,
    input: Input,
    line: number | undefined,
    isError: boolean,
  ): void {
    const { settings, options } = this.#scope;
    if (!isError && !settings.strict && !options.onProblem) return;
    const missing = absent.filter((key) => !this.#query.optional?.includes(key));
    if (missing.length === 0) return;
    const known = [
      ...new Set(missing.slice(0, MOST_EXPLAINED).flatMap((key) => values.keysLike(key))),
    ];
    const error = missingKeysError(missing, known);
    if (isError || settings.strict) throw error;
    const { reason: message, hint } = error;
    const place = { source: input.source.name, line: line ?? 1, column: 1 };
    options.onProblem?.({ code: "missing-key", message, hint, key: missing[0], ...place });
  }

  #dropOwnFile(fields: Fields, { source }: Input, line: number | undefined): void {
    delete fields[FILE_KEY];
    if (line !== undefined || this.#query.omit?.includes(FILE_KEY)) return;
    const message = `its field ${FILE_KEY} is left out, since that key stands for the path`;
    this.#scope.warn({ source: source.name, message });
  }
}
