// What markdown-it's rules and ours cut a text into.

import type { Attributes } from "../attributes.ts";
import type { Syntax } from "../syntax.ts";

/** It stands in for markdown-it's own token, which has no place and is slow to make. */
export class Token {
  type: string;
  /** 1 opens a node, -1 closes one, and 0 is a leaf. */
  nesting: number;
  level: number;
  /**
   * For running text, the index at which it starts. For a block, how many characters lie between
   * its start and the end of that line.
   */
  start: number;
  /** For running text, the index just after it. */
  end = 0;
  tag = "";
  content = "";
  markup = "";
  info = "";
  /** A block's first line and the one after its last, from 0. */
  map: [number, number] | null = null;
  attrs: [name: string, value: string][] | null = null;
  children: Token[] | null = null;
  /** Whether it is a paragraph in a tight list. */
  hidden = false;
  meta: unknown = null;
  attributes: Attributes | undefined = undefined;

  constructor(type: string, nesting: number, level: number, start: number) {
    this.type = type;
    this.nesting = nesting;
    this.level = level;
    this.start = start;
  }
}

/** What the rules know of the document. */
export interface Environment extends Syntax {
  /** The definitions of links, by label. markdown-it fills it. */
  references: Record<string, { href: string; title: string }>;
  /** How many more cells tables may have. A short row is filled up, so a small text could make very many. */
  cellAllowance: number;
}

/** What a sticky pattern matches at an index. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
