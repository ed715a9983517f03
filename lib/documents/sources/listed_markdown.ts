// Finds the Markdown files that a toctree lists, among those that a walk would pass over.
import { extensionOf, folderOf, pathBelow } from "../../files/paths.ts";
import { StructuredTextError } from "../../text/error.ts";
import { findAll } from "../tree/walk.ts";
import type { Readers } from "./all_readers.ts";
import type { ReadOptions } from "./options.ts";
import { normalized } from "./project/conf/paths.ts";
import { matcherFor } from "./project/patterns.ts";
import { readDocument } from "./read_document.ts";
import type { Source } from "./sources.ts";

/** Marks as asked for the sources that some `documents` list, directly or through each other. */
export function askForListed(
  documents: readonly Source[],
  sources: readonly Source[],
  { encoding }: ReadOptions,
  readers: Readers,
): void {
  const reached = new Set(documents), unlisted = new Set(sources.filter((one) => one.isUnasked));
  for (const document of reached) {
    const entries = entriesOf(document, encoding, readers), isListed = matcherFor(entries);
    if (entries.length === 0) continue;
    for (const candidate of unlisted) {
      const path = pathBelow(candidate.root, candidate.path)!;
      if (candidate.root !== document.root) continue;
      if (!isListed(path) && !isListed(path.slice(0, -extensionOf(path).length))) continue;
      candidate.isUnasked = false;
      unlisted.delete(candidate);
      reached.add(candidate);
    }
  }
}

/** The entries of a document's toctrees, as paths or patterns from its root. */
function entriesOf(document: Source, encoding: string | undefined, readers: Readers): string[] {
  const folder = folderOf(pathBelow(document.root, document.path) ?? "");
  try {
    return [
      ...findAll(readDocument(document, { encoding, readers }).tree, "toctree"),
    ].flatMap((
      { children, glob },
    ) =>
      children.flatMap((entry) => {
        if (entry.type !== "crossReference" || (!glob && /[*?[]/.test(entry.target))) return [];
        return normalized(entry.target[0] === "/" ? entry.target.slice(1) : folder + entry.target);
      })
    );
  } catch (error) {
    // The reading that makes its page will report this.
    if (error instanceof StructuredTextError) return [];
    throw error;
  }
}
