// DocBook's tables, whose cells must name the columns that they cover.
import type { TableCellNode, TableNode, TableRowNode } from "../nodes.ts";
import type { TreeWriter } from "../options.ts";
import { attribute } from "./escape.ts";
import { splitTable } from "./shapes.ts";

const ALIGNMENTS = ["left", "center", "right"];
const VERTICAL_ALIGNMENTS = ["top", "middle", "bottom"];

/** Where a cell lies: its first and last column, from 1, and how many further rows it covers. */
interface CellArea {
  first: number;
  last: number;
  moreRows: number;
}

/** Writes tables and their rows. It remembers where each cell lies, for when its row is written. */
export class DocBookTables {
  readonly #writer: TreeWriter;
  readonly #areas = new Map<TableCellNode, CellArea>();

  constructor(writer: TreeWriter) {
    this.#writer = writer;
  }

  /** The `tgroup` of a table; nothing if it has no cells. */
  group(table: TableNode): string {
    const { head, body } = splitTable(table);
    const columns = Math.max(this.#layOut(head), this.#layOut(body));
    if (columns === 0) return "";
    let written = `<tgroup cols="${columns}">\n`;
    for (let column = 1; column <= columns; column++) {
      const width = table.widths?.[column - 1];
      written += `<colspec colname="c${column}"${attribute("colwidth", width && `${width}*`)}/>\n`;
    }
    const [top, rest] = [head, body].map((rows) => this.#writer.blocks(rows));
    if (top && rest) written += `<thead>\n${top}\n</thead>\n`;
    return `${written}<tbody>\n${rest || top}\n</tbody>\n</tgroup>`;
  }

  /** A row; nothing if the cells above cover all of it, as a row may not be empty. */
  row(row: TableRowNode): string {
    if (row.children.length === 0) return "";
    if (!this.#areas.has(row.children[0])) this.#layOut([row]);
    let written = row.header ? '<row role="header">\n' : "<row>\n";
    for (const cell of row.children) {
      written += `<entry${this.#attributes(cell)}>${this.#writer.write(cell)}</entry>\n`;
    }
    return `${written}</row>`;
  }

  #attributes(cell: TableCellNode): string {
    const { first, last, moreRows } = this.#areas.get(cell) ?? { first: 1, last: 1, moreRows: 0 };
    let written = last > first ? ` namest="c${first}" nameend="c${last}"` : "";
    if (moreRows > 0) written += ` morerows="${moreRows}"`;
    if (ALIGNMENTS.includes(cell.align!)) written += ` align="${cell.align}"`;
    return VERTICAL_ALIGNMENTS.includes(cell.valign!)
      ? `${written} valign="${cell.valign}"`
      : written;
  }

  /** CellAreas the cells of some rows, and returns the number of columns. */
  #layOut(rows: readonly TableRowNode[]): number {
    /** For each index, how many of the rows before it are written. */
    const written = [0];
    for (const row of rows) written.push(written.at(-1)! + Math.min(row.children.length, 1));
    /** For each column, the index of the first row that no cell above reaches into. */
    const freeFrom: number[] = [];
    let columns = 0;
    rows.forEach((row, rank) => {
      let last = 0;
      for (const cell of row.children) {
        let first = last + 1;
        while (freeFrom[first] > rank) first++;
        last = first - 1 + atLeastOne(cell.colspan);
        const end = Math.min(rank + atLeastOne(cell.rowspan), rows.length);
        if (end > rank + 1) {
          for (let column = first; column <= last; column++) freeFrom[column] = end;
        }
        this.#areas.set(cell, { first, last, moreRows: written[end] - written[rank + 1] });
      }
      columns = Math.max(columns, last);
    });
    return columns;
  }
}

function atLeastOne(count: number | undefined): number {
  return Math.max(1, Math.trunc(count ?? 1) || 1);
}
