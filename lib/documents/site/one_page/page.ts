// Makes one tree of all the sources: the documents in order, then the API of any Python.
import { layOutApi } from "../../python/layout/mod.ts";
import type { RootNode } from "../../tree/nodes.ts";
import { UniqueNames } from "../../tree/slugs.ts";
import { findAll } from "../../tree/walk.ts";
import { type FindElsewhere, linkParts, type Part } from "./links.ts";
import type { ReadOptions } from "../../sources/options.ts";
import { readDocument, titleOf } from "../../sources/read_document.ts";
import { readPython } from "../../sources/read_python.ts";
import { type Source, unlessItFails } from "../../sources/sources.ts";

export interface PageOptions extends ReadOptions {
  title?: string;
  findElsewhere?: FindElsewhere;
}

export interface Page {
  tree: RootNode;
  title: string | undefined;
}

/** Undefined if no source could be read. */
export function readPage(sources: readonly Source[], options: PageOptions): Page | undefined {
  const { findElsewhere } = options;
  const parts = sources.filter(({ dialect }) => dialect !== "python").flatMap((source): Part[] =>
    unlessItFails(
      source.path,
      options,
      () => [{ source, tree: readDocument(source, options).tree }],
    ) ?? []
  );
  const api = readPython(sources, options);
  const trees = parts.map(({ tree }) => tree);
  if (api.modules.length > 0) {
    trees.push(layOutApi(api, { ...options, locate: (name) => findElsewhere?.(name, "py")?.url }));
  }
  if (trees.length > 1) {
    // The API goes first, so that its ids stay the names that they stand for.
    const ids = new UniqueNames();
    for (const tree of trees.slice(parts.length)) renameIds(tree, ids);
    for (const part of parts) part.newIds = renameIds(part.tree, ids);
  }
  linkParts(parts, api, findElsewhere);
  if (trees.length === 0) return undefined;
  const dialect = [...new Set(trees.map((tree) => tree.dialect))].join(", ");
  const tree: RootNode = trees.length === 1
    ? trees[0]
    : { type: "root", dialect, children: trees.flatMap(({ children }) => children) };
  return { tree, title: titleOf(tree) };
}

/** An id that is taken gets a number, and the tree's links to it follow. Returns the new ids. */
function renameIds(tree: RootNode, taken: UniqueNames): Map<string, string> {
  const nodes = [...findAll(tree, () => true)];
  const newIds = new Map<string, string>();
  for (const { ids = [] } of nodes) for (const id of ids) newIds.set(id, taken.claim(id));
  const renamed = (id: string): string => newIds.get(id) ?? id;
  for (const node of nodes) {
    if (node.ids) node.ids = node.ids.map(renamed);
    if ("backlinks" in node) node.backlinks &&= node.backlinks.map(renamed);
    if (!("targetId" in node) || node.targetId === undefined) continue;
    node.targetId = renamed(node.targetId);
    if (node.type === "link") node.url = "#" + node.targetId;
  }
  return newIds;
}
