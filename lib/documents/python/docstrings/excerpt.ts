import { joinLines, type Line, marginOf, pointIn } from "../../markup/epytext/lines.ts";
import type { Point, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { PythonProblem } from "../problems.ts";

/** Lines of a docstring as a text for a parser, and the way back to their places in the file. */
export class Excerpt {
  readonly text: string;
  readonly #lines: readonly Line[];
  readonly #margin: number;

  /** Takes at least one line. */
  constructor(lines: readonly Line[]) {
    this.text = joinLines(lines);
    this.#lines = lines;
    this.#margin = marginOf(lines);
  }

  #point(lineNumber: number, column: number): Point {
    const line = this.#lines[Math.min(lineNumber, this.#lines.length) - 1];
    return pointIn(line, Math.max(0, column - 1 - (line.indent - this.#margin)));
  }

  /** The problem at its place in the file. */
  place(problem: PythonProblem): PythonProblem {
    const { line, column } = this.#point(problem.line, problem.column);
    if (!problem.endLine || !problem.endColumn) return { ...problem, line, column };
    const end = this.#point(problem.endLine, problem.endColumn);
    return { ...problem, line, column, endLine: end.line, endColumn: end.column };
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
