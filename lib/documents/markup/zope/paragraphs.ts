import { lineEnd, skipSpace } from "../../../text/characters.ts";
import type { MarkupExtension } from "./options.ts";

/** How many levels markup nests, a table's cell counting as ten. What is deeper is flattened. */
export const MARKUP_NESTING_LIMIT = 100;

/** Lines between blank lines. Its descendants are the paragraphs after it, up to `after`. */
export interface Paragraph {
  /** The index of its first line's start. */
  start: number;
  /** The index of its last line's end. */
  end: number;
  indent: number;
  /** The rank of the first later paragraph that is not its descendant. */
  after: number;
}

/** Finds the lines of a paragraph that start new ones. */
export type Split = NonNullable<MarkupExtension["splitParagraph"]>;

/** Splits text into paragraphs, nested by indentation. The list is flat, so any depth will do. */
export function splitParagraphs(text: string, splits: readonly Split[]): Paragraph[] {
  let paragraphs = splitAtBlankLines(text);
  for (const split of splits) paragraphs = paragraphs.flatMap((one) => divide(text, one, split));
  const open: Paragraph[] = [];
  paragraphs.forEach((paragraph, rank) => {
    while (open.length > 0 && open[open.length - 1].indent >= paragraph.indent) {
      open.pop()!.after = rank;
    }
    open.push(paragraph);
  });
  for (const paragraph of open) paragraph.after = paragraphs.length;
  return paragraphs;
}

function splitAtBlankLines(text: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let current: Paragraph | undefined;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = lineEnd(text, start);
    const indent = skipSpace(text, start, end) - start;
    if (start + indent === end) current = undefined;
    else if (current) current.end = end;
    else paragraphs.push(current = { start, end, indent, after: 0 });
  }
  return paragraphs;
}

function divide(text: string, whole: Paragraph, split: Split): Paragraph[] {
  if (lineEnd(text, whole.start) === whole.end) return [whole];
  const lines = text.slice(whole.start, whole.end).split("\n");
  const firstLines = new Set(split(lines));
  const parts: Paragraph[] = [];
  let start = whole.start;
  lines.forEach((line, rank) => {
    const end = start + line.length;
    if (rank > 0 && !firstLines.has(rank)) parts[parts.length - 1].end = end;
    else parts.push({ start, end, indent: skipSpace(line, 0), after: 0 });
    start = end + 1;
  });
  return parts;
}
