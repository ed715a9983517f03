// The functions that write many files refuse an option that they don't know. Ignored, a misspelt
// `dryRun` or `where` would change files that were meant to stay.
import type { WriteOptions } from "../convert/writing.ts";
import type { QueryOptions, ScopeOptions } from "../query/options.ts";
import { StructuredTextError } from "../../text/error.ts";
import { nearest } from "../../text/nearest.ts";
import { quote } from "../../text/wording.ts";
import type { WriteBackOptions } from "./editor.ts";
import type { UpdateRules } from "./update/apply.ts";

/** An object, so that the type checker tells of a name that is missing from it. */
type Names<Options> = Readonly<Record<keyof Options, true>>;

type ConversionOption =
  | keyof QueryOptions
  | Exclude<keyof WriteOptions, "columns" | "labelled" | "many" | "typed">
  | "to"
  | "edits"
  | "schema"
  | "dryRun";

const SCOPE_OPTIONS: Names<ScopeOptions> = {
  separator: true,
  strict: true,
  duplicates: true,
  encoding: true,
  comments: true,
  errors: true,
  freeTextKey: true,
  paragraphs: true,
  from: true,
  extensions: true,
  where: true,
  any: true,
  force: true,
  standardInput: true,
  onProblem: true,
  onError: true,
  onWarning: true,
  onProgress: true,
};

export const EDIT_OPTIONS: Names<ScopeOptions & WriteBackOptions> = {
  ...SCOPE_OPTIONS,
  dryRun: true,
  onWait: true,
};

export const UPDATE_OPTIONS: Names<ScopeOptions & UpdateRules> = { ...EDIT_OPTIONS, match: true };

export const CONVERT_EACH_OPTIONS: Readonly<Record<ConversionOption, true>> = {
  ...SCOPE_OPTIONS,
  keys: true,
  omit: true,
  default: true,
  sort: true,
  reverse: true,
  limit: true,
  indent: true,
  ascii: true,
  keepFormulas: true,
  bom: true,
  prefix: true,
  body: true,
  width: true,
  print: true,
  to: true,
  edits: true,
  schema: true,
  dryRun: true,
};

export function checkOptionNames(options: object, known: object): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return;
  const meant = nearest(unknown, Object.keys(known));
  throw new StructuredTextError("invalid-option", `there is no option ${quote(unknown)}`, {
    hint: meant && `did you mean ${quote(meant)}?`,
  });
}
