// Works out the least that must be read to answer a query, and picks the answer out of it.
import { FILE_KEY } from "../convert/writing.ts";
import type { Settings } from "../format/settings.ts";
import { COMMENT_PREFIX, ERRORS_KEY, type Fields, isInnerKey } from "../format/syntax.ts";
import type { Filter } from "./filter.ts";
import type { Query } from "./query.ts";
import type { Scope } from "./scope.ts";
import { outerKey, type RecordValues, setField } from "./values.ts";

/** The keys that a query gives, in the order asked for and less the path's; undefined for all. */
export function givenKeys({ keys = [], omit = [], fileIsPath }: Query): string[] | undefined {
  if (keys.length === 0) return undefined;
  const omitted = new Set(fileIsPath ? [...omit, FILE_KEY] : omit);
  return [...new Set(keys)].filter((key) => !omitted.has(key));
}

export class Selection {
  /** As `givenKeys` has them. */
  readonly keys: readonly string[] | undefined;
  /** How to read a record. */
  readonly settings: Settings;
  /** The problems are given under `_ERRORS_`, so they need no warning. */
  readonly givesErrors: boolean;
  readonly #selected: ReadonlySet<string> | undefined;
  readonly #omitted: ReadonlySet<string>;
  readonly #givesGenerated: boolean;
  readonly #asksForComments: boolean;
  /** More is read than is given. */
  readonly #readsMore: boolean;
  readonly #innerKeys: readonly string[];
  /** Any `_ERRORS_` that is read is a column or member of another format, and is to be given. */
  readonly #errorsAreData: boolean;

  constructor(scope: Scope, query: Query, filter: Filter) {
    const { settings } = scope;
    this.keys = givenKeys(query);
    this.#selected = this.keys && new Set(this.keys);
    this.#omitted = new Set(
      query.omit?.filter((key) => key !== FILE_KEY || !query.fileIsPath),
    );
    this.#givesGenerated = query.givesGenerated ?? false;
    this.#innerKeys = this.keys?.filter(isInnerKey) ?? [];

    const needsAll = filter.keys === undefined || query.rewrite !== undefined;
    const helpers = helperKeys(scope, query, filter).concat(this.#innerKeys.map(outerKey));
    const wanted = query.givesNoFields ? [] : this.keys?.filter((key) => !isInnerKey(key));
    const reads = needsAll ? undefined : wanted && new Set([...wanted, ...helpers]);
    this.#asksForComments = helpers.some((key) => key.startsWith(COMMENT_PREFIX));
    const readsComments = this.keys !== undefined || this.#givesGenerated || this.#asksForComments;
    this.givesErrors = settings.errors && this.#gives(ERRORS_KEY) && !query.givesNoValues;
    this.#readsMore = needsAll || helpers.some((key) => !this.#gives(key));
    this.settings = {
      ...settings,
      keys: reads,
      omit: new Set(needsAll ? [] : [...this.#omitted].filter((key) => !helpers.includes(key))),
      winner: settings.repeatIsProblem && takesFirst(query, filter) ? "first" : settings.winner,
      comments: settings.comments === "stored" && !readsComments ? "hidden" : settings.comments,
      errors: settings.errors && (this.#gives(ERRORS_KEY) || helpers.includes(ERRORS_KEY)),
    };
    this.#errorsAreData = this.keys === undefined && !this.#omitted.has(ERRORS_KEY) &&
      (!this.settings.errors || scope.format.records === "many");
  }

  /** The fields to give, in the order of the text, and then those from inside blocks. */
  pick(values: RecordValues): Fields {
    if (!this.#readsMore && this.#innerKeys.length === 0) return values.fields;
    const picked: Fields = {};
    for (const key in values.fields) {
      if (this.#gives(key) || (key === ERRORS_KEY && this.#errorsAreData)) {
        setField(picked, key, values.fields[key]);
      }
    }
    for (const key of this.#innerKeys) {
      const value = values.get(key);
      if (value !== undefined) setField(picked, key, value);
    }
    return picked;
  }

  #gives(key: string): boolean {
    if (this.#selected !== undefined) return this.#selected.has(key);
    if (this.#omitted.has(key)) return false;
    if (this.#givesGenerated) return true;
    return key !== ERRORS_KEY && !(this.#asksForComments && key.startsWith(COMMENT_PREFIX));
  }
}

/** The keys that are read to filter, order or name the records. */
function helperKeys(
  scope: Scope,
  { sort = [], alsoRead = [] }: Query,
  filter: Filter,
): string[] {
  const keys = [...filter.keys ?? [], ...sort, ...alsoRead].map(outerKey)
    .filter((key) => key !== FILE_KEY);
  // A row may bring its own `_FILE_`.
  return scope.format.records === "one" ? keys : [...keys, FILE_KEY];
}

/**
 * Of a repeated key, a selection takes the first value, so that reading can stop there. Without one
 * the last value counts, unless no value is looked at at all.
 */
function takesFirst(
  { keys = [], alsoRead = [], givesNoFields }: Query,
  filter: Filter,
): boolean {
  return keys.length > 0 ||
    (givesNoFields === true && !filter.needsValues && alsoRead.length === 0);
}
