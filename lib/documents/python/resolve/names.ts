import type { Import } from "../read/model.ts";
import { parsePython } from "../read/parse.ts";

/** The endings of the files that hold Python source. */
export const PYTHON_ENDINGS: readonly string[] = [".py", ".pyi"];

/** What {@linkcode nameModules} asks of the file system. None of these may throw. */
export interface ModuleSystem {
  /** The absolute path, or undefined if there is none. */
  realPath(path: string): string | undefined;
  /** Whether anything is at the path. */
  exists(path: string): boolean;
  /** A file's bytes, or undefined if it can't be read. */
  read(path: string): Uint8Array | undefined;
}

const SEPARATOR = /[\\/]/;
const ENDING = /\.py[iw]?$/i;
const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
/** Folders that hold top-level packages, unless they are packages themselves. */
const IMPORT_ROOT = /^(?:src|lib|site-packages|dist-packages)$/i;
const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];
/** How many files are read to see under which name they import each other. */
const SAMPLE_SIZE = 12;

/**
 * Gives each file the dotted name that would import it. `path` is a folder and `files` the paths
 * found by walking it, or `path` is a file and `files` holds only that.
 */
export function nameModules(
  path: string,
  files: readonly string[],
  system: ModuleSystem,
): { file: string; name: string }[] {
  const isFile = files.length === 1 && files[0] === path;
  const cut = isFile ? path.length - path.split(SEPARATOR).pop()!.length : path.length;
  const given = path.slice(0, cut) || ".";
  const folder = (system.realPath(given) ?? given).replace(/[\\/]+$/, "").split(SEPARATOR);
  const paths = files.map((file) => file.slice(cut).split(SEPARATOR).filter((part) => part !== ""));
  const typedSource = /^(?:\.[\\/])?src[\\/]/.test(given) ? system.realPath("src") : undefined;
  const namer = new Namer(folder, files, paths, system, typedSource?.split(SEPARATOR).join("/"));
  const prefix = namer.packageOf(!isFile && !/^\.[\\/]?$/.test(given));
  return files.map((file, at) => {
    const parts = namer.belowImportRoot(paths[at], prefix.length > 0);
    const stem = parts.pop()!.replace(ENDING, "");
    const names = [...prefix, ...parts, ...stem === "__init__" ? [] : [stem]];
    return { file, name: names.map((name) => name.replace(/-stubs$/, "")).join(".") || stem };
  });
}

class Namer {
  /** The parts of the given folder's absolute path. */
  readonly #folder: string[];
  readonly #importRoots = new Map<string, boolean>();
  readonly #files: readonly string[];
  readonly #paths: string[][];
  readonly #system: ModuleSystem;
  /** The walked folders that have an `__init__`, as paths joined with `/`. */
  readonly #packages = new Set<string>();
  /** The absolute path of `src`, if the given path was typed as one that starts there. */
  readonly #typedSource: string | undefined;
  #sampledImports: Import[] | undefined;

  constructor(
    folder: string[],
    files: readonly string[],
    paths: string[][],
    system: ModuleSystem,
    typedSource: string | undefined,
  ) {
    this.#typedSource = typedSource;
    this.#folder = folder;
    this.#files = files;
    this.#paths = paths;
    this.#system = system;
    for (const parts of paths) {
      const isInit = parts.at(-1)?.replace(ENDING, "") === "__init__";
      if (isInit) this.#packages.add(parts.slice(0, -1).join("/"));
    }
  }

  /** The parts of the given folder's name as a package; none if modules are imported from it. */
  packageOf(mayBeNamespace: boolean): string[] {
    const folder = this.#folder;
    let top = folder.length;
    while (top > 0) {
      const here = folder.slice(0, top), isGiven = top === folder.length;
      const isPackage = this.#hasInit(here) && (isGiven || IDENTIFIER.test(folder[top - 1]));
      if (!isPackage && !this.#isNamespace(here, folder.slice(top), isGiven && mayBeNamespace)) {
        break;
      }
      top--;
    }
    return folder.slice(top);
  }

  /** A walked path without the folders that are no part of its name, such as `src`. */
  belowImportRoot(parts: string[], inPackage: boolean): string[] {
    let start = 0;
    for (let at = 0; !inPackage && at < parts.length - 1; at++) {
      if (this.#packages.has(parts.slice(0, at + 1).join("/"))) break;
      const isRoot = !IDENTIFIER.test(parts[at]) ||
        this.#isImportRoot([...this.#folder, ...parts.slice(0, at + 1)]);
      // A project's folder often has the name of the package in it.
      const holdsNamesake = parts[at + 1] === parts[at] && at + 2 < parts.length;
      if (isRoot || holdsNamesake) start = at + 1;
    }
    return parts.slice(start);
  }

  /** Whether a folder such as `src` or `lib` holds top-level packages, and is not part of one. */
  #isImportRoot(folder: string[]): boolean {
    if (!IMPORT_ROOT.test(folder[folder.length - 1])) return false;
    const key = folder.join("/");
    if (!this.#importRoots.has(key)) this.#importRoots.set(key, !this.#liesInPackage(folder));
    return this.#importRoots.get(key)!;
  }

  /** Whether a folder lies within a package, as `lib` does in `src/acme/lib`. */
  #liesInPackage(folder: string[]): boolean {
    const tail = folder.slice(-2).join(".") + ".";
    for (let end = folder.length - 1; end > 0; end--) {
      const above = folder.slice(0, end), name = folder[end - 1];
      if (this.#holds(above, PROJECT_FILES)) break;
      if (this.#hasInit(above)) return true;
      // A `src` far above the given folder may be where someone keeps all their projects.
      const isRoot = this.#isKnownRoot(above) || (name === "src" && end >= this.#folder.length - 1);
      if (isRoot) return end < folder.length - 1 && folder.at(-1) !== "src";
      if (!IDENTIFIER.test(name)) break;
    }
    return this.#imports().some(({ module, name }) => `.${module}.${name}.`.includes("." + tail));
  }

  /** Whether a folder is sure to hold top-level packages, as `site-packages` and a project's `src` are. */
  #isKnownRoot(folder: string[]): boolean {
    const name = folder.at(-1) ?? "";
    if (name !== "src") return /^\w+-packages$/.test(name);
    return folder.join("/") === this.#typedSource ||
      this.#holds(folder.slice(0, -1), PROJECT_FILES);
  }

  /** Whether a folder is such a root, or lies below one with only possible packages between. */
  #isWithinKnownRoot(folder: string[]): boolean {
    for (let here = folder; here.length > 0; here = here.slice(0, -1)) {
      if (this.#isKnownRoot(here)) return true;
      if (!IDENTIFIER.test(here.at(-1)!) || this.#holds(here, [...PROJECT_FILES, ".git"])) break;
    }
    return false;
  }

  #hasInit(folder: string[]): boolean {
    return this.#holds(folder, PYTHON_ENDINGS.map((ending) => "__init__" + ending));
  }

  #holds(folder: string[], names: string[]): boolean {
    return names.some((name) => this.#system.exists([...folder, name].join("/")));
  }

  /** Whether a folder with no `__init__` is a package. `below` leads from it to the given folder. */
  #isNamespace(folder: string[], below: string[], byDefault: boolean): boolean {
    const name = folder[folder.length - 1];
    if (!IDENTIFIER.test(name)) return false;
    if (IMPORT_ROOT.test(name)) return !this.#isImportRoot(folder);
    if (this.#holds(folder, [...PROJECT_FILES, "src", name, name + ".py"])) return false;
    const above = folder.slice(0, -1);
    if (this.#hasInit(above)) return true;
    if (!this.#holds(folder, [".git"]) && this.#isWithinKnownRoot(above)) return true;

    const imports = this.#imports();
    const own = [name, ...below].join(".") + ".";
    if (imports.some((found) => `${found.module}.${found.name}.`.startsWith(own))) return true;
    if (below.length > 0 || this.#packages.size > 0) return false;
    if (imports.some(({ module }) => module.startsWith("."))) return true;
    const siblings = new Set(this.#paths.map((parts) => parts[0].replace(ENDING, "")));
    return byDefault && !imports.some(({ module }) => siblings.has(module.split(".")[0]));
  }

  #imports(): Import[] {
    const step = Math.ceil(this.#files.length / SAMPLE_SIZE);
    return this.#sampledImports ??= this.#files
      .filter((_, at) => at % step === 0)
      .flatMap((file) => parsePython(this.#system.read(file) ?? "").imports ?? []);
  }
}
