// Finds the files that are only pieces of other documents, and so need no page.
import { parseAddress } from "../../links/references.ts";
import { surveyOf } from "../../links/survey.ts";
import { entryIn } from "../../links/target_index.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { absolutePath } from "../given_folders.ts";
import { Documents } from "../links/documents.ts";
import type { Page } from "../page.ts";
import { isIndex } from "./folders.ts";

/**
 * A fragment is a file that another includes whole, and that no toctree or link leads to.
 * `includedBy` gives the files that a page includes whole.
 */
export function findFragments(
  pages: readonly Page[],
  includedBy: (page: Page) => readonly string[],
): Set<Page> {
  /** By the absolute path of the included file. */
  const includers = new Map<string, Page[]>();
  for (const page of pages) {
    for (const file of new Set(includedBy(page))) {
      entryIn(includers, absolutePath(file), () => []).push(page);
    }
  }
  const fragments = new Set<Page>();
  if (includers.size === 0) return fragments;
  const linked = linkedPages(pages);
  for (const page of pages) {
    if (page.origin!.isNamed || isIndex(page) || linked.has(page)) continue;
    const isShown = (one: Page) => one !== page && !fragments.has(one);
    if (includers.get(page.origin!.file)?.some(isShown)) fragments.add(page);
  }
  return fragments;
}

function linkedPages(pages: readonly Page[]): Set<Page | undefined> {
  const documents = new Documents(pages), linked = new Set<Page | undefined>();
  for (const page of pages) {
    const { referrers, toctrees } = surveyOf(page.draft);
    for (const node of [...referrers, ...toctrees.flatMap(({ children }) => children)]) {
      const path = pathNamedBy(node);
      if (path) linked.add(documents.find(path, page));
    }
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
