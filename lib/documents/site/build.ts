import { asLibraryRun } from "../../files/reads.ts";
import { invalidInput } from "../../text/arguments.ts";
import { SiteBuilder } from "./builder.ts";
import { settleOptions, type SiteOptions, type SiteReport } from "./options.ts";
import { SiteFolder } from "./output.ts";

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
  const built = await new SiteBuilder(paths, options).build((all) => output.refuseToHold(all));
  // Each path has had its error, and an empty site would only hide them.
  if (built === undefined) return { pages: 0, written: 0, unchanged: 0, removed: 0 };
  const files = [...built.files, ...built.searchFiles()];
  return { pages: built.site.pages.length, ...await output.update(files, options) };
}
