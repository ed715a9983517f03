import type { Point, Position, TreeNode } from "../../../tree/nodes.ts";
import { findAddress, mayHaveAddress } from "../../model/addresses.ts";
import type { Document } from "../../model/document.ts";
import { faultyText, placedText } from "../../model/leaves.ts";
import { between, type Line, pointAt } from "../../model/lines.ts";
import { isEscaped, unescape } from "../../model/names.ts";
import type { RstProblemCode } from "../../model/options.ts";

/** Running text on its way to becoming nodes, from left to right. */
export class Run {
  readonly document: Document;
  readonly text: string;
  readonly nodes: TreeNode[] = [];
  /** The index up to which the text has become nodes. */
  done = 0;
  /** The openers, such as `*`, that have no closer in the rest of the text. This saves searching again. */
  readonly unclosable: string[] = [];

  /** Whether the text has no backslash and nothing like an address, as is usual. */
  readonly isPlain: boolean;

  readonly #lines: readonly Line[];
  /** The line of the last point that was asked for, and the index at which it starts. */
  #line = 0;
  #lineStart = 0;

  /** `text` is the lines, joined. */
  constructor(document: Document, lines: readonly Line[], text: string) {
    this.document = document;
    this.#lines = lines;
    this.text = text;
    this.isPlain = !text.includes("\\") && !mayHaveAddress(text);
  }

  span(start: number, end: number): Position {
    return between(this.#point(start), this.#point(end), this.#lines[0].source);
  }

  /** A text node that stands for part of the text. */
  textNode(start: number, end: number, value = this.#unescaped(start, end)): TreeNode {
    return placedText(value, this.span(start, end));
  }

  /** Adds the free text before `start`, then a node for the markup from there to `end`. */
  add(node: TreeNode, start: number, end: number): void {
    this.addFreeText(start);
    node.position = this.span(start, end);
    this.nodes.push(node);
    this.done = end;
  }

  /** Keeps faulty markup as typed, and reports it. */
  addFaulty(start: number, end: number, code: RstProblemCode, why: string, hint?: string): void {
    const node = faultyText(this.text.slice(start, end), undefined);
    this.add(node, start, end);
    this.document.report(code, node.position!, why, hint);
  }

  /** Adds the text up to an index, in which there is no markup but bare addresses. */
  addFreeText(end: number): void {
    const base = this.done;
    this.done = end;
    if (end === base) return;
    const free = this.text.slice(base, end);
    if (this.isPlain) {
      this.nodes.push(this.textNode(base, end, free));
      return;
    }
    if (!mayHaveAddress(free)) return this.#addText(free, base);
    let at = 0;
    for (let found = findAddress(free, 0); found; found = findAddress(free, at)) {
      this.#addText(free.slice(at, found.start), base + at);
      at = found.end;
      const children = [this.textNode(base + found.start, base + at)];
      const position = this.span(base + found.start, base + at);
      this.nodes.push({ type: "link", url: found.url, children, position });
    }
    this.#addText(at === 0 ? free : free.slice(at), base + at);
  }

  /** Whether the character at an index is one that no backslash escapes. */
  isUnescaped(at: number): boolean {
    return this.isPlain || !isEscaped(this.text, at);
  }

  #unescaped(start: number, end: number): string {
    const typed = this.text.slice(start, end);
    return this.isPlain ? typed : unescape(typed);
  }

  #addText(typed: string, start: number): void {
    const value = unescape(typed);
    if (value !== "") this.nodes.push(this.textNode(start, start + typed.length, value));
  }

  #point(index: number): Point {
    const lines = this.#lines;
    while (index < this.#lineStart) this.#lineStart -= lines[--this.#line].text.length + 1;
    while (index > this.#lineStart + lines[this.#line].text.length) {
      this.#lineStart += lines[this.#line++].text.length + 1;
    }
    return pointAt(lines[this.#line], index - this.#lineStart);
  }
}
