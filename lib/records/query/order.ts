import { compareText } from "../../text/order.ts";
// How values compare: as numbers where both are numbers, else as text.

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
/** A number with no point and no sign, such as `12e45`, may just as well be an identifier. */
const AMBIGUOUS = /^\d+[eE]\d+$/;
/** What a column of numbers holds where a number is missing. */
const NO_VALUE = /^(?:-*|\.|\?|n\/?a|nan|null|none|[+-]?inf(?:inity)?)$/i;

/** A value prepared for comparing. */
export interface Ordered {
  text: string;
  /** Undefined unless the text counts as a number. */
  number: number | undefined;
}

/** An ambiguous value is a number only if it is `amongNumbers`. */
export function ordered(text: string, amongNumbers: boolean): Ordered {
  const isNumber = NUMBER.test(text) && (amongNumbers || !isAmbiguous(text));
  return { text, number: isNumber ? Number(text) : undefined };
}

export function isAmbiguous(text: string | undefined): boolean {
  return text !== undefined && AMBIGUOUS.test(text);
}

/** Whether a value shows that its key holds text, and not numbers. */
export function isText(text: string | undefined): boolean {
  return text !== undefined && !NUMBER.test(text) && !NO_VALUE.test(text);
}

export function compare(one: Ordered, other: Ordered): number {
  if (one.number === undefined || other.number === undefined) {
    return compareText(one.text, other.text);
  }
  if (one.number !== other.number) return one.number < other.number ? -1 : 1;
  return one.text === other.text ? 0 : compareExactly(one.text, other.text);
}

/** Compares numbers that round to the same double, such as long IDs, or `1e-400` and `1e-350`. */
function compareExactly(oneText: string, otherText: string): number {
  const one = exactly(oneText), other = exactly(otherText);
  if (one.sign !== other.sign || one.sign === 0) return Math.sign(one.sign - other.sign);
  return one.sign * (Math.sign(one.power - other.power) || compareText(one.digits, other.digits));
}

/** A number as `sign` × 0.`digits` × 10 ** `power`, with no zero at either end of the digits. */
function exactly(text: string): { sign: number; digits: string; power: number } {
  const [, sign, whole, fraction = "", exponent = "0"] = NUMBER.exec(text)!;
  const all = whole + fraction, start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: "", power: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const power = whole.length - start + Number(exponent);
  return { sign: sign === "-" ? -1 : 1, digits: all.slice(start, end), power };
}

/** Numbers, then text, then no value. */
function rank(value: Ordered | undefined): number {
  return value === undefined ? 2 : value.number === undefined ? 1 : 0;
}

function compareRows(
  ones: readonly (Ordered | undefined)[],
  others: readonly (Ordered | undefined)[],
): number {
  for (let at = 0; at < ones.length; at++) {
    const one = ones[at], other = others[at];
    const order = rank(one) - rank(other) || (one && other ? compare(one, other) : 0);
    if (order !== 0) return order;
  }
  return 0;
}

type ValuesOf<T> = (item: T) => readonly (string | undefined)[];

/** Orders by the first of each item's values, then the second, and so on. Ties keep their order. */
export function sortBy<T>(items: readonly T[], valuesOf: ValuesOf<T>): T[] {
  const rows = items.map(valuesOf), holdsNumbers: boolean[] = [];
  function prepare(text: string | undefined, column: number): Ordered | undefined {
    if (text === undefined) return undefined;
    if (!isAmbiguous(text)) return ordered(text, true);
    return ordered(text, holdsNumbers[column] ??= !rows.some((row) => isText(row[column])));
  }
  return items.map((item, at) => ({ item, values: rows[at].map(prepare) }))
    .sort((one, other) => compareRows(one.values, other.values))
    .map(({ item }) => item);
}

/** How many more items than the limit are held before the surplus is dropped. */
const SLACK = 1000;

/** Drops, as they come, most of the items that can't be among the `limit` at one end once sorted. */
export function contenders<T>(
  items: Iterable<T>,
  valuesOf: ValuesOf<T>,
  limit: number,
  end: "first" | "last",
): T[] {
  type Entry = { item: T; index: number };
  // An ambiguous value has no rank until all of its column is known. So its item is always kept,
  // as is the first item that shows a column to be text.
  const kept: Entry[] = [], hasText: boolean[] = [];
  let held: Entry[] = [], index = 0;
  for (const item of items) {
    let mustStay = false;
    valuesOf(item).forEach((text, column) => {
      if (isAmbiguous(text)) mustStay = true;
      else if (!hasText[column] && isText(text)) mustStay = hasText[column] = true;
    });
    (mustStay ? kept : held).push({ item, index: index++ });
    if (held.length < 2 * limit + SLACK) continue;
    const sorted = sortBy(held, ({ item }) => valuesOf(item));
    held = end === "first" ? sorted.slice(0, limit) : sorted.slice(sorted.length - limit);
  }
  return held.concat(kept).sort((one, other) => one.index - other.index).map(({ item }) => item);
}
