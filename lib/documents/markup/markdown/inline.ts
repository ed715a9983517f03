// Turns the tokens of running text into nodes.

import type { Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { faultyText, placedText } from "../model/leaves.ts";
import { MAX_DEPTH } from "../model/limits.ts";
import { copyOf, joinLines, type Line } from "../model/lines.ts";
import { runRole } from "../roles/run.ts";
import { referToFootnote } from "./footnotes.ts";
import { HtmlBuilder, rawHtml } from "./html/builder.ts";
import { asInline } from "./html/shapes.ts";
import { madeLines } from "./lines.ts";
import { isRefused, makeImage, makeLink, makeWikiLink } from "./links.ts";
import { Locator } from "./locator.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";
import { substitute } from "./substitutions.ts";
import { applyAttributes } from "./targets.ts";

/** The nodes of some running text, and whether its HTML may have made blocks among them. */
export interface Run {
  nodes: TreeNode[];
  hasHtml: boolean;
}

/** `text` is the lines joined by line feeds. */
export function readRun(
  reading: Reading,
  context: Context,
  lines: readonly Line[],
  text = joinLines(lines),
): Run {
  if (text === "") return { nodes: [], hasHtml: false };
  const builder = new InlineBuilder(reading, context, text, new Locator(lines));
  return { nodes: builder.read(0), hasHtml: builder.hasHtml };
}

/** The same for a place that can't hold blocks. */
export function readInline(reading: Reading, context: Context, lines: readonly Line[]): TreeNode[] {
  const { nodes, hasHtml } = readRun(reading, context, lines);
  return hasHtml ? asInline(nodes) : nodes;
}

const WRAPPERS = {
  em_open: "emphasis",
  strong_open: "strong",
  delete: "delete",
  mark: "mark",
  span_open: "span",
} as const;

function attributeOf({ attrs }: Token, name: string): string | undefined {
  return attrs?.find(([key]) => key === name)?.[1];
}

/** The words of an image's label, which lose their markup. */
function wordsOf(tokens: readonly Token[]): string {
  return tokens.map(({ type, children, content, nesting }) =>
    children ? wordsOf(children) : type === "hardbreak" ? "\n" : nesting === 0 ? content : ""
  ).join("");
}

class InlineBuilder {
  hasHtml = false;
  readonly #reading: Reading;
  readonly #context: Context;
  readonly #text: string;
  readonly #locator: Locator;
  readonly #tokens: Token[];
  #next = 0;

  constructor(reading: Reading, context: Context, text: string, locator: Locator) {
    this.#reading = reading;
    this.#context = context;
    this.#text = text;
    this.#locator = locator;
    this.#tokens = reading.scanner.inline(text, reading.env);
  }

  /** Reads nodes up to the token that closes their parent, and leaves that token next. */
  read(depth: number): TreeNode[] {
    const tokens = this.#tokens, nodes: TreeNode[] = [];
    let html: HtmlBuilder | undefined;
    let text = "", textStart = 0, textEnd = 0;
    /** How many marks that are open were kept as text, because they lie too deep. */
    let tooDeep = 0;
    for (;; this.#next++) {
      const token: Token | undefined = tokens[this.#next];
      const isMarkAsText = token && token.nesting !== 0 &&
        (token.nesting > 0 ? depth >= MAX_DEPTH : tooDeep > 0);
      if (token && (isMarkAsText || token.type === "text" || token.type === "text_special")) {
        tooDeep += token.nesting;
        const content = isMarkAsText ? this.#typedMark(token) : token.content;
        if (text === "") textStart = token.start;
        if (content !== "") textEnd = token.end;
        text += content;
        continue;
      }
      if (text !== "") {
        const node = placedText(text, this.#locator.span(textStart, textEnd));
        if (html) html.add(node);
        else nodes.push(node);
        text = "";
      }
      if (!token || token.nesting < 0) return html ? nodes.concat(html.finish()) : nodes;
      if (token.type === "html_inline" && !this.#keepsHtml(token)) {
        this.hasHtml = true;
        html ??= new HtmlBuilder(this.#reading, this.#context, true);
        html.addMarkup(token.content, this.#locator.span(token.start, token.end));
        continue;
      }
      const made = token.nesting > 0
        ? this.#parent(token, depth + (html?.depth ?? 0))
        : this.#leaf(token);
      if (!html && !Array.isArray(made)) nodes.push(made);
      else {
        for (const node of Array.isArray(made) ? made : [made]) {
          if (html) html.add(node);
          else nodes.push(node);
        }
      }
    }
  }

  #typedMark({ type, start, end, markup, nesting }: Token): string {
    if (nesting > 0 && !this.#reading.hasReportedDepth) {
      this.#reading.hasReportedDepth = true;
      const message = `markup is nested deeper than the limit of ${MAX_DEPTH}`;
      this.#context.document.report(
        "limit",
        this.#locator.span(start, end),
        message,
        "it is shown as typed",
      );
    }
    return type.startsWith("strong") ? markup : this.#text.slice(start, end);
  }

  #keepsHtml({ content }: Token): boolean {
    if (!this.#context.document.settings.rawHtml) return false;
    return !(this.#reading.has("html_image") && /^<img\b/i.test(content));
  }

  #parent(opening: Token, depth: number): TreeNode {
    // Strong text has two marks on each side, and its tokens are the inner ones.
    const outer = opening.type === "strong_open" ? 1 : 0;
    const start = this.#locator.point(opening.start - outer);
    this.#next++;
    const isAutolink = opening.markup === "autolink";
    if (isAutolink) {
      Object.assign(this.#tokens[this.#next], { start: opening.start, end: opening.start });
    }
    let children = this.read(depth + 1);
    if (this.hasHtml) children = asInline(children);
    const closing = this.#tokens[this.#next];
    const position = this.#locator.span(closing.end + outer, closing.end + outer);
    position.start = start;

    let node: TreeNode;
    if (opening.type === "link_open") {
      const url = attributeOf(opening, "href")!, title = attributeOf(opening, "title");
      if (isAutolink) children[0].position = this.#locator.span(opening.start + 1, closing.end - 1);
      const isBare = isAutolink && !url.startsWith("mailto:");
      node = this.#mayLink(opening, url, position)
        ? makeLink(this.#reading, this.#context, {
          url,
          title,
          children: isBare ? undefined : children,
          position,
        })
        : this.#asTyped(children, opening.start, closing.end, position);
    } else node = { type: WRAPPERS[opening.type as keyof typeof WRAPPERS], children, position };
    if (closing.attributes) applyAttributes(this.#context, node, closing.attributes);
    return node;
  }

  /** Whether an address is safe, and if it comes from a definition, whether it may be repeated again. */
  #mayLink(token: Token, url: string, position: Position): boolean {
    const length = url.length + (attributeOf(token, "title")?.length ?? 0);
    if (token.meta && !this.#context.document.mayRepeat(length, position)) return false;
    return !isRefused(this.#context, url, position);
  }

  /** A link that is refused. If its label has markup, that stays, since the passes may know of it. */
  #asTyped(label: TreeNode[], start: number, end: number, position: Position): TreeNode {
    const typed = faultyText(this.#text.slice(start, end), position);
    if (label.every(({ type }) => type === "text")) return typed;
    const address = faultyText(
      this.#text.slice(this.#text.lastIndexOf("]", end - 2) + 1, end),
      copyOf(position),
    );
    return { type: "span", children: [...label, address], position };
  }

  #leaf(token: Token): TreeNode | TreeNode[] {
    const position = this.#locator.span(token.start, token.end);
    const made = this.#makeLeaf(token, position);
    if (token.attributes && !Array.isArray(made)) {
      applyAttributes(this.#context, made, token.attributes);
    }
    return made;
  }

  #makeLeaf(token: Token, position: Position): TreeNode | TreeNode[] {
    const reading = this.#reading, context = this.#context;
    const { content, info, start, end } = token;
    switch (token.type) {
      case "code_inline":
        return { type: "inlineCode", value: content, position };
      case "hardbreak":
        return { type: "break", position };
      case "math":
        return { type: "inlineMath", value: content, position };
      case "comment":
        return { type: "comment", value: content.trim(), position };
      case "html_inline":
        return rawHtml(reading, context, content, position);
      case "address":
        return makeLink(reading, context, {
          url: info,
          children: [placedText(content, copyOf(position))],
          position,
        });
      case "wiki":
        return makeWikiLink(content, info === "!", position);
      case "image": {
        const url = attributeOf(token, "src")!, title = attributeOf(token, "title");
        if (!this.#mayLink(token, url, position)) {
          return faultyText(this.#text.slice(start, end), position);
        }
        const children = [placedText(wordsOf(token.children!), position)];
        return makeImage(reading, { url, title, children, position }, token.attributes?.values);
      }
      case "footnote_reference":
        return referToFootnote(reading, context, content, position);
      case "role": {
        const typed = this.#text.slice(start, end);
        if (info === "sub-ref") {
          // It stands for one of reStructuredText's substitutions, such as `release`.
          const node: TreeNode = {
            type: "span",
            children: [placedText(content, copyOf(position))],
            position,
          };
          context.document.notes.substitutions.push({ node, name: content, typed });
          return node;
        }
        return runRole(context.document, {
          name: info,
          text: content,
          raw: content,
          typed,
          position,
        });
      }
      default:
        return this.#substitution(token, position);
    }
  }

  #substitution({ content: tag, start }: Token, position: Position): TreeNode | TreeNode[] {
    const read = (text: string): TreeNode[] =>
      readInline(
        this.#reading,
        this.#context,
        madeLines(text.trim(), ...this.#locator.locate(start)),
      );
    return substitute(this.#reading, this.#context, { tag, position }, read) ??
      placedText(tag, position);
  }
}
