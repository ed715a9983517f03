// Edits as data, and what each does to a record.
import { keysOfPath, type RecordEditor } from "../edit/record_editor.ts";
import type { TypedValue, ValueKind } from "../edit/values.ts";
import { checkValue, ERRORS_KEY } from "../format/syntax.ts";
import { invalidInput } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";

/** One change to a record. A key may be a path such as `A.B`. `add` and `remove` edit a list. */
export type Edit =
  | { kind: "set"; key: string; value: string }
  | { kind: "unset"; key: string }
  | { kind: "rename"; key: string; to: string }
  | { kind: "add" | "remove"; key: string; value: string };

const KINDS: readonly Edit["kind"][] = ["set", "unset", "rename", "add", "remove"];
const EDIT_HINT = 'such as { kind: "set", key: "A", value: "1" }';

/** Refuses a bad edit before any file is touched. */
export function checkEdits(edits: readonly Edit[], force = false): void {
  if (!Array.isArray(edits)) throw invalidInput("an array of edits", edits);
  for (const edit of edits as readonly Edit[]) {
    if (!KINDS.includes(edit?.kind)) {
      throw invalidInput(`an edit of kind ${KINDS.join(", ")}`, edit, EDIT_HINT);
    }
    if (edit.kind === "rename") keysOfPath(edit.to);
    else if (edit.kind !== "unset") checkValue(edit.key, edit.value);
    keysOfPath(edit.key);
    if (keyMadeBy(edit)?.split(".")[0] === ERRORS_KEY && !force) throw hiddenValueError(ERRORS_KEY);
  }
}

function keyMadeBy(edit: Edit): string | undefined {
  if (edit.kind === "rename") return edit.to;
  return edit.kind === "set" || edit.kind === "add" ? edit.key : undefined;
}

/** The keys whose values the edits may change or remove. */
export function keysTouchedBy(edits: readonly Edit[]): string[] {
  return [...new Set(edits.flatMap((edit) => [edit.key, keyMadeBy(edit) ?? edit.key]))];
}

export function hiddenValueError(key: string): StructuredTextError {
  const reason = `${key} is a generated key, which would hide the value`;
  const hint = "choose another key, or insist with the `force` option";
  return new StructuredTextError("refused", reason, { hint });
}

/** The keys that some record must have for the edits to do all that they say. */
export function keysExpectedBy(edits: readonly Edit[]): string[] {
  const made = new Set<string>(), expected: string[] = [];
  for (const edit of edits) {
    if (keyMadeBy(edit) !== edit.key && !made.has(edit.key)) expected.push(edit.key);
    made.add(edit.kind === "rename" ? edit.to : edit.key);
  }
  return expected;
}

/**
 * Makes an edit and describes it, or returns undefined if nothing changes. In an archive some files lack a key
 * as a matter of course, so renaming a missing one is an error only where the file `isAlone`.
 */
export function applyEdit(
  document: RecordEditor,
  edit: Edit,
  isAlone: boolean,
  kindFor?: (key: string, text: string) => ValueKind | undefined,
): string | undefined {
  const { key } = edit;
  if (edit.kind === "unset") return document.delete(key) ? `unset ${key}` : undefined;
  if (edit.kind === "rename") {
    if (!isAlone && !document.has(key)) return undefined;
    document.rename(key, edit.to);
    return key === edit.to ? undefined : `rename ${key} to ${edit.to}`;
  }
  if (edit.kind === "add") {
    return document.add(key, edit.value) ? `add ${quote(edit.value)} to ${key}` : undefined;
  }
  if (edit.kind === "remove") {
    return document.remove(key, edit.value) ? `remove ${quote(edit.value)} from ${key}` : undefined;
  }
  const old = document.value(key);
  if (!document.change(key, edit.value, kindFor?.(key, edit.value))) return undefined;
  return `set ${key} to ${quote(edit.value)} (${whatItWas(old, edit.value, document.value(key)!)})`;
}

function whatItWas(old: TypedValue | undefined, text: string, now: TypedValue): string {
  if (old === undefined) return "new";
  if (old.text !== text) return `was ${quote(old.text)}`;
  if (old.kind === now.kind) return "a repeat differed";
  return old.kind === undefined ? "was not valid" : `was a ${old.kind}`;
}
