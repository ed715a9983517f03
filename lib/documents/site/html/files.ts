// The files of an HTML site: its pages, and the style sheet, script and search index they share.
import type { WriteOptions } from "../../tree/options.ts";
import { topFrom } from "../addresses.ts";
import type { SiteFile } from "../output.ts";
import type { Page } from "../page.ts";
import { applyTemplate } from "../template.ts";
import { SCRIPT } from "../theme/script.ts";
import { defaultShell, SEARCH_BOX } from "../theme/shell.ts";
import { STYLE } from "../theme/style.ts";
import { writeContent } from "./content.ts";
import { escapeHtml } from "./escape.ts";
import { breadcrumbs, contents, Navigation } from "./navigation.ts";
import { searchIndex } from "./search_index.ts";

const STYLE_PATH = "st-doc/style.css";
const SCRIPT_PATH = "st-doc/site.js";
/** The script looks for it beside itself. */
const SEARCH_PATH = "st-doc/search.js";

export interface HtmlOptions extends WriteOptions {
  siteTitle: string;
  template?: string;
}

export function sharedFiles(pages: readonly Page[]): SiteFile[] {
  return [
    { path: STYLE_PATH, content: () => STYLE },
    { path: SCRIPT_PATH, content: () => SCRIPT },
    { path: SEARCH_PATH, content: () => searchIndex(pages) },
  ];
}

export function htmlPages(pages: readonly Page[], options: HtmlOptions): SiteFile[] {
  const navigation = new Navigation(pages);
  return pages.map((page) => ({
    path: page.path,
    content: () => writePage(page, navigation, options),
  }));
}

function writePage(page: Page, navigation: Navigation, options: HtmlOptions): string {
  const { siteTitle, template, ...writeOptions } = options;
  const topics = contents(page);
  return applyTemplate(template ?? defaultShell(topics !== ""), {
    title: page.title,
    site: siteTitle,
    root: topFrom(page.path),
    head: head(page, siteTitle),
    search: SEARCH_BOX,
    navigation: navigation.sidebar(page),
    breadcrumbs: breadcrumbs(page),
    content: writeContent(page.tree, writeOptions),
    contents: topics,
    pager: navigation.pager(page),
  });
}

/** The empty icon keeps browsers from asking the server for one. */
function head({ title, path }: Page, siteTitle: string): string {
  return `<title>${escapeHtml(title === siteTitle ? title : `${title} · ${siteTitle}`)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${topFrom(path)}${STYLE_PATH}">
<script src="${topFrom(path)}${SCRIPT_PATH}"></script>`;
}
