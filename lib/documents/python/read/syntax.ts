import { quote } from "../../../text/wording.ts";
import type { SourceText } from "./source.ts";
import type { Token } from "./tokens.ts";

/** Words that may stand next to an operand. `print` and `exec` are statements in Python 2. */
const KEYWORDS = new Set(
  ("and as assert async await break continue del else except exec for from global if import in " +
    "is lambda nonlocal not or pass print raise return yield").split(" "),
);
/** Operators that need no operand before them. A backquote is Python 2's `repr`. */
const PREFIXES = new Set(["-", "+", "~", "*", "**", "`", "..."]);
/** Operators that need no operand after them. */
const ENDINGS = new Set([",", "`", "..."]);

/**
 * Reports the faults that show in two neighbouring tokens: operands with nothing between them, and
 * an operator that lacks an operand. That finds most slips, and most text that is not Python.
 */
export function checkNeighbours(source: SourceText, tokens: Token[]): void {
  let before: Token | undefined;
  for (const token of tokens) {
    if (!mayFollow(before, token)) return reportUnexpected(source, token);
    before = token;
  }
  if (before !== undefined && needsOperand(before)) {
    source.report(before.end, `expected a value after ${quote(before.text)}`);
  }
}

export function reportUnexpected(source: SourceText, token: Token): void {
  const shown = token.kind === "group" ? token.text[0] : token.text.split("\n", 1)[0];
  source.report(token.start, `${quote(shown)} is not expected here`);
}

function mayFollow(before: Token | undefined, token: Token): boolean {
  if (token.kind === "operator") {
    if (before !== undefined && !needsOperand(before)) return true;
    // The comma and slash are those of `lambda *, a` and `lambda a=1, /: a`.
    return PREFIXES.has(token.text) || before?.text === "*" && token.text === "," ||
      before?.text === "/" && (token.text === "," || token.text === ":");
  }
  if (before === undefined || before.kind === "operator") return true;
  if (token.kind === "group" && token.text[0] !== "{") return true;
  if (token.kind === "string" && before.kind === "string") return true;
  return KEYWORDS.has(before.text) || KEYWORDS.has(token.text);
}

function needsOperand(token: Token): boolean {
  return token.kind === "operator" && !ENDINGS.has(token.text);
}
