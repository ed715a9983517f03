import { isScriptAddress } from "../address.ts";
import type { AdmonitionNode, ListItemNode, ListNode, TreeNode } from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { textNode } from "../build.ts";
import { childrenOf, findAll, verbatimText } from "../walk.ts";
import { HtmlWriter } from "./html.ts";
import { numbering } from "./html_tags.ts";
import { codeOf, endLine, hang, IndentBudget, trimLines } from "./lines.ts";
import { type Note, targetOf } from "./links.ts";
import { MarkdownInlineWriter } from "./markdown_inline.ts";
import { asBullets, asListItem, inBold, spellTerm } from "./markdown_lists.ts";
import {
  escapeLineStart,
  holdsHtmlBlock,
  setOff,
  spellFence,
  startsAsHtmlBlock,
} from "./markdown_syntax.ts";
import { writeHtmlRow, writeRows } from "./markdown_tables.ts";
import {
  alertOf,
  isInline,
  isTight,
  itemAsText,
  listToctree,
  passesAsHtml,
  splitTable,
  startsWithInitial,
  titledBlocks,
  withLabel,
} from "./shapes.ts";
import type { KnownNode } from "./writer.ts";

/**
 * Writes a tree as GitHub-flavoured Markdown. Text is escaped so that it stays text, and HTML stands
 * in only for what Markdown lacks.
 */
export function writeMarkdown(tree: TreeNode, options: WriteOptions = {}): string {
  return endLine(new MarkdownWriter(tree, options).write(tree));
}

/** The nodes that add no markup of their own. A list before one would merge with a list inside it. */
const UNMARKED: ReadonlySet<string> = new Set([
  ...["root", "section", "group", "container", "figure", "toctree", "apiEntry"],
  // These set `#lastMarker` themselves.
  ...["list", "definitionList", "fieldList", "optionList"],
]);

const INTERRUPTS_PARAGRAPH = /^(?:[-+]|1[.)]) \S/;
const LARGEST_ITEM_NUMBER = 999_999_999;
const FOOTNOTE_INDENT = 4;
const WIDEST_VERSE_MARGIN = 10 * "&emsp;".length;

export class MarkdownWriter extends MarkdownInlineWriter {
  /** Once it is spent, lists and quotations are written with HTML's tags, which need no indentation. */
  readonly #indents: IndentBudget;
  /** How many lists, quotations and the like enclose the block being written. */
  #depth = 0;
  /** The marker of the list that has just ended, which the next must not share, or they would merge. */
  #lastMarker: string | undefined;
  #inTightList = false;

  constructor(tree: TreeNode, options: WriteOptions) {
    super(tree, options);
    this.#indents = new IndentBudget(tree);
  }

  override write(node: TreeNode): string {
    if (this.inInline) return super.write(node);
    const anchors = this.anchors(node);
    if (anchors) this.#lastMarker = undefined;
    const written = UNMARKED.has(node.type) || node.type.startsWith("x-")
      ? super.write(node)
      : this.#writeMarked(node);
    if (anchors === "" || written === "") return anchors || written;
    // With raw HTML the anchor gets a line of its own, or a paragraph could no longer start an HTML block.
    const joins = node.type === "paragraph" && !this.options.rawHtml;
    return anchors + (joins ? "" : "\n\n") + written;
  }

  /** Writes a block that has markup of its own. Unless it is empty, it separates the lists round it. */
  #writeMarked(node: TreeNode): string {
    const before = this.#lastMarker;
    this.#lastMarker = undefined;
    this.#depth++;
    const written = super.write(node);
    this.#depth--;
    this.#lastMarker = written === "" ? before : undefined;
    return written;
  }

  protected writeKnown(node: KnownNode): string {
    switch (node.type) {
      case "paragraph":
        return this.#paragraph(node.children);
      case "root":
      case "section":
      case "group":
      case "container":
      case "figure":
      case "description":
      case "tableCell":
        return this.blocks(node.children);
      case "apiEntry": {
        const heading = this.targets.entryHeadings.get(node);
        return this.blocks(heading ? [heading, ...node.children] : node.children);
      }
      case "heading": {
        const text = trimLines(this.inline(node.children), " ").replace(/#$/, "\\#");
        return `${"#".repeat(this.levelOf(node))} ${text}`;
      }
      case "title":
      case "subtitle":
      case "rubric":
        return this.#paragraph(inBold(node.children));
      case "caption":
        return this.#paragraph(node.children);
      case "attribution":
        return this.#paragraph([textNode("— "), ...node.children]);
      case "list":
        return this.keepsLetters(node) ? this.#lettered(node) : this.#list(node);
      case "listItem":
        return this.#item(node);
      case "definitionList":
      case "fieldList":
      case "optionList":
        return this.#list(asBullets(node));
      case "definitionItem":
      case "field":
      case "optionItem":
        return this.blocks(asListItem(node).children);
      case "term":
      case "classifier":
      case "fieldName":
      case "optionGroup":
      case "option":
        return this.#paragraph(spellTerm({ ...node, ids: undefined }));
      case "code":
        return spellFence(codeOf(node), node.lang);
      case "math":
        return spellFence(node.value, "math");
      case "preformatted":
        return this.#preformatted(node);
      case "signature":
        return spellFence(verbatimText(node), "python");
      case "lineBlock":
      case "line":
        return this.#verse(node, "").join("\\\n");
      case "blockquote":
        return this.#quote(this.blocks(node.children));
      case "admonition":
        return this.#admonition(node);
      case "table": {
        const { title, head, body } = splitTable(node);
        const caption = title ? this.write(title) : "";
        return (caption && `${caption}\n\n`) + writeRows([...head, ...body], this);
      }
      case "tableRow":
        return writeHtmlRow(node, this);
      case "footnote":
      case "citation":
        return this.#note(node);
      case "toctree":
        return this.write({ ...listToctree(node), ids: undefined });
      case "thematicBreak":
        return this.#depth > 1 ? "***" : "---";
      case "comment":
        return spellComment(node.value);
      case "raw":
        if (this.inInline || passesAsHtml(node, this.options)) return this.writeInline(node);
        return spellFence(node.value, node.format);
      default:
        if (this.inInline || !isInline(node)) return this.writeInline(node);
        return this.#paragraph([{ ...node, ids: undefined }]);
    }
  }

  /** Writes inline nodes where Markdown is not read. */
  protected inlineHtml(nodes: readonly TreeNode[]): string {
    return trimLines(new HtmlWriter({ rawHtml: this.options.rawHtml }).inline(nodes));
  }

  protected isTight(list: ListNode): boolean {
    return isTight(list);
  }

  /** A task's box must be followed by a paragraph, so before another block it stands alone. */
  #item({ checked, children }: ListItemNode): string {
    const content = this.#itemBlocks(children);
    if (checked === undefined) return content;
    return (checked ? "[x]" : "[ ]") + (children[0]?.type === "paragraph" ? " " : "\n\n") + content;
  }

  /** In a tight list, no blank line comes between an item's paragraph and the list below it. */
  #itemBlocks(nodes: readonly TreeNode[]): string {
    if (!this.#inTightList || nodes.length !== 2 || this.options.rawHtml) return this.blocks(nodes);
    const [lead, below] = nodes.map((node) => this.write(node));
    if (lead === "" || below === "") return lead || below;
    return lead + (INTERRUPTS_PARAGRAPH.test(below) ? "\n" : "\n\n") + below;
  }

  #paragraph(nodes: readonly TreeNode[]): string {
    const markdown = trimLines(this.inline(nodes), "\n", escapeLineStart);
    if (!this.options.rawHtml || !holdsHtmlBlock(markdown)) return markdown;
    const html = this.inlineHtml(nodes);
    return html === markdown || startsAsHtmlBlock(html) ? html : `<p>${html}</p>`;
  }

  /** Writes a fence, or `<pre>` if the text links to another page, since a fence can hold no link. */
  #preformatted(node: TreeNode): string {
    const linksOut = [...findAll(node, "link")].some((link) => targetOf(link) === undefined);
    if (!linksOut) return spellFence(verbatimText(node));
    return `<pre>${
      new HtmlWriter({ rawHtml: this.options.rawHtml }).inline(childrenOf(node))
    }</pre>`;
  }

  /** Markdown's lists have only numbers, which would turn the initial in `J. Doe` into 10. */
  protected keepsLetters(list: ListNode): boolean {
    const typed = list.children.length === 1 ? /[a-z]/i : /[a-z]\.$/i;
    return startsWithInitial(list) && list.children.every(({ marker = "" }) => typed.test(marker));
  }

  /** Each item as a paragraph that starts with its letter, and then any further blocks. */
  #lettered({ children }: ListNode): string {
    return this.blocks(
      children.map((item) => ({ type: "group", ids: item.ids, children: itemAsText(item) })),
    );
  }

  #list(list: ListNode): string {
    const [usual, other] = list.ordered ? ".)" : "-+";
    const marker = this.#lastMarker === usual ? other : usual;
    const outer = this.#inTightList;
    const tight = this.isTight(list);
    this.#inTightList = tight;
    const before = this.#lastMarker;
    const items = list.children.map((item) => this.write(item));
    this.#inTightList = outer;
    this.#lastMarker = items.length > 0 ? marker : before;
    const { ordered } = list;
    const start = Number(list.start ?? 1);
    const length = items.reduce((sum, item) => sum + item.length, 0);
    if (!this.#indents.allows(length) || start + items.length - 1 > LARGEST_ITEM_NUMBER) {
      const tag = ordered ? "ol" : "ul";
      const content = items.map((item) => `<li>${setOff(item)}</li>\n`).join("");
      return `<${tag}${numbering(list)}>\n${content}</${tag}>`;
    }
    return items.map((item, rank) => hang(`${ordered ? start + rank : ""}${marker} `, item))
      .join(tight ? "\n" : "\n\n");
  }

  #quote(markdown: string): string {
    if (!this.#indents.allows(markdown.length)) {
      return `<blockquote>${setOff(markdown)}</blockquote>`;
    }
    return markdown.split("\n").map((line) => line === "" ? ">" : `> ${line}`).join("\n");
  }

  /** GitHub shows an alert only at the top level. A deeper one is a quotation with a bold title. */
  #admonition(node: AdmonitionNode): string {
    const blocks = titledBlocks(node);
    if (this.#depth > 1) return this.#quote(this.blocks(blocks));
    const alert = alertOf(node).toUpperCase();
    const repeatsAlert = blocks.length > 1 && verbatimText(blocks[0]).toUpperCase() === alert;
    return this.#quote(`[!${alert}]\n${this.blocks(repeatsAlert ? blocks.slice(1) : blocks)}`);
  }

  /** Writes a footnote. One that nothing refers to becomes plain paragraphs, since GitHub would drop it. */
  #note(note: Note): string {
    const mark = this.noteMark(note);
    if (mark === undefined) return this.blocks(withLabel(note));
    const body = this.blocks(note.children);
    const staysOnLine = body === "" || (note.children[0].type === "paragraph" && isHarmless(body));
    return hang("", `${mark}:${staysOnLine ? " " : "\n\n"}${body}`, FOOTNOTE_INDENT);
  }

  /** The lines of a line block. Markdown drops plain spaces, so `&emsp;` indents and `&nbsp;` fills an empty line. */
  #verse(node: TreeNode, margin: string): string[] {
    if (node.type !== "lineBlock") {
      const text = trimLines(this.inline(childrenOf(node)), " ");
      return [margin + escapeLineStart(text) || "&nbsp;"];
    }
    return node.children.flatMap((child) => {
      const indents = child.type === "lineBlock" && margin.length < WIDEST_VERSE_MARGIN;
      const lines = this.#verse(child, indents ? `${margin}&emsp;` : margin);
      if (lines.length > 0) lines[0] = this.anchors(child) + lines[0];
      return lines;
    });
  }
}

/**
 * Whether a note can start on its mark's line. A reader that lacks footnotes takes that line for a
 * link's definition, with the first word as its address.
 */
function isHarmless(body: string): boolean {
  return !isScriptAddress(body) && !/^(?!<http)\S*&/.test(body);
}

/** A comment, spelled so that nothing in it can end it. */
function spellComment(text: string): string {
  if (text.trim() === "") return "";
  return `<!-- ${text.replace(/--(?=!?>)/g, "-- ").replaceAll("<!--", "<! --")} -->`;
}
