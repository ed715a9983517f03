import type { TreeNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";

/** Checks where the transitions are, and moves any that ends a section to just after it. */
export function placeTransitions(document: Document, blocks: TreeNode[]): TreeNode[] {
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
    }
    if (isShown(block)) previous = finished.findLast(isShown);
  }
  return finished;
}

/** Whether a block is shown where it was typed. */
function isShown(node: TreeNode): boolean {
  if (node.type === "container") return node.kind !== "header" && node.kind !== "footer";
  return node.type !== "anchor" && !(node.type === "comment" && node.classes?.[0] === "meta");
}

function reportTransition(document: Document, { position }: TreeNode, where: string): void {
  const hint = "it belongs between two blocks; an underline has no blank line above it";
  document.report("misplaced-transition", position!, `a transition can't ${where}`, hint);
}

/** Extends the position of each section, which was its title's, to the end of its content. */
export function extendSections(blocks: readonly TreeNode[]): void {
  for (const block of blocks) {
    if (block.type !== "section") continue;
    const { children, position } = block;
    extendSections(children);
    // Included blocks have their positions in another file.
    const last = children.findLast((child) => child.position?.source === position!.source);
    const end = last?.position?.end;
    if (end && end.offset > position!.end.offset) position!.end = { ...end };
  }
}
