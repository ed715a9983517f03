const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

function twoDigits(number: number): string {
  return String(number).padStart(2, "0");
}

/** The common codes of C's `strftime`. */
const CODES: Readonly<Record<string, (date: Date) => string>> = {
  Y: (date) => String(date.getFullYear()),
  y: (date) => twoDigits(date.getFullYear() % 100),
  m: (date) => twoDigits(date.getMonth() + 1),
  B: (date) => MONTHS[date.getMonth()],
  b: (date) => MONTHS[date.getMonth()].slice(0, 3),
  d: (date) => twoDigits(date.getDate()),
  e: (date) => String(date.getDate()).padStart(2),
  A: (date) => DAYS[date.getDay()],
  a: (date) => DAYS[date.getDay()].slice(0, 3),
  H: (date) => twoDigits(date.getHours()),
  I: (date) => twoDigits(date.getHours() % 12 || 12),
  p: (date) => date.getHours() < 12 ? "AM" : "PM",
  M: (date) => twoDigits(date.getMinutes()),
  S: (date) => twoDigits(date.getSeconds()),
  F: (date) => formatDate("%Y-%m-%d", date),
  T: (date) => formatDate("%H:%M:%S", date),
  "%": () => "%",
};

/** Writes a date in local time and in English. An unknown code stays as typed. */
export function formatDate(format: string, date: Date): string {
  return format.replace(/%(.)/g, (typed, code) => CODES[code]?.(date) ?? typed);
}
