// The last stage of a build: lists a planned site's files. Each is rendered when it is asked for.
import { writeInventory } from "../links/inventory.ts";
import { htmlFiles } from "./html/files.ts";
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

export async function siteFiles(site: Site, options: SiteOptions): Promise<SiteFiles> {
  const { title, version, pages, paths, project, logo, favicon, inventory } = site;
  const { level, rawHtml } = options;
  const copies = Array.from(site.copies, ([path, copyOf]) => ({ path, copyOf }));
  if (options.to === "markdown") {
    const { writeMarkdown } = await import("../tree/writers/markdown.ts");
    const files = pages.map((page) => ({
      path: page.path,
      content: () => writeMarkdown(page.tree, { level, rawHtml, keepIds: true }),
    }));
    return { files: [...files, ...copies], searchFiles: () => [] };
  }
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
