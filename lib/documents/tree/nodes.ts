// The document tree that every dialect is read into, and that every writer writes. Nodes are plain
// JSON in unist's shape, named as in mdast where mdast has the same thing. All text is plain text.

/** A place in the text that was parsed, counted in UTF-16 code units. */
export interface Point {
  /** The line, from 1. */
  line: number;
  /** The column, from 1. A tab is one column. */
  column: number;
  /** The index in the text, from 0. */
  offset: number;
}

/** The part of the text that a node came from. */
export interface Position {
  /** The node's first character. */
  start: Point;
  /** The place just after its last character. */
  end: Point;
  /** The file, where that is not the document's own, as for included text. */
  source?: string;
}

/** What every node has. */
export interface BaseNode<Type extends string> {
  /** The kind of node. */
  type: Type;
  /** Where it came from. A node made by hand needs none. */
  position?: Position;
  /** The anchors that links can point to. The first is the main one. */
  ids?: string[];
  /** The names that other documents can refer to it by, such as a `:ref:` label. */
  labels?: string[];
  /** The names that it defines for references and inventories, such as a function or an option. */
  declarations?: Declaration[];
  /** Its entries in the general index. They lead to its first id. */
  indexEntries?: IndexEntry[];
  /** Classes that the author gave it. */
  classes?: string[];
  /** Set on a parser's root and leaves. It tells the tree from `parseMarkup`'s, whose text holds references. */
  plain?: true;
}

/** A name that a node defines, which references can find from any page. */
export interface Declaration {
  /** The domain and type, as in an inventory: `py:class`, `std:cmdoption`, `std:term`, `c:macro`. */
  type: string;
  /** The full name, as in an inventory. */
  name: string;
  /** The id that it leads to. By default, the node's first. */
  id?: string;
  /** The text for a reference that gives none. */
  title?: string;
  /** Whether it is a second name, as `:canonical:` gives, which yields to any other declaration. */
  alias?: boolean;
  /** Whether autodoc made it from the source, as opposed to an author writing it. */
  generated?: boolean;
}

/** A line of the general index. */
export interface IndexEntry {
  /** The word or phrase that it is listed under. */
  term: string;
  /** The line below that term, if it has one. */
  subterm?: string;
  /** Whether this is the main place for the term. */
  main?: boolean;
}

/** A node that holds other nodes. */
export interface ParentNode<Type extends string, Child = TreeNode> extends BaseNode<Type> {
  /** Its content, in source order. */
  children: Child[];
}

/** A node that holds text. */
export interface LiteralNode<Type extends string> extends BaseNode<Type> {
  /** The text, with LF for line ends. */
  value: string;
}

/** A whole document. */
export interface RootNode extends ParentNode<"root"> {
  /** What it was read from, such as `rst` or `zope`. */
  dialect: string;
  /** The title that the document asks for, where that is not its first heading. */
  title?: string;
  /** What it says about itself and does not show, such as Sphinx's `orphan` and `tocdepth`. */
  metadata?: Record<string, string>;
}

/** The first child of a `section`. */
export interface HeadingNode extends ParentNode<"heading"> {
  /** From 1, before a writer's `level` is applied. */
  depth: number;
}

/** Bullets or numbered items. */
export interface ListNode extends ParentNode<"list", ListItemNode> {
  /** Whether the items are numbered. */
  ordered: boolean;
  /** The first item's number, if it is not 1. */
  start?: number;
  /** How the numbers are spelled. By default, `arabic`. */
  numbering?: "arabic" | "loweralpha" | "upperalpha" | "lowerroman" | "upperroman";
  /** Whether the items are set apart, as paragraphs are. By default, their content decides. */
  spread?: boolean;
}

/** An item, whose children are blocks. */
export interface ListItemNode extends ParentNode<"listItem"> {
  /** The marker as typed, such as `-` or `7.`. */
  marker?: string;
  /** For an item of a task list, whether it is done. */
  checked?: boolean;
}

/** A command-line option in an option list, such as `--output=FILE`. */
export interface OptionNode extends LiteralNode<"option"> {
  /** What its value is called. */
  argument?: string;
  /** What stands between the option and that name. */
  delimiter?: string;
}

/** Text that is shown as typed, without the indentation that its lines share. */
export interface CodeNode extends LiteralNode<"code"> {
  /** The language, where it is known. */
  lang?: string;
  /** Whether it was typed as a bare `>>>` session. Its language is then `pycon`. */
  doctest?: boolean;
  /** The number of its first line, if its lines are to be numbered. */
  firstLine?: number;
  /** The lines to draw attention to, counted from 1 within `value`. */
  emphasizedLines?: number[];
  /** Whether the indentation that its lines share is meant. Otherwise some writers remove it. */
  indented?: boolean;
}

/**
 * A note, warning or the like. It may start with a `title`. With the class `details` it can be folded
 * to its title, and starts so unless it also has the class `open`.
 */
export interface AdmonitionNode extends ParentNode<"admonition"> {
  /** Such as `note`, `seealso` or `deprecated`; `admonition` for one that only its title names. */
  kind: string;
}

/** A formula in LaTeX that stands by itself. */
export interface MathNode extends LiteralNode<"math"> {
  /** The equation's number, such as `2.1`, where a site has given it one. */
  number?: string;
}

/** Blocks that are set apart from the text round them. It may start with a `title`. */
export interface ContainerNode extends ParentNode<"container"> {
  /**
   * What it is for. A `legend` belongs to a `figure`. A `container` may say more by a class: `tabs`
   * holds containers of the class `tab`, each with a title, and `details` can be folded to its title.
   */
  kind: "topic" | "sidebar" | "compound" | "container" | "legend" | "header" | "footer";
}

/** A table, perhaps with a `title` before its rows. */
export interface TableNode extends ParentNode<"table", ParentNode<"title"> | TableRowNode> {
  /** The columns' relative widths, where the author gave them. */
  widths?: number[];
  /** A length, as for an image. */
  width?: string;
  /** Where it sits, such as `left` or `center`. */
  align?: string;
}

/** An image, perhaps in a link, then perhaps a caption and a legend. */
export interface FigureNode extends ParentNode<"figure"> {
  /** A length, as for an image. */
  width?: string;
  /** Where it sits, such as `left` or `center`. */
  align?: string;
}

/** The cells that start in one row. */
export interface TableRowNode extends ParentNode<"tableRow", TableCellNode> {
  /** Whether they are headings. */
  header: boolean;
}

/** A cell, whose children are blocks. */
export interface TableCellNode extends ParentNode<"tableCell"> {
  /** How many columns it covers. By default, 1. */
  colspan?: number;
  /** How many rows it covers. By default, 1. */
  rowspan?: number;
  /** Whether it is the heading of its row. */
  header?: boolean;
  /** Where its text sits from side to side. */
  align?: "left" | "center" | "right";
  /** Where its text sits from top to bottom. */
  valign?: "top" | "middle" | "bottom";
}

/** A footnote or citation, whose children are blocks. */
export interface NoteNode<Type extends "footnote" | "citation"> extends ParentNode<Type> {
  /** Its number, symbol or name, as shown. */
  label: string;
  /** The ids of the references to it. */
  backlinks?: string[];
}

/** The mark in the text that points to a footnote or citation. */
export interface NoteReferenceNode<Type extends "footnoteReference" | "citationReference">
  extends BaseNode<Type> {
  /** The number, symbol or name, as shown. */
  label: string;
  /** The id of the note, if it was found. */
  targetId?: string;
}

/** A link, whose children are its label. */
export interface LinkNode extends ParentNode<"link"> {
  /** The address. */
  url: string;
  /** The id that it points to, where a pass found it in this tree. `url` is then `#` and the id. */
  targetId?: string;
  /** Advice about it, which a browser shows as a tooltip. */
  title?: string;
}

/** A short form, such as `LIFO`. */
export interface AbbreviationNode extends ParentNode<"abbreviation"> {
  /** What it stands for. */
  title?: string;
}

/** A reference that a pass may yet turn into a link. Until then, only its children are written. */
export interface CrossReferenceNode extends ParentNode<"crossReference"> {
  /**
   * What it names: `ref`, `doc`, `term`, `any`, or a domain and one of its roles, such as `py:class`,
   * `std:option` or `c:func`.
   */
  role: string;
  /** The label, path or dotted name. */
  target: string;
  /** Whether the author gave the text. If not, a pass may put the target's title in its place. */
  titled?: boolean;
  /** Whether it is only a guess, as for single backticks, so that finding nothing is no problem. */
  implicit?: boolean;
  /** The dotted name of the module or class in which to look first. */
  scope?: string;
  /** The part of `scope` that is the module, where that is known. */
  module?: string;
  /** Look only in other projects' inventories: in the one so named, or with `""` in all. */
  inventory?: string;
}

/** The documents that come below this one. Each child has the role `doc`, or is a link. */
export interface ToctreeNode extends ParentNode<"toctree", CrossReferenceNode | LinkNode> {
  /** A title for the group. */
  caption?: string;
  /** Whether it only orders the pages, and is not shown in the text. */
  hidden?: boolean;
  /** Whether its targets may hold `*` and `?`. */
  glob?: boolean;
  /** How many levels to list. */
  maxDepth?: number;
  /** Whether to list only the documents' titles, and not their sections. */
  titlesOnly?: boolean;
  /** How many levels of sections to number. */
  numbered?: number;
  /** Whether to reverse the documents that `glob` finds. The children are reversed already. */
  reversed?: boolean;
  /** Whether to list what the hidden toctrees of the documents below hold, too. */
  includeHidden?: boolean;
}

/** An image, inline or as a block. */
export interface ImageNode extends BaseNode<"image"> {
  /** The address. */
  url: string;
  /** The text that stands for it. */
  alt?: string;
  /** Advice about it, which a browser shows as a tooltip. */
  title?: string;
  /** A length such as `200`, `200px` or `50%`. */
  width?: string;
  /** A length, as for `width`. */
  height?: string;
  /** Where it sits, such as `left` or `center`. */
  align?: string;
}

/** Markup of an output format. It is written as text unless the `rawHtml` option is on. */
export interface RawNode extends LiteralNode<"raw"> {
  /** Such as `html` or `latex`. */
  format: string;
}

/** Something that a program defines: one or more `signature`s, then the blocks that describe it. */
export interface ApiEntryNode extends ParentNode<"apiEntry"> {
  /** Such as `class`, `function`, `method`, `property` or `attribute`. */
  kind: string;
  /** Its full dotted name. */
  name: string;
}

/** A node of an extension's own. The prefix lets TypeScript tell it from the others. */
export interface CustomNode extends BaseNode<`x-${string}`> {
  /** Its content, if that is other nodes. */
  children?: TreeNode[];
  /** Its content, if that is text. */
  value?: string;
  /** Whatever else the extension's writers need. */
  data?: Record<string, unknown>;
}

/** A node that stands among blocks, or is part of one. */
export type BlockNode =
  | RootNode
  | ParentNode<"section">
  | HeadingNode
  | ParentNode<"paragraph">
  // Blocks that belong together. It adds no markup of its own.
  | ParentNode<"group">
  | BaseNode<"thematicBreak">
  | ListNode
  | ListItemNode
  // Each item holds a term, any classifiers, and a description of blocks.
  | ParentNode<"definitionList">
  | ParentNode<"definitionItem">
  | ParentNode<"term">
  | ParentNode<"classifier">
  | ParentNode<"description">
  // Each field holds a name and a description.
  | ParentNode<"fieldList">
  | ParentNode<"field">
  | ParentNode<"fieldName">
  // Each item holds a group of options and a description.
  | ParentNode<"optionList">
  | ParentNode<"optionItem">
  | ParentNode<"optionGroup", OptionNode>
  | OptionNode
  | CodeNode
  // Text whose spacing is kept, as in code, but that has inline nodes.
  | ParentNode<"preformatted">
  | MathNode
  // It holds lines, and further line blocks for those that are indented.
  | ParentNode<"lineBlock">
  | ParentNode<"line">
  // It may end in an attribution.
  | ParentNode<"blockquote">
  | ParentNode<"attribution">
  | AdmonitionNode
  | ContainerNode
  | ParentNode<"title">
  | ParentNode<"subtitle">
  // A heading that starts no section.
  | ParentNode<"rubric">
  | FigureNode
  | ParentNode<"caption">
  | TableNode
  | TableRowNode
  | TableCellNode
  | NoteNode<"footnote">
  | NoteNode<"citation">
  | ToctreeNode
  | ApiEntryNode
  // Inline nodes in a fixed font, with their line breaks kept.
  | ParentNode<"signature">
  | LiteralNode<"comment">;

/** A node that stands in running text. Images, raw text and anchors may also stand among blocks. */
export type InlineNode =
  | LiteralNode<"text">
  | LiteralNode<"inlineCode">
  | LiteralNode<"inlineMath">
  | ParentNode<"emphasis">
  | ParentNode<"strong">
  | ParentNode<"underline">
  // Text that is struck through.
  | ParentNode<"delete">
  // Text that is highlighted.
  | ParentNode<"mark">
  // A key to press.
  | ParentNode<"keyboard">
  // A line break within a paragraph.
  | BaseNode<"break">
  | ParentNode<"subscript">
  | ParentNode<"superscript">
  // The title of a work.
  | ParentNode<"cite">
  | AbbreviationNode
  | ParentNode<"acronym">
  // Text that is marked only by its ids or classes.
  | ParentNode<"span">
  // Faulty markup, kept as typed.
  | LiteralNode<"problematic">
  // A place to link to, with nothing to show.
  | BaseNode<"anchor">
  | LinkNode
  | CrossReferenceNode
  | NoteReferenceNode<"footnoteReference">
  | NoteReferenceNode<"citationReference">
  | ImageNode
  | RawNode;

/** Any node. */
export type TreeNode = BlockNode | InlineNode | CustomNode;

/** The node that has a given `type`. */
export type NodeOf<Type extends TreeNode["type"]> = Type extends `x-${string}` ? CustomNode
  : Extract<TreeNode, { type: Type }>;
