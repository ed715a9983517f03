import { isSpaceAt, isWordAt } from "../../../../text/characters.ts";
import type { MarkupExtension, MarkupInlineRule, MarkupSpan } from "../options.ts";
import { makeSpan } from "../rules/inline.ts";
import { insertBefore, quotedEnd, replaceFinders } from "./shared.ts";

const MARKS = { strong: "**", emphasis: "*" };
type Kind = keyof typeof MARKS;

/** What follows a star that stands for anything, as in `f(*, a)` and `*.txt or a.*`. */
const AFTER_WILDCARD = /^(?:[,;)]|\.\w+\s)/;

// Chinese and Japanese have no spaces, so there a span starts and ends within what looks like a word.
const UNSPACED_SCRIPTS_START = 0x2e80;

function isInWord(text: string, index: number): boolean {
  return isWordAt(text, index) && text[index] !== "_" &&
    text.charCodeAt(index) < UNSPACED_SCRIPTS_START;
}

/** Whether stars that touch a word stress part of it, as in `*Foo*s`, and don't multiply, as in `a*b*c`. */
function stressesPart(
  content: string,
  kind: Kind,
  touchesStart: boolean,
  touchesEnd: boolean,
): boolean {
  if (!touchesStart) return /^\p{L}+:?$/u.test(content);
  return /^\p{L}{2,}$/u.test(content) && (kind === "strong" || !touchesEnd);
}

/** The span between the stars at `start` and the next, at `close`, if they make one. */
function readSpan(text: string, kind: Kind, start: number, close: number): MarkupSpan | undefined {
  const mark = MARKS[kind];
  const first = start + mark.length;
  const end = close + mark.length;
  if (close <= first || !text.startsWith(mark, start) || !text.startsWith(mark, close)) {
    return undefined;
  }
  if (isSpaceAt(text, first) || isSpaceAt(text, close - 1) || "(/".includes(text[close - 1])) {
    return undefined;
  }
  const isHalfOfTwo = kind === "emphasis" && (text[start - 1] === "*" || text[end] === "*");
  const isComment = text[start - 1] === "/" && text[end] === "/";
  const content = text.slice(first, close);
  if (isHalfOfTwo || isComment || AFTER_WILDCARD.test(content)) return undefined;
  const touchesStart = isInWord(text, start - 1);
  const touchesEnd = isInWord(text, end);
  const fits = !(touchesStart || touchesEnd) ||
    stressesPart(content, kind, touchesStart, touchesEnd);
  return fits ? makeSpan(kind, start, close, mark.length) : undefined;
}

function findStars(text: string, kind: Kind): MarkupSpan | undefined {
  for (let start = text.indexOf("*"); start >= 0; start = text.indexOf("*", start + 1)) {
    const span = readSpan(text, kind, start, text.indexOf("*", start + MARKS[kind].length));
    if (span) return span;
  }
  return undefined;
}

/** The next star that is not in code, and whether any code comes before it. */
function nextStar(text: string, from: number): { index: number; passedCode: boolean } | undefined {
  let passedCode = false;
  for (let index = from; index < text.length;) {
    if (text[index] === "*") return { index, passedCode };
    const codeEnd = quotedEnd(text, index);
    passedCode ||= codeEnd !== undefined;
    index = codeEnd ?? index + 1;
  }
  return undefined;
}

/** Finds emphasis that holds code. It runs before the rule for code, which would cut it in two. */
function findRoundCode(text: string): MarkupSpan | undefined {
  for (let open = nextStar(text, 0), close; open; open = close) {
    close = nextStar(text, open.index + 1);
    if (!close?.passedCode) continue;
    const span = (open.index > 0 && readSpan(text, "strong", open.index - 1, close.index)) ||
      readSpan(text, "emphasis", open.index, close.index);
    if (span) return span;
  }
  return undefined;
}

const ROUND_CODE: MarkupInlineRule = {
  name: "starsRoundCode",
  mark: "*",
  inLabels: true,
  find: findRoundCode,
};

/** `f(*args, **kw)` and `a*b*c` keep their stars, and a span may hold code. */
export const stars: MarkupExtension = {
  inlineRules: (rules) =>
    replaceFinders(insertBefore(rules, "code", ROUND_CODE), {
      strong: (text) => findStars(text, "strong"),
      emphasis: (text) => findStars(text, "emphasis"),
    }),
};
