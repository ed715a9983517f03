// Marks a tree whose text is plain. The text in a `parseMarkup` tree is not: it keeps references such
// as `&copy;`. Some functions take both kinds of tree and must tell them apart. Users have stored
// `parseMarkup` trees with no mark, so the mark goes on all other trees.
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
