// Tells paths from keys among the arguments that are not options.
import { isKey, KEY_HINT } from "../format/syntax.ts";
import { statOrNothing } from "../files/walk.ts";
import { quote } from "../text/wording.ts";
import { splitList, usageError } from "./arguments.ts";

/** Deno opens `/dev/stdin` only with all permissions, so it is taken to mean the stream. */
export function isStandardInput(path: string): boolean {
  return path === "-" || path === "/dev/stdin";
}

export function isFolder(path: string): boolean {
  return !isStandardInput(path) && statOrNothing(path)?.isDirectory === true;
}

export function checkKeys(keys: readonly string[], where: string): void {
  const bad = keys.find((key) => !isKey(key));
  if (bad === undefined) return;
  throw usageError(`${quote(bad)} in ${where} is not a valid key`, KEY_HINT);
}

export function splitOperands(
  operands: readonly string[],
): { paths: readonly string[]; keys: string[] } {
  if (operands.length < 2) return { paths: operands, keys: [] };
  const last = operands[operands.length - 1], paths = operands.slice(0, -1);
  const keys = splitList(last);
  const followsOneFile = paths.length === 1 && !isFolder(paths[0]);
  const exists = (): boolean => isStandardInput(last) || statOrNothing(last) !== undefined;

  if (!keys.every(isKey)) {
    // `Content-Type` is a slip for a key far more often than a missing file.
    if (!/[./\\]/.test(last) && !exists()) checkKeys(keys, "KEYS, which names no file either,");
    return { paths: operands, keys: [] };
  }
  if (!followsOneFile && exists()) {
    const hint = `write -K ${last} for keys, or ./${last} for the path`;
    throw usageError(`${quote(last)} could be keys or a path`, hint);
  }
  return { paths, keys };
}

/** The arguments between the files and KEYS that were likely meant as more keys. */
export function strayKeys(paths: readonly string[]): string[] {
  return paths.slice(1).filter((path) => isKey(path) && statOrNothing(path) === undefined);
}
