// Tells from its first rows how a spreadsheet saved a table: its delimiter, and where its header is.
import { restOfLine } from "../foreign/scanning.ts";
import { FILE_KEY } from "../writing.ts";
import { type Dialect, isFilled, type Row, scanRow } from "./cells.ts";

export interface Layout {
  dialect: Dialect;
  /** How many rows stand above the header: empty ones, and those of a title. */
  rowsAbove: number;
  /** For a single column, a delimiter that would fit if the first row were a title. */
  rival?: string;
}

/** How much text is looked at. It is fixed, so that the size of chunks changes nothing. */
export const SAMPLE_LENGTH = 32 * 1024;
/** Stands above and below a table that was copied out of Markdown. */
export const CODE_FENCE = /^```\w*\s*$/;
const SAMPLE_ROWS = 50;
const MAX_TITLE_ROWS = 10;
/** A row that starts with a number is data, and hardly ever a header. */
const NUMBER = /^\s*-?[\d.]+\s*$/;
/** A comment, a sentence, a year, or five words and more. */
const LIKE_TITLE = /^#|[.:!]$|\d{4}|^(?:\S+\s+){4}/;
const DELIMITERS = [",", ";", "\t", "|"];

/** A row of the sample that is neither empty nor a code fence. */
interface Shape {
  /** Its number among all rows, empty ones included. */
  index: number;
  /** Its first line. */
  line: string;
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
  /** The rows of a title above the header. */
  title: readonly Shape[];
  /** The header, and then the rows below it. */
  table: readonly Shape[];
}

/**
 * `stated` is a delimiter that the user or the file names. `usual` wins where no other fits better.
 */
export function findLayout(sample: string, usual: string, stated: string | undefined): Layout {
  let best = tryDelimiter(sample, stated ?? usual), rival: string | undefined;
  if (stated !== undefined) return best;
  for (const delimiter of DELIMITERS.filter((one) => one !== usual)) {
    const other = tryDelimiter(sample, delimiter);
    // A single column often holds bars, or in TSV commas, so its first row must split as well.
    const isUnlikely = delimiter === "|" || usual === "\t";
    if (isUnlikely && (other.rowsAbove > 0 || sample.includes("\t"))) continue;
    if (dropsHeader(other, best)) continue;
    if (!dropsHeader(best, other) && !isBetter(other, best)) continue;
    const readsAsOneColumn = best.width === 1 && !best.table.some(({ row }) => row.fault);
    if (readsAsOneColumn && dropsLoneHeading(other)) rival = delimiter;
    else best = other;
  }
  return best.width === 1 ? { ...best, rival } : best;
}

/**
 * Whether `one` takes for a title what `other` reads as a header of several columns, as `;` does in
 * `ID,Tags` above `1,sea;moon`. A real title stands above a header that lacks its punctuation.
 */
function dropsHeader(one: Trial, other: Trial): boolean {
  if (one.title.length === 0 || other.width < 2) return false;
  const [header] = other.table;
  const isDropped = header.index < one.rowsAbove;
  const readsAsHeader = header.filled > 1 && !header.row.cells.some(isValue);
  return isDropped && readsAsHeader && one.table[0].line.includes(other.dialect.delimiter);
}

/**
 * Whether a trial's title may be the heading of a single column, as `Authors` is above `Ann;Bo`.
 * It is a title if it reads like one, or if the row below it heads a column of numbers or dates.
 */
function dropsLoneHeading({ title, table: [header, ...rows], dialect }: Trial): boolean {
  // Cells often hold semicolons, but seldom tabs.
  if (title.length !== 1 || dialect.delimiter === "\t") return false;
  const [{ row, index, line }] = title;
  const isSetApart = row.cells.length > 1 || header.index > index + 1;
  if (isSetApart || LIKE_TITLE.test(line.trim())) return false;
  if (header.row.cells.some(isValue)) return true;
  return !header.row.cells.some((_, column) =>
    2 * rows.filter(({ row }) => isValue(row.cells[column] ?? "")).length > rows.length
  );
}

/** Whether a cell is a number, an amount, a date or a time, which a heading seldom is. */
function isValue(cell: string): boolean {
  return /^\s*[-+$£€]?\d[\d\s.,:/%$£€-]*$/.test(cell);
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
  if (header === undefined) {
    return { dialect, rowsAbove: 0, fit: 0, width: 1, title: [], table: [] };
  }
  const width = header.row.cells.length;
  dialect.isPadded = header.isPadded;
  const rows = dialect.isPadded ? shapesOf(sample, dialect) : shapes;
  const fitting = rows.filter(({ row }) => row.cells.length === width && !row.fault);
  const fit = width < 2 ? 0 : fitting.length / rows.length;
  const at = shapes.indexOf(header);
  const title = shapes.slice(0, at), table = shapes.slice(at);
  return { dialect, rowsAbove: header.index, fit, width, title, table };
}

/** Whether a space follows every delimiter, except one that ends the line. */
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
    const line = restOfLine(sample, at), padded = isPadded(line, dialect.delimiter);
    const isContent = (filled > 0 || row.fault !== undefined) && !CODE_FENCE.test(line);
    if (isContent) shapes.push({ index, line, row, filled, first, isPadded: padded });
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
  // The fullest row may be data with a note beside it, so prefer an earlier row that is no title.
  const header = above.find((shape) => !isTitle(shape, fullest, isSetApart)) ?? fullest;
  return candidates.includes(header) && !isData(header, shapes[0]) ? header : shapes[0];
}

function isTitle({ row, filled, first }: Shape, below: Shape, isSetApart: boolean): boolean {
  if (first > below.first || row.cells[0] === FILE_KEY) return false;
  if (filled <= 1) return true;
  const isNote = isSetApart || row.cells[first].trimEnd().endsWith(":");
  return isNote ? filled < below.filled : filled * 2 < below.filled;
}

/** Whether a row starts with a number, or is a phrase such as `Hello, world` under a lone heading. */
function isData({ row, index, first, isPadded }: Shape, top: Shape): boolean {
  const isUnderHeading = top.row.cells.length === 1 && index === top.index + 1;
  return NUMBER.test(row.cells[first]) || (isPadded && isUnderHeading);
}
