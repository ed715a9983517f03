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
export function withValue(layout: FieldText, value: string, fileLineEnd: string): FieldText {
  if (!value.includes("\n") && !changesOnOneLine(value)) {
    return { ...layout, inline: value, blockLines: "" };
  }
  const old = layout.blockLines;
  const lineEnd = old === "" ? layout.lineEnd || fileLineEnd : old.slice(0, afterLineEnd(old, 0));
  const lines = `\n${escapeBlock(value)}\n`;
  const blockLines = (lineEnd === "\n" ? lines : replaceEach(lines, /\n/g, lineEnd)) +
    (old.slice(lineStartOf(old, old.length)) || QUOTES);
  return { ...layout, inline: QUOTES, blockLines };
}
