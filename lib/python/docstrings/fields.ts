// Fields such as `:param x:` and `@param x:`. Those that belong to no list stay in the text.

import { endOfIndented, findLine, hangingBody, type Line } from "../../markup/epytext/lines.ts";
import { restOf, trimLines } from "../../markup/epytext/lines.ts";
import type { DocstringListKind } from "./docstring.ts";
import type { DraftEntry, DraftField, DraftList, DraftSection, Finder } from "./draft.ts";
import { partOf, readNames } from "./entries.ts";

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
  const named = kind === "parameters" || kind === "keywords" || kind === "attributes";
  return { kind, title, tags: tags.split(" "), typeTags: typeTags?.split(" ") ?? [], named };
}

const GROUPS = [
  group("parameters", "Parameters", "param parameter arg argument", "type paramtype"),
  group("keywords", "Keyword arguments", "key keyword kwarg kwparam", "kwtype"),
  group("attributes", "Attributes", "var ivar cvar", "vartype"),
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
  const name = text.slice(start);
  const last = readNames(name);
  return {
    names: last?.length === name.length ? last.names : [name],
    type: partOf(argument, 0, start),
  };
}

function entryOf({ argument, body, first }: DraftField, { named }: FieldGroup): DraftEntry {
  const head = named ? readArgument(argument) : { names: [], type: partOf(argument, 0) };
  return { ...head, description: body, first };
}

/** What a type field and the entry that it belongs to have in common. */
function keyOf({ names }: DraftEntry, { named, kind }: FieldGroup): string {
  return named ? names.join().replaceAll("*", "") : ` ${kind}`;
}

/** Gathers fields into lists, each where its first field stood, and gives entries their types. */
export function gatherFields(drafts: readonly (DraftSection | DraftField)[]): DraftSection[] {
  const entries = new Map<DraftField, DraftEntry>();
  const untyped = new Map<string, DraftEntry>();
  for (const field of drafts) {
    if (field.kind !== "field") continue;
    const group = GROUP_OF_TAG.get(field.tag)!;
    const entry = entryOf(field, group);
    entries.set(field, entry);
    const wantsType = group.tags.includes(field.tag) && entry.type.length === 0;
    if (wantsType) untyped.set(keyOf(entry, group), entry);
  }

  const sections: DraftSection[] = [];
  const lists = new Map<FieldGroup, DraftList>();
  for (const field of drafts) {
    if (field.kind !== "field") {
      sections.push(field);
      continue;
    }
    const group = GROUP_OF_TAG.get(field.tag)!;
    let entry = entries.get(field)!;
    if (group.typeTags.includes(field.tag) && entry.type.length === 0) {
      const described = untyped.get(keyOf(entry, group));
      untyped.delete(keyOf(entry, group));
      if (described) {
        described.type = field.body;
        continue;
      }
      entry = { ...entry, type: field.body, description: [] };
    }
    if (!lists.has(group)) {
      lists.set(group, { kind: group.kind, title: group.title, entries: [] });
      sections.push(lists.get(group)!);
    }
    lists.get(group)!.entries.push(entry);
  }
  return sections;
}
