// The markup of three formats: reStructuredText itself, and Google's and NumPy's sections over it.

import { type Line, marginOf } from "../../markup/epytext/lines.ts";
import type { RstProblem, RstProblemCode } from "../../markup/rst/model/options.ts";
import { parseRst } from "../../markup/rst/parse.ts";
import type { ListNode, TreeNode } from "../../tree/nodes.ts";
import { findAll } from "../../tree/walk.ts";
import type { Reading } from "./draft.ts";
import { Excerpt } from "./excerpt.ts";
import { canMask, mask, unmask } from "./masks.ts";
import { mendLines } from "./mend.ts";
import { tidy } from "./tidy.ts";

/** After these, the blocks are not those that the author meant. */
const FATAL: ReadonlySet<RstProblemCode> = new Set(["bad-table", "unexpected-indent", "limit"]);

/** These may be sound in the project's own Sphinx set-up, or not be meant as markup at all. */
const DOUBTFUL: ReadonlySet<RstProblemCode> = new Set([
  "unknown-role",
  "unknown-directive",
  "missing-target",
  "repeated-target",
  "bad-substitution",
  "refused-include",
  "raw-as-text",
]);

/** What shows that an author had reStructuredText in mind. */
const MARKUP = /``[^`]|:[a-z]+:`|^ *(?:\.\. [\w-]+::|:[a-z]+[^:\n]*: |\+[-=]+\+)/m;

/** Each part becomes an item of one list, so that all of them share their targets and footnotes. */
function asItems(parts: readonly Line[][], loose: boolean): Line[] {
  const lines: Line[] = [];
  for (const part of parts) {
    const mended = mendLines(part, loose);
    const shift = 2 - marginOf(mended);
    lines.push({ ...part[0], text: "-", indent: 0 });
    for (const line of mended) lines.push({ ...line, indent: line.indent + shift });
    lines.push({ ...part[part.length - 1], text: "" });
  }
  return lines;
}

function isWorthReporting({ code }: RstProblem, reading: Reading): boolean {
  if (reading.declared) return true;
  return !DOUBTFUL.has(code) && MARKUP.test(reading.text);
}

/** Parses the parts of a docstring. If `loose`, slips in its layout are mended first. */
export function parseRstParts(
  parts: readonly Line[][],
  reading: Reading,
  loose: boolean,
): TreeNode[][] {
  const excerpt = new Excerpt(asItems(parts, loose));
  const masked = canMask(excerpt.text);
  function onProblem(problem: RstProblem): void {
    if (masked) unmask(problem);
    if (!isWorthReporting(problem, reading)) return;
    reading.report(excerpt.place(problem), FATAL.has(problem.code));
  }
  const tree = parseRst(masked ? mask(excerpt.text) : excerpt.text, {
    defaultRole: "py:obj",
    onProblem,
  });
  excerpt.relocate(tree);
  if (masked) { for (const node of findAll(tree, () => true)) unmask(node); }
  const list = tree.children.find((node): node is ListNode => node.type === "list");
  return list!.children.map((item) => tidy(item.children));
}
