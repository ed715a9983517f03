// Reads a whole document of any dialect that has directives and roles, and runs the passes on it.

import { normalizeLineEnds } from "../../text/lines.ts";
import type { RootNode } from "../tree/nodes.ts";
import { markPlain } from "../tree/plain.ts";
import { Context, type Dialect } from "./model/context.ts";
import { Document } from "./model/document.ts";
import { faultyBlock } from "./model/leaves.ts";
import { hasTooManySigns, TOO_MANY_SIGNS } from "./model/limits.ts";
import { spanOf, trimBlankLines } from "./model/lines.ts";
import { runPasses } from "./passes/run.ts";
import { ROLES } from "./roles/roles.ts";
import type { ReadSettings } from "./settings.ts";

/** The types of the options that the public parser of every dialect takes. */
export const READ_OPTION_TYPES = {
  onProblem: "function",
  include: "function",
  source: "string",
  defaultRole: "string",
  rawHtml: "boolean",
  date: "other",
  roles: "other",
  directives: "other",
} as const;

/** Faulty markup stays in the tree as text, and `settings.onProblem` hears of it in source order. */
export function readTree(dialect: Dialect, text: string, settings: ReadSettings): RootNode {
  const document = new Document(settings, ROLES);
  const root: RootNode = { type: "root", dialect: dialect.name, children: [] };
  const outline = { top: root.children, open: [], styles: [], base: 0 };
  const context = new Context(document, settings, dialect, { nodes: root.children, outline }, -1);
  if (hasTooManySigns(text)) keepAsTyped(document, text, root);
  else read(context, text, root);
  if (document.title !== undefined) root.title = document.title;
  if (document.metadata) root.metadata = Object.fromEntries(document.metadata);
  document.deliverProblems(text);
  return markPlain(root);
}

function read(context: Context, text: string, root: RootNode): void {
  const { document, dialect } = context;
  const lines = trimBlankLines(dialect.splitLines(text));
  if (lines.length === 0) return;
  document.allowFor(text.length);
  const last = lines[lines.length - 1];
  root.position = spanOf(lines[0], last);
  if (dialect.readDocument) dialect.readDocument(context, { lines, margin: 0 }, text);
  else context.blocks({ lines, margin: 0 }, context.flow);
  runPasses(document, root, spanOf(last));
}

function keepAsTyped(document: Document, text: string, root: RootNode): void {
  const start = { line: 1, column: 1, offset: 0 };
  const position = { start, end: { ...start } };
  document.report("limit", position, TOO_MANY_SIGNS, "it is shown as typed; split the document");
  root.children.push(faultyBlock(normalizeLineEnds(text), position));
}
