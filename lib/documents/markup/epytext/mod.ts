/**
 * Epytext, the markup of epydoc, and plain text, each read into the document tree.
 *
 * @module
 */

import { ColumnCounter } from "../../../text/columns.ts";
import type { Problem } from "../../../text/problem.ts";
import type { RootNode, TreeNode } from "../../tree/nodes.ts";
import { markPlain } from "../../tree/plain.ts";
import { slug, UniqueNames } from "../../tree/slugs.ts";
import { findAll, plainText } from "../../tree/walk.ts";
import { parseBlocks } from "./blocks.ts";
import { readLines } from "./lines.ts";
import type { EpytextProblemCode } from "./problems.ts";

export { EPYTEXT_NESTING_LIMIT, type EpytextProblemCode } from "./problems.ts";

/** Options for {@linkcode parseEpytext}. */
export interface EpytextOptions {
  /** Hears, in source order, what the author probably didn't mean. */
  onProblem?: (problem: Problem<EpytextProblemCode>) => void;
}

/** Parses epytext. Any text is valid: faulty markup stays as typed, and is a problem. */
export function parseEpytext(text: string, options: EpytextOptions = {}): RootNode {
  const problems: Problem<EpytextProblemCode>[] = [];
  const children = parseBlocks(readLines(text), (problem) => problems.push(problem));
  problems.sort((a, b) => a.line - b.line || a.column - b.column);
  const columns = new ColumnCounter(text);
  for (const problem of problems) options.onProblem?.(columns.inCodePoints(problem));
  const root: RootNode = { type: "root", dialect: "epytext", children };
  const ids = new UniqueNames();
  for (const section of findAll(root, "section")) {
    section.ids = [ids.claim(slug(plainText(section.children[0])) || "section")];
  }
  return markPlain(root);
}

/** Makes a document that shows a text as typed. */
export function parsePlainText(text: string): RootNode {
  const value = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n").trimEnd();
  const children: TreeNode[] = value ? [{ type: "code", value }] : [];
  return markPlain({ type: "root", dialect: "plaintext", children });
}
