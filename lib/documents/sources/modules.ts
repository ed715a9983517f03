// Finds Python modules by their dotted names, in folders as `sys.path` lists them.
import { orNothing } from "../../files/file_error.ts";
import { listFolder } from "../../files/walk.ts";
import type { ModuleLocation } from "../python/autodoc/objects/importer.ts";
import { isDottedName } from "../python/read/expressions.ts";
import { lastPart } from "../python/resolve/units.ts";
import { isFolder, pathIn } from "./project/disk.ts";

/** A folder in which modules are looked for. */
export interface ImportFolder {
  path: string;
  isDependency: boolean;
}

interface Located extends ModuleLocation {
  /** For a package, the folders that hold its modules. */
  folders: readonly ImportFolder[];
}

const MODULE_FILE = /^([\p{ID_Start}_]\p{ID_Continue}*)\.(?:pyi?|(?:[\w-]+\.)?(?:so|pyd))$/u;

/** Looks each name up once. Names are compared in their own case, whatever the file system does. */
export class ModuleLocator {
  readonly #roots: readonly ImportFolder[];
  readonly #found = new Map<string, Located | undefined>();
  /** For each folder: its entries, and the modules in it that are files. */
  readonly #listings = new Map<string, { entries: Set<string>; modules: Set<string> }>();

  /** `given` has the file of each module whose name is known already. These hide those in `roots`. */
  constructor(roots: readonly ImportFolder[], given: ReadonlyMap<string, string> = new Map()) {
    this.#roots = roots;
    for (const [name, file] of given) this.#found.set(name, { file, folders: [] });
    for (const name of given.keys()) {
      for (let dot = name.indexOf("."); dot > 0; dot = name.indexOf(".", dot + 1)) {
        if (!given.has(name.slice(0, dot))) this.#found.set(name.slice(0, dot), { folders: [] });
      }
    }
  }

  find(name: string): Located | undefined {
    if (!this.#found.has(name) && isDottedName(name)) {
      const dot = name.lastIndexOf(".");
      const folders = dot < 0 ? this.#roots : this.find(name.slice(0, dot))?.folders ?? [];
      this.#found.set(name, this.#findIn(folders, lastPart(name)));
    }
    return this.#found.get(name);
  }

  submodules(name: string): string[] {
    const inFolders = (this.find(name)?.folders ?? []).flatMap(({ path }) => {
      const { entries, modules } = this.#listing(path);
      return [
        ...modules,
        ...[...entries].filter((one) => this.#filesIn(pathIn(path, one), "__init__").file),
      ];
    });
    const known = [...this.#found].flatMap(([one, found]) =>
      found?.file && one === `${name}.${lastPart(one)}` ? [lastPart(one)] : []
    );
    return [...new Set([...inFolders, ...known])].filter((one) => one !== "__init__").sort();
  }

  /** As in Python, a package hides a module, and either hides a folder with no `__init__.py`. */
  #findIn(folders: readonly ImportFolder[], name: string): Located | undefined {
    const portions: ImportFolder[] = [];
    for (const { path, isDependency } of folders) {
      const { entries, modules } = this.#listing(path);
      const inner = { path: pathIn(path, name), isDependency };
      const isThere = entries.has(name) && isFolder(inner.path);
      const init = isThere ? this.#filesIn(inner.path, "__init__") : {};
      if (init.file !== undefined) return { ...init, isDependency, folders: [inner] };
      if (modules.has(name)) return { ...this.#filesIn(path, name), isDependency, folders: [] };
      if (isThere) portions.push(inner);
    }
    if (portions.length === 0) return undefined;
    return { folders: portions, isDependency: portions.every(({ isDependency }) => isDependency) };
  }

  #filesIn(folder: string, stem: string): ModuleLocation {
    const [file, stub] = [`${stem}.py`, `${stem}.pyi`]
      .filter((name) => this.#listing(folder).entries.has(name)).map((name) =>
        pathIn(folder, name)
      );
    return { file, stub };
  }

  #listing(folder: string): { entries: Set<string>; modules: Set<string> } {
    let listing = this.#listings.get(folder);
    if (listing === undefined) {
      const names = (orNothing(() => listFolder(folder)) ?? []).map(({ name }) => name);
      const modules = names.flatMap((name) => MODULE_FILE.exec(name)?.[1] ?? []);
      this.#listings.set(folder, listing = { entries: new Set(names), modules: new Set(modules) });
    }
    return listing;
  }
}
