/**
 * What the main module exports for markup. This folder keeps released behaviour working: its writers
 * and walkers take text, `parseMarkup`'s own tree or the neutral tree, and tell which they were given.
 * New code uses `tree/`, which knows only the neutral tree.
 *
 * @module
 */

export { markupExtensions } from "../zope/extensions.ts";
export { MARKUP_NESTING_LIMIT } from "../zope/paragraphs.ts";
export { parseMarkup } from "../zope/parse.ts";
export { renderDocBook, renderHtml, renderMarkdown, renderOutline, renderText } from "./render.ts";
export { findAll, type MarkupVisitor, walk } from "./walk.ts";
export type * from "../zope/options.ts";
export type * from "../zope/tree.ts";
export type * from "../../tree/nodes.ts";
export type {
  NodeWriters,
  TreeWriter,
  WriteOptions as TreeWriteOptions,
} from "../../tree/options.ts";
export type { Visitor } from "../../tree/walk.ts";
