// Finds the file that a row of a table refers to, among the scope's inputs.
import type { InputRecord } from "../../convert/reading.ts";
import { FILE_KEY } from "../../convert/writing.ts";
import { isInside } from "../../../files/folders.ts";
import { joinPath } from "../../../files/paths.ts";
import { fileIdentity } from "../../../files/walk.ts";
import type { Input } from "../../query/inputs.ts";
import type { Scope } from "../../query/scope.ts";
import { valueOf } from "../../query/values.ts";
import { didYouMean } from "../../schema/value_types.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { detach } from "../../../text/text_buffer.ts";
import { quote } from "../../../text/wording.ts";
import { distinctFiles } from "../editor.ts";
import type { Table } from "./table.ts";

/** Throws unless the row names just one file. */
export type Finder = (row: InputRecord) => Input;

export function finderFor(scope: Scope, table: Table, key: string): Finder {
  const find = key === FILE_KEY ? byPath(scope) : byValue(scope, key);
  return (row) => {
    const cell = valueOf(row.fields, key);
    if (!cell) throw unnamed(row, key);
    const value = table.valueOf(cell);
    const found = find(value) ?? find(cell) ?? find(value.trim()) ?? [];
    if (found.length === 1) return found[0];
    const subject = key === FILE_KEY ? `is ${quote(value)}` : `has the ${key} ${quote(value)}`;
    throw found.length === 0
      ? fault(`no file under the paths given ${subject}`, mangledHint(value))
      : fault(`more than one file ${subject}: ${found[0].path} and ${found[1].path}`);
  };
}

/** Refuses a symbolic link to a file outside the paths given, which a table must not change. */
export function checkReach({ path, folder, isRegular }: Input, scope: Scope): void {
  if (folder === undefined || isRegular) return;
  const covers = (other: Input): boolean =>
    other.folder === undefined
      ? fileIdentity(other.path) === fileIdentity(path)
      : isInside(other.folder, path);
  if (isInside(folder, path) || scope.inputs.some(covers)) return;
  throw fault(`${path} is a link to a file outside the paths given`, "give that file too");
}

type Lookup = (value: string) => readonly Input[] | undefined;

function byPath({ inputs }: Scope): Lookup {
  const files = new Map(distinctFiles(inputs).map((one) => [fileIdentity(one.path), one]));
  files.delete(undefined);
  const folders = [...new Set(inputs.flatMap(({ folder }) => folder ?? []))];
  return (path) => {
    // The table may come from Windows, or name its files from inside a folder that was given.
    const slashed = path.replaceAll("\\", "/");
    const typed = fileIdentity(path) ?? fileIdentity(slashed);
    const named = typed ? [typed] : folders.map((one) => fileIdentity(joinPath(one, slashed)));
    const found = [...new Set(named)].flatMap((identity) => files.get(identity) ?? []);
    return found.length > 0 ? found : undefined;
  };
}

function byValue(scope: Scope, key: string): Lookup {
  const files = new Map<string, Input[]>();
  const settings = { ...scope.settings, keys: new Set([key]), onProblem: undefined };
  for (const input of distinctFiles(scope.inputs)) {
    const [record] = scope.records(input, { settings });
    const value = record && valueOf(record.fields, key);
    if (value === undefined) continue;
    if (!files.has(value)) files.set(detach(value), []);
    files.get(value)!.push(input);
  }
  return (value) => files.get(value);
}

export function unnamed(row: InputRecord, key: string): StructuredTextError {
  if (Object.hasOwn(row.fields, key)) {
    return fault(`the ${key} of this row is empty, so it names no file`);
  }
  const hint = didYouMean(key, Object.keys(row.fields)) ??
    "name the key that finds each row's file with the `match` option";
  return fault(`this row has no ${key}, so it names no file`, hint);
}

function mangledHint(value: string): string | undefined {
  if (!/^[\d.,]+(E\+\d+)?$/.test(value)) return undefined;
  return `a spreadsheet may have changed this number; the column ${FILE_KEY} is safe from that`;
}

function fault(reason: string, hint?: string): StructuredTextError {
  return new StructuredTextError("invalid-value", reason, { hint });
}
