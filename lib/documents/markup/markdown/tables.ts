// GitHub's tables.

import type { TableCellNode, TableRowNode, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { type Line, spanIn, spanOf } from "../model/lines.ts";
import type { BlockTokens } from "./block_tokens.ts";
import { partOf } from "./lines.ts";
import { blocksOfText } from "./paragraphs.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";

export function readTable(tokens: BlockTokens, context: Context): TreeNode {
  const { reading } = tokens, rows: TableRowNode[] = [];
  const position = reading.lastTable = tokens.position(tokens.take());
  let cells: Token[] = [], line = 0;
  for (let token; (token = tokens.take()).type !== "table_close";) {
    if (token.type === "tr_open") [line, cells] = [token.map![0], []];
    else if (token.type === "tr_close") {
      rows.push(readRow(reading, context, tokens.lines[line], cells));
    } else if (token.type === "th_open" || token.type === "td_open") {
      token.content = tokens.take().content;
      cells.push(token);
    }
  }
  // A table can't be typed without a header, so an empty one stands for none.
  const isHeadless = rows.length > 1 &&
    rows[0].children.every((cell) => cell.children.length === 0);
  return { type: "table", children: isHeadless ? rows.slice(1) : rows, position };
}

/** Each token opens a cell, and has the cell's text as its content. */
function readRow(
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
