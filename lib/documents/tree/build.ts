// Builds the common nodes, for code that makes a tree and does not parse one.
import type {
  LinkNode,
  ListItemNode,
  ListNode,
  LiteralNode,
  NodeOf,
  ParentNode,
  TableNode,
  TreeNode,
} from "./nodes.ts";

export function textNode(value: string): LiteralNode<"text"> {
  return { type: "text", value };
}

/** Returns `[node]`, or `[]` for empty text. */
export function textNodes(value: string): TreeNode[] {
  return value === "" ? [] : [textNode(value)];
}

export function codeNode(value: string): LiteralNode<"inlineCode"> {
  return { type: "inlineCode", value };
}

export function link(url: string, children: TreeNode[]): LinkNode {
  return { type: "link", url, children };
}

export function paragraph(children: TreeNode[], className?: string): ParentNode<"paragraph"> {
  return withClass({ type: "paragraph", children }, className);
}

/** A heading that starts no section. */
export function rubric(title: string | TreeNode[], className?: string): ParentNode<"rubric"> {
  return withClass({ type: "rubric", children: asInline(title) }, className);
}

export function section(
  title: string | TreeNode[],
  depth: number,
  blocks: TreeNode[],
  id?: string,
): NodeOf<"section"> {
  const children: TreeNode[] = [{ type: "heading", depth, children: asInline(title) }, ...blocks];
  return id === undefined
    ? { type: "section", children }
    : { type: "section", ids: [id], children };
}

export function bulletList(children: ListItemNode[], className?: string): ListNode {
  return withClass({ type: "list", ordered: false, children }, className);
}

/** An item of one line, followed by a list of the items below it if there are any. */
export function listItem(line: TreeNode[], below: ListItemNode[] = []): ListItemNode {
  const children: TreeNode[] = [paragraph(line)];
  if (below.length > 0) children.push(bulletList(below));
  return { type: "listItem", children };
}

/** A table whose cells hold one line each. With no headings, it has no header row. */
export function table(headings: string[], rows: TreeNode[][][], classes: string[]): TableNode {
  const row = (cells: TreeNode[][], header: boolean): NodeOf<"tableRow"> => ({
    type: "tableRow",
    header,
    children: cells.map((line) => ({ type: "tableCell", children: [paragraph(line)] })),
  });
  const head = headings.length > 0 ? [row(headings.map(textNodes), true)] : [];
  return { type: "table", classes, children: [...head, ...rows.map((cells) => row(cells, false))] };
}

/** Joins runs of inline nodes into one run, with a text between each two. */
export function joinInline(runs: readonly TreeNode[][], separator: string): TreeNode[] {
  return runs.flatMap((run, index) => index === 0 ? run : [textNode(separator), ...run]);
}

function asInline(content: string | TreeNode[]): TreeNode[] {
  return typeof content === "string" ? [textNode(content)] : content;
}

function withClass<Node extends TreeNode>(node: Node, className: string | undefined): Node {
  if (className !== undefined) node.classes = [className];
  return node;
}
