// A page's tree as a whole: its title, its end, and the topics that its list of contents shows.
import { titleOf } from "../links/survey.ts";
import type { NodeOf, RootNode, TreeNode } from "../tree/nodes.ts";
import { childrenOf } from "../tree/walk.ts";
import type { Page } from "./page.ts";

/** The section that holds all others, if there is one. */
export function titleSection(tree: RootNode): NodeOf<"section"> | undefined {
  const sections = tree.children.filter((node) => node.type === "section");
  return sections.length === 1 ? sections[0] as NodeOf<"section"> : undefined;
}

/** A copy of a tree with more blocks at the end of what stands below its title. */
export function withBlocks(tree: RootNode, blocks: readonly TreeNode[]): RootNode {
  if (blocks.length === 0) return tree;
  const title = titleSection(tree);
  if (title === undefined) return { ...tree, children: tree.children.concat(blocks) };
  const longer = { ...title, children: title.children.concat(blocks) };
  return { ...tree, children: tree.children.map((node) => node === title ? longer : node) };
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
