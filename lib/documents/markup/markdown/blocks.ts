// Turns the tokens of blocks into nodes.

import type {
  ListItemNode,
  ListNode,
  NodeOf,
  Position,
  TableRowNode,
  TreeNode,
} from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { Context, type Flow } from "../model/context.ts";
import { MAX_DEPTH } from "../model/document.ts";
import { faultyBlock } from "../model/leaves.ts";
import {
  between,
  type Block,
  copyOf,
  type Line,
  pointAt,
  spanOfAll,
  textOf,
  trimBlankLines,
} from "../model/lines.ts";
import { type Attributes, mergeAttributes, readAttributes } from "./attributes.ts";
import { CALLOUT, makeCallout } from "./callouts.ts";
import { declareTerms } from "./directives.ts";
import { readFence, readMath } from "./fences.ts";
import { defineFootnote } from "./footnotes.ts";
import { addHeading } from "./headings.ts";
import { readHtmlBlock } from "./html/blocks.ts";
import { HtmlBuilder } from "./html/builder.ts";
import { asBlock, asBlocks, spanOfNodes } from "./html/shapes.ts";
import { indexFromEnd, madeLines, paragraphLines, partOf, restOf, typedText } from "./lines.ts";
import { addParagraph, cutParagraph } from "./paragraphs.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";
import { readRow } from "./tables.ts";
import { addLabel, applyAttributes } from "./targets.ts";

/** Reads a block into the context's flow. */
export function readBlocks(
  reading: Reading,
  context: Context,
  block: Block,
  tokens: Token[] = reading.scanner.blocks(typedText(block), reading.env),
): void {
  new BlockBuilder(reading, tokens, block.lines).read(context);
}

const NUMBERINGS: Readonly<Record<string, ListNode["numbering"]>> = {
  "lower-alpha": "loweralpha",
  "upper-alpha": "upperalpha",
  "lower-roman": "lowerroman",
  "upper-roman": "upperroman",
};
const TASK = /^\[([ xX])\](?:[ \t]+|$)/;

function within({ document, extensions, dialect, depth }: Context, flow: Flow): Context {
  return new Context(document, extensions, dialect, flow, depth + 1);
}

class BlockBuilder {
  readonly #reading: Reading;
  readonly #tokens: Token[];
  readonly #lines: readonly Line[];
  #next = 0;

  constructor(reading: Reading, tokens: Token[], lines: readonly Line[]) {
    this.#reading = reading;
    this.#tokens = tokens;
    this.#lines = lines;
  }

  /** Reads blocks up to and past the token that closes their parent. */
  read(context: Context): void {
    let html: HtmlBuilder | undefined, attributes: Attributes | undefined;
    for (let token; (token = this.#tokens[this.#next++]) && token.nesting >= 0;) {
      if (token.type === "attributes") attributes = mergeAttributes(attributes, token.attributes!);
      else if (token.type === "html_block") {
        const content = token.content.replace(/\n+$/, "").trimEnd();
        html ??= new HtmlBuilder(this.#reading, context, false);
        readHtmlBlock(this.#reading, context, this.#htmlLines(content, token), html);
        this.#addHtml(context, html.take());
      } else if (html?.inside) {
        const inner = within(context, { nodes: [] });
        this.#block(inner, token, attributes);
        for (const node of inner.flow.nodes) html.add(asBlock(node));
        attributes = undefined;
      } else {
        this.#block(context, token, attributes);
        if (token.type !== "label") attributes = undefined;
      }
    }
    if (html) this.#addHtml(context, html.finish());
  }

  #htmlLines(content: string, { map }: Token): Line[] {
    return paragraphLines(content, this.#lines, map![0]);
  }

  #addHtml(context: Context, nodes: TreeNode[]): void {
    for (const node of asBlocks(nodes)) {
      if (node.type === "heading") addHeading(this.#reading, context, node);
      else context.add(node);
    }
  }

  /** The blocks within the token that was just read, added to `nodes`. */
  #children(context: Context, nodes: TreeNode[] = []): TreeNode[] {
    this.read(within(context, { nodes }));
    return nodes;
  }

  #position({ map, start }: Token): Position {
    const lines = this.#lines, first = lines[map![0]];
    let end = Math.min(map![1], lines.length) - 1;
    while (end > map![0] && lines[end].text === "") end--;
    const last = lines[end];
    return between(
      pointAt(first, indexFromEnd(first, start)),
      pointAt(last, last.text.length),
      first.source,
    );
  }

  /** The rest of a block's first line, from its start. */
  #firstLine({ map, start }: Token): Line {
    const line = this.#lines[map![0]];
    return restOf(line, indexFromEnd(line, start));
  }

  #block(context: Context, token: Token, attributes: Attributes | undefined): void {
    if (token.type === "reference_definition") return;
    const position = this.#position(token);
    if (token.type === "heading_open") return this.#heading(context, token, position, attributes);
    if (token.type === "paragraph_open" && this.#tokens[this.#next + 2]?.type !== "definition") {
      const { content } = this.#tokens[this.#next];
      this.#next += 2;
      const lines = paragraphLines(content, this.#lines, token.map![0]);
      return addParagraph(this.#reading, context, { lines, text: content, position }, attributes);
    }
    const made = this.#make(context, token, position, attributes);
    const nodes = Array.isArray(made) ? made : [made];
    if (attributes && nodes.length > 0 && token.type !== "label") {
      applyAttributes(context, nodes[0], attributes);
    }
    for (const node of nodes) context.add(node);
  }

  #make(
    context: Context,
    token: Token,
    position: Position,
    attributes: Attributes | undefined,
  ): TreeNode | TreeNode[] {
    const reading = this.#reading, { content } = token;
    switch (token.type) {
      case "fence":
        return readFence(reading, context, { token, lines: this.#lines, position, attributes });
      case "code_block":
        return { type: "code", value: content.slice(0, -1), position };
      case "bullet_list_open":
      case "ordered_list_open":
        return this.#list(context, token, position, attributes);
      case "blockquote_open":
        return this.#quote(context, position, attributes?.values.get("attribution"), token);
      case "table_open":
        return this.#table(context, position);
      case "hr":
        return { type: "thematicBreak", position };
      case "paragraph_open":
        return this.#definitions(context, attributes);
      case "field":
        return this.#siblings("fieldList", "field", (field) => this.#field(context, field));
      case "tab":
        return {
          ...this.#siblings("group", "tab", (tab) => this.#tab(context, tab)),
          type: "container",
          kind: "container",
          classes: ["tabs"],
        };
      case "admonition": {
        const folding = token.markup === "!!!"
          ? undefined
          : token.markup === "???"
          ? "closed"
          : "open";
        const node = makeCallout(token.info, this.#quotedTitle(context, token), folding, position);
        this.#children(context, node.children);
        return node;
      }
      case "footnote":
        return defineFootnote(reading, context, {
          type: "footnote",
          label: token.info,
          children: this.#children(context),
          position,
        });
      case "math":
        return readMath(reading, context, { token, lines: this.#lines, position, attributes });
      case "comment":
        return { type: "comment", value: content, position };
      case "label": {
        const anchor: TreeNode = { type: "anchor", position };
        addLabel(context, anchor, content);
        return context.document.looseAnchor(anchor);
      }
      case "definition":
        return { type: "blockquote", children: this.#children(context), position };
      default: {
        const message = `blocks are nested deeper than the limit of ${MAX_DEPTH}`;
        context.document.report("limit", position, message, "this one is shown as typed");
        const lines = [
          this.#firstLine(token),
          ...this.#lines.slice(token.map![0] + 1, token.map![1]),
        ];
        return faultyBlock(textOf({ lines: trimBlankLines(lines), margin: 0 }), position);
      }
    }
  }

  #heading(
    context: Context,
    token: Token,
    position: Position,
    attributes: Attributes | undefined,
  ): void {
    let { content } = this.#tokens[this.#next];
    this.#next += 2;
    const first = this.#firstLine(token);
    let lines = token.markup[0] === "#"
      ? [partOf(first, content, first.text.indexOf(content, token.markup.length))]
      : paragraphLines(content, this.#lines, token.map![0]);
    // Hugo, MkDocs and Pandoc put a heading's attributes at its end.
    const brace = content.endsWith("}") && this.#reading.has("notes")
      ? content.lastIndexOf(" {") + 1
      : 0;
    const own = brace > 0 && lines.length === 1 && readAttributes(content, brace);
    if (own && own[1] === content.length) {
      attributes = mergeAttributes(attributes, own[0]);
      lines = [partOf(lines[0], content = content.slice(0, brace).trimEnd(), 0)];
    }
    const depth = Number(token.tag[1]);
    addHeading(this.#reading, context, {
      type: "heading",
      depth,
      children: context.inline(lines),
      position,
    }, attributes);
  }

  #list(
    context: Context,
    opening: Token,
    position: Position,
    attributes: Attributes | undefined,
  ): ListNode {
    const list: ListNode = {
      type: "list",
      ordered: opening.tag === "ol",
      spread: false,
      children: [],
      position,
    };
    const start = parseInt(attributes?.values.get("start") ?? opening.attrs?.[0][1] ?? "");
    if (list.ordered && start >= 0 && start !== 1) list.start = start;
    const style = attributes?.values.get("style") ?? "";
    if (list.ordered && Object.hasOwn(NUMBERINGS, style)) list.numbering = NUMBERINGS[style];
    for (let token; (token = this.#tokens[this.#next++]).nesting > 0;) {
      const item: ListItemNode = {
        type: "listItem",
        children: [],
        position: this.#position(token),
      };
      // Markdown counts on from the first number, whatever the later items are typed with.
      if (!list.ordered) item.marker = token.markup;
      const first = this.#next;
      const task = this.#reading.has("tasklist") && this.#startOfParagraph(TASK);
      if (task) {
        item.checked = task[1] !== " ";
        this.#cutParagraph(task[0].length);
      }
      this.#children(context, item.children);
      list.spread ||= this.#hasLooseParagraph(first, token.level + 1);
      list.children.push(item);
    }
    return list;
  }

  #hasLooseParagraph(from: number, level: number): boolean {
    for (let at = from; at < this.#next; at++) {
      const token = this.#tokens[at];
      if (token.level === level && token.type === "paragraph_open") return !token.hidden;
    }
    return false;
  }

  /** What a pattern matches in the next block, if that is a paragraph. */
  #startOfParagraph(pattern: RegExp): RegExpExecArray | null {
    const isParagraph = this.#tokens[this.#next].type === "paragraph_open";
    return isParagraph ? pattern.exec(this.#tokens[this.#next + 1].content) : null;
  }

  /** Removes the start of the next paragraph, and the paragraph if nothing else is in it. */
  #cutParagraph(length: number): void {
    const [opening, inline] = this.#tokens.slice(this.#next, this.#next + 2);
    if (!cutParagraph(opening, inline, length, this.#lines)) this.#next += 3;
  }

  #quote(
    context: Context,
    position: Position,
    attribution: string | undefined,
    token: Token,
  ): TreeNode {
    const callout = this.#reading.has("alert") && this.#startOfParagraph(CALLOUT);
    if (callout) {
      const { content } = this.#tokens[this.#next + 1];
      const [first] = paragraphLines(content, this.#lines, this.#tokens[this.#next].map![0]);
      const rest = restOf(first, callout[0].length);
      const title = context.inline([partOf(rest, rest.text.trimEnd(), 0)]);
      const folding = callout[2] === "" ? undefined : callout[2] === "+" ? "open" : "closed";
      const node = makeCallout(callout[1], title, folding, position);
      this.#cutParagraph(first.text.length);
      this.#children(context, node.children);
      return node;
    }
    const children = this.#children(context);
    if (attribution) {
      const lines = madeLines(attribution, this.#lines[token.map![0]], 0);
      children.push({
        type: "attribution",
        children: context.inline(lines),
        position: copyOf(position),
      });
    }
    return { type: "blockquote", children, position };
  }

  #table(context: Context, position: Position): TreeNode {
    const children: TableRowNode[] = [];
    this.#reading.lastTable = position;
    let cells: Token[] = [], opening: Token | undefined;
    for (let token; (token = this.#tokens[this.#next++]).type !== "table_close";) {
      if (token.type === "tr_open") [opening, cells] = [token, []];
      else if (token.type === "th_open" || token.type === "td_open") {
        token.content = this.#tokens[this.#next].content;
        cells.push(token);
      } else if (token.type === "tr_close") {
        children.push(readRow(this.#reading, context, this.#lines[opening!.map![0]], cells));
      }
    }
    // A table can't be typed without a header, so an empty one stands for none.
    const isHeadless = children.length > 1 &&
      children[0].children.every((cell) => cell.children.length === 0);
    return { type: "table", children: isHeadless ? children.slice(1) : children, position };
  }

  /** Terms and their definitions, from the paragraph that was just opened. */
  #definitions(context: Context, attributes: Attributes | undefined): TreeNode {
    const tokens = this.#tokens, children: TreeNode[] = [];
    for (
      this.#next--;
      tokens[this.#next]?.type === "paragraph_open" &&
      tokens[this.#next + 3]?.type === "definition";
    ) {
      const lines = paragraphLines(
        tokens[this.#next + 1].content,
        this.#lines,
        tokens[this.#next].map![0],
      );
      const parts: TreeNode[] = [{
        type: "term",
        children: context.inline(lines),
        position: spanOfAll(lines),
      }];
      for (this.#next += 3; tokens[this.#next]?.type === "definition";) {
        const position = this.#position(tokens[this.#next++]);
        parts.push({ type: "description", children: this.#children(context), position });
      }
      children.push({ type: "definitionItem", children: parts, position: spanOfNodes(parts) });
    }
    const list: NodeOf<"definitionList"> = {
      type: "definitionList",
      children,
      position: spanOfNodes(children),
    };
    if (attributes?.classes.includes("glossary")) declareTerms(context, list);
    else if (!this.#reading.env.myst) {
      for (const item of children) this.#reading.terms.push(childrenOf(item)[0]);
    }
    return list;
  }

  /** A node of the block that was just opened, and of all of the same type that follow it. */
  #siblings<Type>(type: Type, tokenType: string, read: (token: Token) => TreeNode) {
    const children: TreeNode[] = [];
    for (this.#next--; this.#tokens[this.#next]?.type === tokenType;) {
      children.push(read(this.#tokens[this.#next++]));
    }
    return { type, children, position: spanOfNodes(children) };
  }

  #field(context: Context, token: Token): TreeNode {
    const lines = [partOf(this.#firstLine(token), token.content, 1)];
    const name: TreeNode = {
      type: "fieldName",
      children: context.inline(lines),
      position: spanOfAll(lines),
    };
    const body: TreeNode = {
      type: "description",
      children: this.#children(context),
      position: this.#position(token),
    };
    return { type: "field", children: [name, body], position: this.#position(token) };
  }

  #tab(context: Context, token: Token): TreeNode {
    const title: TreeNode = {
      type: "title",
      children: this.#quotedTitle(context, token),
      position: this.#position(token),
    };
    const children = this.#children(context, [title]);
    return {
      type: "container",
      kind: "container",
      classes: ["tab"],
      children,
      position: this.#position(token),
    };
  }

  /** The title in quotes that ends the first line of one of MkDocs' blocks. */
  #quotedTitle(context: Context, token: Token): TreeNode[] {
    const line = this.#firstLine(token), { content } = token;
    return context.inline([
      partOf(line, content.slice(1, -1), line.text.length - content.length + 1),
    ]);
  }
}
