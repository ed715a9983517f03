// Our TSV writes a tab, a line break and a backslash as escapes, so that a row is always one line.
import { TextBuffer } from "../../../text/text_buffer.ts";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const ESCAPED: Record<string, string> = { "\\\\": "\\", "\\t": "\t", "\\n": "\n", "\\r": "\r" };

export function escapeTsv(text: string): string {
  return text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character]);
}

/** Whether every backslash of a text is part of one of our escapes. */
export function hasOnlyEscapes(text: string): boolean {
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 2)) {
    if (!Object.hasOwn(ESCAPED, text.slice(at, at + 2))) return false;
  }
  return true;
}

/** Undoes the escapes, unless some backslash forms none. */
export function unescapeTsv(cell: string): string {
  if (!cell.includes("\\") || !hasOnlyEscapes(cell)) return cell;
  const text = new TextBuffer();
  let copied = 0;
  for (let at = cell.indexOf("\\"); at >= 0; at = cell.indexOf("\\", copied)) {
    text.add(cell.slice(copied, at) + ESCAPED[cell.slice(at, at + 2)]);
    copied = at + 2;
  }
  return text.toString() + cell.slice(copied);
}
