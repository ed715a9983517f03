import type { TextRange } from "../../edit/entries.ts";
import { afterLineEnd, normalizeLineEnds } from "../../../text/lines.ts";
import { Passage } from "./scanning.ts";

/**
 * A text as its file has it, with any byte order mark and its own line ends. Readers see `passage`,
 * which has neither, and this turns their offsets back. They must be given in order.
 */
export class SavedText {
  readonly passage: Passage;
  readonly #text: string;
  readonly #hasCrlf: boolean;
  #passageOffset = 0;
  #savedOffset: number;
  #lastCut = 0;

  constructor(text: string) {
    this.#text = text;
    this.#hasCrlf = text.includes("\r\n");
    this.#savedOffset = /^\ufeff*/.exec(text)![0].length;
    this.passage = new Passage(normalizeLineEnds(text.slice(this.#savedOffset)));
  }

  /** The text from the last cut to an offset of the passage. */
  cutAt(offset: number): string {
    const start = this.#lastCut;
    this.#lastCut = this.#saved(offset);
    return this.#text.slice(start, this.#lastCut);
  }

  /** The text after the last cut. */
  rest(): string {
    return this.#text.slice(this.#lastCut);
  }

  range(start: number, end: number): TextRange {
    const first = this.passage.placeAt(start);
    const { line: endLine, column: endColumn } = this.passage.placeAt(end);
    return { start: this.#saved(start), end: this.#saved(end), ...first, endLine, endColumn };
  }

  #saved(offset: number): number {
    // Without CRLF, the two texts differ only by the byte order mark.
    if (!this.#hasCrlf) return offset + this.#text.length - this.passage.text.length;
    for (; this.#passageOffset < offset; this.#passageOffset++) {
      this.#savedOffset = afterLineEnd(this.#text, this.#savedOffset);
    }
    return this.#savedOffset;
  }
}
