// Checks the arguments of the public functions that work on many files.
import { toPath } from "../../files/paths.ts";
import { READING_OPTIONS } from "../format/settings.ts";
import { isItemPath, isKeyPath, KEY_HINT } from "../format/syntax.ts";
import { invalidOption, type OptionTable } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import type { Query } from "./query.ts";
import type { Paths, QueryOptions, ScopeOptions } from "./options.ts";
import type { Scope } from "./scope.ts";

export const SCOPE_OPTIONS: OptionTable<ScopeOptions> = {
  ...READING_OPTIONS,
  from: "other",
  delimiter: "string",
  extensions: "strings",
  where: "other",
  any: "boolean",
  force: "boolean",
  standardInput: "other",
  onError: "function",
  onWarning: "function",
  onProgress: "function",
};

export const COUNT_OPTIONS: OptionTable<Omit<QueryOptions, "keys" | "omit">> = {
  ...SCOPE_OPTIONS,
  default: "string",
  sort: "other",
  reverse: "boolean",
  limit: "number",
};

export const QUERY_OPTIONS: OptionTable<QueryOptions> = {
  ...COUNT_OPTIONS,
  keys: "strings",
  omit: "strings",
};

/** This and `queryOf` take options that `checkOptions` has passed. */
export async function openScope(paths: Paths, options: ScopeOptions): Promise<Scope> {
  checkChoice("from", options.from, (await import("../convert/input_formats.ts")).INPUT_FORMATS);
  for (const where of [options.where ?? []].flat()) {
    if (typeof where === "string" || typeof where === "function") continue;
    throw invalidOption("where", "a condition or a function", where);
  }
  const { Scope } = await import("./scope.ts");
  return await Scope.open([paths].flat().map((path) => toPath(path)), options);
}

export function queryOf(options: QueryOptions): Query {
  const { omit, reverse, limit } = options;
  if (typeof limit === "number" && !(limit >= 0 && Math.floor(limit) === limit)) {
    throw invalidOption("limit", "a whole number from 0", limit);
  }
  const keys = keyList("keys", options.keys), sort = keyList("sort", options.sort);
  return { keys, omit, default: options.default, sort, reverse, limit: limit ?? undefined };
}

/** The keys of an option that takes an array of them, or a text such as `A,B`. */
export function keyList(option: string, given: string | readonly string[] | undefined): string[] {
  const keys = typeof given === "string" ? given.split(/[,\s]+/) : [given ?? []].flat();
  for (const key of keys) {
    if (typeof key !== "string") throw invalidOption(option, "keys", key);
    if (option === "sort" ? isKeyPath(key) : isItemPath(key)) continue;
    const reason = `${quote(key)} in ${option} is not a valid key`;
    throw new StructuredTextError("invalid-option", reason, { hint: KEY_HINT });
  }
  return keys;
}

export function checkChoice(option: string, name: string | undefined, table: object): void {
  if (name === undefined || Object.hasOwn(table, name)) return;
  throw invalidOption(option, `one of ${Object.keys(table).join(", ")}`, name);
}
