// Python's binary operators, comparisons and subscripts.
import type { Budget } from "./context.ts";
import { joinTexts, percentFormat } from "./formatting.ts";
import { joined } from "./paths.ts";
import { PartialText, PathValue, textOfValue, UNKNOWN, Unknown, type Value } from "./values.ts";

export function applyOperator(operator: string, left: Value, right: Value, budget: Budget): Value {
  if (typeof left === "number" && typeof right === "number") {
    return { "+": left + right, "-": left - right, "*": left * right }[operator] ?? UNKNOWN;
  }
  if (operator === "+") return sum(left, right, budget);
  if (operator === "|") return left instanceof Map ? merged(left, right, budget) : UNKNOWN;
  if (operator === "%" && typeof left === "string") return percentFormat(left, right, budget);
  if (operator === "*" && typeof left === "string" && typeof right === "number" && right >= 0) {
    budget.text(left.length * right || right);
    return left.repeat(right);
  }
  if (operator !== "/" || !(left instanceof PathValue || right instanceof PathValue)) {
    return UNKNOWN;
  }
  const folder = textOfValue(left), name = textOfValue(right);
  if (folder === undefined || name === undefined) return UNKNOWN;
  budget.text(folder.length + name.length);
  return new PathValue(joined([folder, name]));
}

function sum(left: Value, right: Value, budget: Budget): Value {
  if (Array.isArray(left) || Array.isArray(right)) {
    const [first, second] = [left, right].map((one) => Array.isArray(one) ? one : [UNKNOWN]);
    budget.step(first.length + second.length);
    return first.concat(second);
  }
  const isText = (one: Value) => typeof one === "string" || one instanceof PartialText;
  return isText(left) || isText(right) ? joinTexts([left, right], budget) : UNKNOWN;
}

/** The entries that `dict` makes of a dictionary or a list of pairs. */
export function entriesOf(value: Value, budget: Budget): [Value, Value][] {
  const pairs = value instanceof Map ? [...value] : Array.isArray(value) ? value : [UNKNOWN];
  budget.step(pairs.length);
  return pairs.map((pair) =>
    Array.isArray(pair) && pair.length === 2 ? [pair[0], pair[1]] : [UNKNOWN, UNKNOWN]
  );
}

function merged(left: Value, right: Value, budget: Budget): Value {
  return new Map([...entriesOf(left, budget), ...entriesOf(right, budget)]);
}

/** The result of a comparison such as `==` or `not in`, or undefined if it is not known. */
export function compare(
  operator: string,
  left: Value,
  right: Value,
  budget: Budget,
): boolean | undefined {
  const opposite = { "!=": "==", "is not": "is", "not in": "in" }[operator];
  if (opposite !== undefined) {
    const holds = compare(opposite, left, right, budget);
    return holds === undefined ? undefined : !holds;
  }
  if (left instanceof Unknown || right instanceof Unknown) return undefined;
  for (const one of [left, right]) budget.text(typeof one === "string" ? one.length : 0);
  if (operator === "in") return contains(right, left, budget);
  if (operator === "==" || operator === "is") {
    const isCompound = (one: Value) => typeof one === "object" && one !== null;
    return isCompound(left) && isCompound(right) ? undefined : left === right;
  }
  const type = typeof left;
  if (type !== typeof right || (type !== "number" && type !== "string")) return undefined;
  const [one, other] = [left, right] as string[];
  return { "<": one < other, ">": one > other, "<=": one <= other, ">=": one >= other }[operator];
}

function contains(whole: Value, part: Value, budget: Budget): boolean | undefined {
  if (typeof whole === "string") return typeof part === "string" ? whole.includes(part) : undefined;
  const items = whole instanceof Map ? [...whole.keys()] : Array.isArray(whole) ? whole : [UNKNOWN];
  budget.step(items.length);
  const answers = items.map((item) => compare("==", item, part, budget));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** `whole[index]`. */
export function itemAt(whole: Value, index: Value): Value {
  const found = whole instanceof Map
    ? whole.get(index)
    : typeof index === "number" && (typeof whole === "string" || Array.isArray(whole))
    ? whole.at(index)
    : undefined;
  return found === undefined ? UNKNOWN : found;
}

/** `whole[start:end]`. */
export function sliceOf(whole: Value, bounds: readonly Value[], budget: Budget): Value {
  if (typeof whole !== "string" && !Array.isArray(whole)) return UNKNOWN;
  if (bounds.length > 2 || bounds.some((one) => one !== null && typeof one !== "number")) {
    return UNKNOWN;
  }
  budget.text(whole.length);
  if (Array.isArray(whole)) budget.step(whole.length);
  const [start, end] = bounds as (number | null)[];
  return whole.slice(start ?? undefined, end ?? undefined);
}
