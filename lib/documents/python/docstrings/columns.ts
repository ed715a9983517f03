// While a docstring is read, columns count UTF-16 code units, as a tree's positions do. A problem's
// columns count code points.
import { LineMeasure } from "../../../text/columns.ts";
import { hasSurrogates } from "../../../text/lines.ts";
import type { Line } from "../../markup/epytext/lines.ts";
import type { PythonProblem } from "../problems.ts";

/** Makes the function that gives a problem in some lines its columns in code points. */
export function codePointsIn(lines: readonly Line[]): (problem: PythonProblem) => PythonProblem {
  let differing: Map<number, { first: number; measure: LineMeasure }> | undefined;
  function convert(number: number, column: number): number {
    differing ??= new Map(
      lines.filter(({ text }) => hasSurrogates(text)).map(({ start, text }) => [
        start.line,
        { first: start.column, measure: new LineMeasure(text) },
      ]),
    );
    const line = differing.get(number);
    if (line === undefined || column <= line.first) return column;
    return line.first + line.measure.codePointsIn(column - line.first);
  }
  return (problem) => {
    const { line, column, endLine = line, endColumn } = problem;
    const end = endColumn === undefined ? {} : { endColumn: convert(endLine, endColumn) };
    return { ...problem, column: convert(line, column), ...end };
  };
}
