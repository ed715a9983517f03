import type { Position } from "../../../tree/nodes.ts";
import { Context, type Dialect, type Flow } from "../../model/context.ts";
import { faultyBlock } from "../../model/leaves.ts";
import { type Block, hangingBlock, type Line, spanOf, textOf } from "../../model/lines.ts";
import type { RstProblemCode } from "../../model/options.ts";

/** Reads the construct at the cursor, adds its nodes, and stops just after its last line. */
export type Reader = (cursor: Cursor) => void;

/** The constructs call each other, so they are given to the cursor rather than imported by it. */
export interface Grammar extends Dialect {
  /** The reader for the line at an index, which is not blank. */
  readerAt(cursor: Cursor, at: number): Reader;
}

/** A place in a block of lines, and the ways of taking lines that constructs share. */
export class Cursor extends Context {
  readonly grammar: Grammar;
  readonly lines: readonly Line[];
  readonly margin: number;
  /** The index of the next line to read. */
  at = 0;

  constructor(parent: Context, grammar: Grammar, block: Block, flow: Flow) {
    super(parent.document, parent.extensions, grammar, flow, parent.depth + 1);
    this.grammar = grammar;
    this.lines = block.lines;
    this.margin = block.margin;
  }

  get line(): Line {
    return this.lines[this.at];
  }

  readAll(): void {
    while ((this.at = this.nextText(this.at)) < this.lines.length) {
      this.grammar.readerAt(this, this.at)(this);
    }
  }

  /** Whether the line at an index is blank, or past the end. */
  isBlank(at: number): boolean {
    return at >= this.lines.length || this.lines[at].text === "";
  }

  isIndented(at: number): boolean {
    return !this.isBlank(at) && this.lines[at].indent > this.margin;
  }

  /** The text of the line at an index if it starts at the margin, and otherwise none. */
  flushText(at: number): string {
    return at < this.lines.length && this.lines[at].indent <= this.margin
      ? this.lines[at].text
      : "";
  }

  /** The index of the first line from `at` on that is not blank, or else the end. */
  nextText(at: number): number {
    while (at < this.lines.length && this.lines[at].text === "") at++;
    return at;
  }

  /** Takes lines up to an index. */
  takeTo(end: number): Line[] {
    const start = this.at;
    this.at = end;
    return end === start + 1 ? [this.lines[start]] : this.lines.slice(start, end);
  }

  /**
   * Takes the lines that start at column `least` or beyond, and blank lines between them. With
   * `from`, the result starts at that line, which was taken already.
   */
  takeIndented(least = this.margin + 1, from = this.at): Line[] {
    const { lines } = this;
    let end = this.at;
    for (let at = end; at < lines.length; at++) {
      if (lines[at].text === "") continue;
      if (lines[at].indent < least) break;
      end = at + 1;
    }
    this.at = from;
    return this.takeTo(end);
  }

  /** Takes a line and the indented ones straight after it. */
  takeWrapped(): Line[] {
    let end = this.at + 1;
    while (this.isIndented(end)) end++;
    return this.takeTo(end);
  }

  /** Takes what follows a marker: the rest of its line, and the indented lines below. */
  takeHanging(markerLength: number): Block {
    return hangingBlock(this.lines[this.at++], markerLength, this.takeIndented());
  }

  /** The position of the lines from an index to the last one taken. */
  spanFrom(start: number): Position {
    return spanOf(this.lines[start], this.lines[this.at - 1]);
  }

  /** Moves to the next line that is not blank, if the same reader reads it and `fits` agrees. */
  continues(reader: Reader, fits?: (at: number) => boolean): boolean {
    const next = this.nextText(this.at);
    if (next === this.lines.length || this.grammar.readerAt(this, next) !== reader) return false;
    if (fits && !fits(next)) return false;
    this.at = next;
    return true;
  }

  /** Reports the next line, unless it is blank. */
  expectBlankAfter(construct: string): void {
    if (this.isBlank(this.at)) return;
    const hint = "add a blank line, or line it up with the text that it continues";
    this.report("missing-blank-line", this.at, `this line runs on from ${construct}`, hint);
  }

  report(code: RstProblemCode, at: number, message: string, hint?: string): void {
    this.document.report(code, spanOf(this.lines[at]), message, hint);
  }

  /** Keeps the lines from an index to the last one taken as they were typed. */
  addFaulty(start: number): void {
    const lines = this.lines.slice(start, this.at);
    this.add(faultyBlock(textOf({ lines, margin: this.margin }), this.spanFrom(start)));
  }
}
