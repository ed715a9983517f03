// Gives sources the Markdown parser, set up for where each was found. Only runs that need it load this.
import { folderOf, joinPath, nameOf, stemOf } from "../../files/paths.ts";
import { orNothing } from "../../files/file_error.ts";
import { readText } from "../../files/read.ts";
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
  const vaults = new Map<string, Circumstances["vault"]>();
  let myst: MystOptions | undefined;
  return (source) => {
    const { root, project, dialect } = source;
    if (project) return withParser(source, { myst: myst ??= mystOptionsOf(project) });
    if (!vaults.has(root)) {
      vaults.set(root, source.stream ? undefined : vaultAround(realLocation(root)));
    }
    return withParser(source, {
      vault: vaults.get(root),
      isFragment: dialect !== "markdown",
      fallbackTitle: dialect === "markdown" && !source.isNamed ? nameAsTitle(source) : undefined,
    });
  };
}

/** The settings of the Obsidian vault that a folder is in, if any. They are in a folder at its top. */
function vaultAround(folder: string): Circumstances["vault"] {
  const settings = joinPath(folder, ".obsidian"), above = folderOf(folder).slice(0, -1);
  if (statOrNothing(settings) === undefined) {
    return above && above !== folder ? vaultAround(above) : undefined;
  }
  const file = joinPath(settings, "app.json");
  const text = statOrNothing(file)?.isFile && orNothing(() => readText(file));
  return { keepsLineEnds: !/"strictLineBreaks"\s*:\s*true/.test(text || "") };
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
