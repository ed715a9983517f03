// Shorthands for the nodes that a reference is made of.

import type { TreeNode } from "../../tree/nodes.ts";
import { textNode } from "../../tree/build.ts";

export function paragraph(children: TreeNode[], className: string): TreeNode {
  return { type: "paragraph", classes: [className], children };
}

/** A title within an entry, such as `Parameters`. */
export function label(children: TreeNode[]): TreeNode {
  return { type: "rubric", classes: ["api-label"], children };
}

export function section(
  title: TreeNode[],
  depth: number,
  id: string,
  blocks: TreeNode[],
): TreeNode {
  const heading: TreeNode = { type: "heading", depth, children: title };
  return { type: "section", ids: [id], children: [heading, ...blocks] };
}

/** A reference to a full dotted name. It is no problem if it leads nowhere. */
export function reference(target: string, shown: TreeNode): TreeNode {
  return { type: "crossReference", role: "py:obj", target, implicit: true, children: [shown] };
}

/** Runs of spans as one run, with a text between each two. */
export function joinSpans(runs: readonly TreeNode[][], separator: string): TreeNode[] {
  return runs.flatMap((run, rank) => rank === 0 ? run : [textNode(separator), ...run]);
}
