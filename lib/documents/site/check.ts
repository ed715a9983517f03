import { findProjectSources } from "../sources/project/open.ts";
import { checkPython } from "../python/check/check.ts";
import { compareNames } from "../python/resolve/units.ts";
import { checkOptions } from "../../text/arguments.ts";
import { LINK_CODES } from "./links/problems.ts";
import { settleOptions, type SiteOptions } from "./options.ts";
import { SiteFolder } from "./output.ts";
import { planSite } from "./plan.ts";
import type { DocumentProblem } from "../sources/problems.ts";

/** How to check, besides how to read. */
export interface DocumentCheckOptions extends SiteOptions {
  /** The folder of the site to be. With it, the check throws if the sources can't make that site. */
  site?: string;
}

/**
 * Lists every problem of the documents, records and Python source at `paths`, by file and line:
 * faulty markup, dead links, and docstrings that break PEP 257. It writes nothing.
 */
export function checkDocuments(
  paths: readonly string[],
  options?: DocumentCheckOptions,
): DocumentProblem[] {
  const found: DocumentProblem[] = [];
  const { site } = checkOptions(options, { site: "string" });
  options = { ...settleOptions(options), onProblem: (problem) => found.push(problem) };
  const sources = findProjectSources(paths, options);
  if (site !== undefined) new SiteFolder(site).refuseToHold(sources);
  const { modules } = planSite(sources, options, site === undefined ? "check" : "build");
  // Python's own check has the other problems of these files, and heeds their `# noqa` comments.
  const pythonFiles = new Set(modules.map(({ file }) => file));
  const problems = found.filter(({ source, code }) =>
    !pythonFiles.has(source) || LINK_CODES.has(code)
  );
  const { docformat } = options;
  return inOrder(problems.concat(checkPython(modules, { docformat, private: options.private })));
}

function inOrder(problems: DocumentProblem[]): DocumentProblem[] {
  return problems.sort((one, other) =>
    compareNames(one.source ?? "", other.source ?? "") || one.line - other.line ||
    one.column - other.column
  );
}
