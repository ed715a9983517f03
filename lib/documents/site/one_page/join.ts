// Links the documents and the API that make one page, as a site's pages are linked, and joins them.
import { foldersAbove } from "../../../files/paths.ts";
import { Changes } from "../../links/changes.ts";
import type { Inventory } from "../../links/inventory.ts";
import { surveyOf } from "../../links/survey.ts";
import { entryIn } from "../../links/target_index.ts";
import type { Api } from "../../python/resolve/api.ts";
import type { ReadOptions } from "../../sources/options.ts";
import type { ReadDocument } from "../../sources/read_document.ts";
import type { Source } from "../../sources/sources.ts";
import type { RootNode, TreeNode } from "../../tree/nodes.ts";
import { slug, UniqueNames } from "../../tree/slugs.ts";
import { eachNode } from "../../tree/walk.ts";
import { nameOf } from "../addresses.ts";
import { GivenFolders } from "../given_folders.ts";
import { intersphinxFiles, inventoriesOf } from "../inventory_files.ts";
import { Assets } from "../links/assets.ts";
import type { Addresses } from "../links/context.ts";
import { Documents } from "../links/documents.ts";
import { Linker } from "../links/linker.ts";
import { LinkProblems, onceEach } from "../links/problems.ts";
import { SiteTargets } from "../links/site_targets.ts";
import { newPage, type Page } from "../page.ts";
import { pageNames } from "../pages/document_pages.ts";
import { Numbers, numberSettings } from "../pages/numbers.ts";
import { GENERATED } from "../pages/toctrees.ts";
import { SitePaths } from "../site_paths.ts";

/** What has been read for the page. */
export interface PageSources {
  sources: readonly Source[];
  documents: readonly (ReadDocument & { source: Source })[];
  api: Api | undefined;
  apiTree: RootNode | undefined;
}

interface JoinOptions extends ReadOptions {
  inventories?: readonly Inventory[];
  findElsewhere?: (name: string, role: string) => { url: string; title?: string } | undefined;
}

/** The trees have just been read for this page alone, so their ids are renamed in place. */
export async function joinPages(read: PageSources, options: JoinOptions): Promise<RootNode> {
  const { sources, api, apiTree } = read, project = sources[0].project;
  // The documents include the pages that autosummary made.
  const folders = new GivenFolders([...sources, ...read.documents.map(({ source }) => source)]);
  const documents = new Documents(documentPages(read, folders), project !== undefined);
  for (const page of documents.pages) {
    // A site would make an index for a folder that has none. Here its first document stands for it.
    for (const folder of ["", ...foldersAbove(page.name)]) {
      documents.addName(folder === "" ? "index" : `${folder}/index`, page);
    }
  }
  const apiPage = apiTree && newPage({ kind: "module", path: "", title: "", draft: apiTree });
  const pages = [...documents.pages, ...apiPage ? [apiPage] : []];
  const problems = new LinkProblems(documents, {
    ...options,
    onProblem: onceEach(options),
    trustsNamedFiles: true,
    suppressed: project?.settings.suppress_warnings,
  });
  const targets = new SiteTargets(pages, project?.settings, options.rawHtml ?? false);
  targets.reportRepeats(problems);
  const numbers = new Numbers(pages, undefined, project?.settings ?? numberSettings(pages));
  const inventories = await inventoriesFor(sources[0], options);
  const addresses = new PageIds(pages);
  const linker = new Linker({
    addresses,
    documents,
    folders,
    targets,
    numbers,
    problems,
    inventories,
    api,
    project,
  }, {
    // Nothing is copied, so a file may lie anywhere, and its address counts from the document's own.
    assets: new Assets((file) => ({ path: file }), new SitePaths("", false)),
    copiesFiles: false,
    keepsDeadLinks: true,
    rawHtml: false,
    keepsAddresses: (page) => page === apiPage || documents.pages.length === 1,
  });
  const changes = new Changes();
  for (const page of pages) {
    linker.link(page, changes);
    numbers.addChanges(page, changes);
    for (const { children, glob } of surveyOf(page.draft).toctrees) {
      for (const entry of children) {
        if (entry.type !== "crossReference") continue;
        const isSpecial = entry.target === "self" || GENERATED.has(entry.target) ||
          (glob && /[*?[]/.test(entry.target));
        const makeLink = linker.references[isSpecial ? "find" : "resolve"](entry, page);
        if (makeLink !== undefined) changes.set(entry, makeLink);
      }
    }
  }
  linker.references.judgeDocstrings();

  for (const page of pages) addresses.rename(page);
  const trees = pages.map((page) => changes.applyTo(page.draft));
  const children = trees.flatMap((
    tree,
    at,
  ) => [...addresses.topAnchorOf(pages[at]), ...tree.children]);
  if (trees.length === 1) return { ...trees[0], children };
  const dialect = [...new Set(trees.map((tree) => tree.dialect))].join(", ");
  return { type: "root", dialect, children };
}

function documentPages({ sources, documents }: PageSources, folders: GivenFolders): Page[] {
  const origins = documents.map(({ source }) => folders.originOf(source.path)!);
  const names = pageNames(origins.map(({ file }) => folders.sitePathOf(file)!), sources[0].project);
  return documents.map(({ tree, title }, at) => {
    const name = names[at], origin = origins[at];
    return newPage({
      kind: "document",
      name,
      path: name,
      title: title || nameOf(name),
      draft: tree,
      origin,
    });
  });
}

async function inventoriesFor({ project }: Source, options: JoinOptions): Promise<Inventory[]> {
  const { inventories = [], findElsewhere } = options;
  const mapped = project ? await inventoriesOf(intersphinxFiles(project, options), options) : [];
  const find: Inventory["find"] = (name, role = "py") => {
    const found = findElsewhere!(name, role);
    return found && { url: found.url, title: found.title ?? "" };
  };
  return [...inventories, ...mapped, ...findElsewhere ? [{ find }] : []];
}

/** Within one page every address is an id, and an id that is taken gets a number. */
class PageIds implements Addresses {
  readonly #taken = new UniqueNames();
  readonly #newIds = new Map<Page, Map<string, string>>();
  /** The ids made for the documents that a link leads to and that have no section to stand for them. */
  readonly #tops = new Map<Page, string>();

  constructor(pages: readonly Page[]) {
    // The API goes first, so that its ids stay the names that they stand for.
    for (
      const page of pages.toSorted((a, b) =>
        Number(b.kind === "module") - Number(a.kind === "module")
      )
    ) {
      const { ids } = surveyOf(page.draft);
      this.#newIds.set(page, new Map(Array.from(ids, (id) => [id, this.#taken.claim(id)])));
    }
  }

  of(page: Page, anchor: string | undefined): { url: string; targetId: string } {
    const id = anchor ?? page.draft.children.find(({ type }) => type === "section")?.ids?.[0];
    const targetId = id === undefined
      ? entryIn(this.#tops, page, () => this.#taken.claim(slug(page.title) || "document"))
      : this.#newIds.get(page)!.get(id) ?? id;
    return { url: `#${targetId}`, targetId };
  }

  top(): string {
    return "";
  }

  topAnchorOf(page: Page): TreeNode[] {
    return this.#tops.has(page) ? [{ type: "anchor", ids: [this.#tops.get(page)!] }] : [];
  }

  /** Gives a page's tree its new ids, and lets the links that the parser made follow them. */
  rename(page: Page): void {
    const newIds = this.#newIds.get(page)!;
    if ([...newIds].every(([id, newId]) => id === newId)) return;
    const renamed = (id: string): string => newIds.get(id) ?? id;
    eachNode(page.draft, (node) => {
      if (node.ids) node.ids = node.ids.map(renamed);
      if ("backlinks" in node) node.backlinks &&= node.backlinks.map(renamed);
      if (!("targetId" in node) || node.targetId === undefined) return;
      node.targetId = renamed(node.targetId);
      if (node.type === "link") node.url = `#${node.targetId}`;
    });
  }
}
