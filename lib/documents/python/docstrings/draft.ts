// Every format is read in two steps. Its finders cut the lines into a draft, whose parts are still
// lines; then its markup parser turns those parts into nodes.

import type { Line } from "../../markup/epytext/lines.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { DocstringListKind } from "./docstring.ts";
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

/** Lines that hold markup: running text, a description, a type or a title. There is at least one. */
export interface Part {
  lines: readonly Line[];
  /** The underlined title above them, which other text may refer to. */
  title?: string;
}

/** What a markup parser is told, and can tell. */
export interface Reading {
  /** The whole docstring. */
  text: string;
  /** Whether the format was named, and not detected. */
  declared: boolean;
  report(problem: PythonProblem): void;
  /** Tells of what is a fault only if the project's manual does not define it. */
  doubt(problem: PythonProblem): void;
  /** Has the docstring shown as plain text. */
  giveUp(): void;
}

/** One of the docstring formats. */
export interface Format {
  finders: readonly Finder[];
  /** Gives the blocks of each part. */
  parse(parts: readonly Part[], reading: Reading): TreeNode[][];
}
