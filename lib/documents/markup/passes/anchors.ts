// A target or a `class` directive that stands alone applies to whatever comes next, even if that
// lies outside the block that it ends. This pass moves what they hold there, and removes them.

import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { addClasses, HOLDS_TEXT, isInvisible } from "../model/leaves.ts";
import { leadsElsewhere, type Target } from "../model/notes.ts";

export function placeAnchors(document: Document, blocks: TreeNode[]): void {
  const mover = new AnchorMover(document);
  mover.visit(blocks);
  for (const { position } of mover.classes) {
    const hint = "put it before the block that it is for";
    document.report("bad-directive", position!, "nothing follows this 'class' directive", hint);
  }
}

class AnchorMover {
  /** The anchors of `class` directives whose classes are for the next visible block. */
  classes: TreeNode[] = [];
  #waiting: Target[] = [];
  readonly #targets = new Map<TreeNode, Target>();
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
    for (const target of document.notes.targets) {
      if (target.node.type === "anchor") this.#targets.set(target.node, target);
    }
  }

  visit(nodes: readonly TreeNode[]): void {
    for (const node of nodes) {
      if (node.type === "anchor") this.#note(node);
      else if (this.#waiting.length > 0 || this.classes.length > 0) this.#moveTo(node);
      if (node.type === "section" && this.#document.isProject) this.#liftModule(node);
      if (!HOLDS_TEXT.has(node.type)) this.visit(childrenOf(node));
    }
  }

  #note(anchor: TreeNode): void {
    const target = this.#targets.get(anchor);
    if (target && !leadsElsewhere(target)) {
      this.#waiting.push(target);
      return;
    }
    this.#remove(anchor);
    if (anchor.classes) this.classes.push(anchor);
    if (!target) return;
    const passesOn = (earlier: Target | undefined) =>
      earlier && !earlier.endsChain && earlier.kind !== "object";
    while (passesOn(this.#waiting.at(-1))) {
      const earlier = this.#waiting.pop()!;
      earlier.next = target;
      this.#remove(earlier.node);
    }
  }

  #moveTo(node: TreeNode): void {
    // Pass over the comments that directives leave, such as an `index` between a label and its section.
    if (node.type === "comment" && node.classes) return;
    if (!isInvisible(node)) {
      for (const anchor of this.classes.splice(0)) addClasses(node, anchor.classes!);
    }
    const waiting = this.#waiting.splice(0).reverse();
    const staysPut = isInvisible(node) || node.type === "footnote" || node.type === "citation";
    const holder = staysPut ? waiting.shift()?.node : node;
    if (!holder) return;
    for (const target of waiting) {
      this.#move(target, holder);
    }
  }

  #move(target: Target, holder: TreeNode): void {
    const { ids = [], labels = [], declarations = [], indexEntries = [] } = target.node;
    for (const id of ids) (holder.ids ??= []).push(id);
    for (const label of labels) (holder.labels ??= []).push(label);
    for (const declaration of declarations) (holder.declarations ??= []).push(declaration);
    for (const entry of indexEntries) (holder.indexEntries ??= []).push(entry);
    this.#remove(target.node);
    target.node = holder;
  }

  /** In a project, a link to a module that is declared straight below a title leads to that title. */
  #liftModule(section: TreeNode): void {
    const anchor = childrenOf(section)[1];
    if (anchor?.type !== "anchor" || anchor.declarations?.[0].type !== "py:module") return;
    this.#move(this.#targets.get(anchor)!, section);
    this.#targets.delete(anchor);
    section.ids!.unshift(section.ids!.pop()!);
  }

  #remove(anchor: TreeNode): void {
    this.#document.replacements.set(anchor, []);
  }
}
