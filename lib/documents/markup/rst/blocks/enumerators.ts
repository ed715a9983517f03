// The markers of numbered lists, such as `1.`, `(b)`, `IV)` and `#.`.

import { indexOrEnd } from "../../../../text/lines.ts";
import type { ListNode } from "../../../tree/nodes.ts";

export type Numbering = NonNullable<ListNode["numbering"]>;

export interface Enumerator {
  /** The whole marker. */
  marker: string;
  /** The marker with `#` in the place of its numeral, which all items of a list share. */
  form: string;
  numbering: Numbering;
  /** Its value. `#` has none. */
  ordinal: number | undefined;
}

const NUMERAL = "(?:[0-9]+|[a-z#]|[ivxlcdm]+)";
const MARKER = new RegExp(`^(?:\\(${NUMERAL}\\)|${NUMERAL}[.)])(?: |$)`, "i");
const ROMAN = /^M{0,4}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const ROMAN_DIGITS: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

/** The enumerator that a line starts with. A lone letter is read as `expected` if it can be. */
export function readEnumerator(text: string, expected?: Numbering): Enumerator | undefined {
  const length = indexOrEnd(text, " ", 0);
  const last = length > 0 ? text[length - 1] : "";
  if ((last !== "." && last !== ")") || !MARKER.test(text)) return undefined;
  const marker = text.slice(0, length);
  const form = marker[0] === "(" ? "(#)" : last === ")" ? "#)" : "#.";
  const numeral = marker.slice(form === "(#)" ? 1 : 0, -1);
  if (numeral === "#") return { marker, form, numbering: expected ?? "arabic", ordinal: undefined };
  if (numeral[0] <= "9") return { marker, form, numbering: "arabic", ordinal: Number(numeral) };

  const capitals = numeral.toUpperCase();
  if (numeral !== capitals && numeral !== numeral.toLowerCase()) return undefined;
  const size = numeral === capitals ? "upper" : "lower";
  const isRoman = ROMAN.test(capitals) && (numeral.length > 1 || expected === `${size}roman` ||
    (capitals === "I" && expected !== `${size}alpha`));
  if (isRoman) return { marker, form, numbering: `${size}roman`, ordinal: romanValue(capitals) };
  if (numeral.length > 1) return undefined;
  return { marker, form, numbering: `${size}alpha`, ordinal: capitals.charCodeAt(0) - 64 };
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ROMAN_DIGITS[letter]);
  return digits.reduce((sum, digit, at) => sum + (digit < digits[at + 1] ? -digit : digit), 0);
}

/** Whether one enumerator is the next after another. After `#`, only `#` is. */
export function follows(next: Enumerator, last: Enumerator): boolean {
  if (next.form !== last.form) return false;
  if (next.ordinal === undefined) return true;
  return next.numbering === last.numbering && next.ordinal - 1 === last.ordinal;
}
