// The one way that this package writes a file.
import { StructuredTextError } from "../text/error.ts";
import {
  copyOwnerAndMode,
  holdOriginal,
  makeWritable,
  mayHideAccessList,
  NEW_FILE_MODE,
  PRIVATE_MODE,
  standInAccess,
} from "./access.ts";
import { unrecordedChunks } from "./chunks.ts";
import { fileError, orNothing, systemCode } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { followLinks } from "./folders.ts";
import { checkIsNoInput, isInput } from "./input_guard.ts";
import { folderOf } from "./paths.ts";
import { fileSystem } from "./system.ts";
import { Lock, pause, type TempFiles, unlockedTempFiles, type Waiting } from "./lock.ts";

/** Gets the new content, a part at a time. */
export type Write = (bytes: Uint8Array) => Promise<void>;
type Produce = (write: Write) => Promise<void>;

export interface ReplaceOptions extends Waiting {
  /**
   * With `false`, neither the disk nor other writers are waited for, which is far faster. A kill
   * still leaves a whole file, but a power cut may not, so this is for output that can be made again.
   */
  durable?: boolean;
  /** The caller has just seen that nothing is at the path. That spares three slow look-ups. */
  isAbsent?: boolean;
  /** The new content is made from the old, so a change by another program meanwhile is an error. */
  isInput?: boolean;
  /**
   * Unless `isInput` is set, a file that the run has read is not replaced. This is called in place
   * of that refusal, just before the file is replaced: it may warn, or throw an error of its own.
   */
  onInput?: () => void;
  /** Called once the lock is held, before anything is written. It may throw to leave the file. */
  onLocked?: () => void;
}

/** The waits between tries of a rename on Windows, in milliseconds. */
const RENAME_WAITS: readonly number[] = [10, 30, 100, 300, 600, 1000];

/**
 * Replaces a file with what `produce` writes, all at once and only if `produce` succeeds. No other
 * writer replaces it while `produce` runs. Mode and owner are kept and links followed. A device or
 * pipe is written to instead. A file that the run has read is refused; see `onInput`.
 */
export async function replaceFile(
  path: string,
  produce: Produce,
  options: ReplaceOptions = {},
): Promise<void> {
  try {
    const old = options.isAbsent ? undefined : statUnlessAbsent(path);
    if (old?.isFile === false) return await writeThrough(path, produce);
    const replacement = await Replacement.begin(path, old !== undefined, options);
    try {
      await replacement.complete(produce);
    } finally {
      await replacement.end();
    }
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** Writes a whole file, as `replaceFile` does. Text is written as UTF-8. */
export function writeFile(
  path: string,
  content: string | Uint8Array,
  options: ReplaceOptions = {},
): Promise<void> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return replaceFile(path, (write) => write(bytes), options);
}

/** This writer stalled and another broke its lock, so nothing was written. */
export class LockLost extends Error {
  constructor() {
    super("this run stalled for so long that another took its lock");
  }
}

/** One replacement of a regular file, from taking the lock to releasing it. */
export class Replacement {
  readonly #path: string;
  readonly #target: string;
  readonly #tempFiles: TempFiles;
  readonly #options: ReplaceOptions;
  readonly #old: FileInfo | undefined;
  #isReplaced = false;

  static async begin(path: string, exists: boolean, options: ReplaceOptions): Promise<Replacement> {
    const target = exists
      ? fileSystem().realPath(path)
      : options.isAbsent
      ? path
      : followLinks(path);
    const mode = exists ? PRIVATE_MODE : NEW_FILE_MODE;
    const tempFiles = options.durable === false
      ? unlockedTempFiles(target, mode)
      : await Lock.take(target, mode, options);
    return new Replacement(path, target, tempFiles, options);
  }

  private constructor(path: string, target: string, tempFiles: TempFiles, options: ReplaceOptions) {
    this.#path = path;
    this.#target = target;
    this.#tempFiles = tempFiles;
    this.#options = options;
    this.#old = options.isAbsent ? undefined : orNothing(() => fileSystem().stat(target));
  }

  async complete(produce: Produce): Promise<void> {
    this.#options.onLocked?.();
    // Opening fails for a read-only file. The rename would not, as it needs rights only to the
    // folder.
    if (this.#old !== undefined) fileSystem().open(this.#target, "write").close();
    const original = await this.#swapIn(produce).catch((error: unknown) => {
      throw this.#tempFiles.isLost ? new LockLost() : error;
    });
    if (original !== undefined) await this.#restore(original);
  }

  /**
   * The lock is released before the wait for the disk, so that a kill meanwhile leaves nothing
   * behind.
   */
  async end(): Promise<void> {
    this.#tempFiles.end();
    if (this.#isReplaced) await this.#syncFolder();
  }

  /**
   * Writes and renames the temporary file. Returns a link to the original if that needs `#restore`.
   */
  async #swapIn(produce: Produce): Promise<string | undefined> {
    const old = this.#old, tempFiles = this.#tempFiles;
    const asMade = makeWritable(tempFiles.path);
    await this.#fill(tempFiles.path, produce);
    const isDoubtful = old !== undefined && mayHideAccessList(old, tempFiles);
    const original = isDoubtful ? holdOriginal(this.#target, old, tempFiles) : undefined;
    const access = old && original ? standInAccess(old) : old ?? asMade;
    if (access !== undefined) copyOwnerAndMode(access, tempFiles.path);
    // Checked last, since `produce` may be what reads the inputs.
    if (this.#options.isInput) this.#checkUnchanged(old);
    else if (old !== undefined) this.#checkIsNoInput();
    await this.#moveIntoPlace(tempFiles.path);
    return original;
  }

  /**
   * Keeps an access control list, which only the original file has: writes the new text into the
   * original too, and renames it back. Meanwhile the path leads to the complete new copy.
   */
  async #restore(original: string): Promise<void> {
    try {
      const standIn = fileSystem().stat(this.#target);
      // Else a power cut could leave the path leading to a half-written original.
      await this.#syncFolder();
      await this.#fill(original, async (write) => {
        for (const chunk of unrecordedChunks(this.#target)) await write(chunk);
      });
      copyOwnerAndMode(this.#old!, original);
      this.#checkUnchanged(standIn);
      await this.#moveIntoPlace(original);
    } catch (cause) {
      const reason = "the text was written, but the file's group has lost its access";
      const hint = "give it back with chmod or setfacl";
      throw new StructuredTextError("file", reason, { source: this.#path, hint, cause });
    }
  }

  async #fill(path: string, produce: Produce): Promise<void> {
    const file = fileSystem().open(path, "write");
    try {
      let length = 0;
      await produce((bytes) => {
        for (let at = 0; at < bytes.length;) at += file.write(bytes.subarray(at));
        length += bytes.length;
        return Promise.resolve();
      });
      // The temporary file starts empty, but the original may have been longer.
      if (path !== this.#tempFiles.path) file.truncate(length);
      if (this.#options.durable !== false) await file.sync();
    } finally {
      file.close();
    }
  }

  #checkIsNoInput(): void {
    const { onInput } = this.#options;
    if (onInput === undefined) checkIsNoInput(this.#path);
    else if (isInput(this.#path)) onInput();
  }

  /** A text editor takes no lock, so it may have saved the file while this one was held. */
  #checkUnchanged(old: FileInfo | undefined): void {
    if (isUnchanged(old, statUnlessAbsent(this.#target))) return;
    throw this.#refusal("another program changed it meanwhile", "run the edit again");
  }

  async #moveIntoPlace(tempFile: string): Promise<void> {
    try {
      await renamePatiently(tempFile, this.#target);
    } catch (error) {
      if (fileSystem().isWindows || !["EBUSY", "EXDEV"].includes(systemCode(error))) throw error;
      const hint = "mount its folder instead, or write to another file and copy that over it";
      throw this.#refusal("it is mounted by itself, so it can't be replaced", hint, error);
    }
    this.#isReplaced = true;
  }

  /** Makes a rename outlast a power cut. Not every system can, and the file is whole anyway. */
  async #syncFolder(): Promise<void> {
    if (this.#options.durable === false) return;
    const handle = orNothing(() => fileSystem().open(folderOf(this.#target) || ".", "read"));
    await handle?.sync().catch(() => {}).finally(() => handle.close());
  }

  #refusal(why: string, hint: string, cause?: unknown): StructuredTextError {
    return new StructuredTextError("file", `can't write: ${why}`, {
      source: this.#path,
      hint,
      cause,
    });
  }
}

/** Whether two looks at a path found the same file with the same size and time, or both none. */
export function isUnchanged(old: FileInfo | undefined, now: FileInfo | undefined): boolean {
  return old?.dev === now?.dev && old?.ino === now?.ino && old?.size === now?.size &&
    old?.mtime?.getTime() === now?.mtime?.getTime();
}

/** Windows refuses a rename while another program, often a virus scanner, has the file open. */
async function renamePatiently(from: string, to: string): Promise<void> {
  const system = fileSystem();
  for (const wait of system.isWindows ? RENAME_WAITS : []) {
    try {
      return system.rename(from, to);
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(systemCode(error))) throw error;
    }
    await pause(wait);
  }
  system.rename(from, to);
}

async function writeThrough(path: string, produce: Produce): Promise<void> {
  const file = await fileSystem().openAsync(path, "write");
  try {
    await produce(async (bytes) => {
      for (let at = 0; at < bytes.length;) at += await file.writeAsync(bytes.subarray(at));
    });
  } finally {
    file.close();
  }
}

function statUnlessAbsent(path: string): FileInfo | undefined {
  try {
    return fileSystem().stat(path);
  } catch (error) {
    if (systemCode(error) === "ENOENT") return undefined;
    throw error;
  }
}
