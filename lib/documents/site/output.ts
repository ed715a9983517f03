// Brings a folder up to date with a site, touching only the files that a run of ours wrote.
import { SITE_MANIFEST } from "../sources/bystanders.ts";
import type { Source } from "../sources/sources.ts";
import { orNothing } from "../../files/file_error.ts";
import type { FileInfo } from "../../files/file_system.ts";
import {
  isInside,
  makeFolders,
  realLocation,
  removeEmptyFolder,
  removeFile,
} from "../../files/folders.ts";
import { checkIsNoInput, isInput } from "../../files/input_guard.ts";
import { folderOf, foldersAbove, joinPath, pathBelow } from "../../files/paths.ts";
import { holds, readBytes, readText } from "../../files/read.ts";
import { noteInput, unrecorded } from "../../files/reads.ts";
import { writeFile } from "../../files/replace.ts";
import { fileSystem } from "../../files/system.ts";
import { statOrNothing } from "../../files/walk.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import type { SiteOptions, SiteReport } from "./options.ts";

/** A file of the site: one that we make, or a copy of one on disk. */
export type SiteFile = { path: string; content(): string | Uint8Array } | Copy;
type Copy = { path: string; copyOf: string };
/** A page is made once and kept. Copies may be large, so each is read when it is needed. */
type ReadyFile = { path: string; bytes: Uint8Array } | Copy;

/**
 * The manifest is a JSON object of these: a path, and the SHA-256 of what we wrote there. While a
 * run is writing, the old hash follows the new after a space, since it may be interrupted.
 */
type Entry = [path: string, hashes: string];

export class SiteFolder {
  readonly #folder: string;
  readonly #earlier: ReadonlyMap<string, string>;
  /** A new folder holds nothing to look for, and each look for an absent file is slow. */
  readonly #isNew: boolean;
  #keepsStale = false;

  constructor(folder: string) {
    if (statOrNothing(folder)?.isDirectory === false) {
      throw refusal(folder, "this is a file", "give a folder for the site");
    }
    this.#folder = folder;
    this.#isNew = statOrNothing(folder) === undefined;
    this.#earlier = readManifest(this.#onDisk(SITE_MANIFEST));
  }

  refuseToHold(sources: readonly Source[]): void {
    if (this.#isNew) return;
    const real = realLocation(this.#folder);
    const held = sources.find(({ path, stream }) =>
      stream === undefined && pathBelow(real, realLocation(path)) !== undefined
    );
    if (held === undefined) return;
    const reason = `the site would be written over its sources, such as ${quote(held.path)}`;
    throw refusal(this.#folder, reason, "give the site a folder of its own");
  }

  /** For a run that could not read all its sources, and so can't tell which pages are stale. */
  keepStaleFiles(): void {
    this.#keepsStale = true;
  }

  /** Nothing is touched until every file is known to be safe to write. */
  async update(
    files: readonly SiteFile[],
    onProgress: SiteOptions["onProgress"],
  ): Promise<Omit<SiteReport, "pages">> {
    // A file that is to be copied is an input, though it has not been read yet.
    for (const file of files) if ("copyOf" in file) noteInput(file.copyOf);
    const wanted = new Set(files.map(({ path }) => path));
    const unwanted = [...this.#earlier].filter(([path]) => !wanted.has(path));
    const kept = this.#keepsStale ? unwanted : [];
    const stale = await this.#staleFiles(this.#keepsStale ? [] : unwanted.map(([path]) => path));
    this.#checkFolders(wanted, stale);
    const ready: ReadyFile[] = [], ours: Entry[] = [], total = files.length;
    for (const planned of files) {
      const file = prepare(planned);
      if (await this.#claim(file, stale)) ours.push([file.path, await hashOf(bytesOf(file))]);
      ready.push(file);
      onProgress?.({ stage: "prepare", done: ready.length, total });
    }

    for (const path of stale) this.#remove(path);
    makeFolders(this.#folder);
    await this.#writeManifest([...ours.map((entry) => this.#withEarlier(entry)), ...kept]);
    let written = 0;
    for (const [done, file] of ready.entries()) {
      if (await this.#write(file.path, bytesOf(file))) written++;
      onProgress?.({ stage: "write", done: done + 1, total });
    }
    await this.#writeManifest([...ours, ...kept]);
    return { written, unchanged: total - written, removed: stale.size };
  }

  #withEarlier([path, hash]: Entry): Entry {
    return [path, [...new Set([hash, ...this.#hashesOf(path)])].join(" ")];
  }

  #hashesOf(path: string): string[] {
    return this.#earlier.get(path)?.split(" ") ?? [];
  }

  /** A file that has been edited since we wrote it is now the user's, and stays. */
  async #staleFiles(unwanted: readonly string[]): Promise<Set<string>> {
    const stale = new Set<string>();
    for (const path of unwanted) {
      if (!isInside(this.#folder, this.#onDisk(path)) || isInput(this.#onDisk(path))) continue;
      if (await this.#isAsWritten(path)) stale.add(path);
    }
    return stale;
  }

  #checkFolders(wanted: ReadonlySet<string>, stale: ReadonlySet<string>): void {
    for (const folder of new Set([...wanted].flatMap(foldersAbove))) {
      if (this.#entryAt(folder)?.isDirectory === false && !stale.has(folder)) {
        throw refusal(this.#onDisk(folder), "the site needs a folder here", MOVE_IT);
      }
    }
  }

  /** Tells whether the file at a path is ours to list, and throws if writing it would lose text. */
  async #claim(file: ReadyFile, stale: ReadonlySet<string>): Promise<boolean> {
    const { path } = file;
    const entry = this.#entryAt(path), isListed = this.#earlier.has(path);
    if (entry === undefined) return true;
    if (!entry.isFile) throw refusal(this.#onDisk(path), "the site needs a file here", MOVE_IT);
    if (isInput(this.#onDisk(path)) && !holds(this.#onDisk(path), bytesOf(file))) {
      checkIsNoInput(this.#onDisk(path));
    }
    // Markdown is written to be edited, so an edit there is kept safe. HTML is only output.
    if (isListed && (!path.endsWith(".md") || await this.#isAsWritten(path))) return true;
    if (this.#isRespelled(path, stale)) return true;
    // Only we could have made a page to the byte, but the user may have copied an image.
    if (holds(this.#onDisk(path), bytesOf(file))) return isListed || "bytes" in file;
    const why = isListed ? "was edited after st.doc wrote it" : "was not written by st.doc";
    throw refusal(this.#onDisk(path), `this file ${why}, and would be overwritten`, MOVE_IT);
  }

  /** Where letter case is ignored, the stale `Guide.html` is also found as `guide.html`. */
  #isRespelled(path: string, stale: ReadonlySet<string>): boolean {
    const real = fileSystem().realPath(this.#onDisk(path));
    return [...stale].some((old) => fileSystem().realPath(this.#onDisk(old)) === real);
  }

  async #isAsWritten(path: string): Promise<boolean> {
    if (!this.#entryAt(path)?.isFile) return false;
    return this.#hashesOf(path).includes(
      await hashOf(unrecorded(() => readBytes(this.#onDisk(path)))),
    );
  }

  /** Tells whether the file needed writing. */
  async #write(path: string, bytes: Uint8Array): Promise<boolean> {
    if (!this.#isNew && holds(this.#onDisk(path), bytes)) return false;
    makeFolders(folderOf(this.#onDisk(path)));
    await writeFile(this.#onDisk(path), bytes, { durable: false });
    return true;
  }

  async #writeManifest(hashes: Entry[]): Promise<void> {
    const json = JSON.stringify(Object.fromEntries(hashes), null, 2);
    await this.#write(SITE_MANIFEST, new TextEncoder().encode(`${json}\n`));
  }

  #remove(path: string): void {
    removeFile(this.#onDisk(path));
    foldersAbove(path).every((folder) => removeEmptyFolder(this.#onDisk(folder)));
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

const MOVE_IT = "move it away, or choose another folder for the site";

function refusal(source: string, reason: string, hint: string): StructuredTextError {
  return new StructuredTextError("file", reason, { source, hint });
}

function readManifest(path: string): Map<string, string> {
  if (statOrNothing(path) === undefined) return new Map();
  const text = unrecorded(() => readText(path));
  const entries = orNothing(() => Object.entries(JSON.parse(text)));
  if (entries?.every(([, hash]) => typeof hash === "string")) {
    return new Map(entries as Entry[]);
  }
  throw refusal(path, "this list of the site's files is damaged", "remove it and the old pages");
}

function prepare(file: SiteFile): ReadyFile {
  if ("copyOf" in file) return file;
  const content = file.content();
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { path: file.path, bytes };
}

function bytesOf(file: ReadyFile): Uint8Array {
  return "bytes" in file ? file.bytes : readBytes(file.copyOf);
}

async function hashOf(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
