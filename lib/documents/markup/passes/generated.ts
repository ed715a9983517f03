// The parts of a document that directives ask for: section numbers, contents and notes of links.

import { textNode } from "../../tree/build.ts";
import type { LinkNode, ListItemNode, NodeOf, TreeNode } from "../../tree/nodes.ts";
import { childrenOf, findAll } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { NODE_COST } from "../model/limits.ts";
import { copyOf } from "../model/lines.ts";
import type { Request } from "../model/notes.ts";
import { copyTitle, mayCopy } from "./copies.ts";
import type { Names } from "./ids.ts";
import { pointTo } from "./links.ts";
import { joinNote } from "./notes.ts";

type Section = NodeOf<"section">;

function requestsFor(document: Document, ...directives: string[]): Request[] {
  return document.notes.requests.filter(({ directive }) => directives.includes(directive));
}

function sectionsIn(nodes: readonly TreeNode[]): Section[] {
  return nodes.filter((node): node is Section => node.type === "section");
}

/** What stays of a node that is removed: its ids and those below it, since links may use them. */
function anchorFor(node: TreeNode): TreeNode[] {
  const ids = [...findAll(node, () => true)].flatMap(({ ids = [] }) => ids);
  const { labels, position } = node;
  return ids.length > 0 ? [{ type: "anchor", ids, ...labels && { labels }, position }] : [];
}

/** Removes the content whose condition is false. Its anchors stay, and its toctrees are hidden. */
export function removeExcluded(document: Document): void {
  for (const { node } of requestsFor(document, "only", "ifconfig")) {
    const toctrees = [...findAll(node, "toctree")].map(({ ids: _, ...toctree }) => ({
      ...toctree,
      hidden: true,
    }));
    document.replacements.set(node, [...anchorFor(node), ...toctrees]);
  }
}

export function numberSections(document: Document, root: TreeNode): void {
  const [request] = requestsFor(document, "sectnum", "section-numbering");
  if (!request) return;
  const { prefix = "", suffix = "", start = 1, depth = Infinity } = Object.fromEntries(
    request.options,
  );
  function number(parent: TreeNode, above: string, first: number, levels: number): void {
    for (const [rank, section] of sectionsIn(childrenOf(parent)).entries()) {
      const own = above + (first + rank);
      const value = `${prefix}${own}${suffix}\u00a0\u00a0\u00a0`;
      const heading = section.children[0] as NodeOf<"heading">;
      heading.children.unshift({
        type: "span",
        classes: ["sectnum"],
        children: [textNode(value)],
      });
      if (levels > 1) number(section, `${own}.`, 1, levels - 1);
    }
  }
  number(root, "", Number(start), Number(depth));
}

export function fillContents(document: Document, root: TreeNode): void {
  const requests = new Map(requestsFor(document, "contents").map((each) => [each.node, each]));
  if (requests.size === 0) return;
  function visit(nodes: readonly TreeNode[], own: Section[], all: Section[]): void {
    for (const node of nodes) {
      const options = requests.get(node)?.options;
      if (node.type === "section") visit(node.children, sectionsIn(node.children), all);
      else if (node.type === "container" && !options) visit(node.children, own, all);
      else if (node.type === "container" && options) {
        const depth = Number(options.get("depth") ?? Infinity);
        const list = listSections(document, options.has("local") ? own : all, depth, node);
        if (list) node.children.push(list);
        else document.replacements.set(node, anchorFor(node));
      }
    }
  }
  const top = sectionsIn(childrenOf(root));
  visit(childrenOf(root), top, top);
}

function listSections(
  document: Document,
  sections: readonly Section[],
  depth: number,
  contents: TreeNode,
): TreeNode | undefined {
  const position = () => copyOf(contents.position!);
  const items: ListItemNode[] = [];
  for (const { children: blocks, ids } of sections) {
    const title = childrenOf(blocks[0]);
    const place = contents.position!;
    // The item's own nodes count too, and so does looking through the blocks for subsections.
    if (!document.mayRepeat(3 * NODE_COST + blocks.length, place)) break;
    if (!mayCopy(document, title, place)) break;
    const label = copyTitle(title, position);
    const link = pointTo({ type: "link", url: "", children: label, position: position() }, ids![0]);
    const children: TreeNode[] = [{ type: "paragraph", children: [link], position: position() }];
    const below = depth > 1 && listSections(document, sectionsIn(blocks), depth - 1, contents);
    if (below) children.push(below);
    items.push({ type: "listItem", children, position: position() });
  }
  if (items.length === 0) return undefined;
  return { type: "list", ordered: false, children: items, position: position() };
}

/** Gives each address that a target names a footnote, and each link to it a reference to that. */
export function addTargetNotes(
  document: Document,
  root: TreeNode,
  names: Names,
  nextNumber: () => string,
): void {
  const [request, ...repeats] = requestsFor(document, "target-notes");
  if (!request) return;
  for (const { node } of repeats) document.replacements.set(node, anchorFor(node));
  const footnotes = new Map<string, NodeOf<"footnote">>();
  function footnoteFor({ url }: LinkNode): NodeOf<"footnote"> {
    const link: TreeNode = { type: "link", url, children: [textNode(url)] };
    const children: TreeNode[] = [{ type: "paragraph", children: [link] }];
    return { type: "footnote", label: nextNumber(), ids: [names.numberedId("footnote")], children };
  }
  for (const link of outwardLinks(document, root, names)) {
    if (!footnotes.has(link.url)) footnotes.set(link.url, footnoteFor(link));
    const reference: TreeNode = { type: "footnoteReference", label: "#" };
    joinNote(reference, footnotes.get(link.url)!, names);
    document.replacements.set(link, [{ ...link }, textNode(" "), reference]);
  }
  document.replacements.set(request.node, [...anchorFor(request.node), ...footnotes.values()]);
}

/** The links to targets that hold an address, in the targets' order. Anonymous ones are last. */
function outwardLinks(document: Document, root: TreeNode, names: Names): LinkNode[] {
  const { links, targets } = document.notes;
  const ranks = new Map(targets.map((target, rank) => [target, rank]));
  const rankOf = (name: string | undefined) => {
    const target = name === undefined ? undefined : names.targets.get(name);
    return target ? ranks.get(target)! : targets.length;
  };
  const shown = new Set<TreeNode>(findAll(root, "link"));
  return links.filter(({ node }) => shown.has(node) && !node.targetId)
    .sort((a, b) => rankOf(a.name) - rankOf(b.name)).map(({ node }) => node);
}

/** Moves the headers to the start of the document, and the footers to its end. */
export function moveDecorations(document: Document, blocks: TreeNode[]): TreeNode[] {
  const [headers, footers] = ["header", "footer"].map((kind) =>
    requestsFor(document, kind).map(({ node }) => {
      document.replacements.set(node, []);
      return { ...node };
    })
  );
  return headers.length + footers.length > 0 ? headers.concat(blocks, footers) : blocks;
}
