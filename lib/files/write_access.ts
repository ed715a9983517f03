// Finds out whether files can be written, so that a job with many can fail before its first write.
import { copyOwnerAndMode, PRIVATE_MODE } from "./access.ts";
import { orFileError, orNothing } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { followLinks } from "./folders.ts";
import { unlockedTempFiles } from "./lock.ts";
import { folderOf } from "./paths.ts";
import { fileSystem } from "./system.ts";
import { statOrNothing } from "./walk.ts";

interface FolderFacts {
  /** The runtime lets the program write there. */
  isPermitted: boolean;
  /** The folder itself, or the one in which it would be made. */
  existing: string;
}

/**
 * Not every runtime can ask whether a folder is writable, so this makes an empty temporary file
 * there and removes it at once. That is done once for the files that share a folder, an owner and a
 * mode.
 */
export class WriteAccess {
  readonly #isDryRun: boolean;
  readonly #folders = new Map<string, FolderFacts>();
  readonly #passed = new Set<string>();

  /** A dry run that Deno has not allowed to write checks nothing, so that it needs only `-R`. */
  constructor(isDryRun = false) {
    this.#isDryRun = isDryRun;
  }

  /** Throws what writing the file would throw. Missing folders above it are taken to be made. */
  check(path: string): void {
    const system = fileSystem(), folder = folderOf(path);
    const facts = this.#factsOf(folder);
    if (this.#isDryRun && !facts.isPermitted) return;
    orFileError("write", path, () => {
      const entry = facts.existing === folder ? orNothing(() => system.lstat(path)) : undefined;
      const old = entry?.isSymlink ? statOrNothing(path) : entry;
      // The folders above a link's target are not made.
      const place = entry?.isSymlink ? folderOf(followLinks(path)) : facts.existing;
      const trial = `${old?.uid}:${old?.gid}:${old?.mode}:${place}`;
      // Each file is opened, since an access list or a flag can lock one whose mode allows writing.
      if (old !== undefined) system.open(path, "write").close();
      if (!this.#passed.has(trial)) tryFolder(place, old);
      this.#passed.add(trial);
    });
  }

  #factsOf(folder: string): FolderFacts {
    let facts = this.#folders.get(folder);
    if (facts === undefined) {
      const isPermitted = fileSystem().hasWritePermission(folder || ".");
      this.#folders.set(folder, facts = { isPermitted, existing: innermostExisting(folder) });
    }
    return facts;
  }
}

function tryFolder(folder: string, old: FileInfo | undefined): void {
  const tempFiles = unlockedTempFiles(folder, PRIVATE_MODE);
  try {
    if (old !== undefined) copyOwnerAndMode(old, tempFiles.path);
  } finally {
    tempFiles.end();
  }
}

/** A folder, as `folderOf` spells it, or else the innermost one above it that exists. */
function innermostExisting(folder: string): string {
  if (folder === "" || statOrNothing(folder) !== undefined) return folder;
  return innermostExisting(folderOf(folder.slice(0, -1)));
}
