// What is known about the Markdown of one document while it is read.

import type { NodeOf, Position, TreeNode } from "../../tree/nodes.ts";
import type { Scanner } from "./scan/scanner.ts";
import type { Environment } from "./scan/tokens.ts";
import type { Feature, Syntax } from "./syntax.ts";

/** What the options of `{include}` ask for. */
export interface Inclusion {
  headingOffset: number;
  /** The included file's folder as the directive spells it, with a final slash. */
  folder: string;
  movesImages: boolean;
  /** The links that start with this are relative to that folder. */
  movedLinks: string | undefined;
}

/** A document's tables may have this many cells, and one more for each of its characters. */
const FREE_CELLS = 100_000;

export class Reading {
  readonly scanner: Scanner;
  readonly env: Environment;
  /** The footnotes by label, and each reference with the number of targets before it. */
  readonly footnotes = new Map<string, NodeOf<"footnote">>();
  readonly footnoteReferences: { node: NodeOf<"footnoteReference">; rank: number }[] = [];
  /** The number that each label will get on GitHub, where the first to be referred to is 1. */
  readonly footnoteNumbers = new Map<string, number>();
  /** How many `#` each section was typed with. */
  readonly sectionLevels = new Map<{ children: TreeNode[] }, number>();
  readonly substitutions: Readonly<Record<string, unknown>>;
  /** The substitutions that are being read, outermost first. */
  readonly substituting: string[] = [];
  /** The terms of definition lists that are to get ids. */
  readonly terms: TreeNode[] = [];
  lastTable: Position | undefined;
  inclusion: Inclusion | undefined;
  hasReportedHtml = false;
  hasReportedDepth = false;

  constructor(scanner: Scanner, syntax: Syntax, substitutions: Readonly<Record<string, unknown>>) {
    this.scanner = scanner;
    this.env = { ...syntax, references: Object.create(null), cellAllowance: FREE_CELLS };
    this.substitutions = substitutions;
  }

  has(feature: Feature): boolean {
    return this.env.features.has(feature);
  }
}
