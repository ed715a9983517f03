// Tells from its first rows how a spreadsheet saved a table: its delimiter, and where its header is.
import { restOfLine } from "../foreign/scanning.ts";
import { FILE_KEY } from "../writing.ts";
import { type Dialect, isFilled, type Row, scanRow } from "./cells.ts";

export interface Layout {
  dialect: Dialect;
  /** How many rows stand above the header: empty ones, and those of a title. */
  rowsAbove: number;
}

/** How much text is looked at. It is fixed, so that the size of chunks changes nothing. */
export const SAMPLE_LENGTH = 32 * 1024;
/** Stands above and below a table that was copied out of Markdown. */
export const CODE_FENCE = /^```\w*\s*$/;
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
  isPadded: boolean;
}

/** How a sample reads with one delimiter. */
interface Trial extends Layout {
  /** The share of rows that have as many cells as the header, or 0 for a single column. */
  fit: number;
  width: number;
}

/** `stated` is the delimiter that the file names; `usual` wins where nothing tells. */
export function findLayout(sample: string, usual: string, stated: string | undefined): Layout {
  let best = tryDelimiter(sample, stated ?? usual);
  if (stated !== undefined) return best;
  for (const delimiter of DELIMITERS) {
    const other = tryDelimiter(sample, delimiter);
    // A single column often holds bars, or in TSV commas, so its first row must split as well.
    const isUnlikely = delimiter === "|" || usual === "\t";
    if (isUnlikely && (other.rowsAbove > 0 || sample.includes("\t"))) continue;
    if (isBetter(other, best)) best = other;
  }
  return best;
}

function isBetter(one: Trial, other: Trial): boolean {
  if (one.fit !== other.fit) return one.fit > other.fit;
  // In `Name, first;Town` the mark with a space after it is punctuation.
  if (one.fit > 0 && one.dialect.isPadded !== other.dialect.isPadded) return other.dialect.isPadded;
  return one.width > other.width;
}

function tryDelimiter(sample: string, delimiter: string): Trial {
  const dialect = { delimiter, isPadded: false, quotesAreText: false };
  const shapes = shapesOf(sample, dialect);
  const header = findHeader(shapes);
  if (header === undefined) return { dialect, rowsAbove: 0, fit: 0, width: 1 };
  const width = header.row.cells.length;
  dialect.isPadded = header.isPadded;
  const rows = dialect.isPadded ? shapesOf(sample, dialect) : shapes;
  const fitting = rows.filter(({ row }) => row.cells.length === width && !row.fault);
  const fit = width < 2 ? 0 : fitting.length / rows.length;
  return { dialect, rowsAbove: header.index, fit, width };
}

/** A space follows every delimiter, but for one that ends the line. */
function isPadded(line: string, delimiter: string): boolean {
  const [, ...later] = line.split(delimiter);
  if (later.at(-1) === "") later.pop();
  return later.length > 0 && later.every((cell) => cell.startsWith(" "));
}

function shapesOf(sample: string, dialect: Dialect): Shape[] {
  const shapes: Shape[] = [];
  for (let at = 0, index = 0; at < sample.length && shapes.length < SAMPLE_ROWS; index++) {
    const row = scanRow(sample, at, dialect);
    if (row.isCut && sample.length === SAMPLE_LENGTH && shapes.length > 0) break;
    const filled = row.cells.filter(isFilled).length, first = row.cells.findIndex(isFilled);
    const padded = isPadded(restOfLine(sample, at), dialect.delimiter);
    if (filled > 0 || row.fault) shapes.push({ index, row, filled, first, isPadded: padded });
    at = row.end;
  }
  return shapes;
}

/** The first row that does not read as a title above fuller rows. */
function findHeader(shapes: readonly Shape[]): Shape | undefined {
  const widths = shapes.map(({ row }) => row.cells.length).sort((one, other) => one - other);
  const usualWidth = widths[widths.length >> 1];
  // A title is only believed above a header with a row below it.
  const candidates = shapes.slice(0, -1).slice(0, MAX_TITLE_ROWS + 1)
    .filter(({ row }) => row.cells.length === usualWidth);
  const mostFilled = Math.max(2, ...candidates.map(({ filled }) => filled));
  const fullest = candidates.find(({ filled }) => filled === mostFilled);
  if (fullest === undefined || fullest === shapes[0]) return shapes[0];
  const above = shapes.slice(0, shapes.indexOf(fullest));
  const isSetApart = fullest.index > above.at(-1)!.index + 1;
  // A note beside a row makes that row fuller than the header.
  const header = above.find((shape) => !isTitle(shape, fullest, isSetApart)) ?? fullest;
  return candidates.includes(header) && !isData(header, shapes[0]) ? header : shapes[0];
}

function isTitle({ row, filled, first }: Shape, below: Shape, isSetApart: boolean): boolean {
  if (first > below.first || row.cells[0] === FILE_KEY) return false;
  if (filled <= 1) return true;
  const isNote = isSetApart || row.cells[first].trimEnd().endsWith(":");
  return isNote ? filled < below.filled : filled * 2 < below.filled;
}

/** It starts with a number, or is a phrase such as `Hello, world` just under a lone heading. */
function isData({ row, index, first, isPadded }: Shape, top: Shape): boolean {
  const isUnderHeading = top.row.cells.length === 1 && index === top.index + 1 &&
    !CODE_FENCE.test(top.row.cells[0]);
  return NUMBER.test(row.cells[first]) || (isPadded && isUnderHeading);
}
