// Tells the two kinds of tree apart, and refuses what is neither.
import { invalidInput } from "../../../text/arguments.ts";
import { checkNode, hintFor } from "../../tree/arguments.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { isMarkedPlain } from "../../tree/plain.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { KnownNode } from "../../tree/writers/writer.ts";
import type { MarkupLiteral, MarkupNode, MarkupReference, MarkupTarget } from "../zope/tree.ts";

/** What this folder's writers meet: the neutral nodes, and three that only `parseMarkup` makes. */
export type WrittenNode = KnownNode | MarkupLiteral<"html"> | MarkupReference | MarkupTarget;

/** The types of node that have neither children nor a value. */
const BARE_TYPE = /^(?:x-.*|image|reference|target|anchor|break|thematicBreak|\w+Reference)$/s;

/**
 * Checks that a caller's value is a node, and lets the neutral tree's code take it. That code reads
 * only fields that the two kinds share, and leaves other types of node to this folder's writers.
 */
export function asTreeNode(value: MarkupNode | TreeNode, wanted: string = "a tree"): TreeNode {
  const node = value as TreeNode;
  const isNode = typeof node?.type === "string" &&
    ("children" in node || "value" in node || BARE_TYPE.test(node.type));
  if (!isNode) throw invalidInput(wanted, value, hintFor(value));
  return node;
}

/** Whose leaves a tree has: `parseMarkup`'s, whose text holds references, or plain ones, or both. */
export type TreeKind = "markup" | "neutral" | "mixed";

/** Finds a tree's kind. One made by hand, with no mark anywhere, is of `parseMarkup`'s kind. */
export function kindOfTree(tree: TreeNode): TreeKind {
  let hasPlain = false;
  let hasUnmarked = false;
  const pending = [tree];
  while (pending.length > 0) {
    const node = pending.pop()!;
    checkNode(node);
    const children = childrenOf(node);
    if (isMarkedPlain(node)) hasPlain = true;
    else if (children.length === 0) hasUnmarked = true;
    else for (const child of children) pending.push(child);
  }
  return !hasPlain ? "markup" : hasUnmarked ? "mixed" : "neutral";
}
