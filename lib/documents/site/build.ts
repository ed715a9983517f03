import { loadSources } from "../sources/load.ts";
import { asLibraryRun } from "../../files/reads.ts";
import { invalidInput } from "../../text/arguments.ts";
import { writeMarkdown } from "../tree/writers/markdown.ts";
import { htmlFiles } from "./html/files.ts";
import { writeInventory } from "./inventory.ts";
import { inventoryEntries } from "./inventory_entries.ts";
import { settleOptions, type SiteOptions, type SiteReport } from "./options.ts";
import { type SiteFile, SiteFolder } from "./output.ts";
import { planSite, type Site } from "./plan.ts";

/**
 * Writes the documents, records and Python packages at `paths` as a site in `folder`. Problems go
 * to `onProblem`, and the site is still written. It throws before writing anything if two sources
 * would make one page, or if a file that is not the site's would be overwritten.
 */
export function buildSite(
  paths: readonly string[],
  folder: string,
  options: SiteOptions = {},
): Promise<SiteReport> {
  return asLibraryRun(() => writeSite(paths, folder, options));
}

async function writeSite(
  paths: readonly string[],
  folder: string,
  options: SiteOptions,
): Promise<SiteReport> {
  options = settleOptions(options);
  if (typeof folder !== "string" || folder === "") throw invalidInput("a folder's path", folder);
  const output = new SiteFolder(folder);
  const { onError } = options;
  options.onError &&= (error) => {
    output.keepStaleFiles();
    onError!(error);
  };
  const sources = await loadSources(paths, options);
  output.refuseToHold(sources);
  // Each path has had its error, and an empty site would only hide them.
  if (sources.length === 0) return { pages: 0, written: 0, unchanged: 0, removed: 0 };
  const site = planSite(sources, options, "build");
  const files = await filesOf(site, options);
  return { pages: site.pages.length, ...await output.update(files, options) };
}

async function filesOf(site: Site, options: SiteOptions): Promise<SiteFile[]> {
  const { title, pages, paths } = site;
  const { level, rawHtml } = options;
  const copies = Array.from(site.copies, ([path, copyOf]) => ({ path, copyOf }));
  if (options.to === "markdown") {
    const markdown = { level, rawHtml, keepIds: true };
    const files = pages.map(({ path, tree }) => ({
      path,
      content: () => writeMarkdown(tree, markdown),
    }));
    return [...files, ...copies];
  }
  const entries = inventoryEntries(site);
  const html = await htmlFiles(pages, {
    ...options,
    siteTitle: title,
    inventory: () => entries,
    isFree: (path) => paths.isFree(path),
  });
  const inventory = () => writeInventory(title, site.reference?.version ?? "", entries);
  const files = [...html.files, ...html.searchFiles(), { path: "objects.inv", content: inventory }];
  // The pages come first, and have their paths already.
  for (const { path } of files.slice(pages.length)) {
    paths.claim(path, "one of the site's own files");
  }
  return [...files, ...copies];
}
