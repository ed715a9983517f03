// How a spreadsheet spells a date or a time again.
import { type IsoDate, parseIsoDate } from "../../schema/dates.ts";

/** How the name of each month starts, in English and then where German differs. */
const MONTHS = "jan feb mar|mär|mrz apr may|mai jun jul aug sep oct|okt nov dec|dez".split(" ")
  .map((starts) => starts.split("|"));
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const BETWEEN_PARTS = /[-\s/.,年月日]+|(?<=[a-z])(?=\d)/i;
const TIME =
  /(?<![\d:])(?:(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,]\d+)?)?|(\d\d?)(?=\s?[ap]m))\s?([ap]m)?$/i;
/** The spellings that spreadsheets give a date by default. */
const SHORT_DATES = [
  /^\d\d?(?:-|\. )[A-Z][a-zä]{2}(?:-\d\d)?$/,
  /^[A-Z][a-zä]{2}[- ]\d\d$/,
  /^\d\d?\/\d\d?\/(?:\d\d){1,2}$/,
  /^\d\d\.\d\d\.(?:\d\d){1,2}$/,
];

/** The numbers in a date, with a month's name as its number; undefined if it has other words. */
function numbersOf(date: string): number[] | undefined {
  const numbers = date.split(BETWEEN_PARTS).filter((part) => part !== "").map(numberOf);
  return numbers.some(Number.isNaN) ? undefined : numbers;
}

function numberOf(part: string): number {
  if (/^\d+$/.test(part)) return Number(part);
  const month = MONTHS.findIndex((starts) => starts.includes(part.slice(0, 3).toLowerCase()));
  return month < 0 ? NaN : month + 1;
}

/** Whether a text is a day that is not spelled as ISO 8601 has it. */
export function isLocalDate(cell: string): boolean {
  return parseIsoDate(cell) === undefined && numbersOf(dayOf(cell))?.length === 3;
}

function dayOf(cell: string): string {
  return parseIsoDate(cell) ? cell.slice(0, 10) : cell.replace(TIME, "").replace(WEEKDAY, "");
}

export function isRespeltDate(value: string, cell: string): boolean {
  const was = parseIsoDate(value);
  if (was === undefined || !isSameDay(was, dayOf(cell))) return false;
  const time = TIME.exec(cell)?.[0];
  // A cell with no time that is still an ISO date was edited by a person.
  if (time === undefined) return parseIsoDate(cell) === undefined;
  const [before, after] = [was.time?.replace(/Z$/, "") ?? "0:00", time].map(clockOf);
  return before !== undefined && before.minutes === after?.minutes &&
    (after.seconds === undefined || after.seconds === (before.seconds ?? 0));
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
export function isTakenForDate(value: string, cell: string): boolean {
  if (parseIsoDate(value) || !SHORT_DATES.some((spelling) => spelling.test(cell))) return false;
  const [was, now] = [value, cell].map((text) => numbersOf(text)?.map((one) => one % 100) ?? []);
  if (was.length < 2 || was.length > now.length) return false;
  // With the same punctuation, numbers in another order mean that a person swapped day and month.
  if (value.replace(/\d/g, "") === cell.replace(/\d/g, "")) return String(was) === String(now);
  return was.every((one) => now.includes(one));
}

export function isRespeltTime(value: string, cell: string): boolean {
  // Excel shows a time that has a fraction of a second as `mm:ss.0`, less its hour and day.
  if (/^\d\d:\d\d[.,]\d$/.test(cell)) return /\d:\d\d:\d\d[.,]\d+$/.test(value);
  const [was, now] = [value, cell].map(clockOf);
  return was !== undefined && was.minutes === now?.minutes &&
    (was.seconds ?? 0) === (now.seconds ?? 0);
}

/** The minutes since midnight and the seconds, if a text is a time and nothing else. */
function clockOf(text: string): { minutes: number; seconds: number | undefined } | undefined {
  const found = TIME.exec(text);
  if (found?.index !== 0) return undefined;
  const [, hourWithMinute, minute = "0", second, hourAlone, half] = found;
  const shown = Number(hourWithMinute ?? hourAlone);
  const hour = half === undefined ? shown : shown % 12 + (half.toLowerCase() === "pm" ? 12 : 0);
  return { minutes: hour * 60 + Number(minute), seconds: second ? Number(second) : undefined };
}
