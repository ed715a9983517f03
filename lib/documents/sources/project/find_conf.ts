// Finds a project's `conf.py`.
import { folderOf, joinPath, pathBelow } from "../../../files/paths.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { isFile, isFolder, namesIn, pathIn, textIn } from "./disk.ts";

const HOST_FILES = [".readthedocs.yaml", ".readthedocs.yml", "readthedocs.yaml", "readthedocs.yml"];
const DOCS_FOLDER = /^(?:docs?|documentation|manual|sphinx)(?:[-_]?(?:src|source))?$/i;
/** Folders whose `conf.py` belongs to another project, or to a test. */
const FOREIGN_FOLDER =
  /^(?:_?build|dist|tests?|testing|testdata|node_modules|site-packages|v?env|_?vendor|third_party)$/;
const MAX_DEPTH = 3;

/** The path of `conf.py`. It throws if there is none, or if there are several to choose from. */
export function findConf(root: string, given: string | undefined): string {
  if (given !== undefined) return givenConf(root, given);
  const hosted = hostedConf(root);
  if (hosted !== undefined) return hosted;
  const usual = namesIn(root).filter((name) => DOCS_FOLDER.test(name));
  const found = [
    () => confsBelow(root, 0),
    () => usual.flatMap((name) => confsBelow(pathIn(root, name), MAX_DEPTH - 1)),
    () => confsBelow(root, MAX_DEPTH),
  ].reduce<string[]>((earlier, search) => earlier.length > 0 ? earlier : search(), []);
  if (found.length === 1) return found[0];
  const reason = found.length === 0
    ? "no conf.py of a Sphinx project was found in it"
    : `it holds several projects: ${found.slice(0, 10).join(", ")}`;
  const hint = `name ${found.length === 0 ? "the file" : "one"} with the \`conf\` option`;
  throw new StructuredTextError("invalid-option", reason, { source: root, hint });
}

/** Whether the project's file for Read the Docs asks for the `dirhtml` builder. */
export function isHostedWithDirectoryUrls(root: string): boolean {
  return /(?:\bbuilder:|-b|--builder|-M)[ "']+(?:dirhtml|htmldir)\b/.test(hostSettings(root));
}

/** The given path may start from the working folder or from the root, and may be a folder. */
function givenConf(root: string, given: string): string {
  const found = [given, pathIn(root, given)].flatMap((path) => [path, joinPath(path, "conf.py")])
    .find(isFile);
  if (found !== undefined) return found;
  throw new StructuredTextError("file", "there is no such conf.py", { source: given });
}

function hostSettings(root: string): string {
  const texts = HOST_FILES.map((name) => textIn(root, pathIn(root, name)) ?? "");
  return texts.join("\n").replace(/#.*/g, "");
}

/** The file that `sphinx: configuration:` names, or the folder that a `sphinx-build` command does. */
function hostedConf(root: string): string | undefined {
  const text = hostSettings(root);
  const named = /\bconfiguration:\s+["']?([^\s"',}]+)/.exec(text)?.[1];
  const words = /(?:sphinx-build|-m sphinx) (.*)/.exec(text)?.[1].split(/[\s"']+/, 50) ?? [];
  return [...named ? [named] : [], ...words.filter(Boolean).map((word) => `${word}/conf.py`)]
    .map((path) => pathBelow(".", path)).filter((path) => path !== undefined)
    .map((path) => pathIn(root, path!)).find(isFile);
}

/** The nearest `conf.py` on each way down from a folder. */
function confsBelow(folder: string, depth: number): string[] {
  const conf = pathIn(folder, "conf.py");
  if (isFile(conf) && liesAmongDocuments(conf)) return [conf];
  if (depth === 0) return [];
  return namesIn(folder).filter((name) => !FOREIGN_FOLDER.test(name))
    .map((name) => pathIn(folder, name)).filter(isFolder)
    .flatMap((below) => confsBelow(below, depth - 1));
}

/** Any program may have a `conf.py` and a README, so those alone make no manual. */
function liesAmongDocuments(conf: string): boolean {
  const names = namesIn(folderOf(conf) || ".");
  if (names.some((name) => /^(?:index|contents)\.(?:rst|md|txt|rest)$/i.test(name))) return true;
  return !names.includes("__init__.py") &&
    names.some((name) =>
      /^(?!readme|change|history|contributing|license).*\.(?:rst|md)$/i.test(name)
    );
}
