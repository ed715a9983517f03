// A paragraph as the block rules see it.
import { skipSpaceBack, trimEnd, trimStart } from "../../../text/characters.ts";
import {
  joinPieces,
  type Locate,
  locate,
  locateNowhere,
  type MappedText,
  NOWHERE,
  type Piece,
} from "./mapped_text.ts";
import type { MarkupBlock, MarkupBlockRule, MarkupNotice } from "./options.ts";
import { MARKUP_NESTING_LIMIT, type Paragraph, type Split } from "./paragraphs.ts";
import type { InlineParser } from "./parse_inline.ts";
import type { ProblemList } from "./problems.ts";
import type { MarkupCode, MarkupNode, MarkupPosition } from "./tree.ts";

/** What stays the same throughout one parse. */
export interface Parser {
  rules: readonly MarkupBlockRule[];
  splits: readonly Split[];
  exampleTests: readonly ((text: string) => boolean)[];
  inline: InlineParser;
  problems: ProblemList | undefined;
  locate: Locate;
}

/** The whole text, or one cell of a table, and the ways to parse what a paragraph in it holds. */
export interface Passage {
  parser: Parser;
  source: MappedText;
  paragraphs: Paragraph[];
  inTable: boolean;
  parseRange(
    passage: Passage,
    rank: number,
    limit: number,
    depth: number,
    headings: number,
  ): MarkupNode[];
  parseBlocks(parser: Parser, source: MappedText, depth: number, headings: number): MarkupNode[];
}

/** What became of a paragraph. */
interface Match {
  /** The rule that fitted, if any did. */
  rule: MarkupBlockRule | undefined;
  made: MarkupNode[];
  /** How many of the paragraphs after it are now part of what was made. */
  descendantsTaken: number;
}

// How many levels of nesting a table's cell counts as. It costs more, since it copies its text.
const CELL_DEPTH = 10;

const TOO_DEEP: MarkupNotice = {
  code: "too-deep",
  message: `Nested more than ${MARKUP_NESTING_LIMIT} deep: what is deeper is flattened`,
};

/** Whether a paragraph's last characters that show are `::`. */
export function endsInTwoColons(text: string): boolean {
  return text.endsWith("::", skipSpaceBack(text, text.length));
}

/** Whether a paragraph ends in a colon, narrow or wide, and not in `::`. */
export function endsInOneColon(text: string): boolean {
  const last = text[skipSpaceBack(text, text.length) - 1];
  return (last === ":" || last === "：") && !endsInTwoColons(text);
}

export class Block implements MarkupBlock {
  readonly text: string;
  readonly indent: number;
  readonly hasChildren: boolean;
  readonly runsOn: boolean;
  readonly headings: number;
  readonly inTable: boolean;
  readonly #passage: Passage;
  readonly #paragraph: Paragraph;
  readonly #rank: number;
  readonly #depth: number;
  /** How many descendants the rule being tried has taken, by calling `children` or `example`. */
  #descendantsTaken = 0;

  constructor(passage: Passage, rank: number, depth: number, headings: number) {
    const paragraph = passage.paragraphs[rank];
    this.text = passage.source.text.slice(paragraph.start, paragraph.end);
    this.indent = paragraph.indent;
    this.hasChildren = paragraph.after > rank + 1;
    this.runsOn = runsOn(passage.paragraphs, rank);
    this.headings = headings;
    this.inTable = passage.inTable;
    this.#passage = passage;
    this.#paragraph = paragraph;
    this.#rank = rank;
    this.#depth = depth;
  }

  /**
   * Applies the first rule that matches. Children taken by a rule that then fails are available
   * again.
   */
  match(rules: readonly MarkupBlockRule[]): Match {
    for (const rule of rules) {
      this.#descendantsTaken = 0;
      const result = rule.match(this);
      if (!result) continue;
      const made = Array.isArray(result) ? result : [result];
      for (const node of made) node.position ??= this.position();
      return { rule, made, descendantsTaken: this.#descendantsTaken };
    }
    return { rule: undefined, made: [this.paragraph()], descendantsTaken: 0 };
  }

  inline(start: number = 0, end: number = this.text.length): MarkupNode[] {
    const { parser, source } = this.#passage;
    const base = this.#paragraph.start;
    end = trimEnd(this.text, end);
    return parser.inline.parse(source, base + trimStart(this.text, start, end), base + end);
  }

  paragraph(start: number = 0, end: number = this.text.length): MarkupNode {
    const children = this.inline(start, end);
    return { type: "paragraph", children, position: this.position(start, end) };
  }

  get nextSibling(): string | undefined {
    const { source, paragraphs } = this.#passage;
    const next: Paragraph | undefined = paragraphs[this.#paragraph.after];
    return next?.indent === this.indent ? source.text.slice(next.start, next.end) : undefined;
  }

  children(headings: number = this.headings): MarkupNode[] {
    return this.#takeBlocks(this.#rank + 1, headings);
  }

  example(): MarkupCode | undefined {
    return this.#takeExample(() => true);
  }

  body(start: number): MarkupNode[] {
    if (this.hasChildren && endsInTwoColons(this.text)) {
      const lastColon = skipSpaceBack(this.text, this.text.length) - 1;
      return [this.paragraph(start, lastColon), this.example()!];
    }
    const { exampleTests } = this.#passage.parser;
    const example = exampleTests.length > 0 && endsInOneColon(this.text) &&
      this.#takeExample((text) => exampleTests.some((isExample) => isExample(text)));
    if (!example) return [this.paragraph(start), ...this.children()];
    const rest = this.#takeBlocks(this.#rank + 1 + this.#descendantsTaken, this.headings);
    return [this.paragraph(start), example, ...rest];
  }

  cell(lines: readonly Piece[]): MarkupNode[] {
    const { parser, source } = this.#passage;
    const depth = this.#depth + CELL_DEPTH;
    if (depth > MARKUP_NESTING_LIMIT) this.report(TOO_DEEP, this.indent, this.text.length);
    const base = this.#paragraph.start;
    const pieces = lines.map(({ text, index }) => ({ text, index: base + index }));
    return this.#passage.parseBlocks(
      parser,
      joinPieces(source, pieces, "\n"),
      depth,
      this.headings,
    );
  }

  position(start: number = 0, end?: number): MarkupPosition {
    const { parser, source, paragraphs } = this.#passage;
    if (parser.locate === locateNowhere) return NOWHERE;
    const base = this.#paragraph.start;
    const ownEnd = trimEnd(this.text, end ?? this.text.length);
    const first = trimStart(this.text, Math.min(start, ownEnd), ownEnd);
    const last = end === undefined && this.#descendantsTaken > 0
      ? trimEnd(source.text, paragraphs[this.#rank + this.#descendantsTaken].end)
      : base + ownEnd;
    return parser.locate(source, base + first, last);
  }

  report(notice: MarkupNotice, index: number, end: number = index + 1): void {
    const { parser, source } = this.#passage;
    const base = this.#paragraph.start;
    parser.problems?.add(notice, locate(source, base + index, base + end));
  }

  /** Takes the descendants from a given rank on as blocks. */
  #takeBlocks(first: number, headings: number): MarkupNode[] {
    const limit = this.#paragraph.after;
    if (first >= limit) return [];
    if (this.#depth >= MARKUP_NESTING_LIMIT) {
      this.report(TOO_DEEP, this.indent, this.text.length);
      return [];
    }
    this.#descendantsTaken = limit - this.#rank - 1;
    return this.#passage.parseRange(this.#passage, first, limit, this.#depth + 1, headings);
  }

  /** A paragraph's text, together with its first child if no blank line comes between them. */
  #withRunOn(rank: number): string {
    const { source, paragraphs } = this.#passage;
    const part = paragraphs[rank];
    const last = runsOn(paragraphs, rank) ? paragraphs[rank + 1] : part;
    return source.text.slice(part.start, last.end);
  }

  /** Takes descendants as an example, up to a child that does not fit or is indented less. */
  #takeExample(fits: (text: string) => boolean): MarkupCode | undefined {
    const { parser, source, paragraphs } = this.#passage;
    const first = paragraphs[this.#rank + 1];
    let last: Paragraph | undefined;
    let value = "";
    for (let rank = this.#rank + 1; rank < this.#paragraph.after; rank++) {
      const part = paragraphs[rank];
      const text = source.text.slice(part.start, part.end);
      const gap = last === undefined ? "" : adjoins(last, part) ? "\n" : "\n\n";
      const goesOn = gap === "\n" || part.indent > first.indent;
      if (part.indent < first.indent || !(goesOn || fits(this.#withRunOn(rank)))) break;
      value += gap + text;
      last = part;
      this.#descendantsTaken = rank - this.#rank;
    }
    if (last === undefined) return undefined;
    const end = trimEnd(source.text, last.end);
    return {
      type: "code",
      value,
      position: parser.locate(source, first.start + first.indent, end),
    };
  }
}

/** Whether a paragraph has a child that follows it with no blank line. */
function runsOn(paragraphs: readonly Paragraph[], rank: number): boolean {
  return paragraphs[rank].after > rank + 1 && adjoins(paragraphs[rank], paragraphs[rank + 1]);
}

/** Whether no blank line lies between two paragraphs. */
function adjoins(earlier: Paragraph, later: Paragraph): boolean {
  return later.start === earlier.end + 1;
}
