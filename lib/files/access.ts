// Gives a file's replacement the access that the file had, and no more.
import { orNothing } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { PERMISSIONS } from "./lock_folder.ts";
import { fileSystem } from "./system.ts";
import type { TempFiles } from "./lock.ts";

/** The mode of a new file, before the umask is applied. */
export const NEW_FILE_MODE = 0o666;
/** For a temporary file, until it is given the mode of the file that it replaces. */
export const PRIVATE_MODE = 0o600;

const OWNER_WRITES = 0o200;
const GROUP = 0o070;
const OTHERS = 0o007;

/**
 * Lets the owner write to a temporary file that a umask such as 277 has made read-only. Returns its
 * state before the change, or undefined if it was writable already.
 */
export function makeWritable(tempFile: string): FileInfo | undefined {
  const system = fileSystem();
  if (system.isWindows) return undefined;
  const made = system.stat(tempFile);
  if ((made.mode! & OWNER_WRITES) !== 0) return undefined;
  system.chmod(tempFile, PRIVATE_MODE);
  return made;
}

export function copyOwnerAndMode(old: FileInfo, path: string): void {
  const system = fileSystem();
  if (system.isWindows) return;
  const made = system.stat(path);
  try {
    if (made.uid !== old.uid || made.gid !== old.gid) system.chown(path, old.uid!, old.gid!);
  } catch (cause) {
    throw new Error("the new file can't be given the old one's owner", { cause });
  }
  // The mode is set last, since a change of owner clears the set-user and set-group bits.
  if (made.mode !== old.mode) system.chmod(path, old.mode! & PERMISSIONS);
}

/**
 * Whether the file may have an access control list (ACL), which no runtime can ask. With an ACL,
 * the group's bits show the most that anyone on the list may do, so copying them could give the
 * group new rights. An ACL is suspected if the group may do more than others, unless the umask
 * explains it.
 */
export function mayHideAccessList(old: FileInfo, tempFiles: TempFiles): boolean {
  const system = fileSystem();
  if (system.isWindows || withoutGroupPrivilege(old.mode!) === old.mode) return false;
  const sample = tempFiles.addPath();
  system.open(sample, "create", NEW_FILE_MODE).close();
  const usual = system.stat(sample).mode!;
  system.removeFile(sample);
  const isOpenToOthers = (old.mode! & OTHERS) !== 0;
  return !isOpenToOthers || (old.mode! & GROUP & NEW_FILE_MODE & ~usual) !== 0;
}

/** The same mode, with a group that may do only what others may too. */
function withoutGroupPrivilege(mode: number): number {
  const othersAsGroup = (mode & OTHERS) << 3;
  return mode & (~GROUP | othersAsGroup);
}

/** The access for a copy that stands in for a file, and that its owner must be able to read back. */
export function standInAccess(old: FileInfo): FileInfo {
  return { ...old, mode: withoutGroupPrivilege(old.mode!) | PRIVATE_MODE };
}

/**
 * Makes a temporary hard link to `target`, so that the file and its ACL survive being replaced.
 * Returns undefined if the system has no hard links, or the file has others, which must keep its
 * old text.
 */
export function holdOriginal(
  target: string,
  old: FileInfo,
  tempFiles: TempFiles,
): string | undefined {
  if (old.nlink !== 1) return undefined;
  const held = tempFiles.addPath();
  return orNothing(() => {
    fileSystem().link(target, held);
    return held;
  });
}
