// TSV as spreadsheets save it, with quotes, and as we write it, with escapes.
import { textReader } from "../foreign/reader.ts";
import type { TextWindow } from "../foreign/text_window.ts";
import type { RecordReader } from "../reading.ts";
import { readTable, takeLayout } from "../spreadsheet/read_table.ts";
import { hasOnlyEscapes, unescapeTsv } from "../spreadsheet/tsv_escapes.ts";

/** Our own export, perhaps saved again by a spreadsheet that quotes every cell. */
const OUR_START = /^(?:_FILE_|"_FILE_")(?:[\t\n]|$)/;
/** How much of such a table decides how all of it is read, so that the rest can stream. */
const EVIDENCE_LENGTH = 4 * 1024 * 1024;

export const read: RecordReader = textReader((window, request) => {
  const layout = takeLayout(window, "\t", request);
  const isOurs = (request.delimiter ?? "\t") === "\t" &&
    OUR_START.test(window.text.slice(window.at));
  if (!isOurs) return readTable(window, layout, request);
  const evidence = firstLines(window);
  const quotesAreText = !evidence.startsWith('"') && hasRowOnEachLine(evidence);
  const isEscaped = hasOnlyEscapes(evidence);
  const dialect = { delimiter: "\t", isPadded: false, quotesAreText };
  return readTable(window, { dialect, rowsAbove: 0 }, request, (cell) => {
    const text = quotesAreText ? withoutAddedQuotes(cell) : cell;
    return isEscaped ? unescapeTsv(text) : text;
  });
});

function firstLines(window: TextWindow): string {
  window.lookAhead(EVIDENCE_LENGTH);
  const text = window.text.slice(window.at, window.at + EVIDENCE_LENGTH);
  return text.length < EVIDENCE_LENGTH ? text : text.slice(0, text.lastIndexOf("\n") + 1);
}

/** False if a spreadsheet may have put a line break or a tab inside quotes. */
function hasRowOnEachLine(text: string): boolean {
  const lines = text.split("\n").filter((line) => line !== "");
  return new Set(lines.map((line) => line.split("\t").length)).size <= 1;
}

/** A spreadsheet quotes a cell that holds a quote, and doubles that. Other quotes are our text. */
function withoutAddedQuotes(cell: string): string {
  if (cell.length < 4 || cell[0] !== '"' || !cell.endsWith('"')) return cell;
  const parts = cell.slice(1, -1).split('""');
  return parts.length > 1 && !parts.some((part) => part.includes('"')) ? parts.join('"') : cell;
}
