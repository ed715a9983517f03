/**
 * Reads reStructuredText, with Sphinx's common additions, into the tree that `renderHtml` and the
 * other writers take. It does no I/O, and runs in browsers.
 *
 * @module
 */

export { parseRst } from "./lib/documents/markup/rst/parse.ts";
export type * from "./lib/documents/markup/model/options.ts";
export type { Problem, ProblemCode } from "./lib/text/problem.ts";
export type * from "./lib/documents/tree/nodes.ts";
export type * from "./lib/documents/tree/options.ts";
export { writeXml as renderXml } from "./lib/documents/tree/writers/xml.ts";
