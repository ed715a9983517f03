// Paths as text. Nothing here looks at the disk; `isWindows` is a parameter so that tests can set it.
import { invalidInput } from "../text/arguments.ts";
import { StructuredTextError } from "../text/error.ts";
import { fileSystem } from "./system.ts";

function onWindows(): boolean {
  return fileSystem().isWindows;
}

/** All of a path before its last name, with the separator: `a/` of `a/b`, and nothing of `b`. */
export function folderOf(path: string, isWindows = onWindows()): string {
  return (isWindows ? /^(?:.*[\\/]|[a-z]:)?/is : /^(?:.*\/)?/s).exec(path)![0];
}

/** The folders that lead to a path, innermost first, each without its last separator. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path).slice(0, -1);
  return folder === "" ? [] : [folder, ...foldersAbove(folder)];
}

/** The last name of a path: `b.st` of `a/b.st`, and nothing of `a/`. */
export function nameOf(path: string, isWindows = onWindows()): string {
  return path.slice(folderOf(path, isWindows).length);
}

/** `.st` of `a/b.st`, and nothing of `a/b` or `.profile`. */
export function extensionOf(path: string, isWindows = onWindows()): string {
  const name = nameOf(path, isWindows);
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot) : "";
}

/** The last name less its extension: `b` of `a/b.st`. */
export function stemOf(path: string, isWindows = onWindows()): string {
  const name = nameOf(path, isWindows);
  return name.slice(0, name.length - extensionOf(name, isWindows).length);
}

/** The names in a path, less any `.`: `a` and `b` of `./a//b/`. */
export function namesOf(path: string, isWindows = onWindows()): string[] {
  return path.split(isWindows ? /[\\/]/ : "/").filter((name) => name !== "" && name !== ".");
}

export function isAbsolute(path: string, isWindows = onWindows()): boolean {
  return (isWindows ? /^([a-z]:)?[\\/]/i : /^\//).test(path);
}

/** A path below a folder, with the kind of separator that the folder already has. */
export function joinPath(folder: string, below: string, isWindows = onWindows()): string {
  if (nameOf(folder, isWindows) === "") return folder + below;
  return folder + (isWindows && folder.includes("\\") ? "\\" : "/") + below;
}

/**
 * The way from a folder down to a path, with `/` between names on every system. Undefined unless
 * the path starts with the folder as spelled; `isInside` tells where it really leads.
 */
export function pathBelow(
  folder: string,
  path: string,
  isWindows = onWindows(),
): string | undefined {
  if (isAbsolute(folder, isWindows) !== isAbsolute(path, isWindows)) return undefined;
  const above = namesOf(folder, isWindows), names = namesOf(path, isWindows);
  const fold = (name?: string): string | undefined => isWindows ? name?.toLowerCase() : name;
  if (above.some((name, index) => fold(name) !== fold(names[index]))) return undefined;
  const below = names.slice(above.length);
  return below.includes("..") ? undefined : below.join("/");
}

/** The path that a string or a `file:` URL names. */
export function toPath(path: string | URL, isWindows = onWindows()): string {
  if (typeof path === "string") return path;
  if (!(path instanceof URL)) throw invalidInput("a path or a file: URL", path);
  if (path.protocol !== "file:") {
    throw new StructuredTextError("invalid-input", `expected a path or a file: URL, not ${path}`);
  }
  const name = decodePath(path.pathname);
  // Only Windows has paths on other hosts.
  if (name === undefined || (path.host !== "" && !isWindows)) {
    throw new StructuredTextError("invalid-input", `${path} names no path on this system`);
  }
  if (!isWindows) return name;
  const absolute = path.host === "" ? name.replace(/^\/(?=[a-z]:)/i, "") : `//${path.host}${name}`;
  return absolute.replaceAll("/", "\\");
}

function decodePath(encoded: string): string | undefined {
  try {
    return decodeURIComponent(encoded.replace(/%(?![0-9a-f]{2})/gi, "%25"));
  } catch {
    return undefined;
  }
}
