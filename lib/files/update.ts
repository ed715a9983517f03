import { pathChunks } from "./chunks.ts";
import { fileError, orFileError } from "./file_error.ts";
import { LockLost, Replacement, type ReplaceOptions } from "./replace.ts";
import { fileSystem } from "./system.ts";

/** Makes a file's new bytes from its old ones, or undefined to leave it as it is. */
type Change = (
  chunks: Iterable<Uint8Array>,
) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

type UpdateOptions = Pick<ReplaceOptions, "onWait">;

const MOST_TRIES = 5;

/**
 * Replaces a file with what `change` makes of it, and tells whether it did. The file is locked
 * meanwhile. If this process stalls for so long that it loses the lock, `change` is called again,
 * with the file as it then is. What `change` throws passes through.
 */
export async function updateFile(
  path: string,
  change: Change,
  options: UpdateOptions = {},
): Promise<boolean> {
  checkRegularFile(path);
  const start = performance.now();
  for (let tries = 1;; tries++) {
    // On a retry, wait longer before breaking another's lock. Otherwise two slow updates would
    // break each other's for ever.
    const patience = tries === 1 ? 0 : performance.now() - start;
    try {
      return await updateOnce(path, change, { ...options, patience });
    } catch (error) {
      if (!(error instanceof LockLost)) throw error;
      if (tries === MOST_TRIES) throw fileError(error, "write", path);
    }
  }
}

export function checkRegularFile(path: string): void {
  orFileError("edit", path, () => {
    if (!fileSystem().stat(path).isFile) throw new Error("it is not a regular file");
  });
}

async function updateOnce(path: string, change: Change, options: ReplaceOptions): Promise<boolean> {
  let replacement: Replacement;
  try {
    replacement = await Replacement.begin(path, true, { ...options, isInput: true });
  } catch (error) {
    // A file in a folder that can't be written to may need no change.
    if (await change(pathChunks(path)) === undefined) return false;
    throw fileError(error, "write", path);
  }
  try {
    const bytes = await change(pathChunks(path));
    if (bytes === undefined) return false;
    await replacement.complete((write) => write(bytes)).catch((error: unknown) => {
      throw error instanceof LockLost ? error : fileError(error, "write", path);
    });
    return true;
  } finally {
    await replacement.end();
  }
}
