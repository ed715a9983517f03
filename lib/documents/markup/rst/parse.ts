import { checkOptions, invalidInput } from "../../../text/arguments.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import type { RootNode } from "../../tree/nodes.ts";

import { markPlain } from "../../tree/plain.ts";
import { Cursor } from "./blocks/cursor.ts";
import { GRAMMAR } from "./grammar.ts";
import { ROLES } from "./inline/roles.ts";
import { Document, hasTooManySigns, TOO_MANY_SIGNS } from "./model/document.ts";
import { faultyBlock } from "./model/leaves.ts";
import { readLines, spanOf, trimBlankLines } from "./model/lines.ts";
import type { RstOptions, RstProblem } from "./model/options.ts";
import { runPasses } from "./passes/run.ts";

/**
 * Parses reStructuredText into a tree of plain objects. Any text is valid: faulty markup stays in
 * the tree as text, and `onProblem` hears of it.
 *
 * ```ts
 * import { parseRst } from "@structuredtext/st/rst";
 * import assert from "node:assert/strict";
 *
 * const tree = parseRst("Title\n=====\n\nSome *text*.");
 * assert.deepEqual(tree.children.map((node) => [node.type, node.ids]), [["section", ["title"]]]);
 * ```
 */
export function parseRst(text: string, options: RstOptions = {}): RootNode {
  if (typeof text !== "string") throw invalidInput("a string", text);
  options = checkOptions(options, OPTION_TYPES);
  const document = new Document(options, ROLES);
  const root: RootNode = { type: "root", dialect: "rst", children: [] };
  if (hasTooManySigns(text)) keepAsTyped(document, text, root);
  else read(document, text, root);
  if (document.title !== undefined) root.title = document.title;
  for (const problem of document.problems.sort(bySourceOrder)) options.onProblem?.(problem);

  return markPlain(root);
}

function read(document: Document, text: string, root: RootNode): void {
  const lines = trimBlankLines(readLines(text));
  if (lines.length === 0) return;
  document.allowFor(text.length);
  const last = lines[lines.length - 1];
  root.position = spanOf(lines[0], last);
  const flow = { nodes: root.children, outline: { top: root.children, open: [], styles: [] } };
  new Cursor(document, GRAMMAR, { lines, margin: 0 }, flow, 0).readAll();
  runPasses(document, root, spanOf(last));
}

function keepAsTyped(document: Document, text: string, root: RootNode): void {
  const start = { line: 1, column: 1, offset: 0 };
  const position = { start, end: { ...start } };
  document.report("limit", position, TOO_MANY_SIGNS, "it is shown as typed; split the document");
  root.children.push(faultyBlock(normalizeLineEnds(text), position));
}

const OPTION_TYPES = {
  onProblem: "function",
  include: "function",
  source: "string",
  defaultRole: "string",
  rawHtml: "boolean",
} as const;

/** The document's own problems come first, then those of each included file. */
function bySourceOrder(a: RstProblem, b: RstProblem): number {
  if (a.source !== b.source) return (a.source ?? "") < (b.source ?? "") ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
