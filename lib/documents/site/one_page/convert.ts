// Turns sources into one output. Each format loads only the readers and the writer that it needs.
import { realLocation } from "../../../files/folders.ts";
import { folderOf, foldersAbove } from "../../../files/paths.ts";
import type { PythonModule } from "../../python/read/model.ts";
import { checkOptions, invalidOption, type OptionTypes } from "../../../text/arguments.ts";
import type { RootNode } from "../../tree/nodes.ts";
import type { WriteOptions } from "../../tree/options.ts";
import type { Inventory } from "../../links/inventory.ts";
import type { FindElsewhere } from "./page.ts";
import { READ_OPTION_TYPES, type ReadOptions } from "../../sources/options.ts";
import { loadAutodoc, loadReaders, loadSources } from "../../sources/load.ts";
import { isInPackage, type Source, unlessItFails } from "../../sources/sources.ts";

/** A format in which documents can be written as one. */
export type DocumentFormat =
  | ("html" | "markdown" | "docbook" | "text" | "xml")
  | ("tree" | "json" | "jsonl" | "doctest");

/** How to write documents as one, besides how to read them. */
export interface DocumentOutputOptions extends ReadOptions {
  /** The output's format. Default `"html"`. */
  to?: DocumentFormat;
  /** Write a whole HTML page, or put an XML declaration before DocBook. */
  standalone?: boolean;
  /** The document's title. By default, its first heading. */
  title?: string;
  /** The level at which top headings are written, from 1 (the default) to 6. */
  level?: number;
  /** Other projects to link to, for names that the sources lack. */
  inventories?: readonly Inventory[];
  /** Finds a name that the sources lack, as an inventory does. */
  findElsewhere?: FindElsewhere;
  /** Wraps the written document, as a template does. */
  wrap?: (content: string, title: string) => string;
}

const OPTION_TYPES: OptionTypes<DocumentOutputOptions> = {
  ...READ_OPTION_TYPES,
  to: "other",
  standalone: "boolean",
  title: "other",
  level: "number",
  inventories: "other",
  findElsewhere: "other",
  wrap: "other",
};

type Convert = (
  sources: readonly Source[],
  options: DocumentOutputOptions,
) => Promise<Iterable<string>>;
type Write = (tree: RootNode, options: WriteOptions) => string;

const FORMATS: Readonly<Record<DocumentFormat, Convert>> = {
  html: asPage(async () => (await import("../../tree/writers/html.ts")).writeHtml),
  markdown: asPage(async () => (await import("../../tree/writers/markdown.ts")).writeMarkdown),
  docbook: asPage(async () => (await import("../../tree/writers/docbook.ts")).writeDocBook),
  text: asPage(async () => (await import("../../tree/writers/text.ts")).writeText),
  xml: asPage(async () => (await import("../../tree/writers/xml.ts")).writeXml),
  tree: outlines,
  json: async (sources, options) => jsonText(await models(sources, options), sources),
  jsonl: async (sources, options) => jsonLines(await models(sources, options)),
  doctest: examples,
};

export const DOCUMENT_FORMATS = Object.keys(FORMATS) as DocumentFormat[];

/**
 * Writes the documents, records and Python source at `paths` as one document.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { convertDocuments } from "@structuredtext/st/site";
 *
 * const text = await convertDocuments(["testdata/samples/tides.st"], { to: "markdown" });
 * assert.match(text, /^# Tide tables/);
 * ```
 *
 * @throws {StructuredTextError} on a bad option, and without `onError` on a file that can't be read.
 */
export async function convertDocuments(
  paths: readonly string[],
  options: DocumentOutputOptions = {},
): Promise<string> {
  return [...await convertSources(await sourcesToConvert(paths, options), options)].join("");
}

/** The sources of one output. Documents that lie inside a Python package are not part of its API. */
export async function sourcesToConvert(
  paths: readonly string[],
  options: ReadOptions,
): Promise<Source[]> {
  const sources = await loadSources(paths, options);
  if (sources.every(({ dialect }) => dialect === "python")) return sources;
  const folders = new Set(
    sources.filter(({ dialect }) => dialect === "python").map(({ path }) => folderOf(path)),
  );
  const packages = new Set([...folders].filter(isInPackage).map(realLocation));
  return sources.filter(({ dialect, path, isNamed }) =>
    dialect === "python" || isNamed || packages.size === 0 ||
    !foldersAbove(realLocation(path)).some((folder) => packages.has(folder))
  );
}

/** Gives the output in parts. `json`, `jsonl` and `tree` read each file only when they come to it. */
export function convertSources(
  sources: readonly Source[],
  options: DocumentOutputOptions,
): Promise<Iterable<string>> {
  const { to = "html" } = checkOptions(options, OPTION_TYPES, { name: "convertDocuments" });
  if (!Object.hasOwn(FORMATS, to)) {
    throw invalidOption("to", `one of ${DOCUMENT_FORMATS.join(", ")}`, to);
  }
  return loadAutodoc(sources, options).then((ready) => FORMATS[to](ready, options));
}

function asPage(loadWriter: () => Promise<Write>): Convert {
  return async (sources, options) => {
    const [write, { readPage }] = await Promise.all([loadWriter(), import("./page.ts")]);
    const page = await readPage(sources, options);
    if (page === undefined) return [];
    const { level, rawHtml, wrap, onProblem } = options;
    const source = sources.length === 1 ? sources[0].path : undefined;
    const written = write(page.tree, {
      level,
      rawHtml,
      title: options.title ?? page.title,
      standalone: options.standalone && wrap === undefined,
      // Every id of an API is kept, since other pages may link to its names.
      keepIds: sources.some(({ dialect }) => dialect === "python"),
      onProblem: onProblem && ((problem) => onProblem({ source, ...problem })),
    });
    return [wrap?.(written, options.title ?? page.title ?? "") ?? written];
  };
}

/** Writes each document's tree, and then the Python modules, each in its own way. */
async function eachSource<T>(
  sources: readonly Source[],
  options: ReadOptions,
  ofTree: (tree: RootNode) => T,
  ofModule: (module: PythonModule) => T,
): Promise<Iterable<T>> {
  const documents = sources.filter(({ dialect }) => dialect !== "python");
  const { readModules } = await import("../../sources/read_python.ts");
  const reader = documents.length > 0 ? await import("../../sources/read_document.ts") : undefined;
  const readers = await loadReaders(documents, options);
  return (function* (): Iterable<T> {
    for (const source of documents) {
      const read = unlessItFails(
        source.path,
        options,
        () => reader!.readDocument(source, { ...options, readers }),
      );
      if (read !== undefined) yield ofTree(read.tree);
    }
    for (const module of readModules(sources, options)) yield ofModule(module);
  })();
}

function models(sources: readonly Source[], options: ReadOptions): Promise<Iterable<object>> {
  return eachSource<object>(sources, options, (tree) => tree, (module) => module);
}

async function outlines(
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Iterable<string>> {
  const { writeOutline } = await import("../../tree/writers/outline.ts");
  const { renderOutline } = await import("../../python/read/outline.ts");
  return eachSource(sources, options, (tree) => writeOutline(tree), renderOutline);
}

async function examples(sources: readonly Source[], options: ReadOptions): Promise<string[]> {
  const { renderApiDoctest, renderDoctest } = await import("../../python/layout/doctest.ts");
  const { readPython } = await import("../../sources/read_python.ts");
  const documents = sources.filter(({ dialect }) => dialect !== "python");
  const ofDocuments = await eachSource(documents, options, renderDoctest, () => "");
  const parts = [...ofDocuments, renderApiDoctest(readPython(sources, options))];
  // A blank line goes between the parts, since only that ends an example's output.
  return [parts.filter((part) => part !== "").join("\n")];
}

function* jsonLines(values: Iterable<object>): Iterable<string> {
  for (const value of values) yield JSON.stringify(value) + "\n";
}

/** One named file gives an object, and anything else an array, however many files that comes to. */
function* jsonText(values: Iterable<object>, sources: readonly Source[]): Iterable<string> {
  const isOne = sources.length === 1 && sources[0].isNamed;
  let before = "[\n";
  for (const value of values) {
    const text = JSON.stringify(value, null, 2);
    yield isOne ? text + "\n" : `${before}  ${text.replaceAll("\n", "\n  ")}`;
    before = ",\n";
  }
  if (!isOne) yield before === "[\n" ? "[]\n" : "\n]\n";
}
