// Tells a folder's sources from the files that only lie among them.
import { joinPath, pathBelow } from "../../files/paths.ts";
import { statOrNothing } from "../../files/walk.ts";

/** The file in which a site lists what it holds. */
export const SITE_MANIFEST = ".st-doc-files.json";
/** A folder with one of these is output: ours, or Sphinx's. */
const OUTPUT_MARKS = [SITE_MANIFEST, ".buildinfo"];
const SPHINX_FOLDERS = /^_(?:build|static|templates|themes?)\//;
const PYTHON = /\.pyi?$/i;

/**
 * Leaves out of the files found below `root` any site that was built there. Of a Sphinx manual it
 * also leaves out the templates, and the settings, extensions and examples, which are no API.
 */
export function withoutBystanders(root: string, paths: readonly string[]): string[] {
  const has = (folder: string, name: string): boolean =>
    statOrNothing(joinPath(root, folder + name)) !== undefined;
  const files = paths.map((path) => ({ path, below: pathBelow(root, path)! }));
  const foldersOf = (some: typeof files): string[] => [
    ...new Set(some.flatMap(({ below }) => foldersTo(below))),
  ];
  const outputs = foldersOf(files)
    .filter((folder) => folder !== "" && OUTPUT_MARKS.some((mark) => has(folder, mark)));
  const manuals = foldersOf(files.filter(({ below }) => /\.(?:rst|txt)$/i.test(below)))
    .filter((folder) => has(folder, "conf.py") && !has(folder, "__init__.py"))
    .filter((folder) => files.some(({ below }) => isDocumentIn(folder, below)));

  const servesManual = (manual: string, path: string): boolean =>
    SPHINX_FOLDERS.test(path) ||
    (PYTHON.test(path) && !foldersTo(path).some((folder) => has(manual + folder, "__init__.py")));
  return files.filter(({ below }) =>
    !outputs.some((folder) => below.startsWith(folder)) &&
    !manuals.some((folder) =>
      below.startsWith(folder) && servesManual(folder, below.slice(folder.length))
    )
  ).map(({ path }) => path);
}

/** Any program may have a `conf.py` and a `README.rst`, so those alone make no manual. */
function isDocumentIn(folder: string, path: string): boolean {
  return path.startsWith(folder) &&
    /^(?:index\.txt|(?!readme\.)[^/]+\.rst)$/i.test(path.slice(folder.length));
}

/** For `a/b/c.rst`, the empty string, `a/` and `a/b/`. */
function foldersTo(path: string): string[] {
  return ["", ...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1))];
}
