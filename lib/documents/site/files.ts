// The last stage of a build: lists a planned site's files. Each is rendered when it is asked for.
import { writeInventory } from "../links/inventory.ts";
import type * as Html from "./html/files.ts";
import { redirectFiles } from "./html/redirects.ts";
import type { SiteOptions } from "./options.ts";
import type { SiteFile } from "./output.ts";
import type { Site } from "./plan.ts";

export interface SiteFiles {
  /** All but the search index, pages first. */
  files: SiteFile[];
  /** Builds the search index, which takes every page. No other file depends on it. */
  searchFiles(): SiteFile[];
}

type ListFiles = (site: Site) => SiteFiles | Promise<SiteFiles>;

/** Loads the writer of the site's format. A site in Markdown needs neither the theme nor search. */
export async function loadFileLister(options: SiteOptions): Promise<ListFiles> {
  if (options.to !== "markdown") {
    const html = await import("./html/files.ts");
    return (site) => htmlSiteFiles(site, options, html);
  }
  const { writeMarkdown } = await import("../tree/writers/markdown.ts");
  const { level, rawHtml } = options;
  return (site) => {
    const files = site.pages.map((page) => ({
      path: page.path,
      content: () => writeMarkdown(page.tree, { level, rawHtml, keepIds: true }),
    }));
    return { files: [...files, ...copiesOf(site)], searchFiles: () => [] };
  };
}

function copiesOf(site: Site): SiteFile[] {
  return Array.from(site.copies, ([path, copyOf]) => ({ path, copyOf }));
}

async function htmlSiteFiles(
  site: Site,
  options: SiteOptions,
  { htmlFiles }: typeof Html,
): Promise<SiteFiles> {
  const { title, version, pages, paths, project, logo, favicon, inventory } = site;
  const copies = copiesOf(site);
  const html = await htmlFiles(pages, {
    ...options,
    siteTitle: title,
    baseUrl: options.baseUrl ?? (project?.settings.html_baseurl || undefined),
    language: project?.settings.language,
    directoryUrls: project?.directoryUrls,
    logo,
    favicon,
    inventory,
    isFree: (path) => paths.isFree(path),
  });
  const claimed = (files: SiteFile[]) => {
    for (const { path } of files) paths.claim(path, "one of the site's own files");
    return files;
  };
  const name = project?.settings.project || title;
  const files = [
    ...html.files,
    ...site.listFiles,
    { path: "objects.inv", content: () => writeInventory(name, version, inventory()) },
  ];
  // The pages come first, and have their paths already.
  claimed(files.slice(pages.length));
  let search: SiteFile[] | undefined;
  return {
    files: [...files, ...project ? redirectFiles(project, paths) : [], ...copies],
    searchFiles: () => search ??= claimed(html.searchFiles()),
  };
}
