// Works out the heading anchors and footnote names that a tree will have in GitHub's Markdown.
import type { HeadingNode, TreeNode } from "../nodes.ts";
import { slug, UniqueNames } from "../slugs.ts";
import { childrenOf, plainText } from "../walk.ts";
import { findTargets, type Note, type Targets } from "./links.ts";

/** A tree's targets, with the names that they have in Markdown. */
export interface MarkdownTargets extends Targets {
  /** For each id of a section or a heading, the anchor that GitHub gives that heading. */
  slugs: Map<string, string>;
  /** What stands after the `^` in the mark of each note that is cited. */
  noteKeys: Map<TreeNode, string>;
  /** A heading for each API entry, since nothing else in Markdown shows where a class ends. */
  entryHeadings: Map<TreeNode, HeadingNode>;
}

/** Finds a tree's link targets, and names them. */
export function findMarkdownTargets(tree: TreeNode): MarkdownTargets {
  const targets = { ...findTargets(tree), ...findHeadings(tree), noteKeys: new Map() };
  const keys = new UniqueNames();
  for (const note of targets.citedNotes) {
    const key = (note as Note).label.toLowerCase().replace(/[^a-z\d-]/g, "");
    targets.noteKeys.set(note, keys.claim(key || "note"));
  }
  return targets;
}

function findHeadings(tree: TreeNode): Pick<MarkdownTargets, "slugs" | "entryHeadings"> {
  const slugs = new Map<string, string>();
  const entryHeadings = new Map<TreeNode, HeadingNode>();
  const taken = new UniqueNames();
  const claim = (heading: TreeNode): string =>
    taken.claim(slug(plainText(heading).trim().replaceAll("\n", " ")));

  /** `depth` is that of the heading above, and `entries` how many API entries enclose the node. */
  function visit(
    node: TreeNode,
    parent: TreeNode | undefined,
    depth: number,
    entries: number,
  ): void {
    const children = childrenOf(node);
    if (node.type === "heading") {
      const anchor = claim(node);
      const owners = parent?.type === "section" ? [parent, node] : [node];
      const ids = anchor === "" ? [] : owners.flatMap((owner) => owner.ids ?? []);
      for (const id of ids) slugs.set(id, anchor);
    } else if (node.type === "apiEntry") {
      entries++;
      depth++;
      const value = node.name.split(".").slice(-entries).join(".");
      const heading: HeadingNode = {
        type: "heading",
        depth,
        children: [{ type: "inlineCode", value }],
      };
      entryHeadings.set(node, heading);
      claim(heading);
    } else if (children[0]?.type === "heading") depth = children[0].depth;
    for (const child of children) visit(child, node, depth, entries);
  }
  visit(tree, undefined, 0, 0);
  return { slugs, entryHeadings };
}
