// Turns sources into finished pages: read, split, ordered and linked. Nothing is written here.
import type { Source } from "../sources/sources.ts";
import type { PythonModule } from "../python/read/model.ts";
import { GivenFolders } from "./given_folders.ts";
import { MAX_SIBLINGS } from "./html/navigation.ts";
import { Assets } from "./links/assets.ts";
import { Documents } from "./links/documents.ts";
import { Linker } from "./links/linker.ts";
import { LinkProblems } from "./links/problems.ts";
import { Targets } from "./links/targets.ts";
import { bodyOf, indexPage, rubric } from "./nodes.ts";
import type { SiteOptions } from "./options.ts";
import { adopt, type Page, readingOrder } from "./page.ts";
import { arrangeByFolder, isIndex } from "./pages/folders.ts";
import { appendListing } from "./pages/listings.ts";
import { type Reference, REFERENCE_TITLE } from "./pages/python.ts";
import { type Reading, readSources } from "./pages/read.ts";
import { splitDocument } from "./pages/split.ts";
import { Toctrees } from "./pages/toctrees.ts";
import { SitePaths } from "./site_paths.ts";

export interface Site {
  title: string;
  /** In reading order, from the home page on. */
  pages: Page[];
  /** The file to copy to each path of the site. */
  copies: ReadonlyMap<string, string>;
  paths: SitePaths;
  targets: Targets;
  modules: PythonModule[];
  reference: Reference | undefined;
}

export function planSite(
  sources: readonly Source[],
  given: SiteOptions,
  purpose: "build" | "check",
): Site {
  const options = { ...given, onProblem: onceEach(given.onProblem) };
  const folders = new GivenFolders(sources);
  const paths = new SitePaths(options.to === "markdown" ? ".md" : ".html", purpose === "build");
  const reading = { folders, paths, options };
  const { documents: read, modules, reference } = readSources(sources, reading);
  const documents = new Documents(read);
  const problems = new LinkProblems(documents, options.onProblem, purpose === "check");
  const toctrees = new Toctrees(documents, problems);

  const home = arrangePages(read, toctrees, reference, reading);
  const pages = readingOrder(home);
  documents.include(pages);
  const targets = new Targets(pages, problems, options.rawHtml ?? false);
  const assets = new Assets(folders, paths);
  const { inventories = [], title = home.title } = options;
  const context = { documents, folders, targets, problems, reference, inventories };
  new Linker(context, assets, options).link(pages);

  // The lists come last, since their links are already right.
  for (const page of pages) {
    if (!reference?.fill(page)) listChildren(page, toctrees);
  }
  return { title, pages, copies: assets.copies, paths, targets, modules, reference };
}

/** Included text and summaries stand on several pages, where their problems are found again. */
function onceEach(onProblem: SiteOptions["onProblem"]): SiteOptions["onProblem"] {
  const heard = new Set<string>();
  return onProblem && ((problem) => {
    const key = [problem.source, problem.line, problem.column, problem.message].join("\n");
    if (!heard.has(key)) onProblem(problem);
    heard.add(key);
  });
}

/** Makes one tree of all the pages, and returns its top. */
function arrangePages(
  documents: readonly Page[],
  toctrees: Toctrees,
  reference: Reference | undefined,
  { folders, paths, options }: Reading,
): Page {
  const title = options.title ?? folders.name ?? reference?.name ?? "Contents";
  const home = documents.find((page) => isIndex(page) && !page.path.includes("/")) ??
    indexPage(paths.free("index"), title);
  for (const page of documents) {
    if (options.split && page.kind === "document") splitDocument(page, options.split, paths);
  }
  toctrees.arrange(home);
  arrangeByFolder(home, documents, paths);
  if (reference !== undefined) {
    const top = documents.length > 0 ? indexPage(paths.free("api/index"), REFERENCE_TITLE) : home;
    if (top !== home) adopt(home, top);
    reference.addPages(top, paths, folders);
  }
  return home;
}

/** Every page must be within reach of its parent. A hidden toctree leaves that to the sidebar. */
function listChildren(page: Page, toctrees: Toctrees): void {
  const { shown, hidden } = toctrees.expand(page);
  const fitsSidebar = page.path.endsWith(".html") && page.children.length <= MAX_SIBLINGS;
  const isListed = (child: Page) => shown.has(child) || (fitsSidebar && hidden.has(child));
  const unlisted = page.children.filter((child) => !isListed(child));
  if (unlisted.length === 0) return;
  // Without a caption, they would seem to continue the toctree.
  if (shown.size > 0) bodyOf(page).push(rubric("Other pages"));
  appendListing(page, unlisted);
}
