// Gives sources the Markdown parser, set up for where each was found. Only runs that need it load this.
import { folderOf, joinPath, nameOf, stemOf } from "../../files/paths.ts";
import { realLocation } from "../../files/folders.ts";
import { statOrNothing } from "../../files/walk.ts";
import { type MarkdownReader, markdownReader } from "../markup/markdown/dialect.ts";
import { loadLibrary } from "../markup/markdown/library.ts";
import type { Circumstances, MystOptions } from "../markup/markdown/options.ts";
import { parseWith } from "../markup/markdown/parse.ts";
import type { MarkdownParser } from "../python/docstrings/docstring.ts";
import type { Project } from "./project/project.ts";
import type { Source } from "./sources.ts";

const FOLDER_INDEX = /^(?:_?index|readme)$/i;

let reader: Promise<MarkdownReader> | undefined;

/** Returns a function that gives a source its parser. */
export async function loadParser(): Promise<(source: Source) => Source> {
  const read = await (reader ??= loadLibrary().then(markdownReader));
  const parse: MarkdownParser = (text, options) =>
    parseWith((given) => read({ ...given, isFragment: true }), text, options);
  const withParser = (source: Source, circumstances: Circumstances): Source => ({
    ...source,
    markdown: { dialect: read(circumstances), parse },
  });
  const vaults = new Map<string, boolean>();
  let myst: MystOptions | undefined;
  return (source) => {
    const { root, project, dialect } = source;
    if (project) return withParser(source, { myst: myst ??= mystOptionsOf(project) });
    if (!vaults.has(root)) vaults.set(root, !source.stream && isInVault(realLocation(root)));
    return withParser(source, {
      isInVault: vaults.get(root),
      isFragment: dialect !== "markdown",
      fallbackTitle: dialect === "markdown" && !source.isNamed ? nameAsTitle(source) : undefined,
    });
  };
}

/** Obsidian keeps its settings in a folder at the top of a vault. */
function isInVault(folder: string): boolean {
  const above = folderOf(folder).slice(0, -1);
  return statOrNothing(joinPath(folder, ".obsidian")) !== undefined ||
    (above !== "" && above !== folder && isInVault(above));
}

/** A note is known by its file's name, and an index by its folder's. */
function nameAsTitle({ path }: Source): string {
  const stem = stemOf(path);
  return FOLDER_INDEX.test(stem) && nameOf(realLocation(folderOf(path) || ".")) || stem;
}

function mystOptionsOf({ settings }: Project): MystOptions {
  const own = Object.entries(settings).filter(([name]) => name.startsWith("myst_"));
  return Object.fromEntries(own.map(([name, value]) => [
    name.slice("myst_".length),
    value instanceof Map ? Object.fromEntries(value) : value ?? undefined,
  ]));
}
