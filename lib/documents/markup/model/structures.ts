// The structures that both markup and directives make: definitions, cells, quotes and line blocks.

import type { Position, TableCellNode, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "./context.ts";
import { MAX_DEPTH } from "./limits.ts";
import {
  afterMarker,
  between,
  type Block,
  blockOf,
  copyOf,
  cut,
  type Line,
  spanIn,
  spanOf,
  spanOfAll,
  trimBlankLines,
} from "./lines.ts";

export function describe(context: Context, block: Block, head: Line): TreeNode {
  const lines = trimBlankLines(block.lines);
  const end = head.text.length;
  const position = lines.length > 0 ? spanOfAll(lines) : spanIn(head, end, end);
  return { type: "description", children: context.blocks(block), position };
}

/** A term, and a classifier for each ` : ` that stands outside inline markup. */
export function readTerm(context: Context, line: Line): TreeNode[] {
  const parts = line.text.includes(" : ") ? splitClassifiers(context, line) : [line];
  return parts.map((part, index) => ({
    type: index === 0 ? "term" : "classifier",
    children: context.inline([part]),
    position: spanOf(part),
  }));
}

function splitClassifiers(context: Context, line: Line): Line[] {
  // Parse the line once, only to learn which parts are plain text, and then undo that.
  const { document } = context;
  const forget = document.checkpoint();
  const problems = document.problems.length;
  const nodes = context.inline([{ ...line, offset: 0, start: 0, typed: undefined }]);
  forget();
  document.problems.length = problems;

  const parts: Line[] = [];
  let from = 0;
  for (const { type, position } of nodes) {
    if (type !== "text") continue;
    const { start, end } = position!;
    for (const { index } of line.text.slice(start.offset, end.offset).matchAll(/ : /g)) {
      parts.push(cut(line, from, start.offset + index));
      from = start.offset + index + 3;
    }
  }
  parts.push(cut(line, from, line.text.length));
  return parts;
}

/** Parses the lines of a cell, of which there is at least one. By default, they set its margin. */
export function parseCell(
  context: Context,
  lines: readonly Line[],
  margin?: number,
): TableCellNode {
  const block = blockOf(lines);
  const position = block.lines.length > 0 ? spanOfAll(block.lines) : spanOf(lines[0]);
  return {
    type: "tableCell",
    children: context.blocks(margin === undefined ? block : { ...block, margin }),
    position,
  };
}

const ATTRIBUTION = /^(?:---?(?!-)|—)(?= *[^ ])/;

/** Parses a block as quotes, of which each attribution ends one. */
export function parseQuotes(context: Context, { lines, margin }: Block): TreeNode[] {
  const quotes: TreeNode[] = [];
  for (let start = 0; start < lines.length;) {
    let at = start + 1, end = 0;
    while (at < lines.length && !(end = attributionEnd(lines, at, margin))) at++;
    const children = context.blocks({ lines: lines.slice(start, at), margin });
    if (end) children.push(parseAttribution(context, lines.slice(at, end)));
    else end = lines.length;
    const position = spanOfAll(trimBlankLines(lines.slice(start, end)));
    quotes.push({ type: "blockquote", children, position });
    for (start = end; lines[start]?.text === "";) start++;
  }
  return quotes;
}

/** The end of the attribution that starts at an index, or 0 if none does. */
function attributionEnd(lines: readonly Line[], at: number, margin: number): number {
  const { text, indent } = lines[at];
  if (lines[at - 1].text !== "" || indent > margin || !ATTRIBUTION.test(text)) return 0;
  let end = at + 1;
  for (; lines[end]?.text; end++) if (lines[end].indent !== lines[at + 1].indent) return 0;
  return end;
}

function parseAttribution(context: Context, lines: Line[]): TreeNode {
  const position = spanOfAll(lines);
  lines[0] = afterMarker(lines[0], ATTRIBUTION.exec(lines[0].text)![0].length, 0);
  return { type: "attribution", children: context.inline(lines), position };
}

/** A line of a line block. An empty one has no indentation of its own. */
export interface IndentedLine {
  node: TreeNode;
  indent: number | undefined;
}

/** Makes a line block, with a nested one for each run of lines that are indented further. */
export function nestLines(entries: IndentedLine[], depth = 0): TreeNode {
  let least = Infinity, previous = 0;
  for (const entry of entries) least = Math.min(least, previous = entry.indent ??= previous);
  const children: TreeNode[] = [];
  for (let at = 0; at < entries.length;) {
    let end = at;
    while (depth < MAX_DEPTH && end < entries.length && entries[end].indent! > least) end++;
    children.push(end > at ? nestLines(entries.slice(at, end), depth + 1) : entries[end++].node);
    at = end;
  }
  return { type: "lineBlock", children, position: spanOfNodes(children) };
}

function spanOfNodes(nodes: readonly TreeNode[]): Position {
  const { start, source } = nodes[0].position!;
  return copyOf(between(start, nodes[nodes.length - 1].position!.end, source));
}
