/**
 * Read, print and edit StructuredText: `KEY: value` lines, `"""` blocks, comments and free text.
 * Also render Zope's markup of the same name. There are no dependencies, and only
 * {@linkcode extractFile} and {@linkcode printFile} touch the disk.
 *
 * @example Read, change and print
 * ```ts
 * import assert from "node:assert/strict";
 * import { extract, parseDocument, print } from "@structuredtext/st";
 *
 * const text = 'TITLE: Tides\nBODY: """\nHigh water\nat noon\n"""\n';
 * assert.deepEqual(extract(text), { TITLE: "Tides", BODY: "High water\nat noon" });
 * assert.equal(print({ ID: "007" }), "ID: 007\n\n");
 * assert.equal(parseDocument("ID : 7\r\n").set("ID", "8").toString(), "ID : 8\r\n");
 * ```
 *
 * @module
 */

// Reading and printing
export { extract, extractStream } from "./lib/format/extract.ts";
export { print, type PrintOptions } from "./lib/format/print.ts";
export type { Duplicates, ExtractOptions, ParseOptions } from "./lib/format/settings.ts";
export type { Fields } from "./lib/format/syntax.ts";

// Files
export { extractFile, printFile } from "./lib/files/file_functions.ts";

// Editing
export { type Entry, parseDocument, type StructuredTextDocument } from "./lib/edit/document.ts";

// Errors and problems
export { type ErrorCode, type ErrorDetails, StructuredTextError } from "./lib/text/error.ts";
export type { Problem, ProblemCode } from "./lib/text/problem.ts";

// Zope's markup
export {
  findAll,
  MARKUP_NESTING_LIMIT,
  markupExtensions,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
  walk,
} from "./lib/markup/mod.ts";
export type * from "./lib/markup/mod.ts";
