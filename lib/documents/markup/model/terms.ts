// The two halves of a definition, which lists and glossaries share.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Context } from "./context.ts";
import { type Block, cut, type Line, spanIn, spanOf, spanOfAll, trimBlankLines } from "./lines.ts";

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
