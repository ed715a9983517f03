// The manifest: the list, in a site's folder, of the files that st.doc wrote there.
import { orNothing } from "../../files/file_error.ts";
import { readText } from "../../files/read.ts";
import { unrecorded } from "../../files/reads.ts";
import { fileSystem } from "../../files/system.ts";
import { StructuredTextError } from "../../text/error.ts";

/**
 * For each path, the SHA-256 of what was written there. It is stored as a JSON object, in which a
 * path's words are separated by spaces. A path has several words in two cases:
 * - While a run is writing, the old hash follows the new, since the run may be interrupted.
 * - `KEPT` follows the hash of a file that left the site, but stayed because it had been edited.
 */
export type Manifest = ReadonlyMap<string, readonly string[]>;

export const KEPT = "kept";

/** Reads a manifest, which is empty if there is no such file. Throws if it is damaged or a link. */
export function readManifest(path: string): Manifest {
  const entry = orNothing(() => fileSystem().lstat(path));
  if (entry === undefined) return new Map();
  if (!entry.isFile) {
    // Writing to a symbolic link would replace the file that it leads to.
    const reason = "the list of the site's files belongs here, but this is not a plain file";
    throw new StructuredTextError("file", reason, { source: path, hint: "move it away" });
  }
  const text = unrecorded(() => readText(path));
  const entries = orNothing(() => Object.entries<unknown>(JSON.parse(text)));
  if (entries?.every(([, words]) => typeof words === "string")) {
    return new Map(entries.map(([file, words]) => [file, String(words).split(" ")]));
  }
  throw new StructuredTextError("file", "this list of the site's files is damaged", {
    source: path,
    hint: "remove it and the old pages",
  });
}

export function manifestText(manifest: Manifest): string {
  const entries = Array.from(manifest, ([path, words]) => [path, words.join(" ")]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}

export async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
