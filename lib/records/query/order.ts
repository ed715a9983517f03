// How values compare: as numbers where both are plain decimal numbers, else as text.

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;

/** A value prepared for comparing. */
export interface Ordered {
  text: string;
  /** Undefined unless the text is a plain decimal number. */
  number: number | undefined;
}

export function ordered(text: string): Ordered {
  return { text, number: DECIMAL.test(text) ? Number(text) : undefined };
}

function compareText(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

export function compare(one: Ordered, other: Ordered): number {
  if (one.number === undefined || other.number === undefined) {
    return compareText(one.text, other.text);
  }
  if (one.number !== other.number) return one.number < other.number ? -1 : 1;
  return one.text === other.text ? 0 : compareDigits(one.text, other.text);
}

/** Settles numbers that round to the same double, as long identifiers do. */
function compareDigits(one: string, other: string): number {
  const [, sign, oneWhole, oneFraction = ""] = DECIMAL.exec(one)!;
  const [, , otherWhole, otherFraction = ""] = DECIMAL.exec(other)!;
  const whole = Math.max(oneWhole.length, otherWhole.length);
  const fraction = Math.max(oneFraction.length, otherFraction.length);
  const order = compareText(
    oneWhole.padStart(whole, "0") + oneFraction.padEnd(fraction, "0"),
    otherWhole.padStart(whole, "0") + otherFraction.padEnd(fraction, "0"),
  );
  return sign === "-" ? -order : order;
}

/** Numbers, then text, then no value. */
function rank(value: Ordered | undefined): number {
  return value === undefined ? 2 : value.number === undefined ? 1 : 0;
}

function compareInTurn(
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

/** Orders by the first of each item's values, then the second, and so on. Ties keep their order. */
export function sortBy<T>(
  items: readonly T[],
  valuesOf: (item: T) => readonly (string | undefined)[],
): T[] {
  const prepare = (text: string | undefined) => text === undefined ? undefined : ordered(text);
  return items.map((item) => ({ item, values: valuesOf(item).map(prepare) }))
    .sort((one, other) => compareInTurn(one.values, other.values))
    .map(({ item }) => item);
}

/** How many more items than the limit are held before the surplus is dropped. */
const SLACK = 1000;

/** Drops, as they come, most of the items that can't be among the `limit` at one end once sorted. */
export function contenders<T>(
  items: Iterable<T>,
  valuesOf: (item: T) => readonly (string | undefined)[],
  limit: number,
  end: "first" | "last",
): T[] {
  let held: T[] = [];
  for (const item of items) {
    held.push(item);
    if (held.length < 2 * limit + SLACK) continue;
    const sorted = sortBy(held, valuesOf);
    held = end === "first" ? sorted.slice(0, limit) : sorted.slice(sorted.length - limit);
  }
  return held;
}
