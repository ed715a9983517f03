// Our TSV writes a tab, a line break and a backslash as escapes, so that a row is always one line.

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const ESCAPED: Record<string, string> = { "\\\\": "\\", "\\t": "\t", "\\n": "\n", "\\r": "\r" };
const ESCAPE = /\\[\\tnr]/g;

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
  return hasOnlyEscapes(cell) ? cell.replace(ESCAPE, (escape) => ESCAPED[escape]) : cell;
}
