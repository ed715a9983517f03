// A tree's positions count UTF-16 code units, and a problem's columns count code points. The two
// differ only after a character such as an emoji.
import { countCharacters } from "./characters.ts";
import { hasSurrogates } from "./lines.ts";
import type { Problem } from "./problem.ts";

type Columns = Pick<Problem, "line" | "column" | "endLine" | "endColumn">;

/** Converts the columns of one text's problems from code units to code points. */
export class ColumnCounter {
  readonly #text: string;
  /** Only the lines on which the two counts differ, by number. They are found on first use. */
  #lines: Map<number, string> | undefined;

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
    const text = this.#lines!.get(line);
    return text === undefined ? column : countCharacters(text, 0, column - 1) + 1;
  }
}

function linesWithSurrogates(text: string): Map<number, string> {
  const lines = new Map<number, string>();
  if (!hasSurrogates(text)) return lines;
  // A byte order mark takes no column.
  text.replace(/^\ufeff/, "").split(/\r\n?|\n/).forEach((line, index) => {
    if (hasSurrogates(line)) lines.set(index + 1, line);
  });
  return lines;
}
