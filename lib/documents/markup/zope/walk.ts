// The neutral tree's walkers, typed for `parseMarkup`'s tree. They read only `type` and `children`.
import type { TreeNode } from "../../tree/nodes.ts";
import * as neutral from "../../tree/walk.ts";
import type { MarkupNode, MarkupNodeOf } from "./tree.ts";

export function walk(tree: MarkupNode, visitor: neutral.Visitor<MarkupNode>): void {
  neutral.walk(tree as TreeNode, visitor as neutral.Visitor);
}

/** Iterates over the nodes of one type, or over those that pass a test. */
export function findAll<Type extends MarkupNode["type"]>(
  tree: MarkupNode,
  wanted: Type | ((node: MarkupNode) => boolean),
): Iterable<MarkupNodeOf<Type>> {
  const found = neutral.findAll(tree as TreeNode, wanted as (node: TreeNode) => boolean);
  return found as Iterable<MarkupNodeOf<Type>>;
}
