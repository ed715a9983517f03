import type { Problem } from "../../text/problem.ts";
import type { TreeNode } from "./nodes.ts";

/** Options for every writer. Each ignores those it has no use for. */
export interface WriteOptions {
  /** The level at which top headings are written, from 1 (the default) to 6. */
  level?: number;
  /** Write a whole HTML page, or put an XML declaration before DocBook. */
  standalone?: boolean;
  /** The title of an HTML page or a DocBook document. By default, its first heading. */
  title?: string;
  /** The language of an HTML page, such as `de`. */
  lang?: string;
  /** DocBook's root element. By default, `"book"`. */
  docBookRoot?: "book" | "article" | "chapter";
  /** Let HTML in the text through to HTML and Markdown. For trusted text only. */
  rawHtml?: boolean;
  /** In Markdown, keep every id as an anchor, for other pages to link to. */
  keepIds?: boolean;
  /** How to write some types of node in the format being written, in place of the usual way. */
  nodeWriters?: NodeWriters;
  /** Is called for a character that the format cannot hold. */
  onProblem?: (problem: Problem<"unwritable-character">) => void;
}

/** For each type of node, a function that writes it, or returns `undefined` to pass it on. */
export type NodeWriters = {
  readonly [Node in TreeNode as Node["type"]]?: (
    node: Node,
    writer: TreeWriter,
  ) => string | undefined;
};

/** Writes nodes in one format. A block is written without a final line break. */
export interface TreeWriter {
  /** The options of this rendering. */
  readonly options: WriteOptions;
  /** Writes one node. */
  write(node: TreeNode): string;
  /** Writes one node in the usual way, whatever `nodeWriters` has for its type. */
  standard(node: TreeNode): string;
  /** Writes a run of inline nodes. */
  inline(nodes: readonly TreeNode[]): string;
  /** Writes a run of blocks. */
  blocks(nodes: readonly TreeNode[]): string;
  /** Makes text safe to put in the output. */
  escape(text: string): string;
}
