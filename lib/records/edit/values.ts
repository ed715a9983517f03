// Values as lists, maps, numbers and booleans. A field's value is always text; this reads what the
// text stands for.
import { extract } from "../format/extract.ts";
import type { Settings } from "../format/settings.ts";
import { keyEnd, keyFor } from "../format/syntax.ts";
import { invalidInput } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";

/** The types that JSON and YAML share. */
export type ValueKind = "string" | "number" | "boolean" | "null" | "list" | "map";

/** A value, with what its format says about it. */
export interface TypedValue {
  /** A scalar's own spelling, or the JSON text of a list or map. */
  text: string;
  /** Undefined where the format has no types, as in ours and on the command line. */
  kind?: ValueKind;
  /** The name of its field as the file spells it, such as `cover-image`. */
  name?: string;
  /** Its YAML source from the colon on, indented as if the name stood in the first column. */
  yaml?: string;
}

/** A value at a known place in a JSON or YAML text. */
export interface ValueNode extends TypedValue {
  kind: ValueKind;
  start: number;
  /** Just after its last character, before any comment. */
  end: number;
}

/** A list's item or a map's member. It starts at its name, its hyphen or else its value. */
export interface NodeEntry {
  start: number;
  name?: ValueNode;
  value: ValueNode;
}

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** The kind of a text that is exactly a JSON list, map, number or boolean; else `"string"`. */
export function guessKind(text: string): ValueKind {
  if (text === "true" || text === "false") return "boolean";
  if (JSON_NUMBER.test(text)) return "number";
  if (!/^\s*[[{]/.test(text) || !/[\]}]$/.test(text.trimEnd())) return "string";
  try {
    return Array.isArray(JSON.parse(text)) ? "list" : "map";
  } catch {
    return "string";
  }
}

export function kindOf({ text, kind }: TypedValue): ValueKind {
  return kind ?? guessKind(text);
}

export function isCollection(kind: ValueKind | undefined): boolean {
  return kind === "list" || kind === "map";
}

/** Whether a value holds nothing, so that it can stand for an empty list or map. */
export function isEmpty({ text, kind }: TypedValue): boolean {
  return kind === "null" || text.trim() === "";
}

/** A value as compact JSON text, or undefined for a string. */
export function jsonUnlessString(value: TypedValue): string | undefined {
  const kind = kindOf(value);
  if (kind === "string") return undefined;
  if (isCollection(kind)) return compactJson(value.text);
  return kind === "null" ? kind : kind === "boolean" ? value.text.toLowerCase() : value.text;
}

export function toJson(value: TypedValue): string {
  return jsonUnlessString(value) ?? JSON.stringify(value.text);
}

/** Removes the blanks outside strings. Unlike a trip through `JSON.parse`, it keeps every digit. */
export function compactJson(json: string): string {
  if (!/\s/.test(json)) return json;
  let isInString = false;
  return json.replace(/\\.|"|\s+/g, (found) => {
    if (found === '"') isInString = !isInString;
    return isInString ? found : found.trim();
  });
}

/** The value that starts at or after `from` in a text that is known to be valid JSON. */
export function jsonNode(json: string, from = 0): ValueNode {
  const start = skipSeparators(json, from), end = jsonValueEnd(json, start);
  const source = json.slice(start, end);
  if (source[0] === '"') return { kind: "string", text: JSON.parse(source), start, end };
  if (source === "null") return { kind: "null", text: "", start, end };
  const kind = source[0] === "[" ? "list" : source[0] === "{" ? "map" : guessKind(source);
  return { kind, text: compactJson(source), start, end };
}

/** The entries of a JSON list or map. It reads one level only, so any depth is safe. */
export function jsonEntries(json: string, { kind, start, end }: ValueNode): NodeEntry[] {
  const entries: NodeEntry[] = [];
  for (let at = skipSeparators(json, start + 1); at < end - 1;) {
    const name = kind === "map" ? jsonNode(json, at) : undefined;
    const value = jsonNode(json, name?.end ?? at);
    entries.push({ start: at, name, value });
    at = skipSeparators(json, value.end);
  }
  return entries;
}

/** A member that is spelled as the key wins over one such as `a-b`, which only reads as `a_b`. */
export function findMember<Entry extends NodeEntry>(
  members: readonly Entry[],
  key: string,
): Entry | undefined {
  return members.findLast(({ name }) => name!.text === key) ??
    members.find(({ name }) => keyFor(name!.text) === key);
}

function skipSeparators(json: string, at: number): number {
  while (at < json.length && " \t\r\n,:".includes(json[at])) at++;
  return at;
}

function jsonValueEnd(json: string, at: number): number {
  let depth = 0;
  for (; at < json.length; at++) {
    const character = json[at];
    if (character === '"') {
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === "\\") at++;
    } else if (character === "[" || character === "{") {
      depth++;
    } else if (character === "]" || character === "}") {
      if (depth-- === 0) return at;
    } else if (depth === 0 && " \t\r\n,:".includes(character)) {
      return at;
    }
  }
  return at;
}

/** The items of a list without brackets: one a line, or else those between commas. */
export function splitItems(text: string): string[] {
  return text.split(text.includes("\n") ? "\n" : ",").map((item) => item.trim())
    .filter((item) => item !== "");
}

/** A list's items, or undefined if the value is no list. Only untyped text is split. */
export function itemsOf(value: TypedValue): TypedValue[] | undefined {
  const { text } = value, kind = kindOf(value);
  if (kind === "list") return jsonEntries(text, jsonNode(text)).map((entry) => entry.value);
  if (isEmpty(value)) return [];
  if (kind === "map" || value.kind !== undefined) return undefined;
  return splitItems(text).map((item) => ({ text: item }));
}

/**
 * The items of a value that is a JSON array, has an item a line, or has items between commas. A list
 * in front matter or JSON is read as a JSON array. A missing value has no items.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { listItems } from "@structuredtext/st";
 *
 * assert.deepEqual(listItems("sea, moon"), ["sea", "moon"]);
 * assert.deepEqual(listItems('["Smith, J.", 1.50]'), ["Smith, J.", "1.50"]);
 * ```
 *
 * @throws {StructuredTextError} if the value is a JSON object.
 */
export function listItems(value: string | undefined = ""): string[] {
  if (typeof value !== "string") throw invalidInput("a string", value);
  const items = itemsOf({ text: value });
  if (items === undefined) throw wrongKind("the value", "list", { text: value });
  return items.map(({ text }) => text);
}

/** The settings that decide how the fields inside a block are read. */
export type BlockSettings = Pick<Settings, "separator" | "winner" | "repeatIsProblem">;

/** The fields inside a JSON object, or inside a value that is itself StructuredText. */
export function membersOf({ text }: TypedValue, settings?: BlockSettings): Map<string, TypedValue> {
  const duplicates = settings === undefined || settings.repeatIsProblem
    ? undefined
    : settings.winner;
  if (guessKind(text) !== "map") {
    const fields = extract(text, { separator: settings?.separator, duplicates, errors: false });
    return new Map(Object.entries(fields).map(([key, text]) => [key, { text }]));
  }
  const members = new Map<string, TypedValue>();
  for (const { name, value } of jsonEntries(text, jsonNode(text))) {
    const key = keyFor(name!.text), member = { ...value, name: name!.text };
    const earlier = members.get(key);
    if (earlier === undefined) members.set(key, member);
    else if (earlier.name !== member.name) members.set(key, member.name === key ? member : earlier);
    else if (duplicates === "join") members.set(key, { text: `${earlier.text}\n${member.text}` });
    else if (duplicates !== "first") members.set(key, member);
  }
  return members;
}

/** Whether a value is a JSON object, or text that has a field. */
export function isMap({ text }: TypedValue, settings?: BlockSettings): boolean {
  const hasKey = (line: string) => keyEnd(line, 0, line.length, settings?.separator ?? ":") >= 0;
  return guessKind(text) === "map" || text.split("\n").some(hasKey);
}

/** Follows `keys` into a value, as `["B", "C"]` does into `A` for the key `A.B.C`. */
export function valueInside(
  outer: TypedValue | undefined,
  keys: readonly string[],
  settings?: BlockSettings,
): TypedValue | undefined {
  return keys.reduce((value, key) => value && membersOf(value, settings).get(key), outer);
}

/** The error for a value that is not the list or map that is needed. */
export function wrongKind(
  key: string,
  wanted: "list" | "map",
  value: TypedValue,
  line?: number,
): StructuredTextError {
  const kind = kindOf(value);
  const found = isCollection(kind) ? `a ${kind}` : quote(value.text);
  const hint = wanted === "list" && !isCollection(kind)
    ? `to make it one, set it to ${quote(`[${toJson(value)}]`)}`
    : undefined;
  const reason = `${key}: expected a ${wanted}, not ${found}`;
  return new StructuredTextError("invalid-value", reason, { line, hint });
}
