// Joins the lines of a header's value.

/** Debian's way to write an empty line. */
const DEBIAN_BLANK = /^[ \t]\.\s*$/;
/** How PKG-INFO keeps a description's indentation. */
const BAR = /^ {7,8}\|/;
/** How recutils goes on to a new line. */
const PLUS = /^\+ ?/;

/**
 * Joins a value's lines with spaces, which undoes mail's folding of a long line. The line breaks
 * are kept if the lines start with one of the marks above or one is empty, since the author made
 * them.
 */
export function unfold(first: string, later: readonly string[]): string {
  const start = first.trim();
  if (later.length === 0) return start;
  const lines = laidOutLines(later);
  const parts = lines ?? later.map((line) => line.trim());
  return (start === "" ? parts : [start, ...parts]).join(lines === undefined ? " " : "\n");
}

function laidOutLines(lines: readonly string[]): string[] | undefined {
  if (lines.some((line) => PLUS.test(line))) return lines.map((line) => line.replace(PLUS, ""));
  if (lines.every((line) => BAR.test(line))) return lines.map((line) => line.replace(BAR, ""));
  if (lines.some((line) => DEBIAN_BLANK.test(line))) {
    return lines.map((line) => DEBIAN_BLANK.test(line) ? "" : line.slice(1).trimEnd());
  }
  return lines.some((line) => line.trim() === "") ? dedented(lines) : undefined;
}

function dedented(lines: readonly string[]): string[] {
  const margin = lines.reduce(
    (least, line) => line.trim() === "" ? least : Math.min(least, line.search(/\S/)),
    Infinity,
  );
  return lines.map((line) => line.slice(margin).trimEnd());
}
