// Changes to a tree that are decided first and made later, on a copy.
import type { TreeNode } from "../tree/nodes.ts";
import { type Replacement, replaceNodes } from "../tree/walk.ts";

/** For some nodes, what to put in their place. Each function gets its node with the children done. */
export class Changes {
  readonly #changes = new Map<TreeNode, (node: TreeNode) => Replacement>();

  set<Node extends TreeNode>(node: Node, change: (node: Node) => Replacement): void {
    this.#changes.set(node, change as (node: TreeNode) => Replacement);
  }

  /** Returns the changed tree, which shares its untouched parts with the given one. */
  applyTo<Tree extends TreeNode>(tree: Tree): Tree {
    const changes = this.#changes;
    if (changes.size === 0) return tree;
    return replaceNodes(
      tree,
      (node) => changes.get(node)?.(this.applyTo(node)),
      (node) => node.type !== "text" && !changes.has(node),
    );
  }
}
