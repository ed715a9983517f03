// Making and reading the nodes that a site needs.
import type { Place } from "../links/references.ts";
import type {
  LinkNode,
  ListItemNode,
  ListNode,
  NodeOf,
  RootNode,
  TreeNode,
} from "../tree/nodes.ts";
import { textNode } from "../tree/build.ts";
import { childrenOf, plainText } from "../tree/walk.ts";
import { addressOf } from "./addresses.ts";
import type { Page } from "./page.ts";

function paragraph(children: TreeNode[]): TreeNode {
  return { type: "paragraph", children };
}

export function rubric(title: string): TreeNode {
  return { type: "rubric", children: [textNode(title)] };
}

export function linkTo(place: Place, from: Page, label: TreeNode): LinkNode {
  return { type: "link", url: addressOf(place, from.path), children: [label] };
}

/** An item of one line, with a list of the items below it if there are any. */
export function item(line: TreeNode[], below: ListItemNode[] = []): ListItemNode {
  return {
    type: "listItem",
    children: [paragraph(line), ...below.length > 0 ? [list(below)] : []],
  };
}

export function list(children: ListItemNode[], className?: string): ListNode {
  return { type: "list", ordered: false, children, classes: className ? [className] : undefined };
}

export function section(title: string, depth: number, blocks: TreeNode[]): NodeOf<"section"> {
  return {
    type: "section",
    children: [{ type: "heading", depth, children: [textNode(title)] }, ...blocks],
  };
}

/** A table whose cells hold one line each. */
export function table(headings: string[], rows: TreeNode[][][], className: string): TreeNode {
  const row = (cells: TreeNode[][], header: boolean): NodeOf<"tableRow"> => ({
    type: "tableRow",
    header,
    children: cells.map((line) => ({ type: "tableCell", children: [paragraph(line)] })),
  });
  const head = row(headings.map((heading) => [textNode(heading)]), true);
  const children = [head, ...rows.map((cells) => row(cells, false))];
  return { type: "table", classes: ["site-listing", className], children };
}

export function root(children: TreeNode[]): RootNode {
  return { type: "root", dialect: "site", children };
}

/** A page of our own, which so far has only its title. */
export function indexPage(path: string, title: string): Page {
  return { kind: "index", path, title, tree: root([section(title, 1, [])]), children: [] };
}

/** The blocks below a page's title, to which more can be added. */
export function bodyOf(page: Page): TreeNode[] {
  return (titleSection(page.tree) ?? page.tree).children;
}

/** The section that holds all others, if there is one. */
export function titleSection(tree: RootNode): NodeOf<"section"> | undefined {
  const sections = tree.children.filter((node) => node.type === "section");
  return sections.length === 1 ? sections[0] as NodeOf<"section"> : undefined;
}

/** A node's text on one line. */
export function lineOf(node: TreeNode): string {
  return plainText([node]).replace(/\s+/g, " ").trim();
}

/** The text of the heading, title or caption that a node has. */
export function titleOf(node: TreeNode): string | undefined {
  const title = childrenOf(node).find(({ type }) => ["heading", "title", "caption"].includes(type));
  return title && lineOf(title);
}

/** Visits a node and all below it, parents first. */
export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  for (const child of childrenOf(node)) eachNode(child, visit);
}

/** Puts what `replace` returns in each node's place, children first. */
export function replaceNodes(
  parent: TreeNode,
  replace: (node: TreeNode) => TreeNode | undefined,
): void {
  const children = childrenOf(parent) as TreeNode[];
  children.forEach((node, index) => {
    // A toctree's entries are not ordinary links: they order the pages.
    if ("children" in node && node.type !== "toctree") replaceNodes(node, replace);
    children[index] = replace(node) ?? node;
  });
}

/** A heading or a Python object, as a page's contents list it. */
export interface Topic {
  anchor: string;
  title: string;
  isCode: boolean;
  children: Topic[];
}

/** What a page holds below its title. */
export function topicsOf(page: Page): Topic[] {
  const first = page.tree.children.find((node) => node.type === "section");
  const topics = topicsIn(page.tree);
  const isTitle = first !== undefined && topics[0]?.anchor === first.ids?.[0] &&
    (first === titleSection(page.tree) || titleOf(first) === page.title);
  return isTitle && topics.length > 0 ? [...topics[0].children, ...topics.slice(1)] : topics;
}

function topicsIn(parent: TreeNode): Topic[] {
  return childrenOf(parent).flatMap((node) => {
    if (node.type === "group") return topicsIn(node);
    if (node.type !== "section" && node.type !== "apiEntry") return [];
    const anchor = node.ids?.[0];
    if (anchor === undefined) return topicsIn(node);
    const isCode = node.type === "apiEntry";
    const title = isCode ? node.name.slice(node.name.lastIndexOf(".") + 1) : titleOf(node) ?? "";
    return [{ anchor, title, isCode, children: topicsIn(node) }];
  });
}
