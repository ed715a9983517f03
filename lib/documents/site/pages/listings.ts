// The lists that lead from a page to those below it.
import type { ListItemNode, TreeNode } from "../../tree/nodes.ts";
import { bulletList, listItem, table, textNode } from "../../tree/build.ts";
import { linkTo, type Page, readingOrder, sortNaturally } from "../page.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** Links from a page to `pages`, and a table of the records at or below them. */
export function listingOf(pages: readonly Page[], page: Page): TreeNode[] {
  const itemFor = (one: Page, below: ListItemNode[] = []) =>
    listItem([linkTo(one, page, textNode(one.title))], below);
  const isListed = (one: Page) => one.kind !== "record";
  const items = pages.filter(isListed)
    .map((one) => itemFor(one, one.children.filter(isListed).map((child) => itemFor(child))));
  const records = pages.flatMap(readingOrder).filter((one) => one.kind === "record");
  return [
    ...items.length > 0 ? [bulletList(items, "site-pages")] : [],
    ...records.length > 0 ? [recordTable(records, page)] : [],
  ];
}

/** The newest come first, and those of one day, or of none, by title. */
function recordTable(records: readonly Page[], page: Page): TreeNode {
  const rows = sortNaturally(records, (record) => record.title)
    .map((record) => ({ record, date: dateOf(record), day: dayNumber(dateOf(record)) }))
    .sort((one, other) => other.day - one.day)
    .map(({ record, date }) => [[linkTo(record, page, textNode(record.title))], [textNode(date)]]);
  return table(["Title", "Date"], rows, ["site-listing", "site-records"]);
}

/** The field called `DATE`, or else the first such as `PUBLISHED` or `UPLOAD_DATE`. */
function dateOf({ fields = [] }: Page): string {
  const field = fields.find(([key]) => /^date$/i.test(key)) ??
    fields.find(([key]) => /(?:^|[ _-])(?:date|published|created|year)(?:$|[ _-])/i.test(key));
  return field?.[1].replace(/^(\d{4}-\d\d-\d\d)T.*/s, "$1") ?? "";
}

/**
 * A date as a number such as 20240131, or 0 if it has no year. Of `1/2/2024` only the year counts,
 * since countries read it differently.
 */
function dayNumber(date: string): number {
  const numbers = /^(\d{4})[-/.]?(\d\d?)(?:[-/.]?(\d\d?))?\b/.exec(date);
  const year = numbers?.[1] ?? /\b\d{4}\b/.exec(date)?.[0];
  if (year === undefined) return 0;
  const month = numbers?.[2] ?? MONTHS.findIndex((name) => date.toLowerCase().includes(name)) + 1;
  const day = numbers ? numbers[3] : month && /\b(\d\d?)(?:st|nd|rd|th)?\b/.exec(date)?.[1];
  return Number(year) * 10_000 + Number(month) * 100 + Number(day ?? 0);
}
