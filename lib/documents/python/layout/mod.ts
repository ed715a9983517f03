/**
 * An API reference, laid out as the ordinary document tree.
 *
 * @module
 */

export { renderApiDoctest, renderDoctest } from "./doctest.ts";
export { ApiLayout, type LayoutOptions } from "./layout.ts";
export type { ModulePage, PageName } from "./layout.ts";
export type { EntryKind } from "./members.ts";
export type { ProseOptions } from "./prose.ts";
