import type { MarkupNode } from "./tree.ts";

/** Replaces a backslash and the mark after it. It has the same length, and no rule matches it. */
const MASK = "\uffff\uffff";

/** Running text in which some marks are escaped. Indexes count in the text that it is part of. */
export class EscapedText {
  readonly #text: string;
  readonly #masked: string;
  readonly #offset: number;
  readonly #escapes: ReadonlySet<number>;

  constructor(text: string, offset: number, escapes: readonly number[]) {
    const placed = new Set<number>();
    let masked = "";
    for (const index of [...escapes].sort((a, b) => a - b)) {
      if (index < masked.length || index + MASK.length > text.length) continue;
      masked += text.slice(masked.length, index) + MASK;
      placed.add(index);
    }
    this.#text = text;
    this.#masked = masked + text.slice(masked.length);
    this.#offset = offset;
    this.#escapes = placed;
  }

  /** Part of the text as the rules see it. */
  masked(start: number, end: number): string {
    return this.#masked.slice(start - this.#offset, end - this.#offset);
  }

  /** Part of the text as a reader sees it: the marks without their escapes. */
  unescaped(start: number, end: number): string {
    let text = "";
    let copied = start - this.#offset;
    for (const index of this.#escapesIn(start, end)) {
      text += this.#text.slice(copied, index);
      copied = index + 1;
    }
    return text + this.#text.slice(copied, end - this.#offset);
  }

  /** Puts the marks back in what a rule copied from its span. Code keeps the escapes too. */
  restore(node: MarkupNode, start: number, end: number): void {
    const escapes = this.#escapesIn(start, end);
    const unmask = (text: string, dropped: number): string => {
      let rank = 0;
      return text.replaceAll(MASK, () => {
        const index = escapes[rank++];
        return index === undefined ? MASK : this.#text.slice(index + dropped, index + MASK.length);
      });
    };
    if (node.type === "image") node.alt = unmask(node.alt, 1);
    else if ("value" in node && node.value) node.value = unmask(node.value, 0);
  }

  #escapesIn(start: number, end: number): number[] {
    const indexes: number[] = [];
    for (let index = start - this.#offset; index < end - this.#offset; index++) {
      if (this.#escapes.has(index)) indexes.push(index);
    }
    return indexes;
  }
}
