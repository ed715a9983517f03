// Columns for a person to read. Only filled cells are kept, since records may share few keys.
import { emptyTable, type Fields } from "../../format/syntax.ts";
import { visibleLine } from "../../../text/escapes.ts";
import { detach } from "../../../text/text_buffer.ts";
import { displayWidth, shorten } from "../../../text/width.ts";
import { counted, firstCodePoints } from "../../../text/wording.ts";
import { holdAll, keysOf } from "../rows.ts";
import { FILE_KEY, type WriteOptions } from "../writing.ts";

interface Column {
  /** How many terminal columns stand before it. */
  start: number;
  width: number;
}

const GAP = 2;
const MIN_WIDTH = 6;
/** The widest column where there is no terminal to fit. */
const MAX_WIDTH = 80;
/** Rows times columns. Even empty cells are padded, so past this the output would be gigabytes. */
const MAX_CELLS = 100_000_000;

export function* write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  const most = options.width ?? MAX_WIDTH;
  const rows = holdAll(shownCells(records, options.columns, most), (cells) => cells);
  const keys = options.columns ?? keysOf(rows, options.labelled ? [FILE_KEY] : []);
  const headings = emptyTable<string>();
  for (const key of keys) headings[key] = shownText(key, most);

  const natural = naturalWidths(keys, [headings, ...rows], most);
  const affordable = natural.slice(0, Math.ceil(MAX_CELLS / rows.length));
  const widths = options.width === undefined ? affordable : fit(affordable, options.width);
  if (widths.length < keys.length) {
    const hidden = counted(keys.length - widths.length, "more column");
    const message = `no room for ${hidden}, from ${headings[keys[widths.length]]} on`;
    options.onWarning?.({ message, hint: "select fewer keys" });
  }

  const columns = layOut(keys, widths);
  yield line(headings, columns);
  yield widths.map((width) => "-".repeat(width)).join(" ".repeat(GAP)) + "\n";
  for (const cells of rows) yield line(cells, columns);
}

function* shownCells(
  records: Iterable<Fields>,
  keys: readonly string[] | undefined,
  most: number,
): Iterable<Fields> {
  for (const fields of records) {
    const cells = emptyTable<string>();
    for (const key of keys ?? Object.keys(fields)) {
      if (!Object.hasOwn(fields, key)) continue;
      cells[key] = shownText(fields[key], key === FILE_KEY ? Infinity : most);
    }
    yield cells;
  }
}

/** Keeps only what could be shown, allowing for characters that take no room. */
function shownText(whole: string, most: number): string {
  const start = firstCodePoints(whole, most * 3);
  return detach(visibleLine(start) + (start.length < whole.length ? "…" : ""));
}

function naturalWidths(keys: readonly string[], rows: readonly Fields[], most: number): number[] {
  const widest = new Map<string, number>();
  for (const cells of rows) {
    for (const key in cells) {
      widest.set(key, Math.max(widest.get(key) ?? 1, displayWidth(cells[key])));
    }
  }
  return keys.map((key) => Math.min(widest.get(key)!, most));
}

/** Drops the columns that can't have the least width, then narrows the widest until all fit. */
function fit(natural: readonly number[], total: number): number[] {
  let count = 0;
  for (let used = -GAP; count < natural.length; count++) {
    used += GAP + Math.min(natural[count], MIN_WIDTH);
    if (used > total && count > 0) break;
  }
  const widths = natural.slice(0, count);
  const room = total - GAP * (count - 1);
  for (let excess = widths.reduce((sum, width) => sum + width, 0) - room; excess > 0; excess--) {
    widths[widths.lastIndexOf(Math.max(...widths))]--;
  }
  return widths;
}

function layOut(keys: readonly string[], widths: readonly number[]): Map<string, Column> {
  const columns = new Map<string, Column>();
  let start = 0;
  for (const [index, width] of widths.entries()) {
    columns.set(keys[index], { start, width });
    start += width + GAP;
  }
  return columns;
}

function line(cells: Fields, columns: ReadonlyMap<string, Column>): string {
  const keys = Object.keys(cells).filter((key) => columns.has(key))
    .sort((one, other) => columns.get(one)!.start - columns.get(other)!.start);
  let text = "", used = 0;
  for (const key of keys) {
    const { start, width } = columns.get(key)!;
    // The end of a path tells more than its start.
    const cell = displayWidth(cells[key]) <= width
      ? cells[key]
      : shorten(cells[key], width, key === FILE_KEY ? "end" : "start");
    text += " ".repeat(start - used) + cell;
    used = start + displayWidth(cell);
  }
  return text.trimEnd() + "\n";
}
