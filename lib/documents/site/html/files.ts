// The files of an HTML site: its pages, what they share, and what a host looks for.
import { shortHash } from "../../../text/hash.ts";
import type { ReadOptions } from "../../sources/options.ts";
import type { InventoryEntry } from "../../links/inventory.ts";
import type { SiteFile } from "../output.ts";
import type { Page } from "../page.ts";
import { searchFiles } from "../search/index_files.ts";
import { SCRIPT } from "../theme/script/mod.ts";
import { STYLE } from "../theme/style/mod.ts";
import { hostingFiles } from "./hosting.ts";
import { loadLibraries } from "./libraries.ts";
import { type PageOptions, PageWriter } from "./page_writer.ts";
import { linkedFiles } from "./template_files.ts";

const STYLE_PATH = "st-doc/style.css";
const SCRIPT_PATH = "st-doc/site.js";

export interface HtmlOptions extends PageOptions, Pick<ReadOptions, "onWarning"> {
  /** The file that `template` was read from. The files that it links to lie beside it. */
  templatePath?: string;
  /** Whether a page `a` is the file `a/index.html`, as the search page then is. */
  directoryUrls?: boolean;
  /** The site's own inventory, whose names search finds. It is asked only by `searchFiles`. */
  inventory(): readonly InventoryEntry[];
  /** Whether no page or copy has a path. A file that the site can do without yields to those. */
  isFree(path: string): boolean;
}

export interface HtmlFiles {
  /** All but the search index, pages first. The content of each is made only when it is asked for. */
  files: SiteFile[];
  /** Builds the search index, which lies below `st-doc/search/`. No other file depends on it. */
  searchFiles(): SiteFile[];
}

/**
 * Lists the files for `pages`, which are in reading order, and loads the libraries that they need.
 * The work on a page is kept for as long as its tree is, so a tree must not change afterwards.
 */
export async function htmlFiles(pages: readonly Page[], options: HtmlOptions): Promise<HtmlFiles> {
  // This comes before any `await`, so that the builder records the files that it looks for.
  const linked = linkedFiles(options.template, options.templatePath);
  const failure = await loadLibraries(pages.map(({ draft }) => draft));
  if (failure !== undefined) {
    const message = `some code or mathematics is shown as typed: ${failure.message.split("\n")[0]}`;
    options.onWarning?.({ source: pages[0].path, message });
  }
  // The version keeps a cache from giving new pages an old style sheet or script.
  const writer = new PageWriter(pages, { ...options, template: linked.template }, {
    style: `${STYLE_PATH}?v=${shortHash(STYLE)}`,
    script: `${SCRIPT_PATH}?v=${shortHash(SCRIPT)}`,
  });
  const searchPath = options.directoryUrls ? "search/index.html" : "search.html";
  const extras: SiteFile[] = [
    { path: searchPath, content: () => writer.searchPage(searchPath) },
    ...hostingFiles(pages, options),
  ];
  const needed: SiteFile[] = [
    ...pages.map((page) => ({ path: page.path, content: () => writer.page(page) })),
    { path: STYLE_PATH, content: () => STYLE },
    { path: SCRIPT_PATH, content: () => SCRIPT },
  ];
  const ours = new Set([...needed, ...extras].map(({ path }) => path));
  const optional = [...extras, ...linked.copies.filter(({ path }) => !ours.has(path))]
    .filter(({ path }) => options.isFree(path))
    .map((file) => ({ ...file, isOptional: true }));
  return {
    files: [...needed, ...optional],
    searchFiles: () =>
      searchFiles(
        pages.filter((page) => !page.isContinuation),
        options.inventory(),
        options.rawHtml ?? false,
      ),
  };
}
