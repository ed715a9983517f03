// What a document offers to a toctree and to numbering: its sections, objects, figures and toctrees.
import { titleNodeOf, titleOf } from "../../links/survey.ts";
import { entryIn } from "../../links/target_index.ts";
import type { RootNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";

/** The kinds of block that are numbered, as Sphinx's `numfig_format` names them. */
export type FigureKind = "figure" | "table" | "code-block" | "equation";

/** A section, or a described object. */
export interface OutlineHeading {
  kind: "section" | "object";
  node: TreeNode;
  title: string;
  children: OutlineEntry[];
}

export type OutlineEntry =
  | OutlineHeading
  | { kind: "toctree"; node: ToctreeNode }
  | { kind: FigureKind; node: TreeNode };

const outlines = new WeakMap<RootNode, OutlineEntry[]>();

/** The result is kept for as long as the tree lives. */
export function outlineOf(tree: RootNode): readonly OutlineEntry[] {
  return entryIn(outlines, tree, () => entriesIn(tree, []));
}

function entriesIn(parent: TreeNode, entries: OutlineEntry[]): OutlineEntry[] {
  for (const node of childrenOf(parent)) {
    if (node.type === "paragraph" || node.type === "heading" || node.type === "signature") continue;
    if (node.type === "toctree") entries.push({ kind: "toctree", node });
    else if (node.type === "section") {
      const title = titleOf(node) ?? "";
      entries.push({ kind: "section", node, title, children: entriesIn(node, []) });
    } else if (node.type === "apiEntry" && node.ids?.length) {
      entries.push({ kind: "object", node, title: node.name, children: entriesIn(node, []) });
    } else {
      const kind = figureKindOf(node);
      if (kind !== undefined) entries.push({ kind, node });
      entriesIn(node, entries);
    }
  }
  return entries;
}

/** What a block is numbered as. Only an equation is numbered without having a caption. */
export function figureKindOf(node: TreeNode): FigureKind | undefined {
  const { type } = node;
  if (type === "math") return "equation";
  if (type !== "figure" && type !== "table" && type !== "container") return undefined;
  if (titleNodeOf(node) === undefined) return undefined;
  const isCode = childrenOf(node).length === 2 &&
    childrenOf(node).some((child) => child.type === "code");
  if (type !== "container") return isCode ? "code-block" : type;
  const isPlain = node.kind === "container" &&
    !node.classes?.some((name) => name === "tab" || name === "details");
  return isCode && isPlain ? "code-block" : undefined;
}
