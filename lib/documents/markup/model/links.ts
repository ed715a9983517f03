// Links that a pass completes, and the wording for an address that is refused.

import { quote } from "../../../text/wording.ts";
import type { LinkNode, TreeNode } from "../../tree/nodes.ts";
import type { Document } from "./document.ts";

/** A link that a pass is to complete, by a name or else by its rank among the anonymous. */
export function pendingLink(
  document: Document,
  children: TreeNode[],
  name: string | undefined,
  typed: string,
): LinkNode {
  const node: LinkNode = { type: "link", url: "", children, position: undefined };
  document.notes.links.push({ node, name, typed });
  return node;
}

export function refusal(url: string): string {
  return `the address ${quote(url)} could run a script, so it is shown as text`;
}
