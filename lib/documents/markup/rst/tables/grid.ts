// Grid tables, whose cells are boxes drawn with `+`, `-` and `|`.

import type { TableRowNode } from "../../../tree/nodes.ts";
import { spanOf } from "../../model/lines.ts";
import { parseCell } from "../../model/structures.ts";
import type { Cursor } from "../blocks/cursor.ts";
import { addFaultyTable, type TableFault, type TableLine, tableLinesOf } from "./cells.ts";

export const GRID_BORDER = /^\+-[-+]+-\+$/;
const HEADER_BORDER = /^\+=[=+]+=\+$/;
const PLUS = 0x2b;
/** Limits the search for cells. Real tables need about two steps for each character. */
const MAX_STEPS_PER_CHARACTER = 30;

/** The lines and columns of a cell's four walls. */
interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function readGridTable(cursor: Cursor): void {
  const start = cursor.at;
  let end = start + 1;
  while (/^[+|]/.test(cursor.flushText(end))) end++;
  const tableLines = tableLinesOf(cursor.takeTo(end), cursor.margin);
  const headerEnd = tableLines.slice(0, -1).findIndex(({ columns }) => HEADER_BORDER.test(columns));
  const picture = tableLines.map(({ columns }, at) =>
    at === headerEnd ? columns.replaceAll("=", "-") : columns
  );
  const boxes = checkFrame(picture) ?? new Grid(picture).findBoxes();
  if (!Array.isArray(boxes)) return addFaultyTable(cursor, start, boxes);
  const children = makeRows(cursor, tableLines, boxes, headerEnd);
  cursor.add({ type: "table", children, position: cursor.spanFrom(start) });
  cursor.expectBlankAfter("a table");
}

function checkFrame(picture: readonly string[]): TableFault | undefined {
  const width = picture[0].length;
  for (const [at, line] of picture.entries()) {
    if (line.length !== width || !"+|".includes(line[width - 1])) {
      const hint = `it should be in column ${width} of the table; a wide character counts as two`;
      return { at, message: "the table's right border is missing or out of line", hint };
    }
    if (at < picture.length - 1 && HEADER_BORDER.test(line)) {
      return { at, message: "the table has a second border of '='", hint: "draw it with '-'" };
    }
  }
  const at = picture.length - 1;
  if (at > 0 && GRID_BORDER.test(picture[at])) return undefined;
  return {
    at,
    message: "the table has no bottom border",
    hint: "end it with a line like its first",
  };
}

/** Finds the cells of a drawn table, as boxes that cover it with no gap or overlap. */
class Grid {
  readonly #picture: readonly string[];
  #steps: number;

  constructor(picture: readonly string[]) {
    this.#picture = picture;
    this.#steps = MAX_STEPS_PER_CHARACTER * picture.length * picture[0].length;
  }

  /** The boxes in reading order. Each must sit squarely below those found before it. */
  findBoxes(): Box[] | TableFault {
    const boxes: Box[] = [];
    const width = this.#picture[0].length - 1;
    // For each column, the line down to which boxes have been found.
    const filledTo: number[] = new Array(width).fill(0);
    for (let top = 0; top < this.#picture.length - 1; top++) {
      for (let left = 0; left < width;) {
        if (filledTo[left] !== top) {
          left++;
          continue;
        }
        const box = this.#boxAt(top, left);
        while (box && left < box.right && filledTo[left] === top) filledTo[left++] = box.bottom;
        if (left !== box?.right) {
          const message = `the cell below column ${left + 1} of this border is not a closed box`;
          return { at: top, message, hint: "line up each '|' with the '+' above and below it" };
        }
        boxes.push(box);
      }
    }
    return boxes;
  }

  /** The narrowest, and then the shortest, box that has a given top left corner. */
  #boxAt(top: number, left: number): Box | undefined {
    const picture = this.#picture;
    const roof = picture[top];
    for (let right = left + 1; roof[right] === "-" || roof[right] === "+"; right++) {
      if (roof[right] !== "+") continue;
      for (
        let bottom = top + 1;
        this.#isWall(bottom, right) && this.#isWall(bottom, left);
        bottom++
      ) {
        if (this.#isFloor(picture[bottom], left, right)) return { top, left, bottom, right };
      }
    }
    return undefined;
  }

  #isWall(line: number, column: number): boolean {
    if (line >= this.#picture.length || this.#steps-- < 0) return false;
    const character = this.#picture[line][column];
    return character === "|" || character === "+";
  }

  #isFloor(line: string, left: number, right: number): boolean {
    if (line[left] !== "+" || line[right] !== "+") return false;
    let at = left + 1;
    while (at < right && (line[at] === "-" || line[at] === "+")) at++;
    this.#steps -= at - left;
    return at === right;
  }
}

/** The lines and the columns that have a `+` in some box's walls, which are the borders of rows and columns. */
function findBorders(picture: readonly string[], boxes: readonly Box[]): [boolean[], boolean[]] {
  const lines: boolean[] = new Array(picture.length).fill(false);
  const columns: boolean[] = new Array(picture[0].length).fill(false);
  for (const { top, left, bottom, right } of boxes) {
    for (let at = top; at <= bottom; at++) {
      lines[at] ||= isCorner(picture[at], left) || isCorner(picture[at], right);
    }
    const roof = picture[top], floor = picture[bottom];
    for (let at = left; at <= right; at++) {
      if (isCorner(roof, at) || isCorner(floor, at)) columns[at] = true;
    }
  }
  return [lines, columns];
}

function isCorner(line: string, column: number): boolean {
  return line.charCodeAt(column) === PLUS;
}

/** For each place, how many borders come before it. */
function ranksOf(isBorder: readonly boolean[]): number[] {
  let rank = 0;
  return isBorder.map((border) => border ? rank++ : rank);
}

function makeRows(
  cursor: Cursor,
  tableLines: readonly TableLine[],
  boxes: readonly Box[],
  headerEnd: number,
): TableRowNode[] {
  const [borderLines, borderColumns] = findBorders(tableLines.map(({ columns }) => columns), boxes);
  const lineRanks = ranksOf(borderLines), columnRanks = ranksOf(borderColumns);
  const rows: TableRowNode[] = [];
  for (let top = 0, bottom = 1; bottom < tableLines.length; bottom++) {
    if (!borderLines[bottom]) continue;
    const position = spanOf(tableLines[top].line, tableLines[bottom].line);
    rows.push({ type: "tableRow", header: bottom <= headerEnd, children: [], position });
    top = bottom;
  }
  for (const { top, left, bottom, right } of boxes) {
    const lines = tableLines.slice(top + 1, bottom).map((tableLine) =>
      tableLine.cut(left + 1, right)
    );
    const cell = parseCell(cursor, lines.length > 0 ? lines : [tableLines[top].cut(left, left)]);
    const colspan = columnRanks[right] - columnRanks[left];
    const rowspan = lineRanks[bottom] - lineRanks[top];
    if (colspan > 1) cell.colspan = colspan;
    if (rowspan > 1) cell.rowspan = rowspan;
    rows[lineRanks[top]].children.push(cell);
  }
  return rows;
}
