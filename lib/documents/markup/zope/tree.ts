// The tree that `parseMarkup` gives. Unlike the neutral tree's, its text keeps character references.
import type { Point, Position } from "../../tree/nodes.ts";

/** A place in the text that was parsed, counted in UTF-16 code units. */
export type MarkupPoint = Point;

/** The part of the text that a node came from. */
export type MarkupPosition = Position;

/** What every node has. */
export interface MarkupBase<Type extends string> {
  /** The kind of node. */
  type: Type;
  /** Where it came from. A node made by hand needs none. */
  position?: MarkupPosition;
}

/** A node that holds other nodes. */
export interface MarkupParent<Type extends string, Child = MarkupNode> extends MarkupBase<Type> {
  /** Its content, in source order. */
  children: Child[];
}

/** A node that holds text. */
export interface MarkupLiteral<Type extends string> extends MarkupBase<Type> {
  /** The text as typed, with tabs expanded and LF for line ends. */
  value: string;
}

/** A whole document. */
export type MarkupRoot = MarkupParent<"root">;

/** The first child of a `section`. */
export interface MarkupHeading extends MarkupParent<"heading"> {
  /** From 1 to 6, before a writer's `level` is applied. */
  depth: number;
}

/** Consecutive bullets, or consecutive numbered items. */
export interface MarkupList extends MarkupParent<"list", MarkupListItem> {
  /** Whether the items are numbered. */
  ordered: boolean;
  /** With the `numbers` rule, the first item's number, if it is not 1. */
  start?: number;
  /** With the `numbers` rule, the kind of letter that marks the items. */
  numbering?: "loweralpha" | "upperalpha";
}

/** A paragraph with the item's own text, which may be empty, then the blocks below it. */
export interface MarkupListItem extends MarkupParent<"listItem"> {
  /** The marker as typed, such as `-` or `7.`. */
  marker?: string;
}

/** An example. */
export interface MarkupCode extends MarkupLiteral<"code"> {
  /** The language, where a rule knows it. */
  lang?: string;
}

/** The lines of a table between two rules. */
export interface MarkupTableRow extends MarkupParent<"tableRow", MarkupTableCell> {
  /** Whether the rule below it is made of `=`. */
  header: boolean;
}

/** A cell, whose children are blocks. */
export interface MarkupTableCell extends MarkupParent<"tableCell"> {
  /** How many columns it covers. */
  colspan: number;
  /** Where its text sits between the bars. */
  align: "left" | "center" | "right";
  /** Where its text sits between the rules. */
  valign: "top" | "middle" | "bottom";
}

/** A link, whose children are its label. */
export interface MarkupLink extends MarkupParent<"link"> {
  /** The address, with `&amp;` read as `&`. */
  url: string;
}

/** An image. */
export interface MarkupImage extends MarkupBase<"image"> {
  /** The address, with `&amp;` read as `&`. */
  url: string;
  /** The label as typed. */
  alt: string;
}

/** `[name]`, which points to the target of that name. */
export interface MarkupReference extends MarkupBase<"reference"> {
  /** The name between the brackets. */
  identifier: string;
  /** Whether the `wideReference` rule found it. */
  wide: boolean;
}

/** `.. [name]`, the place that references point to. */
export interface MarkupTarget extends MarkupBase<"target"> {
  /** The name between the brackets. */
  identifier: string;
}

/** A node of an extension's own. The prefix lets TypeScript tell it from the others. */
export interface MarkupCustomNode extends MarkupBase<`x-${string}`> {
  /** Its content, if that is other nodes. */
  children?: MarkupNode[];
  /** Its content, if that is text. */
  value?: string;
  /** Whatever else the extension's writers need. */
  data?: Record<string, unknown>;
}

/** Any node: plain JSON in unist's shape, named as in mdast where mdast has the same thing. */
export type MarkupNode =
  | MarkupRoot
  | MarkupParent<"section">
  | MarkupHeading
  | MarkupParent<"paragraph">
  | MarkupParent<"group">
  | MarkupList
  | MarkupListItem
  | MarkupParent<"definitionList">
  | MarkupParent<"definitionItem">
  | MarkupParent<"term">
  | MarkupParent<"description">
  | MarkupCode
  | MarkupParent<"table", MarkupTableRow>
  | MarkupTableRow
  | MarkupTableCell
  | MarkupLiteral<"text">
  | MarkupLiteral<"inlineCode">
  | MarkupLiteral<"html">
  | MarkupParent<"emphasis">
  | MarkupParent<"strong">
  | MarkupParent<"underline">
  | MarkupLink
  | MarkupImage
  | MarkupReference
  | MarkupTarget
  | MarkupCustomNode;

/** The node that has a given `type`. */
export type MarkupNodeOf<Type extends MarkupNode["type"]> = Type extends `x-${string}`
  ? MarkupCustomNode
  : Extract<MarkupNode, { type: Type }>;
