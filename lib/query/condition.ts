import { isKey, nameEnd } from "../format/syntax.ts";
import { StructuredTextError } from "../text/error.ts";
import { quote } from "../text/wording.ts";
import { compare, ordered } from "./order.ts";

export interface Condition {
  key: string;
  /** False if all that matters is whether the key is there. */
  needsValue: boolean;
  /** Gets undefined for a missing key. */
  holds(value: string | undefined): boolean;
}

const FORMS = "KEY, !KEY, KEY=text, KEY!=text, KEY~regex, or KEY with <, <=, > or >=";

/** Operators of other languages, which here read as a shorter one and its text. */
const FOREIGN_OPERATORS = new Map([["==", "="], ["=~", "~"], ["=>", ">="], ["=<", "<="], [
  "<>",
  "!=",
]]);

/** `onDoubt` hears of a condition that is valid, but likely not what was meant. */
export function parseCondition(
  text: string,
  onDoubt: (doubt: { message: string; hint: string }) => void,
): Condition {
  if (isKey(text)) return { key: text, needsValue: false, holds: (value) => value !== undefined };
  if (text[0] === "!" && isKey(text.slice(1))) {
    return { key: text.slice(1), needsValue: false, holds: (value) => value === undefined };
  }
  const key = text.slice(0, nameEnd(text, 0, text.length));
  const match = /^(\s*)(!=|<=|>=|[=~<>])(.*)$/s.exec(text.slice(key.length));
  if (key === "" || match === null) {
    const reason = `${quote(text)} is not a condition`;
    throw new StructuredTextError("invalid-option", reason, { hint: `write ${FORMS}` });
  }
  // `A = x` is spaced for looks, whereas in `A= x` the space may be meant.
  const [, spacing, operator, operand] = match;
  const meant = FOREIGN_OPERATORS.get(operator + operand[0]);
  // Addresses and tags start with `<`, so there only a number or date raises a doubt.
  if (meant !== undefined && (meant !== "<=" || /^<\s*\d[\d.-]*$/.test(operand))) {
    const hint = `did you mean ${quote(key + meant + operand.slice(1).trimStart())}?`;
    onDoubt({ message: `${quote(text)} compares with the text ${quote(operand)}`, hint });
  }
  const test = comparison(operator, spacing === "" ? operand : operand.trimStart());
  return {
    key,
    needsValue: true,
    holds: (value) => value === undefined ? operator === "!=" : test(value),
  };
}

function comparison(operator: string, operand: string): (value: string) => boolean {
  if (operator === "=") return (value) => value === operand;
  if (operator === "!=") return (value) => value !== operand;
  if (operator === "~") {
    const pattern = compile(operand);
    return (value) => pattern.test(value);
  }
  const bound = ordered(operand);
  return (value) => {
    const order = compare(ordered(value), bound);
    return order === 0 ? operator.endsWith("=") : (order < 0) === operator.startsWith("<");
  };
}

/** Unicode mode knows `\p{L}` and emoji, but refuses habits such as `\-`, so it is only tried. */
function compile(pattern: string): RegExp {
  let cause: unknown;
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch (error) {
      cause = error;
    }
  }
  const why = (cause as Error).message.split(": ").at(-1)!.toLowerCase();
  throw new StructuredTextError(
    "invalid-option",
    `${quote(pattern)} is not a regular expression: ${why}`,
  );
}
