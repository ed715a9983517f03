/** Helpers that inspect expressions, which the source model holds as text. */
import { readExpression } from "../read/expressions.ts";
import { textValue } from "../read/literals.ts";
import { commaItems, inside, isGroup, textOf } from "../read/tokens.ts";
import { lastPart } from "./units.ts";

const LEADING_NAME = /^[\p{ID_Start}_][\p{ID_Continue}.]{0,1000}/u;

/** A call of a name or dotted name. */
export interface Call {
  /** The last part of the name that is called. */
  name: string;
  positional: string[];
  keywords: Map<string, string>;
}

/** The name or dotted name that an expression starts with: `t.List` of `t.List[int]`. */
export function leadingName(expression: string): string {
  return LEADING_NAME.exec(expression)?.[0] ?? "";
}

/** The last part of the leading name, which is the same however that was imported. */
export function shortName(expression: string): string {
  return lastPart(leadingName(expression));
}

/** The value of an expression that is a plain string. */
export function stringValue(expression: string | undefined): string | undefined {
  if (expression === undefined) return undefined;
  const { source, tokens } = readExpression(expression);
  return textValue(source, tokens);
}

/** What `__version__` or `__author__` says: a string, a slice of one, or several in brackets. */
export function statedText(expression: string | undefined): string | undefined {
  if (expression === undefined) return undefined;
  const { source, tokens } = readExpression(expression);
  // CVS filled in "$Revision: 1.4 $", and a slice took the number.
  const slice = /^\[(-?\d+)?:(-?\d+)?\]$/.exec(tokens[1]?.text ?? "");
  if (slice && tokens.length === 2) {
    return textValue(source, [tokens[0]])?.slice(
      Number(slice[1] ?? 0),
      Number(slice[2] ?? Infinity),
    );
  }
  const isList = tokens.length === 1 && tokens[0].kind === "group";
  const items = commaItems(isList ? inside(source, tokens[0]) : tokens);
  if (items.every((item) => item.length === 1 && item[0].kind === "number")) {
    return items.map(([{ text }]) => text).join(".") || undefined;
  }
  const texts = items.map((item) => textValue(source, item));
  return texts.includes(undefined) ? undefined : texts.join(", ");
}

/** The parts of an expression that is one call. */
export function callOf(expression: string | undefined): Call | undefined {
  const callee = leadingName(expression ?? "");
  if (expression === undefined || callee === "" || !expression.endsWith(")")) return undefined;
  const { source, tokens } = readExpression(expression.slice(callee.length));
  if (tokens.length !== 1 || !isGroup(tokens[0], "(")) return undefined;
  const call: Call = { name: lastPart(callee), positional: [], keywords: new Map() };
  for (const item of commaItems(inside(source, tokens[0]))) {
    if (item[1]?.text === "=") call.keywords.set(item[0].text, textOf(source, item.slice(2)) ?? "");
    else call.positional.push(textOf(source, item)!);
  }
  return call;
}
