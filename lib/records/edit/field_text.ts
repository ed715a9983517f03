// Rewrites the text of one field, keeping whatever the change does not concern.
import { changesOnOneLine, escapeBlock, fieldLine } from "../format/print.ts";
import { QUOTES, separatorEnd, skipBlanks, skipBlanksBack, skipMarks } from "../format/syntax.ts";
import { afterLineEnd, beforeLineEnd, LineEnds, lineStartOf } from "../../text/lines.ts";
import { replaceEach } from "../../text/text_buffer.ts";

/** A field's text cut into pieces; joined in this order, with key and separator, they restore it. */
export interface FieldText {
  marks: string;
  beforeSeparator: string;
  afterSeparator: string;
  /** The value if it is on one line, else the opening quotes. */
  inline: string;
  trailingBlanks: string;
  /** From the first line's end up to the last line's end; empty unless this is a block. */
  blockLines: string;
  lineEnd: string;
}

export function takeApart(text: string, key: string, separator: string): FieldText {
  const start = skipMarks(text, 0);
  const firstEnd = new LineEnds(text).next(0);
  const lastEnd = beforeLineEnd(text, text.length);
  const gapStart = separatorEnd(text, start + key.length, firstEnd, separator);
  const valueStart = skipBlanks(text, gapStart, firstEnd);
  const valueEnd = skipBlanksBack(text, valueStart, firstEnd);
  return {
    marks: text.slice(0, start),
    beforeSeparator: text.slice(start + key.length, gapStart - separator.length),
    afterSeparator: text.slice(gapStart, valueStart),
    inline: text.slice(valueStart, valueEnd),
    trailingBlanks: text.slice(valueEnd, firstEnd),
    blockLines: text.slice(firstEnd, lastEnd),
    lineEnd: text.slice(lastEnd),
  };
}

export function putTogether(layout: FieldText, key: string, separator: string): string {
  const rest = layout.afterSeparator + layout.inline + layout.trailingBlanks;
  return layout.marks + fieldLine(key, layout.beforeSeparator, separator, rest) +
    layout.blockLines + layout.lineEnd;
}

/** The layout with another value, whose line breaks are LF. */
export function withValue(
  layout: FieldText,
  value: string,
  fileLineEnd: string,
  asBlock: boolean,
): FieldText {
  if (!asBlock && !value.includes("\n") && !changesOnOneLine(value)) {
    return { ...layout, inline: value, blockLines: "" };
  }
  const old = layout.blockLines;
  const lineEnd = old === "" ? layout.lineEnd || fileLineEnd : old.slice(0, afterLineEnd(old, 0));
  const closing = old.slice(lineStartOf(old, old.length)) || QUOTES;
  const lines = value === "" ? "\n" : `\n${escapeBlock(value)}\n`;
  return { ...layout, inline: QUOTES, blockLines: withLineEnds(lines + closing, lineEnd, old) };
}

/**
 * Turns a text's LF into `lineEnd`. Where the text replaces `old`, which mixes line ends, the lines
 * that both have at their start and at their end keep theirs.
 */
export function withLineEnds(text: string, lineEnd: string, old = ""): string {
  const otherEnd = lineEnd === "\n" ? /\r/ : lineEnd === "\r" ? /\n/ : /\r(?!\n)|(?<!\r)\n/;
  if (!otherEnd.test(old)) return lineEnd === "\n" ? text : replaceEach(text, /\n/g, lineEnd);
  // Each line is taken with the line end before it, which is how lines are added and removed.
  const oldLines = old.split(/(?=\r|(?<!\r)\n)/), lines = text.split(/(?=\n)/);
  const isKept = (at: number) => oldLines.at(at)?.replace(/^\r\n?/, "\n") === lines.at(at);
  const most = Math.min(lines.length, oldLines.length);
  let first = 0, last = 0;
  while (first < most && isKept(first)) first++;
  while (first + last < most && isKept(-1 - last)) last++;
  return lines.map((line, at) => {
    const fromEnd = at - lines.length, keepsPlace = at < first || lines.length === oldLines.length;
    const twin = keepsPlace ? oldLines[at] : fromEnd >= -last ? oldLines.at(fromEnd)! : lineEnd;
    return line.replace("\n", /^(?:\r\n?|\n)/.exec(twin)?.[0] ?? lineEnd);
  }).join("");
}
