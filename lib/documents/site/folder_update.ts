// One update of a site's folder: decides which files may be replaced or removed, and then does so.
import { compareText } from "../../text/order.ts";
import { SITE_MANIFEST } from "../sources/bystanders.ts";
import { orNothing } from "../../files/file_error.ts";
import type { FileInfo } from "../../files/file_system.ts";
import { isInside, makeFolders, removeEmptyFolder, removeFile } from "../../files/folders.ts";
import { checkIsNoInput, isInput } from "../../files/input_guard.ts";
import { foldersAbove, joinPath } from "../../files/paths.ts";
import { holds, readBytes } from "../../files/read.ts";
import { unrecorded } from "../../files/reads.ts";
import { writeFile } from "../../files/replace.ts";
import { fileSystem } from "../../files/system.ts";
import { WriteAccess } from "../../files/write_access.ts";
import { StructuredTextError } from "../../text/error.ts";
import { pathKey } from "./addresses.ts";
import { KEPT, type Manifest, manifestText, readManifest, sha256 } from "./manifest.ts";
import type { SiteOptions, SiteReport } from "./options.ts";

/** A file of the site that is a copy of one on disk. It may be large, so it is read when needed. */
export interface CopiedFile {
  path: string;
  /** Whether a file of the user's at this path stays, and the site does without the copy. */
  isOptional?: boolean;
  copyOf: string;
}

export type ReadyFile = { path: string; isOptional?: boolean; bytes: Uint8Array } | CopiedFile;

export interface UpdateSettings extends Pick<SiteOptions, "to" | "onProgress" | "onWarning"> {
  /** Whether the files that the site no longer has are to stay. */
  keepsStale: boolean;
  /** Called between files, so that the folder's lock can be renewed. */
  keepLock(): Promise<void>;
}

/** What to do at a path: write ours there, find ours there already, or leave the user's file. */
type Action = "write" | "unchanged" | "leave";

const MOVE_IT = "move it away, or choose another folder for the site";

export class FolderUpdate {
  readonly #folder: string;
  readonly #settings: UpdateSettings;
  readonly #earlier: Manifest;
  /** The manifest as it will be when the update is done. */
  readonly #next = new Map<string, readonly string[]>();
  /** The files of an earlier run that are to be removed. */
  readonly #stale = new Set<string>();
  /** Whether the folder held nothing but its lock. That spares the slow look-ups of absent files. */
  readonly #isNew: boolean;
  /** They are reported only if the update is not refused. */
  readonly #warnings: { source: string; message: string; hint: string }[] = [];

  /** The caller holds the folder's lock. */
  constructor(folder: string, settings: UpdateSettings) {
    this.#folder = folder;
    this.#settings = settings;
    this.#earlier = readManifest(this.#onDisk(SITE_MANIFEST));
    this.#isNew = fileSystem().list(folder).length === 1;
  }

  async run(files: readonly ReadyFile[]): Promise<Omit<SiteReport, "pages">> {
    const { keepLock, onProgress, onWarning } = this.#settings;
    const wanted = new Set(files.map(({ path }) => path));
    await this.#findStale(wanted);
    this.#checkFolders(wanted);
    const toWrite = await this.#plan(files);
    const access = new WriteAccess();
    if (!this.#isNew) { for (const { path } of toWrite) access.check(this.#onDisk(path)); }
    for (const warning of this.#warnings) onWarning?.(warning);

    for (const path of this.#stale) this.#remove(path);
    // Until a file is replaced it has its old hash, so for now the manifest lists both.
    const meanwhile = new Map(this.#next);
    for (const { path } of toWrite) {
      meanwhile.set(path, [...new Set([...this.#next.get(path)!, ...this.#hashesOf(path)])]);
    }
    await this.#writeManifest(meanwhile);
    for (const folder of new Set([...toWrite].flatMap(({ path }) => foldersAbove(path)[0] ?? []))) {
      makeFolders(this.#onDisk(folder));
    }
    for (const [index, file] of files.entries()) {
      await keepLock();
      if (toWrite.has(file)) await this.#write(file.path, bytesOf(file));
      onProgress?.({ stage: "write", done: index + 1, total: files.length });
    }
    await this.#writeManifest(this.#next);
    const written = toWrite.size;
    return { written, unchanged: files.length - written, removed: this.#stale.size };
  }

  /** Of the listed files that the site no longer has, those that were edited stay. */
  async #findStale(wanted: ReadonlySet<string>): Promise<void> {
    for (const [path, words] of this.#earlier) {
      await this.#settings.keepLock();
      if (wanted.has(path) || !isInside(this.#folder, this.#onDisk(path))) continue;
      if (this.#settings.keepsStale || isInput(this.#onDisk(path))) this.#next.set(path, words);
      else if (await this.#isAsWritten(path)) this.#stale.add(path);
      else if (this.#entryAt(path)?.isFile) {
        this.#next.set(path, [...new Set([...words, KEPT])]);
        if (words.includes(KEPT)) continue;
        const message = "the site no longer has this file, but it was edited, so it stays";
        this.#warn(path, message, "remove it if you don't need it");
      }
    }
  }

  #checkFolders(wanted: ReadonlySet<string>): void {
    for (const folder of new Set([...wanted].flatMap(foldersAbove))) {
      if (this.#entryAt(folder)?.isDirectory === false && !this.#stale.has(folder)) {
        throw refusal(this.#onDisk(folder), "the site needs a folder here", MOVE_IT);
      }
    }
  }

  /** Fills the next manifest, and returns the files that need writing. */
  async #plan(files: readonly ReadyFile[]): Promise<Set<ReadyFile>> {
    // These are all started at once, since the runtime hashes on other threads.
    const hashes = files.map((file) => "bytes" in file ? sha256(file.bytes) : undefined);
    const toWrite = new Set<ReadyFile>();
    for (const [index, file] of files.entries()) {
      await this.#settings.keepLock();
      const { path } = file, bytes = bytesOf(file), hash = await (hashes[index] ?? sha256(bytes));
      const action = await this.#actionFor(file, bytes);
      const words = action === "leave" ? this.#earlier.get(path) : [hash];
      if (words !== undefined) this.#next.set(path, words);
      if (action === "write") toWrite.add(file);
    }
    return toWrite;
  }

  /** Throws if the site needs a path at which the user has something that would be lost. */
  async #actionFor(file: ReadyFile, bytes: Uint8Array): Promise<Action> {
    const { path, isOptional } = file, isCopy = "copyOf" in file;
    const entry = this.#entryAt(path), words = this.#earlier.get(path);
    if (entry === undefined) return "write";
    if (!entry.isFile) {
      if (isOptional) return "leave";
      throw refusal(this.#onDisk(path), "the site needs a file here", MOVE_IT);
    }
    if (this.#isStaleInOtherCase(path)) return "write";
    if (holds(this.#onDisk(path), bytes)) {
      // Only we could have made a page to the byte, but an image or empty file may be the user's.
      return words === undefined && (isCopy || bytes.length === 0) ? "leave" : "unchanged";
    }
    if (isOptional && isInput(this.#onDisk(path))) return "leave";
    checkIsNoInput(this.#onDisk(path));
    const isMarkdownSite = this.#settings.to === "markdown";
    // What an HTML site makes is only output, so an edit to it is overwritten.
    const isOnlyOutput = !isMarkdownSite && !isCopy && !isOptional && !words?.includes(KEPT);
    if (words !== undefined && (isOnlyOutput || await this.#isAsWritten(path))) return "write";
    const why = words ? "was edited after st.doc wrote it" : "was not written by st.doc";
    // People shrink the images of a built site, which must not stop the next build.
    const mayStay = isOptional || (isCopy && words !== undefined && !isMarkdownSite);
    if (!mayStay) {
      throw refusal(this.#onDisk(path), `this file ${why}, and would be overwritten`, MOVE_IT);
    }
    if (isCopy) this.#warn(path, `this file ${why}, so it stays`, "remove it to get a new copy");
    return "leave";
  }

  /** Where letter case is ignored, the stale `Guide.html` is also found as `guide.html`. */
  #isStaleInOtherCase(path: string): boolean {
    if (this.#stale.size === 0 || this.#earlier.has(path)) return false;
    const real = fileSystem().realPath(this.#onDisk(path));
    return [...this.#stale].some((old) =>
      pathKey(old) === pathKey(path) && fileSystem().realPath(this.#onDisk(old)) === real
    );
  }

  #hashesOf(path: string): readonly string[] {
    return this.#earlier.get(path)?.filter((word) => word !== KEPT) ?? [];
  }

  async #isAsWritten(path: string): Promise<boolean> {
    if (!this.#entryAt(path)?.isFile) return false;
    const bytes = unrecorded(() => readBytes(this.#onDisk(path)));
    return this.#hashesOf(path).includes(await sha256(bytes));
  }

  #write(path: string, bytes: Uint8Array): Promise<void> {
    const isAbsent = this.#isNew && path !== SITE_MANIFEST;
    return writeFile(this.#onDisk(path), bytes, { durable: false, isAbsent });
  }

  /** The paths are sorted, so that the text does not depend on what the folder held before. */
  async #writeManifest(manifest: Manifest): Promise<void> {
    const sorted = new Map([...manifest].sort(([one], [other]) => compareText(one, other)));
    const bytes = new TextEncoder().encode(manifestText(sorted));
    if (!holds(this.#onDisk(SITE_MANIFEST), bytes)) await this.#write(SITE_MANIFEST, bytes);
  }

  #remove(path: string): void {
    removeFile(this.#onDisk(path));
    foldersAbove(path).every((folder) => removeEmptyFolder(this.#onDisk(folder)));
  }

  #warn(path: string, message: string, hint: string): void {
    this.#warnings.push({ source: this.#onDisk(path), message, hint });
  }

  /** A symbolic link is not followed, so it counts as neither a file nor a folder. */
  #entryAt(path: string): FileInfo | undefined {
    if (this.#isNew) return undefined;
    return orNothing(() => fileSystem().lstat(this.#onDisk(path)));
  }

  #onDisk(path: string): string {
    return joinPath(this.#folder, path);
  }
}

export function refusal(source: string, reason: string, hint: string): StructuredTextError {
  return new StructuredTextError("file", reason, { source, hint });
}

function bytesOf(file: ReadyFile): Uint8Array {
  return "bytes" in file ? file.bytes : readBytes(file.copyOf);
}
