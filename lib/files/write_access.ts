// Finds out whether files can be written, so that a job with many can fail before its first write.
import { copyOwnerAndMode, PRIVATE_MODE } from "./access.ts";
import { orFileError } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { followLinks } from "./folders.ts";
import { unlockedTempFiles } from "./lock.ts";
import { folderOf, foldersAbove, joinPath } from "./paths.ts";
import { fileSystem } from "./system.ts";
import { statOrNothing } from "./walk.ts";

/**
 * Not every runtime can ask whether a folder is writable, so this makes an empty temporary file
 * there and removes it at once. It does so once for each folder and owner.
 */
export class WriteAccess {
  readonly #isDryRun: boolean;
  readonly #passed = new Set<string>();

  /** A dry run that Deno has not allowed to write checks nothing, so that it needs only `-R`. */
  constructor(isDryRun = false) {
    this.#isDryRun = isDryRun;
  }

  /** Throws what writing the file would throw. Missing folders above it are taken to be made. */
  check(path: string): void {
    const system = fileSystem();
    if (this.#isDryRun && !system.hasWritePermission(path)) return;
    orFileError("write", path, () => {
      const old = statOrNothing(path), target = followLinks(path);
      if (old !== undefined) system.open(path, "write").close();
      // The folders above a link's target are not made.
      this.#tryFolder(target === path ? folderToWriteIn(path) : folderOf(target), old);
    });
  }

  #tryFolder(folder: string, old: FileInfo | undefined): void {
    const trial = `${old?.uid}:${old?.gid}:${folder}`;
    if (this.#passed.has(trial)) return;
    const tempFiles = unlockedTempFiles(joinPath(folder, ""), PRIVATE_MODE);
    try {
      if (old !== undefined) copyOwnerAndMode(old, tempFiles.path);
    } finally {
      tempFiles.end();
    }
    this.#passed.add(trial);
  }
}

/** The innermost folder above a path that exists. */
function folderToWriteIn(path: string): string {
  const existing = foldersAbove(path).find((folder) => statOrNothing(folder) !== undefined);
  return existing ?? (path.startsWith("/") ? "/" : "");
}
