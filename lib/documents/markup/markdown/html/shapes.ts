// HTML lets anything stand anywhere. These put its content into the shapes that the tree allows.

import type { Position, TreeNode } from "../../../tree/nodes.ts";
import { childrenOf } from "../../../tree/walk.ts";
import { isInline } from "../../../tree/writers/shapes.ts";
import { between } from "../../model/lines.ts";

/** The nodes that belong in one kind of parent, such as a list's item. */
const PARTS = new Set([
  "listItem",
  "tableRow",
  "tableCell",
  "title",
  "caption",
  "term",
  "description",
]);

/** The images, raw text and the like that stand among blocks. */
const BLOCKS = new WeakSet<TreeNode>();

/** A group stands for a block that has nothing to show but its content, such as a `tbody`. */
export function opened(nodes: readonly TreeNode[], into: TreeNode[] = []): TreeNode[] {
  for (const node of nodes) {
    if (node.type === "group" && !node.ids) opened(node.children, into);
    else into.push(node);
  }
  return into;
}

export function isRunningText(node: TreeNode): boolean {
  return (isInline(node) || node.type === "comment") && !BLOCKS.has(node);
}

/** Whether a node shows nothing. */
export function isBlank(node: TreeNode): boolean {
  return node.type === "comment" || node.type === "anchor" ||
    (node.type === "text" && /^[ \t\n]*$/.test(node.value));
}

/** The position from the first of some nodes to the last. */
export function spanOfNodes(nodes: readonly TreeNode[]): Position {
  const { start, source } = nodes[0].position!;
  return between({ ...start }, { ...nodes.at(-1)!.position!.end }, source);
}

/** Makes a paragraph of each run of inline nodes, and opens up parts that lack their parent. */
export function asBlocks(nodes: readonly TreeNode[], blocks: TreeNode[] = []): TreeNode[] {
  for (let at = 0; at < nodes.length;) {
    const start = at;
    while (at < nodes.length && isRunningText(nodes[at])) at++;
    if (at > start) {
      const run = trimmed(nodes.slice(start, at));
      if (!run.every(isBlank)) {
        blocks.push({ type: "paragraph", children: run, position: spanOfNodes(run) });
      } else for (const node of run) if (node.type !== "text") blocks.push(node);
      continue;
    }
    const node = nodes[at++];
    const isOpen = node.type === "group" || PARTS.has(node.type);
    if (isOpen) asBlocks(childrenOf(node), blocks);
    else blocks.push(node);
  }
  return blocks;
}

/** Marks a node as a block, so that `asBlocks` puts it in no paragraph. */
export function asBlock(node: TreeNode): TreeNode {
  BLOCKS.add(node);
  return node;
}

/** The running text of some nodes, with a line break between blocks. */
export function asInline(nodes: readonly TreeNode[]): TreeNode[] {
  if (nodes.every(isRunningText)) return [...nodes];
  const inline: TreeNode[] = [];
  for (const block of asBlocks(nodes)) {
    const { position } = block;
    const run = isRunningText(block) || BLOCKS.has(block)
      ? [block]
      : "value" in block
      ? [{ type: "inlineCode", value: block.value, position } as TreeNode]
      : asInline(childrenOf(block));
    if (inline.length > 0 && !run.every(isBlank)) {
      inline.push({ type: "break", position: spanOfNodes([block]) });
    }
    for (const node of run) inline.push(node);
  }
  return inline;
}

/** Inline nodes without the spaces at their two ends. */
export function trimmed(nodes: TreeNode[]): TreeNode[] {
  const shows = (node: TreeNode): boolean => node.type !== "text" || !isBlank(node);
  const kept = nodes.slice(Math.max(0, nodes.findIndex(shows)), nodes.findLastIndex(shows) + 1);
  const [first] = kept, last = kept.at(-1);
  if (first?.type === "text") first.value = first.value.replace(/^[ \t\n]+/, "");
  if (last?.type === "text") {
    let end = last.value.length;
    while (" \t\n".includes(last.value[end - 1])) end--;
    last.value = last.value.slice(0, end);
  }
  return kept;
}

/** Keeps the nodes of one type, and lets `wrap` make such a node of each run of others that shows. */
export function asParts<Part extends TreeNode>(
  nodes: readonly TreeNode[],
  type: Part["type"],
  wrap: (run: TreeNode[], position: Position) => Part,
): Part[] {
  const parts: Part[] = [], all = opened(nodes);
  for (let at = 0; at < all.length; at++) {
    const start = at;
    while (at < all.length && all[at].type !== type) at++;
    const run = all.slice(start, at);
    if (!run.every(isBlank)) parts.push(wrap(run, spanOfNodes(run)));
    if (at < all.length) parts.push(all[at] as Part);
  }
  return parts;
}
