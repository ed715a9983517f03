// The second stage of a build: gives pages their places, order and links. It changes no tree that
// was read, and puts off the making of each page's finished tree until that is asked for.
import { Changes } from "../links/changes.ts";
import type { InventoryEntry } from "../links/inventory.ts";
import { surveyOf } from "../links/survey.ts";
import type { DocumentProblem } from "../sources/problems.ts";
import type { Project } from "../sources/project/project.ts";
import { isDraft } from "../sources/read_document.ts";
import { countUnknownNames } from "../sources/unknown_names.ts";
import { rubric } from "../tree/build.ts";
import type { RootNode, ToctreeNode } from "../tree/nodes.ts";
import { topFrom } from "./addresses.ts";
import { Archive } from "./archive/archive.ts";
import { absolutePath, GivenFolders } from "./given_folders.ts";
import { MAX_SIBLINGS } from "./html/navigation.ts";
import { inventoryEntries } from "./inventory_entries.ts";
import { Assets, placeInFolders } from "./links/assets.ts";
import type { Addresses } from "./links/context.ts";
import { Documents } from "./links/documents.ts";
import { Linker } from "./links/linker.ts";
import { LinkProblems, onceEach } from "./links/problems.ts";
import { type Branding, ProjectFiles } from "./links/project_files.ts";
import { SiteTargets } from "./links/site_targets.ts";
import { withBlocks } from "./nodes.ts";
import type { SiteOptions } from "./options.ts";
import type { SiteFile } from "./output.ts";
import { addressOfPage, finishLater, isFinished, type Page } from "./page.ts";
import { arrangeFolders, arrangeProject } from "./pages/arrange.ts";
import { documentPages } from "./pages/document_pages.ts";
import { findFragments } from "./pages/fragments.ts";
import { listingOf } from "./pages/listings.ts";
import { Numbers, numberSettings } from "./pages/numbers.ts";
import { TodoLists } from "./pages/todos.ts";
import { toctreeBlocks, type ToctreeContext } from "./pages/toctree_lists.ts";
import { GENERATED } from "./pages/toctrees.ts";
import type { Reading, SourceDocument } from "./reading.ts";
import { SitePaths } from "./site_paths.ts";

/** A planned site. */
export interface Site extends Branding {
  title: string;
  version: string;
  project: Project | undefined;
  /** In reading order, from the home page on. Orphans come last. */
  pages: Page[];
  /** The file to copy to each path of the site. */
  copies: ReadonlyMap<string, string>;
  /** The files that hold the rows of long lists of records. */
  listFiles: readonly SiteFile[];
  paths: SitePaths;
  /** Lists the names for `objects.inv` and for search. */
  inventory(): readonly InventoryEntry[];
}

const SITE_ADDRESSES: Addresses = {
  of: (page, anchor, from) => ({ url: addressOfPage(page, anchor, from) }),
  top: (from) => topFrom(from.path),
};

/** Every problem of the reading and of the links goes to `onProblem`. */
export function planSite(reading: Reading, given: SiteOptions, purpose: "build" | "check"): Site {
  const options = { ...given, onProblem: onceEach(given) };
  const project = reading.sources[0]?.project, settings = project?.settings;
  const isHtml = options.to !== "markdown", rawHtml = options.rawHtml ?? false;
  const folders = new GivenFolders(reading.sources);
  const extension = isHtml ? pageSuffix(project) : ".md";
  const paths = new SitePaths(extension, purpose === "build", isHtml && project?.directoryUrls);

  const read = pagesOf(reading, folders, paths, options.onProblem);
  const documents = new Documents([...read.keys()], project !== undefined);
  const problems = new LinkProblems(documents, {
    ...options,
    trustsNamedFiles: purpose === "check",
    suppressed: settings?.suppress_warnings,
  });
  const arranging = { documents, problems, folders, paths, options };
  const { pages: arranged, toctrees, labelled, apiPages } = project
    ? arrangeProject(project, includedFiles(read.values()), arranging)
    : arrangeFolders(reading.packages, arranging);
  const archive = new Archive(arranged[0], read, paths, { ...options, isProject: !!project });
  archive.addIndexes(arranged, (page) => unlistedChildren(page, { toctrees, settings }));
  const pages = arranged.concat(archive.pages);
  documents.include(pages);
  const targets = new SiteTargets(pages, settings, rawHtml);
  for (const [label, page] of labelled) {
    targets.addPageLabel(label, page, project && GENERATED.get(label));
  }
  targets.reportRepeats(problems);

  const projectFiles = project && new ProjectFiles(project, paths, isHtml);
  const drafts = reading.documents.filter(isDraft).map(({ source }) => absolutePath(source.path));
  const assets = new Assets(projectFiles?.place ?? placeInFolders(folders), paths, drafts);
  const branding = projectFiles?.addStaticFiles(assets, options);
  const numbers = new Numbers(pages, toctrees, settings ?? numberSettings(pages));
  const inventories = options.inventories ?? [], api = apiPages?.api;
  const linker = new Linker(
    {
      addresses: SITE_ADDRESSES,
      documents,
      folders,
      targets,
      numbers,
      problems,
      inventories,
      api,
      project,
    },
    { assets, rawHtml, copiesFiles: true, keepsDeadLinks: !isHtml },
  );
  const todoLists = new TodoLists(pages);
  for (const page of pages.filter((page) => !isFinished(page))) {
    const changes = new Changes();
    linker.link(page, changes);
    todoLists.fill(page, changes);
    finishLater(page, () => finishedTree(page, changes, { toctrees, numbers, settings }, archive));
  }
  linker.references.judgeDocstrings();

  let entries: InventoryEntry[] | undefined;
  return {
    ...branding,
    title: options.title ?? (project?.title || pages[0].title),
    version: settings?.version ?? api?.modules[0]?.version ?? "",
    project,
    pages,
    copies: assets.copies,
    listFiles: archive.files,
    paths,
    inventory: () => entries ??= inventoryEntries(pages, targets.index, apiPages),
  };
}

/** A project's `html_file_suffix`, unless that could lead a page out of its folder. */
function pageSuffix(project: Project | undefined): string {
  const suffix = project?.settings.html_file_suffix ?? "";
  return /^(?:\.\w+)+$/.test(suffix) ? suffix : ".html";
}

/** Makes the documents' pages, and reports the problems that reading found. */
function pagesOf(
  { sources, documents, packages }: Reading,
  folders: GivenFolders,
  paths: SitePaths,
  onProblem: ((problem: DocumentProblem) => void) | undefined,
): Map<Page, SourceDocument> {
  const { project } = sources[0] ?? {};
  const pages = documentPages(documents, folders, paths, project);
  // Sphinx gives every document a page. Elsewhere a fragment has none, and its problems go with it,
  // since alone it lacks what the document round it defines.
  const fragments = project
    ? []
    : findFragments([...pages.keys()], (page) => pages.get(page)!.includedWhole);
  for (const fragment of fragments) pages.delete(fragment);
  const found = [...pages.values(), ...packages ? [packages] : []].flatMap((one) => one.problems);
  for (const problem of project ? countUnknownNames(found) : found) onProblem?.(problem);
  return pages;
}

function includedFiles(documents: Iterable<SourceDocument>): string[] {
  return [...documents].flatMap(({ included }) => included);
}

function finishedTree(
  page: Page,
  changes: Changes,
  context: ToctreeContext,
  archive: Archive,
): RootNode {
  context.numbers.addChanges(page, changes);
  for (const toctree of surveyOf(page.draft).toctrees) {
    const children = toctreeBlocks(toctree, page, context);
    changes.set(toctree, ({ ids }) => ({ type: "group", ids, children }));
  }
  const fields = archive.linkValues(page, changes);
  const unlisted = unlistedChildren(page, context).filter((one) => !archive.isBrowsePage(one));
  // Without a caption, they would seem to continue the toctree.
  const hasCaption = unlisted.length > 0 && context.toctrees.listedBy(page, isShown).size > 0;
  return withBlocks(changes.applyTo(page.draft), [
    ...fields,
    ...hasCaption ? [rubric("Other pages")] : [],
    ...listingOf(unlisted, page, archive),
  ]);
}

/** Every page must be within reach of its parent. A hidden toctree leaves that to the sidebar. */
function unlistedChildren(
  page: Page,
  { toctrees, settings }: Pick<ToctreeContext, "toctrees" | "settings">,
): Page[] {
  if (page.kind === "module" || page.children.length === 0) return [];
  // A project's pages say what Sphinx's do, and its sidebar leads to the rest. Markdown has none.
  const fitsSidebar = !page.path.endsWith(".md") && page.children.length <= MAX_SIBLINGS;
  if (fitsSidebar && settings !== undefined) return [];
  const listed = fitsSidebar ? toctrees.listedBy(page) : toctrees.listedBy(page, isShown);
  return page.children.filter((child) => !listed.has(child));
}

function isShown({ hidden }: ToctreeNode): boolean {
  return !hidden;
}
