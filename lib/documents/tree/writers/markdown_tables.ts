// GitHub's tables, and HTML for those that have spans or blocks in their cells.
import type { TableCellNode, TableRowNode, TreeNode } from "../nodes.ts";
import type { TreeWriter } from "../options.ts";
import { childrenOf } from "../walk.ts";
import { alignment, spans } from "./html_tags.ts";
import { setOff } from "./markdown_syntax.ts";
import { isInline } from "./shapes.ts";

const DELIMITERS = { left: "---", center: ":---:", right: "---:" };

/** Joins rows of cells that are already Markdown. A column is aligned only if all its cells in `body` are alike. */
export function spellPipeTable(lines: string[][], body: readonly TableRowNode[]): string {
  const delimiters = lines[0].map((_, column) => {
    const align = body[0].children[column]?.align ?? "left";
    const agreed = body.every((row) => row.children[column]?.align === align);
    return DELIMITERS[agreed ? align : "left"];
  });
  return [lines[0], delimiters, ...lines.slice(1)]
    .map((cells) => `| ${cells.join(" | ").replaceAll("\n", " ")} |`).join("\n");
}

/** Writes the rows of a table. One that has no header gets an empty one, which GitHub requires. */
export function writeRows(rows: readonly TableRowNode[], writer: TreeWriter): string {
  const columns = rows.reduce((most, row) => Math.max(most, row.children.length), 0);
  if (columns === 0) return "";
  const fits = rows.every(({ header, children }, rank) =>
    (rank === 0 || !header) && children.every(fitsOnOneLine)
  );
  if (!fits) return `<table>\n${rows.map((row) => writer.write(row)).join("\n")}\n</table>`;

  const lines = rows.map((row) => row.children.map((cell) => onOneLine(writer.write(cell))));
  if (!rows[0].header) lines.unshift([]);
  while (lines[0].length < columns) lines[0].push("");
  return spellPipeTable(lines, rows[0].header && rows.length > 1 ? rows.slice(1) : rows);
}

/** Writes a row as HTML, with Markdown in its cells. */
export function writeHtmlRow(row: TableRowNode, writer: TreeWriter): string {
  const cells = row.children.map((cell) => {
    const tag = row.header || cell.header ? "th" : "td";
    return `<${tag}${spans(cell)}${alignment(cell)}>${setOff(writer.write(cell))}</${tag}>\n`;
  });
  return `<tr>\n${cells.join("")}</tr>`;
}

/** Whether code holds `\|`. Parsers disagree on that in a table, so such a table is written as HTML. */
function hasEscapedBar(node: TreeNode): boolean {
  if (node.type === "inlineCode" || node.type === "inlineMath") return node.value.includes("\\|");
  return childrenOf(node).some(hasEscapedBar);
}

function fitsOnOneLine({ colspan = 1, rowspan = 1, children }: TableCellNode): boolean {
  return colspan === 1 && rowspan === 1 &&
    children.every((child) =>
      (child.type === "paragraph" || (isInline(child) && child.type !== "raw")) &&
      !hasEscapedBar(child)
    );
}

/** Puts a cell on one line, and escapes each `|`, which would end the cell even within code. */
function onOneLine(cell: string): string {
  return cell.replaceAll("\n\n", "<br><br>").replace(/\\?\|/g, "\\|");
}
