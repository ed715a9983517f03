import { indexOrEnd } from "../../../text/lines.ts";
import { isDigit, isWordCharacter, nextMark, ROLE, roleOf, SPACE } from "./characters.ts";
import { MAX_BRACKET_DEPTH, MAX_TOKENS, pastLimit } from "./limits.ts";
import type { SourceText } from "./source.ts";

/** A word, literal or operator, or a `group`: a pair of brackets with all that they hold. */
export interface Token {
  kind: "name" | "number" | "string" | "group" | "operator";
  text: string;
  start: number;
  end: number;
  /** How many brackets are open around it. */
  depth: number;
}

const STRING_PREFIX = /^(?:[bfrtu]|[bftu]r|r[bft])$/i;
const NUMBER = /0[xX]\w*|[\d_]*\.?[\d_]*(?:[eE][-+]?[\d_]+|[oObB][\d_]+)?[jJlL]?/y;
const OPERATOR = /\.\.\.|->|<>|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[^]/y;

/**
 * The tokens between two offsets. Brackets and their content are one token, which `inside` opens on
 * demand.
 */
export function tokenize(source: SourceText, at: number, end: number, depth = 0): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  while (at < end) {
    const code = text.charCodeAt(at);
    const role = roleOf(code);
    if (code <= SPACE || role === ROLE.backslash) at++;
    else if (role === ROLE.comment) at = indexOrEnd(text, "\n", at);
    else {
      const token = tokenAt(source, at, end, depth);
      if (tokens.push(token) > MAX_TOKENS) throw pastLimit("tokens");
      at = token.end;
    }
  }
  return tokens;
}

function tokenAt(source: SourceText, start: number, limit: number, depth: number): Token {
  const { text } = source;
  const code = text.charCodeAt(start);
  let kind: Token["kind"], end = start + 1;
  if (isDigit(code) || (text[start] === "." && isDigit(text.charCodeAt(end)))) {
    kind = "number";
    end = matchEnd(NUMBER, text, start);
  } else if (isWordCharacter(code)) {
    while (end < limit && isWordCharacter(text.charCodeAt(end))) end++;
    const isPrefix = end < limit && roleOf(text.charCodeAt(end)) === ROLE.quote &&
      STRING_PREFIX.test(text.slice(start, end));
    kind = isPrefix ? "string" : "name";
    if (isPrefix) end = source.strings.end(end);
  } else if (roleOf(code) === ROLE.quote) {
    kind = "string";
    end = source.strings.end(start);
  } else if (roleOf(code) === ROLE.open) {
    kind = "group";
    end = groupEnd(source, start, limit);
  } else {
    kind = "operator";
    // Skip the pattern when the next character shows that the operator has only one.
    const next = text.charCodeAt(end);
    if (next > SPACE && !isWordCharacter(next)) end = matchEnd(OPERATOR, text, start);
  }
  return { kind, text: text.slice(start, end), start, end, depth };
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

function groupEnd(source: SourceText, at: number, limit: number): number {
  const { text } = source;
  for (let depth = 0; at < limit; at = nextMark(text, at, limit)) {
    const role = roleOf(text.charCodeAt(at));
    if (role === ROLE.quote) at = source.strings.end(at);
    else if (role === ROLE.comment) at = indexOrEnd(text, "\n", at);
    else {
      at++;
      if (role === ROLE.open) depth++;
      else if (role === ROLE.close && --depth === 0) return at;
    }
  }
  return limit;
}

/** Whether a token is a group that opens with this bracket. */
export function isGroup(token: Token | undefined, bracket: "(" | "[" | "{"): boolean {
  return token !== undefined && token.kind === "group" && token.text[0] === bracket;
}

/** The tokens in a group. */
export function inside(source: SourceText, group: Token): Token[] {
  if (group.depth >= MAX_BRACKET_DEPTH) throw pastLimit("brackets");
  const closed = roleOf(source.text.charCodeAt(group.end - 1)) === ROLE.close;
  return tokenize(source, group.start + 1, closed ? group.end - 1 : group.end, group.depth + 1);
}

/** The tokens without the parentheses, if any, that enclose them all. */
export function unwrap(source: SourceText, tokens: Token[]): Token[] {
  while (tokens.length === 1 && isGroup(tokens[0], "(")) tokens = inside(source, tokens[0]);
  return tokens;
}

/** The index of the first such operator from `from` on, not counting a lambda's own; or -1. */
export function indexOfOperator(tokens: Token[], operator: string, from = 0): number {
  let lambdas = 0;
  for (let at = from; at < tokens.length; at++) {
    const { text } = tokens[at];
    if (lambdas === 0 && text === operator) return at;
    if (text === "lambda") lambdas++;
    else if (lambdas > 0 && text === ":") lambdas--;
  }
  return -1;
}

/** The runs of tokens between operators. There is one more run than there are operators. */
export function splitAt(tokens: Token[], operator: string): Token[][] {
  let at = indexOfOperator(tokens, operator);
  if (at < 0) return [tokens];
  const parts: Token[][] = [];
  let from = 0;
  for (; at >= 0; from = at + 1, at = indexOfOperator(tokens, operator, from)) {
    parts.push(tokens.slice(from, at));
  }
  parts.push(tokens.slice(from));
  return parts;
}

/** The items between commas, without empty ones. */
export function commaItems(tokens: Token[]): Token[][] {
  return splitAt(tokens, ",").filter((item) => item.length > 0);
}

/** The source text of some tokens, or undefined if there are none. */
export function textOf(source: SourceText, tokens: Token[]): string | undefined {
  if (tokens.length <= 1) return tokens[0]?.text;
  return source.text.slice(tokens[0].start, tokens[tokens.length - 1].end);
}

/** A name normalized as Python does it, so that the ligature in `ﬁle` becomes two letters. */
export function nameOf(token: Token): string {
  return /[^ -~]/.test(token.text) ? token.text.normalize("NFKC") : token.text;
}

/** The name or dotted name that the tokens spell, if they spell one. */
export function dottedName(source: SourceText, tokens: Token[]): string | undefined {
  if (tokens.length % 2 === 0) return undefined;
  const first = tokens[0];
  let name = first.kind === "name"
    ? nameOf(first)
    : isGroup(first, "(")
    ? dottedName(source, inside(source, first))
    : undefined;
  for (let at = 1; name !== undefined && at < tokens.length; at += 2) {
    const isPart = tokens[at].text === "." && tokens[at + 1].kind === "name";
    name = isPart ? `${name}.${nameOf(tokens[at + 1])}` : undefined;
  }
  return name;
}
