import { firstCodePoints } from "../text/wording.ts";
import { visibleLine } from "../text/escapes.ts";
import { detach } from "../text/text_buffer.ts";
import { displayWidth, shorten } from "../text/width.ts";

export interface TableStyle {
  /** The terminal's columns, or undefined if the output goes elsewhere. */
  width: number | undefined;
  /** The column of paths, whose ends tell more than their starts; -1 if there is none. */
  pathColumn: number;
  /** Gets the headings of the columns for which there is no room. */
  onHidden: (headings: readonly string[]) => void;
}

interface Cell {
  text: string;
  width: number;
}

const GAP = "  ";
const MIN_WIDTH = 6;
/** The widest column where there is no terminal to fit. */
const MAX_WIDTH = 80;

/** Lines up rows, of which the first holds the headings. */
export function* table(rows: Iterable<readonly string[]>, style: TableStyle): Iterable<string> {
  const most = style.width ?? MAX_WIDTH;
  const cells = Array.from(
    rows,
    (row) => row.map((text, column) => toCell(text, column === style.pathColumn ? Infinity : most)),
  );
  const natural = cells[0].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(row[column].width, most)), 1)
  );
  const widths = style.width === undefined ? natural : fit(natural, style.width);
  if (widths.length < natural.length) {
    style.onHidden(cells[0].slice(widths.length).map(({ text }) => text));
  }

  cells.splice(1, 0, widths.map((width) => ({ text: "-".repeat(width), width })));
  for (const row of cells) {
    const texts = widths.map((width, column) => {
      const cell = row[column];
      if (cell.width <= width) return cell.text + " ".repeat(width - cell.width);
      const short = shorten(cell.text, width, column === style.pathColumn ? "end" : "start");
      return short + " ".repeat(width - displayWidth(short));
    });
    yield texts.join(GAP).trimEnd() + "\n";
  }
}

/** Keeps only what could be shown, allowing for characters that take no room. */
function toCell(whole: string, most: number): Cell {
  const start = firstCodePoints(whole, most * 3);
  const text = detach(visibleLine(start) + (start.length < whole.length ? "…" : ""));
  return { text, width: displayWidth(text) };
}

/** Drops the columns that can't have the least width, then narrows the widest until all fit. */
function fit(natural: readonly number[], total: number): number[] {
  let count = 0;
  for (let used = -GAP.length; count < natural.length; count++) {
    used += GAP.length + Math.min(natural[count], MIN_WIDTH);
    if (used > total && count > 0) break;
  }
  const widths = natural.slice(0, count);
  const room = total - GAP.length * (count - 1);
  for (let excess = widths.reduce((sum, width) => sum + width, 0) - room; excess > 0; excess--) {
    widths[widths.lastIndexOf(Math.max(...widths))]--;
  }
  return widths;
}
