import type { Position, TreeNode } from "../../../tree/nodes.ts";
import type { Cursor, DirectiveCall } from "../blocks/cursor.ts";
import type { Document } from "../model/document.ts";
import {
  type Block,
  copyOf,
  joinLines,
  type Line,
  spanOfAll,
  textOf,
  trimBlankLines,
} from "../model/lines.ts";
import type { RstDirective, RstDirectiveUse } from "../model/options.ts";

/** A directive that ships with the parser, and may reach into it. */
export type Directive = RstDirective<Use>;
export type Directives = Readonly<Record<string, Directive>>;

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
  readonly cursor: Cursor;
  readonly document: Document;
  readonly parts: Parts;
  readonly substitution: string | undefined;
  readonly #position: Position;

  constructor(cursor: Cursor, call: DirectiveCall, parts: Parts) {
    this.name = call.name;
    this.argument = joinLines(parts.argument);
    for (const [name, lines] of parts.options) this.options.set(name, joinLines(lines).trim());
    this.cursor = cursor;
    this.document = cursor.document;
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
    return this.cursor.blocks(this.parts.content);
  }

  inline(option?: string): TreeNode[] {
    return this.cursor.inline(this.#linesOf(option));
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
