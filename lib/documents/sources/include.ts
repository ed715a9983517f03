// Reads the files that a document includes, from below the folder that was given.
import { realLocation } from "../../files/folders.ts";
import { joinPath, pathBelow } from "../../files/paths.ts";
import { readText } from "../../files/read.ts";
import { statOrNothing } from "../../files/walk.ts";
import { StructuredTextError } from "../../text/error.ts";
import { MAX_TEXT_LENGTH } from "../../text/limits.ts";
import { whyRefused } from "./boundary.ts";
import { pathFrom, PROJECT_HINT, type Source } from "./sources.ts";

/** Gives the text of `path`, which the file `from` names. It throws to refuse. */
export type Includer = (path: string, from: string | undefined) => { source: string; text: string };

export function includerFor(document: Source, encoding: string | undefined): Includer {
  const root = document.project?.root ?? document.root;
  /** What came of reading each file, so that none is read and decoded twice, even in vain. */
  const outcomes = new Map<string, { text: string } | { error: unknown }>();
  return (path, from) => {
    if (document.stream !== undefined) throw refusal("standard input is in no folder");
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(path)) throw refusal("nothing is ever fetched");
    const file = pathFrom(document, path, from);
    const refused = whyRefused(file, root);
    if (refused === "secret") throw refusal("a file of this name may hold credentials");
    if (refused === "outside") {
      const isManual = !document.project && statOrNothing(joinPath(root, "conf.py")) !== undefined;
      const hint = isManual ? PROJECT_HINT : "give a folder that holds both files";
      throw refusal(`it is not below ${root}, the folder that was given`, hint);
    }
    const found = statOrNothing(file);
    if (found === undefined) throw refusal("there is no such file");
    if (!found.isFile) throw refusal("it is not a regular file");
    if (found.size > MAX_TEXT_LENGTH) throw refusal("it is larger than the limit of 256 MiB");
    const source = oneNameFor(file, document.path, root);
    if (!outcomes.has(source)) outcomes.set(source, tryToRead(file, encoding));
    const outcome = outcomes.get(source)!;
    if ("error" in outcome) throw outcome.error;
    return { source, text: outcome.text };
  };
}

function tryToRead(
  file: string,
  encoding: string | undefined,
): { text: string } | { error: unknown } {
  try {
    return { text: readText(file, { encoding }) };
  } catch (error) {
    return { error };
  }
}

/** The parser finds a cycle by name, so a file must have the same one however it was reached. */
function oneNameFor(file: string, path: string, root: string): string {
  const real = realLocation(file);
  if (real === realLocation(path)) return path;
  const below = pathBelow(realLocation(root), real);
  if (below === undefined) return real;
  return root === "." ? below : joinPath(root, below);
}

function refusal(reason: string, hint?: string): StructuredTextError {
  return new StructuredTextError("refused", reason, { hint });
}
