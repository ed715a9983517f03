// What every writer takes and gives.
import type { PrintOptions } from "../format/print.ts";
import { COMMENT_PREFIX, ERRORS_KEY, type Fields, FREE_TEXT_KEY } from "../format/syntax.ts";
import type { OptionTable, OptionTypes } from "../../text/arguments.ts";

/** The generated key that holds a record's path. */
export const FILE_KEY = "_FILE_";

/** Whether a key holds a path, a comment, free text or problems, which are always strings. */
export function isGeneratedKey(key: string, freeTextKey: string = FREE_TEXT_KEY): boolean {
  return key === FILE_KEY || key === ERRORS_KEY || key === freeTextKey ||
    key.startsWith(COMMENT_PREFIX);
}

/** How much text a writer gathers into one string. A longer value is escaped in slices. */
export const BATCH_LENGTH = 16 * 1024;

/** How to write records. Each format takes what it needs and ignores the rest. */
export interface WriteOptions {
  /** `csv`, `tsv`, `table`: the columns. By default every key of any record, which holds them all. */
  columns?: readonly string[];
  /** `csv`, `tsv`, `table`: the first column is `_FILE_`, even if there is no record. */
  labelled?: boolean;
  /** `json`: write an array. Default `false`, which writes each record as an object of its own. */
  many?: boolean;
  /** `json`: the spaces for each level, or `none` for one line. Default 2. */
  indent?: number | "none";
  /** `json`: write non-ASCII characters as `\uXXXX`. Default `false`. */
  ascii?: boolean;
  /** `csv`, `tsv`: put no apostrophe before what a spreadsheet would run. Default `false`. */
  keepFormulas?: boolean;
  /** `csv`, `tsv`: start with a byte order mark, which Excel needs. Default `false`. */
  bom?: boolean;
  /** `sh`, `env`: the text before each name. */
  prefix?: string;
  /** `md`: the key of the body. Default `"_FREETEXT_"`. */
  body?: string;
  /** `table`: the columns of the terminal to fit. */
  width?: number;
  /** `st`: how fields are printed. */
  print?: PrintOptions;
  /**
   * `json`, `jsonl`, `md`: gives a value as compact JSON text, such as `1.50`, `true` or `["a"]`, to
   * be written as that type. With `undefined` the value stays a string.
   */
  typed?: (key: string, value: string) => string | undefined;
  /** Gets what the output leaves out, such as a table's columns for which there is no room. */
  onWarning?: (warning: { message: string; hint?: string }) => void;
}

/** The options of `WriteOptions` that `convert` takes too. It works out the others itself. */
export const OUTPUT_OPTIONS = {
  indent: "other",
  ascii: "boolean",
  keepFormulas: "boolean",
  bom: "boolean",
  prefix: "string",
  body: "string",
  width: "number",
  print: "object",
} as const satisfies OptionTypes<WriteOptions>;

export const WRITE_OPTIONS: OptionTable<WriteOptions> = {
  ...OUTPUT_OPTIONS,
  columns: "strings",
  labelled: "boolean",
  many: "boolean",
  typed: "function",
  onWarning: "function",
};

/** The options of `print`, which a writer of any format takes only within its own `print`. */
export const MISPLACED_OPTIONS = Object.fromEntries(
  ["separator", "spaces", "newlines", "multiline"].map((name) => [
    name,
    `for the format st, write print: { ${name} }`,
  ]),
);

/** What a writer can be told of a value beyond its text. */
export interface ValueTyping extends Pick<WriteOptions, "typed"> {
  /** The name to write for a key, if the input had one of its own, such as `cover-image`. */
  nameOf?: (key: string) => string | undefined;
  /** The YAML source to write from the colon on, given what `typed` made of the value. */
  yamlOf?: (key: string, value: string, json: string | undefined) => string | undefined;
}

/** Takes each record only when it is to be written, unless the format needs them all first. */
export type RecordWriter = (
  records: Iterable<Fields>,
  options: WriteOptions & ValueTyping,
) => Iterable<string>;
