import type { Problem } from "../../text/problem.ts";
import type { Position } from "./nodes.ts";

/** The fields that say where a problem lies. */
export type ProblemRange = Pick<Problem, "line" | "column" | "endLine" | "endColumn" | "source">;

/**
 * Where to report a problem with a node: at the start of the file, if it has no position. The columns
 * count code units, as a position's do, until a `ColumnCounter` converts them.
 */
export function rangeOf(position: Position | undefined): ProblemRange {
  if (position === undefined) return { line: 1, column: 1 };
  const { start, end, source } = position;
  const place = {
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
  return source === undefined ? place : { ...place, source };
}
