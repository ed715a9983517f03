// Markdown's lines. Unlike reStructuredText's, they keep their tabs and the spaces at their ends.

import { type Block, type Line, readLines, skipSpaces } from "../model/lines.ts";

/** Only spaces count as its indentation, so its text may start with a tab. */
interface MarkdownLine extends Line {
  /** The spaces and tabs after the text. Two spaces make a line break. */
  readonly tail?: string;
}

const SPACE = 32;
const TAB = 9;

/** Splits a file into lines. */
export function splitLines(text: string, source?: string): Line[] {
  const lines: Line[] = [];
  const lineEnd = text.includes("\r") ? /\r\n?|\n|$/g : undefined;
  let offset = text.charCodeAt(0) === 0xfeff ? 1 : 0;
  for (let number = 1; offset < text.length; number++) {
    let end: number, next: number;
    if (lineEnd) {
      lineEnd.lastIndex = offset;
      end = lineEnd.exec(text)!.index;
      next = lineEnd.lastIndex;
    } else {
      end = text.indexOf("\n", offset);
      if (end < 0) end = text.length;
      next = end + 1;
    }
    lines.push(lineOf(text, offset, end, 0, { number, offset, typed: undefined, source }));
    offset = next;
  }
  return lines;
}

/** The line that `text` has between two indexes. The first of them is at `column` in the file. */
function lineOf(
  text: string,
  from: number,
  to: number,
  column: number,
  { number, offset, typed, source }: Pick<Line, "number" | "offset" | "typed" | "source">,
): MarkdownLine {
  let end = to;
  while (end > from && (text.charCodeAt(end - 1) === SPACE || text.charCodeAt(end - 1) === TAB)) {
    end--;
  }
  const indent = end === from ? 0 : skipSpaces(text, from) - from;
  const tail = end === to ? "" : text.slice(end, to);
  const own = text.slice(from + indent, end);
  const start = Math.max(0, column + indent);
  return { text: own, indent, number, offset, start, typed, source, tail };
}

/** The text of a block exactly as typed, less its margin, with a line feed after each line. */
export function typedText({ lines, margin }: Block): string {
  let typed = "";
  for (const { text, indent, tail = "" } of lines as readonly MarkdownLine[]) {
    typed += (indent > margin ? " ".repeat(indent - margin) + text : text) + tail + "\n";
  }
  return typed.includes("\0") ? typed.replaceAll("\0", "\ufffd") : typed;
}

/** The index in a line's text that lies so many characters before the end of the line as typed. */
export function indexFromEnd(line: MarkdownLine, distance: number): number {
  return line.text.length + (line.tail?.length ?? 0) - distance;
}

/**
 * Gives places to the lines of `content`, which markdown-it cut from `lines`, from the index `first`
 * on. It removes only what precedes a line's content, so each ends where its whole line does.
 */
export function contentLines(content: string, lines: readonly Line[], first: number): Line[] {
  const rows = content.split("\n");
  if (rows.at(-1) === "") rows.pop();
  return rows.map((row, rank) => {
    const line = lines[first + rank];
    const column = line.start + indexFromEnd(line, row.length);
    return lineOf(row, 0, row.length, column, line);
  });
}

/** Part of a line, with any spaces that it has. `index` is where it starts in the line's text. */
export function partOf(line: Line, text: string, index: number): Line {
  const { number, offset, typed, source } = line;
  // Where spaces stand for part of a tab, this may lie before the start of the line.
  const start = line.start + index;
  return { text, indent: 0, number, offset, start, typed, source };
}

/** What follows the first `length` characters of a line, without the spaces at its start. */
export function restOf(line: Line, length: number): Line {
  const text = line.text.slice(length).replace(/^[ \t]+/, "");
  return partOf(line, text, line.text.length - text.length);
}

/** The lines of a paragraph's running text. As in `contentLines`, but the last has lost its tail. */
export function paragraphLines(content: string, lines: readonly Line[], first: number): Line[] {
  const parts: Line[] = [];
  for (let from = 0, rank = first;; rank++) {
    const end = content.indexOf("\n", from), line = lines[rank];
    const text = end < 0 ? content.slice(from) : content.slice(from, end);
    const index = end < 0 ? line.text.length - text.length : indexFromEnd(line, text.length);
    parts.push(partOf(line, text, index));
    if (end < 0) return parts;
    from = end + 1;
  }
}

/** Lines for text that is not in the file, such as a substitution's. All of it is at one place. */
export function madeLines(text: string, at: Line, index: number): Line[] {
  const column = at.typed?.[Math.min(at.start + index, at.typed.length - 1)] ?? at.start + index;
  const { number, offset, source } = at;
  return splitLines(text).map((line) => ({ ...line, number, offset, source, typed: [column] }));
}

/** The same line as reStructuredText reads it, with its tabs expanded. */
export function asRstLine(line: Line): Line {
  if (!line.text.includes("\t") || line.typed) return line;
  const [expanded] = readLines(" ".repeat(line.indent) + line.text, line.source);
  const typed = expanded.typed!.map((index) => Math.max(0, index + line.start - line.indent));
  return { ...expanded, number: line.number, offset: line.offset, typed };
}
