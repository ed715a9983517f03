// Docutils' own XML, for the tools that read it and for comparing the two parsers.

import type {
  AdmonitionNode,
  CodeNode,
  ContainerNode,
  ListNode,
  NodeOf,
  OptionNode,
  TableNode,
  TableRowNode,
  TreeNode,
} from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { childrenOf } from "../walk.ts";
import { attribute, escapeText, withXmlCharacters } from "./escape.ts";
import { listToctree, splitTable, titledBlocks, withCheckBox } from "./shapes.ts";
import { type KnownNode, Writer } from "./writer.ts";

/** Writes a tree as an XML document with Docutils' element names. */
export function writeXml(tree: TreeNode, options: WriteOptions = {}): string {
  const root: TreeNode = tree.type === "root"
    ? tree
    : { type: "root", dialect: "", children: [tree] };
  const document = new XmlWriter("\n", options).write(root);
  return withXmlCharacters(`<?xml version="1.0" encoding="utf-8"?>\n${document}\n`);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The elements that hold only blocks, for the nodes that need nothing more. */
const BLOCK_TAGS = {
  section: "section",
  group: "container",
  definitionList: "definition_list",
  definitionItem: "definition_list_item",
  optionGroup: "option_group",
  fieldList: "field_list",
  field: "field",
  optionList: "option_list",
  optionItem: "option_list_item",
  lineBlock: "line_block",
  blockquote: "block_quote",
} as const;

/** The same for those that hold running text. */
const TEXT_TAGS = {
  heading: "title",
  paragraph: "paragraph",
  term: "term",
  classifier: "classifier",
  fieldName: "field_name",
  line: "line",
  attribution: "attribution",
  title: "title",
  subtitle: "subtitle",
  rubric: "rubric",
  caption: "caption",
  emphasis: "emphasis",
  strong: "strong",
  subscript: "subscript",
  superscript: "superscript",
  cite: "title_reference",
  acronym: "acronym",
  span: "inline",
} as const;

/** The element for a description, by the type of its parent. */
const DESCRIPTION_TAGS: Partial<Record<string, string>> = {
  definitionItem: "definition",
  field: "field_body",
};

const ADMONITIONS = "attention caution danger error hint important note tip warning".split(" ");
const KEEP_SPACE = { "xml:space": "preserve" };

/** An element that has a node's ids, names and classes. `kind` is one more class. */
function element(
  tag: string,
  { ids, labels, classes = [] }: Partial<TreeNode>,
  content: string,
  { kind, ...own }: Attributes = {},
): string {
  const attributes: Attributes = {
    ids: ids?.join(" "),
    names: labels?.map((label) => label.replace(/[\\ ]/g, "\\$&")).join(" "),
    classes: (kind ? [kind, ...classes] : classes).join(" ") || undefined,
    ...own,
  };
  let start = `<${tag}`;
  for (const name in attributes) start += attribute(name, attributes[name]);
  return content === "" ? `${start}/>` : `${start}>${content}</${tag}>`;
}

/** Puts parts on lines of their own. */
function stacked(...parts: string[]): string {
  const content = parts.filter((part) => part !== "").join("\n");
  return content && `\n${content}\n`;
}

class XmlWriter extends Writer {
  #parent = "";

  escape(text: string): string {
    return escapeText(text);
  }

  protected writeKnown(node: KnownNode): string {
    switch (node.type) {
      case "root":
        return this.#parentOf("document", node, { title: this.options.title ?? node.title });
      case "text":
        return escapeText(node.value);
      case "description":
        return this.#parentOf(DESCRIPTION_TAGS[this.#parent] ?? "description", node);
      case "list":
        return this.#list(node);
      case "listItem":
        return this.#parentOf("list_item", { ...node, children: [...withCheckBox(node)] });
      case "option":
        return option(node);
      case "code":
        return code(node);
      case "preformatted":
        return element("literal_block", node, this.inline(node.children), KEEP_SPACE);
      case "signature":
        return this.#textOf("literal_block", node, { kind: "signature", ...KEEP_SPACE });
      case "math":
        return element("math_block", node, escapeText(node.value), KEEP_SPACE);
      case "comment":
        return element("comment", node, escapeText(node.value), KEEP_SPACE);
      case "raw":
        return element("raw", node, escapeText(node.value), { format: node.format, ...KEEP_SPACE });
      case "thematicBreak":
        return element("transition", node, "");
      case "admonition":
        return this.#admonition(node);
      case "container":
        return this.#container(node);
      case "apiEntry":
        return this.#parentOf("container", node, { kind: `api ${node.kind}` });
      case "toctree":
        return this.write(listToctree(node));
      case "figure":
        return this.#parentOf("figure", node, { width: node.width, align: node.align });
      case "table":
        return this.#table(node);
      case "tableRow":
        return this.#parentOf("row", node);
      case "tableCell": {
        const { colspan = 1, rowspan = 1 } = node;
        const more = { morecols: colspan - 1 || undefined, morerows: rowspan - 1 || undefined };
        return this.#parentOf("entry", node, more);
      }
      case "footnote":
      case "citation": {
        const label = element("label", {}, escapeText(node.label));
        const content = stacked(label, this.blocks(node.children));
        return element(node.type, node, content, { backrefs: node.backlinks?.join(" ") });
      }
      default:
        return this.#inlineOrPlain(node);
    }
  }

  #inlineOrPlain(node: KnownNode): string {
    switch (node.type) {
      case "inlineCode":
        return element("literal", node, escapeText(node.value));
      case "inlineMath":
        return element("math", node, escapeText(node.value));
      case "problematic":
        return element("problematic", node, escapeText(node.value));
      case "underline":
      case "delete":
      case "mark":
      case "keyboard":
        return this.#textOf("inline", node, { kind: node.type });
      case "break":
        return element("inline", node, "\n", { kind: "break", ...KEEP_SPACE });
      case "abbreviation":
        return this.#textOf("abbreviation", node, { explanation: node.title });
      case "crossReference":
        return this.#textOf("inline", node, { kind: "xref" });
      case "anchor":
        return element("target", node, "");
      case "link": {
        const { url, targetId: refid } = node;
        const to = refid === undefined ? { refuri: url } : { refid };
        const [only] = node.children;
        const isMark = only?.type === "footnoteReference" || only?.type === "citationReference";
        return isMark && node.children.length === 1
          ? noteMark(only, to)
          : this.#textOf("reference", node, { ...to, title: node.title });
      }
      case "footnoteReference":
      case "citationReference":
        return noteMark(node, { refid: node.targetId });
      case "image": {
        const { url: uri, alt, title, width, height, align } = node;
        return element("image", node, "", { uri, alt, title, width, height, align });
      }
    }
    const { type } = node;
    if (type in TEXT_TAGS) return this.#textOf(TEXT_TAGS[type as keyof typeof TEXT_TAGS], node);
    if (type in BLOCK_TAGS) {
      return this.#parentOf(BLOCK_TAGS[type as keyof typeof BLOCK_TAGS], node);
    }
    return this.writeUnknown(node);
  }

  #textOf(tag: string, node: TreeNode, attributes?: Attributes): string {
    return element(tag, node, this.inline(childrenOf(node)), attributes);
  }

  #parentOf(tag: string, node: TreeNode, attributes?: Attributes): string {
    const outer = this.#parent;
    this.#parent = node.type;
    const content = stacked(this.blocks(childrenOf(node)));
    this.#parent = outer;
    return element(tag, node, content, attributes);
  }

  #list(node: ListNode): string {
    const marker = node.children[0]?.marker;
    if (!node.ordered) return this.#parentOf("bullet_list", node, { bullet: marker });
    return this.#parentOf("enumerated_list", node, {
      enumtype: node.numbering ?? "arabic",
      prefix: marker?.startsWith("(") ? "(" : "",
      suffix: marker?.endsWith(")") ? ")" : ".",
      start: node.start,
    });
  }

  #admonition(node: AdmonitionNode): string {
    const { kind } = node;
    const isStandard = ADMONITIONS.includes(kind) && node.children[0]?.type !== "title";
    if (isStandard) return this.#parentOf(kind, node);
    const titled = { ...node, children: [...titledBlocks(node)] };
    return this.#parentOf("admonition", titled, kind === "admonition" ? {} : { kind });
  }

  #container(node: ContainerNode): string {
    const written = this.#parentOf(node.kind, node);
    const isDecoration = node.kind === "header" || node.kind === "footer";
    return isDecoration ? element("decoration", {}, stacked(written)) : written;
  }

  #table(node: TableNode): string {
    const { title, head, body } = splitTable(node);
    const first = head[0] ?? body[0];
    const cells = first?.children ?? [];
    const cols = cells.reduce((sum, { colspan = 1 }) => sum + colspan, 0);
    const specifications = Array.from({ length: cols }, (_, at) => {
      const stub = body[0]?.children[at]?.header ? 1 : undefined;
      return element("colspec", {}, "", { colwidth: node.widths?.[at], stub });
    });
    const parts = [specifications.join("\n"), this.#rows("thead", head), this.#rows("tbody", body)];
    const group = element("tgroup", {}, stacked(...parts), { cols });
    const content = stacked(title ? this.write(title) : "", group);
    return element("table", node, content, { width: node.width, align: node.align });
  }

  #rows(tag: string, rows: readonly TableRowNode[]): string {
    return rows.length > 0 ? element(tag, {}, stacked(this.blocks(rows))) : "";
  }
}

function option(node: OptionNode): string {
  const { value, argument, delimiter } = node;
  const name = element("option_string", {}, escapeText(value));
  if (argument === undefined) return element("option", node, name);
  return element(
    "option",
    node,
    name + element("option_argument", {}, escapeText(argument), { delimiter }),
  );
}

function code(node: CodeNode): string {
  const { value, lang, doctest, firstLine } = node;
  if (doctest) return element("doctest_block", node, escapeText(value), KEEP_SPACE);
  const text = firstLine === undefined ? escapeText(value) : withLineNumbers(value, firstLine);
  return element("literal_block", node, text, { kind: lang && `code ${lang}`, ...KEEP_SPACE });
}

function withLineNumbers(value: string, first: number): string {
  const lines = value.split("\n");
  const width = String(first + lines.length).length;
  return lines.map((line, at) => {
    const number = `${String(first + at).padStart(width)} `;
    return element("inline", {}, number, { kind: "ln" }) + escapeText(line);
  }).join("\n");
}

function noteMark(
  node: NodeOf<"footnoteReference" | "citationReference">,
  to: Record<string, string | undefined>,
): string {
  return element(node.type.replace("Reference", "_reference"), node, escapeText(node.label), to);
}
