// Finds the sources of a run. The code for Sphinx projects and for autodoc is loaded only if needed.
import { orNothing } from "../../files/file_error.ts";
import { readBytes } from "../../files/read.ts";
import { statOrNothing } from "../../files/walk.ts";
import type { ReadOptions } from "./options.ts";
import { findSources, hasPythonToRead, type Source } from "./sources.ts";

/** Finds the sources that paths name. It can be called again, when files have come or gone. */
export type SourceFinder = (paths: readonly string[], options: ReadOptions) => Source[];

export async function loadSourceFinder(options: ReadOptions): Promise<SourceFinder> {
  return options?.project ? (await import("./project/open.ts")).findProjectSources : findSources;
}

export async function loadSources(
  paths: readonly string[],
  options: ReadOptions = {},
): Promise<Source[]> {
  return (await loadSourceFinder(options))(paths, options);
}

const AUTO_DIRECTIVE =
  /auto(?:module|class|exception|function|decorator|method|attribute|property|data|summary) ?(?:::|\})/i;
/** A file that is included may hold the directive. NUL means UTF-16, in which nothing would match. */
const HIDES_DIRECTIVES = /include(?:::|\})|\0/;
const AUTO_EXTENSION = /autodoc|autosummary|napoleon|numpydoc/;
/** A longer file is not looked through beforehand. */
const MAX_SCANNED_SIZE = 10_000_000;

/** The same sources, able to expand their `auto*` directives if they may have any. */
export async function loadAutodoc(
  sources: readonly Source[],
  options: ReadOptions,
): Promise<readonly Source[]> {
  if (!hasPythonToRead(sources, options) || !sources.some(mayHaveAutoDirective)) return sources;
  return (await import("./autodoc.ts")).withAutodoc(sources, options);
}

function mayHaveAutoDirective({ path, dialect, stream, project }: Source): boolean {
  if (dialect === "python") return false;
  const found = stream ? undefined : statOrNothing(path);
  // Standard input and pipes can be read only once.
  if (!found?.isFile || found.size > MAX_SCANNED_SIZE) return true;
  const text = new TextDecoder().decode(orNothing(() => readBytes(path)));
  return AUTO_DIRECTIVE.test(text) || HIDES_DIRECTIVES.test(text) &&
      (project?.settings.extensions.some((name) => AUTO_EXTENSION.test(name)) ?? true);
}
