// The lists that lead from a page to those below it.
import type { ListItemNode, TreeNode } from "../../tree/nodes.ts";
import { bulletList, listItem, textNode } from "../../tree/build.ts";
import type { Archive } from "../archive/archive.ts";
import { linkTo, type Page } from "../page.ts";

/** Links from a page to `pages`, and a table of the records at or below them. */
export function listingOf(pages: readonly Page[], page: Page, archive: Archive): TreeNode[] {
  const itemFor = (one: Page, below: ListItemNode[] = []) =>
    listItem([linkTo(one, page, textNode(one.title))], below);
  const isListed = (one: Page) => !archive.isTabled(one);
  const items = pages.filter(isListed)
    .map((one) => itemFor(one, one.children.filter(isListed).map((child) => itemFor(child))));
  return [...items.length > 0 ? [bulletList(items, "site-pages")] : [], ...archive.indexOn(page)];
}
