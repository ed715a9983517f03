// Zope's StructuredText, with the rules that docstrings need.

import { FIELD } from "../../markup/epytext/blocks.ts";
import type { Line } from "../../markup/epytext/lines.ts";
import { parseZope } from "../../markup/zope/neutral.ts";
import { rulesNamed } from "../../markup/zope/rule_sets.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf, findAll, plainText, walk } from "../../tree/walk.ts";
import { isDottedName } from "../read/expressions.ts";
import type { Format, Reading } from "./draft.ts";
import { Excerpt } from "./excerpt.ts";
import { fieldFinder } from "./fields.ts";
import { findColonList } from "./google.ts";
import { ARGUMENT_STARS, mask, unmask } from "./masks.ts";
import type { PythonProblem } from "../problems.ts";

const RULES = rulesNamed(["doctest", "fields", "tight", "escapes", "python", "numbers", "stars"]);

/** `[name]` is shown as code. The brackets of `items[key]` and `f(a, [b])` are Python's, and stay. */
function showNamesAsCode(tree: TreeNode): void {
  for (const parent of findAll(tree, (node) => "children" in node)) {
    childrenOf(parent).forEach((node, rank, siblings) => {
      if (node.type !== "crossReference" || node.children[0]?.type !== "text") return;
      const before = siblings[rank - 1];
      if (before?.type === "text" && /(?:[\w(\])]|, )$/.test(before.value.slice(-2))) return;
      // A second pair of brackets makes it the text of a link.
      if (plainText(siblings.slice(rank + 1, rank + 2)).startsWith("[")) return;
      if (isDottedName(node.target)) node.children = [{ type: "inlineCode", value: node.target }];
    });
  }
}

function parsePart(lines: readonly Line[], { report }: Reading): TreeNode[] {
  const excerpt = new Excerpt(lines);
  const text = mask(excerpt.text, ARGUMENT_STARS);
  const masked = text !== excerpt.text;
  function onProblem(problem: PythonProblem): void {
    if (masked) unmask(problem);
    // In a docstring, `[name]` needs no target: it may be a Python name.
    if (problem.code !== "missing-target") report(excerpt.place(problem));
  }
  const tree = parseZope(text, { extensions: RULES, onProblem });
  excerpt.relocate(tree);
  if (masked) walk(tree, { enter: unmask });
  showNamesAsCode(tree);
  return tree.children;
}

export const structuredText: Format = {
  finders: [fieldFinder(FIELD), findColonList],
  parse: (parts, reading) => parts.map(({ lines }) => parsePart(lines, reading)),
};
