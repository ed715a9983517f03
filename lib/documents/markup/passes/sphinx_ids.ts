// Works out the ids that Sphinx would give. Many are numbers, which depend on all that came before.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Document, Target } from "../model/document.ts";
import { makeId, withoutAccents } from "../model/names.ts";

/** The id for each target, and for the node of each reference to a note. */
export function idsInSphinx(
  { targets, noteReferences }: Document["notes"],
): Map<Target | TreeNode, string> {
  const ids = new Map<Target | TreeNode, string>();
  const taken = new Set<string>();
  /** The next number for each prefix. Docutils' own numbers start at 1, and Sphinx's at 0. */
  const numbers = new Map<string, number>([["docutils", 1]]);

  function give(
    owner: Target | TreeNode,
    wanted: string,
    prefix = "id",
    counter = "docutils",
  ): void {
    let id = wanted;
    while (id === "" || taken.has(id)) {
      const number = numbers.get(counter) ?? 0;
      numbers.set(counter, number + 1);
      id = prefix + number;
    }
    taken.add(id);
    ids.set(owner, id);
  }

  let next = 0;
  function giveToReferences(targetsBefore: number): void {
    for (; next < noteReferences.length; next++) {
      const { node, rank = targets.length } = noteReferences[next];
      if (rank > targetsBefore) return;
      give(node, "");
    }
  }

  for (const [rank, target] of targets.entries()) {
    giveToReferences(rank);
    const { sphinxId: own, stem, name } = target;
    if (own) give(target, own.wanted, own.fallback, own.fallback);
    else if (target.kind !== "captioned") give(target, docutilsId(stem ?? name ?? ""));
  }
  giveToReferences(targets.length);
  for (const target of targets) if (target.kind === "captioned") give(target, "");
  return ids;
}

/** Docutils drops the capitals that a sign such as `™` is spelled with. `makeId` keeps them, as released. */
function docutilsId(name: string): string {
  return makeId(withoutAccents(name.toLowerCase()).replace(/[A-Z]/g, " "));
}
