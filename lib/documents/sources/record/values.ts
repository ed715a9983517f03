// Reads the lists and maps in a field's text, and lays them out.
import {
  guessKind,
  jsonEntries,
  jsonNode,
  splitItems,
  type TypedValue,
} from "../../../records/edit/values.ts";
import { keyEnd } from "../../../records/format/syntax.ts";
import { joinInline, paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { textBlocks, withLinks } from "./text.ts";

/** `mayBeList` marks text whose format has no types, so that commas or lines may part its items. */
export type Scalar = { text: string; mayBeList?: boolean };
export type Member = [name: string, value: FieldValue];
export type FieldValue = Scalar | { items: FieldValue[] } | { members: Member[] };

/** Gives the inline nodes for a scalar, or undefined to have it shown as text. */
export type ScalarWriter = (scalar: Scalar) => TreeNode[] | undefined;

/** JSON below this depth is shown as typed. */
const MAX_DEPTH = 8;
/** A block with more lines than this is a text, whatever they start with. */
const MAX_MEMBERS = 100;

/** The value that a text stands for, where a JSON list or map is one. */
export function parseValue(text: string, mayBeList: boolean): FieldValue {
  const kind = guessKind(text);
  if (kind !== "list" && kind !== "map") return { text, mayBeList };
  // This also drops the white space round the value.
  return fromJson(jsonNode(text), 0);
}

function fromJson({ text, kind }: TypedValue, depth: number): FieldValue {
  if ((kind !== "list" && kind !== "map") || depth === MAX_DEPTH) return { text };
  const members = jsonEntries(text, jsonNode(text))
    .map(({ name, value }): Member => [name?.text ?? "", fromJson(value, depth + 1)]);
  return kind === "map" ? { members } : { items: members.map(([, value]) => value) };
}

/**
 * The fields within a block, or undefined if it is a text. A dialogue also has a name and a colon
 * on each line, but its names repeat or its lines are sentences. If `isKnownMap`, any block will do,
 * and a line that is no field is a member with no name.
 */
export function parseBlock(text: string, isKnownMap: boolean): FieldValue | undefined {
  const lines = text.split("\n", isKnownMap ? undefined : MAX_MEMBERS + 1);
  if (lines.length > MAX_MEMBERS && !isKnownMap) return undefined;
  const members: Member[] = [];
  for (const line of lines.map((line) => line.trim()).filter((line) => line !== "")) {
    const end = keyEnd(line, 0, line.length, ":");
    if (end < 0 && !isKnownMap) return undefined;
    const value = end < 0 ? line : line.slice(line.indexOf(":", end) + 1).trim();
    members.push([line.slice(0, Math.max(end, 0)), parseValue(value, true)]);
  }
  const names = new Set(members.map(([name]) => name));
  const sentences = members.filter(([, value]) =>
    "text" in value && /[.?!。？！]$/.test(value.text)
  );
  const isDialogue = names.size < members.length || sentences.length * 2 > members.length;
  return members.length > 0 && (isKnownMap || !isDialogue) ? { members } : undefined;
}

/** The items of a list with no brackets, as `st.extract` reads them. */
export function itemsIn({ text, mayBeList }: Scalar): string[] {
  return mayBeList ? splitItems(text) : [text];
}

/** Each scalar in a value, with the names that lead to it. */
export function scalarsOf(value: FieldValue, path: string): [path: string, scalar: Scalar][] {
  if ("text" in value) return [[path, value]];
  if ("items" in value) return value.items.flatMap((item) => scalarsOf(item, path));
  return value.members.flatMap(([name, member]) => scalarsOf(member, `${path}.${name}`));
}

/** A list of words is one line, another list has an item below an item, and a map is a list of fields. */
export function valueBlocks(value: FieldValue, write: ScalarWriter = () => undefined): TreeNode[] {
  if ("text" in value) {
    const written = write(value);
    return written ? [paragraph(written)] : textBlocks(value.text);
  }
  if ("members" in value) {
    const children = value.members.map(([name, member]): TreeNode => ({
      type: "field",
      children: [
        { type: "fieldName", children: [textNode(name)] },
        { type: "description", children: valueBlocks(member, write) },
      ],
    }));
    return children.length > 0 ? [{ type: "fieldList", children }] : [];
  }
  const { items } = value;
  if (items.every((item): item is Scalar => "text" in item && !/^$|[,\n]/.test(item.text))) {
    const words = items.map((item) => write(item) ?? withLinks(item.text));
    return words.length > 0 ? [paragraph(joinInline(words, ", "))] : [];
  }
  if (items.length === 1) return valueBlocks(items[0], write);
  const children = items.map((item) => ({
    type: "listItem" as const,
    children: valueBlocks(item, write),
  }));
  return [{ type: "list", ordered: false, children }];
}
