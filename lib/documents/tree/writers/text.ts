import type { ListNode, TableRowNode, TreeNode } from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { plainText, verbatimText } from "../walk.ts";
import { codeOf, endLine, hang, IndentBudget, trimLines } from "./lines.ts";
import { isShort, listToctree, splitTable, titledBlocks, withCheckBox } from "./shapes.ts";
import { type KnownNode, Writer } from "./writer.ts";

/** Writes a tree as plain text: no inline marks, addresses in parentheses, cells between tabs. */
export function writeText(tree: TreeNode, options: WriteOptions = {}): string {
  return endLine(new TextWriter(tree, options).write(tree));
}

const INDENT = "    ";

export class TextWriter extends Writer {
  readonly #indents: IndentBudget;
  /** The markers of numbered items that were not typed with one. */
  readonly #markers = new Map<TreeNode, string>();

  constructor(tree: TreeNode, options: WriteOptions) {
    super("\n\n", options);
    this.#indents = new IndentBudget(tree);
  }

  escape(text: string): string {
    return text;
  }

  protected writeKnown(node: KnownNode): string {
    switch (node.type) {
      case "text":
      case "inlineCode":
      case "inlineMath":
      case "problematic":
      case "raw":
        return node.value;
      case "paragraph":
      case "heading":
      case "title":
      case "subtitle":
      case "rubric":
      case "caption":
      case "term":
        return this.#lines(node.children);
      case "root":
      case "section":
      case "group":
      case "container":
      case "figure":
      case "definitionList":
      case "fieldList":
      case "optionList":
      case "tableCell":
        return this.blocks(node.children);
      case "list":
        return this.#list(node);
      case "listItem": {
        const marker = this.#markers.get(node) ?? node.marker ?? "-";
        return this.#hang(`${marker} `, this.blocks(withCheckBox(node)));
      }
      case "definitionItem":
      case "field":
      case "optionItem":
        return node.children.reduce((text, child) => {
          const part = this.write(child);
          const separator = child.type === "classifier" ? " : " : "\n";
          return text && part ? text + separator + part : text || part;
        }, "");
      case "fieldName":
        return `${this.#lines(node.children)}:`;
      case "optionGroup":
        return this.joinBlocks(node.children, ", ");
      case "description":
      case "blockquote":
        return this.#indent(this.blocks(node.children));
      case "attribution":
        return `— ${this.#lines(node.children)}`;
      case "code":
      case "math":
        return this.#indent(codeOf(node));
      case "preformatted":
        return this.#indent(this.inline(node.children));
      case "signature":
        return verbatimText(node);
      case "lineBlock":
        return node.children.map((child) =>
          child.type === "lineBlock" ? this.#indent(this.write(child)) : this.write(child)
        ).join("\n");
      case "line":
        return trimLines(this.inline(node.children), " ");
      case "admonition": {
        const [title, ...body] = titledBlocks(node);
        return this.#below(this.write(title), body);
      }
      case "apiEntry": {
        const signatures = node.children.filter(({ type }) => type === "signature");
        const body = node.children.filter(({ type }) => type !== "signature");
        return this.#below(this.joinBlocks(signatures, "\n"), body);
      }
      case "table": {
        const { head, body } = splitTable(node);
        const isCompact = head.every(isShortRow) && body.every(isShortRow);
        return this.joinBlocks(node.children, isCompact ? "\n" : "\n\n");
      }
      case "tableRow":
        if (!isShortRow(node)) return this.blocks(node.children);
        return node.children.map((cell) => this.write(cell).replaceAll("\n", " ")).join("\t");
      case "footnote":
      case "citation":
        return this.#hang(`[${node.label}] `, this.blocks(node.children));
      case "toctree":
        return this.write(listToctree(node));
      case "thematicBreak":
        return "* * *";
      case "link": {
        const label = this.inline(node.children);
        const needsNoAddress = node.targetId !== undefined || node.url === `mailto:${label}`;
        return needsNoAddress ? label : withAddress(label, node.url);
      }
      case "image":
        return withAddress(this.escape(node.alt ?? node.url), node.url);
      case "delete":
        // Without a mark, what was struck out would read as if it still held.
        return `~~${this.inline(node.children)}~~`;
      case "emphasis":
      case "strong":
      case "underline":
      case "mark":
      case "keyboard":
      case "subscript":
      case "superscript":
      case "cite":
      case "abbreviation":
      case "acronym":
      case "span":
      case "classifier":
      case "crossReference":
        return this.inline(node.children);
      case "option":
      case "footnoteReference":
      case "citationReference":
      case "break":
      case "anchor":
      case "comment":
        return plainText(node);
    }
  }

  /** The marker of the item at a given index in a numbered list. */
  protected numberOf(
    { start = 1, numbering, children }: ListNode,
    rank: number,
  ): string | undefined {
    const { marker } = children[rank];
    // `#.` stands for the next number, whatever that is.
    return marker && !marker.includes("#") ? marker : `${spellNumber(start + rank, numbering)}.`;
  }

  #list(list: ListNode): string {
    list.children.forEach((item, rank) => {
      const marker = list.ordered ? this.numberOf(list, rank) : undefined;
      if (marker !== undefined && marker !== item.marker) this.#markers.set(item, marker);
    });
    return this.joinBlocks(list.children, list.children.every(isShort) ? "\n" : "\n\n");
  }

  #lines(nodes: readonly TreeNode[]): string {
    return trimLines(this.inline(nodes));
  }

  #hang(first: string, text: string): string {
    return this.#indents.allows(text.length) ? hang(first, text) : first + text;
  }

  #indent(text: string): string {
    return text && this.#hang(INDENT, text);
  }

  #below(head: string, nodes: readonly TreeNode[]): string {
    const body = this.#indent(this.blocks(nodes));
    return head && body ? `${head}\n${body}` : head || body;
  }
}

/** A label, and its address if that is different. */
export function withAddress(label: string, url: string): string {
  return label === url ? label : `${label} (${url})`;
}

function isShortRow(row: TableRowNode): boolean {
  return row.children.every(isShort);
}

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const ROMAN_VALUES = Object.entries(
  {
    m: 1000,
    cm: 900,
    d: 500,
    cd: 400,
    c: 100,
    xc: 90,
    l: 50,
    xl: 40,
    x: 10,
    ix: 9,
    v: 5,
    iv: 4,
    i: 1,
  },
);
const LARGEST_ROMAN = 3999;

function spellRoman(number: number): string | undefined {
  if (number < 1 || number > LARGEST_ROMAN) return undefined;
  let spelled = "";
  for (const [letters, value] of ROMAN_VALUES) {
    spelled += letters.repeat(Math.floor(number / value));
    number %= value;
  }
  return spelled;
}

/** Spells a number in letters or Roman numerals, or in digits if it is out of their range. */
function spellNumber(number: number, numbering: ListNode["numbering"] = "arabic"): string {
  if (numbering === "arabic") return String(number);
  const letters = numbering.endsWith("roman") ? spellRoman(number) : ALPHABET[number - 1];
  const spelled = letters ?? String(number);
  return numbering.startsWith("upper") ? spelled.toUpperCase() : spelled;
}
