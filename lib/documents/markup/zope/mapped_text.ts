import { countCharacters } from "../../../text/characters.ts";
import { countAtMost } from "../../../text/order.ts";
import type { MarkupPoint, MarkupPosition } from "./tree.ts";

/** Text to parse, with a map from each index in it to a place in the caller's text. */
export interface MappedText {
  readonly text: string;
  point(index: number): MarkupPoint;
}

/** Text that stands for what starts at `index` in another text. */
export interface Piece {
  text: string;
  index: number;
}

/** Gives the position of part of a text. */
export type Locate = (source: MappedText, start: number, end: number) => MarkupPosition;

export function locate(source: MappedText, start: number, end: number): MarkupPosition {
  return { start: source.point(start), end: source.point(end) };
}

const START: MarkupPoint = { line: 1, column: 1, offset: 0 };

/** The position given to every node when the caller has no use for positions. */
export const NOWHERE: MarkupPosition = { start: START, end: START };

/** Replaces `locate` when the caller has no use for positions. */
export function locateNowhere(): MarkupPosition {
  return NOWHERE;
}

const TAB_STOP = 8;

/** Drops a byte order mark, turns every line end into LF and expands tabs. */
export function normalizeText(text: string): MappedText {
  const start = text.startsWith("\ufeff") ? 1 : 0;
  const original = locateLines(text, start);
  if (start === 0 && !text.includes("\r") && !text.includes("\t")) return original;

  const pieces: Piece[] = [];
  let index = start;
  for (const found of text.matchAll(/\r\n?|\t/g)) {
    const run = text.slice(index, found.index);
    let replacement = "\n";
    if (found[0] === "\t") {
      // A run starts at a tab stop or a line's start, so only its own last line counts.
      const column = countCharacters(run, run.lastIndexOf("\n") + 1, run.length);
      replacement = " ".repeat(TAB_STOP - column % TAB_STOP);
    }
    pieces.push({ text: run + replacement, index });
    index += run.length + found[0].length;
  }
  pieces.push({ text: text.slice(index), index });
  return joinPieces(original, pieces, "");
}

/** Makes a text of pieces of another. */
export function joinPieces(
  parent: MappedText,
  pieces: readonly Piece[],
  separator: string,
): MappedText {
  let length = 0;
  const starts = pieces.map(({ text }) => {
    const start = length;
    length += text.length + separator.length;
    return start;
  });
  return {
    text: pieces.length === 1 ? pieces[0].text : pieces.map(({ text }) => text).join(separator),
    point(index: number): MarkupPoint {
      const rank = Math.max(0, countAtMost(starts, index) - 1);
      return parent.point(pieces[rank].index + index - starts[rank]);
    },
  };
}

function locateLines(text: string, start: number): MappedText {
  // Rendering seldom asks for a point, so the lines are found only then.
  let starts: number[] | undefined;
  let line = 0;
  return {
    text,
    point(offset: number): MarkupPoint {
      starts ??= findLineStarts(text, start);
      // Most points are on the line of the one before.
      if (offset < starts[line] || offset >= starts[line + 1]) {
        line = Math.max(0, countAtMost(starts, offset) - 1);
      }
      return { line: line + 1, column: offset - starts[line] + 1, offset };
    },
  };
}

/** Where each line starts, and where one more would. */
function findLineStarts(text: string, first: number): number[] {
  const starts = [first];
  const lineBreak = /\n|\r\n?/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  starts.push(text.length + 1);
  return starts;
}
