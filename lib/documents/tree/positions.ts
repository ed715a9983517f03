import type { Problem } from "../../text/problem.ts";
import type { Position } from "./nodes.ts";

/** The fields that say where a problem lies. */
export type Place = Pick<Problem, "line" | "column" | "endLine" | "endColumn" | "source">;

/** The place of a problem with a node. One with no position is reported at the start. */
export function placeOf(position: Position | undefined): Place {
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
