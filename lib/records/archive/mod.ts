// The public functions that check, edit and convert files. Each loads its code when first called,
// so that a program pays only for those that it uses.
import type { OutputFormatName } from "../convert/output_formats.ts";
import { MISPLACED_OPTIONS, OUTPUT_OPTIONS, type WriteOptions } from "../convert/writing.ts";
import type { StructuredTextDocument } from "../edit/document.ts";
import { toPath } from "../../files/paths.ts";
import { checkRecordOptions, DECISIVE_OPTIONS, type DocumentOptions } from "../format/settings.ts";
import {
  checkChoice,
  openScope,
  QUERY_OPTIONS,
  queryOf,
  SCOPE_OPTIONS,
} from "../query/arguments.ts";
import type { Paths, QueryOptions, ScopeOptions } from "../query/options.ts";
import type { Schema } from "../schema/schema.ts";
import {
  checkOptions,
  invalidInput,
  invalidOption,
  type OptionTable,
} from "../../text/arguments.ts";
import type { CheckRules } from "./check.ts";
import type { Conversion } from "./convert.ts";
import type { EditRules, FileChanges, WriteBackOptions } from "./editor.ts";
import type { Edit } from "./edits.ts";
import type { Finding } from "./findings.ts";
import type { WrittenFile } from "./output_each.ts";
import type { UpdateRules } from "./update/apply.ts";

export type { CheckRules } from "./check.ts";
export type { Finding, FindingCode } from "./findings.ts";
export type { EditRules, FileChanges, WriteBackOptions } from "./editor.ts";
export type { Edit } from "./edits.ts";
export type { WrittenFile } from "./output_each.ts";
export type { UpdateRules } from "./update/apply.ts";

/** How to read a file for editing. */
export interface EditFileOptions extends DocumentOptions, Pick<WriteBackOptions, "onWait"> {
  /** Its format. By default `"md"` for a Markdown file that starts with front matter, else `"st"`. */
  from?: "st" | "md" | "header";
}

/** How to edit many files. */
export interface EditFilesOptions extends ScopeOptions, WriteBackOptions, EditRules {}

/** How to apply a table of corrections. */
export interface UpdateFilesOptions extends ScopeOptions, UpdateRules {}

/** Which records to check, and what to ask of them. */
export interface CheckOptions extends Omit<ScopeOptions, "strict" | "onProblem">, CheckRules {
  /** Find the files that tidying would change. Other problems are then found only with a rule. */
  tidy?: EditRules["tidy"];
}

/** Which records to write, and how. */
export interface ConvertOptions
  extends
    QueryOptions,
    Omit<WriteOptions, "columns" | "labelled" | "many" | "typed" | "onWarning"> {
  /** The format to write. Default `"st"`. */
  to?: OutputFormatName;
  /** Made to each record on its way out. The conditions see the values before them. */
  edits?: readonly Edit[];
  /** Gives values their types in `json`, `jsonl` and `md`, and refuses an edit that does not fit. */
  schema?: Schema;
  /**
   * Keep the types and names of `md`, `json` and `jsonl`. In other inputs, write a value that is
   * exactly a JSON list, map, number or boolean as one. Default `false`.
   */
  typed?: boolean;
}

const EDIT_FILE_OPTIONS: OptionTable<ScopeOptions & EditFileOptions> = {
  ...SCOPE_OPTIONS,
  onWait: "function",
};
const EDIT_FILES_OPTIONS: OptionTable<EditFilesOptions> = {
  ...EDIT_FILE_OPTIONS,
  dryRun: "boolean",
  schema: "other",
  tidy: "other",
};
const UPDATE_OPTIONS: OptionTable<UpdateFilesOptions> = {
  ...EDIT_FILE_OPTIONS,
  dryRun: "boolean",
  schema: "other",
  match: "string",
};

const CHECK_OPTIONS: OptionTable<CheckOptions> = {
  ...SCOPE_OPTIONS,
  require: "strings",
  schema: "other",
  ignore: "strings",
  tidy: "other",
};

const CONVERT_OPTIONS: OptionTable<ConvertOptions> = {
  ...QUERY_OPTIONS,
  ...OUTPUT_OPTIONS,
  to: "other",
  edits: "other",
  typed: "boolean",
  schema: "other",
};

/**
 * Checks the options of a function that writes many files, and refuses every name that it does not
 * take. A misspelt `dryRun` or `where` would otherwise change files that were meant to stay.
 */
function checkWritingOptions<Options extends object>(
  name: string,
  options: Options,
  types: OptionTable<Options>,
): Partial<Options> {
  return checkOptions(options, types, { name, refuses: "all" });
}

/**
 * Edits a file in place, and tells whether it changed. Edits of one file take turns, also with the
 * command and across processes, and the file is replaced all at once or not at all. If `change`
 * throws, nothing is written. It is called again if the process stalls for so long that another edit
 * goes first. Needs Deno, Node or Bun.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { editFile } from "@structuredtext/st";
 *
 * const path = await Deno.makeTempFile();
 * await Deno.writeTextFile(path, "# mine\nPORT : 80\n");
 * assert.equal(await editFile(path, (document) => document.set("PORT", "8080")), true);
 * assert.equal(await Deno.readTextFile(path), "# mine\nPORT : 8080\n");
 * await Deno.remove(path);
 * ```
 *
 * @throws {StructuredTextError} as `parseDocument` does, and with the code `file` if the file can't
 * be read or written.
 */
export async function editFile(
  path: string | URL,
  change: (document: StructuredTextDocument) => unknown,
  options: EditFileOptions = {},
): Promise<boolean> {
  if (typeof change !== "function") {
    throw invalidInput("a function that edits the document", change);
  }
  options = checkRecordOptions("editFile", options, EDIT_FILE_OPTIONS);
  const { editOneFile } = await import("./edit_file.ts");
  return await editOneFile(await openScope([], options), toPath(path), change, options.onWait);
}

/**
 * Makes the same edits in every file that the conditions pick, each as {@linkcode editFile} does,
 * and returns what changed. A path that names no file is refused before anything is written.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { editFiles } from "@structuredtext/st";
 *
 * const edits = [{ kind: "set", key: "STATUS", value: "review" }] as const;
 * const options = { where: "STATUS=done", dryRun: true };
 * assert.deepEqual(await editFiles("testdata/samples/talks/", edits, options), [
 *   { path: "testdata/samples/talks/tides.st", changes: ["set STATUS to 'review' (was 'done')"] },
 * ]);
 * ```
 *
 * @throws {StructuredTextError} on a bad edit or option, and without `onError` on the first bad file.
 */
export async function editFiles(
  paths: Paths,
  edits: readonly Edit[],
  options: EditFilesOptions = {},
): Promise<FileChanges[]> {
  options = checkWritingOptions("editFiles", options, EDIT_FILES_OPTIONS);
  (await import("./edits.ts")).checkEdits(edits, options.force);
  checkSchema(options.schema);
  const { Editor } = await import("./editor.ts");
  const editor = await Editor.create(await openScope(paths, options), edits, options);
  return await allOf(editor.writeBack(() => edits, options));
}

/**
 * Sets the values that differ in a table of CSV, TSV or JSON Lines, and returns what changed. Rows
 * find their files by `_FILE_`, or by the key `match`. Nothing is written unless every row can be
 * applied, and only files under `paths` are touched.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { updateFiles } from "@structuredtext/st";
 *
 * const table = await Deno.makeTempFile({ suffix: ".csv" });
 * await Deno.writeTextFile(table, "ID,STATUS\nT101,final\nT103,review\n");
 * const options = { match: "ID", dryRun: true };
 * assert.deepEqual(await updateFiles("testdata/samples/archive/", table, options), [
 *   { path: "testdata/samples/archive/T103.st", changes: ["set STATUS to 'review' (was 'draft')"] },
 * ]);
 * await Deno.remove(table);
 * ```
 *
 * @throws {StructuredTextError} on a bad option, and if a row or its file is at fault.
 */
export async function updateFiles(
  paths: Paths,
  table: string | URL,
  options: UpdateFilesOptions = {},
): Promise<FileChanges[]> {
  options = checkWritingOptions("updateFiles", options, UPDATE_OPTIONS);
  checkSchema(options.schema);
  const { updateScope } = await import("./update/apply.ts");
  // The delimiter is the table's, and not that of the files.
  const scope = await openScope(paths, { ...options, delimiter: undefined });
  return await allOf(updateScope(scope, toPath(table), options));
}

/**
 * Finds every problem of every record, and each way in which it falls short of a schema.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { check, parseSchema } from "@structuredtext/st";
 *
 * const found = [];
 * const schema = parseSchema("MINUTES: integer 1..90");
 * for await (const finding of check("testdata/samples/talks/", { schema })) found.push(finding);
 * assert.deepEqual(found.map(({ source, line }) => [source, line]), [
 *   ["testdata/samples/talks/maps.st", 4],
 * ]);
 * ```
 *
 * @throws {StructuredTextError} on a bad option, if there is no file to check, and without `onError`
 * on a file that can't be opened.
 */
export async function* check(paths: Paths, options: CheckOptions = {}): AsyncIterable<Finding> {
  options = checkRecordOptions("check", options, CHECK_OPTIONS);
  checkSchema(options.schema);
  const { tidy, schema, require } = options, scope = await openScope(paths, options);
  const checker = await (await import("./check.ts")).Checker.create(scope, options);
  if (!tidy || schema || require?.length) yield* checker.findings();
  if (tidy) yield* (await import("./untidy.ts")).untidyFiles(scope, tidy === true ? {} : tidy);
}

/**
 * Writes the records that a query finds in another format, a piece at a time, as the command does.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert } from "@structuredtext/st";
 *
 * let text = "";
 * const options = { keys: ["TITLE"], omit: ["_FILE_"], where: "STATUS=done", to: "jsonl" } as const;
 * for await (const piece of convert("testdata/samples/talks", options)) text += piece;
 * assert.equal(text, '{"TITLE":"Why there are two tides"}\n');
 * ```
 *
 * @throws {StructuredTextError} as `query` does, on a value that the format can't hold, and for a
 * single file on a missing key or an empty result.
 */
export async function* convert(paths: Paths, options: ConvertOptions = {}): AsyncIterable<string> {
  const refuses = { ...DECISIVE_OPTIONS, ...MISPLACED_OPTIONS };
  options = checkOptions(options, CONVERT_OPTIONS, { name: "convert", refuses });
  const conversion = await conversionOf(options);
  const { convertScope } = await import("./convert.ts");
  yield* await convertScope(await openScope(paths, options), conversion);
}

/**
 * Writes each record to the path that a pattern gives, making folders. `{KEY}` is a value, `{_STEM_}`
 * the input's name less its extension, and `{_PATH_}` its path below the folder given, less the
 * extension. Nothing is written unless every record has a path of its own, and no different file is
 * there already; `force` allows the last.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { convertEach } from "@structuredtext/st";
 *
 * const options = { where: "STATUS=done", to: "json", dryRun: true } as const;
 * assert.deepEqual(await convertEach("testdata/samples/talks", "out/{_STEM_}.json", options), [
 *   { path: "out/tides.json", state: "new" },
 * ]);
 * ```
 *
 * @throws {StructuredTextError} as {@linkcode convert} does, and if any record can't be written.
 */
export async function convertEach(
  paths: Paths,
  pattern: string,
  options: ConvertOptions & Pick<WriteBackOptions, "dryRun"> = {},
): Promise<WrittenFile[]> {
  if (typeof pattern !== "string") throw invalidInput("a pattern of paths", pattern);
  options = checkWritingOptions("convertEach", options, { ...CONVERT_OPTIONS, dryRun: "boolean" });
  const conversion = await conversionOf(options), dryRun = options.dryRun ?? false;
  const { convertEachOf } = await import("./convert_each.ts");
  const scope = await openScope(paths, options);
  const { asLibraryRun } = await import("../../files/reads.ts");
  return await asLibraryRun(() => convertEachOf(scope, conversion, pattern, dryRun));
}

async function conversionOf(options: ConvertOptions): Promise<Conversion> {
  const { OUTPUT_FORMATS } = await import("../convert/output_formats.ts");
  const { to, edits, schema, indent, ascii, keepFormulas, bom, prefix, body, width, print } =
    options;
  checkChoice("to", to, OUTPUT_FORMATS);
  if (edits !== undefined) (await import("./edits.ts")).checkEdits(edits ?? [], options.force);
  checkSchema(schema);
  const writing = { indent, ascii, keepFormulas, bom, prefix, body, width, print };
  return {
    query: queryOf(options),
    layout: OUTPUT_FORMATS[to ?? "st"],
    writing,
    edits,
    schema,
    typed: options.typed,
  };
}

function checkSchema(schema: unknown): void {
  if (schema === undefined || schema instanceof Map) return;
  throw invalidOption("schema", "what parseSchema returns", schema);
}

async function allOf<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
