// Finds the sources of a run. The code for Sphinx projects is loaded only if the run needs it.
import type { ReadOptions } from "./options.ts";
import { findSources, type Source } from "./sources.ts";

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
