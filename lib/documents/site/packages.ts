// Reads a site's Python sources, and lays out a page for each public module.
import type { MarkdownParser } from "../python/docstrings/docstring.ts";
import { ApiLayout, type ModulePage } from "../python/layout/mod.ts";
import type { PythonModule } from "../python/read/model.ts";
import type { Api, ApiModule } from "../python/resolve/api.ts";
import { resolveApi } from "../python/resolve/resolve.ts";
import type { DocumentProblem } from "../sources/problems.ts";
import { readModules } from "../sources/read_python.ts";
import type { Source } from "../sources/sources.ts";
import type { SiteOptions } from "./options.ts";

/** All the Python sources, and a tree for each public module. */
export interface SourcePackages {
  modules: PythonModule[];
  api: Api;
  pages: ReadonlyMap<ApiModule, ModulePage>;
  problems: readonly DocumentProblem[];
  /** What read their docstrings in Markdown, if any may be. */
  parseMarkdown: MarkdownParser | undefined;
}

/** `count` is called for each module that has been read. */
export function readPackages(
  sources: readonly Source[],
  given: SiteOptions,
  count: () => void,
): SourcePackages {
  const problems: DocumentProblem[] = [];
  const options = { ...given, onProblem: (one: DocumentProblem) => problems.push(one) };
  const modules = Array.from(readModules(sources, options), (module) => {
    count();
    return module;
  });
  const parseMarkdown = sources[0]?.markdown?.parse;
  const api = resolveApi(modules, {
    private: options.private,
    parseMarkdown,
    onProblem: options.onProblem,
  });
  const layout = new ApiLayout(api, options);
  const pages = new Map(layout.modules.map((module) => [module, layout.page(module)]));
  return { modules, api, pages, problems, parseMarkdown };
}
