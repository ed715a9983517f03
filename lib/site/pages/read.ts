// Reads the sources: a page for each document or record, and one reference for all the Python.
import { readDocument } from "../../doc/read_document.ts";
import { readModules } from "../../doc/read_python.ts";
import { type Source, unlessItFails } from "../../doc/sources.ts";
import { ApiLayout } from "../../python/layout/mod.ts";
import type { PythonModule } from "../../python/read/model.ts";
import { resolveApi } from "../../python/resolve/resolve.ts";
import type { RootNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { nameOf, withoutExtension } from "../addresses.ts";
import type { GivenFolders } from "../given_folders.ts";
import { lineOf, section, titleSection } from "../nodes.ts";
import type { SiteOptions } from "../options.ts";
import type { Page } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";
import { Reference } from "./python.ts";

export function readSources(
  sources: readonly Source[],
  folders: GivenFolders,
  paths: SitePaths,
  options: SiteOptions,
): { pages: Page[]; modules: PythonModule[]; reference?: Reference } {
  let done = 0;
  const count = () => options.onProgress?.({ stage: "read", done: ++done, total: sources.length });
  // All paths are taken before any file is read, so that a refusal comes at once.
  const documents = sources.filter(({ dialect }) => dialect !== "python").map((source) => {
    const origin = folders.originOf(source.path)!;
    const name = withoutExtension(folders.sitePathOf(origin.file)!);
    return { source, origin, path: paths.claim(name + paths.extension, source.path) };
  });
  const pages = documents.flatMap(({ source, origin, path }): Page[] => {
    const document = unlessItFails(source.path, options, () => readDocument(source, options));
    count();
    if (document === undefined) return [];
    const { tree } = document;
    const title = document.title || withoutExtension(nameOf(path));
    if (!tree.children.some(({ type }) => type === "section")) {
      tree.children = [section(title, 1, tree.children)];
    }
    const kind = source.dialect === "st" ? "record" : "document";
    const fields = kind === "record" ? document.fields : openingFields(tree);
    return [{ kind, path, title, tree, fields, origin, children: [] }];
  });
  const modules = Array.from(readModules(sources, options), (module) => {
    count();
    return module;
  });
  if (modules.length === 0) return { pages, modules };
  const api = resolveApi(modules, { private: options.private, onProblem: options.onProblem });
  return { pages, modules, reference: new Reference(api, new ApiLayout(api, options)) };
}

/** The fields that open a document, such as `:Author:`, before or straight after its title. */
function openingFields(tree: RootNode): [string, string][] {
  const list = [tree.children[0], titleSection(tree)?.children[1]].find((node) =>
    node?.type === "fieldList"
  );
  const fields = list ? childrenOf(list).map(childrenOf) : [];
  return fields.map(([name, value]) => [lineOf(name), lineOf(value)]);
}
