// Recognises the changes that a spreadsheet makes to a value by itself. A new kind is a row of
// CHANGES.
import { isRespeltDate, isRespeltTime, isTakenForDate } from "./respelt_dates.ts";
import { isRespeltNumber } from "./respelt_numbers.ts";

type Test = (value: string, cell: string) => boolean;

const FORMULA_ERROR = /^(#[A-Z/0]+[?!]|#N\/A|Err:\d+)$/;
/** Excel's cells hold 32,767 characters, and a few less where lines end in CRLF. */
const LONG_CELL = 30_000;
/** How spreadsheets write each, in English, German, French and Spanish. */
const TRUE = ["TRUE", "WAHR", "VRAI", "VERDADERO"], FALSE = ["FALSE", "FALSCH", "FAUX", "FALSO"];

const CHANGES: readonly (readonly [what: string, test: Test])[] = [
  ["respells a number", isRespeltNumber],
  ["respells a date", isRespeltDate],
  ["takes a value for a date", isTakenForDate],
  ["respells a time", isRespeltTime],
  ["respells true and false", isRespeltBoolean],
  ["runs a formula", (value, cell) => /^[-=+@]/.test(value) && FORMULA_ERROR.test(cell)],
  ["cuts a long text", (value, cell) => cell.length > LONG_CELL && value.startsWith(cell)],
  ["loses letters in saving", hasLostLetters],
];

/** What was done, as in "a spreadsheet ...", if the cell is only the value after such a change. */
export function unaskedChange(value: string, cell: string): string | undefined {
  return CHANGES.find(([, test]) => test(value, cell))?.[0];
}

function isRespeltBoolean(value: string, cell: string): boolean {
  const was = value.trim().toUpperCase();
  return [TRUE, FALSE].some((words) => words.includes(was) && words.includes(cell));
}

/** A letter that the encoding lacks becomes `?`, and UTF-8 opened as Windows-1252 makes `é` `Ã©`. */
function hasLostLetters(value: string, cell: string): boolean {
  if (!/[^\0-\x7f]/.test(value)) return false;
  const isLost = (unit: string, at: number): boolean =>
    unit === value[at] || (unit === "?" && value[at] > "\x7f");
  if (cell.length === value.length && cell.split("").every(isLost)) return true;
  const bytes = new TextEncoder().encode(value);
  return cell.length === bytes.length &&
    bytes.every((byte, at) => byte >= 0x80 && byte < 0xa0 || byte === cell.charCodeAt(at));
}
