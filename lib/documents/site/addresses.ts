// Paths within a site, which always use `/`, and the addresses that lead from one to another.
import type { FileAnchor } from "../links/references.ts";

/** File systems allow 255 bytes, and a character may take four. */
const MAX_NAME_LENGTH = 60;

/** All of a path before its last name, with the final `/`; empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.[^./]*$/, "");
}

/** A file's name from the letters and digits of a text. `noun` goes before one that is no valid name. */
export function fileNameFor(text: string, noun: string): string {
  const name = text.replace(/[^\p{L}\p{N}]+/gu, "-");
  const short = [...name].slice(0, MAX_NAME_LENGTH).join("").replace(/^-|-$/g, "");
  // Windows keeps these names for devices, whatever their extension.
  return /^(?:con|prn|aux|nul|com\d|lpt\d|)$/i.test(short)
    ? `${noun}${short && "-"}${short}`
    : short;
}

/** Where a relative path leads from a folder. It starts with `../` if it climbs past the top. */
export function resolvePath(folder: string, path: string): string {
  const names: string[] = [];
  for (const name of `${folder}/${path}`.split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return /^\/*/.exec(folder)![0] + names.join("/");
}

/** The address of the site's top folder, as seen from a file. */
export function topFrom(path: string): string {
  return "../".repeat(path.split("/").length - 1);
}

/** The address of a place, as seen from the file `from`. */
export function addressOf({ path, anchor }: FileAnchor, from = ""): string {
  const fragment = anchor === undefined ? "" : `#${encodeName(anchor)}`;
  if (path === from && anchor !== undefined) return fragment;
  let shared = folderOf(from);
  while (!path.startsWith(shared)) shared = folderOf(shared.slice(0, -1));
  const names = path.slice(shared.length).split("/");
  return topFrom(from.slice(shared.length)) + names.map(encodeName).join("/") + fragment;
}

/** The same, but a page that is its folder's `index.html` is named by the folder. */
export function folderAddressOf(place: FileAnchor, from = ""): string {
  return addressOf(place, from).replace(
    /(^|\/)index\.html(?=#|$)/,
    (_, slash: string) => slash || "./",
  );
}

/** Replaces each half of a character, which can't be encoded in an address. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

/** Brackets and quotes are encoded too, since they would end an address in Markdown or HTML. */
function encodeName(name: string): string {
  if (/^[\w.-]*$/.test(name)) return name;
  return encodeURIComponent(wellFormed(name))
    .replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

/** The same for two paths that Windows or macOS would take for one file. */
export function pathKey(path: string): string {
  return path.normalize("NFC").toLowerCase();
}
