// A site is a tree of pages. Each page holds one document tree, and becomes one file.
import type { PageName } from "../python/layout/mod.ts";
import type { RootNode } from "../tree/nodes.ts";

/** The file that a page was read from. */
export interface Origin {
  /** Its path as the user would type it, for messages. */
  path: string;
  /** Its absolute path, with `/`. Links are followed from here. */
  file: string;
  /** The absolute path of the given folder that holds it, with a final `/`. */
  root: string;
  /** Whether the user named the file itself, rather than a folder. */
  isNamed: boolean;
}

export interface Page {
  /** A `record` is a key-value file, a `part` is split from a document, and an `index` is ours. */
  kind: "document" | "record" | "part" | "module" | "index";
  /** The page's file in the site. */
  path: string;
  title: string;
  /** What the sidebar calls it, where that is not its title. */
  label?: string;
  /** The caption of its group in the sidebar. */
  group?: string;
  tree: RootNode;
  origin?: Origin;
  /** The files that its text includes. */
  included?: readonly string[];
  /** Its metadata, as keys and values. */
  fields?: readonly (readonly [string, string])[];
  /** The Python names that have an anchor on it. */
  names?: readonly PageName[];
  parent?: Page;
  children: Page[];
}

export function adopt(parent: Page, child: Page): void {
  child.parent = parent;
  parent.children.push(child);
}

/** A page and all below it, in reading order. */
export function readingOrder(top: Page): Page[] {
  const pages: Page[] = [];
  const waiting = [top];
  for (let page = waiting.pop(); page !== undefined; page = waiting.pop()) {
    pages.push(page);
    for (let at = page.children.length - 1; at >= 0; at--) waiting.push(page.children[at]);
  }
  return pages;
}

/** Sorts as people do: `Part 2` before `part 10`. It needs no locale, so every system agrees. */
export function sortNaturally<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Item[] {
  const keyOf = (name: string) =>
    name.normalize("NFKD").replace(/\p{Mark}/gu, "").toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return items.map((item) => ({ item, key: keyOf(nameOf(item)) }))
    .sort((one, other) => one.key < other.key ? -1 : Number(one.key > other.key))
    .map(({ item }) => item);
}

/** Whether `other` is `page` or lies below it. */
export function isAbove(page: Page, other: Page | undefined): boolean {
  if (page.children.length === 0) return page === other;
  while (other !== undefined && other !== page) other = other.parent;
  return other === page;
}
