// What the optional rules share.
import { isWordAt } from "../../../../text/characters.ts";
import type { MarkupInlineRule } from "../options.ts";
import type { MarkupNode, MarkupParent, MarkupRoot } from "../tree.ts";
import { findAll } from "../walk.ts";

/** The rules, with `added` put before the one of a given name, or last if there is none. */
export function insertBefore<Rule extends { name: string }>(
  rules: readonly Rule[],
  name: string,
  ...added: Rule[]
): Rule[] {
  const rank = rules.findIndex((rule) => rule.name === name);
  return rank < 0
    ? [...rules, ...added]
    : [...rules.slice(0, rank), ...added, ...rules.slice(rank)];
}

/** The rules, with other ways of finding the spans of some. */
export function replaceFinders(
  rules: readonly MarkupInlineRule[],
  finders: Record<string, MarkupInlineRule["find"]>,
): MarkupInlineRule[] {
  return rules.map((rule) =>
    Object.hasOwn(finders, rule.name) ? { ...rule, find: finders[rule.name] } : rule
  );
}

/** The nodes that have a child which passes a test, in source order. */
export function parentsOf(
  root: MarkupRoot,
  test: (child: MarkupNode) => boolean,
): MarkupParent<string>[] {
  const found = findAll(root, (node) => "children" in node && !!node.children?.some(test));
  return [...found] as MarkupParent<string>[];
}

/** The end of the code in single quotes that starts at `index`, if any does. */
export function quotedEnd(text: string, index: number): number | undefined {
  if (text[index] !== "'" || isWordAt(text, index - 1)) return undefined;
  const close = text.indexOf("'", index + 1);
  return close > index + 1 && !isWordAt(text, close + 1) ? close + 1 : undefined;
}

/** The index of each match that is outside code. To find the code, the pattern must match `'` too. */
export function* outsideCode(text: string, pattern: RegExp): Generator<number> {
  let codeEnd = 0;
  for (const { index } of text.matchAll(pattern)) {
    if (index! < codeEnd) continue;
    if (text[index!] === "'") codeEnd = quotedEnd(text, index!) ?? 0;
    else yield index!;
  }
}
