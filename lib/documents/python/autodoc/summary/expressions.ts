// Evaluates the Jinja expressions that autosummary's templates use. Only strings, numbers and lists
// can be reached, so a template can't run anything.

import { StructuredTextError } from "../../../../text/error.ts";
import { quote } from "../../../../text/wording.ts";
import { readExpression } from "../../read/expressions.ts";
import { textValue } from "../../read/literals.ts";
import type { SourceText } from "../../read/source.ts";
import { commaItems, inside, isGroup, splitAt, type Token } from "../../read/tokens.ts";

export type Data = string | number | boolean | null | undefined | Data[] | { [key: string]: Data };

/** The variables at one place in a template. All the scopes of a template share one limit on work. */
export class Variables extends Map<string, Data> {
  #work = { done: 0 };

  /** A copy, for the body of a loop or a block. */
  inner(): Variables {
    const copy = new Variables(this);
    copy.#work = this.#work;
    this.spend(this.size);
    return copy;
  }

  /** Counts steps, such as going through the items of a list or the characters of a text. */
  spend(steps: number): void {
    if ((this.#work.done += steps) <= MAX_STEPS) return;
    throw new StructuredTextError("limit", "it takes more steps than the limit of 20,000,000");
  }
}

/** The longest text or list that a template may make. */
const MAX_LENGTH = 1_000_000;
const MAX_STEPS = 20_000_000;
const MAX_EXPRESSION_LENGTH = 1000;

export function unsupported(what: string): never {
  throw new StructuredTextError("syntax", `${quote(what)} is not supported in a template`);
}

export function withinLimit(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new StructuredTextError(
    "limit",
    "it makes more characters than the limit of 1,000,000",
  );
}

export function isTrue(data: Data): boolean {
  return Array.isArray(data) ? data.length > 0 : Boolean(data);
}

export function asText(data: Data): string {
  if (typeof data === "boolean") return data ? "True" : "False";
  return data === null ? "None" : Array.isArray(data) ? listOf(data).join(", ") : `${data ?? ""}`;
}

/** The items that a loop goes through. Lists in lists are left out, so that none can hold itself. */
export function listOf(data: Data): Data[] {
  if (Array.isArray(data)) return data.filter((item) => !Array.isArray(item));
  return typeof data === "string" ? [...data] : Object.keys(data ?? {});
}

function joined(items: Data[], separator: string): string {
  withinLimit(items.reduce((sum: number, one) => sum + asText(one).length + separator.length, 0));
  return items.map(asText).join(separator);
}

/** Filters and methods, which both take their subject first. */
const FUNCTIONS = new Map(Object.entries<(subject: Data, ...rest: Data[]) => Data>({
  _: (text) => text,
  escape: (text) => asText(text).replace(/[!-\-/:-@[-`{-~]|^\./g, "\\$&"),
  underline: (text, mark = "=") =>
    `${text}\n${asText(mark).slice(0, 1).repeat(asText(text).length)}`,
  length: (data) => listOf(data).length,
  list: listOf,
  sort: (data) =>
    listOf(data).map(asText).sort((a, b) => a.toLowerCase() < b.toLowerCase() ? -1 : 1),
  unique: (data) => [...new Set(listOf(data))],
  first: (data) => listOf(data)[0],
  last: (data) => listOf(data).at(-1),
  default: (data, fallback) => data ?? fallback,
  join: (a, b = "") =>
    Array.isArray(a) ? joined(listOf(a), asText(b)) : joined(listOf(b), asText(a)),
  lower: (text) => asText(text).toLowerCase(),
  upper: (text) => asText(text).toUpperCase(),
  capitalize: (text) => asText(text).toLowerCase().replace(/^./, (one) => one.toUpperCase()),
  trim: (text) => asText(text).trim(),
  replace: (text, old, next) => joined(asText(text).split(asText(old)), asText(next)),
  split: (text, separator = " ") => asText(text).split(asText(separator)),
  startswith: (text, start) => [start].flat(1).some((one) => asText(text).startsWith(asText(one))),
  endswith: (text, end) => [end].flat(1).some((one) => asText(text).endsWith(asText(one))),
  append: (list, item) => (Array.isArray(list) && withinLimit(list.push(item)), null),
  remove(list, item) {
    if (Array.isArray(list) && list.includes(item)) list.splice(list.indexOf(item), 1);
    return null;
  },
}));
const SYNONYMS = new Map([["e", "escape"], ["count", "length"], ["strip", "trim"], [
  "d",
  "default",
]]);
const CONSTANTS = new Map<string, Data>([["true", true], ["false", false], ["none", null]]);

function holds(container: Data, item: Data): boolean {
  if (typeof container === "string") return container.includes(asText(item));
  return listOf(container).includes(item);
}

/** The operators, from those that bind least to those that bind most. */
const LEVELS: readonly Readonly<Record<string, (left: Data, right: () => Data) => Data>>[] = [
  { or: (a, b) => isTrue(a) ? a : b() },
  { and: (a, b) => isTrue(a) ? b() : a },
  {
    "==": (a, b) => JSON.stringify(flat(a)) === JSON.stringify(flat(b())),
    "!=": (a, b) => JSON.stringify(flat(a)) !== JSON.stringify(flat(b())),
    "<": (a, b) => a! < b()!,
    ">": (a, b) => a! > b()!,
    "<=": (a, b) => a! <= b()!,
    ">=": (a, b) => a! >= b()!,
    "in": (a, b) => holds(b(), a),
  },
  { "+": (a, b) => sum(a, b()), "~": (a, b) => joined([a, b()], "") },
  { "*": (a, b) => repeated(a, b()) },
];
const COMPARISONS = 2;

function flat(data: Data): Data {
  return Array.isArray(data) ? listOf(data) : data;
}

function sum(a: Data, b: Data): Data {
  if (typeof a === "number" && typeof b === "number") return a + b;
  if (!Array.isArray(a)) return joined([a, b], "");
  withinLimit(a.length + listOf(b).length);
  return [...a, ...listOf(b)];
}

function repeated(a: Data, b: Data): Data {
  if (typeof a === "number") return typeof b === "number" ? a * b : repeated(asText(b), a);
  const count = Math.max(0, Math.trunc(Number(b)) || 0);
  withinLimit(asText(a).length * count);
  return asText(a).repeat(count);
}

export function evaluate(expression: string, variables: Variables): Data {
  if (expression.length > MAX_EXPRESSION_LENGTH) unsupported(expression);
  const { source, tokens } = readExpression(expression);
  return new Evaluator(source, variables).whole(tokens);
}

class Evaluator {
  readonly #source: SourceText;
  readonly #variables: Variables;

  constructor(source: SourceText, variables: Variables) {
    this.#source = source;
    this.#variables = variables;
  }

  /** An expression, which may be `a if test else b`. */
  whole(tokens: Token[]): Data {
    const at = tokens.findIndex(({ text }) => text === "if");
    if (at < 0) return this.#binary(tokens, 0);
    const end = tokens.findIndex(({ text }) => text === "else");
    const test = this.#binary(tokens.slice(at + 1, end < 0 ? undefined : end), 0);
    if (isTrue(test)) return this.#binary(tokens.slice(0, at), 0);
    return end < 0 ? undefined : this.whole(tokens.slice(end + 1));
  }

  #binary(tokens: Token[], level: number): Data {
    if (level === LEVELS.length) return this.#postfix(tokens);
    if (level === COMPARISONS) {
      if (tokens[0]?.text === "not") return !isTrue(this.#binary(tokens.slice(1), level));
      const not = tokens.findIndex(({ text }) => text === "not");
      if (not > 0) return !isTrue(this.#binary(tokens.filter((_, at) => at !== not), level));
      if (tokens.at(-2)?.text === "is") return this.#test(tokens);
    }
    const at = tokens.findLastIndex(({ text }) => Object.hasOwn(LEVELS[level], text));
    if (at <= 0) return this.#binary(tokens, level + 1);
    const right = () => this.#binary(tokens.slice(at + 1), level + 1);
    const result = LEVELS[level][tokens[at].text](this.#binary(tokens.slice(0, at), level), right);
    this.#variables.spend(typeof result === "string" ? result.length : 1);
    return result;
  }

  #test(tokens: Token[]): boolean {
    const data = this.#postfix(tokens.slice(0, -2)), { text } = tokens.at(-1)!;
    if (text === "defined" || text === "undefined") {
      return (data !== undefined) === (text === "defined");
    }
    return text === "none" ? data === null : unsupported(`is ${text}`);
  }

  #items(group: Token): Data[] {
    return commaItems(inside(this.#source, group)).map((item) =>
      this.whole(item[1]?.text === "=" ? item.slice(2) : item)
    );
  }

  /** An atom with its filters, methods, attributes and subscripts, which are taken from the right. */
  #postfix(tokens: Token[]): Data {
    const data = this.#lastStep(tokens);
    this.#variables.spend(typeof data === "string" || Array.isArray(data) ? data.length : 1);
    return data;
  }

  #lastStep(tokens: Token[]): Data {
    const last = tokens.at(-1) ?? unsupported(this.#source.text.trim());
    if (tokens.length === 1) return this.#atom(last);
    if (tokens.length === 2 && tokens[0].text === "-") return -Number(this.#atom(last));
    if (isGroup(last, "[")) return this.#subscript(this.#postfix(tokens.slice(0, -1)), last);
    const isCall = isGroup(last, "("), head = isCall ? tokens.slice(0, -1) : tokens;
    const { text: name } = head.at(-1)!, sign = head.at(-2)?.text;
    if (head.length > 1 && sign !== "." && sign !== "|") unsupported(this.#source.text.trim());
    const subject = head.length > 1 ? [this.#postfix(head.slice(0, -2))] : [];
    if (!isCall && sign === ".") return propertyOf(subject[0], name);
    const call = FUNCTIONS.get(SYNONYMS.get(name) ?? name) ?? unsupported(name);
    const [first, ...rest] = [...subject, ...isCall ? this.#items(last) : []];
    const result = call(first, ...rest);
    withinLimit(typeof result === "string" ? result.length : 0);
    return result;
  }

  #atom(token: Token): Data {
    const { kind, text } = token, lower = text.toLowerCase();
    if (kind === "number") return Number(text);
    if (kind === "name") {
      return CONSTANTS.has(lower) ? CONSTANTS.get(lower) : this.#variables.get(text);
    }
    if (kind !== "group" || text[0] === "{") {
      return textValue(this.#source, [token]) ?? unsupported(text);
    }
    const isOne = text[0] === "(" && splitAt(inside(this.#source, token), ",").length === 1;
    return isOne ? this.#items(token)[0] : this.#items(token);
  }

  #subscript(data: Data, group: Token): Data {
    const [from, to, ...step] = splitAt(inside(this.#source, group), ":");
    if (step.length > 0) unsupported(group.text);
    const [start, end] = [from, to].map((part) => part?.length ? this.whole(part) : undefined);
    if (typeof start === "string") return propertyOf(data, start);
    const sequence = Array.isArray(data) ? data : asText(data);
    if (to === undefined) return sequence.at(Number(start));
    return sequence.slice(Number(start ?? 0), Number(end ?? Infinity));
  }
}

function propertyOf(data: Data, name: string): Data {
  const isTable = typeof data === "object" && data !== null && !Array.isArray(data);
  return isTable && Object.hasOwn(data, name) ? data[name] : undefined;
}
