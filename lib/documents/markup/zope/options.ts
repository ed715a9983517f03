import type { Problem } from "../../../text/problem.ts";
import type { WriteOptions } from "../../tree/options.ts";
import type { MarkupCode, MarkupNode, MarkupPosition, MarkupRoot } from "./tree.ts";

/** Options for parsing and for every writer. Each function ignores those it has no use for. */
export interface MarkupOptions extends WriteOptions {
  /** The names of optional rules to switch on, such as `tight` or `modern`. */
  rules?: readonly string[];
  /** Hears what the author probably didn't mean. */
  onProblem?: (problem: MarkupProblem) => void;
  /** Changes to the rules and the writers, applied in order. */
  extensions?: readonly MarkupExtension[];
}

/** The kinds of problem. An extension's own start with `x-`. */
export type MarkupProblemCode =
  | "missing-target"
  | "repeated-target"
  | "refused-address"
  | "repaired-table"
  | "joined-items"
  | "missing-example"
  | "lost-number"
  | "escaped-html"
  | "too-deep"
  | "unwritable-character"
  | `x-${string}`;

/** A problem, less its place. */
export interface MarkupNotice {
  /** The kind of problem. */
  code: MarkupProblemCode;
  /** What is wrong, on one line. */
  message: string;
  /** How to mend it. */
  hint?: string;
}

/** Something the author probably didn't mean. The text is rendered all the same. */
export type MarkupProblem = Problem<MarkupProblemCode>;

/** Changes to the rules and the writers. */
export interface MarkupExtension {
  /** Given the block rules so far, returns the ones to use, in order. */
  blockRules?: (rules: readonly MarkupBlockRule[]) => readonly MarkupBlockRule[];
  /** Given the inline rules so far, returns the ones to use, in order. */
  inlineRules?: (rules: readonly MarkupInlineRule[]) => readonly MarkupInlineRule[];
  /** Given a paragraph's lines, returns the ranks of those that are to start new paragraphs. */
  splitParagraph?: (lines: readonly string[]) => readonly number[];
  /** Whether a paragraph is an example, if it is indented below one that ends in one colon. */
  isExample?: (text: string) => boolean;
  /** The index of each character in running text that only takes the meaning from the next. */
  findEscapes?: (text: string) => readonly number[];
  /** Changes the finished tree in place. */
  transform?: (root: MarkupRoot) => void;
  /** For each format, how to write new types of node, or old ones differently. */
  writers?: Partial<Record<MarkupFormat, MarkupNodeWriters>>;
}

/** Turns a paragraph into nodes. A paragraph takes the first rule that fits. */
export interface MarkupBlockRule {
  /** The name to find it by. */
  readonly name: string;
  /** Whether its nodes for consecutive paragraphs become one, as the items of a list do. */
  readonly joins?: boolean;
  /** Returns the paragraph's nodes, or `undefined` if the rule does not fit. */
  match(block: MarkupBlock): MarkupNode | MarkupNode[] | undefined;
}

/**
 * A paragraph, as a block rule sees it. Indexes count in `text`.
 * Children that the rule does not take become the paragraph's next siblings.
 */
export interface MarkupBlock {
  /** The text, with its indentation and without a final line break. */
  readonly text: string;
  /** The index of the first character that is not white space. */
  readonly indent: number;
  /** Whether the next paragraph is indented further. */
  readonly hasChildren: boolean;
  /** Whether the next paragraph follows with no blank line, as `splitParagraph` can make it. */
  readonly runsOn?: boolean;
  /** The text of the next paragraph that has the same parent and indentation, if there is one. */
  readonly nextSibling?: string;
  /** How many headings it is below. */
  readonly headings: number;
  /** Whether it is in a table's cell. */
  readonly inTable: boolean;
  /** Applies the inline rules to part of the text, less the spaces round it. */
  inline(start?: number, end?: number): MarkupNode[];
  /** Makes a `paragraph` node of part of the text. */
  paragraph(start?: number, end?: number): MarkupNode;
  /** Takes the children as blocks that are below so many headings. */
  children(headings?: number): MarkupNode[];
  /** Takes the children as an example, if there are any. */
  example(): MarkupCode | undefined;
  /** Makes a paragraph from `start` on, then takes the children: as an example, if they are one. */
  body(start: number): MarkupNode[];
  /** Parses lines cut from the text, each starting at its `index`, as a table's cell. */
  cell(lines: readonly { text: string; index: number }[]): MarkupNode[];
  /** The position of part of the text. Without `end`, it runs to the last child taken. */
  position(start?: number, end?: number): MarkupPosition;
  /** Reports a problem with part of the text: by default, one character. */
  report(notice: MarkupNotice, index: number, end?: number): void;
}

/** Finds spans in text. Each rule sees only the stretches that earlier rules left. */
export interface MarkupInlineRule {
  /** The name to find it by. */
  readonly name: string;
  /** A character that all its spans hold. Text that has no rule's mark is passed over. */
  readonly mark?: string;
  /** Whether it also applies in a link's label. */
  readonly inLabels?: boolean;
  /** Returns the first span in `text`. It is then called again with what follows the span. */
  find(text: string, context: MarkupInlineContext): MarkupSpan | undefined;
}

/** What an inline rule can ask and tell. */
export interface MarkupInlineContext {
  /** Whether raw HTML is on. */
  readonly rawHtml: boolean;
  /** Whether the document has `.. [name]` anywhere. */
  hasTarget?(name: string): boolean;
  /** Reports a problem with part of the text that the rule was given: by default, one character. */
  report(notice: MarkupNotice, index: number, end?: number): void;
}

/** What an inline rule found. */
export interface MarkupSpan {
  /** The index of its first character. */
  start: number;
  /** The index after its last character. */
  end: number;
  /** A new node to stand for it. The parser adds the position. */
  node: MarkupNode;
  /** The start and end of a part that the parser is to turn into the node's children. */
  content?: readonly [number, number];
  /** Whether that part is to be one text, in which no rule applies. */
  verbatim?: boolean;
}

/** The formats whose writers can be extended. */
export type MarkupFormat = "html" | "markdown" | "docbook" | "text";

/** For each type of node, a function that writes it, or returns `undefined` to pass it on. */
export type MarkupNodeWriters = {
  readonly [Node in MarkupNode as Node["type"]]?: (
    node: Node,
    writer: MarkupWriter,
  ) => string | undefined;
};

/** Writes nodes in one format. A block is written without a final line break. */
export interface MarkupWriter {
  /** The options of this rendering. */
  readonly options: MarkupOptions;
  /** Writes one node. */
  write(node: MarkupNode): string;
  /** Writes a run of inline nodes. */
  inline(nodes: readonly MarkupNode[]): string;
  /** Writes a run of blocks. */
  blocks(nodes: readonly MarkupNode[]): string;
  /** Makes text safe to put in the output. */
  escape(text: string): string;
}
