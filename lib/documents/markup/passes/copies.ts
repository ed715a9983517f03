// Copies of running text, for substitutions and for links that show a title.

import type { Position, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { placedText } from "../model/leaves.ts";
import { NODE_COST } from "../model/limits.ts";

/** What copying some nodes counts as, in characters. */
export function sizeOf(nodes: readonly TreeNode[]): number {
  let size = 0;
  for (const node of nodes) {
    size += NODE_COST + sizeOf(childrenOf(node));
    for (const value of Object.values(node)) if (typeof value === "string") size += value.length;
  }
  return size;
}

/** Whether the document may repeat some nodes. Once it may not, they are no longer measured. */
export function mayCopy(document: Document, nodes: readonly TreeNode[], at: Position): boolean {
  return document.mayRepeat(NODE_COST, at) && document.mayRepeat(sizeOf(nodes), at);
}

/** A copy that has a new position. An id must be in one place only, so it moves to the copy. */
export function copyInline(node: TreeNode, position: () => Position): TreeNode {
  const copy = { ...node, position: position() };
  if (node.ids) delete node.ids;
  if (node.classes) copy.classes = [...node.classes];
  if ("children" in copy && copy.children) {
    const children = copy.children.map((child) => copyInline(child, position));
    // Unwrap links within a link. They are not valid, and substitutions could nest them without end.
    copy.children = copy.type === "link" ? children.flatMap(unlinked) : children;
  }
  return copy;
}

function unlinked(node: TreeNode): TreeNode[] {
  return node.type === "link" ? node.children : [node];
}

/** A title as the text of a link: without its own links, notes and targets. */
export function copyTitle(nodes: readonly TreeNode[], position: () => Position): TreeNode[] {
  return nodes.flatMap((node): TreeNode[] => {
    const { type } = node;
    if (type === "footnoteReference" || type === "citationReference") return [];
    if (type === "image") return [placedText(node.alt ?? "", position())];
    if (type === "link" || type === "crossReference" || node.ids) {
      return copyTitle(childrenOf(node), position);
    }
    return [copyInline(node, position)];
  });
}
