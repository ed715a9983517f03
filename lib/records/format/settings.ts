import {
  checkOptions,
  invalidOption,
  type OptionTable,
  type OptionTypes,
} from "../../text/arguments.ts";
import { encodingName } from "../../text/encodings.ts";
import type { StructuredTextError } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import { checkSeparator, FREE_TEXT_KEY } from "./syntax.ts";

/** Which value a repeated key gets; `join` joins all of them by line feeds. */
export type Duplicates = "first" | "last" | "join";

/** How to read a text, whether to extract from it or to edit it. */
export interface ParseOptions {
  /** The literal text between a key and its value. Default `":"`. */
  separator?: string;
  /** Throw on the first problem, and on input with no field or comment. Default `false`. */
  strict?: boolean;
  /**
   * Which value a repeated key gets; a repeat is then no problem. By default it is a problem, and
   * the last value wins, or the first when `keys` are selected.
   */
  duplicates?: Duplicates;
  /** The encoding of bytes that have no byte order mark. Detected by default. */
  encoding?: string;
  /** Gets each problem that is not thrown, in the order met. */
  onProblem?: (problem: Problem) => void;
}

/** How to read a text that is to be edited. */
export interface DocumentOptions extends ParseOptions {
  /** Make an edit that would be refused because it may lose or hide text. Default `false`. */
  force?: boolean;
}

/** How to read a text, and what to return of it. */
export interface ExtractOptions extends ParseOptions {
  /** Return only these keys, and stop reading once they are found. Empty or absent means all. */
  keys?: readonly string[];
  /** Leave these keys out. */
  omit?: readonly string[];
  /** Store comments as `_COMMENT_1`, `_COMMENT_2` and so on. Default `true`. */
  comments?: boolean;
  /** Store the problems under `_ERRORS_`. Default `true`. */
  errors?: boolean;
  /** The key for text that belongs to no field. Default `"_FREETEXT_"`. */
  freeTextKey?: string;
  /** Keep one blank line where free-text lines had any between them. Default `false`. */
  paragraphs?: boolean;
}

/** Checked options with their defaults, and the finer controls that the command needs. */
export interface Settings {
  /** Undefined keeps every key; an empty set keeps none. */
  keys: ReadonlySet<string> | undefined;
  /** Keys whose absence is a problem. */
  required: readonly string[];
  omit: ReadonlySet<string>;
  separator: string;
  strict: boolean;
  /** `hidden` comments are not stored, but count as kept: they never become free text. */
  comments: "stored" | "hidden" | "off";
  errors: boolean;
  freeTextKey: string;
  storesFreeText: boolean;
  winner: Duplicates;
  repeatIsProblem: boolean;
  paragraphs: boolean;
  encoding: string | undefined;
  force: boolean;
  /** Read on after the selected keys are found. */
  readsAll: boolean;
  onProblem: ((problem: Problem) => void) | undefined;
  /** Gets just the problems that may cost data, which is far cheaper than `onProblem`. */
  onLoss: ((problem: Problem) => void) | undefined;
  /** Gets each refusal of an edit that `force` has overridden. */
  onForced?: (refusal: StructuredTextError) => void;
  /** Gets the place at which each stored value starts. A block's is on the line after its key. */
  onValue: ((key: string, line: number, column: number, keyLine: number) => void) | undefined;
  /** Gets each stored value, comment and run of free text, with the line on which it starts. */
  onText: ((key: string, text: string, line: number) => void) | undefined;
}

export const DUPLICATES: readonly Duplicates[] = ["first", "last", "join"];
const NO_KEYS: ReadonlySet<string> = new Set();

const PARSE_OPTIONS: OptionTable<ParseOptions> = {
  separator: "other",
  strict: "boolean",
  duplicates: "other",
  encoding: "string",
  onProblem: "function",
};

export const DOCUMENT_OPTIONS: OptionTable<DocumentOptions> = {
  ...PARSE_OPTIONS,
  force: "boolean",
};

/** The options of `extract` that do not select keys. */
export const READING_OPTIONS: OptionTable<Omit<ExtractOptions, "keys" | "omit">> = {
  ...PARSE_OPTIONS,
  comments: "boolean",
  errors: "boolean",
  freeTextKey: "other",
  paragraphs: "boolean",
};

export const EXTRACT_OPTIONS: OptionTable<ExtractOptions> = {
  ...READING_OPTIONS,
  keys: "strings",
  omit: "strings",
};

const SETTINGS_OPTIONS = { ...EXTRACT_OPTIONS, ...DOCUMENT_OPTIONS };

/**
 * The options that decide which records or fields a function gives, in what format, or whether it
 * writes. A function that does not take one refuses it, with the hint given here. The other options
 * may be ignored, so that one object can serve both `extract` and `print`.
 */
export const DECISIVE_OPTIONS: Readonly<Record<string, string>> = {
  ...takenBy("extract, query or convert", "keys", "omit"),
  ...takenBy(
    "query or convert",
    "where",
    "any",
    "sort",
    "reverse",
    "limit",
    "default",
    "extensions",
  ),
  ...takenBy("query, convert or parseRecords", "from", "delimiter"),
  ...takenBy("convert or printRecords", "to"),
  ...takenBy("convert or editFiles", "edits"),
  ...takenBy("editFiles, updateFiles or convertEach", "dryRun"),
  ...takenBy("convert or convertEach", "typed"),
  ...takenBy("editFiles or check", "tidy"),
  ...takenBy("updateFiles", "match"),
  ...takenBy("check", "require", "ignore"),
  ...takenBy("printRecords", "columns"),
  schema: "extract takes a Standard Schema, and check takes the result of parseSchema",
};

function takenBy(functions: string, ...options: string[]): Record<string, string> {
  return Object.fromEntries(options.map((option) => [option, `use ${functions}`]));
}

/** Checks the options of a public function for records. `types` has all that it takes. */
export function checkRecordOptions<Options extends object>(
  name: string,
  options: Options | undefined,
  types: OptionTypes<Options>,
): Partial<Options> {
  return checkOptions(options, types, { name, refuses: DECISIVE_OPTIONS });
}

export function resolveSettings(given: ExtractOptions & DocumentOptions | undefined): Settings {
  const options = checkOptions(given, SETTINGS_OPTIONS);
  const { separator = ":", freeTextKey = FREE_TEXT_KEY, duplicates, encoding } = options;
  checkSeparator(separator);
  if (freeTextKey !== FREE_TEXT_KEY) checkFreeTextKey(freeTextKey);
  if (duplicates !== undefined && !DUPLICATES.includes(duplicates)) {
    throw invalidOption("duplicates", "first, last or join", duplicates);
  }
  const omit = keySet(options.omit) ?? NO_KEYS;
  const selected = keySet(options.keys);
  const required = selected === undefined ? [] : [...selected].filter((key) => !omit.has(key));
  return {
    keys: selected && new Set(required),
    required,
    omit,
    separator,
    strict: options.strict ?? false,
    comments: options.comments ?? true ? "stored" : "off",
    errors: options.errors ?? true,
    freeTextKey,
    storesFreeText: true,
    winner: duplicates ?? (selected ? "first" : "last"),
    repeatIsProblem: duplicates === undefined,
    paragraphs: options.paragraphs ?? false,
    encoding: typeof encoding === "string" ? encodingName(encoding) : undefined,
    force: options.force ?? false,
    readsAll: false,
    onProblem: options.onProblem ?? undefined,
    onLoss: undefined,
    onValue: undefined,
    onText: undefined,
  };
}

function checkFreeTextKey(key: string): void {
  if (typeof key === "string" && /^[A-Za-z]\w*$/.test(key)) return;
  throw invalidOption("the free-text key", "an ASCII letter, then letters, digits or _", key);
}

/** The keys of a list option, or undefined if it has none. */
export function keySet(keys: readonly string[] | undefined): Set<string> | undefined {
  return keys?.length ? new Set(keys) : undefined;
}

export function keepsEveryKey({ keys, omit }: Settings): boolean {
  return keys === undefined && omit.size === 0;
}

/** Whether the result is to have this key. */
export function keeps({ keys, omit }: Settings, key: string): boolean {
  return (keys === undefined || keys.has(key)) && (omit.size === 0 || !omit.has(key));
}
