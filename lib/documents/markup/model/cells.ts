import type { TableCellNode } from "../../tree/nodes.ts";
import type { Context } from "./context.ts";
import { blockOf, type Line, spanOf, spanOfAll } from "./lines.ts";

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
