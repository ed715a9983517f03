import type { NodeOf, TreeNode } from "./nodes.ts";

/** What `walk` calls for each node. The parent of the first node is `undefined`. */
export interface Visitor<Node = TreeNode> {
  /** Called before the children. Return `"skip"` to pass them over, or `"stop"` to end the walk. */
  enter?(node: Node, parent: Node | undefined): "skip" | "stop" | void;
  /** Called after the children, even skipped ones. Return `"stop"` to end the walk. */
  leave?(node: Node, parent: Node | undefined): "stop" | void;
}

/** Stands for the index of the next child where the children are skipped. No array has it. */
const SKIPPED = -1;
const NO_CHILDREN: readonly TreeNode[] = [];

/** A node's children: none, if it is a leaf. */
export function childrenOf(node: TreeNode): readonly TreeNode[] {
  return (node as { children?: TreeNode[] }).children ?? NO_CHILDREN;
}

/** Visits a node and its descendants in source order. It does not recurse, so any depth is safe. */
export function walk(tree: TreeNode, visitor: Visitor): void {
  const ancestors: TreeNode[] = [];
  /** For each ancestor, the index of the child to visit next. */
  const indexes: number[] = [];
  let node: TreeNode | undefined = tree;
  do {
    if (node) {
      const action = visitor.enter?.(node, ancestors.at(-1));
      if (action === "stop") return;
      ancestors.push(node);
      indexes.push(action === "skip" ? SKIPPED : 0);
    } else {
      const finished = ancestors.pop()!;
      indexes.pop();
      if (visitor.leave?.(finished, ancestors.at(-1)) === "stop") return;
    }
    const top = ancestors.length - 1;
    node = top < 0 ? undefined : childrenOf(ancestors[top])[indexes[top]++];
  } while (ancestors.length > 0);
}

/** Calls `visit` for a node and all below it, parents first. It is the quickest way to see all. */
export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  for (const child of childrenOf(node)) eachNode(child, visit);
}

/** What to put in a node's place: a node, several, or `undefined` to keep it. */
export type Replacement = TreeNode | TreeNode[] | undefined;

/**
 * Returns a tree in which each node below the top has been replaced by what `replace` returns for
 * it, children first. The given tree is not changed, and shares its untouched parts with the result.
 * The children of a node for which `enters` is false are left alone.
 */
export function replaceNodes<Tree extends TreeNode>(
  tree: Tree,
  replace: (node: TreeNode) => Replacement,
  enters?: (node: TreeNode) => boolean,
): Tree {
  const children = childrenOf(tree);
  let replaced: TreeNode[] | undefined;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const node = enters?.(child) === false ? child : replaceNodes(child, replace, enters);
    const made = replace(node) ?? node;
    if (made !== child) replaced ??= children.slice(0, index);
    if (Array.isArray(made)) { for (const one of made) replaced!.push(one); }
    else replaced?.push(made);
  }
  return replaced === undefined ? tree : { ...tree, children: replaced };
}

/** Iterates over the nodes of one type, in source order. */
export function findAll<Type extends TreeNode["type"]>(
  tree: TreeNode,
  type: Type,
): IterableIterator<NodeOf<Type>>;
/** Iterates over the nodes that pass a test, in source order. */
export function findAll(
  tree: TreeNode,
  test: (node: TreeNode) => boolean,
): IterableIterator<TreeNode>;
export function* findAll(
  tree: TreeNode,
  wanted: string | ((node: TreeNode) => boolean),
): IterableIterator<TreeNode> {
  const pending = [tree];
  for (let node = popUntil(pending, wanted); node; node = popUntil(pending, wanted)) {
    yield node;
    pushChildren(pending, node);
  }
}

/** Finds the next wanted node. It is a function of its own because V8 optimizes generators less. */
function popUntil(
  pending: TreeNode[],
  wanted: string | ((node: TreeNode) => boolean),
): TreeNode | undefined {
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (typeof wanted === "string" ? node.type === wanted : wanted(node)) return node;
    pushChildren(pending, node);
  }
  return undefined;
}

function pushChildren(pending: TreeNode[], node: TreeNode): void {
  const children = childrenOf(node);
  for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
}

/** The words of a node or of a run of inline nodes, with no markup and no raw text. */
export function plainText(nodes: TreeNode | readonly TreeNode[]): string {
  return textOf(nodes, false);
}

/** As `plainText`, but it includes raw text. It is for output that shows everything as typed. */
export function verbatimText(nodes: TreeNode | readonly TreeNode[]): string {
  return textOf(nodes, true);
}

function textOf(nodes: TreeNode | readonly TreeNode[], withRaw: boolean): string {
  if (!("type" in nodes)) return nodes.reduce((text, node) => text + textOf(node, withRaw), "");
  switch (nodes.type) {
    case "comment":
      return "";
    case "break":
      return "\n";
    case "raw":
      return withRaw ? nodes.value : "";
    case "image":
      return nodes.alt ?? "";
    case "footnoteReference":
    case "citationReference":
      return `[${nodes.label}]`;
    case "option":
      return nodes.argument ? nodes.value + (nodes.delimiter ?? " ") + nodes.argument : nodes.value;
    default:
      return ("value" in nodes ? nodes.value : undefined) ?? textOf(childrenOf(nodes), withRaw);
  }
}
