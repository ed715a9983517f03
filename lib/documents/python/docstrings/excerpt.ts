import { LineMeasure } from "../../../text/columns.ts";
import { joinLines, leastIndent, type Line, pointIn } from "../../markup/epytext/lines.ts";
import type { Point, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { PythonProblem } from "../problems.ts";

/** Joins some lines of a docstring into a text for a parser, and maps its places back to the file. */
export class Excerpt {
  readonly text: string;
  readonly #lines: readonly Line[];
  readonly #margin: number;
  /** Only the lines that have a problem are measured. */
  readonly #measures = new Map<Line, LineMeasure>();

  /** Takes at least one line. */
  constructor(lines: readonly Line[]) {
    this.text = joinLines(lines);
    this.#lines = lines;
    this.#margin = leastIndent(lines);
  }

  #point(lineNumber: number, column: number): Point {
    const line = this.#lines[Math.min(lineNumber, this.#lines.length) - 1];
    return pointIn(line, Math.max(0, column - 1 - (line.indent - this.#margin)));
  }

  /** Moves a parser's problem to its place in the file, with columns in code units like a node's. */
  place(problem: PythonProblem): PythonProblem {
    const { line, column } = this.#pointAtCharacter(problem.line, problem.column);
    if (!problem.endLine || !problem.endColumn) return { ...problem, line, column };
    const end = this.#pointAtCharacter(problem.endLine, problem.endColumn);
    return { ...problem, line, column, endLine: end.line, endColumn: end.column };
  }

  /** The same as `#point`, for a column in code points. */
  #pointAtCharacter(lineNumber: number, column: number): Point {
    const line = this.#lines[Math.min(lineNumber, this.#lines.length) - 1];
    const measure = this.#measures.get(line) ?? new LineMeasure(line.text);
    this.#measures.set(line, measure);
    const before = Math.max(0, column - 1 - (line.indent - this.#margin));
    return pointIn(line, measure.codeUnitsIn(before));
  }

  /** Moves the positions in a tree to their places in the file. */
  relocate(tree: TreeNode): void {
    const { position } = tree;
    if (position) {
      const { start, end } = position;
      tree.position = {
        start: this.#point(start.line, start.column),
        end: this.#point(end.line, end.column),
      };
    }
    for (const child of childrenOf(tree)) this.relocate(child);
  }
}
