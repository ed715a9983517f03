// Small helpers for nodes: placed and faulty text, classes, and which nodes show or hold text.

import type { Position, TreeNode } from "../../tree/nodes.ts";

/** A parser's text node. It has the mark of `markPlain` from the start, which saves adding it later. */
export function placedText(value: string, position: Position): TreeNode {
  return { type: "text", value, position, plain: true };
}

/** Faulty inline markup, kept as typed. */
export function faultyText(value: string, position: Position | undefined): TreeNode {
  return { type: "problematic", value, position };
}

/** A faulty block, kept as typed. */
export function faultyBlock(value: string, position: Position): TreeNode {
  return { type: "code", value, classes: ["problematic"], position };
}

/** Whether a node shows nothing, and so is not "the next element" for a class or a caption. */
export function isInvisible(node: TreeNode): boolean {
  return node.type === "anchor" || node.type === "comment";
}

export function addClasses(node: TreeNode, classes: readonly string[]): void {
  node.classes ??= [];
  for (const name of classes) node.classes.push(name);
}

/** The nodes whose children are running text, and never blocks. */
export const HOLDS_TEXT = new Set(
  "paragraph heading title subtitle term classifier fieldName line attribution caption rubric preformatted signature link"
    .split(" "),
);
