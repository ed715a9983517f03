// What the search box searches: titles, metadata, headings and Python names.
import { firstCodePoints } from "../../../text/wording.ts";
import { addressOf } from "../addresses.ts";
import { type Topic, topicsOf } from "../nodes.ts";
import type { Page } from "../page.ts";

const MAX_SUMMARY_LENGTH = 100;

/** An address within a page, its label, and for a definition its summary, which ranks it higher. */
type SearchPlace = [fragment: string, label: string, summary?: string];

/** A script that holds a row for each page: its address, title, metadata and places. */
export function searchIndex(pages: readonly Page[]): string {
  const rows = pages.map((page) => JSON.stringify(rowFor(page)).replaceAll("<", "\\u003c"));
  return `globalThis.stDocSearch = [\n${rows.join(",\n")}\n];\n`;
}

function rowFor(page: Page): [string, string, string, SearchPlace[]] {
  const { title, names = [], fields = [] } = page;
  const named = new Set(names.map(({ anchor }) => anchor));
  const headings = (topics: Topic[]): SearchPlace[] =>
    topics.flatMap(({ anchor, title, children }) =>
      named.has(anchor) ? [] : [[fragment(anchor), title], ...headings(children)]
    );
  const places = names.filter(({ name }) => name !== title)
    .map(({ name, kind, anchor, summary }): SearchPlace =>
      kind === "alias" ? [fragment(anchor), name] : [fragment(anchor), name, shorten(summary)]
    );
  const metadata = names.find(({ name }) => name === title)?.summary ??
    fields.map(([, value]) => value).filter((value) => value && value !== title).join(" · ");
  return [addressOf(page), title, metadata, [...places, ...headings(topicsOf(page))]];
}

function fragment(anchor: string): string {
  return addressOf({ path: "", anchor });
}

function shorten(summary: string): string {
  const start = firstCodePoints(summary, MAX_SUMMARY_LENGTH);
  return start.length < summary.length ? `${start}…` : summary;
}
