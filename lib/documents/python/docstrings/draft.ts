// Every format is read in two steps. Its finders cut the lines into a draft, whose parts are still
// lines; then its markup parser turns those parts into nodes.

import type { Line } from "../../markup/epytext/lines.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { DocstringListKind, MarkdownParser } from "./docstring.ts";
import type { PythonProblem } from "../problems.ts";

/** Running text. */
export interface DraftText {
  kind: "text";
  title?: Line;
  /** How the title is underlined. The text then runs on to the next section. */
  underline?: string;
  lines: Line[];
}

/** Parameters, results or the like. */
export interface DraftList {
  kind: DocstringListKind;
  title: string;
  entries: DraftEntry[];
}

/** An entry of a list. One with no names and no type is a remark among the entries. */
export interface DraftEntry {
  names: string[];
  type: Line[];
  description: Line[];
  /** The line on which it starts. */
  first: Line;
}

/** A field such as `:param x:`, before it is gathered into a list. */
export interface DraftField {
  kind: "field";
  tag: string;
  /** What stands between the tag and the colon. */
  argument: Line;
  body: Line[];
  first: Line;
}

export type DraftSection = DraftText | DraftList;

/** A section, and the index of the line after it. */
export interface Found {
  section: DraftSection | DraftField;
  end: number;
}

/** Recognises a section that starts at a line. */
export type Finder = (lines: readonly Line[], index: number) => Found | undefined;

/** One or more lines for the markup parser: running text, a description, a type or a title. */
export interface MarkupLines {
  lines: readonly Line[];
  /** The underlined title above them, which other text may refer to. */
  title?: string;
}

/** The docstring being parsed, and the callbacks by which its markup parser reports problems. */
export interface Reading {
  /** The whole docstring. */
  text: string;
  /** Whether the format was named, and not detected. */
  declared: boolean;
  parseMarkdown: MarkdownParser | undefined;
  report(problem: PythonProblem): void;
  /** Reports an unknown role or directive, which the project's manual may well define. */
  doubt(problem: PythonProblem): void;
  /** Abandons the parse, so that the docstring is shown as plain text. */
  giveUp(): void;
}

/** One of the docstring formats. */
export interface Format {
  finders: readonly Finder[];
  /** Gives the blocks of each part. */
  parse(parts: readonly MarkupLines[], reading: Reading): TreeNode[][];
}
