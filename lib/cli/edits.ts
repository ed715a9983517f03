// The edits named on the command line, and what each does to a document.
import type { Document } from "../edit/document.ts";
import { quote } from "../text/wording.ts";
import { normalizeLineEnds, withoutLastLineEnd } from "../text/lines.ts";
import { usageError } from "./arguments.ts";
import type { Run } from "./inputs.ts";
import { checkKeys, isStandardInput } from "./operands.ts";
import { isEdit } from "./options.ts";

export type Edit =
  | { kind: "set"; key: string; value: string }
  | { kind: "unset"; key: string }
  | { kind: "rename"; key: string; to: string };

export function readEdits(run: Run): Edit[] {
  let inputIsTaken = run.plan.paths.some(isStandardInput);
  return run.plan.args.given.filter(({ option }) => isEdit(option)).map(
    ({ option, value: text }): Edit => {
      if (option.name === "unset") return { kind: "unset", key: text };
      const equals = text.indexOf("=");
      if (equals < 0) {
        throw usageError(`--${option.name} takes ${option.value}, not ${quote(text)}`);
      }
      const key = text.slice(0, equals), rest = text.slice(equals + 1);
      checkKeys(option.name === "rename" ? [key, rest] : [key], `--${option.name}`);
      if (option.name === "rename") return { kind: "rename", key, to: rest };
      if (option.name === "set") return { kind: "set", key, value: normalizeLineEnds(rest) };
      if (isStandardInput(rest) && inputIsTaken) {
        throw usageError(
          "standard input can be read only once",
        );
      }
      inputIsTaken ||= isStandardInput(rest);
      return { kind: "set", key, value: readValue(rest, run) };
    },
  );
}

/** A file's text less its last line end, which undoes the one that `-r` adds. */
function readValue(path: string, { inputs }: Run): string {
  // --encoding speaks of the files being edited, so this one's is always detected.
  const { text } = inputs.decode(path, inputs.chunks(path), undefined);
  return withoutLastLineEnd(normalizeLineEnds(text.replace(/^\ufeff/, "")));
}

/** Makes an edit, and words it for `--dry-run`; undefined if it changes nothing. */
export function applyEdit(
  document: Document,
  edit: Edit,
  skipsMissing: boolean,
): string | undefined {
  const { key } = edit;
  if (edit.kind === "unset") return document.delete(key) ? `unset ${key}` : undefined;
  if (edit.kind === "rename") {
    // Deleting a missing key changes nothing, but refuses a document that can't be edited.
    if (skipsMissing && !document.has(key)) return void document.delete(key);
    document.rename(key, edit.to);
    return key === edit.to ? undefined : `rename ${key} to ${edit.to}`;
  }
  const old = document.get(key);
  if (!document.change(key, edit.value)) return undefined;
  const was = old === undefined
    ? "new"
    : old === edit.value
    ? "a repeat differed"
    : `was ${quote(old)}`;
  return `set ${key} to ${quote(edit.value)} (${was})`;
}
