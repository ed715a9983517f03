// Makes one tree of all the pages, and so decides their reading order.
import { quote } from "../../../text/wording.ts";
import type { Project } from "../../sources/project/project.ts";
import { absolutePath, type GivenFolders } from "../given_folders.ts";
import type { Documents } from "../links/documents.ts";
import type { LinkProblems } from "../links/problems.ts";
import type { SiteOptions } from "../options.ts";
import { adopt, indexPage, newPage, type Page, readingOrder } from "../page.ts";
import type { SourcePackages } from "../packages.ts";
import type { SitePaths } from "../site_paths.ts";
import { ApiPages, apiTitle, REFERENCE_TITLE } from "./api_pages.ts";
import { arrangeByFolder } from "./folders.ts";
import { projectIndexes } from "./project_indexes.ts";
import { splitDocument } from "./split.ts";
import { Toctrees } from "./toctrees.ts";

/** What pages are arranged with. */
export interface Arranging {
  documents: Documents;
  problems: LinkProblems;
  folders: GivenFolders;
  paths: SitePaths;
  options: SiteOptions;
}

export interface Arrangement {
  /** In reading order, from the home page on. */
  pages: Page[];
  toctrees: Toctrees;
  /** The pages that Sphinx's own labels lead to, such as `genindex`. */
  labelled: ReadonlyMap<string, Page>;
  apiPages?: ApiPages;
}

/** What no toctree lists goes below the index of its folder, and the API comes last. */
export function arrangeFolders(
  packages: SourcePackages | undefined,
  arranging: Arranging,
): Arrangement {
  const { documents, problems, folders, paths, options } = arranging;
  const title = options.title ?? folders.name ?? (packages ? apiTitle(packages.api) : "Contents");
  const home = documents.pages.find(({ name }) => name === "index") ??
    indexPage(paths.claimUnique("index"), title);
  splitAll(arranging);
  const toctrees = new Toctrees(documents, problems);
  toctrees.arrange(home);
  arrangeByFolder(home, documents.pages, paths);
  if (packages === undefined) {
    return { pages: readingOrder(home), toctrees, labelled: addSearchPage(new Map(), arranging) };
  }
  const isAlone = documents.pages.length === 0;
  const top = isAlone ? home : indexPage(paths.claimUnique("api/index"), REFERENCE_TITLE);
  if (!isAlone) adopt(home, top);
  const apiPages = new ApiPages(packages, top, paths, folders);
  return {
    pages: readingOrder(home),
    toctrees,
    labelled: addSearchPage(apiPages.labelled, arranging),
    apiPages,
  };
}

/**
 * As in Sphinx, only toctrees order a project's pages, and what they leave out is an orphan.
 * `included` are the files that documents include.
 */
export function arrangeProject(
  project: Project,
  included: readonly string[],
  arranging: Arranging,
): Arrangement {
  const { documents, problems, paths, options } = arranging;
  const { root_doc } = project.settings;
  const root = documents.pages.find(({ name }) => name === root_doc) ??
    // Old projects rely on Sphinx's former default.
    documents.pages.find(({ name }) => name === "contents" && root_doc === "index");
  const home = root ?? indexPage(paths.claimUnique("index"), project.title || "Contents");
  if (root === undefined) {
    const message = `no such root document: ${quote(root_doc)}`;
    const place = { source: project.conf, line: 1, column: 1 };
    options.onProblem?.({ code: "dead-link", message, hint: "set root_doc", ...place });
  }
  splitAll(arranging);
  const unordered = documents.pages.flatMap(readingOrder);
  // A manual that moves to Markdown takes along only what its authors keep up.
  const labelled = options.to === "markdown"
    ? new Map<string, Page>()
    : projectIndexes(unordered, paths, project.settings);
  const indexes = [...labelled.values()];
  addSearchPage(labelled, arranging);
  if (labelled.has("py-modindex")) labelled.set("modindex", labelled.get("py-modindex")!);
  const toctrees = new Toctrees(documents, problems, (name) => labelled.get(name));
  toctrees.arrange(home);

  const unplaced = documents.pages.filter((page) => page !== home && page.parent === undefined);
  if (root === undefined) { for (const page of unplaced.splice(0)) adopt(home, page); }
  for (const index of indexes) adopt(home, index);
  const includedFiles = new Set(unplaced.length > 0 ? included.map(absolutePath) : []);
  for (const page of unplaced) {
    page.parent = home;
    const isMeant = page.draft.metadata?.orphan !== undefined || toctrees.isListed(page) ||
      includedFiles.has(page.origin!.file);
    if (isMeant) continue;
    problems.report("orphan-page", "no toctree lists this document", {}, page, {
      hint: "list it in one, start it with :orphan:, or add it to exclude_patterns",
      sphinxType: "toc.not_included",
    });
  }
  const orphans = unplaced.flatMap(readingOrder);
  for (const page of orphans) page.isOrphan = true;
  return { pages: [...readingOrder(home), ...orphans], toctrees, labelled };
}

/** The theme writes the search page. This page only stands for it, so that links can lead there. */
function addSearchPage(
  labelled: Map<string, Page>,
  { paths, options }: Arranging,
): Map<string, Page> {
  if (options.to === "markdown") return labelled;
  return labelled.set(
    "search",
    newPage({ ...indexPage("", "Search Page"), ...paths.placeOf("search") }),
  );
}

function splitAll({ documents, paths, options: { split } }: Arranging): void {
  for (const page of documents.pages) {
    if (split && page.kind === "document") splitDocument(page, split, paths);
  }
}
