// Finds the files that some paths name, and tells the dialect of each.
import { pathChunks } from "../../files/chunks.ts";
import { orFileError, orNothing } from "../../files/file_error.ts";
import { extensionOf, folderOf, joinPath, nameOf } from "../../files/paths.ts";
import { fileSystem } from "../../files/system.ts";
import { fileIdentity, statOrNothing, walkFolder } from "../../files/walk.ts";
import { checkOptions, invalidInput, invalidOption } from "../../text/arguments.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import { counted } from "../../text/wording.ts";
import type { Dialect as MarkupDialect, Extensions } from "../markup/model/context.ts";
import type { MarkdownParser } from "../python/docstrings/docstring.ts";
import { whyRefused } from "./boundary.ts";
import { withoutBystanders } from "./bystanders.ts";
import { type Dialect, READ_OPTION_TYPES, type ReadOptions } from "./options.ts";
import type { Project } from "./project/project.ts";

/** One file to read, or standard input. */
export interface Source {
  /** As it was given, or as the walk of its folder spelled it; `stdin` for standard input. */
  path: string;
  /** The folder that was given, or else the file's own. Nothing outside it is read for this file. */
  root: string;
  dialect: Dialect;
  /** Whether the file itself was given, and not a folder. */
  isNamed: boolean;
  /** The bytes of standard input, if that is what this is. */
  stream?: Iterable<Uint8Array>;
  /** The Sphinx project that it is a document of. `root` is then the project's source folder. */
  project?: Project;
  /** The text of a page that autosummary makes. No file is at its path. */
  text?: string;
  /** What expands its `auto*` directives. Without this, each only points to its Python name. */
  autodoc?: Autodoc;
  /** What reads its Markdown. Only `loadMarkdown` gives this, and only to a run that has some. */
  markdown?: { dialect: MarkupDialect; parse: MarkdownParser };
  /** Whether it is Markdown that a walk found among other sources, and that nothing has asked for. */
  isUnasked?: boolean;
}

/** Expands the `auto*` directives of a run's documents, and keeps the modules that it has read. */
export interface Autodoc {
  /** Whether a module was faulty. That is reported only as it is read, so a rebuild must read it anew. */
  readonly hasMetFaults: boolean;
  forDocument(source: Source, options: ReadOptions): Expansion;
}

/** The expanding of one document. */
export interface Expansion {
  expand: Extensions["expand"];
  /** The text of a Python file that lines of the document came from. */
  textOf(file: string): string | undefined;
  /** Records the files that the document depends on, and returns the pages that it makes. */
  finish(): Source[];
}

const ENDINGS: Readonly<Record<Dialect, readonly string[]>> = {
  python: [".py", ".pyi"],
  rst: [".rst", ".rest"],
  markdown: [".md", ".markdown"],
  stx: [".stx"],
  epytext: [".epytext"],
  plaintext: [],
  st: [".st"],
};

export const DIALECTS = Object.keys(ENDINGS) as Dialect[];

export const PROJECT_HINT = "to build it whole, give its repository with the `project` option";
const FROM_HINT = `give the \`from\` option: ${DIALECTS.join(", ")}`;
/** Text files that lie beside documents without being part of them. */
const HOUSEKEEPING = /^(licen[cs]e|copying|copyright|notice|robots|(.*[-_])?requirements)\b/i;

/** A file that several paths lead to comes once. Give the result to `withoutUnasked` before reading. */
export function findSources(paths: readonly string[], options: ReadOptions = {}): Source[] {
  checkRequest(paths, options);
  const byFile = new Map<string, Source>();
  for (const path of paths) {
    for (const source of unlessItFails(path, options, () => sourcesAt(path, options)) ?? []) {
      const file = (paths.length > 1 && fileIdentity(source.path)) || source.path;
      if (byFile.get(file)?.isUnasked ?? !byFile.has(file)) byFile.set(file, source);
    }
  }
  return [...byFile.values()];
}

/** Leaves out the Markdown that nothing asked for, since it may be private notes, and says so. */
export function withoutUnasked(sources: readonly Source[], options: ReadOptions): Source[] {
  const unasked = sources.filter(({ isUnasked }) => isUnasked);
  if (unasked.length > 0) {
    const [{ root, path }] = unasked;
    const endings = new Set(
      sources.filter(({ isNamed }) => !isNamed).map((one) =>
        extensionOf(one.path).slice(1).toLowerCase()
      ),
    );
    options.onWarning?.({
      source: root,
      message: `passed over ${counted(unasked.length, "Markdown file")} such as ${nameOf(path)}`,
      hint: `to include Markdown, give the \`extensions\` option: ${[...endings].sort().join(",")}`,
    });
  }
  return sources.filter(({ isUnasked }) => !isUnasked);
}

/** Throws if the paths or the options have the wrong type, or if the options don't go together. */
export function checkRequest(paths: readonly string[], options: ReadOptions): void {
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== "string")) {
    throw invalidInput("an array of paths", paths);
  }
  const given = checkOptions(options, READ_OPTION_TYPES), { from } = given;
  if (from !== undefined && !DIALECTS.includes(from)) {
    throw invalidOption("from", `one of ${DIALECTS.join(", ")}`, from);
  }
  const stray = (["conf", "define", "directoryUrls"] as const).find((name) => given[name]);
  if (stray !== undefined && !given.project) {
    throw new StructuredTextError("invalid-option", `${stray} needs the \`project\` option`);
  }
  for (const folder of given.pythonPath ?? []) {
    orFileError("read", folder, () => fileSystem().list(folder));
  }
}

/** Whether a symbolic link found below `root` may be followed. If not, that is a problem. */
export function mayFollowLink(
  path: string,
  root: string,
  options: ReadOptions & { to?: string },
): boolean {
  // A broken link is kept, so that reading it reports why.
  const refusal = statOrNothing(path) && whyRefused(path, root);
  if (refusal === undefined) return true;
  // The source model is data about every Python file, private ones too, and is no page to publish.
  const isModel = (options.to === "json" || options.to === "jsonl") && dialectOf(path) === "python";
  if (refusal === "outside" && isModel) return true;
  options.onProblem?.({
    code: "outside-link",
    message: refusal === "secret"
      ? "this symbolic link leads to a file that may hold credentials, so it is passed over"
      : "this symbolic link leads out of the repository, so it is passed over",
    hint: "copy the file here if it is to be published",
    source: path,
    line: 1,
    column: 1,
  });
  return false;
}

/** Does the work for one file. Its error goes to `onError` if there is one, and nothing is returned. */
export function unlessItFails<T>(path: string, options: ReadOptions, work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    const error = withPlace(thrown, { source: path });
    if (options.onError === undefined || !(error instanceof StructuredTextError)) throw error;
    options.onError(error);
    return undefined;
  }
}

/** Whether the `auto*` directives among some sources have any Python source to be expanded from. */
export function hasPythonToRead(sources: readonly Source[], { pythonPath }: ReadOptions): boolean {
  return sources.some(({ dialect, project }) => project || dialect === "python") ||
    Boolean(pythonPath?.length);
}

/** The Markdown parser of a source that needs one. A synchronous function can't have loaded it. */
export function markdownOf({ markdown, path }: Source): NonNullable<Source["markdown"]> {
  if (markdown) return markdown;
  const reason = "a synchronous function can't read Markdown";
  throw new StructuredTextError("invalid-option", reason, {
    source: path,
    hint: "use checkDocumentsAsync",
  });
}

export function chunksOf({ path, stream, text }: Source): Iterable<Uint8Array> {
  // The byte order mark overrides the encoding that is stated for real files.
  if (text !== undefined) return [new TextEncoder().encode(`\ufeff${text}`)];
  return stream ?? pathChunks(path);
}

/** The file that `path` names in the file `from`. As in Sphinx, a first slash means the root. */
export function pathFrom(document: Source, path: string, from = document.path): string {
  return path.startsWith("/") ? joinPath(document.root, path.slice(1)) : folderOf(from) + path;
}

export function isInPackage(path: string): boolean {
  return statOrNothing(folderOf(path) + "__init__.py") !== undefined;
}

function sourcesAt(path: string, options: ReadOptions): Source[] {
  const { from, standardInput: stream } = options;
  if (stream !== undefined && (path === "-" || path === "/dev/stdin")) {
    const dialect = from ?? unknownDialect("stdin", "it has no extension to tell its dialect");
    return [{ path: "stdin", root: ".", dialect, isNamed: true, stream }];
  }
  const { isDirectory } = orFileError("read", path, () => fileSystem().stat(path));
  if (isDirectory) return sourcesBelow(path, options);
  const ending = extensionOf(path);
  if (from === undefined && ending.toLowerCase() === ".mdx") {
    const hint = "give markdown as the `from` option to show its code as text";
    throw new StructuredTextError("invalid-option", "MDX is not read", { hint });
  }
  const dialect = from ?? dialectOf(path) ??
    unknownDialect(
      path,
      `a file ${ending ? `that ends in ${ending}` : "with no extension"} could be in any dialect`,
    );
  return [{ path, root: folderOf(path) || ".", dialect, isNamed: true }];
}

function unknownDialect(source: string, reason: string): never {
  throw new StructuredTextError("invalid-option", reason, { source, hint: FROM_HINT });
}

function dialectOf(path: string): Dialect | undefined {
  const ending = extensionOf(path).toLowerCase();
  return DIALECTS.find((dialect) => ENDINGS[dialect].includes(ending));
}

function sourcesBelow(root: string, options: ReadOptions): Source[] {
  const { from } = options;
  const endings = endingsToWalk(options);
  const onError = (error: unknown): void => {
    if (options.onError === undefined) throw error;
    options.onError(error as StructuredTextError);
  };
  const sources: Source[] = [], untold: string[] = [];
  const { paths, manuals } = withoutBystanders(root, [...walkFolder(root, endings, onError)]);
  if (manuals.length > 0) {
    const message = "this Sphinx project's settings are not read";
    options.onWarning?.({ source: manuals[0], message, hint: PROJECT_HINT });
  }
  for (const path of paths) {
    const isLink = orNothing(() => fileSystem().lstat(path))?.isSymlink;
    if (isLink && !mayFollowLink(path, root, options)) continue;
    const dialect = from ?? dialectOf(path);
    if (dialect !== undefined) sources.push({ path, root, dialect, isNamed: false });
    else if (!HOUSEKEEPING.test(nameOf(path))) untold.push(path);
  }
  if (sources.length === 0 && untold.length === 0) {
    const reason = `no file in it ends in ${endings.join(", ")}`;
    const hint = "choose others with the `extensions` option; a hidden file must be named itself";
    throw new StructuredTextError("empty-input", reason, { hint });
  }
  const isAsked = from !== undefined || Boolean(options.extensions?.length);
  if (!isAsked && sources.some(({ dialect }) => dialect !== "markdown")) {
    for (const source of sources) if (source.dialect === "markdown") source.isUnasked = true;
  }
  // Among Python files, text files are mostly data.
  if (untold.length > 0 && !sources.some(({ dialect }) => dialect === "python")) {
    const files = `${counted(untold.length, "file")} such as ${nameOf(untold[0])}`;
    const message = `passed over ${files}, which could be in any dialect`;
    if (sources.length === 0) unknownDialect(root, message);
    options.onWarning?.({ source: root, message, hint: FROM_HINT });
  }
  return sources;
}

function endingsToWalk({ from, extensions }: ReadOptions): readonly string[] {
  if (extensions?.length) return extensions.map((one) => one.toLowerCase().replace(/^\*?\.?/, "."));
  if (from === "python") return ENDINGS.python;
  return [...from === undefined ? Object.values(ENDINGS).flat() : ENDINGS[from], ".txt"];
}
