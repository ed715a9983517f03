// The public functions that query many files. Each loads its code when first called.
import { checkRecordOptions } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import { invalidInput, tagOf } from "../../text/arguments.ts";
import { compilePattern } from "../../text/pattern.ts";
import { COUNT_OPTIONS, keyList, openScope, QUERY_OPTIONS, queryOf } from "./arguments.ts";
import type { MatchingLine } from "./grep.ts";
import type { Paths, QueryOptions } from "./options.ts";

export type { MatchingLine } from "./grep.ts";
export type * from "./options.ts";

/** A file, or a row of one, that a query found. */
export interface QueryRecord {
  /** The file, as it was given or as the walk of its folder spelled it. */
  path: string;
  /** Its selected fields. */
  fields: Fields;
  /** The line on which it starts, where a file holds many records. */
  line?: number;
}

/**
 * Finds records in files and folders. Each file is read, synchronously, when the iteration comes to
 * it, and only as far as the keys need. Needs Deno, Node or Bun.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { query } from "@structuredtext/st";
 *
 * const titles = [];
 * const options = { keys: ["TITLE"], where: "MINUTES>10", sort: "DATE" };
 * for await (const { fields } of query("testdata/samples/talks", options)) titles.push(fields.TITLE);
 * assert.deepEqual(titles, ["How bees vote", "地図の歴史, a history of maps"]);
 * ```
 *
 * @throws {StructuredTextError} on a bad option, and without `onError` on the first bad file or row.
 */
export async function* query(paths: Paths, options: QueryOptions = {}): AsyncIterable<QueryRecord> {
  options = checkRecordOptions("query", options, QUERY_OPTIONS);
  const wanted = { ...queryOf(options), givesGenerated: true };
  const { findMatches } = await import("./matches.ts");
  const matches = await findMatches(await openScope(paths, options), wanted);
  for (const { input: { path }, fields, line } of matches) {
    yield line === undefined ? { path, fields } : { path, fields, line };
  }
}

/**
 * Counts the records that share each value of a key, or of several. Gives a record for each, with
 * the key and `_COUNT_`, most frequent first; `sort`, `reverse` and `limit` apply to those.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { countBy } from "@structuredtext/st";
 *
 * assert.deepEqual(await countBy("testdata/samples/talks", "STATUS"), [
 *   { STATUS: "draft", _COUNT_: "2" },
 *   { STATUS: "done", _COUNT_: "1" },
 * ]);
 * ```
 *
 * @throws {StructuredTextError} as {@linkcode query} does.
 */
export async function countBy(
  paths: Paths,
  keys: string | readonly string[],
  options: Omit<QueryOptions, "keys" | "omit"> = {},
): Promise<Fields[]> {
  const by = keyList("keys", keys);
  if (by.length === 0) throw invalidInput("a key to count by", keys);
  options = checkRecordOptions("countBy", options, COUNT_OPTIONS);
  const wanted = queryOf(options);
  const { countGroups } = await import("./count_by.ts");
  return [...await countGroups(await openScope(paths, options), by, wanted)];
}

/**
 * Finds the lines of the selected values that match a pattern. `limit` counts lines.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { grep } from "@structuredtext/st";
 *
 * for await (const { line, key } of grep("testdata/samples/tides.st", /noon/)) {
 *   assert.deepEqual([line, key], [7, "BODY"]);
 * }
 * ```
 *
 * @throws {StructuredTextError} as {@linkcode query} does.
 */
export async function* grep(
  paths: Paths,
  pattern: string | RegExp,
  options: QueryOptions = {},
): AsyncIterable<MatchingLine> {
  if (typeof pattern !== "string" && tagOf(pattern) !== "RegExp") {
    throw invalidInput("a string or a RegExp", pattern);
  }
  const compiled = typeof pattern === "string" ? compilePattern(pattern) : pattern;
  options = checkRecordOptions("grep", options, QUERY_OPTIONS);
  const wanted = queryOf(options);
  const { findLines } = await import("./grep.ts");
  yield* await findLines(await openScope(paths, options), compiled, wanted);
}
