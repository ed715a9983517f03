// DocBook for `parseMarkup`'s trees.
import type { TreeNode } from "../../tree/nodes.ts";
import { DocBookWriter } from "../../tree/writers/docbook.ts";
import { escapeAttribute, escapeText } from "../../tree/writers/escape.ts";
import { anchorName, decodeReferences } from "../zope/references.ts";
import type { MarkupNode } from "../zope/tree.ts";
import { proseOf } from "./titles.ts";
import type { WrittenNode } from "./trees.ts";

/** Collects the names of targets. It recurses, which is faster than `findAll` on this hot path. */
function addAnchorNames(node: MarkupNode, names: Set<string>): Set<string> {
  const { children } = node as { children?: MarkupNode[] };
  if (children) {
    for (const child of children) addAnchorNames(child, names);
  } else if (node.type === "target") names.add(anchorName(node.identifier));
  return names;
}

export class ZopeDocBookWriter extends DocBookWriter {
  #anchorNames: Set<string> | undefined;

  protected override hasId(id: string): boolean {
    this.#anchorNames ??= addAnchorNames(this.tree as MarkupNode, new Set());
    return this.#anchorNames.has(id);
  }

  override escape(text: string): string {
    return escapeAttribute(decodeReferences(text));
  }

  protected override textOf(heading: TreeNode): string {
    return proseOf(heading);
  }

  protected override writeKnown(node: WrittenNode): string {
    switch (node.type) {
      case "text":
      case "html":
        return escapeText(decodeReferences(node.value));
      case "reference":
      case "target": {
        const name = anchorName(node.identifier);
        const label = escapeText(`[${node.identifier}]`);
        if (node.type === "reference") return this.linkTo(name, `#${name}`, label);
        this.holdIds([name]);
        return this.takeAnchors() + label;
      }
      default:
        return super.writeKnown(node);
    }
  }
}
