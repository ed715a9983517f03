// Finds the files that are only pieces of other documents, and so need no page.
import { parseAddress } from "../../links/references.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { absolutePath } from "../given_folders.ts";
import { Documents } from "../links/documents.ts";
import { eachNode } from "../nodes.ts";
import type { Page } from "../page.ts";
import { isIndex } from "./folders.ts";

/** A page that includes a file, and the file's lines on which its nodes start. */
interface Inclusion {
  by: Page;
  lines: ReadonlySet<number>;
}

/** A fragment is a file that another includes whole, and that no toctree or link leads to. */
export function findFragments(pages: readonly Page[]): Set<Page> {
  const fragments = new Set<Page>();
  const inclusions = inclusionsIn(pages);
  if (inclusions.size === 0) return fragments;
  const linked = linkedPages(pages);
  for (const page of pages) {
    if (page.origin!.isNamed || isIndex(page) || linked.has(page)) continue;
    const holders = inclusions.get(page.origin!.file)?.filter(({ by }) => !fragments.has(by));
    if (holders === undefined) continue;
    const own = [...linesByFile(page).get(undefined) ?? []];
    if (holders.some(({ lines }) => own.every((line) => lines.has(line)))) fragments.add(page);
  }
  return fragments;
}

/** By the absolute path of the included file. */
function inclusionsIn(pages: readonly Page[]): Map<string, Inclusion[]> {
  const inclusions = new Map<string, Inclusion[]>();
  for (const page of pages) {
    if (!page.included?.length) continue;
    const linesOf = linesByFile(page);
    for (const source of new Set(page.included)) {
      const file = absolutePath(source);
      if (!inclusions.has(file)) inclusions.set(file, []);
      inclusions.get(file)!.push({ by: page, lines: linesOf.get(source) ?? new Set() });
    }
  }
  return inclusions;
}

/** The lines on which a page's nodes start, for each included file, and under `undefined` its own. */
function linesByFile({ tree }: Page): Map<string | undefined, Set<number>> {
  const lines = new Map<string | undefined, Set<number>>();
  eachNode(tree, ({ type, position }) => {
    if (position === undefined || type === "root") return;
    if (!lines.has(position.source)) lines.set(position.source, new Set());
    lines.get(position.source)!.add(position.start.line);
  });
  return lines;
}

function linkedPages(pages: readonly Page[]): Set<Page | undefined> {
  const documents = new Documents(pages), linked = new Set<Page | undefined>();
  for (const page of pages) {
    eachNode(page.tree, (node) => {
      const path = pathNamedBy(node);
      if (path) linked.add(documents.find(path, page));
    });
  }
  return linked;
}

/** A toctree's entries are `doc` references too. */
function pathNamedBy(node: TreeNode): string | undefined {
  if (node.type === "link") return parseAddress(node.url)?.path;
  return node.type === "crossReference" && ["doc", "any"].includes(node.role)
    ? node.target
    : undefined;
}
