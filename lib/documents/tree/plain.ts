// `parseMarkup` keeps references such as `&copy;` in its text, and its stored trees bear no mark.
// So it is the other trees that are marked, for the functions that take both kinds.
import type { TreeNode } from "./nodes.ts";
import { childrenOf } from "./walk.ts";

/**
 * Says that all text in a tree is plain text. The root and every leaf get the mark, so that any
 * part of the tree, and any copy of a part, still has one.
 */
export function markPlain<Tree extends TreeNode>(tree: Tree): Tree {
  tree.plain = true;
  const pending: TreeNode[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node)) {
      if (childrenOf(child).length > 0) pending.push(child);
      else child.plain = true;
    }
  }
  return tree;
}

/** Whether a node says that all text in it is plain. A root does so by naming its dialect, too. */
export function isMarkedPlain(node: TreeNode): boolean {
  return node.plain === true || (node.type === "root" && node.dialect !== undefined);
}
