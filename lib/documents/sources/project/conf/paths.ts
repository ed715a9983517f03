// The arithmetic of `os.path` and `pathlib`, with `/` between names. Nothing here looks at the disk.
import { folderOf, isAbsolute } from "../../../../files/paths.ts";

/** As `os.path.join`: an absolute part drops those before it. */
export function joined(parts: readonly string[]): string {
  const start = Math.max(parts.findLastIndex((part) => isAbsolute(part)), 0);
  return parts.slice(start).filter((part) => part !== "").join("/").replace(/(?<!^)\/\/+/g, "/");
}

/** As `os.path.normpath`. */
export function normalized(path: string): string {
  const [top] = /^\/*/.exec(path)!, names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== "." && !(name === ".." && top)) names.push(name);
  }
  return top + names.join("/") || ".";
}

/** As `os.path.dirname`. */
export function parentOf(path: string): string {
  return folderOf(path).replace(/(?<=.)\/$/, "");
}
