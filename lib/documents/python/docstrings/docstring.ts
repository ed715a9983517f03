import type { RstProblem } from "../../markup/model/options.ts";
import type { RootNode, TreeNode } from "../../tree/nodes.ts";

/** The formats that a docstring can be written in. */
export type DocstringFormat =
  | "restructuredtext"
  | "google"
  | "numpy"
  | "epytext"
  | "structuredtext"
  | "markdown"
  | "plaintext";

/** Such a function as `parseMarkdown`. This entry point loads none by itself. */
export type MarkdownParser = (
  text: string,
  options: { onProblem: (problem: RstProblem) => void },
) => RootNode;

/** What a docstring says, whatever its format. Lines and columns are those of its file. */
export interface Docstring {
  /** The format that it was read in. */
  format: DocstringFormat;
  /** The first sentence or so, as spans. It is a copy: `sections` alone holds the whole text. */
  summary: TreeNode[];
  /** The text, in the author's order. */
  sections: DocstringSection[];
}

/** A part of a docstring. */
export type DocstringSection = DocstringText | DocstringList;

/** Running text: the body, or with a title, one of the author's own sections. */
export interface DocstringText {
  /** Tells it from a list. */
  kind: "text";
  /** The title, such as `Examples`, as spans. */
  title?: TreeNode[];
  /** The level of an underlined title, from 1. */
  level?: number;
  /** Its blocks. */
  children: TreeNode[];
}

/** What the entries of a list describe. `keywords` are those that go to `**kwargs`. */
export type DocstringListKind =
  | "parameters"
  | "keywords"
  | "returns"
  | "yields"
  | "receives"
  | "raises"
  | "warns"
  | "attributes"
  | "related";

/** Parameters, results, exceptions or the like. */
export interface DocstringList {
  /** What the entries describe. */
  kind: DocstringListKind;
  /** The title as the author gave it, or the usual one if the list was made of fields. */
  title: string;
  /** The entries, in the author's order. */
  entries: DocstringEntry[];
}

/** One parameter, result, exception or attribute. */
export interface DocstringEntry {
  /** The names, with their stars: two for `x, y : int`, none for an exception or most results. */
  names: string[];
  /** The type or the exception, as spans. It is empty if none is given. */
  type: TreeNode[];
  /** The description, as blocks. */
  description: TreeNode[];
  /** The line on which the entry starts, from 1. */
  line: number;
  /** The column at which it starts, from 1. */
  column: number;
}
