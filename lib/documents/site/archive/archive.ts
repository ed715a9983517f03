// Plans what lets a reader browse records: a page for each field and value, and the lists of records.
import { shortHash } from "../../../text/hash.ts";
import { counted } from "../../../text/wording.ts";
import type { Changes } from "../../links/changes.ts";
import { entryIn } from "../../links/target_index.ts";
import type { Scalar } from "../../sources/record/values.ts";
import {
  bulletList,
  joinInline,
  listItem,
  paragraph,
  section,
  textNode,
} from "../../tree/build.ts";
import type { ListItemNode, TreeNode } from "../../tree/nodes.ts";
import { fileNameFor } from "../addresses.ts";
import { MAX_SIBLINGS } from "../html/navigation.ts";
import { withBlocks } from "../nodes.ts";
import type { SiteOptions } from "../options.ts";
import type { SiteFile } from "../output.ts";
import {
  adopt,
  finishLater,
  indexPage,
  linkTo,
  newPage,
  type Page,
  readingOrder,
} from "../page.ts";
import type { SourceDocument } from "../reading.ts";
import type { SitePaths } from "../site_paths.ts";
import { comparableKey, entriesOf, type Entry } from "./entries.ts";
import { chooseFacets, type Facet, type Group, namedFacets } from "./facets.ts";
import { linkFields } from "./field_links.ts";
import { EntryList, labelOf, PAGE_LENGTH } from "./lists.ts";

/** How many values of each field the page that lists the fields shows. */
const COMMON_VALUES = 12;

export class Archive {
  /** The pages that it has made. They are outside the reading order. */
  readonly pages: Page[] = [];
  /** The rows of each list that has several pages. */
  readonly files: SiteFile[] = [];
  readonly facets: readonly Facet[];
  /** The newest first. */
  readonly #entries: Map<Page, Entry>;
  readonly #groups = new Map<Entry, Group[]>();
  readonly #valuePages = new Map<Scalar, Map<string, Page>>();
  readonly #lists = new Map<Page, EntryList>();
  /** The page above all those of fields, if there are any. */
  #top: Page | undefined;
  readonly #paths: SitePaths;
  readonly #isHtml: boolean;
  readonly #isProject: boolean;

  /** Adds its pages below `home`. Every other page must have its path, so that none has to yield. */
  constructor(
    home: Page,
    documents: ReadonlyMap<Page, SourceDocument>,
    paths: SitePaths,
    { browse, to, onWarning, isProject }: SiteOptions & { isProject: boolean },
  ) {
    this.#paths = paths;
    this.#isHtml = to !== "markdown";
    this.#isProject = isProject;
    const entries = entriesOf(documents, browse?.map(comparableKey) ?? []);
    this.#entries = new Map(entries.map((entry) => [entry.page, entry]));
    const warn = (message: string) => onWarning?.({ source: home.path, message });
    if (browse !== undefined) this.facets = namedFacets(entries, browse, warn);
    else this.facets = this.#isHtml && !isProject ? chooseFacets(entries) : [];
    if (this.facets.length > 0) this.#addBrowsePages(home);
  }

  /** Whether indexes show a page in their table: a record, or a dated Markdown page with none below it. */
  isTabled(page: Page): boolean {
    if (page.kind === "record") return true;
    const date = this.#entries.get(page)?.date;
    return date?.moment !== undefined && !this.#isProject &&
      page.draft.dialect === "markdown" && page.parent !== undefined && page.children.length === 0;
  }

  /** Gives each page a table of the records at or below those of its children that it lists. */
  addIndexes(pages: readonly Page[], childrenListedBy: (page: Page) => readonly Page[]): void {
    if (this.#entries.size === 0) return;
    for (const page of pages.filter(({ children }) => children.length > 0)) {
      const entries = childrenListedBy(page).flatMap(readingOrder)
        .filter((one) => this.isTabled(one)).map((one) => this.#entries.get(one)!);
      this.#addList(page, entries.sort((one, other) => one.dateRank - other.dateRank));
    }
  }

  /** Whether a page is the one that lists the fields, to which `indexOn` links. */
  isBrowsePage(page: Page): boolean {
    return page === this.#top;
  }

  /** What the home page and each index of records end with: links to the fields, and the table. */
  indexOn(page: Page): TreeNode[] {
    const top = this.#top, list = this.#listOn(page);
    if (top === undefined || (list.length === 0 && page !== top.parent)) return list;
    const linkFor = (one: Page) => [linkTo(one, page, textNode(one.title))];
    const line = [
      ...linkFor(top),
      textNode(" by "),
      ...joinInline(top.children.map(linkFor), " · "),
    ];
    return [paragraph(line, "site-fields"), ...list];
  }

  /** Returns `[table]` for a page that lists records, and otherwise `[]`. */
  #listOn(page: Page): TreeNode[] {
    const list = this.#lists.get(page);
    return list ? [this.#isHtml ? list.part(0) : list.plainTable()] : [];
  }

  /** Notes the changes that link a page's values, and returns any blocks to add to its end. */
  linkValues(page: Page, changes: Changes): TreeNode[] {
    const entry = this.#entries.get(page);
    if (entry === undefined || (!this.#isHtml && this.facets.length === 0)) return [];
    return linkFields(entry, this.#valuePages, changes);
  }

  groupsOf(entry: Entry): readonly Group[] {
    return this.#groups.get(entry) ?? [];
  }

  #addBrowsePages(home: Page): void {
    const folder = this.#freeFolder("browse"), pageOf = new Map<Group, Page>();
    const valueList = (groups: readonly Group[], from: Page) => {
      const itemFor = (group: Group): ListItemNode =>
        listItem([
          linkTo(pageOf.get(group)!, from, textNode(group.text)),
          { type: "span", classes: ["count"], children: [textNode(` (${group.entries.length})`)] },
        ]);
      return bulletList(groups.map(itemFor), "site-values");
    };
    const top: Page = this.#addPage(`${folder}/index`, "Browse", () => [
      ...this.facets.flatMap((facet, at): TreeNode[] => {
        const page = top.children[at], { groups } = facet;
        const common = [...groups].sort((one, other) => other.entries.length - one.entries.length);
        const all = linkTo(page, top, textNode(`All ${groups.length} values`));
        return [
          { type: "heading", depth: 2, children: [linkTo(page, top, textNode(page.title))] },
          valueList(common.slice(0, COMMON_VALUES), top),
          ...groups.length > COMMON_VALUES ? [paragraph([all], "site-more")] : [],
        ];
      }),
      ...this.#lists.has(top)
        ? [{ type: "heading" as const, depth: 2, children: [textNode("Pages")] }]
        : [],
      ...this.#listOn(top),
    ]);
    adopt(home, this.#top = top);
    // The sidebar shows only the first of many pages.
    if (home.children.length > MAX_SIBLINGS) home.children.unshift(home.children.pop()!);

    for (const facet of this.facets) {
      const name = fileNameFor(facet.key, "field"), below = this.#freeFolder(`${folder}/${name}`);
      const page: Page = this.#addPage(`${below}/index`, labelOf(facet), () => [
        valueList(facet.groups, page),
      ]);
      adopt(top, page);
      for (const group of facet.groups) pageOf.set(group, this.#addValuePage(group, page, below));
    }
    // No index has a table of the pages that have no date, so here they can be filtered.
    const browsed = [...this.#entries.values()].filter((entry) => this.#groups.has(entry));
    if (browsed.some(({ page }) => !this.isTabled(page))) this.#addList(top, browsed);
  }

  #addValuePage(group: Group, parent: Page, folder: string): Page {
    const { text, entries, places } = group;
    const page: Page = this.#addPage(`${folder}/${valueFileName(text)}`, text, () => {
      const noun = entries.every(({ page }) => page.kind === "record") ? "record" : "page";
      const summary = `${parent.title} · ${counted(entries.length, noun)}`;
      return [paragraph([textNode(summary)], "site-summary"), ...this.#listOn(page)];
    });
    adopt(parent, page);
    this.#addList(page, entries);
    for (const entry of entries) entryIn(this.#groups, entry, () => []).push(group);
    for (const { scalar, item } of places) {
      entryIn(this.#valuePages, scalar, () => new Map()).set(item, page);
    }
    return page;
  }

  #addList(owner: Page, entries: readonly Entry[]): void {
    if (entries.length === 0) return;
    const list = new EntryList(owner, entries, this);
    this.#lists.set(owner, list);
    if (!this.#isHtml || entries.length <= PAGE_LENGTH) return;
    for (let at = 1; at * PAGE_LENGTH < entries.length; at++) {
      const name = `${owner.name}.page-${at + 1}`, suffix = `, page ${at + 1}`;
      const page = this.#addPage(name, owner.title + suffix, () => [list.part(at)]);
      // The script hides the number while the page shows other rows than its own.
      const number: TreeNode = {
        type: "span",
        classes: ["list-page"],
        children: [textNode(suffix)],
      };
      page.draft.children = [section([textNode(owner.title), number], 1, [])];
      list.pages.push(Object.assign(page, { parent: owner, isContinuation: true }));
    }
    this.files.push({ path: list.scriptPath, content: () => list.script() });
  }

  #addPage(wanted: string, title: string, blocks: () => TreeNode[]): Page {
    let place = this.#paths.placeOf(wanted);
    for (let number = 2; !this.#paths.isFree(place.path); number++) {
      place = this.#paths.placeOf(`${wanted}-${number}`);
    }
    const path = this.#paths.claim(place.path, "a page of the site");
    const page = newPage({ ...indexPage(path, title), ...place, isOrphan: true });
    finishLater(page, () => withBlocks(page.draft, blocks()));
    this.pages.push(page);
    return page;
  }

  #freeFolder(wanted: string): string {
    let folder = wanted;
    for (let number = 2; !this.#paths.isFree(folder); number++) folder = `${wanted}-${number}`;
    return folder;
  }
}

/**
 * A name that the value alone decides, so that its address lasts as the archive grows. A hash tells
 * apart values such as `C++` and `C#`, whose names would lose what differs.
 */
function valueFileName(text: string): string {
  const lower = text.normalize().toLowerCase(), name = fileNameFor(lower, "value");
  const isPlain = name === lower.replaceAll(" ", "-") && name !== "index";
  return isPlain ? name : `${name}-${shortHash(lower)}`;
}
