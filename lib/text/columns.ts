// A tree's positions count UTF-16 code units, and a problem's columns count code points. The two
// differ only after a character such as an emoji.
import { hasSurrogates } from "./lines.ts";
import { countAtMost } from "./order.ts";
import type { Problem } from "./problem.ts";

type Columns = Pick<Problem, "line" | "column" | "endLine" | "endColumn">;

/**
 * Converts lengths of one line's start between the two counts. It searches a list of the line's
 * surrogate pairs, since counting anew for each of many problems in a long line is quadratic.
 */
export class LineMeasure {
  /** Where each surrogate pair ends, by each count. */
  readonly #endsInUnits: number[];
  readonly #endsInPoints: number[];

  constructor(line: string) {
    const pairs = line.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g);
    this.#endsInUnits = Array.from(pairs, ({ index }) => index + 2);
    this.#endsInPoints = this.#endsInUnits.map((end, earlier) => end - earlier - 1);
  }

  codePointsIn(codeUnits: number): number {
    return codeUnits - countAtMost(this.#endsInUnits, codeUnits);
  }

  codeUnitsIn(codePoints: number): number {
    return codePoints + countAtMost(this.#endsInPoints, codePoints);
  }
}

/** Converts the columns of one text's problems from code units to code points. */
export class ColumnCounter {
  readonly #text: string;
  /** Only the lines on which the two counts differ, by number. They are found on first use. */
  #lines: Map<number, LineMeasure> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Takes a problem whose columns came from a position, and gives it with columns in code points. */
  inCodePoints<Placed extends Columns>(problem: Placed): Placed {
    this.#lines ??= linesWithSurrogates(this.#text);
    if (this.#lines.size === 0) return problem;
    const { line, column, endLine = line, endColumn } = problem;
    const converted = { ...problem, column: this.#convert(line, column) };
    if (endColumn !== undefined) converted.endColumn = this.#convert(endLine, endColumn);
    return converted;
  }

  #convert(line: number, column: number): number {
    const measure = this.#lines!.get(line);
    return measure === undefined ? column : measure.codePointsIn(column - 1) + 1;
  }
}

function linesWithSurrogates(text: string): Map<number, LineMeasure> {
  const lines = new Map<number, LineMeasure>();
  if (!hasSurrogates(text)) return lines;
  // A byte order mark takes no column.
  text.replace(/^\ufeff/, "").split(/\r\n?|\n/).forEach((line, index) => {
    if (hasSurrogates(line)) lines.set(index + 1, new LineMeasure(line));
  });
  return lines;
}
