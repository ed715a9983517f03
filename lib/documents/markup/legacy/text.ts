// Plain text for `parseMarkup`'s trees.
import { commonCharacter } from "../../tree/entities.ts";
import { TextWriter, withAddress } from "../../tree/writers/text.ts";
import { decodeReferences } from "../zope/references.ts";
import type { WrittenNode } from "./trees.ts";

export class ZopeTextWriter extends TextWriter {
  override escape(text: string): string {
    return decodeReferences(text, commonCharacter);
  }

  protected override writeKnown(node: WrittenNode): string {
    switch (node.type) {
      case "text":
      case "html":
        return this.escape(node.value);
      case "link":
        return withAddress(this.inline(node.children), node.url);
      case "reference":
      case "target":
        return `[${node.identifier}]`;
      default:
        return super.writeKnown(node);
    }
  }

  /** An item has its marker as typed, or else a bullet. */
  protected override numberOf(): undefined {
    return undefined;
  }
}
