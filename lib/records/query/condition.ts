// The small language of conditions, such as `DATE>=2020`.
import { nameEnd } from "../format/syntax.ts";
import { StructuredTextError } from "../../text/error.ts";
import { compilePattern } from "../../text/pattern.ts";
import { quote } from "../../text/wording.ts";
import { type Comparison, doubtAbout } from "./doubts.ts";
import type { Warning } from "./options.ts";
import { compare, isAmbiguous, type Ordered, ordered } from "./order.ts";
import { EACH_ITEM } from "./values.ts";

export interface Condition {
  /** A key, or a path such as `A.B` or `A[]`. */
  key: string;
  /** False if all that matters is whether the key is there. */
  needsValue: boolean;
  /** It uses `<` or `>`. */
  comparesOrder?: boolean;
  /** Gets undefined for a missing key. */
  holds(value: string | undefined, holdsNumbers: NumberTest): boolean;
  /** Whether it holds for any item; or if it is negative, as `!=` is, for all of them. */
  holdsForItems(items: readonly string[], holdsNumbers: NumberTest): boolean;
}

/** Whether a key's values are all numbers, or undefined if that can't be known. */
export type NumberTest = (key: string) => boolean | undefined;

const FORMS = "KEY, !KEY, KEY=text, KEY!=text, KEY~regex, KEY!~regex, or KEY with <, <=, > or >=";
/** As a person or a program writes a number, with one digit before the exponent. */
const SCIENTIFIC = /^[1-9][eE]\d\d?$/;
const OPERATION = /^(\s*)(!?~\*?|!=|<=|>=|[=<>])(.*)$/s;

/** `onDoubt` gets a warning about a condition that is valid, but likely not what was meant. */
export function parseCondition(text: string, onDoubt: (doubt: Warning) => void): Condition {
  const asksForAbsence = text.startsWith("!");
  const key = keyAtStart(asksForAbsence ? text.slice(1) : text);
  if (key !== "" && text === (asksForAbsence ? "!" + key : key)) {
    return {
      key,
      needsValue: false,
      holds: (value) => (value === undefined) === asksForAbsence,
      holdsForItems: (items) => (items.length === 0) === asksForAbsence,
    };
  }
  const match = key === "" || asksForAbsence ? null : OPERATION.exec(text.slice(key.length));
  if (match === null) {
    const reason = `${quote(text)} is not a condition`;
    throw new StructuredTextError("invalid-option", reason, { hint: `write ${FORMS}` });
  }
  // `A = x` is spaced for looks, whereas in `A= x` the space may be meant.
  const [, spacing, operator, rest] = match;
  const comparison = { key, operator, operand: spacing === "" ? rest : rest.trimStart() };
  const test = testOf(comparison);
  const doubt = doubtAbout(text, comparison);
  if (doubt !== undefined) onDoubt(doubt);
  const holdsIfMissing = operator.startsWith("!");
  let mayMeanItem = /^!?=$/.test(operator) && !key.includes(EACH_ITEM) && /^[^[]/.test(rest.trim());
  return {
    key,
    needsValue: true,
    comparesOrder: /[<>]/.test(operator),
    holds(value, holdsNumbers): boolean {
      if (value === undefined) return holdsIfMissing;
      if (mayMeanItem && looksLikeListWith(value, comparison.operand)) {
        mayMeanItem = false;
        const hint = `to test each item, write ${
          quote(key + EACH_ITEM + operator + comparison.operand)
        }`;
        onDoubt({ message: `${key} is a list, and ${quote(text)} compares all of its text`, hint });
      }
      return test(value, holdsNumbers);
    },
    holdsForItems: (items, holdsNumbers) =>
      items[holdsIfMissing ? "every" : "some"]((item) => test(item, holdsNumbers)),
  };
}

/** Whether a value is a JSON array, or has the item among others between commas or on lines. */
function looksLikeListWith(value: string, item: string): boolean {
  if (value.startsWith("[") && value.endsWith("]")) return /^\[\s*["\d{[\]-]/.test(value);
  return value.length > item.length && value.includes(item) &&
    value.split(value.includes("\n") ? "\n" : ",").some((piece) => piece.trim() === item);
}

/** The key or path that a text starts with. */
function keyAtStart(text: string): string {
  let end = nameEnd(text, 0, text.length);
  while (end > 0) {
    if (text.startsWith(EACH_ITEM, end)) {
      end += EACH_ITEM.length;
      continue;
    }
    const next = text[end] === "." ? nameEnd(text, end + 1, text.length) : end + 1;
    if (next === end + 1) break;
    end = next;
  }
  return text.slice(0, end);
}

function testOf(
  { key, operator, operand }: Comparison,
): (value: string, holdsNumbers: NumberTest) => boolean {
  if (operator === "=") return (value) => value === operand;
  if (operator === "!=") return (value) => value !== operand;
  if (operator.includes("~")) {
    const pattern = compilePattern(operand, operator.endsWith("*") ? "i" : "");
    const wantsMatch = !operator.startsWith("!");
    return (value) => pattern.test(value) === wantsMatch;
  }
  let bound: Ordered | undefined;
  return (value, holdsNumbers) => {
    bound ??= ordered(
      operand,
      isAmbiguous(operand) && (SCIENTIFIC.test(operand) || !!holdsNumbers(key)),
    );
    const isNumber = bound.number !== undefined && isAmbiguous(value) &&
      (holdsNumbers(key) ?? SCIENTIFIC.test(value));
    const order = compare(ordered(value, isNumber), bound);
    return order === 0 ? operator.endsWith("=") : (order < 0) === operator.startsWith("<");
  };
}
