// How writers of one file take turns, in any process and on any runtime.
//
// A writer puts an empty file with a random name, its draft, into a hidden folder beside the file.
// If it then finds no other draft there, the turn is its own; otherwise it withdraws and waits. It
// writes the new text into the draft, and renames that over the file.
//
// A writer touches its draft while it works, and one that stays untouched is removed by those who
// wait. That is safe even if its writer was only slow: with no draft to rename, it can't overwrite
// what was written in the meantime.
import { firstCodePoints } from "../text/wording.ts";
import { orNothing, systemCode } from "./file_error.ts";
import { removeEmptyFolder } from "./folders.ts";
import { folderOf, joinPath, nameOf } from "./paths.ts";
import { fileSystem } from "./system.ts";

// Times are in milliseconds.
const TOUCH_INTERVAL = 500;
/** Above the two seconds by which FAT counts a file's time. */
const ABANDONED_AFTER = 4000;
const ANNOUNCE_AFTER = 1000;
const LONGEST_PAUSE = 100;
/** A longer gap between two looks means that this process was held up, and perhaps the other too. */
const LONGEST_COUNTED_GAP = 500;
/** How often a draft is tried in a folder that another writer is still making or removing. */
const TRIES_WHEN_REFUSED = 10;

const ROOT = 0;
const DRAFT_NAME = /^[0-9a-f]{16}\.tmp$/;
/** At four bytes each, this many characters leave room in a name of 255 bytes. */
const LONGEST_NAME = 50;

/** The right to replace one file. */
export class Turn {
  readonly #folder: string;
  readonly #drafts: string[] = [];
  readonly #timer = setInterval(() => this.#touch(), TOUCH_INTERVAL);

  /** Waits for the turn at `target`, which is no link. `onWait` is called once if that is slow. */
  static async take(target: string, mode: number, onWait?: () => void): Promise<Turn> {
    const turn = new Turn(target);
    try {
      await turn.#wait(mode, onWait);
      return turn;
    } catch (error) {
      turn.end();
      throw error;
    }
  }

  private constructor(target: string) {
    this.#folder = `${folderOf(target)}.${shortened(nameOf(target))}.st-lock`;
  }

  /** The empty file to fill and rename. It must never be made anew. */
  get draft(): string {
    return this.#drafts[0];
  }

  /** Whether another writer took this one for dead. */
  get isLost(): boolean {
    return modifiedAt(this.draft) === undefined;
  }

  /** A path for one more draft, which holds the turn just as the first does. */
  addDraft(): string {
    const digits = Array.from(crypto.getRandomValues(new Uint32Array(2)), hex).join("");
    const path = joinPath(this.#folder, `${digits}.tmp`);
    this.#drafts.push(path);
    return path;
  }

  end(): void {
    clearInterval(this.#timer);
    this.#withdraw();
    removeEmptyFolder(this.#folder);
  }

  async #wait(mode: number, onWait: (() => void) | undefined): Promise<void> {
    const watch = new DraftWatch();
    const start = performance.now();
    let refusals = 0;
    for (let longest = 2;; longest = Math.min(longest * 2, LONGEST_PAUSE)) {
      try {
        if (this.#tryToEnter(mode, watch)) return;
        refusals = 0;
      } catch (error) {
        this.#withdraw();
        if (!this.#mayPass(error) || ++refusals > TRIES_WHEN_REFUSED) throw error;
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

  #tryToEnter(mode: number, watch: DraftWatch): boolean {
    const isNew = makeSharedFolder(this.#folder);
    try {
      const others = isNew ? [] : this.#otherDrafts();
      watch.removeAbandoned(others);
      if (others.length > 0) return false;
      fileSystem().open(this.addDraft(), "create", mode).close();
      if (this.#otherDrafts().length === 0) return true;
    } catch (error) {
      // The last writer to leave has removed the folder.
      if (systemCode(error) !== "ENOENT") throw error;
    }
    this.#withdraw();
    return false;
  }

  /** Access is denied to another user's folder until it is shared, and on Windows as it goes. */
  #mayPass(error: unknown): boolean {
    return fileSystem().isWindows ||
      (systemCode(error) === "EACCES" && modifiedAt(this.#folder) !== undefined);
  }

  #withdraw(): void {
    for (const draft of this.#drafts.splice(0)) orNothing(() => fileSystem().removeFile(draft));
  }

  #otherDrafts(): string[] {
    return fileSystem().list(this.#folder)
      .filter(({ name }) => DRAFT_NAME.test(name))
      .map(({ name }) => joinPath(this.#folder, name))
      .filter((path) => !this.#drafts.includes(path));
  }

  #touch(): void {
    for (const draft of this.#drafts) orNothing(() => fileSystem().setTimes(draft, new Date()));
  }
}

/** Times how long drafts stay untouched by this process's own clock, since another's may differ. */
class DraftWatch {
  #seen = new Map<string, { modified: number | undefined; idle: number }>();
  #lastLook = performance.now();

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
      if (idle >= ABANDONED_AFTER) fileSystem().removeFile(draft);
    }
  }
}

/** Makes a folder that all may use who may write beside it. Returns false if it was there. */
function makeSharedFolder(folder: string): boolean {
  const system = fileSystem();
  try {
    system.makeFolder(folder, false);
  } catch (error) {
    if (systemCode(error) !== "EEXIST") throw error;
    if (orNothing(() => system.lstat(folder))?.isDirectory !== false) return false;
    throw new Error(`${nameOf(folder)} is in the way`, { cause: error });
  }
  if (system.isWindows) return true;
  // Where this fails, other users can still wait for the turn, but can't clear up after a kill.
  orNothing(() => {
    const parent = system.stat(folderOf(folder) || "."), made = system.lstat(folder);
    if (made.mode !== parent.mode) system.chmod(folder, parent.mode! & 0o7777 | 0o700);
    if (made.gid !== parent.gid) system.chown(folder, made.uid!, parent.gid!);
    if (made.uid !== parent.uid && made.uid === ROOT) {
      system.chown(folder, parent.uid!, parent.gid!);
    }
  });
  return true;
}

function modifiedAt(path: string): number | undefined {
  return orNothing(() => fileSystem().lstat(path).mtime?.getTime() ?? 0);
}

/** A long name is cut, and ends in a hash of the whole that ignores letter case. */
function shortened(name: string): string {
  const start = firstCodePoints(name, LONGEST_NAME);
  if (start === name) return name;
  let hash = 0;
  for (const character of name.toLowerCase()) hash = hash * 31 + character.codePointAt(0)! >>> 0;
  return `${start}-${hex(hash)}`;
}

function hex(word: number): string {
  return word.toString(16).padStart(8, "0");
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
