// Finds the pages that each of Sphinx's toctrees lists, and orders the site's pages by them.
import { compareText } from "../../../text/order.ts";
import { quote } from "../../../text/wording.ts";
import { parseAddress } from "../../links/references.ts";
import { lineOf, shortened, surveyOf } from "../../links/survey.ts";
import { textNode } from "../../tree/build.ts";
import type { CrossReferenceNode, LinkNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { type Documents, fileAt } from "../links/documents.ts";
import type { LinkProblems } from "../links/problems.ts";
import { adopt, isAbove, linkTo, type Page, sortNaturally } from "../page.ts";
import { withoutExtension } from "../addresses.ts";
import { matcherFor } from "../../sources/project/patterns.ts";

/** The pages that Sphinx makes itself, which a toctree may list, with their titles. */
export const GENERATED = new Map([["genindex", "Index"], ["modindex", "Module Index"], [
  "search",
  "Search Page",
]]);
/** A page's sections are shown where it is placed, and in this many other toctrees. */
const MAX_OPEN_LISTINGS = 8;
/** The sidebar repeats these on every page. */
const MAX_OUTSIDE_LINKS = 50;
/** Each pattern is tried on each document, so the number of tries in a site is bounded. */
const MAX_PATTERN_TRIES = 1_000_000;

/** A page as one toctree lists it. */
export interface Listing {
  page: Page;
  /** The title that the toctree gives it, if it gives one. */
  title: string | undefined;
  /** Whether this is the listing that places the page in the site. */
  places: boolean;
  /** Whether what the page holds is shown below it. */
  opens: boolean;
}

/** A page, or else what to show as it is, such as a link to another site. */
export type ToctreeEntry = Listing | TreeNode;

export class Toctrees {
  readonly #documents: Documents;
  readonly #problems: LinkProblems;
  readonly #generated: (name: string) => Page | undefined;
  readonly #isSphinx: boolean;
  readonly #entries = new Map<ToctreeNode, ToctreeEntry[]>();
  readonly #timesListed = new Map<Page, number>();
  #triesLeft = MAX_PATTERN_TRIES;

  /** `generated` is given in a Sphinx project, and finds a page such as `genindex`. */
  constructor(
    documents: Documents,
    problems: LinkProblems,
    generated?: (name: string) => Page | undefined,
  ) {
    this.#documents = documents;
    this.#problems = problems;
    this.#generated = generated ?? (() => undefined);
    this.#isSphinx = generated !== undefined;
  }

  entriesOf(toctree: ToctreeNode): readonly ToctreeEntry[] {
    return this.#entries.get(toctree) ?? [];
  }

  /** The pages in a page's toctrees, or only in those that pass a test. */
  listedBy(page: Page, test: (toctree: ToctreeNode) => boolean = () => true): Set<Page> {
    const entries = surveyOf(page.draft).toctrees.filter(test).flatMap((one) =>
      this.entriesOf(one)
    );
    return new Set(entries.filter(isListing).map((entry) => entry.page));
  }

  isListed(page: Page): boolean {
    return this.#timesListed.has(page);
  }

  /**
   * Puts each listed page below one that lists it. In a Sphinx project that is the first on the way
   * through the manual, and elsewhere the one nearest to `home`.
   */
  arrange(home: Page): void {
    const reached = new Set<Page>();
    for (const start of [home, ...this.#documents.pages]) {
      if (this.#isSphinx) this.#arrangeDepthFirst(start, home, reached);
      else this.#arrangeByLevel(start, home, reached);
    }
  }

  #arrangeByLevel(start: Page, home: Page, reached: Set<Page>): void {
    const waiting = [start];
    for (const page of waiting) {
      if (reached.has(page)) continue;
      reached.add(page);
      Array.from(this.#adoptListed(page, home));
      for (const child of page.children) waiting.push(child);
    }
  }

  #arrangeDepthFirst(start: Page, home: Page, reached: Set<Page>): void {
    const open: Iterator<Page>[] = [[start].values()];
    while (open.length > 0) {
      const { value: page, done } = open.at(-1)!.next();
      if (done) open.pop();
      else if (!reached.has(page)) {
        reached.add(page);
        open.push(this.#adoptListed(page, home));
      }
    }
  }

  /** Resolves a page's toctrees, and yields each page as it becomes this one's child. */
  *#adoptListed(page: Page, home: Page): Generator<Page> {
    const parts = [...page.children];
    for (const toctree of surveyOf(page.draft).toctrees) {
      const entries = this.#resolve(toctree, page);
      this.#entries.set(toctree, entries);
      for (const entry of entries) {
        if (!isListing(entry)) {
          if (entry.type === "link" && !parseAddress(entry.url)) {
            addOutsideLink(page, entry, toctree);
          }
          continue;
        }
        const child = entry.page, times = this.#timesListed.get(child) ?? 0;
        if (child === page) continue;
        this.#timesListed.set(child, times + 1);
        entry.places = child !== home && child.parent === undefined && !isAbove(child, page);
        entry.opens = entry.places || times < MAX_OPEN_LISTINGS;
        if (!entry.places) continue;
        adopt(page, Object.assign(child, { label: entry.title, group: toctree.caption }));
        yield child;
      }
    }
    yield* parts;
  }

  #resolve(toctree: ToctreeNode, page: Page): ToctreeEntry[] {
    const listing = (page: Page, title?: string) => ({ page, title, places: false, opens: false });
    const seen = new Set([page]);
    // A pattern leaves out the pages that stand before it as typed, which is before any reversal.
    const typed = toctree.reversed ? toctree.children.toReversed() : toctree.children;
    const entries = typed.flatMap((node): ToctreeEntry[] => {
      if (node.type === "link") return [node];
      const { target } = node;
      if (toctree.glob && !node.titled && /[*?[]/.test(target)) {
        const pages = this.#match(node, page).filter((one) => !seen.has(one));
        for (const one of pages) seen.add(one);
        return pages.map((one) => listing(one));
      }
      const found = target === "self" ? page : this.#documents.findDocument(target, page);
      if (found !== undefined) {
        seen.add(found);
        return [listing(found, node.titled ? lineOf(node) : undefined)];
      }
      if (GENERATED.has(target)) {
        // These have no place in the order of the documents.
        const index = this.#generated(target),
          title = node.titled ? lineOf(node) : GENERATED.get(target)!;
        return index ? [linkTo(index, page, textNode(title))] : [];
      }
      this.#problems.reportPath("dead-link", `no such document: ${quote(target)}`, node, page, {
        name: target,
        sphinxType: "toc.not_readable",
      });
      return this.#isSphinx ? [] : [textNode(lineOf(node))];
    });
    return toctree.reversed ? entries.reverse() : entries;
  }

  #match(entry: CrossReferenceNode, page: Page): Page[] {
    const { pages } = this.#documents;
    if (page.origin === undefined) return [];
    if ((this.#triesLeft -= pages.length) < 0) {
      const message =
        "this pattern is left out: the site's patterns pass the limit of a million tries";
      this.#problems.report("limit", message, entry, page);
      return [];
    }
    // The folders above a pattern may have brackets in their names, which are no part of it.
    const [, folder, rest] = /^((?:[^*?[]*\/)?)(.*)$/s.exec(entry.target)!;
    const start = fileAt(folder, page.origin).replace(/\/?$/, "/");
    const fits = matcherFor([rest]);
    const matches = pages.filter(({ origin }) =>
      origin!.file.startsWith(start) &&
      fits(withoutExtension(origin!.file.slice(start.length)))
    );
    if (!this.#isSphinx) return sortNaturally(matches, ({ name }) => name);
    if (matches.length === 0) {
      this.#problems.report(
        "dead-link",
        `no document matches ${quote(entry.target)}`,
        entry,
        page,
        { sphinxType: "toc.empty_glob" },
      );
    }
    return matches.sort((one, other) => compareText(one.name, other.name));
  }
}

function addOutsideLink(page: Page, link: LinkNode, { caption }: ToctreeNode): void {
  const links = page.outsideLinks ??= [], title = shortened(lineOf(link));
  if (links.length === MAX_OUTSIDE_LINKS) return;
  links.push({ url: link.url, title, group: caption, index: page.children.length });
}

export function isListing(entry: ToctreeEntry): entry is Listing {
  return !("type" in entry);
}
