// The lists of links round a page. Each has a bounded length, so a site's size is linear in its pages.
import { addressOf } from "../addresses.ts";
import { type Topic, topicsOf } from "../nodes.ts";
import { addressOfPage, type OutsideLink, type Page } from "../page.ts";
import { directionAttribute } from "./direction.ts";
import { escapeHtml } from "./escape.ts";
import { withLineBreaks } from "./line_breaks.ts";

/** The most pages that the sidebar shows side by side. Their parent's page lists them all. */
export const MAX_SIBLINGS = 50;
/** The most levels that the sidebar and the breadcrumbs show above a page. */
const MAX_LEVELS = 8;
const CONTENTS_DEPTH = 3;

export class Navigation {
  /** All pages, in reading order. */
  readonly #pages: readonly Page[];
  readonly #indexInSite = new Map<Page, number>();
  readonly #indexInParent = new Map<Page, number>();

  constructor(pages: readonly Page[]) {
    this.#pages = pages;
    pages.forEach((page, index) => {
      this.#indexInSite.set(page, index);
      page.children.forEach((child, index) => this.#indexInParent.set(child, index));
    });
  }

  /** The site's top pages. Only the branch that leads to `page` is expanded. */
  sidebar(page: Page): string {
    // A page outside the tree, such as the search page, shows the top level.
    const trail = this.#indexInSite.has(page) ? [...ancestorsOf(page), page] : [this.#pages[0]];
    return `<ul>\n<li>${this.#link(this.#pages[0], page)}</li>\n${this.#items(trail, page)}</ul>`;
  }

  breadcrumbs(page: Page): string {
    const items = ancestorsOf(page).map((above) => `<li>${this.#link(above, page)}</li>`).join("");
    return items && `<nav class="breadcrumbs" aria-label="Breadcrumbs"><ol>${items}</ol></nav>`;
  }

  /** The links to the previous and next pages. */
  pager(page: Page): string {
    const steps = [["prev", "Previous", -1], ["next", "Next", 1]] as const;
    const links = steps.map(([relation, word, step]) => {
      const other: Page | undefined = this.#pages[this.#indexInSite.get(page)! + step];
      if (other === undefined || other.isOrphan || page.isOrphan) return "";
      const direction = directionAttribute(other.title), text = breakable(other.title);
      const title = direction ? `<span${direction}>${text}</span>` : text;
      return `<a rel="${relation}" href="${
        this.#address(other, page)
      }"><small>${word}</small> ${title}</a>\n`;
    }).join("");
    return links && `<nav class="pager" aria-label="Previous and next page">\n${links}</nav>`;
  }

  /** The items for the children of the trail's first page, centred on the trail's next page. */
  #items([parent, ...trail]: readonly Page[], page: Page): string {
    const all = parent.children;
    const open: Page | undefined = trail[0];
    const centred = (this.#indexInParent.get(open) ?? 0) - MAX_SIBLINGS / 2;
    const start = Math.max(0, Math.min(centred, all.length - MAX_SIBLINGS));
    const shown = all.slice(start, start + MAX_SIBLINGS);
    const more = (count: number) =>
      count > 0
        ? `<li class="more"><a href="${this.#address(parent, page)}">${count} more…</a></li>\n`
        : "";
    const items = withOutsideLinks(parent, shown, start).map((child, index, entries) => {
      const startsGroup = child.group !== entries[index - 1]?.group;
      const caption = startsGroup
        ? `<li class="caption">${escapeHtml(child.group ?? "")}</li>\n`
        : "";
      if ("url" in child) {
        return `${caption}<li><a href="${escapeHtml(child.url)}">${
          escapeHtml(child.title)
        }</a></li>\n`;
      }
      const anchor = this.#link(child, page);
      if (child.children.length === 0 && !child.outsideLinks) {
        return `${caption}<li>${anchor}</li>\n`;
      }
      if (child !== open) return `${caption}<li class="closed">${anchor}</li>\n`;
      return `${caption}<li class="open">${anchor}<ul>\n${this.#items(trail, page)}</ul></li>\n`;
    });
    return more(start) + items.join("") + more(all.length - start - shown.length);
  }

  #link(to: Page, from: Page): string {
    const label = to.parent === undefined ? "Home" : to.label ?? to.title;
    const current = to === from ? ' aria-current="page"' : "";
    return `<a href="${this.#address(to, from)}"${current}${directionAttribute(label)}>${
      breakable(label)
    }</a>`;
  }

  #address(to: Page, from: Page): string {
    return addressOfPage(to, undefined, from);
  }
}

/** Some of a page's children, from the one at `start`, with its links to other sites in their places. */
function withOutsideLinks(
  { outsideLinks }: Page,
  children: Page[],
  start: number,
): (Page | OutsideLink)[] {
  if (outsideLinks === undefined) return children;
  const linksAt = (at: number) => outsideLinks.filter(({ index }) => index === start + at);
  return [...children.flatMap((child, at) => [...linksAt(at), child]), ...linksAt(children.length)];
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
    return `<li><a href="${address}"${directionAttribute(title)}>${label}</a>${
      topicList(children, depth - 1)
    }</li>\n`;
  });
  return `<ul>\n${items.join("")}</ul>`;
}

/** The pages above one, from the outermost to its parent. */
function ancestorsOf(page: Page): Page[] {
  const pages: Page[] = [];
  for (let above = page.parent; above && pages.length < MAX_LEVELS; above = above.parent) {
    pages.unshift(above);
  }
  return pages;
}

/** A title as HTML. A long name in it can wrap between its parts. */
function breakable(label: string): string {
  return withLineBreaks(escapeHtml(label), label, "title");
}
