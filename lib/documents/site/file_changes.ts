// Tells whether changes on disk can have altered the result of some work, from what that work read.
import { folderOf, foldersAbove, nameOf } from "../../files/paths.ts";
import { type Reads, unrecorded } from "../../files/reads.ts";
import { statOrNothing } from "../../files/walk.ts";
import { entryIn } from "../links/target_index.ts";
import { absolutePath } from "./given_folders.ts";

export class FileChanges {
  /** Whether any of the changes may be to Python source. */
  readonly hasPython: boolean;
  /** The files that were read before and are still there. Only their content can have changed. */
  readonly #saved = new Set<string>();
  /** The other changed paths, which may have come or gone with all that lies below them. */
  readonly #moved = new Set<string>();
  /** The folders above those, whose listings may have changed. */
  readonly #folders = new Set<string>();
  readonly #names = new Map<string, string[]>();

  /** `earlier` is all that the last build read. */
  constructor(paths: Iterable<string>, earlier: Reads) {
    const changed = [...paths];
    const known = new Set([...earlier.files].flatMap((path) => this.#namesOf(path)));
    for (const path of changed) {
      const isFile = unrecorded(() => statOrNothing(path)?.isFile);
      for (const name of this.#namesOf(path)) {
        (isFile && known.has(name) ? this.#saved : this.#moved).add(name);
      }
    }
    for (const name of this.#moved) for (const one of foldersAbove(name)) this.#folders.add(one);
    this.hasPython = changed.some((path) => isPython(path)) ||
      [...known].some((name) => isPython(name) && this.#touches(name));
  }

  affect({ files, lookups }: Reads): boolean {
    const any = (paths: Set<string>, test: (name: string) => boolean) =>
      [...paths].some((path) => this.#namesOf(path).some(test));
    return any(files, (name) => this.#touches(name)) ||
      (this.#moved.size > 0 &&
        any(lookups, (name) => this.#touches(name) || this.#folders.has(name)));
  }

  #touches(name: string): boolean {
    return this.#saved.has(name) || this.#moved.has(name) ||
      (this.#moved.size > 0 && foldersAbove(name).some((folder) => this.#moved.has(folder)));
  }

  /** A path's absolute name, and for a symbolic link also that of the file which it leads to. */
  #namesOf(path: string): string[] {
    const real = (path: string) => unrecorded(() => absolutePath(path || "."));
    return entryIn(this.#names, path, () => {
      const [folder] = entryIn(this.#names, `${folderOf(path)}\0`, () => [real(folderOf(path))]);
      return [...new Set([`${folder}/${nameOf(path)}`, real(path)])];
    });
  }
}

function isPython(path: string): boolean {
  return /\.pyi?$/i.test(path);
}
