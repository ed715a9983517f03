// The indentation of lines, and their tabs.

/** How many characters of white space a line starts with. */
export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** The least indentation among the lines that are not blank, from the index `from` on, or else 0. */
export function marginOf(lines: readonly string[], from = 0): number {
  let margin = Infinity;
  for (let at = from; at < lines.length; at++) {
    const indent = indentOf(lines[at]);
    if (indent < margin && indent < lines[at].length) margin = indent;
  }
  return margin === Infinity ? 0 : margin;
}

/** Replaces each tab with the spaces that reach the next tab stop. Columns count code points. */
export function expandTabs(text: string, width = 8): string {
  if (!text.includes("\t")) return text;
  // Each run starts at a line's start or at a tab stop, so its length gives the column.
  return text.replace(/([^\t\n\r]*)(\t?)/g, (run, before: string, tab: string) => {
    return tab === "" ? run : before + " ".repeat(width - [...before].length % width);
  });
}
