// Markdown has no definition, field or option lists, so each becomes bullets with bold terms.
import type { ListItemNode, ListNode, ParentNode, TreeNode } from "../nodes.ts";
import { textNode } from "../build.ts";
import { childrenOf, plainText } from "../walk.ts";
import { splitLead } from "./shapes.ts";

/** Puts inline nodes in bold. Bold among them is removed, since nested `**` would end the outer. */
export function inBold(nodes: readonly TreeNode[]): TreeNode[] {
  const children = nodes.flatMap((node) => node.type === "strong" ? node.children : [node]);
  return children.length === 0 ? [] : [{ type: "strong", children }];
}

/** The inline nodes that stand for one part of an item's head. */
export function spellTerm(part: TreeNode): TreeNode[] {
  const anchor: TreeNode[] = part.ids ? [{ type: "anchor", ids: part.ids }] : [];
  switch (part.type) {
    case "classifier":
      return [textNode(" ("), ...anchor, ...part.children, textNode(")")];
    case "optionGroup":
      return part.children.flatMap((option, rank) => [
        ...(rank === 0 ? anchor : [textNode(", ")]),
        ...spellTerm(option),
      ]);
    case "option":
      return [...anchor, { type: "inlineCode", value: plainText(part) }];
    default:
      return [...anchor, ...inBold(childrenOf(part))];
  }
}

/** A bullet with an item's term, and on the same line any paragraph that its description starts with. */
export function asListItem(item: TreeNode): ListItemNode {
  const parts = childrenOf(item);
  const descriptions = parts.filter(({ type }) => type === "description");
  const ids = [item, ...descriptions].flatMap((node) => node.ids ?? []);
  const head = parts.filter(({ type }) => type !== "description").flatMap(spellTerm);
  const blocks = descriptions.flatMap(childrenOf);
  const [lead, rest] = splitLead(blocks, "paragraph");
  if (rest !== blocks) ids.push(...blocks[0].ids ?? []);
  const colon = lead.length > 0 ? [textNode(plainText(head).endsWith(":") ? " " : ": ")] : [];
  const children: TreeNode[] = [{ type: "anchor", ids }, ...head, ...colon, ...lead];
  return { type: "listItem", children: [{ type: "paragraph", children }, ...rest] };
}

/** The bullets that stand for a definition, field or option list. */
export function asBullets({ children }: ParentNode<string>): ListNode {
  return { type: "list", ordered: false, children: children.map(asListItem) };
}
