// Edits as data, and what each does to a document or to a record on its way out.
import { keyExistsError, missingKeysError } from "../format/problems.ts";
import { checkKey, checkValue, ERRORS_KEY, type Fields } from "../format/syntax.ts";
import type { Rewrite } from "../query/question.ts";
import { setField } from "../query/values.ts";
import { invalidInput } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import type { OpenedDocument } from "./documents.ts";

/** One change to a record. */
export type Edit =
  | { kind: "set"; key: string; value: string }
  | { kind: "unset"; key: string }
  | { kind: "rename"; key: string; to: string };

const EDIT_HINT = 'such as { kind: "set", key: "A", value: "1" }';

/** Refuses a bad edit before any file is touched. */
export function checkEdits(edits: readonly Edit[], force = false): void {
  if (!Array.isArray(edits)) throw invalidInput("an array of edits", edits);
  for (const edit of edits as readonly Edit[]) {
    if (edit?.kind === "set") checkValue(edit.key, edit.value);
    else if (edit?.kind === "rename") checkKey(edit.to);
    else if (edit?.kind !== "unset") {
      throw invalidInput("an edit of kind set, unset or rename", edit, EDIT_HINT);
    }
    checkKey(edit.key);
    const made = edit.kind === "rename" ? edit.to : edit.kind === "set" ? edit.key : undefined;
    if (made === ERRORS_KEY && !force) throw hiddenValueError(ERRORS_KEY);
  }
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
    if (edit.kind !== "set" && !made.has(edit.key)) expected.push(edit.key);
    made.add(edit.kind === "rename" ? edit.to : edit.key);
  }
  return expected;
}

/**
 * Makes an edit and words it; undefined if it changes nothing. In an archive some files lack a key
 * as a matter of course, so renaming a missing one is an error only where the file `isAlone`.
 */
export function applyEdit(
  document: OpenedDocument,
  edit: Edit,
  isAlone: boolean,
): string | undefined {
  const { key } = edit;
  if (edit.kind === "unset") return document.delete(key) ? `unset ${key}` : undefined;
  if (edit.kind === "rename") {
    if (!isAlone && !document.has(key)) return undefined;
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

/** The edits as a change to records that are only passing through. */
export function rewriteBy(edits: readonly Edit[]): Rewrite {
  return {
    keys: keysExpectedBy(edits),
    apply(fields, isAlone): Fields {
      const keys = Object.keys(fields), values = Object.values(fields);
      for (const edit of edits) applyToLists(keys, values, edit, isAlone);
      const edited: Fields = {};
      keys.forEach((key, at) => setField(edited, key, values[at]));
      return edited;
    },
  };
}

/** A record is taken as two lists, so that a renamed key keeps its place. */
function applyToLists(keys: string[], values: string[], edit: Edit, isAlone: boolean): void {
  const at = keys.indexOf(edit.key);
  if (edit.kind === "set") {
    const place = at < 0 ? keys.length : at;
    keys[place] = edit.key;
    values[place] = edit.value;
  } else if (at < 0) {
    if (edit.kind === "rename" && isAlone) throw missingKeysError([edit.key], keys);
  } else if (edit.kind === "unset") {
    keys.splice(at, 1);
    values.splice(at, 1);
  } else if (edit.to !== edit.key && keys.includes(edit.to)) {
    throw keyExistsError(edit.key, edit.to);
  } else {
    keys[at] = edit.to;
  }
}
