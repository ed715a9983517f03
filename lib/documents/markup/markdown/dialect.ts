// Markdown as a dialect: it reads whole documents, and blocks within those of any dialect.

import type { HeadingNode, TreeNode } from "../../tree/nodes.ts";
import { Context, type Dialect, type Flow } from "../model/context.ts";
import type { Document } from "../model/document.ts";
import { placedText } from "../model/leaves.ts";
import { type Block, type Line, spanOf } from "../model/lines.ts";
import { readBlocks } from "./blocks.ts";
import { splitParts } from "./directive_parts.ts";
import { finishFootnotes } from "./footnotes.ts";
import { type FrontMatter, metadataOf, mystSettings, readFrontMatter } from "./front_matter.ts";
import { addHeading, addSlug } from "./headings.ts";
import { readInline } from "./inline.ts";
import type { Library } from "./library.ts";
import { splitLines, typedText } from "./lines.ts";
import type { Circumstances } from "./options.ts";
import { Reading } from "./reading.ts";
import { Scanner } from "./scan/scanner.ts";
import type { Token } from "./scan/tokens.ts";
import { syntaxOf } from "./syntax.ts";

/** Gives the dialect to read a text with. */
export type MarkdownReader = (circumstances?: Circumstances) => Dialect;

export function markdownReader(library: Library): MarkdownReader {
  const scanners = new Map<string, Scanner>();
  function scannerWithout(rules: readonly string[]): Scanner {
    const key = [...new Set(rules.filter((rule) => /^[a-z_]{1,12}$/.test(rule)))].sort().join();
    if (!scanners.has(key)) scanners.set(key, new Scanner(library, rules));
    return scanners.get(key)!;
  }
  return (circumstances = {}) => new Markdown(scannerWithout, circumstances);
}

class Markdown implements Dialect {
  readonly name = "markdown";
  readonly splitLines = splitLines;
  readonly splitDirective = splitParts;
  readonly #scannerWithout: (rules: readonly string[]) => Scanner;
  readonly #circumstances: Circumstances;
  /** For each document, the outermost Markdown that is being read in it. */
  readonly #readings = new WeakMap<Document, Reading>();

  constructor(scannerWithout: (rules: readonly string[]) => Scanner, circumstances: Circumstances) {
    this.#scannerWithout = scannerWithout;
    this.#circumstances = circumstances;
  }

  readDocument(parent: Context, { lines }: Block, text: string): void {
    const { document } = parent;
    const front = this.#circumstances.isFragment
      ? undefined
      : readFrontMatter(document, { lines, margin: 0 });
    const body = { lines: front ? lines.slice(front.length) : lines, margin: 0 };
    const reading = this.#begin(document, text, front), context = this.#within(parent, parent.flow);
    if (front?.fields.size) document.metadata = metadataOf(front);
    const { myst } = this.#circumstances;
    const title = [...front?.fields ?? []].find(([name]) => /^title$/i.test(name))?.[1].trim()
      .replace(/\s+/g, " ");
    if (title && !myst) document.title = title;
    const heading = (myst && !reading.env.myst?.title_to_header ? "" : title) ||
      this.#circumstances.fallbackTitle;
    const tokens = reading.scanner.blocks(typedText(body), reading.env);
    if (heading && (myst || !startsWithTitle(tokens))) {
      const children = [placedText(heading, spanOf(lines[0]))];
      const node: HeadingNode = { type: "heading", depth: 1, children, position: spanOf(lines[0]) };
      addHeading(reading, context, node);
    }
    readBlocks(reading, context, body, tokens);
    this.#end(reading, context);
  }

  readBlocks(parent: Context, block: Block, flow: Flow): void {
    const { document } = parent;
    // An included page keeps its front matter to itself.
    const [first] = block.lines;
    const front = first?.number === 1 && first.source !== undefined && !first.typed
      ? readFrontMatter(document, block)
      : undefined;
    if (front) block = { lines: block.lines.slice(front.length), margin: block.margin };
    const outer = this.#readings.get(document);
    if (outer && parent.dialect === this) {
      return readBlocks(outer, this.#within(parent, flow), block);
    }

    // Within another dialect, its sections lie below the current one and end with it.
    const { nodes } = flow, base = document.sectionLevel;
    const context = this.#within(
      parent,
      flow.outline ? { nodes, outline: { top: nodes, open: [], styles: [], base } } : flow,
    );
    const reading = outer ?? this.#begin(document, typedText(block), front);
    readBlocks(reading, context, block);
    if (!outer) this.#end(reading, context);
    document.sectionLevel = base;
  }

  readInline(context: Context, lines: readonly Line[]): TreeNode[] {
    return readInline(this.#readings.get(context.document)!, context, lines);
  }

  #within({ document, extensions, depth }: Context, flow: Flow): Context {
    return new Context(document, extensions, this, flow, depth + 1);
  }

  #begin(document: Document, text: string, front: FrontMatter | undefined): Reading {
    const own = front && mystSettings(front);
    const syntax = syntaxOf(text, this.#circumstances, own);
    const disabled = [
      ...syntax.myst?.disable_syntax ?? [],
      ...syntax.features.has("table") ? [] : ["table"],
    ];
    const substitutions = { ...this.#circumstances.myst?.substitutions, ...own?.substitutions };
    const reading = new Reading(this.#scannerWithout(disabled), syntax, substitutions);
    this.#readings.set(document, reading);
    return reading;
  }

  #end(reading: Reading, context: Context): void {
    if (reading.env.cellAllowance <= 0) {
      const message =
        "tables have more cells than the limit of 100,000 plus one for each character";
      context.document.report(
        "limit",
        reading.lastTable!,
        message,
        "those below this one are shown as typed",
      );
    }
    // Hugo can link to a term. Its id comes last, so that a heading keeps the one that GitHub gives.
    for (const term of reading.terms) addSlug(reading, context, term, term);
    finishFootnotes(reading, context, context.flow.outline?.top ?? context.flow.nodes);
    this.#readings.delete(context.document);
  }
}

/** Whether a page's first heading is of the top level. */
function startsWithTitle(tokens: readonly Token[]): boolean {
  const isHeading = ({ type, content }: Token): boolean =>
    type === "heading_open" || (type === "html_block" && /<h[1-6]\b/i.test(content));
  const first = tokens.find(isHeading);
  return first !== undefined && (first.tag === "h1" || /<h1\b/i.test(first.content));
}
