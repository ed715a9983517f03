// Writes a site's files to its folder. Builds into one folder take turns.
import { SITE_MANIFEST } from "../sources/bystanders.ts";
import type { Source } from "../sources/sources.ts";
import { NEW_FILE_MODE } from "../../files/access.ts";
import { fileError } from "../../files/file_error.ts";
import { makeFolders, realLocation } from "../../files/folders.ts";
import { joinPath, pathBelow } from "../../files/paths.ts";
import { noteInput } from "../../files/reads.ts";
import { LockLost } from "../../files/replace.ts";
import { Lock, pause } from "../../files/lock.ts";
import { statOrNothing } from "../../files/walk.ts";
import { quote } from "../../text/wording.ts";
import { type CopiedFile, FolderUpdate, type ReadyFile, refusal } from "./folder_update.ts";
import { readManifest } from "./manifest.ts";
import type { SiteOptions, SiteReport } from "./options.ts";

export type { CopiedFile };

/** A file of the site that is made from its sources. */
export interface MadeFile {
  path: string;
  /** Whether a file of the user's at this path stays, and the site does without ours. */
  isOptional?: boolean;
  content(): string | Uint8Array;
}

export type SiteFile = MadeFile | CopiedFile;

/** How long the work may run before the lock's timer gets to renew it, in milliseconds. */
const LONGEST_STRETCH = 200;

export class SiteFolder {
  readonly #folder: string;
  #keepsStale = false;

  /** Throws if the folder can't take a site, so that a run fails before it reads its sources. */
  constructor(folder: string) {
    if (statOrNothing(folder)?.isDirectory === false) {
      throw refusal(folder, "this is a file", "give a folder for the site");
    }
    this.#folder = folder;
    readManifest(joinPath(folder, SITE_MANIFEST));
  }

  /** Throws if one of the sources lies in the site's folder. */
  refuseToHold(sources: readonly Source[]): void {
    if (statOrNothing(this.#folder) === undefined) return;
    const real = realLocation(this.#folder);
    const held = sources.find(({ path, stream }) =>
      stream === undefined && pathBelow(real, realLocation(path)) !== undefined
    );
    if (held === undefined) return;
    const reason = `the site would be written over its sources, such as ${quote(held.path)}`;
    throw refusal(this.#folder, reason, "give the site a folder of its own");
  }

  /** Removes no file. A run that could not read all its sources can't tell which are stale. */
  keepStaleFiles(): void {
    this.#keepsStale = true;
  }

  /** Brings the folder up to date. No file is touched until all are known to be safe to write. */
  async update(
    files: readonly SiteFile[],
    options: Pick<SiteOptions, "to" | "onProgress" | "onWarning">,
  ): Promise<Omit<SiteReport, "pages">> {
    const { onProgress, onWarning } = options;
    // A file that is to be copied is an input, though it has not been read yet.
    for (const file of files) if ("copyOf" in file) noteInput(file.copyOf);
    const ready = files.map((file, index) => {
      const prepared = prepare(file);
      onProgress?.({ stage: "prepare", done: index + 1, total: files.length });
      return prepared;
    });
    makeFolders(this.#folder);
    const manifest = joinPath(this.#folder, SITE_MANIFEST);
    const onWait = () =>
      onWarning?.({ source: this.#folder, message: "waiting for another build of this site" });
    const lock = await Lock.take(manifest, NEW_FILE_MODE, { onWait }).catch((error: unknown) => {
      throw fileError(error, "write", manifest);
    });
    let lastPause = performance.now();
    const keepLock = async (): Promise<void> => {
      if (performance.now() - lastPause < LONGEST_STRETCH) return;
      await pause(0);
      lastPause = performance.now();
      if (lock.isLost) throw fileError(new LockLost(), "write", manifest);
    };
    try {
      const settings = { ...options, keepsStale: this.#keepsStale, keepLock };
      return await new FolderUpdate(this.#folder, settings).run(ready);
    } finally {
      lock.end();
    }
  }
}

function prepare(file: SiteFile): ReadyFile {
  if ("copyOf" in file) return file;
  const content = file.content();
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { path: file.path, isOptional: file.isOptional, bytes };
}
