// Follows each reference, through any indirect targets, to an address or a place in the document.

import { counted, quote } from "../../../text/wording.ts";
import { isScriptAddress } from "../../tree/address.ts";
import { textNode } from "../../tree/build.ts";
import type { LinkNode, Position, TreeNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";
import { faultyText } from "../model/leaves.ts";
import { refusal } from "../model/links.ts";
import type { PendingReference, Target } from "../model/notes.ts";
import type { Names } from "./ids.ts";

/** Only the part of an address beyond this length counts against the limit on repeated text. */
const USUAL_ADDRESS_LENGTH = 100;

/** Shows a reference that leads nowhere as it was typed, and reports it if given a message. */
export function leaveAsTyped(
  document: Document,
  { node, typed }: PendingReference<TreeNode>,
  message?: string,
  hint?: string,
): void {
  const { position } = node;

  // An image whose `:target:` is missing is still shown, without its link.
  const image = node.type === "link" && node.children.find(({ type }) => type === "image");
  document.replacements.set(node, [image || faultyText(typed, position)]);
  if (message) document.report("missing-target", position!, message, hint);
}

export function pointTo(link: LinkNode, id: string): LinkNode {
  link.url = `#${id}`;
  link.targetId = id;
  return link;
}

export function resolveLinks(document: Document, names: Names, end: Position): void {
  const { links, targets } = document.notes;
  const finder = new TargetFinder(document, names);
  // A faulty target is reported even if nothing refers to it.
  for (const target of targets) {
    const last = target.kind === "implicit" ? undefined : finder.follow(target);
    // In Sphinx, a target that leads through others to a place in the document is a label for it.
    const isLabel = document.followsSphinx && target.kind === "explicit" && last?.node.ids &&
      last !== target;
    if (isLabel && last.url === undefined) (last.node.labels ??= []).push(target.name!);
  }
  const anonymous = pairAnonymous(document, end);
  for (const link of links) {
    const { node, name } = link;
    const first = name === undefined ? anonymous?.pop() : finder.find(name, node.position!);
    const last = first && finder.follow(first);
    const length = (last?.url ?? last?.id ?? "").length - USUAL_ADDRESS_LENGTH;
    if (!last || (length > 0 && !document.mayRepeat(length, node.position!))) {
      leaveAsTyped(document, link);
    } else if (last.url === undefined) {
      pointTo(node, last.kind === "anonymous" ? last.node.ids![0] : last.id!);
    } else if (isScriptAddress(last.url)) {
      document.replacements.set(node, [...node.children, textNode(` (${last.url})`)]);
      document.report("refused-address", node.position!, refusal(last.url));
    } else node.url = last.url;
  }
}

/** The anonymous targets, last first, if there is one for each anonymous reference. */
function pairAnonymous(document: Document, end: Position): Target[] | undefined {
  const links = document.notes.links.filter(({ name }) => name === undefined);
  const targets = document.notes.targets.filter(({ kind }) => kind === "anonymous");
  if (links.length === targets.length) return targets.reverse();

  // There is no telling which one lacks its partner, so none is linked.
  for (const target of targets) document.faultyTargets.add(target);
  const spare = links.length > targets.length ? links[targets.length] : targets[links.length];
  const what = links.length > targets.length
    ? "reference has no target"
    : "target has no reference";
  const hint = "they pair up in order, so the slip may be at an earlier one";
  document.report("missing-target", spare.node.position!, `this anonymous ${what}`, hint);
  const tally = `the document ends with ${counted(links.length, "anonymous reference")} and ` +
    `${counted(targets.length, "anonymous target")}, so none of them is linked`;
  document.report("missing-target", end, tally);
  return undefined;
}

class TargetFinder {
  /** Where each target that has been followed ends, or `undefined` if nowhere. */
  readonly #ends = new Map<Target, Target | undefined>();
  readonly #document: Document;
  readonly #names: Names;

  constructor(document: Document, names: Names) {
    this.#document = document;
    this.#names = names;
  }

  /** The target of a name. If it has none, that is reported. */
  find(name: string, position: Position): Target | undefined {
    const document = this.#document;
    const target = this.#names.targets.get(name);
    if (target === null) {
      const hint = "give the one that you mean a name of its own";
      document.report(
        "repeated-target",
        position,
        `several targets are named ${quote(name)}`,
        hint,
      );
    } else if (!target) {
      document.reportUnknown("missing-target", position, `there is no target ${quote(name)}`, {
        name,
        candidates: () => this.#names.targets.keys(),
        hint: "add one, or put a backslash before the underscore",
      });
    }
    return target ?? undefined;
  }

  /** The target at the end of a chain. */
  follow(first: Target): Target | undefined {
    if (!first.next && first.alias === undefined) return first;
    const chain = new Set<Target>();
    let target: Target | undefined = first;
    while (target && (target.next || target.alias !== undefined)) {
      const position: Position = target.node.position!;
      if (this.#ends.has(target)) target = this.#ends.get(target);
      else if (chain.has(target)) {
        this.#document.report("bad-target", position, "this target leads back to itself");
        target = undefined;
      } else {
        chain.add(target);
        target = target.next ?? this.find(target.alias!, position);
      }
    }
    for (const link of chain) {
      this.#ends.set(link, target);
      if (!target) this.#document.faultyTargets.add(link);
    }
    return target;
  }
}
