// Tells whether changes on disk can have altered the result of some work, from what that work read.
import { folderOf, foldersAbove, nameOf } from "../../files/paths.ts";
import { type Reads, unrecorded } from "../../files/reads.ts";
import { statOrNothing } from "../../files/walk.ts";
import { entryIn } from "../links/target_index.ts";
import { absolutePath } from "./given_folders.ts";

export class FileChanges {
  /** The files that were read before and are still there. Only their content can have changed. */
  readonly #saved = new Set<string>();
  /** The other changed paths, which may have come or gone with all that lies below them. */
  readonly #moved = new Set<string>();
  /** The folders above those, whose listings may have changed. */
  readonly #folders = new Set<string>();
  readonly #names = new Map<string, string[]>();

  /** `earlier` is all that the last build read. */
  constructor(paths: Iterable<string>, earlier: Reads) {
    const known = new Set([...earlier.files].flatMap((path) => this.#namesOf(path)));
    for (const path of paths) {
      const isFile = unrecorded(() => statOrNothing(path)?.isFile);
      for (const name of this.#namesOf(path)) {
        (isFile && known.has(name) ? this.#saved : this.#moved).add(name);
      }
    }
    for (const name of this.#moved) for (const one of foldersAbove(name)) this.#folders.add(one);
  }

  /** Whether a file that the work read has changed, or one that it looked for has come or gone. */
  affect(reads: Reads): boolean {
    const hasMoved = (name: string) => this.#touches(name) || this.#folders.has(name);
    return this.affectFiles(reads) || (this.#moved.size > 0 && this.#any(reads.lookups, hasMoved));
  }

  affectFiles({ files }: Reads): boolean {
    return this.#any(files, (name) => this.#touches(name));
  }

  /** Those of `files` that were saved, or undefined if anything else has happened too. */
  onlySaved<File extends { path: string }>(files: readonly File[]): File[] | undefined {
    const saved = files.filter(({ path }) =>
      this.#namesOf(path).some((one) => this.#saved.has(one))
    );
    const names = new Set(saved.flatMap(({ path }) => this.#namesOf(path)));
    return this.#moved.size === 0 && [...this.#saved].every((one) => names.has(one))
      ? saved
      : undefined;
  }

  #any(paths: Iterable<string>, test: (name: string) => boolean): boolean {
    for (const path of paths) if (this.#namesOf(path).some(test)) return true;
    return false;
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
