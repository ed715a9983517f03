// The rows of GitHub's tables.

import type { TableCellNode, TableRowNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { type Line, spanIn, spanOf } from "../model/lines.ts";
import { partOf } from "./lines.ts";
import { blocksOfText } from "./paragraphs.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";

/** Each token opens a cell, and has the cell's text as its content. */
export function readRow(
  reading: Reading,
  context: Context,
  line: Line,
  cells: readonly Token[],
): TableRowNode {
  let from = 0;
  const children = cells.map(({ content: text, attrs }): TableCellNode => {
    const typed = text.includes("|") ? text.replaceAll("|", "\\|") : text;
    const start = Math.max(from, line.text.indexOf(typed, from));
    from = Math.min(start + typed.length, line.text.length);
    const lines = [partOf(line, text, start)];
    const cell: TableCellNode = {
      type: "tableCell",
      children: blocksOfText(reading, context, {
        lines,
        text,
        position: spanIn(line, start, from),
      }),
      position: spanIn(line, start, from),
    };
    if (attrs) cell.align = attrs[0][1].slice("text-align:".length) as TableCellNode["align"];
    return cell;
  });
  if (/[^\s|]/.test(line.text.slice(from))) {
    const message =
      `this row has more cells than the table's ${cells.length}, and the rest is not shown`;
    const hint = "for a bar within a cell, even in code, write '\\|'";
    context.document.report("bad-table", spanIn(line, from, line.text.length), message, hint);
  }
  return { type: "tableRow", header: cells[0].tag === "th", children, position: spanOf(line) };
}
