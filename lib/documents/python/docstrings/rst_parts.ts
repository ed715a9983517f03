// The markup of three formats: reStructuredText itself, and Google's and NumPy's sections over it.

import { leastIndent, type Line } from "../../markup/epytext/lines.ts";
import { parseRst } from "../../markup/rst/parse.ts";
import type { ListNode, TreeNode } from "../../tree/nodes.ts";
import { walk } from "../../tree/walk.ts";
import { backticks } from "./backticks.ts";
import type { MarkupLines, Reading } from "./draft.ts";
import { Excerpt } from "./excerpt.ts";
import { judgeFor } from "./faults.ts";
import { literalTextIn, mask, unmask } from "./masks.ts";
import { mendLines } from "./mend.ts";
import { tidy } from "./tidy.ts";
import { type IsReferredTo, referencesIn } from "./verbatim.ts";
import type { PythonProblem } from "../problems.ts";

/** Each part becomes an item of one list, so that all of them share their targets and footnotes. */
function asItems(
  parts: readonly MarkupLines[],
  loose: boolean,
  isReferredTo: IsReferredTo,
): Line[] {
  const items: Line[] = [];
  for (const { lines, title } of parts) {
    const added = (text: string, indent: number): Line => ({ text, indent, start: lines[0].start });
    items.push(added("-", 0));
    if (title && isReferredTo(title)) {
      items.push(added(`.. _\`${title}\`:`, 2), added("", 0));
    }
    const mended = mendLines(lines, loose, isReferredTo);
    const shift = 2 - leastIndent(mended);
    for (const { text, indent, start } of mended) {
      items.push({ text, indent: indent + shift, start });
    }
    items.push({ ...lines[lines.length - 1], text: "" });
  }
  return items;
}

/** Parses the parts of a docstring. If `loose`, slips in its layout are mended first. */
export function parseRstParts(
  parts: readonly MarkupLines[],
  reading: Reading,
  loose: boolean,
): TreeNode[][] {
  const excerpt = new Excerpt(asItems(parts, loose, referencesIn(reading.text)));
  const text = mask(excerpt.text, literalTextIn(reading.text));
  const masked = text !== excerpt.text;
  const judge = judgeFor(reading);
  function onProblem(problem: PythonProblem): void {
    if (masked) unmask(problem);
    judge(excerpt.place(problem));
  }
  const tree = parseRst(text, { roles: { backticks }, defaultRole: "backticks", onProblem });
  excerpt.relocate(tree);
  if (masked) walk(tree, { enter: unmask });
  const list = tree.children.find((node): node is ListNode => node.type === "list");
  return list!.children.map((item, rank, items) =>
    tidy([...item.children, ...anchorBefore(items[rank + 1])])
  );
}

/**
 * Recovers a target at the end of a part, which the parser attached to the list item for the next
 * part.
 */
function anchorBefore(item: TreeNode | undefined): TreeNode[] {
  return item?.ids ? [{ type: "anchor", ids: item.ids, labels: item.labels }] : [];
}
