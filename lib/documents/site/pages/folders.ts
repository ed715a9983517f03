// Places the documents that no toctree lists: each goes below the index of its folder.
import { folderOf, nameOf, withoutExtension } from "../addresses.ts";
import { adopt, indexPage, isAbove, type Page, sortNaturally } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";

/** Gives every document but `home` a parent, and makes the indexes that folders lack. */
export function arrangeByFolder(home: Page, documents: readonly Page[], paths: SitePaths): void {
  const indexes = new Map(documents.filter(isIndex).map((page) => [folderOf(page.path), page]));
  indexes.set("", home);

  function indexOf(folder: string): Page {
    if (!indexes.has(folder)) {
      const index = indexPage(paths.claimUnique(`${folder}index`), nameOf(folder.slice(0, -1)));
      indexes.set(folder, index);
      place(index, folderAbove(folder));
    }
    return indexes.get(folder)!;
  }

  function place(page: Page, folder: string): void {
    const index = indexOf(folder);
    // If the index is this page, or lies below it, the page goes one folder up to avoid a circle.
    if (isAbove(page, index)) place(page, folderAbove(folder));
    else adopt(index, page);
  }

  const unplaced = documents.filter((page) => page !== home && page.parent === undefined);
  const sorted = sortNaturally(unplaced, sortName).sort((a, b) => weightOf(a) - weightOf(b));
  for (const page of sorted) place(page, folderOf(page.path));
}

export function isIndex({ path }: Page): boolean {
  return withoutExtension(nameOf(path)) === "index";
}

function folderAbove(folder: string): string {
  return folderOf(folder.slice(0, -1));
}

/** The `weight` of a page's front matter, by which Hugo orders pages. Those with none come last. */
function weightOf({ draft }: Page): number {
  return Number(draft.metadata?.weight) || Number.MAX_SAFE_INTEGER;
}

/** Documents are sorted by file name. Records are sorted by title, since their names are mostly ids. */
function sortName(page: Page): string {
  return page.kind === "record"
    ? `${folderOf(page.path)}${page.title}`
    : withoutExtension(page.path);
}
