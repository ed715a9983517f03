// Works out the value of a Python expression from its tokens, from the loosest operator inwards.
import { evaluate as literalValue } from "../../../python/read/literals.ts";
import { SourceText } from "../../../python/read/source.ts";
import { quotesAt } from "../../../python/read/strings.ts";
import {
  commaItems,
  indexOfOperator,
  inside,
  isGroup,
  splitAt,
  type Token,
  tokenize,
} from "../../../python/read/tokens.ts";
import { innerScope, lookUp, type Scope } from "./context.ts";
import { fillFields, joinTexts } from "./formatting.ts";
import { callKnown } from "./library.ts";
import { callMethod, pathAttribute } from "./methods.ts";
import { applyOperator, compare, entriesOf, itemAt, sliceOf } from "./operators.ts";
import {
  type Arguments,
  itemsOf,
  LocalFunction,
  PathValue,
  truthOf,
  UNKNOWN,
  Unknown,
  type Value,
} from "./values.ts";

const CONSTANTS = new Map<string, Value>([["None", null], ["True", true], ["False", false]]);
const COMPARISON = /^(?:[=!<>]=|[<>]|in|is|not)$/;
/** The binary operators, the loosest first. */
const OPERATORS = [/^\|$/, /^[-+]$/, /^(?:\*\*?|\/\/?|%)$/];
/** A longer chain of attributes and calls is no name that is known here. */
const MAX_NAME_LENGTH = 200;

export function evaluate(tokens: Token[], scope: Scope): Value {
  const { budget } = scope.evaluation;
  budget.step(tokens.length || 1);
  if (tokens.length === 0 || tokens[0].text === "lambda") return UNKNOWN;
  return budget.nested(() =>
    indexOfOperator(tokens, ",") >= 0 ? listOf(tokens, scope) : conditional(tokens, scope)
  );
}

/** Gives a value to a name, or its items to a list of names. Other targets are passed over. */
export function bind(target: Token[], value: Value, scope: Scope): void {
  const [first] = target, { budget } = scope.evaluation;
  if (target.length === 1 && first.kind === "name") return void scope.names.set(first.text, value);
  const isList = target.length === 1 && first.kind === "group";
  if (!isList && indexOfOperator(target, ",") < 0) return;
  const targets = commaItems(isList ? tokensIn(first, scope) : target);
  const items = itemsOf(value, budget) ?? [];
  const star = targets.findIndex(([{ text }]) => text === "*");
  if (star >= 0) items.splice(star, items.length - targets.length + 1, UNKNOWN);
  const fits = items.length === targets.length;
  targets.forEach((one, at) => budget.nested(() => bind(one, fits ? items[at] : UNKNOWN, scope)));
}

export function tokensIn(group: Token, { source, evaluation }: Scope): Token[] {
  evaluation.budget.text(group.text.length);
  return inside(source, group);
}

function conditional(tokens: Token[], scope: Scope): Value {
  const test = indexOfOperator(tokens, "if"), otherwise = indexOfOperator(tokens, "else");
  if (test < 0 || otherwise < test) return logical(tokens, scope);
  const holds = truthOf(evaluate(tokens.slice(test + 1, otherwise), scope));
  if (holds === undefined) return UNKNOWN;
  return evaluate(holds ? tokens.slice(0, test) : tokens.slice(otherwise + 1), scope);
}

function logical(tokens: Token[], scope: Scope): Value {
  for (const [word, decisive] of [["or", true], ["and", false]] as const) {
    const operands = splitAt(tokens, word);
    if (operands.length === 1) continue;
    let value: Value = UNKNOWN, isKnown = true;
    for (const operand of operands) {
      value = evaluate(operand, scope);
      // `unknown and False` is false either way, while `unknown or "text"` may be any text.
      if (truthOf(value) === decisive) return isKnown || !decisive ? value : UNKNOWN;
      isKnown &&= truthOf(value) !== undefined;
    }
    return isKnown ? value : UNKNOWN;
  }
  if (tokens[0].text !== "not") return comparison(tokens, scope);
  const holds = truthOf(evaluate(tokens.slice(1), scope));
  return holds === undefined ? UNKNOWN : !holds;
}

function comparison(tokens: Token[], scope: Scope): Value {
  const isOperator = ({ text }: Token) => COMPARISON.test(text);
  const at = tokens.findIndex(isOperator);
  if (at < 0) return arithmetic(tokens, 0, scope);
  const end = tokens.findLastIndex(isOperator) + 1;
  const operator = tokens.slice(at, end).map(({ text }) => text).join(" ");
  const left = evaluate(tokens.slice(0, at), scope), right = evaluate(tokens.slice(end), scope);
  return compare(operator, left, right, scope.evaluation.budget) ?? UNKNOWN;
}

function arithmetic(tokens: Token[], level: number, scope: Scope): Value {
  if (level === OPERATORS.length) return primary(tokens, scope);
  let value: Value = UNKNOWN, start = 0;
  for (let at = 1; at <= tokens.length; at++) {
    const isBinary = at < tokens.length && OPERATORS[level].test(tokens[at].text) &&
      tokens[at - 1].kind !== "operator";
    if (!isBinary && at < tokens.length) continue;
    const operand = arithmetic(tokens.slice(start, at), level + 1, scope);
    value = start === 0
      ? operand
      : applyOperator(tokens[start - 1].text, value, operand, scope.evaluation.budget);
    start = at + 1;
  }
  return value;
}

/** An atom, with the attributes, calls and subscripts that follow it. */
function primary(tokens: Token[], scope: Scope): Value {
  if (tokens.length === 0) return UNKNOWN;
  if (tokens[0].text === "-") {
    return tokens[1]?.kind === "number" ? -Number(tokens[1].text) : UNKNOWN;
  }
  let at = 1;
  while (tokens[0].kind === "string" && tokens[at]?.kind === "string") at++;
  let value = atom(tokens.slice(0, at), scope);
  for (; at < tokens.length; at++) {
    const token = tokens[at];
    if (isGroup(token, "(")) value = call(value, argumentsIn(token, scope), scope);
    else if (isGroup(token, "[")) value = subscript(value, tokensIn(token, scope), scope);
    else if (token.text !== "." || tokens[++at]?.kind !== "name") return UNKNOWN;
    else if (value instanceof Unknown || !isGroup(tokens[at + 1], "(")) {
      value = attribute(value, tokens[at].text, scope);
    } else {
      const name = tokens[at].text, given = argumentsIn(tokens[++at], scope);
      const result = callMethod(value, name, given, scope.evaluation);
      value = result === undefined ? UNKNOWN : result;
    }
  }
  return value;
}

function atom(tokens: Token[], scope: Scope): Value {
  const [token] = tokens, { kind, text } = token;
  if (kind === "string") {
    return joinTexts(tokens.map((one) => stringValue(one, scope)), scope.evaluation.budget);
  }
  if (kind === "group") return display(token, scope);
  if (kind === "number" && !isNaN(Number(text))) return Number(text);
  if (kind !== "name") return UNKNOWN;
  const value = CONSTANTS.has(text) ? CONSTANTS.get(text) : lookUp(scope, text);
  if (value === undefined) return new Unknown(text);
  return value instanceof Unknown && value.name !== undefined ? scope.imported(value.name) : value;
}

function stringValue({ text }: Token, scope: Scope): Value {
  const { budget } = scope.evaluation;
  budget.text(text.length);
  const prefix = /^\w*/.exec(text)![0], { length } = quotesAt(text, prefix.length);
  const body = text.slice(prefix.length + length, -length), raw = /r/i.test(prefix);
  const literal = (body: string) => literalValue([{ opening: "", body, start: 0, raw }]).value;
  if (!/f/i.test(prefix)) return literal(body);
  return fillFields(
    body,
    (field) => {
      const source = new SourceText(field);
      return evaluate(tokenize(source, 0, field.length), { ...scope, source });
    },
    budget,
    literal,
  );
}

/** What stands in brackets: an expression, a tuple, list, set or dictionary, or a comprehension. */
function display(group: Token, scope: Scope): Value {
  const tokens = tokensIn(group, scope), loop = indexOfOperator(tokens, "for");
  const head = loop < 0 ? tokens : tokens.slice(0, loop);
  if (isGroup(group, "(") && loop < 0 && tokens.length > 0) return evaluate(tokens, scope);
  const isDictionary = isGroup(group, "{") &&
    (head.length === 0 || head[0].text === "**" || indexOfOperator(head, ":") >= 0);
  const itemsIn = (inner: Scope) => isDictionary ? pairsOf(head, inner) : listOf(head, inner);
  const items = loop < 0 ? itemsIn(scope) : repeat(tokens.slice(loop), itemsIn, innerScope(scope));
  return isDictionary ? new Map(entriesOf(items, scope.evaluation.budget)) : items;
}

function listOf(tokens: Token[], scope: Scope): Value[] {
  return commaItems(tokens).flatMap((item) =>
    item[0].text === "*"
      ? itemsOf(evaluate(item.slice(1), scope), scope.evaluation.budget) ?? [UNKNOWN]
      : [evaluate(item, scope)]
  );
}

function pairsOf(tokens: Token[], scope: Scope): Value[] {
  return commaItems(tokens).flatMap((item): Value[] =>
    item[0].text === "**"
      ? entriesOf(evaluate(item.slice(1), scope), scope.evaluation.budget)
      : [splitAt(item, ":").map((side) => evaluate(side, scope))]
  );
}

/** Goes through the `for` and `if` clauses of a comprehension, and gathers the items it makes. */
function repeat(clauses: Token[], itemsIn: (scope: Scope) => Value[], scope: Scope): Value[] {
  if (clauses.length === 0) return itemsIn(scope);
  const { budget } = scope.evaluation;
  budget.step(clauses.length);
  const next = clauses.findIndex(({ text }, at) => at > 0 && (text === "for" || text === "if"));
  const clause = clauses.slice(1, next < 0 ? undefined : next);
  const rest = () => budget.nested(() => repeat(clauses.slice(clause.length + 1), itemsIn, scope));
  if (clauses[0].text === "if") {
    const holds = truthOf(evaluate(clause, scope));
    return holds === undefined ? [UNKNOWN] : holds ? rest() : [];
  }
  const [target, iterable = []] = splitAt(clause, "in");
  return itemsOf(evaluate(iterable, scope), budget)?.flatMap((item) => {
    bind(target, item, scope);
    return rest();
  }) ?? [UNKNOWN];
}

function attribute(value: Value, name: string, scope: Scope): Value {
  if (value instanceof PathValue) return pathAttribute(value, name, scope.evaluation.budget);
  const owner = value instanceof Unknown ? value.name : undefined;
  if (owner === undefined || owner.length > MAX_NAME_LENGTH) return UNKNOWN;
  return name === "__name__" && !owner.endsWith(")") ? owner : scope.imported(`${owner}.${name}`);
}

function subscript(whole: Value, tokens: Token[], scope: Scope): Value {
  const bounds = splitAt(tokens, ":").map((one) => one.length > 0 ? evaluate(one, scope) : null);
  if (bounds.length === 1) return itemAt(whole, bounds[0]);
  return sliceOf(whole, bounds, scope.evaluation.budget);
}

function argumentsIn(group: Token, scope: Scope): Arguments {
  const tokens = tokensIn(group, scope), given: Arguments = { positional: [], named: new Map() };
  if (indexOfOperator(tokens, "for") >= 0) return { ...given, positional: [display(group, scope)] };
  for (const item of commaItems(tokens)) {
    if (item[1]?.text === "=") given.named.set(item[0].text, evaluate(item.slice(2), scope));
    else if (item[0].text !== "**") {
      for (const one of listOf(item, scope)) given.positional.push(one);
    } else {
      for (const [key, value] of pairsOf(item, scope) as Value[][]) {
        if (typeof key === "string") given.named.set(key, value);
      }
    }
  }
  return given;
}

function call(callee: Value, given: Arguments, scope: Scope): Value {
  if (callee instanceof LocalFunction) return callee.call(given);
  const name = callee instanceof Unknown ? callee.name : undefined;
  if (name === undefined || name.length > MAX_NAME_LENGTH) return UNKNOWN;
  if (name === "globals" || name === "locals") return scope.names as Map<Value, Value>;
  const result = callKnown(name, given, scope.evaluation);
  if (result !== undefined) return result;
  scope.evaluation.onCall(name, given);
  return new Unknown(`${name}()`);
}
