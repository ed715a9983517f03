// Tells paths from keys among the arguments that are not options.
import { splitList, usageError } from "../shared/arguments.ts";
import { existsAsSpelled, statOrNothing } from "../../files/walk.ts";
import { isKey, KEY_HINT } from "../../records/format/syntax.ts";
import { isFolder, namesStandardInput } from "../../records/query/inputs.ts";
import type { Warning } from "../../records/query/options.ts";
import { quote } from "../../text/wording.ts";

export interface Operands {
  paths: readonly string[];
  keys: readonly string[];
  warnings: readonly Warning[];
}

/** Such as `PUBLISHER.Name`. A file's extension seldom starts with a capital. */
const LIKE_INNER_KEY = /^[\w,]+\.[A-Z][\w.,]*$/;

export function checkKeys(keys: readonly string[], where: string, isValid = isKey): void {
  const bad = keys.find((key) => !isValid(key));
  if (bad === undefined) return;
  const respelled = bad.replace(/[- ]+/g, "_");
  const hint = isValid(respelled) ? `${KEY_HINT}; did you mean ${quote(respelled)}?` : KEY_HINT;
  throw usageError(`${quote(bad)} in ${where} is not a valid key`, hint);
}

export function splitOperands(operands: readonly string[]): Operands {
  const allPaths = { paths: operands, keys: [], warnings: [] };
  if (operands.length < 2) return allPaths;
  const last = operands[operands.length - 1], paths = operands.slice(0, -1);
  const keys = splitList(last);

  if (!keys.every(isKey)) {
    if (namesStandardInput(last) || statOrNothing(last) !== undefined) return allPaths;
    // `Content-Type` is far more often a misspelt key than a missing file.
    if (!/[./\\]/.test(last)) checkKeys(keys, "KEYS, which names no file either,");
    if (!LIKE_INNER_KEY.test(last)) return allPaths;
    return {
      ...allPaths,
      warnings: [takenAsPath(last, `for a field in a block, write -K ${last}`)],
    };
  }
  const followsOneFile = paths.length === 1 && !isFolder(paths[0]);
  // Where letter case is ignored, a file `tags` must not make the key `TAGS` look like a path.
  if (!followsOneFile && existsAsSpelled(last)) {
    const hint = `write -K ${last} for keys, or ./${last} for the path`;
    throw usageError(`${quote(last)} could be keys or a path`, hint);
  }
  const stray = paths.slice(1).filter((path) => isKey(path) && !existsAsSpelled(path));
  if (stray.length === 0 || keys.length === 0) return { paths, keys, warnings: [] };
  const hint = `for several keys, write ${[...stray, ...keys].join(",")}`;
  return { paths, keys, warnings: [takenAsPath(stray[0], hint)] };
}

function takenAsPath(operand: string, hint: string): Warning {
  return { message: `${quote(operand)} is taken as a path`, hint };
}
