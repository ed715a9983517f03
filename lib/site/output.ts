// Brings a folder up to date with a site, touching only the files that a run of ours wrote.
import { orNothing } from "../files/file_error.ts";
import type { FileInfo } from "../files/file_system.ts";
import { isInside, makeFolders, removeEmptyFolder, removeFile } from "../files/folders.ts";
import { folderOf, joinPath } from "../files/paths.ts";
import { readBytes, readText } from "../files/read.ts";
import { writeFile } from "../files/replace.ts";
import { fileSystem } from "../files/system.ts";
import { statOrNothing } from "../files/walk.ts";
import { StructuredTextError } from "../text/error.ts";
import type { SiteReport } from "./options.ts";
import { foldersAbove } from "./site_paths.ts";

/** A file of the site. Its content is made on demand, so that only one is held at a time. */
export interface SiteFile {
  path: string;
  content(): string | Uint8Array;
}

/** It holds a JSON object: the SHA-256 of each file that the last run wrote, by path. */
const MANIFEST = ".st-doc-files.json";
/** In place of a hash, marks a file that an interrupted run may have written. */
const PENDING = "pending";

type Entry = [path: string, hash: string];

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
    this.#earlier = readManifest(this.#onDisk(MANIFEST));
  }

  /** Whether an earlier run wrote the file at a path of the site. */
  owns(path: string): boolean {
    return this.#earlier.has(path);
  }

  /** For a run that could not read all its sources, and so can't tell which pages are stale. */
  keepStaleFiles(): void {
    this.#keepsStale = true;
  }

  /** Nothing is touched until every file is known to be safe to write. */
  async update(
    files: readonly SiteFile[],
    onProgress: (done: number) => void,
  ): Promise<Omit<SiteReport, "pages">> {
    const wanted = new Set(files.map(({ path }) => path));
    const unwanted = [...this.#earlier].filter(([path]) => !wanted.has(path));
    const kept = this.#keepsStale ? unwanted : [];
    const stale = await this.#staleFiles(this.#keepsStale ? [] : unwanted.map(([path]) => path));
    this.#checkFolders(wanted, stale);
    for (const file of files) await this.#checkFile(file, stale);
    for (const path of stale) this.#remove(path);
    makeFolders(this.#folder);
    const planned = files.map(({ path }): Entry => [path, this.#earlier.get(path) ?? PENDING]);
    await this.#writeManifest([...planned, ...kept]);
    const hashes: Entry[] = [];
    let written = 0;
    for (const file of files) {
      const bytes = bytesOf(file);
      if (await this.#write(file.path, bytes)) written++;
      hashes.push([file.path, await hashOf(bytes)]);
      onProgress(hashes.length);
    }
    await this.#writeManifest([...hashes, ...kept]);
    return { written, unchanged: files.length - written, removed: stale.size };
  }

  /** A file that has been edited since we wrote it is now the user's, and stays. */
  async #staleFiles(unwanted: readonly string[]): Promise<Set<string>> {
    const stale = new Set<string>();
    for (const path of unwanted) {
      if (!isInside(this.#folder, this.#onDisk(path))) continue;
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

  /** Markdown is written to be edited, so an edit there is kept safe. HTML is only output. */
  async #checkFile(file: SiteFile, stale: ReadonlySet<string>): Promise<void> {
    const { path } = file;
    const entry = this.#entryAt(path);
    if (entry === undefined) return;
    if (!entry.isFile) throw refusal(this.#onDisk(path), "the site needs a file here", MOVE_IT);
    if (this.owns(path) && (!path.endsWith(".md") || await this.#isAsWritten(path))) return;
    if (this.#holds(path, bytesOf(file)) || this.#isRespelled(path, stale)) return;
    const why = this.owns(path) ? "was edited after st.doc wrote it" : "was not written by st.doc";
    throw refusal(this.#onDisk(path), `this file ${why}, and would be overwritten`, MOVE_IT);
  }

  /** Where letter case is ignored, the stale `Guide.html` is also found as `guide.html`. */
  #isRespelled(path: string, stale: ReadonlySet<string>): boolean {
    const real = fileSystem().realPath(this.#onDisk(path));
    return [...stale].some((old) => fileSystem().realPath(this.#onDisk(old)) === real);
  }

  async #isAsWritten(path: string): Promise<boolean> {
    if (!this.#entryAt(path)?.isFile) return false;
    const hash = this.#earlier.get(path);
    return hash === PENDING || hash === await hashOf(readBytes(this.#onDisk(path)));
  }

  #holds(path: string, bytes: Uint8Array): boolean {
    if (this.#entryAt(path)?.size !== bytes.length) return false;
    const old = readBytes(this.#onDisk(path));
    for (let at = 0; at < bytes.length; at++) if (old[at] !== bytes[at]) return false;
    return true;
  }

  /** Tells whether the file needed writing. */
  async #write(path: string, bytes: Uint8Array): Promise<boolean> {
    if (this.#holds(path, bytes)) return false;
    makeFolders(folderOf(this.#onDisk(path)));
    await writeFile(this.#onDisk(path), bytes, { durable: false });
    return true;
  }

  async #writeManifest(hashes: Entry[]): Promise<void> {
    const json = JSON.stringify(Object.fromEntries(hashes), null, 2);
    await this.#write(MANIFEST, new TextEncoder().encode(`${json}\n`));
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

export function refusal(source: string, reason: string, hint: string): StructuredTextError {
  return new StructuredTextError("file", reason, { source, hint });
}

function readManifest(path: string): Map<string, string> {
  if (statOrNothing(path) === undefined) return new Map();
  const text = readText(path);
  const entries = orNothing(() => Object.entries(JSON.parse(text)));
  if (entries?.every(([, hash]) => typeof hash === "string")) {
    return new Map(entries as Entry[]);
  }
  throw refusal(path, "this list of the site's files is damaged", "remove it and the old pages");
}

function bytesOf(file: SiteFile): Uint8Array {
  const content = file.content();
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

async function hashOf(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
