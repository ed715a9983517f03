import { encodingName } from "../text/encodings.ts";
import { StructuredTextError } from "../text/error.ts";
import type { Problem } from "../text/problem.ts";
import { quote } from "../text/wording.ts";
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
  winner: Duplicates;
  repeatIsProblem: boolean;
  paragraphs: boolean;
  encoding: string | undefined;
  /** Read on after the selected keys are found. */
  readsAll: boolean;
  onProblem: ((problem: Problem) => void) | undefined;
  /** Gets just the problems that may cost data, which is far cheaper than `onProblem`. */
  onLoss: ((problem: Problem) => void) | undefined;
  /** Gets the line on which each stored value starts. */
  onValue: ((key: string, line: number) => void) | undefined;
}

export const DUPLICATES: readonly Duplicates[] = ["first", "last", "join"];
const NO_KEYS: ReadonlySet<string> = new Set();

export function resolveSettings(options: ExtractOptions): Settings {
  const { separator = ":", freeTextKey = FREE_TEXT_KEY, duplicates, encoding } = options;
  checkSeparator(separator);
  if (freeTextKey !== FREE_TEXT_KEY && !/^[A-Za-z]\w*$/.test(freeTextKey)) {
    throw invalid(freeTextKey, "the free-text key", "an ASCII letter, then letters, digits or _");
  }
  if (duplicates !== undefined && !DUPLICATES.includes(duplicates)) {
    throw invalid(duplicates, "duplicates", "first, last or join");
  }
  const omit = keySet("omit", options.omit) ?? NO_KEYS;
  const selected = keySet("keys", options.keys);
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
    winner: duplicates ?? (selected ? "first" : "last"),
    repeatIsProblem: duplicates === undefined,
    paragraphs: options.paragraphs ?? false,
    encoding: encoding === undefined ? undefined : encodingName(String(encoding)),
    readsAll: false,
    onProblem: options.onProblem,
    onLoss: undefined,
    onValue: undefined,
  };
}

/** The keys of a list option, or undefined if it has none. */
export function keySet(
  option: string,
  keys: readonly string[] | undefined,
): Set<string> | undefined {
  if (keys === undefined) return undefined;
  if (!Array.isArray(keys) || keys.some((key) => typeof key !== "string")) {
    throw invalid(keys, option, "an array of strings");
  }
  return keys.length === 0 ? undefined : new Set(keys);
}

export function invalid(value: unknown, option: string, wanted: string): StructuredTextError {
  const reason = `${option} must be ${wanted}, not ${quote(String(value))}`;
  return new StructuredTextError("invalid-option", reason);
}
