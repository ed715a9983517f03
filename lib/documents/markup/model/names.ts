// Reference names, the ids that are made of them, and backslash escapes.

import type { TreeNode } from "../../tree/nodes.ts";
import { plainText } from "../../tree/walk.ts";

const BACKSLASH = 92;

/** Whether a letter or digit is at an index. Either half of a surrogate pair will do. */
function isAlphanumeric(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return false;
  const code = text.charCodeAt(at);
  if (code < 128) return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
  const letterOrDigit = /[\p{L}\p{N}]/uy;
  letterOrDigit.lastIndex = (code & 0xfc00) === 0xdc00 && at > 0 ? at - 1 : at;
  return letterOrDigit.test(text);
}

function isJoiner(character: string): boolean {
  return character === "-" || character === "_" || character === "." || character === ":" ||
    character === "+";
}

/** The end of the simple name (words joined by single `-_.:+`) at an index, or that index. */
export function nameEnd(text: string, at: number): number {
  while (isAlphanumeric(text, at)) {
    at++;
    if (isJoiner(text[at]) && isAlphanumeric(text, at + 1)) at++;
  }
  return at;
}

/** The start of the simple name that ends at an index, looking back no further than `floor`. */
export function nameStart(text: string, at: number, floor: number): number {
  while (at > floor && isAlphanumeric(text, at - 1)) {
    at--;
    if (at - 1 > floor && isJoiner(text[at - 1]) && isAlphanumeric(text, at - 2)) at--;
  }
  return at;
}

export function isSimpleName(text: string): boolean {
  return text !== "" && nameEnd(text, 0) === text.length;
}

/** Whether text between brackets names a footnote or a citation, if either. */
export function noteKind(label: string): "footnote" | "citation" | undefined {
  if (/^(?:[0-9]+|[#*])$/.test(label)) return "footnote";
  if (label[0] === "#") return isSimpleName(label.slice(1)) ? "footnote" : undefined;
  return isSimpleName(label) ? "citation" : undefined;
}

export function oneLine(text: string): string {
  return /[^\S ]| {2}|^ | $/.test(text) ? text.trim().replace(/\s+/g, " ") : text;
}

/** The form in which names are compared. */
export function normalizeName(name: string): string {
  return oneLine(name).toLowerCase();
}

/** The name by which a title can be linked to. Of a footnote mark, only a fixed label counts. */
export function nameOfTitle(title: readonly TreeNode[]): string {
  let name = "";
  for (const node of title) {
    const isMark = node.type === "footnoteReference" || node.type === "citationReference";
    name += !isMark ? plainText(node) : /^[#*]/.test(node.label) ? "" : node.label;
  }
  return normalizeName(name);
}

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const RESPELLED = "ßsz æae œoe ȸdb ȹqp øo đd ħh ıi łl ŧt ƀb ƃb ƈc ƌd ƒf ƙk ƚl ƞn ƥp ƫt ƭt ƴy ƶz " +
  "ǥg ȥz ȴl ȵn ȶt ȷj ȼc ȿs ɀz ɇe ɉj ɋq ɍr ɏy";
const PLAIN_LETTERS = new Map(RESPELLED.split(" ").map((pair) => [pair[0], pair.slice(1)]));

/** Spells a text in ASCII, and drops the characters that have no such spelling. */
export function withoutAccents(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(/[^ -~]/g, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
    .normalize("NFKD").replace(/[\x80-\uffff]/g, "");
}

/** The id or class for a name, as Docutils spells it. It may be empty. */
export function makeId(name: string): string {
  const id = withoutAccents(name.toLowerCase());
  // Words are joined by hyphens, from the first letter on.
  let joined = "";
  for (let start = id.search(/[a-z]/); start >= 0 && start < id.length; start++) {
    const from = start;
    while (isAlphanumeric(id, start)) start++;
    if (start > from) joined += (joined && "-") + id.slice(from, start);
  }
  return joined;
}

/** The classes in a list that spaces separate. */
export function classNames(list: string): string[] {
  return oneLine(list).split(" ").map(makeId);
}

export function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (start > 0 && text.charCodeAt(start - 1) === BACKSLASH) start--;
  return (at - start) % 2 === 1;
}

/** Removes the backslashes that escape, and the spaces and line ends that they escape. */
export function unescape(text: string): string {
  return text.includes("\\") ? text.replace(/\\(?:[ \n]|([^])|$)/g, "$1") : text;
}

/** An address without the spaces that wrapping put in it. An escaped space stays. */
export function joinAddress(text: string): string {
  text = text.trim();
  if (!/[\s\\]/.test(text)) return text;
  return text.replace(/\\([^]?)|\s+/g, (_, escaped = "") => escaped === "\n" ? " " : escaped);
}

/** Looks up a name from a document in a table, ignoring inherited properties such as `constructor`. */
export function rowOf<Row>(
  table: Readonly<Record<string, Row>> | undefined,
  name: string,
): Row | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** A table that has one row under each of some names, which spaces separate. */
export function sameFor<Row>(names: string, row: Row): Record<string, Row> {
  return Object.fromEntries(names.split(" ").map((name) => [name, row]));
}

/** The length of the `:name:` that a line starts with, or 0. */
export function fieldMarkerLength(text: string): number {
  if (text[0] !== ":" || text[1] === ":" || text[1] === " ") return 0;
  for (let at = 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === ":") {
      const next = text[at + 1] ?? " ";
      if (next === " ") return text[at - 1] === " " ? 0 : at + 1;
      // A backquote after the colon makes this a role, and not a field.
      if (next === "`") return 0;
    }
  }
  return 0;
}

/** The id that Sphinx wants for something. */
export interface SphinxId {
  /** It is empty if the name has no character that an id may hold. */
  wanted: string;
  /** What goes before a number, where the wanted id is empty or taken. */
  fallback: string;
}

/** Unlike Docutils, Sphinx keeps capitals, dots and underscores. */
export function sphinxId(prefix: string, name: string): SphinxId {
  const text = withoutAccents(prefix ? `${prefix}-${name}` : name);
  const wanted = text.replace(/[^\w.]+/g, "-").replace(/^[-\d._]+|-$/g, "");
  return {
    wanted: wanted === prefix ? "" : wanted,
    fallback: prefix ? `${prefix.replace(/[^\w.]+/g, "-")}-` : "id",
  };
}

const SHORT_NAMED = new WeakMap<object, Map<string, unknown>>();

/** The rows of a standard table, with Python's also under their names without `py:`. */
export function withShortNames<Row>(table: Readonly<Record<string, Row>>): Map<string, Row> {
  if (!SHORT_NAMED.has(table)) {
    const rows = Object.entries(table);
    const short = rows.map(([name, row]): [string, Row] => [name.slice("py:".length), row]).filter((
      _,
      at,
    ) => rows[at][0].startsWith("py:"));
    SHORT_NAMED.set(table, new Map([...rows, ...short]));
  }
  return SHORT_NAMED.get(table) as Map<string, Row>;
}
