import { findSources } from "../doc/sources.ts";
import { checkPython } from "../python/check/check.ts";
import { compareNames } from "../python/resolve/units.ts";
import type { Problem } from "../text/problem.ts";
import { LINK_CODES } from "./links/problems.ts";
import { settleOptions, type SiteOptions } from "./options.ts";
import { planSite } from "./plan.ts";

/**
 * Lists every problem of the documents, records and Python source at `paths`, by file and line:
 * faulty markup, dead links, and docstrings that break PEP 257. It writes nothing.
 */
export function checkDocuments(paths: readonly string[], options?: SiteOptions): Problem<string>[] {
  const found: Problem<string>[] = [];
  options = { ...settleOptions(options), onProblem: (problem) => found.push(problem) };
  const sources = findSources(paths, options);
  const { modules } = planSite(sources, options, "check");
  // Python's own check has the other problems of these files, and heeds their `# noqa` comments.
  const pythonFiles = new Set(modules.map(({ file }) => file));
  const problems = found.filter(({ source, code }) =>
    !pythonFiles.has(source) || LINK_CODES.has(code)
  );
  const { docformat } = options;
  return inOrder(problems.concat(checkPython(modules, { docformat, private: options.private })));
}

/** A file that several documents include has its problems found several times. */
function inOrder(problems: readonly Problem<string>[]): Problem<string>[] {
  const keyOf = (one: Problem<string>) => `${one.line}:${one.column}:${one.source}:${one.message}`;
  return [...new Map(problems.map((one) => [keyOf(one), one])).values()].sort((one, other) =>
    compareNames(one.source ?? "", other.source ?? "") || one.line - other.line ||
    one.column - other.column
  );
}
