// Turns the tokens of blocks into nodes.

import type { TreeNode } from "../../tree/nodes.ts";
import { Context, type Flow } from "../model/context.ts";
import { faultyBlock } from "../model/leaves.ts";
import { MAX_DEPTH } from "../model/limits.ts";
import { type Block, textOf, trimBlankLines } from "../model/lines.ts";
import { type Attributes, mergeAttributes } from "./attributes.ts";
import { BlockTokens } from "./block_tokens.ts";
import { readAdmonition, readQuote, readTabs } from "./callouts.ts";
import { readFence, readMath } from "./fences.ts";
import { defineFootnote } from "./footnotes.ts";
import { addHeading, readHeading } from "./headings.ts";
import { readHtmlBlock } from "./html/blocks.ts";
import { HtmlBuilder } from "./html/builder.ts";
import { asBlock, asBlocks } from "./html/shapes.ts";
import { typedText } from "./lines.ts";
import { readDefinitions, readFields, readList, startsWithTerm } from "./lists.ts";
import { addParagraph } from "./paragraphs.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";
import { readTable } from "./tables.ts";
import { addLabel, applyAttributes } from "./targets.ts";

/** Reads a block into the context's flow. A caller that has scanned it already gives its tokens. */
export function readBlocks(
  reading: Reading,
  context: Context,
  block: Block,
  tokens: Token[] = reading.scanner.blocks(typedText(block), reading.env),
): void {
  new BlockReader(reading, tokens, block.lines).read(context);
}

type ReadParent = (tokens: BlockTokens, context: Context, attributes?: Attributes) => TreeNode;

/** The reader for each block that holds others, by the type of its first token. */
const PARENTS = new Map<string, ReadParent>([
  ["bullet_list_open", readList],
  ["ordered_list_open", readList],
  ["blockquote_open", readQuote],
  ["table_open", readTable],
  ["paragraph_open", readDefinitions],
  ["field", readFields],
  ["admonition", readAdmonition],
  ["tab", readTabs],
]);

function within({ document, extensions, dialect, depth }: Context, flow: Flow): Context {
  return new Context(document, extensions, dialect, flow, depth + 1);
}

class BlockReader extends BlockTokens {
  /** Reads blocks up to and past the token that closes their parent. */
  read(context: Context): void {
    let html: HtmlBuilder | undefined, attributes: Attributes | undefined;
    for (let token; (token = this.all[this.at]) && token.nesting >= 0;) {
      if (token.type === "attributes") {
        attributes = mergeAttributes(attributes, this.take().attributes!);
      } else if (token.type === "html_block") {
        html ??= new HtmlBuilder(this.reading, context, false);
        readHtmlBlock(
          this.reading,
          context,
          this.linesOf(this.take().content.trimEnd(), token),
          html,
        );
        this.#addHtml(context, html.take());
      } else {
        // Blocks between the tags of an element belong to that element.
        const inner = html?.inside ? within(context, { nodes: [] }) : context;
        const isLabel = token.type === "label";
        this.#block(inner, token, isLabel ? undefined : attributes);
        if (inner !== context) inner.flow.nodes.forEach((node) => html!.add(asBlock(node)));
        if (!isLabel) attributes = undefined;
      }
    }
    this.at++;
    if (html) this.#addHtml(context, html.finish());
  }

  children(context: Context, nodes: TreeNode[] = []): TreeNode[] {
    this.read(within(context, { nodes }));
    return nodes;
  }

  #addHtml(context: Context, nodes: TreeNode[]): void {
    for (const node of asBlocks(nodes)) {
      if (node.type === "heading") addHeading(this.reading, context, node);
      else context.add(node);
    }
  }

  #block(context: Context, token: Token, attributes: Attributes | undefined): void {
    if (token.type === "heading_open") return readHeading(this, context, attributes);
    if (token.type === "paragraph_open" && !startsWithTerm(this)) {
      const text = this.takeText();
      const typed = { lines: this.linesOf(text, token), text, position: this.position(token) };
      return addParagraph(this.reading, context, typed, attributes);
    }
    const made = PARENTS.get(token.type)?.(this, context, attributes) ??
      this.#other(context, this.take(), attributes);
    const nodes = Array.isArray(made) ? made : [made];
    if (attributes && nodes.length > 0) applyAttributes(context, nodes[0], attributes);
    for (const node of nodes) context.add(node);
  }

  #other(
    context: Context,
    token: Token,
    attributes: Attributes | undefined,
  ): TreeNode | TreeNode[] {
    if (token.type === "reference_definition") return [];
    const { reading, lines } = this, { content } = token, position = this.position(token);
    switch (token.type) {
      case "fence":
        return readFence(reading, context, { token, lines, position, attributes });
      case "math":
        return readMath(reading, context, { token, lines, position, attributes });
      case "code_block":
        return { type: "code", value: content.slice(0, -1), position };
      case "hr":
        return { type: "thematicBreak", position };
      case "comment":
        return { type: "comment", value: content, position };
      case "footnote": {
        const children = this.children(context);
        return defineFootnote(reading, context, {
          type: "footnote",
          label: token.info,
          children,
          position,
        });
      }
      case "label": {
        const anchor: TreeNode = { type: "anchor", position };
        addLabel(context, anchor, content);
        return context.document.looseAnchor(anchor);
      }
      case "definition":
        // Its term has turned out to be the first line of a task or a callout.
        return this.children(context);
      default: {
        const message = `blocks are nested deeper than the limit of ${MAX_DEPTH}`;
        context.document.report("limit", position, message, "this one is shown as typed");
        const typed = [this.firstLine(token), ...lines.slice(token.map![0] + 1, token.map![1])];
        return faultyBlock(textOf({ lines: trimBlankLines(typed), margin: 0 }), position);
      }
    }
  }
}
