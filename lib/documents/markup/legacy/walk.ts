// The neutral tree's `walk` and `findAll`, for callers who may hold either kind of tree.
import { invalidInput } from "../../../text/arguments.ts";
import type { NodeOf, TreeNode } from "../../tree/nodes.ts";
import * as neutral from "../../tree/walk.ts";
import { asTreeNode } from "./trees.ts";
import type { MarkupNode, MarkupNodeOf } from "../zope/tree.ts";

/** What {@linkcode walk} calls for each node. The parent of the first node is `undefined`. */
export type MarkupVisitor = neutral.Visitor<MarkupNode>;

/**
 * Visits a node and its descendants in source order.
 *
 * ```ts
 * import { parseMarkup, walk } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const seen: string[] = [];
 * walk(parseMarkup("*Not this*, but this"), {
 *   enter(node) {
 *     if (node.type === "emphasis") return "skip";
 *     if (node.type === "text") seen.push(node.value);
 *   },
 * });
 * assert.deepEqual(seen, [", but this"]);
 * ```
 */
export function walk(tree: MarkupNode, visitor: MarkupVisitor): void;
/** Visits a node of a neutral tree and its descendants in source order. */
export function walk(tree: TreeNode, visitor: neutral.Visitor): void;
/** The first form again, since `Parameters<typeof walk>` sees only the last. */
export function walk(tree: MarkupNode, visitor: MarkupVisitor): void;
export function walk(tree: MarkupNode | TreeNode, visitor: MarkupVisitor | neutral.Visitor): void {
  if (typeof visitor !== "object" || visitor === null) {
    throw invalidInput("an object with enter or leave", visitor);
  }
  for (const step of [visitor.enter, visitor.leave]) {
    if (step && typeof step !== "function") throw invalidInput("a function", step);
  }
  neutral.walk(asTreeNode(tree), visitor as neutral.Visitor);
}

/**
 * Iterates over the nodes of one type, in source order.
 *
 * ```ts
 * import { findAll, parseMarkup } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const tree = parseMarkup('See "this":a.html and "that":b.html.');
 * assert.deepEqual([...findAll(tree, "link")].map((link) => link.url), ["a.html", "b.html"]);
 * ```
 */
export function findAll<Type extends MarkupNode["type"]>(
  tree: MarkupNode,
  type: Type,
): IterableIterator<MarkupNodeOf<Type>>;
/** Iterates over the nodes that pass a test, in source order. */
export function findAll(
  tree: MarkupNode,
  test: (node: MarkupNode) => boolean,
): IterableIterator<MarkupNode>;
/** Iterates over the nodes of one type in a neutral tree, in source order. */
export function findAll<Type extends TreeNode["type"]>(
  tree: TreeNode,
  type: Type,
): IterableIterator<NodeOf<Type>>;
/** Iterates over the nodes of a neutral tree that pass a test, in source order. */
export function findAll(
  tree: TreeNode,
  test: (node: TreeNode) => boolean,
): IterableIterator<TreeNode>;
/** The second form again, since `Parameters<typeof findAll>` sees only the last. */
export function findAll(
  tree: MarkupNode,
  test: (node: MarkupNode) => boolean,
): IterableIterator<MarkupNode>;
export function findAll(
  tree: MarkupNode | TreeNode,
  wanted: string | ((node: never) => boolean),
): IterableIterator<MarkupNode | TreeNode> {
  if (typeof wanted !== "string" && typeof wanted !== "function") {
    throw invalidInput("a type of node or a function", wanted);
  }
  return neutral.findAll(asTreeNode(tree), wanted as (node: TreeNode) => boolean);
}
