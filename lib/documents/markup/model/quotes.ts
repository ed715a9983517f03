// Block quotes and line blocks, which both markup and directives make.

import type { Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "./context.ts";
import { MAX_DEPTH } from "./document.ts";
import {
  afterMarker,
  between,
  type Block,
  copyOf,
  type Line,
  spanOfAll,
  trimBlankLines,
} from "./lines.ts";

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
