/**
 * Zope's StructuredText markup, and the writers for HTML, Markdown, DocBook and plain text, which
 * take the tree of any dialect.
 *
 * @module
 */

export { markupExtensions } from "./zope/extensions.ts";
export { MARKUP_NESTING_LIMIT } from "./zope/paragraphs.ts";
export { parseMarkup } from "./zope/parse.ts";
export {
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
} from "./zope/render.ts";
export { findAll, type MarkupVisitor, walk } from "./zope/walk.ts";
export type * from "./zope/options.ts";
export type * from "./zope/tree.ts";
export type * from "../tree/nodes.ts";
export type { NodeWriters, TreeWriter, WriteOptions as TreeWriteOptions } from "../tree/options.ts";
export type { Visitor } from "../tree/walk.ts";
