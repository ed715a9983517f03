// The apostrophe that keeps a spreadsheet from running a cell as a formula.
import { escapeTsv } from "./tsv_escapes.ts";

// Spreadsheets may drop blanks and NULs first, and some take full-width signs for the plain ones.
const CSV_FORMULA = /^(?:[\t\r]|[\s\0]*[=+\-@＝＋－＠])/;
// In TSV they also take off leading quotes, which CSV's own quoting protects.
const TSV_FORMULA = /^(?:[\t\r]|[\s\0"]*[=+\-@＝＋－＠])/;

/** The lone hyphen that stands for "none" and for standard input, or a negative number. */
const HARMLESS = [
  /^-$/,
  /^-(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/,
  /^-\d{1,3}(?:,\d{3})+(?:\.\d+)?$/,
  /^-\d{1,3}(?:\.\d{3})+(?:,\d+)?$/,
];

/**
 * A leading `+` is always guarded, even on a number, since a spreadsheet drops it from a telephone
 * number.
 */
export function needsGuard(value: string, format: "csv" | "tsv"): boolean {
  return (format === "csv" ? CSV_FORMULA : TSV_FORMULA).test(value) &&
    !HARMLESS.some((pattern) => pattern.test(value));
}

/** A cell less the apostrophe that guards a formula. Any other apostrophe is text. */
export function withoutGuard(cell: string): string {
  return cell[0] === "'" && TSV_FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/**
 * Whether a cell that was read from a table is what exporting `value` put there. Only the value can
 * tell: `'=1` is the export of both `=1` and `'=1`.
 */
export function isExportOf(cell: string, value: string, format: "csv" | "tsv"): boolean {
  const guarded = TSV_FORMULA.test(value) ? [value, "'" + value] : [value];
  if (format === "csv") return guarded.includes(cell);
  // Reading TSV keeps our escapes if the table is not recognised as ours, and strips quotes round a
  // cell.
  return guarded.flatMap((text) => [text, escapeTsv(text)])
    .some((text) => cell === text || text === `"${cell.replaceAll('"', '""')}"`);
}
