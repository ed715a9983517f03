// Reads the lists and maps in a field's text, and lays them out.
import { parseDocument } from "../../../records/edit/document.ts";
import type { Entry } from "../../../records/edit/entries.ts";
import {
  guessKind,
  jsonEntries,
  jsonNode,
  splitItems,
  type TypedValue,
} from "../../../records/edit/values.ts";
import { keyEnd } from "../../../records/format/syntax.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { joinInline, paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { textBlocks, withLinks } from "./text.ts";

/** `mayBeList` marks text whose format has no types, so that commas or lines may part its items. */
export type Scalar = { text: string; mayBeList?: boolean };
export type Member = [name: string, value: FieldValue];
export type FieldValue = Scalar | { items: FieldValue[] } | { members: Member[] };

/** Gives the inline nodes for a scalar, or undefined to have it shown as text. */
export type ScalarWriter = (scalar: Scalar) => TreeNode[] | undefined;

/** A value below this depth is shown as typed. */
const MAX_DEPTH = 8;
/** A block with more lines than this is a text, whatever they start with. */
const MAX_BLOCK_LINES = 100;
const SENTENCE = /[.?!。？！؟]$/;

/** The value that a text stands for, where a JSON list or map is one. */
export function parseValue(text: string, mayBeList: boolean): FieldValue {
  const kind = guessKind(text);
  if (kind !== "list" && kind !== "map") return { text, mayBeList };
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
 * on each line, but most of its lines are sentences. If `isKnownMap`, one field is enough. A comment,
 * or a line that is no field, is a member with no name.
 */
export function parseBlock(text: string, isKnownMap: boolean, depth = 0): FieldValue | undefined {
  if (!isKnownMap) {
    const lines = text.split("\n", MAX_BLOCK_LINES + 1),
      first = lines.find((line) => !/^\s*(?:#|$)/.test(line));
    if (lines.length > MAX_BLOCK_LINES || !first || keyEnd(first, 0, first.length, ":") < 0) {
      return undefined;
    }
  }
  const entries = entriesIn(text), lines = text.split("\n");
  const fields = entries.filter(({ type }) => type === "field");
  if (fields.length === 0) return undefined;
  const sentences = fields.filter(({ value }) => SENTENCE.test(value));
  const isText = entries.some(({ type }) => type === "text") ||
    sentences.length * 2 > fields.length;
  if (isText && !isKnownMap) return undefined;
  const members = entries.map((entry): Member => {
    const line = lines[entry.line - 1];
    if (entry.type !== "field") return ["", { text: line }];
    const value = parseValue(entry.value, true);
    const isBlock = "text" in value && opensBlock(line) && depth < MAX_DEPTH;
    return [entry.key, isBlock && parseBlock(entry.value, isKnownMap, depth + 1) || value];
  });
  return { members };
}

/** None if the text is faulty, since it could then not be shown whole. */
function entriesIn(text: string): Entry[] {
  try {
    const document = parseDocument(text);
    const isWhole = document.problems.every(({ code }) =>
      code === "free-text" || code === "duplicate-key"
    );
    return isWhole ? document.entries() : [];
  } catch (error) {
    if (error instanceof StructuredTextError) return [];
    throw error;
  }
}

/** Whether a field's line is the start of a block. */
export function opensBlock(line: string): boolean {
  return /^[^:]*:\s*"""\s*$/.test(line);
}

/** The items of a list with no brackets, as `st.extract` reads them. */
export function itemsIn({ text, mayBeList }: Scalar): string[] {
  return mayBeList ? splitItems(text) : [text];
}

/** Each scalar in a value, with the names that lead to it. */
export function scalarsOf(value: FieldValue, path: string): [path: string, scalar: Scalar][] {
  if ("text" in value) return [[path, value]];
  if ("items" in value) return value.items.flatMap((item) => scalarsOf(item, path));
  return value.members.flatMap(([name, member]) =>
    name ? scalarsOf(member, `${path}.${name}`) : []
  );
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
