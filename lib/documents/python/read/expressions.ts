import { CLOSERS } from "./characters.ts";
import { MAX_TOKENS } from "./limits.ts";
import type { Parameter } from "./model.ts";
import { SourceText } from "./source.ts";
import { commaItems, inside, isGroup, type Token, tokenize } from "./tokens.ts";

const DOTTED_NAME = /^[\p{ID_Start}_]\p{ID_Continue}*(?:\.[\p{ID_Start}_]\p{ID_Continue}*)*$/u;
/**
 * The longest name that is matched. A longer text could overflow the regular expression's stack.
 */
const MAX_NAME_LENGTH = 1000;

/** Whether a text is a Python name, or several with dots between. */
export function isDottedName(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && DOTTED_NAME.test(text);
}

/** The tokens of an expression that the model holds as text. */
export function readExpression(text: string): { source: SourceText; tokens: Token[] } {
  const source = new SourceText(text);
  return { source, tokens: tokenize(source, 0, text.length) };
}

/** An expression on one line, without its comments. Its strings stay as they are. */
export function oneLine(expression: string): string {
  if (!expression.includes("\n") || expression.length > MAX_TOKENS) return expression;
  const { source, tokens } = readExpression(expression);
  return joinTokens(source, tokens);
}

function joinTokens(source: SourceText, tokens: Token[]): string {
  return tokens.map((token, at) => {
    const before = tokens[at - 1];
    const gap = source.text.slice(before?.end ?? token.start, token.start);
    const space = !gap.includes("\n") ? gap : token.text === "." || token.text === "," ? "" : " ";
    const spansLines = token.kind === "group" && token.text.includes("\n");
    return space +
      (spansLines
        ? joinGroup(source, token, before?.end === token.start && before.kind !== "operator")
        : token.text);
  }).join("");
}

/**
 * Puts a bracketed group on one line. A trailing comma is dropped, unless it makes a tuple of one.
 */
function joinGroup(source: SourceText, group: Token, isCall: boolean): string {
  const tokens = inside(source, group);
  const isTupleOfOne = isGroup(group, "(") && !isCall && commaItems(tokens).length === 1;
  if (tokens.at(-1)?.text === "," && !isTupleOfOne) tokens.pop();
  const opener = source.text[group.start];
  return opener + joinTokens(source, tokens) + CLOSERS[opener];
}

/** A parameter's name, with its stars. */
export function starredName({ name, kind }: Parameter): string {
  return (kind === "var-positional" ? "*" : kind === "var-keyword" ? "**" : "") + name;
}

/** Parameters with the `/` and `*` that divide them in a `def`. */
export function withDividers(parameters: readonly Parameter[]): (Parameter | "/" | "*")[] {
  return parameters.flatMap((parameter, at): (Parameter | "/" | "*")[] => {
    const { kind } = parameter;
    const before = parameters[at - 1]?.kind, after = parameters[at + 1]?.kind;
    if (kind === "positional-only" && after !== kind) return [parameter, "/"];
    const needsStar = kind === "keyword-only" && before !== kind && before !== "var-positional";
    return needsStar ? ["*", parameter] : [parameter];
  });
}
