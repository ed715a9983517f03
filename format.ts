/**
 * Read, print and edit StructuredText, and nothing else: no files, other formats or markup. It
 * loads faster than the package's main module, which exports all of this too.
 *
 * @example Read, change and print
 * ```ts
 * import assert from "node:assert/strict";
 * import { extract, parseDocument, print } from "@structuredtext/st/format";
 *
 * assert.deepEqual(extract("ID: 007\n"), { ID: "007" });
 * assert.equal(print({ ID: "007" }), "ID: 007\n\n");
 * assert.equal(parseDocument("ID : 7\r\n").set("ID", "8").toString(), "ID : 8\r\n");
 * ```
 *
 * @module
 */

// Reading and printing
export { extract, extractStream } from "./lib/records/format/extract.ts";
export { print, type Printable, type PrintOptions } from "./lib/records/format/print.ts";
export type {
  DocumentOptions,
  Duplicates,
  ExtractOptions,
  ParseOptions,
} from "./lib/records/format/settings.ts";
export type {
  SchemaOptions,
  SchemaOutput,
  StandardIssue,
  StandardResult,
  StandardSchema,
} from "./lib/records/format/standard_schema.ts";
export type { Fields, Scalar } from "./lib/records/format/syntax.ts";
export { listItems } from "./lib/records/edit/values.ts";

// Editing
export {
  parseDocument,
  type StructuredTextDocument,
  type TidyOptions,
} from "./lib/records/edit/document.ts";
export type { Entry, TextRange } from "./lib/records/edit/entries.ts";

// Errors and problems
export {
  type ErrorCode,
  type ErrorDetails,
  type SchemaIssue,
  StructuredTextError,
} from "./lib/text/error.ts";
export type { Problem, ProblemCode } from "./lib/text/problem.ts";
