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
