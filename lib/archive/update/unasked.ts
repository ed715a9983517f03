// What a spreadsheet does to a value that nobody touched. A new kind is a row of CHANGES.
import { type IsoDate, parseIsoDate } from "../../schema/dates.ts";

type Test = (value: string, cell: string) => boolean;

const CHANGES: readonly (readonly [what: string, test: Test])[] = [
  ["respells a number", isRespeltNumber],
  ["respells a date", isRespeltDate],
  ["takes a value for a date", isTakenForDate],
  ["respells a time", (value, cell) => cell.length > value.length && isSameTime(value, cell)],
  ["respells true and false", (value, cell) => /^(TRUE|FALSE)$/.test(cell) && isAlike(value, cell)],
  ["runs a formula", (value, cell) => /^[-=+@]/.test(value) && FORMULA_ERROR.test(cell)],
  ["cuts a long text", (value, cell) => cell.length > LONG_CELL && value.startsWith(cell)],
  ["loses letters in saving", hasLostLetters],
];

/** What was done, as in "a spreadsheet ...", if the cell is only the value after such a change. */
export function unaskedChange(value: string, cell: string): string | undefined {
  return CHANGES.find(([, test]) => test(value, cell))?.[0];
}

const FORMULA_ERROR = /^(#[A-Z/0]+[?!]|#N\/A|Err:\d+)$/;
/** Excel's cells hold 32,767 characters, and a few less where lines end in CRLF. */
const LONG_CELL = 30_000;
/** A spreadsheet keeps so many digits of a number. */
const KEPT_DIGITS = 15;
/** A narrow column may save as few of a fraction's. */
const SHOWN_DIGITS = 9;

function isAlike(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

const NUMBER = /^([-+]?)([$£€]?)(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?([eE][-+]?\d+)?(%?)$/;

interface Spelling {
  amount: number;
  /** A currency's sign, or the percent sign. */
  unit: string;
  whole: string;
  fraction: string;
  isScientific: boolean;
}

/** A comma may part thousands or start the fraction, so a text can be read in two ways. */
function readings(text: string): Spelling[] {
  // Accountants write -5 as (5) or 5-.
  const signed = text.trim().replace(/^\((.*)\)$|^([^-]*)-$/, "-$1$2");
  return [signed, signed.replace(",", ".")].flatMap((one) => {
    const found = NUMBER.exec(one);
    if (found === null) return [];
    const [, sign, currency, grouped, fraction = "", exponent = "", percent] = found;
    const whole = grouped.replaceAll(",", "");
    const amount = Number(`${sign}${whole}.${fraction}${exponent}`);
    const spelling = {
      amount,
      unit: currency + percent,
      whole,
      fraction,
      isScientific: !!exponent,
    };
    return Number.isFinite(amount) ? [spelling] : [];
  });
}

function isRespeltNumber(value: string, cell: string): boolean {
  // No spreadsheet adds a plus sign, brackets or leading zeros, so whoever typed them meant them.
  if (/^[\s+(]|^-?0\d|[-\s]$/.test(cell)) return false;
  return readings(value).some((was) => readings(cell).some((now) => canBecome(was, now)));
}

function canBecome(was: Spelling, now: Spelling): boolean {
  if (was.unit !== now.unit) return false;
  const digits = (now.whole + now.fraction).replace(/^0+/, "").length;
  if (now.isScientific) return agreeTo(digits, was.amount, now.amount);
  if (now.unit === "" && now.fraction.endsWith("0")) return false;
  if (now.fraction !== "") {
    const isRounded = digits >= SHOWN_DIGITS && was.fraction.length > now.fraction.length;
    return isRounded ? agreeTo(digits, was.amount, now.amount) : was.amount === now.amount;
  }
  if (digits <= KEPT_DIGITS) return was.amount === now.amount;
  // The digits beyond those kept become zeros, by cutting or by rounding.
  const isCut = was.whole.length === now.whole.length &&
    was.whole.startsWith(now.whole.slice(0, KEPT_DIGITS));
  return /^0+$/.test(now.whole.slice(KEPT_DIGITS)) &&
    (isCut || agreeTo(KEPT_DIGITS, was.amount, now.amount));
}

/** Whether `shown` is `amount` rounded to so many digits, whichever way a half goes. */
function agreeTo(digits: number, amount: number, shown: number): boolean {
  if (amount === 0) return shown === 0;
  const lastPlace = 10 ** (Math.floor(Math.log10(Math.abs(amount))) + 1 - digits);
  return Math.abs(amount - shown) <= lastPlace / 2 + Math.abs(amount) * Number.EPSILON;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const TIME = /(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)?$/i;

/** The numbers in a date, with a month's name as its number; undefined if it has other words. */
function numbersOf(date: string): number[] | undefined {
  const numbers = date.split(/[-\s/.,年月日]+|(?<=[a-z])(?=\d)/i).filter((word) => word !== "").map(
    (word) =>
      /^\d+$/.test(word) ? Number(word) : MONTHS.indexOf(word.slice(0, 3).toLowerCase()) + 1 || NaN,
  );
  return numbers.some(Number.isNaN) ? undefined : numbers;
}

/** Whether a text is a day that is not spelled as ISO 8601 has it. */
export function isLocalDate(cell: string): boolean {
  return parseIsoDate(cell) === undefined && numbersOf(cell.replace(TIME, ""))?.length === 3;
}

function isRespeltDate(value: string, cell: string): boolean {
  const was = parseIsoDate(value), now = parseIsoDate(cell);
  if (was === undefined) return false;
  const time = TIME.exec(cell)?.[0];
  const day = now ? cell.slice(0, 10) : cell.replace(TIME, "");
  if (!isSameDay(was, day)) return false;
  // Only a person drops the time and leaves the day as it was spelled.
  if (time === undefined) return now === undefined;
  return isSameTime(was.time?.replace(/Z$/, "") ?? "0:00", time);
}

function isSameDay({ year, month, day }: IsoDate, text: string): boolean {
  const numbers = numbersOf(text);
  if (numbers?.length !== 3) return false;
  const isNamedFirst = /^[a-z]/i.test(text), isNamedSecond = !isNamedFirst && /[a-z]/i.test(text);
  return [year, year % 100].some((shown) => {
    const orders = [
      ...isNamedFirst ? [] : [[shown, month, day], [day, month, shown]],
      ...isNamedSecond ? [] : [[month, day, shown]],
    ];
    return orders.some((order) => order.every((number, rank) => number === numbers[rank]));
  });
}

/** As `1-2` becomes `2-Jan` or `01/02/26`, `SEPT2` becomes `2-Sep`, and `3/1/2024` `03/01/24`. */
function isTakenForDate(value: string, cell: string): boolean {
  if (parseIsoDate(value) !== undefined || !SHORT_DATE.test(cell)) return false;
  const [was, now] = [value, cell].map((text) => numbersOf(text)?.map((one) => one % 100) ?? []);
  if (was.length < 2 || was.length > now.length) return false;
  // With no month's name to go by, another order is a person's swap of day and month.
  if (was.length === now.length && !/[a-z]/i.test(value + cell)) return String(was) === String(now);
  return was.every((one) => now.includes(one));
}

/** The spellings that spreadsheets give a date by default. */
const SHORT_DATE =
  /^(\d\d?-[A-Z][a-z]{2}(-\d\d)?|[A-Z][a-z]{2}-\d\d|\d\d?\/\d\d?\/(\d\d){1,2}|\d\d\.\d\d\.(\d\d){1,2})$/;

/** Seconds may have been dropped. */
function isSameTime(value: string, cell: string): boolean {
  const [was, now] = [value, cell].map((text) => TIME.exec(text));
  if (was?.index !== 0 || now?.index !== 0) return false;
  const minutes = ([, hour, minute, , half]: RegExpExecArray): number =>
    (half ? Number(hour) % 12 + (isAlike(half, "pm") ? 12 : 0) : Number(hour)) * 60 +
    Number(minute);
  return minutes(was) === minutes(now) && (now[3] === undefined || now[3] === (was[3] ?? "00"));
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
