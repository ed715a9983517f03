// A cursor over the tokens of some blocks, which knows where in the file each one lies.

import type { Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { between, type Line, pointAt } from "../model/lines.ts";
import { indexFromEnd, paragraphLines, restOf } from "./lines.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";

/** A paragraph is three tokens: it opens, has its running text, and closes. A heading is too. */
export const PARAGRAPH_LENGTH = 3;

export abstract class BlockTokens {
  readonly reading: Reading;
  /** The lines that the tokens were cut from. */
  readonly lines: readonly Line[];
  readonly all: readonly Token[];
  /** The index of the next token. */
  at = 0;

  constructor(reading: Reading, tokens: readonly Token[], lines: readonly Line[]) {
    this.reading = reading;
    this.all = tokens;
    this.lines = lines;
  }

  /** Reads the blocks within the token that was just taken, and its end. Adds them to `nodes`. */
  abstract children(context: Context, nodes?: TreeNode[]): TreeNode[];

  /** The type of the next token, or of one so many further on. */
  nextType(ahead = 0): string | undefined {
    return this.all[this.at + ahead]?.type;
  }

  take(): Token {
    return this.all[this.at++];
  }

  /** Takes a paragraph or heading, and returns its running text. */
  takeText(): string {
    this.at += PARAGRAPH_LENGTH;
    return this.all[this.at - 2].content;
  }

  position({ map, start }: Token): Position {
    const { lines } = this, first = lines[map![0]];
    let end = Math.min(map![1], lines.length) - 1;
    while (end > map![0] && lines[end].text === "") end--;
    const last = lines[end];
    return between(
      pointAt(first, indexFromEnd(first, start)),
      pointAt(last, last.text.length),
      first.source,
    );
  }

  /** A block's first line, from where the block starts. */
  firstLine({ map, start }: Token): Line {
    const line = this.lines[map![0]];
    return restOf(line, indexFromEnd(line, start));
  }

  /** The lines of the running text that a block holds. */
  linesOf(text: string, { map }: Token): Line[] {
    return paragraphLines(text, this.lines, map![0]);
  }

  /** What a pattern matches in the next block, if that is a paragraph. */
  matchParagraph(pattern: RegExp): RegExpExecArray | null {
    return this.nextType() === "paragraph_open"
      ? pattern.exec(this.all[this.at + 1].content)
      : null;
  }

  /** Removes the start of the next paragraph, and the paragraph itself if nothing else is in it. */
  cutParagraph(length: number): void {
    const opening = this.all[this.at], inline = this.all[this.at + 1];
    const rest = inline.content.slice(length).replace(/^[ \t\n]+/, "");
    if (rest === "") return void this.takeText();
    const removedLines = inline.content.slice(0, -rest.length).split("\n").length - 1;
    opening.map = [opening.map![0] + removedLines, opening.map![1]];
    inline.content = rest;
    const [first] = this.linesOf(rest, opening), whole = this.lines[opening.map[0]];
    opening.start = indexFromEnd(whole, first.start - whole.start);
  }

  /** Reads each of the next blocks that have one type. */
  each(type: string, read: (token: Token) => TreeNode): TreeNode[] {
    const nodes: TreeNode[] = [];
    while (this.nextType() === type) nodes.push(read(this.take()));
    return nodes;
  }
}
