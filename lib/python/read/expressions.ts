import { indexOrEnd } from "../../text/lines.ts";
import { nextMark, ROLE, roleOf } from "./characters.ts";
import type { Parameter } from "./model.ts";
import { Source } from "./source.ts";
import { type Token, tokenize } from "./tokens.ts";

/** The tokens of an expression that the model holds as text. */
export function readExpression(text: string): { source: Source; tokens: Token[] } {
  const source = new Source(text);
  return { source, tokens: tokenize(source, 0, text.length) };
}

/** An expression on one line, without its comments. Its strings stay as they are. */
export function oneLine(expression: string): string {
  if (!expression.includes("\n")) return expression;
  const { strings } = new Source(expression);
  const { length } = expression;
  const lines: string[] = [];
  let start = 0;
  for (
    let at = nextMark(expression, 0, length);
    at < length;
    at = nextMark(expression, at, length)
  ) {
    const role = roleOf(expression.charCodeAt(at));
    if (role === ROLE.quote) at = strings.end(at);
    else if (role === ROLE.newline || role === ROLE.comment || role === ROLE.backslash) {
      lines.push(expression.slice(start, at).trim());
      start = at = indexOrEnd(expression, "\n", at) + 1;
    } else at++;
  }
  lines.push(expression.slice(start).trim());
  return lines.filter((line) => line !== "").map(joinedToNext).join("");
}

function joinedToNext(line: string, at: number, lines: string[]): string {
  const next = lines[at + 1];
  if (next === undefined || "([{".includes(line[line.length - 1]) || next[0] === ".") return line;
  if (!")]}".includes(next[0])) return line + " ";
  // A last comma goes, except in parentheses, where it may be what makes a tuple.
  return next[0] !== ")" && line.endsWith(",") ? line.slice(0, -1) : line;
}

/** Each parameter as it is written in a `def`, with the `/` and `*` that divide them. */
export function parameterTexts(parameters: readonly Parameter[]): string[] {
  return parameters.flatMap(({ name, kind, annotation, default: value }, at) => {
    const before = parameters[at - 1]?.kind, after = parameters[at + 1]?.kind;
    let text = (kind === "var-positional" ? "*" : kind === "var-keyword" ? "**" : "") + name;
    if (annotation !== undefined) text += ": " + oneLine(annotation);
    if (value !== undefined) text += (annotation === undefined ? "=" : " = ") + oneLine(value);
    if (kind === "positional-only" && after !== kind) return [text, "/"];
    const needsStar = kind === "keyword-only" && before !== kind && before !== "var-positional";
    return needsStar ? ["*", text] : [text];
  });
}
