// Reads the sources: a page for each document or record, and one reference for all the Python.
import { type ReadDocument, readDocument } from "../../sources/read_document.ts";
import { readModules } from "../../sources/read_python.ts";
import { type Source, unlessItFails } from "../../sources/sources.ts";
import { ApiLayout } from "../../python/layout/mod.ts";
import type { PythonModule } from "../../python/read/model.ts";
import { resolveApi } from "../../python/resolve/resolve.ts";
import type { RootNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { nameOf, withoutExtension } from "../addresses.ts";
import type { GivenFolders } from "../given_folders.ts";
import { lineOf, section, titleSection } from "../nodes.ts";
import type { SiteOptions } from "../options.ts";
import type { Origin, Page } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";
import { findFragments } from "./fragments.ts";
import { Reference } from "./python.ts";
import type { DocumentProblem } from "../../sources/problems.ts";

/** What reading needs besides the sources. */
export interface Reading {
  folders: GivenFolders;
  paths: SitePaths;
  options: SiteOptions;
}

export function readSources(
  sources: readonly Source[],
  reading: Reading,
): { documents: Page[]; modules: PythonModule[]; reference?: Reference } {
  const { options } = reading;
  let done = 0;
  const count = () => options.onProgress?.({ stage: "read", done: ++done, total: sources.length });
  const documents = readPages(sources.filter((one) => one.dialect !== "python"), reading, count);
  const modules = Array.from(readModules(sources, options), (module) => {
    count();
    return module;
  });
  if (modules.length === 0) return { documents, modules };
  const api = resolveApi(modules, { private: options.private, onProblem: options.onProblem });
  return { documents, modules, reference: new Reference(api, new ApiLayout(api, options)) };
}

function readPages(sources: readonly Source[], reading: Reading, count: () => void): Page[] {
  const { folders, paths, options } = reading;
  // All paths are taken before any file is read, so that a refusal comes at once.
  const places = sources.map((source) => {
    const origin = folders.originOf(source.path)!;
    // A server looks for a folder's index in lower case.
    const name = withoutExtension(folders.sitePathOf(origin.file)!)
      .replace(/(?<=^|\/)index$/i, "index");
    return { source, origin, path: paths.claim(name + paths.extension, source.path) };
  });
  const problemsOf = new Map<Page, DocumentProblem[]>();
  for (const { source, origin, path } of places) {
    const problems: DocumentProblem[] = [];
    const read = () => readDocument(source, { ...options, onProblem: (one) => problems.push(one) });
    const document = unlessItFails(source.path, options, read);
    if (document !== undefined) problemsOf.set(pageOf(document, path, origin), problems);
    count();
  }
  // Read alone, a fragment lacks what the document round it defines, so its problems go with it.
  for (const fragment of findFragments([...problemsOf.keys()])) problemsOf.delete(fragment);
  for (const problem of [...problemsOf.values()].flat()) options.onProblem?.(problem);
  return [...problemsOf.keys()];
}

function pageOf(document: ReadDocument, path: string, origin: Origin): Page {
  const { tree, included } = document;
  const title = document.title || withoutExtension(nameOf(path));
  if (!tree.children.some(({ type }) => type === "section")) {
    tree.children = [section(title, 1, tree.children)];
  }
  const kind = tree.dialect === "st" ? "record" : "document";
  const fields = kind === "record" ? document.fields : openingFields(tree);
  return { kind, path, title, tree, fields, included, origin, children: [] };
}

/** The fields that open a document, such as `:Author:`, before or straight after its title. */
function openingFields(tree: RootNode): [string, string][] {
  const list = [tree.children[0], titleSection(tree)?.children[1]].find((node) =>
    node?.type === "fieldList"
  );
  const fields = list ? childrenOf(list).map(childrenOf) : [];
  return fields.map(([name, value]) => [lineOf(name), lineOf(value)]);
}
