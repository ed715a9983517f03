// Pairs up the tags among a run of nodes, and makes nodes of the harmless elements.

import { quote } from "../../../../text/wording.ts";
import type { Position, TreeNode } from "../../../tree/nodes.ts";
import { childrenOf } from "../../../tree/walk.ts";
import type { Context } from "../../model/context.ts";
import { MAX_DEPTH } from "../../model/limits.ts";
import { between, copyOf } from "../../model/lines.ts";
import { rowOf, sameFor } from "../../model/names.ts";
import { isRefused } from "../links.ts";
import type { Reading } from "../reading.ts";
import { addExactId } from "../targets.ts";
import { type Element, isInlineElement, isPlainDivision, MAKERS } from "./elements.ts";
import { asBlock, spanOfNodes } from "./shapes.ts";
import { commentText, readTag, type Tag } from "./tags.ts";

interface OpenElement extends Element {
  typed: string;
  /** Whether its content goes straight into its parent, so that headings in it start sections. */
  isTransparent: boolean;
}

const VOID = new Set(["br", "img", "hr", "wbr", "source", "col"]);
/** For an element, the open ones that its start closes, and those beyond which it does not look. */
const IMPLIED_ENDS: Readonly<Record<string, [closes: RegExp, within: RegExp]>> = {
  li: [/^li$/, /^[uo]l$/],
  ...sameFor<[RegExp, RegExp]>("dt dd", [/^d[td]$/, /^dl$/]),
  ...sameFor<[RegExp, RegExp]>("td th", [/^t[dh]$/, /^(?:tr|table)$/]),
  tr: [/^tr$/, /^table$/],
  ...sameFor<[RegExp, RegExp]>("tbody tfoot", [/^t(?:head|body)$/, /^table$/]),
};

/** Keeps HTML as it is. Unless raw HTML is on, it is shown as text, and the first is reported. */
export function rawHtml(
  reading: Reading,
  { document }: Context,
  value: string,
  position: Position,
): TreeNode {
  if (!document.settings.rawHtml && !reading.hasReportedHtml) {
    reading.hasReportedHtml = true;
    const start = /^\s*<[^\s>]*>?/.exec(value)?.[0].trim() ?? value;
    const message = `HTML such as ${quote(start)} is shown as text`;
    document.report(
      "raw-as-text",
      position,
      message,
      "if you trust the document, give the `rawHtml` option",
    );
  }
  return { type: "raw", format: "html", value, position };
}

/** Whether a tag can become a node. */
export function isHarmless({ name }: Tag): boolean {
  return rowOf(MAKERS, name) !== undefined;
}

export class HtmlBuilder {
  readonly #reading: Reading;
  readonly #context: Context;
  readonly #isInline: boolean;
  readonly #open: OpenElement[] = [];
  #done: TreeNode[] = [];

  /** In running text, a tag that has no partner is text, as in "the <b> element". */
  constructor(reading: Reading, context: Context, isInline: boolean) {
    this.#reading = reading;
    this.#context = context;
    this.#isInline = isInline;
  }

  /** The content of the innermost open element, if any. */
  get inside(): TreeNode[] | undefined {
    return this.#open.findLast(({ isTransparent }) => !isTransparent)?.children;
  }

  get depth(): number {
    return this.#open.length;
  }

  /** Whether spaces and line ends count as they were typed. */
  get keepsSpaces(): boolean {
    return this.isIn((name) => name === "pre");
  }

  isIn(test: (name: string, classes: string) => boolean): boolean {
    return this.#open.some(({ name, attributes }) => test(name, attributes.get("class") ?? ""));
  }

  add(node: TreeNode): void {
    (this.inside ?? this.#done).push(node);
  }

  /** Takes a node that is a block, though its type could be inline too. */
  addBlock(node: TreeNode): void {
    this.add(asBlock(node));
  }

  /** Takes a tag or a comment. */
  addMarkup(typed: string, position: Position): void {
    const value = commentText(typed);
    if (value !== undefined) return this.add({ type: "comment", value, position });
    const tag = readTag(typed, (html) => this.#reading.scanner.decode(html));
    const isTaken = tag && isHarmless(tag) &&
      (tag.isClosing ? this.#close(tag.name, position) : this.#start(tag, typed, position));
    if (!isTaken) this.add(rawHtml(this.#reading, this.#context, typed, position));
  }

  /** Hands over the nodes that lie in no open element. */
  take(): TreeNode[] {
    const done = this.#done;
    this.#done = [];
    return done;
  }

  /** Ends the elements that are still open, and hands over all that is left. */
  finish(): TreeNode[] {
    this.#unwind(0, !this.#isInline);
    return this.take();
  }

  #start({ name, attributes, isEmpty }: Tag, typed: string, position: Position): boolean {
    const url = attributes.get(name === "img" ? "src" : "href")?.trim();
    if (name === "img" && !url) return false;
    if (name === "source" && !this.isIn((outer) => outer === "picture")) return false;
    if (url && isRefused(this.#context, url, position)) return false;
    if (this.#context.depth + this.#open.length >= MAX_DEPTH) return false;
    const [closes, within] = rowOf(IMPLIED_ENDS, name) ?? [];
    const rank = this.#open.findLastIndex((outer) =>
      closes?.test(outer.name) || within?.test(outer.name)
    );
    if (rank >= 0 && closes!.test(this.#open[rank].name)) this.#unwind(rank, true);
    if (!isInlineElement(name) && this.#open.at(-1)?.name === "p") this.#end();

    const element = { name, attributes, children: [], position, typed, isTransparent: false };
    element.isTransparent = !this.#isInline && !this.inside && isPlainDivision(element);
    this.#open.push(element);
    const id = idOf(element);
    if (element.isTransparent && id) this.add(this.#anchor(id, position));
    if (isEmpty || VOID.has(name)) this.#end();
    return true;
  }

  #close(name: string, position: Position): boolean {
    const rank = this.#open.findLastIndex((element) => element.name === name);
    if (name === "br") this.add({ type: "break", position });
    // Browsers pass over an end that has no start. In prose, it may be an example.
    if (rank < 0) return !this.#isInline || VOID.has(name);
    this.#unwind(rank + 1, !this.#isInline || !isInlineElement(name));
    this.#end(position);
    return true;
  }

  /** Leaves only `depth` elements open. The others end here, or else their tags become text. */
  #unwind(depth: number, endsThem: boolean): void {
    while (this.#open.length > depth) {
      const element = this.#open.at(-1)!;
      if (endsThem) this.#end();
      else {
        this.#open.pop();
        const id = element.name === "a" && !element.attributes.has("href") && idOf(element);
        const { typed, position } = element;
        this.add(
          id ? this.#anchor(id, position) : rawHtml(this.#reading, this.#context, typed, position),
        );
        for (const node of element.children) this.add(node);
      }
    }
  }

  #end(closing?: Position): void {
    const element = this.#open.pop()!;
    if (element.isTransparent) return;
    const { start, source } = element.position;
    const { end } = closing ??
      (element.children.length > 0 ? spanOfNodes(element.children) : element.position);
    const position = element.position = between(start, {
      ...end.offset < start.offset ? element.position.end : end,
    }, source);
    const made = MAKERS[element.name](element, this.#reading, this.#context);
    const id = idOf(element), isOwn = !Array.isArray(made) && made.type !== "group";
    if (id && isOwn) addExactId(this.#context, made, id);
    else if (id) this.add(this.#anchor(id, position));
    for (const node of Array.isArray(made) ? made : [made]) this.add(placed(node, position));
  }

  #anchor(id: string, position: Position): TreeNode {
    const node: TreeNode = { type: "anchor", position: copyOf(position) };
    addExactId(this.#context, node, id);
    return node;
  }
}

function idOf({ attributes }: Element): string | undefined {
  return (attributes.get("id") ?? attributes.get("name"))?.trim().replace(/\s+/g, "-");
}

/** Gives a position to a node, and to the first of its children, if they were made with none. */
function placed(node: TreeNode, position: Position): TreeNode {
  node.position ??= copyOf(position);
  const [first] = childrenOf(node);
  if (first && !first.position) placed(first, position);
  return node;
}
