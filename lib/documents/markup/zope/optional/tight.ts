import { skipSpace } from "../../../../text/characters.ts";
import type { MarkupExtension } from "../options.ts";

/** The kinds of line that start an item. The doubtful ones are also common in running text. */
const ITEM_KINDS = [
  { start: /^[-*]\s+\S/, isDoubtful: false },
  { start: /^\d{1,3}\.\s+\S/, isDoubtful: false },
  { start: /^o\s+\S/, isDoubtful: true },
  { start: /^[A-Za-z]\.\s+\S/, isDoubtful: true },
  { start: /^\S+(?:, \S+){0,9} +--\s/, isDoubtful: true },
];

/** A table or a doctest, whose lines are not items whatever they start with. */
const VERBATIM = /^\s*(?:\|-+\||>>>)/;

interface Line {
  text: string;
  indent: number;
  kind: typeof ITEM_KINDS[number] | undefined;
}

function readLine(line: string): Line {
  const indent = skipSpace(line, 0);
  const text = line.slice(indent).trimEnd();
  return { text, indent, kind: ITEM_KINDS.find(({ start }) => start.test(text)) };
}

function splitItems(texts: readonly string[]): number[] {
  if (VERBATIM.test(texts[0])) return [];
  const lines = texts.map(readLine);
  const ranks: number[] = [];
  /** The first lines of the parts that enclose the current line, the outermost first. */
  const open = [lines[0]];
  for (let rank = 1; rank < lines.length; rank++) {
    const line = lines[rank];
    if (!startsItem(lines, rank, open) && !endsList(line, open)) continue;
    ranks.push(rank);
    while (open.length > 0 && open[open.length - 1].indent >= line.indent) open.pop();
    open.push(line);
  }
  return ranks;
}

/**
 * Whether a line starts an item: a list must be under way, be announced, or clearly go on below.
 */
function startsItem(lines: readonly Line[], rank: number, open: readonly Line[]): boolean {
  const { kind, indent } = lines[rank];
  if (kind === undefined) return false;
  const isSibling = (other: Line | undefined): boolean =>
    other?.kind === kind && other.indent === indent;
  const current = open[open.length - 1];
  if (open.some(isSibling) || lines[rank - 1].text.endsWith(":")) return true;
  if (isSibling(lines[rank + 1])) return true;
  return !kind.isDoubtful && (current.kind?.isDoubtful === false || indent > current.indent);
}

/** Whether a line ends a tight list, by being indented less than the list or by being a field. */
function endsList({ text, indent }: Line, open: readonly Line[]): boolean {
  const current = open[open.length - 1];
  if (current.kind === undefined) return false;
  return (open.length > 1 && indent < current.indent) || /^@[A-Za-z][^:]*:(?:\s|$)/.test(text);
}

/** List items and definitions need no blank lines between them. */
export const tight: MarkupExtension = { splitParagraph: splitItems };
