// Tests and rearrangements of nodes that several writers need.
import { firstCodePoints } from "../../../text/wording.ts";
import type {
  AdmonitionNode,
  ListItemNode,
  ListNode,
  NoteNode,
  ParentNode,
  RawNode,
  TableNode,
  TableRowNode,
  ToctreeNode,
  TreeNode,
} from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { textNode } from "../build.ts";
import { findAll } from "../walk.ts";

const INLINE_TYPES: ReadonlySet<string> = new Set([
  ...["text", "inlineCode", "inlineMath", "emphasis", "strong", "underline", "subscript"],
  ...["superscript", "cite", "abbreviation", "acronym", "span", "problematic", "anchor", "link"],
  ...["crossReference", "footnoteReference", "citationReference", "image", "raw"],
  ...["break", "delete", "mark", "keyboard"],
  // Only `parseMarkup` makes these.
  ...["html", "reference", "target"],
]);

/** Whether a node can stand in running text. */
export function isInline(node: TreeNode): boolean {
  return INLINE_TYPES.has(node.type);
}

/** Splits off the content of the first node, if that is of the given type. */
export function splitLead(
  nodes: readonly TreeNode[],
  type: "paragraph" | "title" | "heading",
): [readonly TreeNode[], readonly TreeNode[]] {
  const first: TreeNode | undefined = nodes[0];
  if (first?.type !== type) return [[], nodes];
  return [(first as ParentNode<string>).children, nodes.slice(1)];
}

/** Whether blocks are at most one paragraph. */
export function isShort({ children }: { children: readonly TreeNode[] }): boolean {
  return children.length === 0 || (children.length === 1 && children[0].type === "paragraph");
}

/** Whether a list says that it is not spread, or else no item has more than a paragraph and a list. */
export function isTight(list: ListNode): boolean {
  if (list.spread !== undefined) return !list.spread;
  return list.children.every((item) => {
    const { length, 0: lead, 1: below } = item.children;
    return isShort(item) || (length === 2 && lead.type === "paragraph" && below.type === "list");
  });
}

/** An item's blocks, with `box` at the start of its first paragraph if it is a task. */
export function withCheckBox(
  { checked, children }: ListItemNode,
  box: (checked: boolean) => TreeNode = (done) => textNode(done ? "[x] " : "[ ] "),
): readonly TreeNode[] {
  return checked === undefined ? children : startingWith(box(checked), children);
}

/** A lone letter, or a first one that is not A, is more likely an initial, as in `J. Doe's method`. */
export function startsWithInitial(
  { numbering = "arabic", start = 1, children }: ListNode,
): boolean {
  return numbering !== "arabic" && (children.length === 1 || start !== 1);
}

/** An item's blocks, with its marker put back as text. */
export function itemAsText({ marker = "", children }: ListItemNode): TreeNode[] {
  return startingWith(
    textNode(children[0]?.type === "paragraph" ? `${marker} ` : marker),
    children,
  );
}

function startingWith(mark: TreeNode, blocks: readonly TreeNode[]): TreeNode[] {
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [{ type: "paragraph", children: [mark] }, ...blocks];
  return [{ ...first, children: [mark, ...first.children] }, ...rest];
}

/** Whether a container or admonition can be folded to its title. */
export function isFoldable({ classes }: TreeNode): boolean {
  return classes?.includes("details") ?? false;
}

const ADMONITION_TITLES = new Map([
  ["admonition", "Note"],
  ["seealso", "See also"],
  ["versionadded", "Added"],
  ["versionchanged", "Changed"],
]);

/** An admonition's children, starting with a title, which its kind gives if it has none. */
export function titledBlocks({ kind, children }: AdmonitionNode): readonly TreeNode[] {
  if (children[0]?.type === "title") return children;
  const title = ADMONITION_TITLES.get(kind) ?? kind.charAt(0).toUpperCase() + kind.slice(1);
  return [{ type: "title", children: [textNode(title)] }, ...children];
}

const ALERTS = new Map([
  ["tip", "tip"],
  ["hint", "tip"],
  ["important", "important"],
  ["warning", "warning"],
  ["attention", "warning"],
  ["deprecated", "warning"],
  ["caution", "caution"],
  ["danger", "caution"],
  ["error", "caution"],
]);

/** The nearest of the five kinds of admonition that both GitHub and DocBook have. */
export function alertOf({ kind }: AdmonitionNode): string {
  return ALERTS.get(kind) ?? "note";
}

/** A note's blocks, with its label in front, for a note that is written where it stands. */
export function withLabel({ label, children }: NoteNode<"footnote" | "citation">): TreeNode[] {
  return startingWith(textNode(`[${label}] `), children);
}

/** A term that ends in its classifiers, for formats that have no other place for them. */
export function withClassifiers(term: TreeNode, classifiers: readonly TreeNode[]): TreeNode {
  if (term.type !== "term" || classifiers.length === 0) return term;
  const ending = classifiers.flatMap((classifier) => [textNode(" : "), classifier]);
  return { ...term, children: [...term.children, ...ending] };
}

/** The parts of a table. */
export interface TableParts {
  title: ParentNode<"title"> | undefined;
  head: TableRowNode[];
  body: TableRowNode[];
}

/** Splits a table into its parts. If all its rows are headers they become the body, which may not be empty. */
export function splitTable({ children }: TableNode): TableParts {
  const rows = children.filter((child): child is TableRowNode => child.type !== "title");
  const headRows = Math.max(0, rows.findIndex((row) => !row.header));
  return {
    title: children[0]?.type === "title" ? children[0] : undefined,
    head: rows.slice(0, headRows),
    body: rows.slice(headRows),
  };
}

/** Whether raw text is HTML, and may be written as such. */
export function passesAsHtml({ format }: RawNode, { rawHtml }: WriteOptions): boolean {
  return rawHtml === true && /\bhtml5?\b/i.test(format);
}

/** What stands for a table of contents on a page that is not part of a site: a list of its entries. */
export function listToctree(node: ToctreeNode): TreeNode {
  const { caption, hidden, ids } = node;
  if (hidden) return { type: "anchor", ids };
  const items = node.children.map((entry): ListItemNode => ({
    type: "listItem",
    children: [{ type: "paragraph", children: [entry] }],
  }));
  const children: TreeNode[] = caption ? [{ type: "title", children: [textNode(caption)] }] : [];
  if (items.length > 0) children.push({ type: "list", ordered: false, children: items });
  return { type: "container", kind: "compound", classes: ["toctree"], ids, children };
}

const OPENING_LENGTH = 60;

/**
 * The title for a page. It is the first that exists of the `title` option, the document's own title,
 * its first heading, and the words that it starts with.
 */
export function pageTitle(
  tree: TreeNode,
  options: WriteOptions,
  textOf: (node: TreeNode) => string,
): string {
  const asked = options.title ?? (tree.type === "root" ? tree.title : undefined);
  if (asked !== undefined) return asked;
  const [heading] = findAll(tree, "heading");
  if (heading && textOf(heading) !== "") return textOf(heading);
  const [paragraph] = findAll(tree, "paragraph");
  const text = paragraph ? textOf(paragraph).trim() : "";
  const start = firstCodePoints(text, OPENING_LENGTH);
  const words = start.length < text.length ? `${start.replace(/\s\S*$/, "")}…` : start;
  return words.replace(/\s+/g, " ") || "Untitled";
}
