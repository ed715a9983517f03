/**
 * Read, print and edit StructuredText: `KEY: value` lines, `"""` blocks, comments and free text.
 * Query, check and convert whole archives of it, and render Zope's markup of the same name. There
 * are no dependencies, and only the functions that take paths touch the disk.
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

// Reading, printing, documents and errors
export * from "./format.ts";

// One file
export { extractFile, printFile } from "./lib/files/file_functions.ts";

// Other formats
export { parseMetadata, parseRecords, printRecords } from "./lib/records/convert/mod.ts";
export type * from "./lib/records/convert/mod.ts";

// Many files
export { countBy, grep, query } from "./lib/records/query/mod.ts";
export type * from "./lib/records/query/mod.ts";
export {
  check,
  convert,
  convertEach,
  editFile,
  editFiles,
  updateFiles,
} from "./lib/records/archive/mod.ts";
export type * from "./lib/records/archive/mod.ts";
export { type KeyRule, parseSchema, type Schema } from "./lib/records/schema/schema.ts";
export type { SchemaCode } from "./lib/records/schema/check.ts";
export type { Mismatch, ValueType } from "./lib/records/schema/value_types.ts";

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
} from "./lib/documents/markup/legacy/mod.ts";
export type * from "./lib/documents/markup/legacy/mod.ts";
