import { countCharacters, lineEnd, skipSpace, skipSpaceBack } from "../../../../text/characters.ts";
import type { MarkupBlock } from "../options.ts";
import type { MarkupNode, MarkupTableCell, MarkupTableRow } from "../tree.ts";

/** The part of one line that lies between two splitting bars. */
interface Slice {
  text: string;
  /** Where it starts and ends in the paragraph. */
  start: number;
  end: number;
  /** The columns of the bars on either side, counted from the opening bar. */
  left: number;
  right: number;
}

interface Row {
  header: boolean;
  /** For each cell, its slices from top to bottom. */
  cells: Slice[][];
  /** Whether an inner rule has been seen, after which bars may belong to a table in a cell. */
  nested: boolean;
  start: number;
  end: number;
}

const OPENING_RULE = /\|-+\|/y;
const RULE = /^\|?[-=][-=+|]*$/;
const INNER_RULE = /\|[-=]+\|/;

// Padding shows only as spaces at the ends of an example's lines. With no bound, one wide rule
// above many short lines would take quadratic space.
const MOST_PADDING = 128;

/** Parses a paragraph as a table, if it starts like one and has a row. */
export function parseTable(block: MarkupBlock): MarkupNode | undefined {
  OPENING_RULE.lastIndex = block.indent;
  if (!OPENING_RULE.test(block.text)) return undefined;
  const rows = readRows(block);
  if (rows.length === 0) return undefined;

  const bars = new Set<number>();
  for (const row of rows) {
    for (const cell of row.cells) for (const { right } of cell) bars.add(right);
  }
  const ranks = new Map([...bars].sort((a, b) => a - b).map((column, rank) => [column, rank + 1]));

  const children = rows.map(({ header, cells, start, end }): MarkupTableRow => ({
    type: "tableRow",
    header,
    children: cells.map((slices, rank) => makeCell(block, slices, rank === 0, ranks)),
    position: block.position(start, end),
  }));
  return { type: "table", children, position: block.position() };
}

function readRows(block: MarkupBlock): Row[] {
  const { text } = block;
  const rows: Row[] = [];
  const splits = new Set<number>();
  const width = countCharacters(text, block.indent, skipSpaceBack(text, lineEnd(text, 0)));
  let row: Row | undefined;
  for (let index = 0; index < text.length; index = lineEnd(text, index) + 1) {
    const start = skipSpace(text, index);
    const end = skipSpaceBack(text, lineEnd(text, index));
    if (RULE.test(text.slice(start, end))) {
      if (row) row.header = text[text[start] === "|" ? start + 1 : start] === "=";
      row = undefined;
      continue;
    }
    if (!row) rows.push(row = { header: false, cells: [], nested: false, start, end });
    row.end = end;
    addLine(block, row, start, width, splits);
  }
  if (row) reportRepair(block, "the last row has no rule below it", row.start, row.end);
  return rows;
}

/** Splits the line from `start` to the row's end among the row's cells. */
function addLine(
  block: MarkupBlock,
  row: Row,
  start: number,
  width: number,
  splits: Set<number>,
): void {
  if (block.text[start] === "|") start++;
  else reportRepair(block, "the line has no opening bar", start, row.end);
  const closed = row.end > start && block.text[row.end - 1] === "|";
  if (!closed) reportRepair(block, "the line has no closing bar", row.end, row.end);
  const line = block.text.slice(start, closed ? row.end - 1 : row.end);
  row.nested ||= INNER_RULE.test(line);

  let rank = 0;
  let from = 0;
  let left = 0;
  function cut(to: number, right: number, padding: string): void {
    const text = line.slice(from, to) + padding;
    const slice = { text, start: start + from, end: start + to, left, right };
    if (rank < row.cells.length) row.cells[rank].push(slice);
    else row.cells.push([slice]);
    rank++;
    from = to + 1;
    left = right;
  }

  let column = 0;
  let counted = 0;
  for (let bar = line.indexOf("|"); bar >= 0; bar = line.indexOf("|", counted)) {
    column += countCharacters(line, counted, bar + 1);
    counted = bar + 1;
    if (row.nested && !splits.has(column)) continue;
    splits.add(column);
    cut(bar, column, "");
  }
  column += countCharacters(line, counted, line.length) + 1;
  const padding = closed ? 0 : Math.max(0, width - 1 - column);
  cut(line.length, column + padding, " ".repeat(Math.min(padding, MOST_PADDING)));
}

function reportRepair(block: MarkupBlock, message: string, start: number, end: number): void {
  block.report({ code: "repaired-table", message: `Table repaired: ${message}` }, start, end);
}

function makeCell(
  block: MarkupBlock,
  slices: readonly Slice[],
  first: boolean,
  ranks: ReadonlyMap<number, number>,
): MarkupTableCell {
  const last = slices[slices.length - 1];
  const blank = slices.map(({ text }) => skipSpace(text, 0) === text.length);
  // As in Zope, a cell after the first has a space in place of its left bar.
  const lines = slices.map(({ text, start }) =>
    first ? { text, index: start } : { text: ` ${text}`, index: start - 1 }
  );
  return {
    type: "tableCell",
    colspan: ranks.get(last.right)! - (ranks.get(last.left) ?? 0),
    align: findAlign(slices, blank),
    valign: blank[0] === blank[blank.length - 1] ? "middle" : blank[0] ? "bottom" : "top",
    children: block.cell(lines),
    position: block.position(slices[0].start, last.end),
  };
}

function findAlign(slices: readonly Slice[], blank: readonly boolean[]): MarkupTableCell["align"] {
  let before = Infinity;
  let after = Infinity;
  slices.forEach(({ text }, line) => {
    if (blank[line]) return;
    if (line === 0 || blank[line - 1]) before = Math.min(before, skipSpace(text, 0));
    if (line === blank.length - 1 || blank[line + 1]) {
      after = Math.min(after, text.length - skipSpaceBack(text, text.length));
    }
  });
  if (before === 0 || before === Infinity) return "left";
  if (after === 0) return "right";
  return before >= 2 && after >= 2 ? "center" : "left";
}
