// Block quotes and line blocks.

import type { TreeNode } from "../../../tree/nodes.ts";
import { afterMarker, blockOf, skipSpaces, spanOfAll, trimBlankLines } from "../../model/lines.ts";
import { type IndentedLine, nestLines, parseQuotes } from "../../model/structures.ts";
import type { Cursor } from "./cursor.ts";

export function readBlockQuote(cursor: Cursor): void {
  for (const quote of parseQuotes(cursor, blockOf(cursor.takeIndented()))) cursor.add(quote);
  cursor.expectBlankAfter("a block quote");
}

export function readLineBlock(cursor: Cursor): void {
  const entries: IndentedLine[] = [];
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
    entries.push({ node, indent: text === "|" ? undefined : skipSpaces(text, 1) - 2 });
  } while (/^\|(?: |$)/.test(cursor.flushText(cursor.at)));
  cursor.add(nestLines(entries));
  cursor.expectBlankAfter("a line block");
}
