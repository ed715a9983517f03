/**
 * Publishes folders of documents, records and Python source as a site of HTML or Markdown pages.
 * It runs on Deno, Node and Bun.
 *
 * ```ts
 * import { buildSite } from "@structuredtext/st/site";
 * import assert from "node:assert/strict";
 *
 * const folder = await Deno.makeTempDir();
 * const report = await buildSite(["testdata/site/manual"], folder, { title: "Tide tables" });
 * assert.equal(report.removed, 0);
 * assert.match(await Deno.readTextFile(`${folder}/index.html`), /Tide tables/);
 * await Deno.remove(folder, { recursive: true });
 * ```
 *
 * @module
 */
export {
  convertDocuments,
  type DocumentFormat,
  type DocumentOutputOptions,
} from "./lib/documents/site/one_page/convert.ts";
export type { FindElsewhere } from "./lib/documents/site/one_page/page.ts";
export type { Dialect, ReadOptions } from "./lib/documents/sources/options.ts";
export type { Destination } from "./lib/documents/links/references.ts";
export type { DocstringFormat } from "./lib/documents/python/docstrings/docstring.ts";
export type * from "./lib/documents/sources/problems.ts";
export { buildSite } from "./lib/documents/site/build.ts";
export { checkDocuments } from "./lib/documents/site/check_sync.ts";
export { checkDocumentsAsync, type DocumentCheckOptions } from "./lib/documents/site/check.ts";
export {
  findInInventories,
  type Inventory,
  type InventoryLink,
  parseInventory,
} from "./lib/documents/links/inventory.ts";
export { readInventory } from "./lib/documents/site/inventory_files.ts";
export type { SiteOptions, SiteProgress, SiteReport } from "./lib/documents/site/options.ts";
export { applyTemplate, checkTemplate, type TemplateSlots } from "./lib/documents/site/template.ts";
export { type ErrorCode, type ErrorDetails, StructuredTextError } from "./lib/text/error.ts";
export type { Problem, ProblemCode } from "./lib/text/problem.ts";
export type { SchemaIssue } from "./lib/text/error.ts";
export { type Preview, type PreviewOptions, serveSite } from "./lib/documents/site/preview/mod.ts";
