// Tells from its first rows how a spreadsheet saved a table: its delimiter, and where its header is.
import { restOfLine } from "../foreign/scanning.ts";
import { type Dialect, isFilled, type Row, scanRow } from "./cells.ts";

export interface Layout {
  dialect: Dialect;
  /** How many rows stand above the header: empty ones, and those of a title. */
  rowsAbove: number;
}

/** How much text is looked at. It is fixed, so that the size of chunks changes nothing. */
export const SAMPLE_LENGTH = 32 * 1024;
const SAMPLE_ROWS = 50;
const MAX_TITLE_ROWS = 10;
/** Starts a row of data, and hardly a header. */
const NUMBER = /^\s*-?[\d.]+\s*$/;
const DELIMITERS = [",", ";", "\t", "|"];

/** A row of the sample that is not empty. */
interface Shape {
  /** Counting empty rows too. */
  index: number;
  row: Row;
  filled: number;
  /** The column of the first cell that is filled. */
  first: number;
}

/** `stated` is the delimiter that the file names; `usual` wins where nothing tells. */
export function findLayout(sample: string, usual: string, stated: string | undefined): Layout {
  let best = judge(sample, stated ?? usual);
  if (stated !== undefined) return best;
  for (const delimiter of DELIMITERS) {
    const other = judge(sample, delimiter);
    // A single column often holds bars, or in TSV commas, so its first row must split as well.
    const isUnlikely = delimiter === "|" || usual === "\t";
    if (isUnlikely && (other.rowsAbove > 0 || sample.includes("\t"))) continue;
    const isBetter = other.fit === best.fit ? other.width > best.width : other.fit > best.fit;
    if (isBetter) best = other;
  }
  return best;
}

/** `fit` is the share of rows that have as many cells as the header, or 0 for a single column. */
function judge(sample: string, delimiter: string): Layout & { fit: number; width: number } {
  const dialect = { delimiter, isPadded: false, quotesAreText: false };
  const shapes = shapesOf(sample, dialect);
  const header = findHeader(shapes);
  if (header === undefined) return { dialect, rowsAbove: 0, fit: 0, width: 1 };
  const width = header.row.cells.length;
  const headerStart = sample.lastIndexOf("\n", header.row.end - 2) + 1;
  dialect.isPadded = isPadded(restOfLine(sample, headerStart), delimiter);
  const rows = dialect.isPadded ? shapesOf(sample, dialect) : shapes;
  const fitting = rows.filter(({ row }) => row.cells.length === width && !row.fault);
  const fit = width < 2 ? 0 : fitting.length / rows.length;
  return { dialect, rowsAbove: header.index, fit, width };
}

/** A space follows every delimiter of the header. */
function isPadded(header: string, delimiter: string): boolean {
  const [, ...later] = header.split(delimiter);
  return later.length > 0 && later.every((cell) => cell.startsWith(" "));
}

function shapesOf(sample: string, dialect: Dialect): Shape[] {
  const shapes: Shape[] = [];
  for (let at = 0, index = 0; at < sample.length && shapes.length < SAMPLE_ROWS; index++) {
    const row = scanRow(sample, at, dialect);
    if (row.isCut && sample.length === SAMPLE_LENGTH && shapes.length > 0) break;
    const filled = row.cells.filter(isFilled).length, first = row.cells.findIndex(isFilled);
    if (filled > 0 || row.fault) shapes.push({ index, row, filled, first });
    at = row.end;
  }
  return shapes;
}

/** The fullest of the first rows, if all above it read as a title; else the first row of all. */
function findHeader(shapes: readonly Shape[]): Shape | undefined {
  const widths = shapes.map(({ row }) => row.cells.length).sort((one, other) => one - other);
  const usualWidth = widths[widths.length >> 1];
  // A title is only believed above a header with a row below it.
  const candidates = shapes.slice(0, -1).slice(0, MAX_TITLE_ROWS + 1)
    .filter(({ row }) => row.cells.length === usualWidth);
  const mostFilled = Math.max(2, ...candidates.map(({ filled }) => filled));
  const header = candidates.find(({ filled }) => filled === mostFilled);
  if (header === undefined || header === shapes[0]) return shapes[0];
  const above = shapes.slice(0, shapes.indexOf(header));
  const isSetApart = header.index > above.at(-1)!.index + 1;
  const isTitled = above.every((shape) => isTitle(shape, header, isSetApart));
  return isTitled && !NUMBER.test(header.row.cells[header.first]) ? header : shapes[0];
}

function isTitle({ row, filled, first }: Shape, header: Shape, isSetApart: boolean): boolean {
  if (first > header.first || row.cells[0] === "_FILE_") return false;
  if (filled <= 1) return true;
  return isSetApart ? filled < header.filled : filled * 2 < header.filled;
}
