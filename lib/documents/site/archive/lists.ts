// The table that lists entries, page by page, and the data with which a browser filters and sorts it.
import { shortHash } from "../../../text/hash.ts";
import { entryIn } from "../../links/target_index.ts";
import { table, textNode, textNodes } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { addressOf, withoutExtension } from "../addresses.ts";
import { addressOfPage, linkTo, type Page } from "../page.ts";
import type { Entry } from "./entries.ts";
import type { Facet, Group } from "./facets.ts";

/** The most rows on a page. */
export const PAGE_LENGTH = 100;
/** The most fields that get a column, between the title and the date. */
const MAX_FIELD_COLUMNS = 2;

/** What the node `x-record-list` tells the writer of HTML. */
export interface ListView {
  /** The rows of a list that fits one page, as JSON. */
  json?: string;
  /** The address of the script that holds the rows of a longer list. */
  source?: string;
  /** The number of this page, from 1, and how many there are. */
  number: number;
  count: number;
  /** The addresses of the first, previous, next and last pages. Each is empty if it is this one. */
  steps: string[];
}

/** The facets of a site, and each entry's values of them. */
export interface Browsing {
  facets: readonly Facet[];
  groupsOf(entry: Entry): readonly Group[];
}

export class EntryList {
  /** The page that the list starts on, and then those that continue it. */
  readonly pages: Page[];
  /** The path of the file for `script`. */
  readonly scriptPath: string;
  readonly #entries: readonly Entry[];
  readonly #browsing: Browsing;
  #filters: Map<Facet, Group[]> | undefined;
  #data: { json: string; version: string } | undefined;

  /** `entries` are in the order to show. */
  constructor(page: Page, entries: readonly Entry[], browsing: Browsing) {
    this.pages = [page];
    this.scriptPath = `st-doc/lists/${withoutExtension(page.path)}.js`;
    this.#entries = entries;
    this.#browsing = browsing;
  }

  /** All the rows as a plain table, for a site in Markdown. */
  plainTable(): TreeNode {
    return this.#table(this.#entries, this.pages[0], [], true);
  }

  /** The part of the list that is on `pages[at]`. */
  part(at: number): TreeNode {
    const { pages } = this, page = pages[at], last = pages.length - 1;
    const entries = this.#entries.slice(at * PAGE_LENGTH, (at + 1) * PAGE_LENGTH);
    const steps = [0, Math.max(at - 1, 0), Math.min(at + 1, last), last]
      .map((other) => other === at ? "" : addressOfPage(pages[other], undefined, page));
    const view: ListView = { number: at + 1, count: pages.length, steps };
    if (last > 0) {
      view.source = `${addressOf({ path: this.scriptPath }, page.path)}?v=${this.#rows().version}`;
    } else if (entries.length > 1) view.json = this.#rows().json;
    const children = [this.#table(entries, page, this.#columns(), this.#hasDates())];
    return { type: "x-record-list", classes: ["site-archive"], data: { view }, children };
  }

  /** A script rather than JSON, since a page on `file://` may not fetch a file. */
  script(): string {
    return `stDocList(${this.#rows().json});\n`;
  }

  #table(entries: readonly Entry[], page: Page, columns: Facet[], hasDates: boolean): TreeNode {
    const rows = entries.map((entry) => [
      [linkTo(entry.page, page, textNode(entry.page.title))],
      ...columns.map((facet) =>
        textNodes(this.#groups(entry, facet).map(({ text }) => text).join(" · "))
      ),
      ...hasDates ? [textNodes(entry.date?.text ?? "")] : [],
    ]);
    const headings = ["Title", ...columns.map(labelOf), ...hasDates ? ["Date"] : []];
    return table(headings, rows, ["site-listing", "site-records", ...hasDates ? ["dated"] : []]);
  }

  #groups(entry: Entry, facet: Facet): Group[] {
    return this.#browsing.groupsOf(entry).filter((group) => group.facet === facet);
  }

  #hasDates(): boolean {
    return this.#entries.some(({ date }) => date !== undefined);
  }

  /** The facets that tell this list's entries apart, each with those of its values that they have. */
  #usefulFacets(): Map<Facet, Group[]> {
    if (this.#filters !== undefined) return this.#filters;
    const counts = new Map<Group, number>(), used = new Map<Facet, Group[]>();
    for (const entry of this.#entries) {
      for (const group of this.#browsing.groupsOf(entry)) {
        counts.set(group, (counts.get(group) ?? 0) + 1);
      }
    }
    for (const group of counts.keys()) entryIn(used, group.facet, () => []).push(group);
    const differs = (group: Group) => counts.get(group)! < this.#entries.length;
    const facets = this.#browsing.facets.filter((facet) => used.get(facet)?.some(differs));
    const inOrder = (facet: Facet) => used.get(facet)!.sort((one, other) => one.rank - other.rank);
    return this.#filters = new Map(facets.map((facet) => [facet, inOrder(facet)]));
  }

  #columns(): Facet[] {
    return [...this.#usefulFacets().keys()].slice(0, MAX_FIELD_COLUMNS);
  }

  /** `theme/script/archive.ts` reads this. An address counts from the top of the site. */
  #rows(): { json: string; version: string } {
    if (this.#data !== undefined) return this.#data;
    const useful = [...this.#usefulFacets()];
    const numbers = new Map(useful.flatMap(([, groups]) => groups.map((one, at) => [one, at])));
    const byTitle = [...this.#entries].sort((one, other) => one.titleRank - other.titleRank);
    const titleRanks = new Map(byTitle.map((entry, at) => [entry, at]));
    const json = JSON.stringify({
      columns: this.#columns().length,
      hasDates: this.#hasDates(),
      fields: useful.map(([facet, groups]) => ({
        key: facet.key,
        label: labelOf(facet),
        values: groups.map(({ text }) => text),
      })),
      rows: this.#entries.map((entry) => [
        addressOfPage(entry.page, undefined),
        entry.page.title,
        titleRanks.get(entry),
        entry.date?.text ?? "",
        entry.date?.moment?.year ?? null,
        ...useful.map(([facet]) => this.#groups(entry, facet).map((one) => numbers.get(one))),
      ]),
    }).replaceAll("<", "\\u003c");
    return this.#data = { json, version: shortHash(json) };
  }
}

/** `PUBLISHER.Channel_Title` as `Publisher: Channel title`. A first `params` or last `name` adds nothing. */
export function labelOf({ name }: Facet): string {
  return name.replace(/^params\.|(?<=.)\.name$/gi, "").split(".").map((part) => {
    const words = part.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, " ").trim().toLowerCase();
    return words.replace(/^./u, (letter) => letter.toUpperCase()) || part;
  }).join(": ");
}
