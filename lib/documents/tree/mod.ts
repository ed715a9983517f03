/**
 * The document tree that every dialect is read into, with its writers and walkers. All text in it is
 * plain text, also in a node that is made by hand. This module loads no parser, and runs in browsers.
 *
 * ```ts
 * import { renderHtml } from "@structuredtext/st/tree";
 * import assert from "node:assert/strict";
 *
 * assert.match(renderHtml({ type: "code", lang: "py", value: "x" }), /language-py/);
 * ```
 *
 * @module
 */

export type { Problem, ProblemCode } from "../../text/problem.ts";
export type * from "./nodes.ts";
export type * from "./options.ts";
export {
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
  renderXml,
} from "./render.ts";
export { findAll, plainText, type Replacement, replaceNodes, type Visitor, walk } from "./walk.ts";
