// Edits inside a JSON or YAML value. Each edit is a few replaced ranges, so no other byte can change.
import { keyExistsError } from "../format/problems.ts";
import { indexOrEnd, lineStartOf, positionAt } from "../../text/lines.ts";
import {
  compactJson,
  findMember,
  isCollection,
  isEmpty,
  jsonEntries,
  jsonNode,
  kindOf,
  type NodeEntry,
  toJson,
  type TypedValue,
  type ValueNode,
  wrongKind,
} from "./values.ts";

/** What to do at the end of a key's path. A rename keeps the key in its map. */
export type ValueEdit =
  | { kind: "set" | "add" | "remove"; value: TypedValue }
  | { kind: "unset" }
  | { kind: "rename"; to: string };

/** A value to write: inside a new map for each of `keys`, and as a list of one if `isItem`. */
export interface NewValue {
  keys: readonly string[];
  value: TypedValue;
  isItem: boolean;
}

export type Splice = readonly [start: number, end: number, text: string];

/** A JSON or YAML text, and how its language writes a change. */
export interface Tree {
  readonly text: string;
  entriesOf(collection: ValueNode): readonly NodeEntry[];
  spellName(key: string, old: ValueNode): string;
  /** Gives a member of the map `parent` another value. */
  replace(parent: ValueNode, member: NodeEntry, value: NewValue): Splice[];
  /** Adds a member named `key` to a map, or with no key an item to a list. */
  append(collection: ValueNode, key: string | undefined, value: NewValue): Splice[];
  /** Removes entries from the list or map that is the value of `owner`. */
  drop(owner: NodeEntry, entries: ReadonlySet<NodeEntry>): Splice[];
}

/**
 * Returns the tree's text after an edit of the key `keys`, whose first part is the field that holds
 * `root`. An error's line counts from the start of that text.
 */
export function editTree(
  tree: Tree,
  root: NodeEntry,
  keys: readonly string[],
  edit: ValueEdit,
): string {
  return spliced(tree.text, splicesFor(tree, root, keys, edit));
}

function splicesFor(
  tree: Tree,
  root: NodeEntry,
  keys: readonly string[],
  edit: ValueEdit,
): Splice[] {
  const lineOf = ({ start }: NodeEntry) => positionAt(tree.text, start).line;
  const made = (depth: number): NewValue | undefined =>
    edit.kind === "set" || edit.kind === "add"
      ? { keys: keys.slice(depth), value: edit.value, isItem: edit.kind === "add" }
      : undefined;

  let owner = root, entry = root;
  for (let depth = 1; depth < keys.length || edit.kind === "add" || edit.kind === "remove";) {
    const { value } = entry, wanted = depth < keys.length ? "map" : "list";
    if (isEmpty(value)) return made(depth) ? tree.replace(owner.value, entry, made(depth)!) : [];
    if (value.kind !== wanted) {
      throw wrongKind(keys.slice(0, depth).join("."), wanted, value, lineOf(entry));
    }
    if (wanted === "list") break;
    const key = keys[depth++], member = findMember(tree.entriesOf(value), key);
    if (member === undefined) return made(depth) ? tree.append(value, key, made(depth)!) : [];
    [owner, entry] = [entry, member];
  }

  if (edit.kind === "unset") {
    const twins = tree.entriesOf(owner.value).filter(({ name }) => name!.text === entry.name!.text);
    return tree.drop(owner, new Set(twins));
  }
  if (edit.kind === "rename") {
    const taken = findMember(tree.entriesOf(owner.value), edit.to), name = entry.name!;
    if (taken === undefined) return [[name.start, name.end, tree.spellName(edit.to, name)]];
    throw keyExistsError(keys.join("."), keys.with(-1, edit.to).join("."), lineOf(taken));
  }
  const isWanted = sameAs(edit.value), value = made(keys.length)!;
  if (edit.kind === "set") {
    return isWanted(entry.value) ? [] : tree.replace(owner.value, entry, value);
  }
  const found = tree.entriesOf(entry.value).filter((item) => isWanted(item.value));
  if (edit.kind === "add") {
    return found.length > 0 ? [] : tree.append(entry.value, undefined, value);
  }
  return found.length > 0 ? tree.drop(entry, new Set(found)) : [];
}

/** Tests whether a value is `given`. Untyped text matches a scalar of any type that is spelled so. */
export function sameAs(given: TypedValue): (value: TypedValue) => boolean {
  const kind = kindOf(given), text = isCollection(kind) ? compactJson(given.text) : given.text;
  const anyKind = given.kind === undefined && !isCollection(kind);
  return (value) => value.text === text && (anyKind || value.kind === kind);
}

/** Applies replacements. Ranges that are only removed may overlap. */
export function spliced(text: string, splices: Splice[]): string {
  let result = "", copied = 0;
  for (const [start, end, added] of splices.sort((one, other) => one[0] - other[0])) {
    result += text.slice(copied, Math.max(copied, start)) + added;
    copied = Math.max(copied, end);
  }
  return result + text.slice(copied);
}

/** The offset after the sticky pattern's match at `at`. The pattern must match there. */
function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return at + pattern.exec(text)![0].length;
}

const BLANKS = /[ \t]*/y;
const SPACE = /\s*/y;

/** The offset of the comma that follows an entry, past any comments, or -1. */
function commaAfter(text: string, { value }: NodeEntry): number {
  let at = after(SPACE, text, value.end);
  while (text[at] === "#") at = after(SPACE, text, indexOrEnd(text, "\n", at));
  return text[at] === "," ? at : -1;
}

function blanksBefore(text: string, at: number): number {
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at;
}

/** Adds an entry before the closing bracket, laid out like the last one. */
export function appendInBrackets(tree: Tree, collection: ValueNode, entry: string): Splice[] {
  const { text } = tree, entries = tree.entriesOf(collection), last = entries.at(-1);
  if (last === undefined) {
    const inside = collection.start + 1;
    return [[inside, inside, text.slice(inside, after(BLANKS, text, inside)) + entry]];
  }
  const { end } = last.value, lead = text.slice(blanksBefore(text, last.start), last.start);
  if (text[last.start - lead.length - 1] !== "\n") {
    return [[end, end, (entries.length > 1 ? "," + lead : ", ") + entry]];
  }
  const lineEnd = indexOrEnd(text, "\n", end), comma = commaAfter(text, last);
  if (collection.end <= lineEnd || comma > lineEnd) return [[end, end, `,\n${lead}${entry}`]];
  if (comma >= 0) return [[lineEnd, lineEnd, `\n${lead}${entry},`]];
  return [[end, end, ","], [lineEnd, lineEnd, `\n${lead}${entry}`]];
}

/** Removes entries from between brackets, each with one comma. Comments stay. */
export function dropInBrackets(
  tree: Tree,
  collection: ValueNode,
  dropped: ReadonlySet<NodeEntry>,
): Splice[] {
  const { text } = tree, entries = tree.entriesOf(collection);
  const lastKept = entries.findLastIndex((entry) => !dropped.has(entry));
  const hasTrailingComma = commaAfter(text, entries.at(-1)!) >= 0;
  return entries.flatMap((entry, index): Splice[] => {
    if (!dropped.has(entry)) return [];
    const commaOwner = index < lastKept || hasTrailingComma ? entry : entries[index - 1];
    const comma = commaOwner === undefined ? -1 : commaAfter(text, commaOwner);
    const commaRange: Splice[] = comma < 0 ? [] : [[comma, comma + 1, ""]];
    const { start, value } = entry, before = blanksBefore(text, start);
    const end = after(BLANKS, text, value.end) === comma ? comma + 1 : value.end;
    const next = after(BLANKS, text, end), startsLine = text[before - 1] === "\n";
    const endsLine = text[next] === "\n", hasComment = text[next] === "#";
    // The line break before it goes too, unless what follows would then join a comment.
    const losesLine = startsLine && !hasComment &&
      (endsLine || (index > lastKept && !lineBefore(text, before).includes("#")));
    if (losesLine) return [...commaRange, [before - 1, end, ""]];
    const pullsUpNext = startsLine || (index < lastKept && !endsLine && !hasComment);
    return [...commaRange, pullsUpNext ? [start, next, ""] : [before, end, ""]];
  });
}

function lineBefore(text: string, lineStart: number): string {
  return text.slice(lineStartOf(text, lineStart - 1), lineStart - 1);
}

/**
 * Gives untyped text the type of the value that it replaces or follows, if that is a string. So
 * `1.1` stays a string where `"1.0"` stood. A JSON list or map is always one.
 */
export function keepingString(value: TypedValue, wasString: boolean): TypedValue {
  if (!wasString || value.kind !== undefined || isCollection(kindOf(value))) return value;
  return { ...value, kind: "string" };
}

/** Edits a JSON list or map in place. */
export function editJson(text: string, keys: readonly string[], edit: ValueEdit): string {
  const tree = new JsonTree(text);
  return editTree(tree, { start: 0, value: jsonNode(text) }, keys, edit);
}

/** The JSON text of a new value. */
export function newJson({ keys, value, isItem }: NewValue): string {
  const json = isItem ? `[${toJson(value)}]` : toJson(value);
  return keys.reduceRight((inner, key) => `{${JSON.stringify(key)}:${inner}}`, json);
}

class JsonTree implements Tree {
  readonly text: string;
  readonly #entries = new Map<ValueNode, NodeEntry[]>();

  constructor(text: string) {
    this.text = text;
  }

  entriesOf(collection: ValueNode): NodeEntry[] {
    const entries = this.#entries.get(collection) ?? jsonEntries(this.text, collection);
    this.#entries.set(collection, entries);
    return entries;
  }

  spellName(key: string): string {
    return JSON.stringify(key);
  }

  replace(_parent: ValueNode, { value: old }: NodeEntry, made: NewValue): Splice[] {
    const value = keepingString(made.value, old.kind === "string" && made.keys.length === 0);
    return [[old.start, old.end, newJson({ ...made, value })]];
  }

  append(collection: ValueNode, key: string | undefined, made: NewValue): Splice[] {
    const last = this.entriesOf(collection).at(-1);
    const colon = last?.name ? this.text.slice(last.name.end, last.value.start) : ": ";
    const entry = key === undefined
      ? toJson(keepingString(made.value, last?.value.kind === "string"))
      : this.spellName(key) + colon + newJson(made);
    return appendInBrackets(this, collection, entry);
  }

  drop(owner: NodeEntry, entries: ReadonlySet<NodeEntry>): Splice[] {
    return dropInBrackets(this, owner.value, entries);
  }
}
