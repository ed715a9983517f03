import type { TextPlace } from "./model.ts";

/** Turns a line and column of a cleaned docstring, both from 1, into those of its file. */
export function placeInFile(
  place: TextPlace,
  line: number,
  column = 1,
): { line: number; column: number } {
  const { lines } = place;
  return {
    line: lines ? lines[Math.min(line, lines.length) - 1] : place.line + line - 1,
    column: line === 1 ? place.column + column - 1 : place.indent + column,
  };
}
