// The two commonest inline nodes, for code that builds a tree with no positions.
import type { TreeNode } from "./nodes.ts";

export function textNode(value: string): TreeNode {
  return { type: "text", value };
}

export function codeNode(value: string): TreeNode {
  return { type: "inlineCode", value };
}
