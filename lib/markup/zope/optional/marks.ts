// Rules that read quotes, brackets and stars more nearly as authors mean them.
import { isSpaceAt, isWordAt, skipSpaceBack } from "../../../text/characters.ts";
import type { MarkupExtension, MarkupInlineRule, MarkupSpan } from "../options.ts";
import { findTarget, makeSpan } from "../rules/inline.ts";
import { quotedEnd, replaceFinders } from "./spans.ts";

function findCode(text: string): MarkupSpan | undefined {
  for (let start = text.indexOf("'"); start >= 0; start = text.indexOf("'", start + 1)) {
    const end = quotedEnd(text, start);
    if (end === undefined || text[end] === "'") continue;
    return { start, end, node: { type: "inlineCode", value: text.slice(start + 1, end - 1) } };
  }
  return undefined;
}

/** Any punctuation may follow `'code'`. */
export const quotes: MarkupExtension = {
  inlineRules: (rules) => replaceFinders(rules, { code: findCode }),
};

/** With other than one space, the dots must stand apart, since `and so on..[1]` is a reference. */
function beforeAnySpace(text: string, bracket: number): number | undefined {
  const end = skipSpaceBack(text, bracket);
  return end === bracket - 1 || end === 2 || isSpaceAt(text, end - 3) ? end : undefined;
}

/** `..[1]` is a target, whatever space follows the dots. */
export const targets: MarkupExtension = {
  inlineRules: (rules) =>
    replaceFinders(rules, { target: (text) => findTarget(text, beforeAnySpace) }),
};

function withoutSubscripts(rule: MarkupInlineRule): MarkupInlineRule {
  const find: MarkupInlineRule["find"] = (text, context) => {
    for (let from = 0, span; (span = rule.find(text.slice(from), context)); from += span.end) {
      const start = from + span.start;
      const isAttached = isWordAt(text, start - 1) || /[)\]]/.test(text[start - 1] ?? "");
      const { node } = span;
      if (!isAttached || node.type !== "reference" || context.hasTarget(node.identifier)) {
        return { node, start, end: from + span.end };
      }
    }
    return undefined;
  };
  return { ...rule, find };
}

/** `bar[key]` is text, unless the document has a target of that name. */
export const subscripts: MarkupExtension = {
  inlineRules: (rules) =>
    rules.map((rule) =>
      rule.name === "reference" || rule.name === "wideReference" ? withoutSubscripts(rule) : rule
    ),
};

// Chinese and Japanese have no spaces, so there a span starts and ends within what looks like a word.
const UNSPACED_SCRIPTS_START = 0x2e80;

function isInWord(text: string, index: number): boolean {
  return isWordAt(text, index) && text[index] !== "_" &&
    text.charCodeAt(index) < UNSPACED_SCRIPTS_START;
}

function findStars(text: string, type: "strong" | "emphasis"): MarkupSpan | undefined {
  const mark = type === "strong" ? "**" : "*";
  for (let start = text.indexOf(mark); start >= 0; start = text.indexOf(mark, start + 1)) {
    const first = start + mark.length;
    const close = text.indexOf("*", first);
    if (close <= first || !text.startsWith(mark, close)) continue;
    const end = close + mark.length;
    const opens = !isInWord(text, start - 1) && !isSpaceAt(text, first);
    const closes = !isInWord(text, end) && !isSpaceAt(text, close - 1) &&
      !"(/".includes(text[close - 1]);
    const isHalfOfTwo = type === "emphasis" && (text[start - 1] === "*" || text[end] === "*");
    if (opens && closes && !isHalfOfTwo) return makeSpan(type, start, close, mark.length);
  }
  return undefined;
}

/** Stars make a span only round whole words, so `f(*args, **kw)` and `a*b*c` keep theirs. */
export const stars: MarkupExtension = {
  inlineRules: (rules) =>
    replaceFinders(rules, {
      strong: (text) => findStars(text, "strong"),
      emphasis: (text) => findStars(text, "emphasis"),
    }),
};
