// Running text. Inline markup does not nest, so one pass from left to right finds it all.

import type { TreeNode } from "../../../tree/nodes.ts";
import type { Document } from "../../model/document.ts";
import { joinLines, type Line } from "../../model/lines.ts";
import { isPair, isSpace, mayEnd, mayStart } from "../../model/boundaries.ts";
import { endOfUnderscores, readInterpreted, roleStart } from "./interpreted.ts";
import { addInlineTarget, addSubstitution, readTrailingUnderscore } from "./references.ts";
import { Run } from "./run.ts";

/** A kind of markup that has a start-string and an end-string. */
interface Span {
  readonly opener: string;
  readonly closer: string;
  readonly name: string;
  /** Adds the markup that starts at `start`, and returns whether it was closed. */
  read(run: Run, start: number): boolean;
}

function closedBy(
  opener: string,
  closer: string,
  name: string,
  add: (run: Run, start: number, close: number) => void,
): Span {
  function read(run: Run, start: number): boolean {
    const from = start + opener.length;
    const close = findCloser(run, from, closer);
    // A row of marks, such as a masked password, must not pair with later markup.
    if (close === from) {
      const message = `${opener}${closer} is ${name} with nothing in it`;
      const hint = "if the signs are text, put a backslash before them";
      run.addFaulty(start, close + closer.length, "unclosed-markup", message, hint);
    } else if (close >= 0) add(run, start, close);
    return close >= 0;
  }
  return { opener, closer, name, read };
}

const EMPHASIS = closedBy("*", "*", "emphasis", (run, start, close) => {
  const children = [run.textNode(start + 1, close)];
  run.add({ type: "emphasis", children, position: undefined }, start, close + 1);
});
const STRONG = closedBy("**", "**", "strong text", (run, start, close) => {
  const children = [run.textNode(start + 2, close)];
  run.add({ type: "strong", children, position: undefined }, start, close + 2);
});
const LITERAL = closedBy("``", "``", "a literal", (run, start, close) => {
  const value = run.text.slice(start + 2, close);
  run.add({ type: "inlineCode", value, position: undefined, plain: true }, start, close + 2);
});
const TARGET = closedBy("_`", "`", "a target", addInlineTarget);
const SUBSTITUTION = closedBy("|", "|", "a substitution", (run, start, close) => {
  addSubstitution(run, start, close, endOfUnderscores(run.text, close + 1));
});
const INTERPRETED: Span = {
  opener: "`",
  closer: "`",
  name: "a reference or a role's text",
  read: (run, open) => readInterpreted(run, roleStart(run, open), open),
};

const MARK = /[*`_|]/g;

/** Parses lines as running text. */
export function parseInline(document: Document, lines: readonly Line[]): TreeNode[] {
  const text = joinLines(lines);
  if (text === "") return [];
  const run = new Run(document, lines, text);
  let at = nextMark(text, 0);
  if (at < 0 && run.isPlain) return [run.textNode(0, text.length, text)];
  for (; at >= 0; at = nextMark(text, Math.max(at + 1, run.done))) {
    const span = spanAt(text, at);
    if (span && opens(run, span, at)) readSpan(run, span, at);
    else if (text[at] === "_") readTrailingUnderscore(run, at);
  }
  run.addFreeText(text.length);
  return run.nodes;
}

function nextMark(text: string, from: number): number {
  MARK.lastIndex = from;
  return MARK.test(text) ? MARK.lastIndex - 1 : -1;
}

function spanAt(text: string, at: number): Span | undefined {
  const mark = text[at], next = text[at + 1];
  if (mark === "`") return next === "`" ? LITERAL : INTERPRETED;
  if (mark === "*") return next === "*" ? STRONG : EMPHASIS;
  if (mark === "_") return next === "`" ? TARGET : undefined;
  return next === "|" ? undefined : SUBSTITUTION;
}

function opens({ text, done }: Run, { opener }: Span, at: number): boolean {
  const after = at + opener.length;
  if (!mayStart(text, at, done) || isSpace(text, after)) return false;
  return at === done || !isPair(text[at - 1], text[after]);
}

function readSpan(run: Run, span: Span, at: number): void {
  const { opener, closer, name } = span;
  if (!run.unclosable.includes(opener)) {
    if (span.read(run, at)) return;
    run.unclosable.push(opener);
  }
  const hint = `end it with ${closer} and then a space or punctuation, or type \\${opener}`;
  const message = `${opener} starts ${name} that never ends`;
  run.addFaulty(at, at + opener.length, "unclosed-markup", message, hint);
}

function findCloser(run: Run, from: number, closer: string): number {
  const { text } = run;
  for (let at = text.indexOf(closer, from); at >= 0; at = text.indexOf(closer, at + 1)) {
    // A backslash in a literal is just a backslash.
    if (isSpace(text, at - 1) || (closer !== "``" && !run.isUnescaped(at))) continue;
    const end = at + closer.length;
    if (mayEnd(text, closer === "|" ? endOfUnderscores(text, end) : end)) return at;
  }
  return -1;
}
