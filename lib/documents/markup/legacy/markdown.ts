// Markdown for `parseMarkup`'s trees, which has the same structure as their HTML.
import type { ListNode, TableRowNode, TreeNode } from "../../tree/nodes.ts";
import type { WriteOptions } from "../../tree/options.ts";
import { attribute } from "../../tree/writers/escape.ts";
import { trimLines } from "../../tree/writers/lines.ts";
import { MarkdownWriter } from "../../tree/writers/markdown.ts";
import {
  escapeMarks,
  setOff,
  spellCode,
  spellLink,
  spellTag,
} from "../../tree/writers/markdown_syntax.ts";
import { spellPipeTable } from "../../tree/writers/markdown_tables.ts";
import { isShort, splitLead, splitTable } from "../../tree/writers/shapes.ts";
import { anchorName, splitTags } from "../zope/references.ts";
import { TABLE_TAG, wrapCell, type ZopeHtmlWriter } from "./html.ts";
import type { WrittenNode } from "./trees.ts";

export class ZopeMarkdownWriter extends MarkdownWriter {
  /** Writes the text that sits directly in an HTML block, where Markdown is not read. */
  readonly #html: ZopeHtmlWriter;

  constructor(tree: TreeNode, options: WriteOptions, html: ZopeHtmlWriter) {
    super(tree, options);
    this.#html = html;
  }

  /** Character references mean the same in Markdown, so `&` stays. */
  override escape(text: string): string {
    return escapeMarks(text);
  }

  protected override writeKnown(node: WrittenNode): string {
    switch (node.type) {
      case "text":
      case "html":
        if (!this.options.rawHtml) return this.runningText(node.value);
        // Markdown leaves tags alone, so an escape inside one would show.
        return splitTags(node.value)
          .map((part, rank) => rank % 2 === 1 ? part : this.runningText(part)).join("");
      case "definitionList":
        return `<dl>\n${this.joinBlocks(node.children, "\n")}\n</dl>`;
      case "definitionItem":
        return this.joinBlocks(node.children, "\n");
      case "term":
        return `<dt>${this.inlineHtml(node.children)}</dt>`;
      case "description": {
        const [lead, rest] = splitLead(node.children, "paragraph");
        return `<dd>${this.inlineHtml(lead)}${setOff(this.blocks(rest))}</dd>`;
      }
      case "listItem":
        return this.blocks(node.children);
      case "table": {
        const { head, body } = splitTable(node);
        return this.#pipeTable([...head, ...body]) ??
          `${TABLE_TAG}\n${this.joinBlocks(node.children, "\n")}\n</table>`;
      }
      case "tableRow": {
        const cells = node.children.map((cell) =>
          wrapCell(cell, node.header, setOff(this.write(cell)))
        );
        return `<tr>\n${cells.join("\n")}\n</tr>`;
      }
      case "link":
        return spellLink(node.url, this.label(node.children));
      case "reference":
      case "target": {
        const name = anchorName(node.identifier).replaceAll("\n", "");
        const label = this.escape(`[${node.identifier}]`);
        if (node.type === "reference") return spellLink(`#${name}`, label);
        return spellTag("a", attribute("name", name), label);
      }
      case "inlineCode":
        return node.value && spellCode(node.value, true);
      case "emphasis":
      case "strong":
      case "underline":
      case "image":
        return this.writeInline(node);
      default:
        return super.writeKnown(node);
    }
  }

  /** An extension's writers see the nodes as they were parsed. */
  protected override flatten(nodes: readonly TreeNode[]): readonly TreeNode[] {
    return nodes;
  }

  protected override inlineHtml(nodes: readonly TreeNode[]): string {
    return trimLines(this.#html.inline(nodes));
  }

  /** A lettered list is a list in the HTML, so it is one here too. */
  protected override keepsLetters(): boolean {
    return false;
  }

  protected override isTight(list: ListNode): boolean {
    return list.children.every((item) => item.children.length === 1);
  }

  /** Markdown's own table has one header row, no spans and at most a paragraph in each cell. */
  #pipeTable(rows: readonly TableRowNode[]): string | undefined {
    const fits = rows.length > 0 &&
      rows.every(({ header, children }, rank) =>
        header === (rank === 0) && children.length === rows[0].children.length &&
        children.every((cell) => cell.colspan === 1 && isShort(cell))
      );
    if (!fits) return undefined;
    const lines = rows.map((row) => row.children.map((cell) => this.write(cell)));
    // Use HTML if a bar follows a backslash or stands in code, since Markdown readers disagree
    // there.
    if (lines.some((cells) => cells.some((cell) => cell.includes("|")))) return undefined;
    return spellPipeTable(lines, rows.length > 1 ? rows.slice(1) : rows);
  }
}
