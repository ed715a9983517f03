// A site is a tree of pages. Each page holds one document tree, and becomes one file.
import { compareText } from "../../text/order.ts";
import type { PageName } from "../python/layout/mod.ts";
import { link, section } from "../tree/build.ts";
import type { LinkNode, RootNode, TreeNode } from "../tree/nodes.ts";
import { addressOf, folderAddressOf, withoutExtension } from "./addresses.ts";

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

export interface OutsideLink {
  url: string;
  title: string;
  /** The caption of its toctree. */
  group: string | undefined;
  /** How many of the page's children come before it. */
  index: number;
}

export interface Page {
  /** A `record` is a key-value file, a `part` is split from a document, and an `index` is ours. */
  kind: "document" | "record" | "part" | "module" | "index";
  /** The page's file in the site. */
  path: string;
  /** What references and inventories call it: its place in the site, without an extension. */
  name: string;
  /** Whether links name its folder and leave out `index.html`. */
  isNamedByFolder?: boolean;
  title: string;
  /** What the sidebar calls it, where that is not its title. */
  label?: string;
  /** The caption of its group in the sidebar. */
  group?: string;
  /** Its tree as it was read. Builds share this, so it is never changed. */
  draft: RootNode;
  /** Its finished tree, with links, numbers and lists. A planned page makes it on first use. */
  readonly tree: RootNode;
  origin?: Origin;
  /** Its metadata, as keys and values. */
  fields?: readonly (readonly [string, string])[];
  /** The Python names that have an anchor on it. */
  names?: readonly PageName[];
  /** Whether it is outside the reading order, so that it has no previous or next page. */
  isOrphan?: boolean;
  /** Whether it only continues the list on its parent, so that search leaves it out. */
  isContinuation?: boolean;
  /** The links to other sites in its toctrees, which the sidebar shows among its children. */
  outsideLinks?: OutsideLink[];
  parent?: Page;
  children: Page[];
}

/** What a new page needs. Its `name` is by default that of its file. */
export type PageFields = Omit<Page, "name" | "tree" | "children"> & { name?: string };

/** How each planned page is finished. The function is replaced by its result on first use. */
const finishes = new WeakMap<Page, RootNode | (() => RootNode)>();

export function newPage(fields: PageFields): Page {
  const page = { name: withoutExtension(fields.path), ...fields, children: [] };
  return Object.defineProperty(page, "tree", { get: finishedTree }) as PageFields as Page;
}

function finishedTree(this: Page): RootNode {
  let tree = finishes.get(this) ?? this.draft;
  if (typeof tree === "function") finishes.set(this, tree = tree());
  return tree;
}

/** Puts off the making of a page's `tree`, since a preview shows only a few of the pages. */
export function finishLater(page: Page, finish: () => RootNode): void {
  finishes.set(page, finish);
}

/** Whether `finishLater` has been called for a page. */
export function isFinished(page: Page): boolean {
  return finishes.has(page);
}

/** A page of our own, which so far has only its title. */
export function indexPage(path: string, title: string): Page {
  const draft: RootNode = { type: "root", dialect: "site", children: [section(title, 1, [])] };
  return newPage({ kind: "index", path, title, draft });
}

/** The address of a page, or of an anchor on it, as seen from another page or from the top. */
export function addressOfPage(page: Page, anchor: string | undefined, from?: Page): string {
  const spell = page.isNamedByFolder ? folderAddressOf : addressOf;
  return spell({ path: page.path, anchor }, from?.path);
}

export function linkTo(page: Page, from: Page, label: TreeNode, anchor?: string): LinkNode {
  return link(addressOfPage(page, anchor, from), [label]);
}

/** The page that a part was split from, or else the page itself. */
export function documentOf(page: Page): Page {
  return page.kind === "part" ? documentOf(page.parent!) : page;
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
    .sort((one, other) => compareText(one.key, other.key))
    .map(({ item }) => item);
}

/** Whether `other` is `page` or lies below it. */
export function isAbove(page: Page, other: Page | undefined): boolean {
  if (page.children.length === 0) return page === other;
  while (other !== undefined && other !== page) other = other.parent;
  return other === page;
}
