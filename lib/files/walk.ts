// Finding files.
import { orFileError, orNothing } from "./file_error.ts";
import type { FileInfo, FolderEntry } from "./file_system.ts";
import { folderOf, joinPath, nameOf } from "./paths.ts";
import { noteLookup } from "./reads.ts";
import { fileSystem } from "./system.ts";

/** Returns a file's details, or undefined if it is missing or can't be reached. */
export function statOrNothing(path: string): FileInfo | undefined {
  noteLookup(path);
  return orNothing(() => fileSystem().stat(path));
}

/**
 * Returns a file's real path, which is the same through any symbolic link, or undefined if it is
 * missing.
 */
export function fileIdentity(path: string): string | undefined {
  noteLookup(path);
  return orNothing(() => fileSystem().realPath(path));
}

/** Whether a path exists with its last name in just this letter case, on any file system. */
export function existsAsSpelled(path: string): boolean {
  if (statOrNothing(path) === undefined) return false;
  const name = nameOf(path).normalize();
  if (name === "" || name === "." || name === "..") return true;
  const entries = orNothing(() => fileSystem().list(folderOf(path) || "."));
  return entries?.some((entry) => entry.name.normalize() === name) ?? true;
}

/** All that a folder holds, in the order of the names' code units on every system. */
export function listFolder(folder: string): FolderEntry[] {
  noteLookup(folder);
  return orFileError("read", folder, () => fileSystem().list(folder))
    .sort((one, other) => one.name < other.name ? -1 : 1);
}

/**
 * The files below a folder that have one of the lower-case `endings`, in the order of `listFolder`.
 * Hidden entries, links to folders, pipes and devices are passed over. `onLink` is told which of
 * the files are symbolic links.
 */
export function* walkFolder(
  folder: string,
  endings: readonly string[],
  onError: (error: unknown) => void,
  onLink?: (path: string) => void,
): Iterable<string> {
  let entries: FolderEntry[];
  try {
    entries = listFolder(folder);
  } catch (error) {
    return onError(error);
  }
  const start = joinPath(folder, "");
  for (const entry of entries) {
    const path = start + entry.name;
    if (entry.name.startsWith(".")) continue;
    if (entry.isDirectory) {
      yield* walkFolder(path, endings, onError, onLink);
    } else if (endings.some((ending) => entry.name.toLowerCase().endsWith(ending))) {
      // A broken link is kept, so that it is reported.
      const isLink = entry.isSymlink && (statOrNothing(path)?.isFile ?? true);
      if (isLink) onLink?.(path);
      if (entry.isFile || isLink) yield path;
    }
  }
}
