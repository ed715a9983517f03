// What a dialect and a directive know of each other. Neither depends on how the other works.

import type { NodeOf, Position, TreeNode } from "../../tree/nodes.ts";
import type { Document } from "./document.ts";
import { faultyBlock } from "./leaves.ts";
import { MAX_DEPTH } from "./limits.ts";
import {
  type Block,
  copyOf,
  joinLines,
  type Line,
  spanOfAll,
  textOf,
  trimBlankLines,
} from "./lines.ts";
import { nameOfTitle } from "./names.ts";
import type { RstDirective, RstDirectiveUse, RstFault } from "./options.ts";

/** A markup language that has directives and roles. Each can hold text of another. */
export interface Dialect {
  /** Such as `rst`. */
  readonly name: string;
  /** Splits a file into lines that know their places. */
  splitLines(text: string, source?: string, tabWidth?: number): Line[];
  /** Parses a block that is nested in `parent` into `flow`, with a new context one deeper. */
  readBlocks(parent: Context, block: Block, flow: Flow): void;
  /** Parses a whole document into `context.flow`, if that takes more than `readBlocks`. */
  readDocument?(context: Context, block: Block, text: string): void;
  /** Parses lines as running text. */
  readInline(context: Context, lines: readonly Line[]): TreeNode[];
  /** Splits the block of a `DirectiveCall` into its parts. The caller checks them. */
  splitDirective(directive: Directive, block: Block): Parts | RstFault;
}

/** The code that a project adds to the reading of blocks. */
export interface Extensions {
  /** More directives, by name in lower case. They take the place of standard ones. */
  directives?: Directives;
  /** The other dialects that `include` can read, by name: `rst` or `markdown`. */
  dialects?: Readonly<Record<string, Dialect>>;
  /**
   * Makes the content that an `auto*` directive is a placeholder for. It runs at the directive's
   * place, before any pass, so what it parses shares the document's names and current module.
   * If it gives nothing, the directive only points to its Python name.
   */
  expand?: (use: Use) => TreeNode[] | undefined;
}

/** The sections that are open, outermost first, and the title style of each level so far. */
export interface Outline {
  readonly top: TreeNode[];
  readonly open: { children: TreeNode[] }[];
  readonly styles: string[];
  /** How many sections of the document lie round all of these. */
  readonly base: number;
}

/** Where blocks go. */
export interface Flow {
  nodes: TreeNode[];
  /** Present only where a section may start. */
  readonly outline?: Outline;
  /** Whether it is the content of a sidebar, which may hold topics. */
  readonly isSidebar?: boolean;
}

/** A spot in the document being read: which dialect is running, and where its blocks go. */
export class Context {
  readonly document: Document;
  readonly extensions: Extensions;
  readonly dialect: Dialect;
  readonly flow: Flow;
  /** How many blocks lie round this one. */
  readonly depth: number;

  constructor(
    document: Document,
    extensions: Extensions,
    dialect: Dialect,
    flow: Flow,
    depth: number,
  ) {
    this.document = document;
    this.extensions = extensions;
    this.dialect = dialect;
    this.flow = flow;
    this.depth = depth;
  }

  /**
   * Parses a nested block, and returns the flow's nodes. By default the flow is a new one, which
   * takes no section titles. Given `this.flow`, the block reads as if it had been typed here.
   */
  blocks(block: Block, flow: Flow = { nodes: [] }, dialect: Dialect = this.dialect): TreeNode[] {
    if (this.depth < MAX_DEPTH) dialect.readBlocks(this, block, flow);
    else if (block.lines.length > 0) {
      const position = spanOfAll(block.lines);
      const message = `blocks are nested deeper than the limit of ${MAX_DEPTH}`;
      this.document.report("limit", position, message, "this one is shown as typed");
      flow.nodes.push(faultyBlock(textOf(block), position));
    }
    return flow.nodes;
  }

  /**
   * Parses a nested block that may have section titles in styles of its own, as a docstring may.
   * Its sections lie below the current one, and end with the block. Appends to `nodes`.
   */
  blocksWithSections(
    block: Block,
    nodes: TreeNode[] = [],
    dialect: Dialect = this.dialect,
  ): TreeNode[] {
    const base = this.document.sectionLevel;
    this.blocks(block, { nodes, outline: { top: nodes, open: [], styles: [], base } }, dialect);
    this.document.sectionLevel = base;
    return nodes;
  }

  inline(lines: readonly Line[]): TreeNode[] {
    return this.dialect.readInline(this, lines);
  }

  add(node: TreeNode): void {
    this.flow.nodes.push(node);
  }

  /**
   * Starts a section, to which the flow's further blocks go. The flow must have an outline, and
   * `level` counts from 1 within it, to at most one more than its open sections.
   */
  openSection(level: number, title: TreeNode[], position: Position): NodeOf<"section"> {
    const { document, flow } = this;
    const { open, top, base } = flow.outline!;
    const depth = document.sectionLevel = base + level;
    const node: NodeOf<"section"> = {
      type: "section",
      children: [{ type: "heading", depth, children: title, position }],
      position: copyOf(position),
      ids: [],
    };
    open.length = level - 1;
    (open.at(-1)?.children ?? top).push(node);
    open.push(node);
    flow.nodes = node.children;
    document.notes.targets.push({ kind: "implicit", name: nameOfTitle(title), node });
    return node;
  }
}

/** A directive that can reach the document being read. */
export interface Directive extends RstDirective<Use> {
  /** Whether options that it does not list are taken too. */
  readonly takesAnyOption?: boolean;
  /** Whether a project may leave out the content that is otherwise required, as Sphinx lets it. */
  readonly mayBeEmpty?: boolean;
}
export type Directives = Readonly<Record<string, Directive>>;

/** A directive as it was typed. */
export interface DirectiveCall {
  /** Its name, in lower case. */
  name: string;
  /** The rest of the line that names it, even if empty, and then the lines below. */
  block: Block;
  position: Position;
  /** The name of the substitution that it defines, if any. */
  substitution?: string;
}

/** The lines of each part of a directive. */
export interface Parts {
  argument: readonly Line[];
  options: ReadonlyMap<string, readonly Line[]>;
  content: Block;
}

/** One use of a directive, whose parts have been checked. */
export class Use implements RstDirectiveUse {
  readonly name: string;
  readonly argument: string;
  readonly options = new Map<string, string>();
  readonly context: Context;
  readonly document: Document;
  readonly parts: Parts;
  readonly substitution: string | undefined;
  readonly #position: Position;

  constructor(context: Context, call: DirectiveCall, parts: Parts) {
    this.name = call.name;
    this.argument = joinLines(parts.argument);
    for (const [name, lines] of parts.options) this.options.set(name, joinLines(lines).trim());
    this.context = context;
    this.document = context.document;
    this.parts = parts;
    this.substitution = call.substitution;
    this.#position = call.position;
  }

  /** The position of the whole directive. */
  position(): Position {
    return copyOf(this.#position);
  }

  text(): string {
    return textOf(this.parts.content);
  }

  blocks(): TreeNode[] {
    return this.context.blocks(this.parts.content);
  }

  inline(option?: string): TreeNode[] {
    return this.context.inline(this.#linesOf(option));
  }

  /** The argument or an option as a node of running text, in a list that is empty if it is. */
  textBlock(type: "title" | "subtitle" | "caption", option?: string): TreeNode[] {
    const lines = this.#linesOf(option);
    if (lines.length === 0) return [];
    return [{ type, children: this.inline(option), position: spanOfAll(lines) }];
  }

  /** The number that an option is set to, if any. */
  number(option: string): number | undefined {
    const value = this.options.get(option);
    return value ? parseFloat(value) : undefined;
  }

  /** A placeholder that a pass will fill. */
  request(node: TreeNode): TreeNode {
    this.document.notes.requests.push({ directive: this.name, node, options: this.options });
    return node;
  }

  #linesOf(option: string | undefined): readonly Line[] {
    if (option === undefined) return this.parts.argument;
    return trimBlankLines(this.parts.options.get(option) ?? []);
  }
}

/** A title that the parser words itself. */
export function fixedTitle(value: string): TreeNode {
  return { type: "title", children: [{ type: "text", value }] };
}
