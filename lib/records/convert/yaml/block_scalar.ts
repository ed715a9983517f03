// Literal (`|`) and folded (`>`) text, which goes by indentation.
import { TextBuffer } from "../../../text/text_buffer.ts";
import { endOfLine, skip } from "../foreign/scanning.ts";
import { type Cursor, QUOTE_HINT, spacesAt } from "./cursor.ts";

/** The style, then in either order a stated indentation and what becomes of the last line ends. */
export const BLOCK_HEADER = /[|>](?:[1-9][+-]?|[+-][1-9]?)?/y;

/** Leaves the cursor at the end of its last line. Empty lines after it count only under `+`. */
export function blockScalar(cursor: Cursor, parentIndent: number): string {
  const { text } = cursor;
  const header = text.slice(cursor.at, skip(BLOCK_HEADER, text, cursor.at));
  cursor.at += header.length;
  if (!cursor.isAtLineEnd()) throw cursor.error(`text follows '${header}' on its line`, QUOTE_HINT);
  cursor.at = endOfLine(text, cursor.at);
  const stated = /\d/.exec(header);
  const indent = stated ? parentIndent + Number(stated[0]) : findIndent(cursor, parentIndent);

  const value = new TextBuffer();
  let previous: string | undefined, emptyLines = 0, at = cursor.at;
  while (at + 1 < text.length) {
    const start = at + 1, end = endOfLine(text, start), spaces = spacesAt(text, start);
    if (spaces < indent && start + spaces < end) break;
    at = end;
    const line = text.slice(start + indent, end);
    if (line === "") {
      emptyLines++;
      continue;
    }
    value.add(lineBreaks(header[0] === ">", previous, line, emptyLines) + line);
    [previous, emptyLines, cursor.at] = [line, 0, end];
  }
  if (previous !== undefined && !header.includes("-")) value.add("\n");
  if (header.includes("+")) {
    value.add("\n".repeat(emptyLines));
    cursor.at = at;
  }
  return value.toString();
}

/** The indentation of the first line with text, or Infinity if the block has none. */
function findIndent(cursor: Cursor, parentIndent: number): number {
  const { text } = cursor;
  let widestEmpty = 0;
  for (let start = cursor.at + 1; start < text.length; start = endOfLine(text, start) + 1) {
    const spaces = spacesAt(text, start);
    if (start + spaces === endOfLine(text, start)) {
      widestEmpty = Math.max(widestEmpty, spaces);
    } else if (spaces <= parentIndent) {
      break;
    } else if (spaces < widestEmpty) {
      throw cursor.error(
        "an empty line above is indented more than this first line",
        undefined,
        start,
      );
    } else {
      return spaces;
    }
  }
  return Infinity;
}

/** What stands between two lines with text. Folding leaves the breaks around an indented line. */
function lineBreaks(
  isFolded: boolean,
  previous: string | undefined,
  line: string,
  emptyLines: number,
): string {
  if (previous === undefined) return "\n".repeat(emptyLines);
  if (!isFolded || /^[ \t]/.test(previous) || /^[ \t]/.test(line)) {
    return "\n".repeat(emptyLines + 1);
  }
  return emptyLines === 0 ? " " : "\n".repeat(emptyLines);
}
