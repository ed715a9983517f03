// Gives a file's replacement the access that the file had, and no more.
import { orNothing } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { PERMISSIONS } from "./lock_folder.ts";
import { fileSystem } from "./system.ts";
import type { TempFiles } from "./lock.ts";

/** The umask takes its share of this, as with any program's new file. */
export const NEW_FILE_MODE = 0o666;
/** For a temporary file, until it is given the mode of the file that it replaces. */
export const PRIVATE_MODE = 0o600;

const OWNER_WRITES = 0o200;
const GROUP = 0o070;
const OTHERS = 0o007;

/**
 * Under a umask such as 277 a temporary file is made read-only, and so can't be opened again to be filled.
 * Lets its owner do that, and returns the temporary file as it was made; undefined if there was no need.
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
  // After the owner, whose change clears the set-user and set-group bits.
  if (made.mode !== old.mode) system.chmod(path, old.mode! & PERMISSIONS);
}

/**
 * Whether a copy of this mode could let the file's group in. Under an access control list, the
 * group's bits show the most that anyone on the list may do, and no runtime tells whether there is
 * a list. The sign of one is a group that has more than others do, and not by the user's default.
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
 * Gives the file at `target` a second name among the temporary files, so that it outlives being
 * replaced. Undefined if it has other names, whose text must stay, or the system has no hard links.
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
