// Block quotes and line blocks.

import type { Position, TreeNode } from "../../../tree/nodes.ts";
import { MAX_DEPTH } from "../model/document.ts";
import {
  afterMarker,
  between,
  type Block,
  blockOf,
  copyOf,
  type Line,
  skipSpaces,
  spanOfAll,
  trimBlankLines,
} from "../model/lines.ts";
import type { Cursor } from "./cursor.ts";

const ATTRIBUTION = /^(?:---?(?!-)|—)(?= *[^ ])/;

export function readBlockQuote(cursor: Cursor): void {
  for (const quote of parseQuotes(cursor, blockOf(cursor.takeIndented()))) cursor.add(quote);
  cursor.expectBlankAfter("a block quote");
}

/** Parses a block as quotes, of which each attribution ends one. */
export function parseQuotes(cursor: Cursor, { lines, margin }: Block): TreeNode[] {
  const quotes: TreeNode[] = [];
  for (let start = 0; start < lines.length;) {
    let at = start + 1, end = 0;
    while (at < lines.length && !(end = attributionEnd(lines, at, margin))) at++;
    const children = cursor.blocks({ lines: lines.slice(start, at), margin });
    if (end) children.push(parseAttribution(cursor, lines.slice(at, end)));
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

function parseAttribution(cursor: Cursor, lines: Line[]): TreeNode {
  const position = spanOfAll(lines);
  lines[0] = afterMarker(lines[0], ATTRIBUTION.exec(lines[0].text)![0].length, 0);
  return { type: "attribution", children: cursor.inline(lines), position };
}

/** A line of a line block. An empty one has no indentation of its own. */
export interface Verse {
  node: TreeNode;
  indent: number | undefined;
}

export function readLineBlock(cursor: Cursor): void {
  const verses: Verse[] = [];
  do {
    const lines = cursor.takeWrapped();
    const position = spanOfAll(lines);
    const { text } = lines[0];
    lines[0] = afterMarker(lines[0], 1, 0);
    const node: TreeNode = {
      type: "line",
      children: cursor.inline(trimBlankLines(lines)),
      position,
    };
    verses.push({ node, indent: text === "|" ? undefined : skipSpaces(text, 1) - 2 });
  } while (/^\|(?: |$)/.test(cursor.flushText(cursor.at)));
  cursor.add(nestVerses(verses));
  cursor.expectBlankAfter("a line block");
}

/** Makes a line block, with a nested one for each run of lines that are indented further. */
export function nestVerses(verses: Verse[], depth = 0): TreeNode {
  let least = Infinity, previous = 0;
  for (const verse of verses) least = Math.min(least, previous = verse.indent ??= previous);
  const children: TreeNode[] = [];
  for (let at = 0; at < verses.length;) {
    let end = at;
    while (depth < MAX_DEPTH && end < verses.length && verses[end].indent! > least) end++;
    children.push(end > at ? nestVerses(verses.slice(at, end), depth + 1) : verses[end++].node);
    at = end;
  }
  return { type: "lineBlock", children, position: spanOfNodes(children) };
}

function spanOfNodes(nodes: readonly TreeNode[]): Position {
  const { start, source } = nodes[0].position!;
  return copyOf(between(start, nodes[nodes.length - 1].position!.end, source));
}
