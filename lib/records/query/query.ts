// A query on a scope's records, and the match that it gives for each record that it picks.
import type { InputRecord, ValueStart } from "../convert/reading.ts";
import type { TypedValue } from "../edit/values.ts";
import type { Settings } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import type { Input } from "./inputs.ts";
import type { ValueSource } from "./values.ts";

/** Which fields to give, in what order, and how many. Its keys have been checked. */
export interface Query {
  keys?: readonly string[];
  omit?: readonly string[];
  /** Stands in for a key of `keys` or `expected` that is missing. */
  default?: string;
  sort?: readonly string[];
  reverse?: boolean;
  limit?: number;
  /** Keys whose values each match carries in `asked`, whether or not they are given. */
  alsoRead?: readonly string[];
  /** Keys that should be there although they are not selected. */
  expected?: readonly string[];
  /** Selected keys that need not be there. */
  optional?: readonly string[];
  /** Changes a picked record before it is ordered and its keys are selected. */
  rewrite?: Rewrite;
  /** `_FILE_` means the path, so a file's own field of that name is not given. */
  fileIsPath?: boolean;
  /** Comments and `_ERRORS_` are given without being selected. */
  givesGenerated?: boolean;
  /** Only the names of the fields will be shown. */
  givesNoValues?: boolean;
  /** The records will only be counted. */
  givesNoFields?: boolean;
  /** If the scope is one file of one record, a missing key or an empty result is an error. */
  failsIfIncomplete?: boolean;
  /** Each match carries the places of its given values. */
  needsPlaces?: boolean;
  /** Each match carries the types and names of its given values. */
  needsTypes?: boolean;
  /** Adds to the settings with which an input is read. */
  listenTo?: (input: Input) => Partial<Settings>;
  /** Called for each record, picked or not. */
  onRecord?: (record: InputRecord) => void;
}

export interface Rewrite {
  /** The keys that it expects some record to have. */
  keys: readonly string[];
  apply(record: ValueSource, isAlone: boolean): ValueSource;
}

/** A record that the conditions picked. It holds on to nothing else of its input. */
export interface Match {
  input: Input;
  /** The line of a row; undefined for a whole file. */
  line: number | undefined;
  /** What `_FILE_` stands for. */
  file: string;
  /** What the query gives. */
  fields: Fields;
  /** The values of the query's `sort` keys. */
  sortValues: readonly (string | undefined)[];
  /** The values of the query's `alsoRead` keys. */
  asked: readonly (string | undefined)[];
  /** For each of `alsoRead`, all that it stands for, if any of them has `[]`. */
  askedItems?: readonly (readonly string[])[];
  types?: ReadonlyMap<string, TypedValue | undefined>;
  places: ReadonlyMap<string, ValueStart | undefined> | undefined;
}
