// A lock on one file, which works across processes and on every runtime.
//
// A writer puts an empty temporary file with a random name into a hidden folder beside the file.
// If it then finds no other there, it holds the lock; otherwise it removes its own and waits. It
// writes the new text into the temporary file, and renames that over the file.
//
// A writer touches its temporary file while it works, and waiting writers remove one that stays
// untouched. That is safe even if its writer was only slow: with nothing left to rename, it can't
// overwrite what was written in the meantime.
import { orNothing, systemCode } from "./file_error.ts";
import { removeEmptyFolder } from "./folders.ts";
import {
  belongsToStranger,
  listTempFiles,
  lockFolderOf,
  makeLockFolder,
  newTempPath,
} from "./lock_folder.ts";
import { folderOf, nameOf } from "./paths.ts";
import { fileSystem } from "./system.ts";

// Times are in milliseconds.
const TOUCH_INTERVAL = 500;
/** Longer than two seconds, which is the resolution of a file's time on FAT. */
const ABANDONED_AFTER = 4000;
const ANNOUNCE_AFTER = 1000;
const LONGEST_PAUSE = 100;
/** A longer gap between checks means that this process stalled, as the lock's holder may have. */
const LONGEST_COUNTED_GAP = 500;
/** Temporary files last touched within this time of each other count as one killed writer's. */
const KILLED_TOGETHER = 2 * TOUCH_INTERVAL;
/** How often to retry in a lock folder that another writer is still making or removing. */
const TRIES_WHEN_REFUSED = 10;

export interface Waiting {
  /** Called once if another writer keeps this one waiting for over a second. */
  onWait?: () => void;
  /** Extra milliseconds for which the lock's holder may stall before its lock is broken. */
  patience?: number;
}

/** The temporary files in which a file's new text is prepared. */
export interface TempFiles {
  /** The empty file to fill and rename. If it is gone the lock is lost, so never create it again. */
  readonly path: string;
  /** Whether another writer has broken the lock, because this one seemed to have died. */
  readonly isLost: boolean;
  /** Returns a path for one more temporary file, which holds the lock as the first does. */
  addPath(): string;
  /** Removes the temporary files that are left, which releases any lock. */
  end(): void;
}

/** Temporary files beside the target, with no lock: far cheaper, but the last writer wins. */
export function unlockedTempFiles(target: string, mode: number): TempFiles {
  const paths: string[] = [];
  function addPath(): string {
    const path = `${folderOf(target)}.st-${crypto.randomUUID()}.tmp`;
    paths.push(path);
    return path;
  }
  const path = addPath();
  fileSystem().open(path, "create", mode).close();
  return { path, isLost: false, addPath, end: () => removeAll(paths) };
}

function removeAll(paths: readonly string[]): void {
  for (const path of paths) orNothing(() => fileSystem().removeFile(path));
}

/** The lock on one file, with the temporary files of its holder. */
export class Lock implements TempFiles {
  readonly #folder: string;
  readonly #tempFiles: string[] = [];
  readonly #timer = setInterval(() => this.#touch(), TOUCH_INTERVAL);

  /** Waits for the lock on `target`, which must not be a link. The temporary file gets `mode`. */
  static async take(target: string, mode: number, waiting: Waiting): Promise<Lock> {
    const lock = new Lock(target);
    try {
      await lock.#wait(mode, waiting);
      return lock;
    } catch (error) {
      lock.end();
      throw error;
    }
  }

  private constructor(target: string) {
    this.#folder = lockFolderOf(target);
  }

  get path(): string {
    return this.#tempFiles[0];
  }

  get isLost(): boolean {
    return modifiedAt(this.path) === undefined;
  }

  addPath(): string {
    const path = newTempPath(this.#folder);
    this.#tempFiles.push(path);
    return path;
  }

  end(): void {
    clearInterval(this.#timer);
    this.#withdraw();
    removeEmptyFolder(this.#folder);
  }

  async #wait(mode: number, { onWait, patience = 0 }: Waiting): Promise<void> {
    const watch = new IdleWatch(ABANDONED_AFTER + patience);
    const start = performance.now();
    let refusals = 0;
    for (let longest = 2;; longest = Math.min(longest * 2, LONGEST_PAUSE)) {
      let folderIsNew: boolean | undefined;
      try {
        folderIsNew = makeLockFolder(this.#folder);
        if (this.#tryToEnter(mode, folderIsNew, watch)) return;
        refusals = 0;
      } catch (error) {
        this.#withdraw();
        // `end` removes only what it can see to be a folder, which takes read permission.
        if (folderIsNew) orNothing(() => fileSystem().removeFolder(this.#folder));
        // Another user's folder is closed until they have shared it. Windows also refuses to make
        // one while the last is still being removed.
        const mayPass = folderIsNew === false || fileSystem().isWindows;
        if (!mayPass || ++refusals > TRIES_WHEN_REFUSED) throw error;
        removeEmptyFolder(this.#folder);
      }
      if (onWait !== undefined && performance.now() - start >= ANNOUNCE_AFTER) {
        onWait();
        onWait = undefined;
      }
      // A random pause keeps two writers from colliding again and again.
      await pause(Math.random() * longest);
    }
  }

  #tryToEnter(mode: number, folderIsNew: boolean, watch: IdleWatch): boolean {
    try {
      const others = folderIsNew ? [] : this.#otherTempFiles();
      watch.removeAbandoned(others);
      if (others.length > 0) return false;
      this.#makeTempFile(mode, folderIsNew);
      if (this.#otherTempFiles().length === 0) return true;
    } catch (error) {
      // The last writer to leave has removed the folder.
      if (systemCode(error) !== "ENOENT") throw error;
    }
    this.#withdraw();
    return false;
  }

  #makeTempFile(mode: number, folderIsNew: boolean): void {
    const tempFile = fileSystem().open(this.addPath(), "create", mode);
    try {
      if (folderIsNew || !belongsToStranger(this.#folder, tempFile.stat().uid)) return;
    } finally {
      tempFile.close();
    }
    throw new Error(`${nameOf(this.#folder)} beside it belongs to another user`);
  }

  #withdraw(): void {
    removeAll(this.#tempFiles.splice(0));
  }

  #otherTempFiles(): string[] {
    return listTempFiles(this.#folder).filter((path) => !this.#tempFiles.includes(path));
  }

  #touch(): void {
    for (const tempFile of this.#tempFiles) {
      orNothing(() => fileSystem().setTimes(tempFile, new Date()));
    }
  }
}

/**
 * Times how long temporary files stay untouched. It uses its own clock, since another host's may
 * differ.
 */
class IdleWatch {
  /**
   * When the last temporary file found abandoned had been touched. A killed edit of many files
   * leaves several temporary files of that time, and only the first need be waited for.
   */
  static #lastKill = -Infinity;
  #seen = new Map<string, { modified: number | undefined; idle: number }>();
  #lastLook = performance.now();
  readonly #longestIdle: number;

  constructor(longestIdle: number) {
    this.#longestIdle = longestIdle;
  }

  removeAbandoned(tempFiles: readonly string[]): void {
    const now = performance.now();
    const gap = Math.min(now - this.#lastLook, LONGEST_COUNTED_GAP);
    const earlier = this.#seen;
    this.#lastLook = now;
    this.#seen = new Map();
    for (const tempFile of tempFiles) {
      const modified = modifiedAt(tempFile), before = earlier.get(tempFile);
      const idle = before !== undefined && before.modified === modified ? before.idle + gap : 0;
      this.#seen.set(tempFile, { modified, idle });
      if (modified === undefined) continue;
      if (idle >= this.#longestIdle) IdleWatch.#lastKill = modified;
      if (Math.abs(modified - IdleWatch.#lastKill) <= KILLED_TOGETHER) {
        fileSystem().removeFile(tempFile);
      }
    }
  }
}

function modifiedAt(path: string): number | undefined {
  return orNothing(() => fileSystem().lstat(path).mtime?.getTime() ?? 0);
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
