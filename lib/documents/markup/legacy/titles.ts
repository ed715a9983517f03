import type { TreeNode } from "../../tree/nodes.ts";
import type { MarkupNode } from "../zope/tree.ts";
import { findAll } from "./walk.ts";

/** The text of a node in `parseMarkup`'s tree, without markup but with its character references. */
export function proseOf(parent: TreeNode): string {
  let text = "";
  for (const node of findAll(parent as MarkupNode, ({ type }) => type !== "html")) {
    if (node.type === "inlineCode") text += node.value.replaceAll("&", "&amp;");
    else if (node.type === "image") text += node.alt;
    else if ("identifier" in node) text += `[${node.identifier}]`;
    else if ("value" in node) text += node.value ?? "";
  }
  return text;
}
