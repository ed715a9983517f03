// What the links and notes of a tree point to, for formats that cannot simply copy its ids.
import type { LinkNode, NoteNode, TreeNode } from "../nodes.ts";
import { childrenOf } from "../walk.ts";

/** A footnote or a citation. */
export type Note = NoteNode<"footnote"> | NoteNode<"citation">;

/** A tree's ids, and which of them its links and references use. */
export interface Targets {
  /** The node that has each id. */
  owners: Map<string, TreeNode>;
  /** The notes that the running text refers to. The others must be written where they stand. */
  citedNotes: Set<TreeNode>;
  /** The ids that need an anchor: those that links point to, and those of referenced notes not in `citedNotes`. */
  linked: Set<string>;
}

/** The nodes in which Markdown and DocBook can't put a footnote of their own. */
const ASIDES: ReadonlySet<string> = new Set([
  ...["footnote", "citation", "preformatted", "signature", "link"],
  ...["subscript", "superscript", "abbreviation", "acronym"],
]);

/** The id that a link points to, if it stays on the page. */
export function targetOf({ targetId, url }: LinkNode): string | undefined {
  return targetId ?? (url.startsWith("#") ? url.slice(1) : undefined);
}

/** Finds a tree's ids, and which of them are pointed to. */
export function findTargets(tree: TreeNode): Targets {
  const targets: Targets = {
    owners: new Map(),
    citedNotes: new Set(),
    linked: new Set(),
  };
  const { owners, citedNotes, linked } = targets;
  const references: [id: string, isAside: boolean][] = [];
  function visit(node: TreeNode, isAside: boolean): void {
    for (const id of node.ids ?? []) if (!owners.has(id)) owners.set(id, node);
    if (node.type === "link") {
      const id = targetOf(node);
      if (id !== undefined) linked.add(id);
    } else if (node.type === "footnoteReference" || node.type === "citationReference") {
      if (node.targetId !== undefined) references.push([node.targetId, isAside]);
    }
    for (const child of childrenOf(node)) visit(child, isAside || ASIDES.has(node.type));
  }
  visit(tree, false);

  for (const [id, isAside] of references) {
    const note = owners.get(id);
    if (!isAside && (note?.type === "footnote" || note?.type === "citation")) citedNotes.add(note);
  }
  for (const [id] of references) if (!citedNotes.has(owners.get(id)!)) linked.add(id);
  return targets;
}
