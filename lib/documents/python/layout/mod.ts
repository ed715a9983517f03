/**
 * An API reference, laid out as the ordinary document tree.
 *
 * @module
 */

export { renderApiDoctest, renderDoctest } from "./doctest.ts";
export { type ApiDocumentOptions, ApiLayout, layOutApi, type LayoutOptions } from "./layout.ts";
export type { ModulePage, PageName } from "./layout.ts";
export { linkNames, type Locate } from "./links.ts";
export type { EntryKind } from "./kinds.ts";
export type { ProseOptions } from "./prose.ts";
