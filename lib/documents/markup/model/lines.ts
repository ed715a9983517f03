// The parser works on lines. Nested content is a run of the same lines with a wider margin, and
// every line knows its place in the file, so that positions are exact at any depth.

import { expandTabs } from "../../../text/indentation.ts";
import type { Point, Position } from "../../tree/nodes.ts";

/** A line of a file, or the part of one that follows a marker or lies in a table's cell. */
export interface Line {
  /** The text, with tabs expanded and no space at either end. It is empty on a blank line. */
  readonly text: string;
  /** The column at which the text counts as starting, from 0. */
  readonly indent: number;
  /** The line's number in its file, from 1. */
  readonly number: number;
  /** The index in the file of the whole line's start. */
  readonly offset: number;
  /** The index of the text in the whole line, with tabs expanded. */
  readonly start: number;
  /** If the whole line had tabs, the index as typed for each index after they were expanded. */
  readonly typed: readonly number[] | undefined;
  /** The file, if the line was included from another. */
  readonly source: string | undefined;
}

/** Lines, and the column that is their left edge. */
export interface Block {
  readonly lines: readonly Line[];
  readonly margin: number;
}

export const TAB_WIDTH = 8;
const SPACE = 32;
const UNUSUAL = /[\t\v\f\r\x85\u2028\u2029]/;

/** Splits a file into lines. */
export function readLines(text: string, source?: string, tabWidth = TAB_WIDTH): Line[] {
  const lines: Line[] = [];
  const usual = !UNUSUAL.test(text);
  const lineEnd = /\r\n?|\n|$/g;
  let offset = text.charCodeAt(0) === 0xfeff ? 1 : 0;
  for (let number = 1; offset < text.length; number++) {
    if (usual) {
      let end = text.indexOf("\n", offset);
      if (end < 0) end = text.length;
      const start = skipSpaces(text, offset) - offset;
      let own = text.slice(offset + start, end);
      if (own !== "" && !isGraphic(text.charCodeAt(end - 1))) own = own.trimEnd();
      lines.push({ text: own, indent: start, number, offset, start, typed: undefined, source });
      offset = end + 1;
    } else {
      lineEnd.lastIndex = offset;
      const { index, 0: ending } = lineEnd.exec(text)!;
      const [whole, typed] = withoutTabs(text.slice(offset, index), tabWidth);
      addParts({ text: whole, indent: 0, number, offset, start: 0, typed, source }, lines);
      offset = index + ending.length;
    }
  }
  return lines;
}

/** The lines of a file that is not markup, each with the tabs and spaces that it was typed with. */
export function typedLines(text: string, source: string): Line[] {
  const typed = text.split("\n");
  const lines = readLines(text.replace(/[^\n]/g, "x"), source);
  return lines.map((line, at) => ({ ...line, text: typed[at] }));
}

function isGraphic(code: number): boolean {
  return code > SPACE && code < 127;
}

/** Splits a line at Unicode's line separators. The parts keep its number, as they do in editors. */
function addParts(whole: Line, lines: Line[]): void {
  let from = 0;
  for (const part of whole.text.split(/[\x85\u2028\u2029]/)) {
    lines.push(cut(whole, from, from + part.length));
    from += part.length + 1;
  }
}

/** The line with its tabs expanded, and if it had any, the index as typed for each new index. */
function withoutTabs(line: string, width: number): [string, number[] | undefined] {
  line = line.replace(/[\v\f]/g, " ");
  if (!line.includes("\t")) return [line, undefined];
  const typed: number[] = [];
  let start = 0;
  const pieces = line.split(/(?<=\t)/).map((piece) => {
    const expanded = expandTabs(piece, width);
    for (let at = 0; at < expanded.length; at++) typed.push(start + Math.min(at, piece.length - 1));
    start += piece.length;
    return expanded;
  });
  typed.push(start);
  return [pieces.join(""), typed];
}

export function skipSpaces(text: string, at: number): number {
  while (at < text.length && text.charCodeAt(at) === SPACE) at++;
  return at;
}

/** A line with other text, which starts `shift` further on in the file. */
export function withText(line: Line, text: string, indent: number, shift: number): Line {
  const { number, offset, typed, source } = line;
  return { text, indent, number, offset, start: line.start + shift, typed, source };
}

/** Part of a line, indented by the spaces that the part starts with. */
export function cut(line: Line, from: number, to: number): Line {
  let start = from;
  while (start < to && line.text.charCodeAt(start) === SPACE) start++;
  const text = line.text.slice(start, to).trimEnd();
  return text === "" ? withText(line, "", 0, from) : withText(line, text, start - from, start);
}

/** What follows a marker of some length and its spaces, moved to the column `indent`. */
export function afterMarker(line: Line, length: number, indent: number): Line {
  const from = skipSpaces(line.text, length);
  return withText(line, line.text.slice(from), indent, from);
}

/** The block of some lines, without blank ones at its ends. Its margin is their least indent. */
export function blockOf(lines: readonly Line[]): Block {
  const trimmed = trimBlankLines(lines);
  let margin = trimmed.length > 0 ? trimmed[0].indent : 0;
  for (const line of trimmed) if (line.indent < margin && line.text !== "") margin = line.indent;
  return { lines: trimmed, margin };
}

/** The rest of a line after its marker, even if empty, and the lines below, which set the margin. */
export function hangingBlock(first: Line, markerLength: number, below: readonly Line[]): Block {
  const margin = below.length > 0 ? blockOf(below).margin : first.indent;
  return { lines: [afterMarker(first, markerLength, margin), ...below], margin };
}

export function trimBlankLines(lines: readonly Line[]): readonly Line[] {
  let start = 0, end = lines.length;
  while (start < end && lines[start].text === "") start++;
  while (start < end && lines[end - 1].text === "") end--;
  return end - start === lines.length ? lines : lines.slice(start, end);
}

/** The lines of a block, each with its indentation as part of its text. */
export function withIndentation({ lines, margin }: Block): Line[] {
  return lines.map((line) => {
    const spaces = line.indent - margin;
    if (spaces <= 0 || line.text === "") return line;
    return withText(line, " ".repeat(spaces) + line.text, margin, -spaces);
  });
}

/** The text of some lines, with no indentation. */
export function joinLines(lines: readonly Line[]): string {
  return lines.length === 1 ? lines[0].text : lines.map((line) => line.text).join("\n");
}

/** The text of a block as typed, less its margin. */
export function textOf({ lines, margin }: Block): string {
  return lines
    .map(({ text, indent }) => indent > margin && text ? " ".repeat(indent - margin) + text : text)
    .join("\n");
}

/** The place in the file of an index in a line's text. */
export function pointAt(line: Line, index: number): Point {
  let column = line.start + index;
  if (line.typed) column = line.typed[Math.min(column, line.typed.length - 1)];
  return { line: line.number, column: column + 1, offset: line.offset + column };
}

export function between(start: Point, end: Point, source: string | undefined): Position {
  return source === undefined ? { start, end } : { start, end, source };
}

/** The position from one line's start to another's end. */
export function spanOf(first: Line, last: Line = first): Position {
  return between(pointAt(first, 0), pointAt(last, last.text.length), first.source);
}

/** The position of part of a line. */
export function spanIn(line: Line, from: number, to: number): Position {
  return between(pointAt(line, from), pointAt(line, to), line.source);
}

export function spanOfAll(lines: readonly Line[]): Position {
  return spanOf(lines[0], lines[lines.length - 1]);
}

/** A position of its own for a second node, so that changing one leaves the other alone. */
export function copyOf({ start, end, source }: Position): Position {
  return between({ ...start }, { ...end }, source);
}
