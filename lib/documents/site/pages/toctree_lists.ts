// Turns a toctree into the nested list of links that a page shows in its place.
import { shortened } from "../../links/survey.ts";
import type { ProjectSettings } from "../../sources/project/settings.ts";
import { bulletList, codeNode, listItem, rubric, textNode } from "../../tree/build.ts";
import type { ListItemNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { linkTo, type Page } from "../page.ts";
import type { Numbers } from "./numbers.ts";
import { type OutlineEntry, type OutlineHeading, outlineOf } from "./outline.ts";
import { isListing, type Listing, type Toctrees } from "./toctrees.ts";

/** The depth of a toctree that sets none. */
const MAX_DEPTH = 8;

/** What the lists are made from. `settings` is there in a Sphinx project. */
export interface ToctreeContext {
  toctrees: Toctrees;
  numbers: Numbers;
  settings: ProjectSettings | undefined;
}

/** The blocks that stand for a toctree on the page `from`. */
export function toctreeBlocks(
  toctree: ToctreeNode,
  from: Page,
  context: ToctreeContext,
): TreeNode[] {
  const items = toctree.hidden ? [] : new ToctreeList(toctree, from, context).items();
  if (items.length === 0) return [];
  return [...toctree.caption ? [rubric(toctree.caption)] : [], bulletList(items, "site-pages")];
}

/** In each method, `depth` is how many levels may still be listed. */
class ToctreeList {
  readonly #top: ToctreeNode;
  readonly #from: Page;
  readonly #context: ToctreeContext;

  constructor(top: ToctreeNode, from: Page, context: ToctreeContext) {
    this.#top = top;
    this.#from = from;
    this.#context = context;
  }

  items(): ListItemNode[] {
    const asked = this.#top.maxDepth ?? 0;
    return this.#toctree(this.#top, asked < 1 ? MAX_DEPTH : Math.min(asked, MAX_DEPTH));
  }

  #toctree(toctree: ToctreeNode, depth: number): ListItemNode[] {
    return this.#context.toctrees.entriesOf(toctree).flatMap((entry) => {
      if (!isListing(entry)) return listItem([entry]);
      // Below the top, a page opens only where it is placed, so that no circle can form.
      const opens = entry.page !== this.#from &&
        (toctree === this.#top ? entry.opens : entry.places);
      return this.#page(entry, opens ? depth : 0);
    });
  }

  /** A page's title is its first section. In a project, its other top sections stand beside that. */
  #page({ page, title }: Pick<Listing, "page" | "title">, depth: number): ListItemNode[] {
    const { toctrees, settings } = this.#context;
    const outline = outlineOf(page.draft);
    const first = outline.find((one): one is OutlineHeading => one.kind === "section");
    const own = first && (settings || first.title === page.title) ? first : undefined;
    const item = (below: ListItemNode[]) =>
      listItem(
        [this.#link(page, textNode(this.#numbered(own, title ?? shortened(page.title))))],
        below,
      );
    if (depth === 0) return [item([])];
    const others = outline.filter((one) => one !== own);
    const inner = this.#entries(page, own?.children ?? [], depth - 1);
    if (settings && own) return [item(inner), ...this.#entries(page, others, depth, true)];
    const listed = toctrees.listedBy(page);
    const unlisted = depth === 1 ? [] : page.children.filter((child) => !listed.has(child))
      .flatMap((child) => this.#page({ page: child, title: child.label }, depth - 1));
    return [item([...inner, ...this.#entries(page, others, depth - 1), ...unlisted])];
  }

  /** `titlesOnly` leaves out all but the top sections of a page, and keeps the toctrees in them. */
  #entries(
    page: Page,
    entries: readonly OutlineEntry[],
    depth: number,
    isTop = false,
  ): ListItemNode[] {
    if (depth === 0) return [];
    const { settings } = this.#context;
    // A document's `tocdepth` counts its title as the first level.
    const levels = Number(page.draft.metadata?.tocdepth) || Infinity;
    const list = (entries: readonly OutlineEntry[], depth: number, level: number): ListItemNode[] =>
      depth === 0 || level > levels ? [] : entries.flatMap((entry) => {
        if (entry.kind === "toctree") {
          // Outside a project, the lists are a reader's only way to a hidden page in Markdown.
          const isShown = !entry.node.hidden || this.#top.includeHidden || !settings;
          return isShown ? this.#toctree(entry.node, depth) : [];
        }
        if (!("children" in entry)) return [];
        const isShown = entry.node.ids?.length && (level === 1 || !this.#top.titlesOnly) &&
          (entry.kind === "section" ||
            (settings?.toc_object_entries && isListedObject(entry.node)));
        if (!isShown) return list(entry.children, depth, level);
        const label = entry.kind === "section"
          ? textNode(this.#numbered(entry, entry.title))
          : codeNode(objectTitle(entry.node, settings!));
        const link = this.#link(page, label, entry.node.ids![0]);
        return listItem([link], list(entry.children, depth - 1, level + 1));
      });
    return list(entries, depth, isTop ? 1 : 2);
  }

  #numbered(heading: OutlineHeading | undefined, title: string): string {
    return (heading ? this.#context.numbers.prefixOf(heading.node) : "") + title;
  }

  #link(page: Page, label: TreeNode, anchor?: string): TreeNode {
    return linkTo(page, this.#from, label, anchor);
  }
}

/** Sphinx leaves out options, environment variables, a project's own types and C. */
function isListedObject({ declarations = [], classes }: TreeNode): boolean {
  return !classes?.includes("no-contents-entry") &&
    declarations.some(({ type }) => !/^(?:std|c):/.test(type) || type === "std:confval");
}

/** Such as `Boat.sail()`. */
function objectTitle({ declarations }: TreeNode, settings: ProjectSettings): string {
  const { name, type } = declarations![0];
  if (!type.startsWith("py:")) return name;
  const isMember = /^py:(?:\w*method|attribute|property)$/.test(type);
  const parents = settings.toc_object_entries_show_parents;
  const kept = parents === "all" ? Infinity : parents === "domain" && isMember ? 2 : 1;
  const isCalled = settings.add_function_parentheses && /(?:function|method)$/.test(type);
  return name.split(".").slice(-kept).join(".") + (isCalled ? "()" : "");
}
