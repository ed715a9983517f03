// Cleans up the tree that reStructuredText makes of a docstring, where it differs from what authors
// mean.

import type { TreeNode } from "../../tree/nodes.ts";
import { itemAsText, startsWithInitial } from "../../tree/writers/shapes.ts";
import { RULE } from "./shapes.ts";

/** Blocks that authors indent only to set them apart from a sentence. */
const SELF_CONTAINED = new Set(["code", "list", "table", "definitionList", "fieldList", "math"]);

/**
 * Shows the text of an unknown role or link, which the manual may define. Other faults stay as
 * typed.
 */
function tidyFault(typed: string): TreeNode {
  const [, inRole, phrase] = /^(?::[\w:.+-]+:`([^`]+)`|`([^`<]+)`_)$/.exec(typed) ?? [];
  return inRole ? { type: "inlineCode", value: inRole } : { type: "text", value: phrase ?? typed };
}

function tidyNode(node: TreeNode): TreeNode | TreeNode[] {
  switch (node.type) {
    case "problematic":
      return tidyFault(node.value);
    case "comment":
      if (RULE.test(node.value)) return { type: "thematicBreak" };
      // Show comments as text: most are directives that lack a colon, and `help()` shows them too.
      if (!node.value) return [];
      return { type: "paragraph", children: [{ type: "text", value: node.value }] };
    case "list":
      return startsWithInitial(node) ? node.children.flatMap(itemAsText) : node;
    case "blockquote":
      return node.children.every(({ type }) => SELF_CONTAINED.has(type)) ? node.children : node;
    default:
      return node;
  }
}

/** Makes one link of `[label](address)`, in which only the address was seen to be a link. */
function joinMarkdownLinks(spans: TreeNode[]): void {
  spans.forEach((link, rank) => {
    const before = spans[rank - 1];
    const after = spans[rank + 1];
    if (link.type !== "link" || before?.type !== "text" || after?.type !== "text") return;
    const open = before.value.lastIndexOf("[");
    if (open < 0 || !before.value.endsWith("](") || !after.value.startsWith(")")) return;
    const label = before.value.slice(open + 1, -2);
    if (label) link.children = [{ type: "text", value: label }];
    before.value = before.value.slice(0, open);
    after.value = after.value.slice(1);
  });
}

/** Tidies blocks or spans, and all that is within them. */
export function tidy(nodes: readonly TreeNode[]): TreeNode[] {
  const tidied = nodes.flatMap((node) => {
    const parent = node as { children?: TreeNode[] };
    if (parent.children) parent.children = tidy(parent.children);
    return tidyNode(node);
  });
  joinMarkdownLinks(tidied);
  return tidied;
}
