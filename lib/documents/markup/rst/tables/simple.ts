// Simple tables, whose columns are marked by runs of `=`.

import { indexOrEnd } from "../../../../text/lines.ts";
import type { TableRowNode } from "../../../tree/nodes.ts";
import { NODE_COST } from "../../model/limits.ts";
import { skipSpaces, spanOf } from "../../model/lines.ts";
import { parseCell } from "../../model/structures.ts";
import type { Cursor } from "../blocks/cursor.ts";
import { addFaultyTable, type TableFault, type TableLine, tableLinesOf } from "./cells.ts";

export const SIMPLE_TOP = /^=+ +=[ =]*$/;
const BORDER = /^=[ =]*$/;
const UNDERLINE = /^-[ -]*$/;

/** The columns of text that a cell takes, and how many of the table's columns that is. */
interface Extent {
  from: number;
  to: number;
  colspan: number;
}

/** The indexes of a row's first line and of the one after its last, and its cells. */
interface Row {
  start: number;
  end: number;
  extents: readonly Extent[];
}

export function readSimpleTable(cursor: Cursor): void {
  const start = cursor.at;
  const flaw = takeTable(cursor);
  if (flaw) return addFaultyTable(cursor, start, flaw);
  const tableLines = tableLinesOf(cursor.lines.slice(start, cursor.at), cursor.margin);
  const columns = runsOf(tableLines[0].columns);
  const position = cursor.spanFrom(start);
  // Short lines under a long border make many empty cells, so those count as repeated text.
  const unwritten = tableLines.reduce(
    (sum, tableLine) => sum + columns.length - tableLine.columns.length,
    0,
  );
  if (unwritten > 0 && !cursor.document.mayRepeat(unwritten * NODE_COST, position)) {
    return cursor.addFaulty(start);
  }
  const rows = findRows(tableLines, columns);
  if (!Array.isArray(rows)) return addFaultyTable(cursor, start, rows);
  const border = tableLines.findIndex(({ columns }, at) => at > 0 && BORDER.test(columns));
  const headerEnd = border < tableLines.length - 1 ? border : 0;
  const children = rows.map((row) => makeRow(cursor, tableLines, row, row.end <= headerEnd));
  cursor.add({ type: "table", children, position });
  cursor.expectBlankAfter("a table");
}

/** Moves past the bottom border: the first that a blank line follows, or else the second. */
function takeTable(cursor: Cursor): TableFault | undefined {
  const start = cursor.at;
  const width = cursor.line.text.length;
  let headerEnd = 0;
  for (let at = start + 1; at < cursor.lines.length; at++) {
    const text = cursor.flushText(at);
    if (!BORDER.test(text)) continue;
    cursor.at = at + 1;
    if (text.length !== width) {
      const message = "this border is not as long as the table's top border";
      return { at: at - start, message, hint: "make them alike" };
    }
    if (headerEnd > 0 || cursor.isBlank(at + 1)) return undefined;
    headerEnd = at;
  }
  while (!cursor.isBlank(cursor.at)) cursor.at++;
  const hint = "end it with a line like its first, and then a blank line";
  return { at: 0, message: "the table has no bottom border", hint };
}

function runsOf(border: string): Extent[] {
  const runs: Extent[] = [];
  for (let from = 0; from < border.length;) {
    const to = indexOrEnd(border, " ", from);
    runs.push({ from, to, colspan: 1 });
    from = skipSpaces(border, to);
  }
  return runs;
}

/** A row starts at text in the first column, and ends at the next such text or at a border. */
function findRows(
  tableLines: readonly TableLine[],
  columns: readonly Extent[],
): Row[] | TableFault {
  const rows: Row[] = [];
  const ranks = new Map(columns.map(({ from }, rank) => [from, rank]));
  let start = 0;
  for (let at = 1; at < tableLines.length; at++) {
    const text = tableLines[at].columns;
    if (BORDER.test(text) || UNDERLINE.test(text)) {
      const extents = joinColumns(runsOf(text), columns, ranks);
      if (!extents) {
        const hint = "start and end each run where a column of the top border does";
        return { at, message: "this line does not match the table's columns", hint };
      }
      rows.push({ start: start || at, end: at, extents });
      start = 0;
    } else if (tableLines[at].line.text !== "" && (!start || skipSpaces(text, 0) < columns[0].to)) {
      if (start) rows.push({ start, end: at, extents: columns });
      start = at;
    }
  }
  for (const row of rows) {
    const flaw = checkGaps(tableLines, row);
    if (flaw) return flaw;
  }
  return rows;
}

/** The cells that the runs of an underline make, if they cover all the columns. */
function joinColumns(
  runs: Extent[],
  columns: readonly Extent[],
  ranks: ReadonlyMap<number, number>,
): Extent[] | undefined {
  for (const [index, run] of runs.entries()) {
    const first = ranks.get(run.from);
    const next = index + 1 < runs.length ? ranks.get(runs[index + 1].from) : columns.length;
    if (first === undefined || !next || columns[next - 1].to !== run.to) return undefined;
    run.colspan = next - first;
  }
  return runs;
}

function checkGaps(
  tableLines: readonly TableLine[],
  { start, end, extents }: Row,
): TableFault | undefined {
  for (let at = start; at < end; at++) {
    const text = tableLines[at].columns;
    for (let next = 1; next < extents.length && extents[next - 1].to < text.length; next++) {
      if (skipSpaces(text, extents[next - 1].to) >= extents[next].from) continue;
      const message = `text runs past the end of column ${next} of the table`;
      return { at, message, hint: "widen the column, or join columns with a line of '-' below" };
    }
  }
  return undefined;
}

function makeRow(cursor: Cursor, tableLines: TableLine[], row: Row, header: boolean): TableRowNode {
  const { start, end, extents } = row;
  const own = tableLines.slice(start, end);
  while (own.at(-1)?.line.text === "") own.pop();
  const children = extents.map(({ from, to, colspan }, rank) => {
    // The last column has no right edge.
    const isLast = rank === extents.length - 1;
    const lines = own.map((tableLine) =>
      tableLine.cut(from, isLast ? tableLine.columns.length : to)
    );
    const cell = parseCell(cursor, end > start ? lines : [tableLines[start].cut(from, from)]);
    if (colspan > 1) cell.colspan = colspan;
    return cell;
  });
  const position = spanOf(tableLines[start].line, (own.at(-1) ?? tableLines[start]).line);
  return { type: "tableRow", header, children, position };
}
