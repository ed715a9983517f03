// How writers of one file take turns, in any process and on any runtime.
//
// A writer puts an empty file with a random name, its draft, into a hidden folder beside the file.
// If it then finds no other draft there, the turn is its own; otherwise it withdraws and waits. It
// writes the new text into the draft, and renames that over the file.
//
// A writer touches its draft while it works, and one that stays untouched is removed by those who
// wait. That is safe even if its writer was only slow: with no draft to rename, it can't overwrite
// what was written in the meantime.
import { orNothing, systemCode } from "./file_error.ts";
import { removeEmptyFolder } from "./folders.ts";
import {
  belongsToStranger,
  listDrafts,
  lockFolderOf,
  makeLockFolder,
  newDraftPath,
} from "./lock_folder.ts";
import { folderOf, nameOf } from "./paths.ts";
import { fileSystem } from "./system.ts";

// Times are in milliseconds.
const TOUCH_INTERVAL = 500;
/** Above the two seconds by which FAT counts a file's time. */
const ABANDONED_AFTER = 4000;
const ANNOUNCE_AFTER = 1000;
const LONGEST_PAUSE = 100;
/** A longer gap between two looks means that this process was held up, and perhaps the other too. */
const LONGEST_COUNTED_GAP = 500;
/** The drafts of one killed writer were last touched no further apart than this. */
const KILLED_TOGETHER = 2 * TOUCH_INTERVAL;
/** How often a draft is tried in a folder that another writer is still making or removing. */
const TRIES_WHEN_REFUSED = 10;

export interface Waiting {
  /** Called once if another writer keeps this one waiting for over a second. */
  onWait?: () => void;
  /** How many more milliseconds than usual another writer may stall before it is taken for dead. */
  patience?: number;
}

/** Where a file's new text is made ready. */
export interface Drafts {
  /** The empty file to fill and rename. It must never be made anew. */
  readonly draft: string;
  /** Whether another writer took this one for dead. */
  readonly isLost: boolean;
  /** A path for one more draft, which holds any turn just as the first does. */
  addDraft(): string;
  /** Removes the drafts that are left. */
  end(): void;
}

/** Drafts beside the file, with no turn: the last writer wins. It is many times cheaper. */
export function draftsWithoutTurn(target: string, mode: number): Drafts {
  const paths: string[] = [];
  function addDraft(): string {
    const path = `${folderOf(target)}.st-${crypto.randomUUID()}.tmp`;
    paths.push(path);
    return path;
  }
  const draft = addDraft();
  fileSystem().open(draft, "create", mode).close();
  return { draft, isLost: false, addDraft, end: () => removeAll(paths) };
}

function removeAll(paths: readonly string[]): void {
  for (const path of paths) orNothing(() => fileSystem().removeFile(path));
}

/** The right to replace one file. */
export class Turn implements Drafts {
  readonly #folder: string;
  readonly #drafts: string[] = [];
  readonly #timer = setInterval(() => this.#touch(), TOUCH_INTERVAL);

  /** Waits for the turn at `target`, which is no link. The draft gets the `mode`. */
  static async take(target: string, mode: number, waiting: Waiting): Promise<Turn> {
    const turn = new Turn(target);
    try {
      await turn.#wait(mode, waiting);
      return turn;
    } catch (error) {
      turn.end();
      throw error;
    }
  }

  private constructor(target: string) {
    this.#folder = lockFolderOf(target);
  }

  get draft(): string {
    return this.#drafts[0];
  }

  get isLost(): boolean {
    return modifiedAt(this.draft) === undefined;
  }

  addDraft(): string {
    const path = newDraftPath(this.#folder);
    this.#drafts.push(path);
    return path;
  }

  end(): void {
    clearInterval(this.#timer);
    this.#withdraw();
    removeEmptyFolder(this.#folder);
  }

  async #wait(mode: number, { onWait, patience = 0 }: Waiting): Promise<void> {
    const watch = new DraftWatch(ABANDONED_AFTER + patience);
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
        // Without permission to read it, `end` could not tell that the folder is one.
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
      // Chance parts two writers who keep meeting.
      await pause(Math.random() * longest);
    }
  }

  #tryToEnter(mode: number, folderIsNew: boolean, watch: DraftWatch): boolean {
    try {
      const others = folderIsNew ? [] : this.#otherDrafts();
      watch.removeAbandoned(others);
      if (others.length > 0) return false;
      this.#makeDraft(mode, folderIsNew);
      if (this.#otherDrafts().length === 0) return true;
    } catch (error) {
      // The last writer to leave has removed the folder.
      if (systemCode(error) !== "ENOENT") throw error;
    }
    this.#withdraw();
    return false;
  }

  #makeDraft(mode: number, folderIsNew: boolean): void {
    const draft = fileSystem().open(this.addDraft(), "create", mode);
    try {
      if (folderIsNew || !belongsToStranger(this.#folder, draft.stat().uid)) return;
    } finally {
      draft.close();
    }
    throw new Error(`${nameOf(this.#folder)} beside it belongs to another user`);
  }

  #withdraw(): void {
    removeAll(this.#drafts.splice(0));
  }

  #otherDrafts(): string[] {
    return listDrafts(this.#folder).filter((path) => !this.#drafts.includes(path));
  }

  #touch(): void {
    for (const draft of this.#drafts) orNothing(() => fileSystem().setTimes(draft, new Date()));
  }
}

/** Times how long drafts stay untouched by this process's own clock, since another's may differ. */
class DraftWatch {
  /**
   * When the last draft found abandoned had been touched. A killed edit of many files leaves several
   * drafts of that time, and only the first need be waited for.
   */
  static #lastKill = -Infinity;
  #seen = new Map<string, { modified: number | undefined; idle: number }>();
  #lastLook = performance.now();
  readonly #longestIdle: number;

  constructor(longestIdle: number) {
    this.#longestIdle = longestIdle;
  }

  removeAbandoned(drafts: readonly string[]): void {
    const now = performance.now();
    const gap = Math.min(now - this.#lastLook, LONGEST_COUNTED_GAP);
    const earlier = this.#seen;
    this.#lastLook = now;
    this.#seen = new Map();
    for (const draft of drafts) {
      const modified = modifiedAt(draft), before = earlier.get(draft);
      const idle = before !== undefined && before.modified === modified ? before.idle + gap : 0;
      this.#seen.set(draft, { modified, idle });
      if (modified === undefined) continue;
      if (idle >= this.#longestIdle) DraftWatch.#lastKill = modified;
      if (Math.abs(modified - DraftWatch.#lastKill) <= KILLED_TOGETHER) {
        fileSystem().removeFile(draft);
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
