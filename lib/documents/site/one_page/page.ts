// Makes one tree of all the sources: the documents in order, then the API of any Python.
import { folderOf, joinPath } from "../../../files/paths.ts";
import { noteInput } from "../../../files/reads.ts";
import type { Inventory } from "../../links/inventory.ts";
import { type Destination, parseAddress } from "../../links/references.ts";
import { surveyOf } from "../../links/survey.ts";
import type { Api } from "../../python/resolve/api.ts";
import { loadReaders } from "../../sources/load.ts";
import type { ReadOptions } from "../../sources/options.ts";
import type { DocumentProblem } from "../../sources/problems.ts";
import { isDraft, readDocument, readEachDocument, titleOf } from "../../sources/read_document.ts";
import { type Source, unlessItFails } from "../../sources/sources.ts";
import { countUnknownNames } from "../../sources/unknown_names.ts";
import type { RootNode } from "../../tree/nodes.ts";

/** Finds a name in another project. `role` is `py`, `ref`, `doc` or `term`. */
export type FindElsewhere = (name: string, role: string) => Destination | undefined;

export interface PageOptions extends ReadOptions {
  title?: string;
  inventories?: readonly Inventory[];
  findElsewhere?: FindElsewhere;
}

/** Undefined if no source could be read. */
export async function readPage(
  sources: readonly Source[],
  options: PageOptions,
): Promise<{ tree: RootNode; title: string | undefined } | undefined> {
  // A project's problems wait until all is read, so that each unknown name can be counted.
  const held: DocumentProblem[] = [];
  const onProblem = sources[0]?.project
    ? (one: DocumentProblem) => held.push(one)
    : options.onProblem;
  const readers = await loadReaders(sources, options);
  const read = readEachDocument(sources, (source) =>
    unlessItFails(
      source.path,
      options,
      () => ({
        source,
        ...readDocument(source, { ...options, onProblem, readers, linksLater: true }),
      }),
    ));
  for (const { source, tree } of read) noteLinkedFiles(source, tree);
  const documents = read.filter((one) => one.source.isNamed || !isDraft(one));
  for (const problem of countUnknownNames(held)) options.onProblem?.(problem);
  const { api, apiTree } = await readApi(sources, options);
  const trees = [...documents.map(({ tree }) => tree), ...apiTree ? [apiTree] : []];
  if (trees.length === 0) return undefined;
  let [tree] = trees;
  // One document that refers to nothing by name needs no linking, nor the time to load it.
  if (trees.length > 1 || needsLinks(tree)) {
    const { joinPages } = await import("./join.ts");
    tree = await joinPages({ sources, documents, api, apiTree }, options);
  }
  return { tree, title: titleOf(tree) };
}

/** The API of the Python sources and its tree, if there are any. */
async function readApi(
  sources: readonly Source[],
  options: PageOptions,
): Promise<{ api?: Api; apiTree?: RootNode }> {
  if (!sources.some(({ dialect }) => dialect === "python")) return {};
  const api = (await import("../../sources/read_python.ts")).readPython(sources, options);
  if (api.modules.length === 0) return {};
  const { ApiLayout } = await import("../../python/layout/layout.ts");
  return { api, apiTree: new ApiLayout(api, options).whole(options.title) };
}

/** One page only points to its images and downloads, but they are inputs all the same: `-o` must not replace one. */
function noteLinkedFiles({ path }: Source, tree: RootNode): void {
  for (const node of surveyOf(tree).referrers) {
    const isFile = node.type === "image" ||
      (node.type === "link" && node.classes?.includes("download"));
    const file = isFile ? parseAddress(node.url)?.path : undefined;
    if (file) noteInput(joinPath(folderOf(path), file));
  }
}

function needsLinks(tree: RootNode): boolean {
  const { referrers, toctrees, definitions } = surveyOf(tree);
  return toctrees.length > 0 || definitions.some(({ type }) => type === "math:equation") ||
    referrers.some((node) =>
      node.type === "crossReference" ||
      (tree.dialect === "markdown" && node.type === "link" && parseAddress(node.url) !== undefined)
    );
}
