// The lists whose items describe something: a term, a field or a program's option.

import type { OptionNode, TreeNode } from "../../../tree/nodes.ts";
import { namesParameter } from "../../domains/info_fields.ts";
import { placedText } from "../../model/leaves.ts";
import { blockOf, cut, type Line, spanIn, spanOf } from "../../model/lines.ts";
import { fieldMarkerLength, unescape } from "../../model/names.ts";
import { describe, readTerm } from "../../model/structures.ts";
import type { Cursor } from "./cursor.ts";

/** Reads items for as long as they come, into a list. */
function readList(
  cursor: Cursor,
  type: "definitionList" | "fieldList" | "optionList",
  readItem: (cursor: Cursor) => TreeNode,
): void {
  const start = cursor.at;
  const reader = cursor.grammar.readerAt(cursor, start);
  const children: TreeNode[] = [];
  do children.push(readItem(cursor)); while (cursor.continues(reader));
  cursor.add({ type, children, position: cursor.spanFrom(start) });
  cursor.expectBlankAfter(`a list of ${type.replace("List", "s")}`);
}

export function readDefinitionList(cursor: Cursor): void {
  readList(cursor, "definitionList", readDefinition);
}

function readDefinition(cursor: Cursor): TreeNode {
  const start = cursor.at;
  const line = cursor.lines[cursor.at++];
  const children = readTerm(cursor, line);
  children.push(describe(cursor, blockOf(cursor.takeIndented()), line));
  return { type: "definitionItem", children, position: cursor.spanFrom(start) };
}

export function readFieldList(cursor: Cursor): void {
  readList(cursor, "fieldList", readField);
}

function readField(cursor: Cursor): TreeNode {
  const { at: start, line } = cursor;
  const length = fieldMarkerLength(line.text);
  const name = cut(line, 1, length - 1);
  const isLiteral = cursor.document.followsSphinx && namesParameter(name.text);
  const words = isLiteral ? [placedText(unescape(name.text), spanOf(name))] : cursor.inline([name]);
  const children: TreeNode[] = [
    { type: "fieldName", children: words, position: spanOf(name) },
    describe(cursor, cursor.takeHanging(length), line),
  ];
  return { type: "field", children, position: cursor.spanFrom(start) };
}

const ARGUMENT = "([a-zA-Z][\\w-]*|<[^<>]+>)";
const SHORT_OPTION = new RegExp(`([-+][a-zA-Z0-9])(?:( ?)${ARGUMENT})?`, "y");
const LONG_OPTION = new RegExp(`((?:--|/)[a-zA-Z0-9][\\w-]*)(?:([ =])${ARGUMENT})?`, "y");

/** The options that a line starts with and their length, if two spaces or nothing follows them. */
function readOptions(line: Line): [OptionNode[], number] | undefined {
  const { text } = line;
  const options: OptionNode[] = [];
  for (let at = 0;; at += 2) {
    const pattern = text[at] === "/" || text[at + 1] === "-" ? LONG_OPTION : SHORT_OPTION;
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (!found) return undefined;
    const [, value, delimiter, argument] = found;
    const position = spanIn(line, at, at = pattern.lastIndex);
    options.push({ type: "option", value, ...argument && { argument, delimiter }, position });
    if (at === text.length || text.startsWith("  ", at)) return [options, at];
    if (!text.startsWith(", ", at)) return undefined;
  }
}

/** Whether the line at an index holds options that have a description. */
export function isOptionItem(cursor: Cursor, at: number): boolean {
  const line = cursor.lines[at];
  const length = readOptions(line)?.[1];
  if (length === undefined) return false;
  return length < line.text.length || cursor.isIndented(cursor.nextText(at + 1));
}

export function readOptionList(cursor: Cursor): void {
  readList(cursor, "optionList", readOptionItem);
}

function readOptionItem(cursor: Cursor): TreeNode {
  const { at: start, line } = cursor;
  const [options, length] = readOptions(line)!;
  const children: TreeNode[] = [
    { type: "optionGroup", children: options, position: spanIn(line, 0, length) },
    describe(cursor, cursor.takeHanging(length), line),
  ];
  return { type: "optionItem", children, position: cursor.spanFrom(start) };
}
