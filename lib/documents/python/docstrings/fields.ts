// Fields such as `:param x:` and `@param x:`. Those that belong to no list stay in the text.

import {
  endOfIndented,
  findLine,
  hangingBody,
  type Line,
  restOf,
  trimLines,
} from "../../markup/epytext/lines.ts";
import type { DocstringListKind } from "./docstring.ts";
import type { DraftEntry, DraftField, DraftList, DraftSection, Finder } from "./draft.ts";
import { hasNames, partOf, readNames } from "./entries.ts";

interface FieldGroup {
  kind: DocstringListKind;
  title: string;
  /** The tags that describe an entry. */
  tags: string[];
  /** The tags that give the type of one. */
  typeTags: string[];
  /** Whether the field's argument is a name. If not, it is the type. */
  named: boolean;
}

function group(
  kind: DocstringListKind,
  title: string,
  tags: string,
  typeTags?: string,
): FieldGroup {
  const named = hasNames(kind);
  return { kind, title, tags: tags.split(" "), typeTags: typeTags?.split(" ") ?? [], named };
}

const PARAMETERS = group(
  "parameters",
  "Parameters",
  "param parameter arg argument",
  "type paramtype",
);
const ATTRIBUTES = group("attributes", "Attributes", "var ivar cvar", "vartype");
const GROUPS = [
  PARAMETERS,
  group("keywords", "Keyword arguments", "key keyword kwarg kwparam", "kwtype"),
  ATTRIBUTES,
  group("returns", "Returns", "return returns", "rtype returntype"),
  group("yields", "Yields", "yield yields", "ytype yieldtype"),
  group("raises", "Raises", "raise raises except exception throws"),
  group("warns", "Warns", "warn warns"),
];

const GROUP_OF_TAG = new Map(
  GROUPS.flatMap((group) => [...group.tags, ...group.typeTags].map((tag) => [tag, group])),
);

/** Whether a tag is that of a parameter, a result or the like. */
export function isListTag(tag: string): boolean {
  return GROUP_OF_TAG.has(tag);
}

/**
 * Makes a finder from the pattern of a field's start, whose groups are the tag and the argument.
 * A field goes on below its first line even if that is not indented, up to a blank line.
 */
export function fieldFinder(pattern: RegExp): Finder {
  return (lines, index) => {
    const first = lines[index];
    const [marker, typedTag = "", typedArgument = ""] = pattern.exec(first.text) ?? [""];
    const tag = typedTag.toLowerCase();
    const group = GROUP_OF_TAG.get(tag);
    if (!group || (group.named && !typedArgument.trim())) return undefined;
    const ends = ({ text, indent }: Line) =>
      !text || indent < first.indent ||
      (indent === first.indent && (pattern.test(text) || /^(?:>>>|\.\.) /.test(text)));
    const end = endOfIndented(lines, findLine(lines, index + 1, ends), first.indent);
    const body = hangingBody(trimLines(lines.slice(index, end)), marker.length);
    const argument = restOf({ ...first, text: marker.slice(0, -1).trimEnd() }, tag.length + 1);
    return { section: { kind: "field", tag, argument, body, first }, end };
  };
}

/** Reads `x`, `x, y`, `int x` or `x (int)`. */
function readArgument(argument: Line): Pick<DraftEntry, "names" | "type"> {
  const { text } = argument;
  const head = readNames(text);
  if (head?.length === text.length) return { names: head.names, type: [] };
  if (head && text.startsWith(" (", head.length) && text.endsWith(")")) {
    return { names: head.names, type: partOf(argument, head.length + 2, -1) };
  }
  const start = text.lastIndexOf(" ") + 1;
  const name = text.slice(start).replaceAll("\\", "");
  const last = readNames(name);
  return {
    names: last?.length === name.length ? last.names : [name],
    type: partOf(argument, 0, start),
  };
}

function groupOf({ tag }: DraftField): FieldGroup {
  return GROUP_OF_TAG.get(tag)!;
}

function givesType(field: DraftField): boolean {
  return groupOf(field).typeTags.includes(field.tag);
}

function entryOf(field: DraftField): DraftEntry {
  const { argument, body, first } = field;
  const head = groupOf(field).named
    ? readArgument(argument)
    : { names: [], type: partOf(argument, 0) };
  return { ...head, description: body, first };
}

/** The key that pairs a type field, such as `:type x:`, with the entry that it describes. */
function keyOf(field: DraftField, { names }: DraftEntry): string {
  const { named, kind } = groupOf(field);
  return named ? names.join().replaceAll("*", "") : ` ${kind}`;
}

/** Reads the entry of each field. A type goes to the entry that it is for, if there is one. */
function readEntries(fields: readonly DraftField[]): Map<DraftField, DraftEntry> {
  const entries = new Map(fields.map((field) => [field, entryOf(field)]));
  const untyped = new Map<string, DraftEntry>();
  for (const [field, entry] of entries) {
    if (!givesType(field) && entry.type.length === 0) untyped.set(keyOf(field, entry), entry);
  }
  for (const [field, entry] of entries) {
    if (!givesType(field) || entry.type.length > 0) continue;
    const key = keyOf(field, entry);
    const described = untyped.get(key);
    untyped.delete(key);
    if (described) {
      described.type = field.body;
      entries.delete(field);
    } else entries.set(field, { ...entry, type: field.body, description: [] });
  }
  return entries;
}

/** Gathers fields into lists, each where its first field stood. */
export function gatherFields(drafts: readonly (DraftSection | DraftField)[]): DraftSection[] {
  const fields = drafts.filter((draft): draft is DraftField => draft.kind === "field");
  const entries = readEntries(fields);
  const described = new Set(fields.filter((field) => !givesType(field)).map(groupOf));
  // `@type x:` is used for attributes too. It describes one if there are attributes and no
  // parameters.
  const typesAttributes = described.has(ATTRIBUTES) && !described.has(PARAMETERS);
  const lists = new Map<FieldGroup, DraftList>();
  return drafts.flatMap((draft): DraftSection[] => {
    if (draft.kind !== "field") return [draft];
    const entry = entries.get(draft);
    if (!entry) return [];
    const group = typesAttributes && groupOf(draft) === PARAMETERS ? ATTRIBUTES : groupOf(draft);
    const list = lists.get(group) ?? { kind: group.kind, title: group.title, entries: [] };
    lists.set(group, list);
    list.entries.push(entry);
    return list.entries.length === 1 ? [list] : [];
  });
}
