// Makes and removes folders and files, and follows symbolic links.
import { fileError, orFileError, orNothing, systemCode } from "./file_error.ts";
import { checkIsNoInput } from "./input_guard.ts";
import { folderOf, isAbsolute, joinPath, nameOf, pathBelow } from "./paths.ts";
import { fileSystem } from "./system.ts";
import { fileIdentity } from "./walk.ts";

/** The most symbolic links that are followed in one path, as on Linux. */
const MAX_LINKS = 40;

/** Makes a folder and those above it, where they are missing. */
export function makeFolders(folder: string): void {
  if (folder === "") return;
  orFileError("make the folder", folder, () => fileSystem().makeFolder(folder, true));
}

/**
 * Removes a file, or a link but not what it leads to. An input is refused; a missing file is no
 * error.
 */
export function removeFile(path: string): void {
  try {
    const entry = fileSystem().lstat(path);
    // Deno would remove an empty folder too.
    if (entry.isDirectory) throw new Error("it is a folder");
    if (entry.isFile) checkIsNoInput(path);
    fileSystem().removeFile(path);
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw fileError(error, "remove", path);
  }
}

/** Removes a folder if it is empty and may be removed, and tells whether it did. */
export function removeEmptyFolder(folder: string): boolean {
  try {
    // Deno would remove a file too.
    if (!fileSystem().lstat(folder).isDirectory) return false;
    fileSystem().removeFolder(folder);
    return true;
  } catch {
    return false;
  }
}

/** Follows a path's last name through links, even if the last of them leads to nothing yet. */
export function followLinks(path: string): string {
  for (let links = 0; links < MAX_LINKS; links++) {
    const target = orNothing(() => fileSystem().readLink(path));
    if (target === undefined) break;
    path = isAbsolute(target) ? target : folderOf(path) + target;
  }
  return path;
}

/** The absolute path, free of links, at which a file or folder is or would be made. */
export function realLocation(path: string): string {
  let linksLeft = MAX_LINKS;
  function locate(path: string): string {
    const real = fileIdentity(path || ".");
    if (real !== undefined || path === "") return real ?? path;
    const name = nameOf(path);
    if (name === "") return locate(path.slice(0, -1));
    const parent = locate(folderOf(path));
    if (name === ".") return parent;
    if (name === "..") return locate(folderOf(parent));
    const joined = joinPath(parent, name);
    const target = followLinks(joined);
    return target !== joined && linksLeft-- > 0 ? locate(target) : joined;
  }
  return locate(path);
}

/** Whether a path leads to a folder or below it, through any links. Neither need exist. */
export function isInside(folder: string, path: string): boolean {
  return pathBelow(realLocation(folder), realLocation(path)) !== undefined;
}
