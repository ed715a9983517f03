// The hidden folder beside a file in which its writers keep their temporary files.
import { firstCodePoints } from "../text/wording.ts";
import { orNothing, systemCode } from "./file_error.ts";
import { folderOf, joinPath, nameOf } from "./paths.ts";
import { fileSystem } from "./system.ts";

/** The bits of a mode that can be set. */
export const PERMISSIONS = 0o7777;
const ROOT = 0;
const OWNER_MAY_DO_ALL = 0o700;
const STICKY = 0o1000;
const TEMP_NAME = /^[0-9a-f]{16}\.tmp$/;
/** At four bytes each, this many characters leave room in a name of 255 bytes. */
const LONGEST_NAME = 50;

export function lockFolderOf(target: string): string {
  return `${folderOf(target)}.${shortened(nameOf(target))}.st-lock`;
}

export function newTempPath(folder: string): string {
  const digits = Array.from(crypto.getRandomValues(new Uint32Array(2)), hex).join("");
  return joinPath(folder, `${digits}.tmp`);
}

/** Lists the writers' temporary files. Other files in the folder are never waited for or removed. */
export function listTempFiles(folder: string): string[] {
  return fileSystem().list(folder)
    .filter(({ name }) => TEMP_NAME.test(name))
    .map(({ name }) => joinPath(folder, name));
}

/**
 * Makes the folder with its parent's mode and owner, so that others can use it too. Returns false
 * if it was there.
 */
export function makeLockFolder(folder: string): boolean {
  const system = fileSystem();
  try {
    system.makeFolder(folder, false);
  } catch (error) {
    if (systemCode(error) !== "EEXIST") throw error;
    if (orNothing(() => system.lstat(folder))?.isDirectory !== false) return false;
    throw new Error(`${nameOf(folder)} is in the way`, { cause: error });
  }
  if (system.isWindows) return true;
  // Where this fails, other users can still wait for the lock, but can't clear up after a kill.
  orNothing(() => {
    const parent = system.stat(folderOf(folder) || "."), made = system.lstat(folder);
    if (made.mode !== parent.mode) {
      system.chmod(folder, parent.mode! & PERMISSIONS | OWNER_MAY_DO_ALL);
    }
    if (made.gid !== parent.gid) system.chown(folder, made.uid!, parent.gid!);
    if (made.uid !== parent.uid && made.uid === ROOT) {
      system.chown(folder, parent.uid!, parent.gid!);
    }
  });
  return true;
}

/**
 * Whether another user made the lock folder in a sticky folder such as /tmp. It must not be used
 * then, since its owner could swap the temporary files in it.
 */
export function belongsToStranger(folder: string, user: number | null): boolean {
  const system = fileSystem();
  if (system.isWindows) return false;
  const parent = system.stat(folderOf(folder) || ".");
  return (parent.mode! & STICKY) !== 0 &&
    ![user, parent.uid, ROOT].includes(system.lstat(folder).uid);
}

/** Cuts a long name short, and adds a hash of the whole name that ignores letter case. */
function shortened(name: string): string {
  const start = firstCodePoints(name, LONGEST_NAME);
  if (start === name) return name;
  let hash = 0;
  for (const character of name.toLowerCase()) hash = hash * 31 + character.codePointAt(0)! >>> 0;
  return `${start}-${hex(hash)}`;
}

function hex(word: number): string {
  return word.toString(16).padStart(8, "0");
}
