// Looks at a project's files. One that is absent, unreadable or not to be published counts as missing.
import { orNothing } from "../../../files/file_error.ts";
import { joinPath } from "../../../files/paths.ts";
import { readBytes } from "../../../files/read.ts";
import { listFolder, statOrNothing } from "../../../files/walk.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import { decodeSource } from "../../python/read/decode.ts";
import { MAX_FILE_LENGTH } from "../../python/read/limits.ts";
import { whyRefused } from "../boundary.ts";

export function isFile(path: string): boolean {
  return statOrNothing(path)?.isFile ?? false;
}

export function isFolder(path: string): boolean {
  return statOrNothing(path)?.isDirectory ?? false;
}

/** The names in a folder, in order, less the hidden ones. */
export function namesIn(folder: string): string[] {
  const entries = orNothing(() => listFolder(folder)) ?? [];
  return entries.map(({ name }) => name).filter((name) => !name.startsWith("."));
}

/** A path below a folder. Below `.`, it is spelled as the user would: with no `./`. */
export function pathIn(folder: string, below: string): string {
  if (below === "" || below === ".") return folder;
  return /^\.[\\/]?$/.test(folder) ? below : joinPath(folder, below);
}

/** The text of a file below `root`, with LF line ends and no byte order mark. */
export function textIn(root: string, path: string): string | undefined {
  const found = statOrNothing(path);
  if (!found?.isFile || found.size > MAX_FILE_LENGTH || whyRefused(path, root)) return undefined;
  const bytes = orNothing(() => readBytes(path));
  return bytes && plainSource(decodeSource(bytes, undefined, () => {}));
}

export function plainSource(text: string): string {
  return normalizeLineEnds(text.replace(/^\ufeff/, ""));
}
