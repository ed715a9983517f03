import type { Point, Position } from "../../tree/nodes.ts";

/** A line, or the end of one, without the white space round it. */
export interface Line {
  text: string;
  /** How far the text is from the left edge, with tab stops every 8 columns. */
  indent: number;
  /** Where the text starts. */
  start: Point;
}

const TAB_STOP = 8;

function widthOfMargin(margin: string): number {
  let width = 0;
  for (const character of margin) width += character === "\t" ? TAB_STOP - width % TAB_STOP : 1;
  return width;
}

/** Cuts text at LF, CRLF and CR, and drops a byte order mark. */
export function readLines(text: string): Line[] {
  const lines: Line[] = [];
  const pattern = /([ \t\f]*)([^\r\n]*)(\r\n?|\n|$)/y;
  pattern.lastIndex = text.startsWith("\ufeff") ? 1 : 0;
  while (pattern.lastIndex < text.length) {
    const { 1: margin, 2: rest, index } = pattern.exec(text)!;
    const start = {
      line: lines.length + 1,
      column: margin.length + 1,
      offset: index + margin.length,
    };
    lines.push({ text: rest.trimEnd(), indent: widthOfMargin(margin), start });
  }
  return lines;
}

/** The place of an index in a line's text. */
export function pointIn({ start }: Line, index: number): Point {
  return { line: start.line, column: start.column + index, offset: start.offset + index };
}

/** The part of a line from an index on, without the spaces that it starts with. */
export function restOf(line: Line, index: number): Line {
  const text = line.text.slice(index).trimStart();
  const skipped = line.text.length - text.length;
  return { text, indent: line.indent + skipped, start: pointIn(line, skipped) };
}

/** The position of one or more lines. */
export function positionOf(lines: readonly Line[]): Position {
  const last = lines[lines.length - 1];
  return { start: lines[0].start, end: pointIn(last, last.text.length) };
}

/** The least indentation among the lines that are not blank; `Infinity` if all are. */
export function leastIndent(lines: readonly Line[]): number {
  return lines.reduce((least, line) => line.text ? Math.min(least, line.indent) : least, Infinity);
}

/** The lines without the blank ones at either end. */
export function trimLines(lines: readonly Line[]): Line[] {
  let start = 0;
  let end = lines.length;
  while (start < end && !lines[start].text) start++;
  while (start < end && !lines[end - 1].text) end--;
  return lines.slice(start, end);
}

/** The lines as one text, without the indentation that they share. */
export function joinLines(lines: readonly Line[]): string {
  const margin = leastIndent(lines);
  return lines.map(({ text, indent }) => text && " ".repeat(indent - margin) + text).join("\n");
}

/** The index of the first line from `start` on that passes a test, or the number of lines. */
export function findLine(
  lines: readonly Line[],
  start: number,
  test: (line: Line, index: number) => boolean,
): number {
  let index = start;
  while (index < lines.length && !test(lines[index], index)) index++;
  return index;
}

/** The index after the lines from `start` on that are blank or indented more than `indent`. */
export function endOfIndented(lines: readonly Line[], start: number, indent: number): number {
  return findLine(lines, start, (line) => line.text !== "" && line.indent <= indent);
}

/**
 * The body of an item that starts at an index of its first line. The text there moves to the
 * margin of the lines below, unless they are an example that it announces.
 */
export function hangingBody(lines: readonly Line[], index: number): Line[] {
  const first = restOf(lines[0], index);
  const below = lines.slice(1);
  const margin = leastIndent(below);
  const indent = first.text.endsWith("::") || margin === Infinity ? lines[0].indent : margin;
  return trimLines([{ ...first, indent }, ...below]);
}
