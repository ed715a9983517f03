import type {
  AdmonitionNode,
  ApiEntryNode,
  CodeNode,
  ContainerNode,
  FigureNode,
  LinkNode,
  ListItemNode,
  ListNode,
  NoteNode,
  NoteReferenceNode,
  ParentNode,
  RawNode,
  TableCellNode,
  TableNode,
  TableRowNode,
  TreeNode,
} from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { plainText } from "../walk.ts";
import { attribute, escapeAttribute, escapeText } from "./escape.ts";
import { FULL_STYLE, wrapPage } from "./html_page.ts";
import {
  alignment,
  anchors,
  checkBox,
  columnGroup,
  element,
  identity,
  imageTag,
  numbering,
  numberLines,
  onOwnLines,
  placement,
  spans,
  strictElement,
} from "./html_tags.ts";
import { endLine } from "./lines.ts";
import {
  isFoldable,
  isShort,
  isTight,
  listToctree,
  pageTitle,
  passesAsHtml,
  splitLead,
  splitTable,
  titledBlocks,
  withClassifiers,
} from "./shapes.ts";
import { type KnownNode, Writer } from "./writer.ts";

/** Writes a tree as HTML. Unless `rawHtml` is on, all text is escaped and no address runs a script. */
export function writeHtml(tree: TreeNode, options: WriteOptions = {}): string {
  const body = endLine(new HtmlWriter(options).write(tree));
  return options.standalone ? wrapHtml(body, tree, options) : body;
}

/** Makes a whole page of the HTML that was written for a tree. */
export function wrapHtml(body: string, tree: TreeNode, options: WriteOptions): string {
  return wrapPage({
    title: escapeText(pageTitle(tree, options, plainText)),
    style: FULL_STYLE,
    body: `<main>\n${body}</main>\n`,
    lang: options.lang ?? "en",
  });
}

/** Lets a keyboard scroll what is too wide for the page. */
const FOCUSABLE = ' tabindex="0"';

/** The tag and class of each node that is only an element round inline nodes. */
const RUN_ELEMENTS = {
  strong: ["strong", ""],
  emphasis: ["em", ""],
  underline: ["u", ""],
  delete: ["del", ""],
  mark: ["mark", ""],
  keyboard: ["kbd", ""],
  subscript: ["sub", ""],
  superscript: ["sup", ""],
  cite: ["cite", ""],
  acronym: ["abbr", ""],
  span: ["span", ""],
  classifier: ["span", "classifier"],
  term: ["dt", ""],
  fieldName: ["dt", ""],
  title: ["p", "title"],
  subtitle: ["p", "subtitle"],
  rubric: ["p", "rubric"],
  caption: ["p", "caption"],
  signature: ["pre", "signature"],
} as const;

/** The blocks that bare text can follow without running into them. */
const ENDS_A_LINE = new Set(["code", "list", "blockquote", "heading", "thematicBreak", "table"]);

const LIST_CLASSES = { definitionList: "", fieldList: "field-list", optionList: "option-list" };

export class HtmlWriter extends Writer {
  #inLink = false;
  #inTightList = false;
  #inHeaderRow = false;

  constructor(options: WriteOptions) {
    super("\n", options);
  }

  escape(text: string): string {
    return escapeAttribute(text);
  }

  protected writeKnown(node: KnownNode): string {
    switch (node.type) {
      case "text":
        return escapeText(node.value);
      case "paragraph":
        return element("p", node, this.inline(node.children));
      case "inlineCode":
        return element("code", node, escapeText(node.value));
      case "link":
        return this.#link(node);
      case "root":
      case "group":
        return anchors(node) + this.blocks(node.children);
      case "section":
        return element("section", node, onOwnLines(this.blocks(node.children)));
      case "heading":
        return element(`h${this.levelOf(node)}`, node, this.inline(node.children));
      case "list":
        return this.#list(node);
      case "listItem":
        return this.#item(node);
      case "break":
        return `${anchors(node)}<br />\n`;
      case "abbreviation": {
        const title = attribute("title", node.title);
        return element("abbr", node, this.inline(node.children), "", title);
      }
      case "code":
        return this.#code(node);
      case "crossReference":
        return anchors(node) + this.inline(node.children);
      case "definitionList":
      case "fieldList":
      case "optionList":
        return strictElement("dl", node, this.blocks(node.children), LIST_CLASSES[node.type]);
      case "definitionItem":
      case "field":
      case "optionItem":
        return this.#definition(node);
      case "description":
        return element("dd", node, this.#body(node.children, isShort(node)));
      case "optionGroup":
        return element("dt", node, node.children.map((option) => this.write(option)).join(", "));
      case "option":
        return element("code", node, escapeText(plainText(node)));
      case "table":
        return this.#table(node);
      case "tableRow":
        return this.#row(node);
      case "tableCell":
        return this.#cell(node);
      case "footnote":
      case "citation":
        return this.#note(node);
      case "footnoteReference":
      case "citationReference":
        return this.#noteReference(node);
      case "admonition":
        return this.#admonition(node);
      case "container":
        return this.#container(node);
      case "apiEntry":
        return this.#apiEntry(node);
      case "toctree":
        return this.write(listToctree(node));
      case "blockquote":
        return element("blockquote", node, onOwnLines(this.blocks(node.children)));
      case "attribution":
        return element("p", node, `— ${this.inline(node.children)}`, "attribution");
      case "lineBlock":
        return element("div", node, onOwnLines(this.blocks(node.children)), "line-block");
      case "line":
        return element("div", node, this.inline(node.children) || "<br />", "line");
      case "preformatted":
        return element("pre", node, `<code>${this.inline(node.children)}</code>`, "", FOCUSABLE);
      case "math":
        return element("pre", node, escapeText(node.value), "math", FOCUSABLE);
      case "inlineMath":
        return element("code", node, escapeText(node.value), "math");
      case "problematic":
        return element("span", node, escapeText(node.value), "problematic");
      case "figure":
        return this.#figure(node);
      case "image":
        return imageTag(node);
      case "raw":
        return this.#raw(node);
      case "thematicBreak":
        return `${anchors(node, 1)}<hr${identity(node)} />`;
      case "anchor":
      case "comment":
        return anchors(node);
      default:
        return this.#run(node);
    }
  }

  #run(node: ParentNode<keyof typeof RUN_ELEMENTS>): string {
    if (!Object.hasOwn(RUN_ELEMENTS, node.type)) return this.writeUnknown(node);
    const [tag, ownClass] = RUN_ELEMENTS[node.type];
    return element(tag, node, this.inline(node.children), ownClass);
  }

  /** HTML does not allow a link within a link, so the inner one is written as its label alone. */
  #link(node: LinkNode): string {
    if (this.#inLink) return anchors(node) + this.inline(node.children);
    this.#inLink = true;
    const content = this.inline(node.children);
    this.#inLink = false;
    const attributes = attribute("href", node.url) + attribute("title", node.title);
    return element("a", node, content, "", attributes);
  }

  #list(list: ListNode): string {
    const outer = this.#inTightList;
    this.#inTightList = isTight(list);
    const items = this.blocks(list.children);
    this.#inTightList = outer;
    return strictElement(list.ordered ? "ol" : "ul", list, items, "", numbering(list));
  }

  #item(item: ListItemNode): string {
    const content = this.#body(item.children, this.#inTightList);
    if (item.checked === undefined) return element("li", item, content);
    const box = checkBox(item.checked);
    return element("li", item, content.replace(/^(?:\n<p\b[^>]*>)?/, `$&${box} `), "task");
  }

  /** The content of an item or a cell. If it is `tight`, its paragraphs need no tags. */
  #body(nodes: readonly TreeNode[], tight: boolean): string {
    const needsTags = nodes[0]?.type === "paragraph" && (nodes[0].ids || nodes[0].classes);
    if (!tight || needsTags) return onOwnLines(this.blocks(nodes));
    const [lead, rest] = splitLead(nodes, "paragraph");
    const later = rest.map((node, rank) =>
      node.type === "paragraph" && !node.ids && !node.classes &&
        ENDS_A_LINE.has(rest[rank - 1]?.type)
        ? this.inline(node.children)
        : this.write(node)
    );
    return this.inline(lead) + onOwnLines(later.filter((block) => block !== "").join("\n"));
  }

  /** Writes an item of a definition list. HTML has no element for it, so its ids go on its term. */
  #definition({ ids, children }: ParentNode<string>): string {
    const [first, ...rest] = children;
    const classifiers = rest.filter(({ type }) => type === "classifier");
    if (!first || (ids === undefined && classifiers.length === 0)) return this.blocks(children);
    const term = withClassifiers(
      { ...first, ids: [...first.ids ?? [], ...ids ?? []] },
      classifiers,
    );
    return this.blocks([term, ...rest.filter(({ type }) => type !== "classifier")]);
  }

  #code(node: CodeNode): string {
    const language = attribute("class", node.lang ? `language-${node.lang}` : undefined);
    const text = escapeText(node.value);
    const lines = node.firstLine === undefined ? text : numberLines(text, node.firstLine);
    const code = `<code${language}>${lines}</code>`;
    return element("pre", node, code, node.doctest ? "doctest" : "", FOCUSABLE);
  }

  #table(node: TableNode): string {
    const { title, head, body } = splitTable(node);
    const parts = [`<tbody>\n${this.blocks(body)}\n</tbody>`];
    if (head.length > 0) parts.unshift(`<thead>\n${this.blocks(head)}\n</thead>`);
    if (node.widths) parts.unshift(columnGroup(node.widths));
    if (title) parts.unshift(element("caption", title, this.inline(title.children)));
    const table = strictElement("table", node, parts.join("\n"), ...placement(node));
    return this.options.standalone ? `<div class="scroller"${FOCUSABLE}>\n${table}\n</div>` : table;
  }

  #row(row: TableRowNode): string {
    const outer = this.#inHeaderRow;
    this.#inHeaderRow = row.header;
    const cells = this.blocks(row.children);
    this.#inHeaderRow = outer;
    return `<tr${identity(row)}>${onOwnLines(cells)}</tr>`;
  }

  #cell(cell: TableCellNode): string {
    const content = this.#body(cell.children, isShort(cell));
    const attributes = spans(cell) + alignment(cell);
    // An empty header cell is written as `td`, since a screen reader would have no name to announce.
    if (content === "" || !(this.#inHeaderRow || cell.header)) {
      return element("td", cell, content, "", attributes);
    }
    const scope = attribute("scope", this.#inHeaderRow ? "col" : "row");
    return element("th", cell, content, "", scope + attributes);
  }

  #note(note: NoteNode<"footnote" | "citation">): string {
    const backlinks = note.backlinks ?? [];
    const backlink = (id: string, text: string): string =>
      `<a href="#${escapeAttribute(id)}" role="doc-backlink">${text}</a>`;
    let label = `[${escapeText(note.label)}]`;
    if (backlinks.length === 1) label = backlink(backlinks[0], label);
    else label += backlinks.map((id, rank) => ` ${backlink(id, `↑${rank + 1}`)}`).join("");
    const body = `<div class="note-body">${onOwnLines(this.blocks(note.children))}</div>`;
    const content = `\n<span class="label">${label}</span>\n${body}\n`;
    const role = note.type === "footnote" ? ' role="doc-footnote"' : "";
    return element("div", note, content, note.type, role);
  }

  #noteReference(node: NoteReferenceNode<"footnoteReference" | "citationReference">): string {
    const label = `[${escapeText(node.label)}]`;
    const [ownClass, role] = node.type === "footnoteReference"
      ? ["footnote-reference", "doc-noteref"]
      : ["citation-reference", "doc-biblioref"];
    if (node.targetId === undefined || this.#inLink) return element("span", node, label, ownClass);
    const attributes = attribute("href", `#${node.targetId}`) + attribute("role", role);
    return element("a", node, label, ownClass, attributes);
  }

  #admonition(node: AdmonitionNode): string {
    const classes = node.kind === "admonition" ? node.kind : `admonition ${node.kind}`;
    if (isFoldable(node)) return this.#details(node, titledBlocks(node), classes);
    const content = onOwnLines(this.blocks(titledBlocks(node)));
    return element("div", node, content, classes, ' role="note"');
  }

  #details(node: TreeNode, blocks: readonly TreeNode[], ownClass: string): string {
    const [title, rest] = splitLead(blocks, "title");
    const summary = element("summary", blocks[0], this.inline(title), "title");
    const content = `\n${summary}` + (onOwnLines(this.blocks(rest)) || "\n");
    return element(
      "details",
      node,
      content,
      ownClass,
      node.classes!.includes("open") ? " open" : "",
    );
  }

  #container(node: ContainerNode): string {
    if (isFoldable(node) && node.children[0]?.type === "title") {
      return this.#details(node, node.children, node.kind);
    }
    const content = onOwnLines(this.blocks(node.children));
    if (!node.classes?.includes("contents")) return element("div", node, content, node.kind);
    const name = plainText(splitLead(node.children, "title")[0]) || "Contents";
    return element("nav", node, content, node.kind, attribute("aria-label", name));
  }

  #apiEntry(entry: ApiEntryNode): string {
    const signatures = this.blocks(entry.children.filter(({ type }) => type === "signature"));
    const body = this.blocks(entry.children.filter(({ type }) => type !== "signature"));
    const content = signatures + (body && `\n<div class="api-body">\n${body}\n</div>`);
    return element("div", entry, onOwnLines(content), `api-entry api-${entry.kind}`);
  }

  /** A caption must be a figure's last child, so a legend goes inside it. */
  #figure(figure: FigureNode): string {
    const rank = figure.children.findIndex(({ type }) => type === "caption");
    let content = this.blocks(rank < 0 ? figure.children : figure.children.slice(0, rank));
    if (rank >= 0) {
      content += `\n<figcaption>${this.blocks(figure.children.slice(rank))}</figcaption>`;
    }
    return element("figure", figure, onOwnLines(content), ...placement(figure));
  }

  #raw(node: RawNode): string {
    if (passesAsHtml(node, this.options)) return anchors(node) + node.value;
    if (this.inInline) return anchors(node) + escapeText(node.value);
    return element("pre", node, escapeText(node.value), "raw", FOCUSABLE);
  }
}
