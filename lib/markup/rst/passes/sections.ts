// What can be settled only when a section's end is known.

import type { TreeNode } from "../../../tree/nodes.ts";
import type { Document } from "../model/document.ts";

/** Checks the transitions, moves out any that ends a section, and extends each section's position. */
export function finishSections(document: Document, blocks: TreeNode[]): TreeNode[] {
  const finished = finish(document, blocks);
  const last = finished.findLast(isShown);
  if (last?.type === "thematicBreak") reportTransition(document, last, "end the document");
  return finished;
}

function finish(document: Document, blocks: TreeNode[]): TreeNode[] {
  const finished: TreeNode[] = [];
  let previous: TreeNode | undefined;
  for (const block of blocks) {
    finished.push(block);
    if (block.type === "thematicBreak") {
      if (!previous || previous.type === "heading") {
        reportTransition(document, block, previous ? "start a section" : "start the document");
      } else if (previous.type === block.type) reportTransition(document, block, "follow another");
    } else if (block.type === "section") {
      block.children = finish(document, block.children);
      const last = block.children.findLastIndex(isShown);
      if (block.children[last].type === "thematicBreak") {
        for (const moved of block.children.splice(last)) finished.push(moved);
      }
      extendToEnd(block, block.children);
    }
    if (isShown(block)) previous = finished.findLast(isShown);
  }
  return finished;
}

function isShown({ type }: TreeNode): boolean {
  return type !== "anchor";
}

function reportTransition(document: Document, { position }: TreeNode, where: string): void {
  const hint = "it belongs between two blocks; an underline has no blank line above it";
  document.report("misplaced-transition", position!, `a transition can't ${where}`, hint);
}

/** Included blocks have their positions in another file, and don't count. */
function extendToEnd({ position }: TreeNode, children: readonly TreeNode[]): void {
  const last = children.findLast((child) => child.position?.source === position!.source);
  if (last?.position && last.position.end.offset > position!.end.offset) {
    position!.end = { ...last.position.end };
  }
}
