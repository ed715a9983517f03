// Separates a folder's sources from the files that only lie among them.
import { joinPath, pathBelow } from "../../files/paths.ts";
import { statOrNothing } from "../../files/walk.ts";

/** The file in which a site lists what it holds. */
export const SITE_MANIFEST = ".st-doc-files.json";
/** A folder with one of these is output: ours, or Sphinx's. */
const OUTPUT_MARKS = [SITE_MANIFEST, ".buildinfo"];
const SPHINX_FOLDERS = /^_(?:build|static|templates|themes?)\//;
const TEMPLATES_FOLDER = /(?:^|\/)_?(?:\w+[-_])?templates?\/$/i;
const INSTALLED_MARKDOWN = /(?:^|\/)(?:node_modules|site-packages)\/.*\.(?:md|markdown)$/is;
const PYTHON = /\.pyi?$/i;

/** Whether a folder holds a site that st.doc or Sphinx has built. */
export function isOutputFolder(folder: string): boolean {
  return OUTPUT_MARKS.some((mark) => statOrNothing(joinPath(folder, mark)) !== undefined);
}

/**
 * Filters the files that were found below `root`, and lists the `conf.py` of each Sphinx manual
 * among them. It leaves out:
 *
 * - any site that was built there
 * - the Markdown that came with installed packages
 * - a manual's templates, and its Python files that are in no package, such as `conf.py`
 * - the documents in a Python package's folder of templates
 */
export function withoutBystanders(
  root: string,
  paths: readonly string[],
): { paths: string[]; manuals: string[] } {
  const has = (folder: string, name: string): boolean =>
    statOrNothing(joinPath(root, folder + name)) !== undefined;
  const isInPackage = (top: string, path: string): boolean =>
    foldersTo(path).some((folder) => has(top + folder, "__init__.py"));
  const files = paths.map((path) => ({ path, below: pathBelow(root, path)! }));
  const foldersOf = (some: typeof files): string[] => [
    ...new Set(some.flatMap(({ below }) => foldersTo(below))),
  ];
  const folders = foldersOf(files).filter((folder) => folder !== "");
  const outputs = folders.filter((folder) => isOutputFolder(joinPath(root, folder)));
  const templates = folders.filter((one) => TEMPLATES_FOLDER.test(one) && isInPackage("", one));
  const manuals = foldersOf(files.filter(({ below }) => /\.(?:rst|txt|md)$/i.test(below)))
    .filter((folder) => has(folder, "conf.py") && !has(folder, "__init__.py"))
    .filter((folder) => files.some(({ below }) => isDocumentIn(folder, below)));

  const servesManual = (manual: string, path: string): boolean =>
    SPHINX_FOLDERS.test(path) || (PYTHON.test(path) && !isInPackage(manual, path));
  const isBystander = (below: string): boolean =>
    INSTALLED_MARKDOWN.test(below) ||
    outputs.some((folder) => below.startsWith(folder)) ||
    (!PYTHON.test(below) && templates.some((folder) => below.startsWith(folder))) ||
    manuals.some((one) => below.startsWith(one) && servesManual(one, below.slice(one.length)));
  return {
    paths: files.filter(({ below }) => !isBystander(below)).map(({ path }) => path),
    manuals: manuals.map((folder) => joinPath(root, `${folder}conf.py`)),
  };
}

/** Whether a file makes its folder a manual. A README does not, since any program may have one. */
function isDocumentIn(folder: string, path: string): boolean {
  return path.startsWith(folder) &&
    /^(?:index\.(?:txt|md)|(?!readme\.)[^/]+\.rst)$/i.test(path.slice(folder.length));
}

/** For `a/b/c.rst`, the empty string, `a/` and `a/b/`. */
function foldersTo(path: string): string[] {
  return ["", ...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1))];
}
