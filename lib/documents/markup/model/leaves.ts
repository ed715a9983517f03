import type { Position, TreeNode } from "../../tree/nodes.ts";

/** Text is so common that it gets the mark of `markPlain` from the start, and need not grow later. */
export function textNode(value: string, position?: Position): TreeNode {
  if (position === undefined) return { type: "text", value, plain: true };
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
