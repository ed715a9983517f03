// Evaluates the small part of Python that conditions are written in: names, literals, comparisons,
// `in`, `and`, `or`, `not` and brackets. Nothing is ever run.

import { rowOf, sameFor } from "../model/names.ts";

const TOKEN = /"[^"]*"|'[^']*'|[\w.-]+|[=!<>]=|\S/g;
const MAX_TOKENS = 500;
const CONSTANTS: Readonly<Record<string, boolean | null>> = {
  True: true,
  False: false,
  None: null,
};

type Comparison = (left: unknown, right: unknown) => boolean;

const isIn: Comparison = (item, all) =>
  Array.isArray(all) ? all.includes(item) : typeof all === "string" && all.includes(String(item));
const ordering = (test: (left: string, right: string) => boolean): Comparison => (left, right) =>
  test(left as string, right as string);

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  ...sameFor<Comparison>("== is", (left, right) => left === right),
  "!=": (left, right) => left !== right,
  "<": ordering((left, right) => left < right),
  ">": ordering((left, right) => left > right),
  "<=": ordering((left, right) => left <= right),
  ">=": ordering((left, right) => left >= right),
  "in": isIn,
};

/** Whether an expression is true, or `undefined` if it has other syntax or a name with no value. */
export function evaluateCondition(
  text: string,
  valueOf: (name: string) => unknown,
): boolean | undefined {
  const tokens = text.match(TOKEN) ?? [];
  if (tokens.length > MAX_TOKENS) return undefined;
  let at = 0, isKnown = true;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function anyOf(): unknown {
    let value = allOf();
    while (take("or")) {
      const next = allOf();
      if (!isTrue(value)) value = next;
    }
    return value;
  }

  function allOf(): unknown {
    let value = comparison();
    while (take("and")) {
      const next = comparison();
      if (isTrue(value)) value = next;
    }
    return value;
  }

  function comparison(): unknown {
    if (take("not")) return !isTrue(comparison());
    const left = operand();
    const isNotIn = take("not");
    const compare = rowOf(COMPARISONS, tokens[at] ?? "");
    if (!compare) return left;
    const isNegated = (tokens[at++] === "is" && take("not")) || isNotIn;
    return compare(left, operand()) !== isNegated;
  }

  function operand(): unknown {
    const token = tokens[at++] ?? "";
    if (token === "(" || token === "[") return bracketed(token === "(" ? ")" : "]");
    if (/^["']./.test(token)) return token.slice(1, -1);
    if (/^-?[0-9]/.test(token)) return Number(token);
    const value = Object.hasOwn(CONSTANTS, token)
      ? CONSTANTS[token]
      : /^\w/.test(token)
      ? valueOf(token)
      : undefined;
    if (value === undefined) isKnown = false;
    return value;
  }

  function bracketed(closer: string): unknown {
    const items: unknown[] = [];
    let isList = closer === "]";
    while (isKnown && !take(closer)) {
      items.push(anyOf());
      if (take(",")) isList = true;
    }
    return isList || items.length !== 1 ? items : items[0];
  }

  const value = anyOf();
  return isKnown && at === tokens.length ? isTrue(value) : undefined;
}

function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}
