// Rules that read quotes and brackets more nearly as authors mean them.
import { isSpaceAt, isWordAt, skipSpaceBack } from "../../../../text/characters.ts";
import type { MarkupExtension, MarkupInlineRule, MarkupSpan } from "../options.ts";
import { findTarget, isCloserAt } from "../rules/inline.ts";
import { quotedEnd, replaceFinders } from "./shared.ts";

/** Whether quotes are a program's own, as in `row['name']`, `x='a';` and `{'a':1, 'b':2}`. */
function isStringLiteral(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 2), start);
  return /(?:[\w)\]=]\[|[{=+])$/.test(before) || (text[end] === ":" && isWordAt(text, end + 1));
}

function findCode(text: string): MarkupSpan | undefined {
  for (let start = text.indexOf("'"); start >= 0; start = text.indexOf("'", start + 1)) {
    const end = quotedEnd(text, start);
    if (end === undefined || text[end] === "'") continue;
    // What is code without this rule stays code.
    if (!isCloserAt(text, end) && isStringLiteral(text, start, end)) {
      start = end - 1;
      continue;
    }
    return { start, end, node: { type: "inlineCode", value: text.slice(start + 1, end - 1) } };
  }
  return undefined;
}

/** Any punctuation may follow `'code'`. */
export const quotes: MarkupExtension = {
  inlineRules: (rules) => replaceFinders(rules, { code: findCode }),
};

/**
 * Finds where a target's dots end. Unless one space follows them they must stand apart, as
 * `on..[1]` is a reference.
 */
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
    for (let from = 0;;) {
      const span = rule.find(text.slice(from), context);
      if (span === undefined) return undefined;
      const start = from + span.start;
      const isAttached = isWordAt(text, start - 1) || /[)\]]/.test(text[start - 1] ?? "");
      const { node } = span;
      if (!isAttached || node.type !== "reference" || context.hasTarget?.(node.identifier)) {
        return { node, start, end: from + span.end };
      }
      from += span.end;
    }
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
