const DAY = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](.+))?$/;
const HOUR = "(?:[01]\\d|2[0-3])";
// A leap second is the 60th.
const TIME = new RegExp(
  `^${HOUR}:[0-5]\\d(?::(?:[0-5]\\d|60)(?:[.,]\\d+)?)? ?(?:Z|[+-]${HOUR}(?::?[0-5]\\d)?)?$`,
);

/** An ISO 8601 day as written, which may not be one that the calendar has. */
export interface IsoDate {
  year: number;
  month: number;
  day: number;
  /** All that follows the day, less the `T` or space. */
  time: string | undefined;
}

export function parseIsoDate(text: string): IsoDate | undefined {
  const found = DAY.exec(text);
  if (found === null) return undefined;
  return { year: Number(found[1]), month: Number(found[2]), day: Number(found[3]), time: found[4] };
}

/** Why a text is no real day and time, or undefined if it is one. */
export function dateFault(text: string): string | undefined {
  const date = parseIsoDate(text);
  if (date === undefined) return "write it as YYYY-MM-DD";
  const { year, month, day, time } = date;
  if (month < 1 || month > 12) return `there is no month ${month}`;
  if (day < 1 || day > daysIn(month, year)) return `that month has no day ${day}`;
  if (time !== undefined && !TIME.test(time)) return "write the time as HH:MM or HH:MM:SS";
  return undefined;
}

function daysIn(month: number, year: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}
