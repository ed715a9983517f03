import { codePointName } from "../../../text/wording.ts";
import { isScriptAddress } from "../address.ts";
import type {
  AdmonitionNode,
  FigureNode,
  InlineNode,
  ListNode,
  ParentNode,
  TableNode,
  TreeNode,
} from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { rangeOf } from "../positions.ts";
import { textNode } from "../build.ts";
import { childrenOf, plainText, verbatimText } from "../walk.ts";
import { DocBookInlineWriter } from "./docbook_inline.ts";
import { divide, enclose, firstShown, openingHeading } from "./docbook_structure.ts";
import { DocBookTables } from "./docbook_tables.ts";
import { attribute, escapeText, NOT_XML, withXmlCharacters } from "./escape.ts";
import { codeOf, endLine } from "./lines.ts";
import type { Note } from "./links.ts";
import {
  alertOf,
  isInline,
  listToctree,
  splitLead,
  titledBlocks,
  withCheckBox,
  withClassifiers,
  withLabel,
} from "./shapes.ts";
import type { KnownNode } from "./writer.ts";

/** Writes a tree as one DocBook document, valid against the DTD that it names. */
export function writeDocBook(tree: TreeNode, options: WriteOptions = {}): string {
  return new DocBookWriter(tree, options).document(tree);
}

const DTD = 'PUBLIC "-//OASIS//DTD DocBook XML V4.1.2//EN" ' +
  '"http://www.oasis-open.org/docbook/xml/4.1.2/docbookx.dtd"';

/**
 * What the enclosing element may hold: chapters, sections, any block, or only the plainest blocks,
 * as in a cell or a footnote. There the others are put in a paragraph, which may hold them.
 */
type AllowedContent = "chapters" | "sections" | "blocks" | "plain blocks";

export class DocBookWriter extends DocBookInlineWriter {
  readonly #tables = new DocBookTables(this);
  #allowed: AllowedContent = "blocks";
  /** The heading that is being written as a section's title. */
  #title: TreeNode | undefined;

  /** The whole document. */
  document(tree: TreeNode): string {
    const { standalone, docBookRoot: root = "book" } = this.options;
    const nodes = tree.type === "root" ? tree.children : [enclose(tree)];
    if (nodes.length === 0 && !standalone) return "";
    const declaration = standalone ? '<?xml version="1.0" encoding="UTF-8"?>\n' : "";
    const doctype = root === "chapter" ? "" : `<!DOCTYPE ${root} ${DTD}>\n`;
    this.holdIds(tree.type === "root" ? tree.ids : undefined);
    const body = this.mendLinks(endLine(this.#rootContent(tree, nodes)));
    // One pass over the whole also covers what the caller's node writers wrote.
    return withXmlCharacters(`${declaration}${doctype}<${root}>\n${body}</${root}>\n`);
  }

  #rootContent(tree: TreeNode, nodes: readonly TreeNode[]): string {
    const root = this.options.docBookRoot ?? "book";
    const asked = this.options.title ?? (tree.type === "root" ? tree.title : undefined);
    const first = firstShown(nodes);
    if (root === "chapter" && first?.type === "section" && asked === undefined) {
      const rank = nodes.indexOf(first);
      for (const { ids } of nodes.slice(0, rank + 1)) this.holdIds(ids);
      return this.#titledDivision([...first.children, ...nodes.slice(rank + 1)]);
    }
    const heading = openingHeading(tree);
    const text = asked ?? (heading && this.textOf(heading));
    const title = `<title>${this.escape(text ?? "")}</title>`;
    if (root === "chapter") return `${title}\n${this.#division(nodes, "sections")}`;
    const head = text === undefined ? "" : root === "book" ? title : wrapLine("articleinfo", title);
    return endLine(head) + this.#division(nodes, root === "book" ? "chapters" : "sections");
  }

  /** A heading's words, for the document's title. */
  protected textOf(heading: TreeNode): string {
    return plainText(heading);
  }

  protected noteBody(note: Note): string {
    return this.#filled(note.children, "plain blocks");
  }

  /** Wraps an inline node in a paragraph if it stands among blocks. */
  override standard(node: TreeNode): string {
    if (!this.inInline && isInline(node) && node.type !== "raw" && node.type !== "anchor") {
      return this.#para([node]);
    }
    if (this.options.onProblem) this.#checkCharacters(node);
    return super.standard(node);
  }

  protected writeKnown(node: KnownNode): string {
    if (this.inInline && isInline(node)) return this.writeInline(node as InlineNode);
    const { type } = node;
    if (type === "footnote" && this.isMovedNote(node)) return "";
    if (!this.inInline && type !== "section") this.holdIds(node.ids);
    switch (type) {
      case "paragraph":
      case "caption":
      case "line":
      case "classifier":
        return this.inInline ? this.inline(node.children) : this.#para(node.children);
      case "root":
      case "group":
      case "container":
      case "apiEntry":
        return this.blocks(node.children);
      case "section":
        return this.#section(node);
      case "heading":
      case "title":
      case "subtitle":
      case "rubric":
        return this.#heading(node);
      case "list":
        return this.#list(node);
      case "listItem":
        return wrapLine("listitem", this.#filled(withCheckBox(node), "blocks"));
      case "description":
        return wrapLine("listitem", this.#filled(node.children, "blocks"));
      case "definitionList":
      case "optionList":
        return wrap("variablelist", this.blocks(node.children));
      case "fieldList":
        return wrap("variablelist", this.blocks(node.children), ' role="fields"');
      case "definitionItem":
      case "field":
      case "optionItem":
        return this.#definition(node.children);
      case "term":
      case "fieldName":
        return wrapLine("term", this.inline(node.children));
      case "optionGroup": {
        const options = node.children.flatMap((option) => [textNode(", "), option]);
        return wrapLine("term", this.inline(options.slice(1)));
      }
      case "option": {
        const option = wrapLine("option", escapeText(plainText(node)));
        return this.inInline ? option : wrapLine("para", option);
      }
      case "code":
        return this.#listing(codeOf(node), attribute("role", node.lang));
      case "math":
        return this.#listing(node.value, ' role="math"');
      case "preformatted":
      case "signature":
        return wrapLine("programlisting", this.inline(node.children));
      case "lineBlock":
        return wrapLine("literallayout", this.#verse(node, ""));
      case "blockquote":
        return this.#quote(node.children);
      case "attribution":
        return this.#para([textNode("— "), ...node.children]);
      case "admonition":
        return this.#admonition(node);
      case "figure":
        return this.#figure(node);
      case "table":
        return this.#table(node);
      case "tableRow":
        return this.#tables.row(node);
      case "tableCell":
        return this.#within("plain blocks", () => this.blocks(node.children));
      case "footnote":
      case "citation":
        return this.blocks(withLabel(node));
      case "toctree":
        return this.write(listToctree(node));
      case "thematicBreak":
        return `<para role="transition">${this.takeAnchors()}* * *</para>`;
      case "comment":
      case "anchor":
        return "";
      case "raw":
        return this.#listing(node.value, "");
      default:
        return this.writeInline(node);
    }
  }

  #within(allowed: AllowedContent, write: () => string): string {
    const outer = this.#allowed;
    this.#allowed = allowed;
    const written = write();
    this.#allowed = outer;
    return written;
  }

  /** Blocks for an element that may not be empty. */
  #filled(nodes: readonly TreeNode[], allowed: AllowedContent): string {
    return this.#within(allowed, () => this.blocks(nodes)) || this.#para([]);
  }

  #para(nodes: readonly TreeNode[]): string {
    return wrapLine("para", this.inline(nodes));
  }

  /** Wraps a quotation, table or the like in a paragraph, where the enclosing element requires that. */
  #fitted(block: string): string {
    return block && this.#allowed === "plain blocks" ? wrapLine("para", block) : block;
  }

  /** Writes blocks and then sections. A book may hold no blocks itself, so its first ones become an article. */
  #division(nodes: readonly TreeNode[], allowed: "chapters" | "sections"): string {
    const { blocks, sections } = divide(nodes);
    const loose = this.#within("blocks", () => this.blocks(blocks));
    const lead = allowed === "chapters" ? wrap("article", loose) : loose;
    const rest = this.#within(allowed, () => this.blocks(sections));
    if (lead && rest) return `${lead}\n${rest}`;
    return lead || rest || (allowed === "chapters" ? "" : this.#para([]));
  }

  #titledDivision(nodes: readonly TreeNode[]): string {
    if (nodes[0]?.type !== "heading") {
      return `<title></title>\n${this.#division(nodes, "sections")}`;
    }
    this.#title = nodes[0];
    const title = this.write(nodes[0]);
    return `${title}\n${this.#division(nodes.slice(1), "sections")}`;
  }

  /** Writes a section. In a list or the like DocBook allows none, so there it is a heading and blocks. */
  #section({ ids, children }: ParentNode<"section">): string {
    const fits = this.#allowed === "chapters" || this.#allowed === "sections";
    const id = fits ? this.idAttribute(ids?.[0]) : "";
    this.holdIds(ids);
    if (!fits) return this.blocks(children);
    return wrap(
      this.#allowed === "chapters" ? "chapter" : "section",
      this.#titledDivision(children),
      id,
    );
  }

  #heading(node: TreeNode & ParentNode<string>): string {
    if (node === this.#title) return wrapLine("title", this.inline(node.children));
    if (this.#allowed !== "plain blocks") return wrapLine("bridgehead", this.inline(node.children));
    return this.#para([{ type: "strong", children: node.children }]);
  }

  #list({ ordered, numbering, start = 1, children }: ListNode): string {
    const items = this.blocks(children);
    if (!ordered) return wrap("itemizedlist", items);
    const first = start === 1 ? "<listitem>" : `<listitem override="${Number(start)}">`;
    const numbered = items.replace(/^<listitem>/, first);
    return wrap("orderedlist", numbered, attribute("numeration", numbering));
  }

  /** Writes an entry, which must have a term and exactly one description. Classifiers join the term. */
  #definition(parts: readonly TreeNode[]): string {
    const classifiers = parts.filter(({ type }) => type === "classifier");
    const descriptions = parts.filter(({ type }) => type === "description");
    const terms = parts.filter(({ type }) => type !== "classifier" && type !== "description");
    if (terms.length === 0) terms.push({ type: "term", children: [] });
    terms[0] = withClassifiers(terms[0], classifiers);
    const description: TreeNode = descriptions.length === 1
      ? descriptions[0]
      : { type: "description", children: descriptions.flatMap(childrenOf) };
    return wrap("varlistentry", this.blocks([...terms, description]));
  }

  #listing(text: string, attributes: string): string {
    const data = `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
    return `<programlisting${attributes}>${this.takeAnchors()}${data}</programlisting>`;
  }

  #verse({ children }: ParentNode<"lineBlock">, margin: string): string {
    return children.map((child) => {
      this.holdIds(child.ids);
      if (child.type === "lineBlock") return this.#verse(child, `${margin}  `);
      return margin + this.inline(childrenOf(child));
    }).join("\n");
  }

  #quote(nodes: readonly TreeNode[]): string {
    const last = nodes.at(-1);
    const isSigned = last?.type === "attribution";
    const source = isSigned ? `${wrapLine("attribution", this.inline(last.children))}\n` : "";
    const body = this.#filled(isSigned ? nodes.slice(0, -1) : nodes, "blocks");
    return this.#fitted(wrap("blockquote", source + body));
  }

  #admonition(node: AdmonitionNode): string {
    const tag = alertOf(node);
    const [title, rest] = splitLead(titledBlocks(node), "title");
    const head = verbatimText(title).toLowerCase() === tag
      ? ""
      : wrapLine("title", this.inline(title));
    return this.#fitted(wrap(tag, endLine(head) + this.#filled(rest, "plain blocks")));
  }

  #figure({ children }: FigureNode): string {
    const [image, caption, ...legend] = children;
    if (image?.type !== "image" || caption?.type !== "caption" || isScriptAddress(image.url)) {
      return this.blocks(children);
    }
    this.holdIds(image.ids);
    const title = wrapLine("title", this.inline(caption.children));
    const figure = wrap("figure", `${title}\n${wrapLine("mediaobject", this.media(image))}`);
    return `${this.#fitted(figure)}\n${this.blocks(legend)}`.trimEnd();
  }

  #table(node: TableNode): string {
    const [title] = splitLead(node.children, "title");
    const text = title.length > 0 ? this.inline(title) : "";
    const group = this.#tables.group(node);
    if (group === "") return text && wrapLine("para", text);
    if (text === "") return this.#fitted(wrap("informaltable", group));
    return this.#fitted(wrap("table", `${wrapLine("title", text)}\n${group}`));
  }

  #checkCharacters(node: TreeNode): void {
    const text = "value" in node ? node.value ?? "" : "alt" in node ? node.alt ?? "" : "";
    const index = text.search(NOT_XML);
    if (index < 0) return;
    const message = `Text has a character that XML cannot hold: ${codePointName(text[index])}`;
    this.options.onProblem?.({ code: "unwritable-character", message, ...rangeOf(node.position) });
  }
}

/** An element with its content on lines of their own; nothing if it has none. */
function wrap(tag: string, content: string, attributes: string = ""): string {
  return content && `<${tag}${attributes}>\n${content}\n</${tag}>`;
}

function wrapLine(tag: string, content: string): string {
  return `<${tag}>${content}</${tag}>`;
}
