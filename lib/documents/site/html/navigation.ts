// The lists of links round a page. None grows with the site, so a site's size grows linearly.
import { addressOf } from "../addresses.ts";
import { type Topic, topicsOf } from "../nodes.ts";
import type { Page } from "../page.ts";
import { escapeHtml } from "./escape.ts";

/** The most pages that the sidebar shows side by side. Their parent's page lists them all. */
export const MAX_SIBLINGS = 50;
/** The most levels that the sidebar and the breadcrumbs show above a page. */
const MAX_LEVELS = 8;
const CONTENTS_DEPTH = 3;

export class Navigation {
  /** All pages, in reading order. */
  readonly #pages: readonly Page[];
  readonly #placeInSite = new Map<Page, number>();
  readonly #placeInParent = new Map<Page, number>();

  constructor(pages: readonly Page[]) {
    this.#pages = pages;
    pages.forEach((page, index) => {
      this.#placeInSite.set(page, index);
      page.children.forEach((child, index) => this.#placeInParent.set(child, index));
    });
  }

  /** The pages at the top, opened only along the way to this one. */
  sidebar(page: Page): string {
    const trail = [...ancestorsOf(page), page];
    return `<ul>\n<li>${link(this.#pages[0], page)}</li>\n${this.#items(trail, page)}</ul>`;
  }

  pager(page: Page): string {
    const steps = [["prev", "Previous", -1], ["next", "Next", 1]] as const;
    const links = steps.map(([relation, word, step]) => {
      const other: Page | undefined = this.#pages[this.#placeInSite.get(page)! + step];
      if (other === undefined) return "";
      return `<a rel="${relation}" href="${addressOf(other, page.path)}"><small>${word}</small> ${
        breakable(other.title)
      }</a>\n`;
    }).join("");
    return links && `<nav class="pager" aria-label="Previous and next page">\n${links}</nav>`;
  }

  #items([parent, ...trail]: readonly Page[], page: Page): string {
    const all = parent.children;
    const open: Page | undefined = trail[0];
    const centred = (this.#placeInParent.get(open) ?? 0) - MAX_SIBLINGS / 2;
    const start = Math.max(0, Math.min(centred, all.length - MAX_SIBLINGS));
    const shown = all.slice(start, start + MAX_SIBLINGS);
    const more = (count: number) =>
      count > 0
        ? `<li class="more"><a href="${addressOf(parent, page.path)}">${count} more…</a></li>\n`
        : "";
    const items = shown.map((child, index) => {
      const startsGroup = child.group !== shown[index - 1]?.group;
      const caption = startsGroup
        ? `<li class="caption">${escapeHtml(child.group ?? "")}</li>\n`
        : "";
      const anchor = link(child, page);
      if (child.children.length === 0) return `${caption}<li>${anchor}</li>\n`;
      if (child !== open) return `${caption}<li class="closed">${anchor}</li>\n`;
      return `${caption}<li class="open">${anchor}<ul>\n${this.#items(trail, page)}</ul></li>\n`;
    });
    return more(start) + items.join("") + more(all.length - start - shown.length);
  }
}

export function breadcrumbs(page: Page): string {
  const items = ancestorsOf(page)
    .map((above) => `<li>${link(above, page)}</li>`).join("");
  return items && `<nav class="breadcrumbs" aria-label="Breadcrumbs"><ol>${items}</ol></nav>`;
}

/** The list of a page's headings, or nothing if it has none. */
export function contents(page: Page): string {
  return topicList(topicsOf(page), CONTENTS_DEPTH);
}

function topicList(topics: readonly Topic[], depth: number): string {
  if (topics.length === 0 || depth === 0) return "";
  const items = topics.map(({ anchor, title, isCode, children }) => {
    const label = isCode ? `<code>${breakable(title)}</code>` : escapeHtml(title);
    const address = addressOf({ path: "", anchor });
    return `<li><a href="${address}">${label}</a>${topicList(children, depth - 1)}</li>\n`;
  });
  return `<ul>\n${items.join("")}</ul>`;
}

/** Outermost first. */
function ancestorsOf(page: Page): Page[] {
  const pages: Page[] = [];
  for (let above = page.parent; above && pages.length < MAX_LEVELS; above = above.parent) {
    pages.unshift(above);
  }
  return pages;
}

function link(to: Page, from: Page): string {
  const label = to.parent === undefined ? "Home" : to.label ?? to.title;
  const current = to === from ? ' aria-current="page"' : "";
  return `<a href="${addressOf(to, from.path)}"${current}>${breakable(label)}</a>`;
}

/** Lets a long Python name wrap after a dot or underscore, or before a capital. */
function breakable(label: string): string {
  const html = escapeHtml(label);
  return /^\S{21,}$/.test(label)
    ? html.replace(/(?<=[a-z\d][._])(?=[a-zA-Z])|(?<=[a-z]{3})(?=[A-Z])/g, "<wbr>")
    : html;
}
