// Sphinx's `toctree`, which both orders a manual's pages and lists them in its text.
import { quote } from "../../../text/wording.ts";
import type { CrossReferenceNode, ListItemNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { textNode } from "../../tree/build.ts";
import { withoutExtension } from "../addresses.ts";
import { type Documents, fileAt } from "../links/documents.ts";
import type { LinkProblems } from "../links/problems.ts";
import {
  eachNode,
  item,
  lineOf,
  linkTo,
  list,
  replaceNodes,
  rubric,
  type Topic,
  topicsOf,
} from "../nodes.ts";
import { adopt, isAbove, type Page, sortNaturally } from "../page.ts";

const DEFAULT_DEPTH = 2;
const MAX_DEPTH = 6;

/** A page with the title that the toctree gives it, or else what to show as it is. */
type Entry = { page: Page; title: string } | TreeNode;

export class Toctrees {
  readonly #documents: Documents;
  readonly #problems: LinkProblems;
  readonly #entries = new Map<ToctreeNode, Entry[]>();

  constructor(documents: Documents, problems: LinkProblems) {
    this.#documents = documents;
    this.#problems = problems;
  }

  /** Puts each page below the one nearest to `home` that lists it. */
  arrange(home: Page): void {
    const reached = new Set<Page>();
    for (const start of [home, ...this.#documents.pages]) {
      const waiting = [start];
      for (const page of waiting) {
        if (reached.has(page)) continue;
        reached.add(page);
        this.#adoptListed(page, home);
        for (const child of page.children) waiting.push(child);
      }
    }
  }

  #adoptListed(page: Page, home: Page): void {
    eachNode(page.tree, (node) => {
      if (node.type !== "toctree") return;
      const entries = this.#resolve(node, page);
      this.#entries.set(node, entries);
      for (const entry of entries) {
        if ("type" in entry) continue;
        const child = entry.page;
        if (child === home || child.parent !== undefined || isAbove(child, page)) continue;
        adopt(page, Object.assign(child, { label: entry.title, group: node.caption }));
      }
    });
  }

  /** Turns a page's toctrees into lists. Returns the pages in them, and those in hidden ones. */
  expand(page: Page): { shown: Set<Page>; hidden: Set<Page> } {
    const listed = { shown: new Set<Page>(), hidden: new Set<Page>() };
    if (this.#entries.size === 0) return listed;
    replaceNodes(page.tree, (node) => {
      if (node.type !== "toctree") return undefined;
      const entries = this.#entries.get(node) ?? [];
      for (const entry of entries) {
        if (!("type" in entry)) listed[node.hidden ? "hidden" : "shown"].add(entry.page);
      }
      const children = node.hidden || entries.length === 0 ? [] : blocksFor(node, entries, page);
      return { type: "group", ids: node.ids, children };
    });
    return listed;
  }

  #resolve(toctree: ToctreeNode, page: Page): Entry[] {
    const seen = new Set([page]);
    return toctree.children.flatMap((node): Entry[] => {
      if (node.type === "link") return [node];
      // Sphinx makes these pages itself.
      if (["genindex", "modindex", "search"].includes(node.target) && !this.#find(node, page)) {
        return [];
      }
      const isPattern = toctree.glob && /[*?[]/.test(node.target);
      const pages = isPattern
        ? this.#match(node.target, page).filter((one) => !seen.has(one))
        : [this.#find(node, page) ?? []].flat();
      pages.forEach((one) => seen.add(one));
      if (pages.length > 0 || isPattern) {
        return pages.map((one) => ({ page: one, title: node.titled ? lineOf(node) : one.title }));
      }
      const message = `no such document: ${quote(node.target)}`;
      this.#problems.reportPath("dead-link", message, node, page, node.target);
      return [textNode(lineOf(node))];
    });
  }

  #find({ target }: CrossReferenceNode, page: Page): Page | undefined {
    return target === "self" ? page : this.#documents.find(target, page);
  }

  #match(pattern: string, { origin }: Page): Page[] {
    if (origin === undefined) return [];
    // The folders above a pattern may have brackets in their names, which are no part of it.
    const [, folder, rest] = /^((?:[^*?[]*\/)?)(.*)$/s.exec(pattern)!;
    const start = fileAt(folder, origin).replace(/\/?$/, "/");
    const matches = this.#documents.pages.filter(({ origin }) =>
      origin!.file.startsWith(start) &&
      matchesGlob(withoutExtension(origin!.file.slice(start.length)), rest)
    );
    return sortNaturally(matches, (page) => withoutExtension(page.path));
  }
}

/** Follows every way of matching at once, so that no run of stars can take exponential time. */
function matchesGlob(path: string, pattern: string): boolean {
  // Whether the pattern so far can match up to each index of the path.
  let reaches = Array.from({ length: path.length + 1 }, (_, at) => at === 0);
  for (const [part] of pattern.matchAll(/\*+|\[[^\][]+\]|./gs)) {
    const next: boolean[] = [];
    reaches.forEach((isReached, at) => {
      const fitsOne = at > 0 && fits(part, path[at - 1]);
      next.push(
        part[0] === "*" ? isReached || (fitsOne && next[at - 1]) : fitsOne && reaches[at - 1],
      );
    });
    reaches = next;
  }
  return reaches[path.length];
}

function fits(part: string, character: string): boolean {
  if (part.startsWith("**")) return true;
  if (part === "*" || part === "?") return character !== "/";
  if (part.length === 1) return part === character;
  const isNegated = part[1] === "!";
  const ranges = [...part.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gs)];
  return ranges.some(([, low, high = low]) => low <= character && character <= high) !== isNegated;
}

function blocksFor(toctree: ToctreeNode, entries: readonly Entry[], from: Page): TreeNode[] {
  const asked = toctree.maxDepth ?? DEFAULT_DEPTH;
  const depth = asked < 1 ? MAX_DEPTH : Math.min(asked, MAX_DEPTH);
  const items = entries.map((entry) =>
    "type" in entry
      ? item([entry])
      : pageItem(entry.page, entry.title, entry.page === from ? 1 : depth, from)
  );
  const caption = toctree.caption ? [rubric(toctree.caption)] : [];
  return [...caption, list(items, "site-pages")];
}

function pageItem(page: Page, title: string, depth: number, from: Page): ListItemNode {
  const topicItem = ({ anchor, title, children }: Topic, depth: number): ListItemNode =>
    item(
      [linkTo({ path: page.path, anchor }, from, textNode(title))],
      depth > 1 ? children.map((child) => topicItem(child, depth - 1)) : [],
    );
  const below = depth === 1 ? [] : [
    ...topicsOf(page).filter(({ isCode }) => !isCode).map((topic) => topicItem(topic, depth - 1)),
    ...page.children.map((child) => pageItem(child, child.label ?? child.title, depth - 1, from)),
  ];
  return item([linkTo(page, from, textNode(title))], below);
}
