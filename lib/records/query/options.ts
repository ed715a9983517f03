// The options of the functions that work on many files.
import type { InputFormatName } from "../convert/input_formats.ts";
import type { ExtractOptions } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import type { StructuredTextError } from "../../text/error.ts";

/** Files and folders. A folder stands for the files below it. */
export type Paths = string | URL | readonly (string | URL)[];

/** A condition such as `DATE>=2020`, or a function that gets all of a record's fields. */
export type Where = string | ((fields: Readonly<Fields>, path: string) => boolean);

/** Something that may have cost data, or that was likely not meant. */
export interface Warning {
  /** What is wrong, without the place. */
  message: string;
  /** The file concerned, if there is one. */
  source?: string;
  /** The line in that file, from 1. */
  line?: number;
  /** The likely slip and how to mend it. */
  hint?: string;
}

/** How far a run has come. */
export interface Progress {
  /** How many files have been begun. */
  file: number;
  /** How many files there are. */
  files: number;
  /** How many bytes have been read. */
  bytes: number;
}

/** Which records a run takes, how it reads them, and where errors and warnings go. */
export interface ScopeOptions extends Omit<ExtractOptions, "keys" | "omit"> {
  /** The format of the files. Default `"st"`. */
  from?: InputFormatName;
  /** `csv`, `tsv`: the character between cells. Detected by default. */
  delimiter?: string;
  /** The extensions that pick a folder's files, in any case. By default, the format's. */
  extensions?: readonly string[];
  /** Take only the records where all of these hold. */
  where?: Where | readonly Where[];
  /** One condition is enough. Default `false`. */
  any?: boolean;
  /** Override a refusal that guards a file's text. Default `false`. */
  force?: boolean;
  /** The bytes that the path `-` stands for. Without this, `-` is a path like any other. */
  standardInput?: Iterable<Uint8Array>;
  /** Gets the error of a bad file or row among many, and the rest are done. Else it is thrown. */
  onError?: (error: StructuredTextError) => void;
  /** Gets each warning. A problem that `onProblem` gets is not repeated here. */
  onWarning?: (warning: Warning) => void;
  /** Called for each chunk that is read. */
  onProgress?: (progress: Progress) => void;
}

/** Which records to find, which of their fields, and in what order. */
export interface QueryOptions extends ScopeOptions {
  /** Give only these keys, and read no further than they need. `A.B` is the field `B` in block `A`. */
  keys?: readonly string[];
  /** Leave these keys out. */
  omit?: readonly string[];
  /** Stands in for a selected key that is missing. */
  default?: string;
  /** Order by these keys: numbers first, then text, then the records that lack the key. */
  sort?: string | readonly string[];
  /** Reverse the order. Default `false`. */
  reverse?: boolean;
  /** Give only the first so many, and read no more files than that takes. */
  limit?: number;
}
