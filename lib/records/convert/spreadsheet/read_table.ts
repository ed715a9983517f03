// A record for each row of a table, as spreadsheets save them.
import { withPlace } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import { recordAmongMany, reportBadRecord } from "../foreign/records.ts";
import type { Passage } from "../foreign/scanning.ts";
import type { TextWindow } from "../foreign/text_window.ts";
import type { InputRecord, ReadRequest } from "../reading.ts";
import { type Dialect, isFilled, type Row, type RowFault, scanRow } from "./cells.ts";
import { Columns } from "./columns.ts";
import { CODE_FENCE, findLayout, type Layout, SAMPLE_LENGTH } from "./layout.ts";

/** Excel's way to name the delimiter, which it pads like any row when it saves the file again. */
const DELIMITER_LINE = /^"?sep=([^\n])"?[,;\t]*(?:\n|$)/i;
/** The line under the header of a Markdown table. */
const RULE = /^[-:|\s]+$/;

/** Finds a table's layout, and consumes any `sep=` line. A delimiter in the request wins over that. */
export function takeLayout(
  window: TextWindow,
  usualDelimiter: string,
  request: ReadRequest,
): Layout {
  const sample = (): string => {
    window.lookAhead(SAMPLE_LENGTH);
    return window.text.slice(window.at, window.at + SAMPLE_LENGTH);
  };
  const stated = DELIMITER_LINE.exec(sample());
  if (stated !== null) window.takeLines(window.at + stated[0].length, 1);
  const layout = findLayout(sample(), usualDelimiter, request.delimiter ?? stated?.[1]);
  if (layout.rival !== undefined) {
    request.onWarning?.({
      code: "doubtful-delimiter",
      message: `the first row is taken for the heading of one column, though the rest hold ${
        quote(layout.rival)
      }`,
      ...window.place,
      hint: "name the delimiter with the `delimiter` option",
    });
  }
  return layout;
}

/** `decode` changes each cell after its quotes have come off. */
export function* readTable(
  window: TextWindow,
  { dialect, rowsAbove }: Layout,
  request: ReadRequest,
  decode?: (cell: string) => string,
): Iterable<InputRecord> {
  let columns: Columns | undefined, isFenced = false;
  for (let index = 0; window.at < window.text.length || window.grow(); index++) {
    const row = nextRow(window, dialect);
    const passage = window.takeLines(row.end, row.lineCount);
    if (decode !== undefined) row.cells = row.cells.map(decode);
    const mayBeFence = row.cells.length === 1 && (isFenced || index < rowsAbove);
    const mayBeRule = dialect.delimiter === "|" && index === rowsAbove + 1;
    if (mayBeFence && CODE_FENCE.test(passage.text)) {
      isFenced = true;
    } else if (index < rowsAbove) {
      warnOfTitle(row, passage, request);
    } else if (isEmpty(row) || (mayBeRule && RULE.test(passage.text))) {
      continue;
    } else if (columns === undefined) {
      if (row.fault !== undefined) throw errorOf(row.fault, passage);
      columns = new Columns(row, passage, request);
    } else {
      const record = recordOf(row, passage, columns, request);
      if (record !== undefined) yield record;
    }
  }
}

function isEmpty({ cells, fault }: Row): boolean {
  return fault === undefined && !cells.some(isFilled);
}

function errorOf({ at, reason, hint }: RowFault, passage: Passage): Error {
  return passage.syntaxError(at, reason, hint);
}

/** Undefined, once it has been reported, for a row that is bad or is the header again. */
function recordOf(
  row: Row,
  passage: Passage,
  columns: Columns,
  request: ReadRequest,
): InputRecord | undefined {
  if (row.fault !== undefined) {
    reportBadRecord(errorOf(row.fault, passage), request);
  } else if (columns.isHeader(row)) {
    const message = "this row repeats the header, and is passed over";
    request.onWarning?.({ code: "repeated-header", message, ...passage.start });
  } else {
    return recordAmongMany(passage, () => columns.fieldsOf(row, passage), request);
  }
}

function nextRow(window: TextWindow, dialect: Dialect): Row {
  try {
    let row = scanRow(window.text, window.at, dialect);
    while (row.isCut && window.grow()) row = scanRow(window.text, window.at, dialect);
    return row;
  } catch (error) {
    throw withPlace(error, { line: window.place.line });
  }
}

function warnOfTitle(row: Row, passage: Passage, { onWarning }: ReadRequest): void {
  const title = row.fault ? passage.text.trim() : row.cells.filter(isFilled).join(" ");
  if (title === "") return;
  const message = `${quote(title)} is taken for a title above the header, and passed over`;
  onWarning?.({ code: "skipped-title", message, ...passage.start });
}
