// Finds the place in the file of an index in some lines that were joined by line feeds.

import type { Point, Position } from "../../tree/nodes.ts";
import { between, type Line, pointAt } from "../model/lines.ts";
import { partOf } from "./lines.ts";

export class Locator {
  readonly #lines: readonly Line[];
  /** The line of the last answer and the index at which it starts. The next is mostly near it. */
  #rank = 0;
  #start = 0;

  constructor(lines: readonly Line[]) {
    this.#lines = lines;
  }

  /** The line that holds an index, and the index within that line. */
  locate(index: number): [Line, number] {
    return [this.#moveTo(index), index - this.#start];
  }

  point(index: number): Point {
    const line = this.#moveTo(index);
    return pointAt(line, Math.max(index - this.#start, -line.start));
  }

  span(start: number, end: number): Position {
    return between(this.point(start), this.point(end), this.#lines[0].source);
  }

  /** The parts of the lines that lie between two indexes. */
  linesBetween(start: number, end: number): Line[] {
    const parts: Line[] = [];
    for (let at = start; at <= end; at += parts.at(-1)!.text.length + 1) {
      const [line, index] = this.locate(at);
      parts.push(partOf(line, line.text.slice(index, index + end - at), index));
    }
    return parts;
  }

  #moveTo(index: number): Line {
    const lines = this.#lines;
    while (index < this.#start) this.#start -= lines[--this.#rank].text.length + 1;
    while (index > this.#start + lines[this.#rank].text.length && this.#rank + 1 < lines.length) {
      this.#start += lines[this.#rank++].text.length + 1;
    }
    return lines[this.#rank];
  }
}
