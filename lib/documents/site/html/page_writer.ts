// Puts a page together: its document, its lists of links, and the shell round them.
import type { WriteOptions } from "../../tree/options.ts";
import { addressOf, topFrom } from "../addresses.ts";
import { addressOfPage, indexPage, type Page } from "../page.ts";
import { applyTemplate, type TemplateSlots } from "../template.ts";
import { defaultShell, SEARCH_BOX, SEARCH_PAGE } from "../theme/shell.ts";
import { hostedAddress } from "./base_url.ts";
import { writeContent } from "./content.ts";
import { escapeHtml } from "./escape.ts";
import { contents, Navigation } from "./navigation.ts";

/** What all the pages of a site have in common. */
export interface PageOptions extends Pick<WriteOptions, "level" | "rawHtml"> {
  siteTitle: string;
  /** The address of the site's top folder on its host. */
  baseUrl?: string;
  /** The text of a shell to use in place of ours. */
  template?: string;
  /** The language of the text, such as `de` or `pt_BR`. By default, English. */
  language?: string;
  /** The image beside the site's title: a path in the site, or a whole address. */
  logo?: string;
  /** The icon of the browser's tab, given as `logo` is. */
  favicon?: string;
}

/** The addresses of the style sheet and the script, from the site's top folder. */
interface Shared {
  style: string;
  script: string;
}

/** Marks the document on a page, for Pagefind and for the script that marks found words. */
const BODY_MARK = "data-pagefind-body";

export class PageWriter {
  readonly #home: Page;
  readonly #navigation: Navigation;
  readonly #options: PageOptions;
  readonly #shared: Shared;

  constructor(pages: readonly Page[], options: PageOptions, shared: Shared) {
    this.#home = pages[0];
    this.#navigation = new Navigation(pages);
    this.#options = options;
    this.#shared = shared;
  }

  page(page: Page): string {
    const { level, rawHtml, template } = this.#options;
    const content = writeContent(page.tree, { level, rawHtml });
    const isMarked = template?.includes(BODY_MARK) ?? true;
    const canonical = hostedAddress(addressOfPage(page, undefined), this.#options.baseUrl);
    return this.#fill(page, {
      head: canonical && `\n<link rel="canonical" href="${escapeHtml(canonical)}">`,
      search: SEARCH_BOX,
      navigation: this.#navigation.sidebar(page),
      breadcrumbs: this.#navigation.breadcrumbs(page),
      content: isMarked ? content : withBodyMark(content, page),
      contents: contents(page),
      pager: this.#navigation.pager(page),
    });
  }

  /** The page that answers Sphinx's address for a search, `search.html?q=WORDS`. */
  searchPage(path: string): string {
    const page = indexPage(path, "Search");
    return this.#fill(page, {
      head: '\n<meta name="robots" content="noindex">',
      navigation: this.#navigation.sidebar(page),
      content: SEARCH_PAGE,
    });
  }

  /** `slots.head` is what this page adds to the head that all have. */
  #fill(page: Page, slots: Omit<TemplateSlots, "title">): string {
    const { siteTitle, template, language, logo } = this.#options;
    const shell = template ?? defaultShell({
      language,
      home: addressOfPage(this.#home, undefined, page),
      logo: logo && imageAddress(logo, page),
      hasContents: Boolean(slots.contents),
    });
    return applyTemplate(shell, {
      ...slots,
      title: page.title,
      site: siteTitle,
      root: topFrom(page.path),
      head: this.#head(page) + (slots.head ?? ""),
    });
  }

  #head(page: Page): string {
    const { siteTitle, favicon } = this.#options, top = topFrom(page.path);
    const title = page.title === siteTitle ? siteTitle : `${page.title} · ${siteTitle}`;
    // An empty icon keeps browsers from asking the server for one.
    const icon = favicon ? imageAddress(favicon, page) : "data:,";
    return `<title>${escapeHtml(title)}</title>
<link rel="icon" href="${escapeHtml(icon)}">
<link rel="stylesheet" href="${top}${this.#shared.style}">
<script src="${top}${this.#shared.script}" charset="utf-8"></script>`;
  }
}

/** A lone section takes the mark itself, so that a template's style sheet meets no new element. */
function withBodyMark(content: string, { tree: { children } }: Page): string {
  return children.length === 1 && children[0].type === "section"
    ? content.replace(">", ` ${BODY_MARK}>`)
    : `<div ${BODY_MARK}>\n${content}</div>\n`;
}

function imageAddress(image: string, from: Page): string {
  return /^https?:\/\//i.test(image) ? image : addressOf({ path: image }, from.path);
}
