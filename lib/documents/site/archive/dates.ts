// Chooses the field that dates a record, and reads it.
import { shorten } from "../../../text/width.ts";
import { isShort } from "../../sources/record/layout.ts";

/** A record's date. */
export interface RecordDate {
  /** What an index shows. */
  text: string;
  /** Undefined if it has no year. */
  moment: Moment | undefined;
  /** Whether it dates something other than the record, such as a birth or the last edit. */
  isIncidental: boolean;
}

export interface Moment {
  /** As written, whatever its zone. */
  year: number;
  /** In milliseconds. A time with no zone counts as UTC, and a missing part as the earliest. */
  time: number;
  /** Whether it names a month as well. */
  hasMonth: boolean;
}

/** The words of a key that make it a date, from the most to the least preferred. */
const PREFERRED = [
  /^date(?: ?time)?$/,
  /\b(?:publi(?:shed|cation)|pub(?:lish)? ?date|date publish|issued|posted|released?)\b/,
  /\b(?:created|creation|recorded|uploaded|aired|written)\b/,
  /\b(?:date|datetime|timestamp)\b/,
  /\byear\b/,
];
const INCIDENTAL =
  /\b(?:birth|born|death|died|expir\w+|due|end|access\w*|retrieved|download\w*|modified|lastmod|updated)\b/;

/** An index shows only the start of a longer date. The record's page has all of it. */
const MAX_SHOWN_LENGTH = 32;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH = new RegExp(`\\b(?:${MONTHS.join("|")})`, "i");
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[T _-]?(\d\d)(\d\d)(\d\d)?)?(?![\d:])/;
const YEAR_FIRST = /^(\d{4})(?:[-/.]|\s?[年년]\s?)(\d\d?)(?:(?:[-/.]|\s?[月월]\s?)(\d\d?))?(?!\d)/;
const DAY_FIRST = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})\b/;
const TIME = /(?<![\d:])(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap])\.?m\b)?/i;
const OFFSET = /^\s*(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?\b/;

/** `fields` are the keys and values of a record, nested ones included. */
export function dateOf(fields: Iterable<[key: string, value: string]>): RecordDate | undefined {
  let best: RecordDate | undefined, bestRank = Infinity;
  for (const [key, value] of fields) {
    const words = key.slice(key.lastIndexOf(".") + 1).replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ")
      .toLowerCase();
    const place = PREFERRED.findIndex((pattern) => pattern.test(words));
    if (place < 0 || value === "" || !isShort({ key, value })) continue;
    const moment = parseDate(value), isIncidental = INCIDENTAL.test(words);
    // Text such as `unknown` is shown for want of anything better, but only from a key such as `DATE`.
    if (moment === undefined && !/\b(?:date|year)\b/.test(words)) continue;
    const rank = [moment === undefined, isIncidental, key.includes(".")]
          .reduce((sum, isWorse) => sum * 2 + Number(isWorse), 0) * PREFERRED.length + place;
    if (rank >= bestRank) continue;
    const day = value.replace(/^(\d{4})-?(\d\d)-?(\d\d)(?:T\d| \d\d:).*/, "$1-$2-$3");
    const text = day.length > MAX_SHOWN_LENGTH ? shorten(day, MAX_SHOWN_LENGTH, "start") : day;
    [best, bestRank] = [{ text, moment, isIncidental }, rank];
  }
  return best;
}

/** Of `1/2/2024` only the year counts, since countries read it differently. */
export function parseDate(text: string): Moment | undefined {
  const compact = COMPACT.exec(text);
  const clock = compact?.[4] === undefined ? TIME.exec(text) : null;
  const date = clock ? text.slice(0, clock.index) + " " + yearAfter(text, clock) : text;
  const [year, typedMonth = 0, day = 0] = compact?.slice(1, 4).map(Number) ?? dayIn(date);
  if (year === undefined) return undefined;
  // In `2019-20`, the second number is a year too.
  const month = typedMonth <= 12 ? typedMonth : 0;
  const [hour, minute, second] = (clock?.slice(1, 4) ?? compact?.slice(4, 7) ?? [])
    .map((digits) => Number(digits ?? 0)).concat(0, 0, 0);
  const half = clock?.[4]?.toLowerCase();
  const hours = half ? hour % 12 + (half === "p" ? 12 : 0) : hour;
  const timed = clock ?? (compact?.[4] === undefined ? null : compact);
  const [, sign, zoneHours = 0, zoneMinutes = 0] =
    (timed && OFFSET.exec(text.slice(timed.index + timed[0].length))) ?? [];
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const midnight = new Date(0).setUTCFullYear(year, Math.max(month - 1, 0), Math.max(day, 1));
  // A bare year or month comes just before its first day.
  const vagueness = month === 0 ? 2 : day === 0 ? 1 : 0;
  const time = midnight + ((hours * 60 + minute - offset) * 60 + second) * 1000 - vagueness;
  return { year, time, hasMonth: month > 0 };
}

/** What follows a time, less its zone, as in `Wed Mar 6 10:15:00 +0100 2024`. */
function yearAfter(text: string, clock: RegExpExecArray): string {
  return text.slice(clock.index + clock[0].length).replace(OFFSET, "");
}

/** The year, month and day, or as many of them as the text has. */
function dayIn(text: string): number[] {
  const numbers = YEAR_FIRST.exec(text)?.slice(1) ?? DAY_FIRST.exec(text)?.slice(1).reverse();
  if (numbers) return numbers.map((digits) => Number(digits ?? 0));
  const year = /(?<!\d)\d{4}(?!\d)/.exec(text)?.[0];
  if (year === undefined) return [];
  const month = MONTHS.indexOf(MONTH.exec(text)?.[0].toLowerCase() ?? "") + 1;
  const day = month && /(?<!\d)\d\d?(?!\d)/.exec(text)?.[0];
  return [Number(year), month, Number(day ?? 0)];
}
