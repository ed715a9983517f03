// Finds the sources of a run. The code for each dialect, for projects and for autodoc is loaded only if needed.
import { orNothing } from "../../files/file_error.ts";
import { readBytes } from "../../files/read.ts";
import { statOrNothing } from "../../files/walk.ts";
import type { Readers } from "./all_readers.ts";
import type { ReadOptions } from "./options.ts";
import { findSources, hasPythonToRead, type Source, withoutUnasked } from "./sources.ts";

/** Finds the sources that paths name. It can be called again, when files have come or gone. */
export type SourceFinder = (paths: readonly string[], options: ReadOptions) => Source[];

export async function loadSourceFinder(options: ReadOptions): Promise<SourceFinder> {
  return options?.project ? (await import("./project/open.ts")).findProjectSources : findSources;
}

export async function loadSources(
  paths: readonly string[],
  options: ReadOptions = {},
): Promise<Source[]> {
  return loadMarkdown((await loadSourceFinder(options))(paths, options), options);
}

/** How Python source declares Markdown, and how reStructuredText includes some. */
const MARKDOWN_DOCSTRINGS = /__docformat__[^\n"']{0,40}["']\s*(?:markdown|md)\b/i;
const MARKDOWN_PARSER = /:parser: +(?:myst|markdown|commonmark|recommonmark)|\0/i;

/**
 * Finishes what a finder found. It settles which Markdown files are taken, and gives the sources a
 * parser if any may need one. `record` runs the part that reads files.
 */
export async function loadMarkdown(
  found: readonly Source[],
  options: ReadOptions,
  record: <Result>(work: () => Result) => Result = (work) => work(),
): Promise<Source[]> {
  const listers = !found.some(({ isUnasked }) => isUnasked)
    ? []
    : record(() =>
      found.filter((one) =>
        !one.isUnasked && /^(?:rst|markdown)$/.test(one.dialect) && mayMatch(one, /toctree|\0/)
      )
    );
  const isNeeded = listers.length > 0 || options.markup === "markdown" ||
    options.docformat === "markdown" ||
    found.some(({ dialect, isUnasked }) => dialect === "markdown" && !isUnasked) ||
    record(() => found.some(mayHoldMarkdown));
  if (!isNeeded) return withoutUnasked(found, options);
  const sources = found.map(await (await import("./markdown.ts")).loadParser());
  if (listers.length > 0) {
    const { askForListed } = await import("./listed_markdown.ts");
    const documents = sources.filter((_, rank) => listers.includes(found[rank]));
    const readers = await loadReaders(sources, options);
    record(() => askForListed(documents, sources, options, readers));
  }
  return withoutUnasked(sources, options);
}

function mayHoldMarkdown(source: Source): boolean {
  const { dialect, project } = source;
  if (project) return project.settings.extensions.some((name) => name.startsWith("myst"));
  if (dialect !== "python" && dialect !== "rst") return false;
  return mayMatch(source, dialect === "python" ? MARKDOWN_DOCSTRINGS : MARKDOWN_PARSER);
}

function mayMatch(source: Source, pattern: RegExp): boolean {
  return pattern.test(preview(source) ?? "");
}

/** Loads the readers of the sources' dialects, and no others. */
export async function loadReaders(
  sources: readonly Source[],
  { markup }: ReadOptions,
): Promise<Readers> {
  const dialects = new Set<string>(sources.map(({ dialect }) => dialect));
  if (dialects.has("st")) dialects.add(markup ?? "stx");
  const has = (...names: string[]) => names.some((name) => dialects.has(name));
  const hasDirectives = has("rst", "markdown");
  const modules: (Readers | false)[] = await Promise.all([
    hasDirectives && import("../markup/read.ts"),
    hasDirectives && import("../markup/rst/grammar.ts"),
    hasDirectives && import("../python/read/find_object.ts"),
    has("markdown") && import("./markdown_page.ts"),
    has("stx") && import("../markup/zope/neutral.ts"),
    has("epytext", "plaintext") && import("../markup/epytext/mod.ts"),
    has("st") && import("./record/read.ts"),
  ]);
  return Object.assign({}, ...modules);
}

const AUTO_DIRECTIVE =
  /auto(?:module|class|exception|function|decorator|method|attribute|property|data|summary) ?(?:::|\})/i;
/** A file that is included may hold the directive. NUL means UTF-16, in which nothing would match. */
const HIDES_DIRECTIVES = /include(?:::|\})|\0/;
const AUTO_EXTENSION = /autodoc|autosummary|napoleon|numpydoc/;
/** A longer file is not looked through beforehand. */
const MAX_SCANNED_SIZE = 10_000_000;

/**
 * The same sources, able to expand their `auto*` directives if they may have any. Only `unseen` are
 * looked through, for a caller that knows the rest to have none.
 */
export async function loadAutodoc(
  sources: readonly Source[],
  options: ReadOptions,
  unseen = sources,
): Promise<readonly Source[]> {
  if (!hasPythonToRead(sources, options) || !unseen.some(mayHaveAutoDirective)) return sources;
  return (await import("./autodoc.ts")).withAutodoc(sources, options);
}

/** A source's text, to look through before it is read. Standard input and pipes can be read only once. */
function preview({ path, stream }: Source): string | undefined {
  const found = stream ? undefined : statOrNothing(path);
  if (!found?.isFile || found.size > MAX_SCANNED_SIZE) return undefined;
  return new TextDecoder().decode(orNothing(() => readBytes(path)));
}

function mayHaveAutoDirective(source: Source): boolean {
  const { dialect, project } = source;
  if (dialect === "python") return false;
  const text = preview(source);
  if (text === undefined) return true;
  return AUTO_DIRECTIVE.test(text) || HIDES_DIRECTIVES.test(text) &&
      (project?.settings.extensions.some((name) => AUTO_EXTENSION.test(name)) ?? true);
}
