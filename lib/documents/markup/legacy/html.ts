// HTML for `parseMarkup`'s trees, with Zope's own tags and attributes.
import type { TableCellNode, TreeNode } from "../../tree/nodes.ts";
import { attribute, escapeText } from "../../tree/writers/escape.ts";
import { HtmlWriter } from "../../tree/writers/html.ts";
import { numbering } from "../../tree/writers/html_tags.ts";
import { splitLead } from "../../tree/writers/shapes.ts";
import { anchorName, escapeProse } from "../zope/references.ts";
import type { WrittenNode } from "./trees.ts";

export const TABLE_TAG = '<table border="1" cellpadding="2">';

/** Puts a cell's tags round its content. */
export function wrapCell(cell: TableCellNode, header: boolean, content: string): string {
  const tag = header ? "th" : "td";
  const align = attribute("align", cell.align) + attribute("valign", cell.valign);
  return `<${tag} colspan="${Number(cell.colspan ?? 1)}"${align}>${content}</${tag}>`;
}

export class ZopeHtmlWriter extends HtmlWriter {
  #inHeader = false;

  override escape(text: string): string {
    return escapeProse(text).replaceAll('"', "&quot;");
  }

  protected override writeKnown(node: WrittenNode): string {
    switch (node.type) {
      case "text":
      case "html":
        return this.options.rawHtml ? node.value : escapeProse(node.value);
      case "paragraph":
        return `<p>${this.inline(node.children)}</p>`;
      case "section":
        return this.blocks(node.children);
      case "list": {
        const tag = node.ordered ? "ol" : "ul";
        return `<${tag}${numbering(node)}>\n${this.blocks(node.children)}\n</${tag}>`;
      }
      case "listItem":
        return `<li>${this.#item(node.children)}</li>`;
      case "description":
        return `<dd>${this.#item(node.children)}</dd>`;
      case "code":
        return `<pre>\n${escapeText(node.value)}\n</pre>`;
      case "table":
        return `${TABLE_TAG}\n${this.blocks(node.children)}\n</table>`;
      case "tableRow": {
        const outer = this.#inHeader;
        this.#inHeader = node.header;
        const cells = this.blocks(node.children);
        this.#inHeader = outer;
        return `<tr>\n${cells}\n</tr>`;
      }
      case "tableCell":
        return wrapCell(node, this.#inHeader, this.blocks(node.children));
      case "link":
        return `<a${attribute("href", node.url)}>${this.inline(node.children)}</a>`;
      case "image":
        return `<img${attribute("src", node.url)} alt="${this.escape(node.alt ?? "")}" />\n`;
      case "reference":
      case "target": {
        const name = anchorName(node.identifier);
        const link = node.type === "target"
          ? attribute("name", name)
          : attribute("href", `#${name}`);
        return `<a${link}>[${escapeText(node.identifier)}]</a>`;
      }
      default:
        return super.writeKnown(node);
    }
  }

  #item(nodes: readonly TreeNode[]): string {
    const [lead, rest] = splitLead(nodes, "paragraph");
    return this.inline(lead) + (rest.length > 0 ? `\n${this.blocks(rest)}\n` : "");
  }
}
