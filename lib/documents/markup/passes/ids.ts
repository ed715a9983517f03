// Gives each target its id, as Docutils or Sphinx would, and finds the one target of each name.

import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";
import { makeId, withoutAccents } from "../model/names.ts";
import { leadsElsewhere, type Target } from "../model/notes.ts";

/** The ids of a document, and what its names lead to. */
export class Names {
  /** The target of each name, or `null` if the name is ambiguous. */
  readonly targets = new Map<string, Target | null>();
  readonly terms = new Map<string, Target>();
  readonly objects = new Map<string, Target>();
  readonly #explicit = new Set<string>();
  readonly #ids = new Set<string>();
  readonly #counts = new Map<string, number>();
  readonly #document: Document;
  readonly #sphinxIds: Map<Target | TreeNode, string> | undefined;

  constructor(document: Document) {
    this.#document = document;
    const { notes, followsSphinx, isProject } = document;
    const needsSphinx = followsSphinx ||
      notes.targets.some(({ sphinxId, stem }) => sphinxId && !stem);
    this.#sphinxIds = needsSphinx ? idsInSphinx(notes) : undefined;
    if (isProject) { for (const id of this.#sphinxIds!.values()) this.#ids.add(id); }
    for (const target of notes.targets) this.#add(target);
    if (needsSphinx && !isProject) {
      for (const target of notes.targets) {
        this.#addSphinxId(target);
      }
    }
  }

  /** A free id that is a stem and a number. */
  numberedId(stem: string): string {
    let count = this.#counts.get(stem) ?? 0, id: string;
    do id = `${stem}-${++count}`; while (!this.#take(id));
    this.#counts.set(stem, count);
    return id;
  }

  /** Takes an id, and returns whether it was free. */
  #take(id: string): boolean {
    if (this.#ids.has(id)) return false;
    this.#ids.add(id);
    return true;
  }

  #add(target: Target): void {
    const { kind, node } = target;
    const name = kind === "spare" && this.targets.has(target.name!) ? undefined : target.name;
    if (this.#document.isProject) giveId(target, this.#sphinxIds!.get(target)!);
    else if (kind !== "object" || target.stem) {
      giveId(target, this.#idFor(idStem(target, name), node));
    }
    if (name === undefined) return;
    if (kind === "term" || kind === "object") {
      const table = kind === "term" ? this.terms : this.objects;
      if (!table.has(name)) table.set(name, target);
    } else if (kind === "explicit") this.#addExplicit(name, target);
    else if (!this.#explicit.has(name)) this.#addImplicit(name, target);
  }

  /** With the Docutils that Sphinx 8 uses, a link's own address wins over a title of the same name. */
  #addImplicit(name: string, target: Target): void {
    const rival = this.#document.isProject ? this.targets.get(name) : undefined;
    if (!rival || leadsElsewhere(rival) === leadsElsewhere(target)) this.#claim(name, target);
    else if (leadsElsewhere(target)) this.targets.set(name, target);
  }

  /** Outside a project, Sphinx's id comes second, and only if it is still free. */
  #addSphinxId(target: Target): void {
    const { node, sphinxId } = target;
    const wanted = this.#sphinxIds!.get(target)!;
    const isLinkedTo = sphinxId !== undefined || node.type === "section";
    const wantsSecond = isLinkedTo && this.#document.followsSphinx;
    if (target.id === undefined) giveId(target, this.#idFor(wanted, node));
    if (!wantsSecond || !this.#take(wanted)) return;
    node.ids!.push(wanted);
    for (const declaration of target.declarations ?? []) declaration.id = wanted;
  }

  /** The id for a reference to a footnote or citation. */
  referenceId(node: TreeNode): string {
    const inSphinx = this.#document.isProject ? this.#sphinxIds!.get(node) : undefined;
    return inSphinx ??
      this.numberedId(
        node.type === "footnoteReference" ? "footnote-reference" : "citation-reference",
      );
  }

  #idFor(stem: string, node: TreeNode): string {
    if (stem === "") return this.numberedId(elementName(node));
    return this.#take(stem) ? stem : this.numberedId(stem);
  }

  #addExplicit(name: string, target: Target): void {
    const { node } = target;
    if (!this.#explicit.has(name)) {
      this.#explicit.add(name);
      this.targets.set(name, target);
      // Sphinx lets `:ref:` name a citation, but not a footnote.
      const isNote = node.type === "footnote" ||
        (node.type === "citation" && !this.#document.isProject);
      if (!isNote && !leadsElsewhere(target)) (node.labels ??= []).push(name);
      return;
    }
    const rival = this.targets.get(name);
    if (this.#claim(name, target)) return;
    const message = `the name ${quote(name)} is given to another target too`;
    this.#document.report("repeated-target", node.position!, message, "rename one of them");
    this.#document.faultyTargets.add(rival ?? target).add(target);
  }

  /** Records that a target has a name. Returns false if that makes the name ambiguous. */
  #claim(name: string, target: Target): boolean {
    const rival = this.targets.get(name);
    if (
      rival && leadsElsewhere(target) && rival.url === target.url && rival.alias === target.alias
    ) {
      return true;
    }
    this.targets.set(name, rival === undefined ? target : null);
    return rival === undefined;
  }
}

function giveId(target: Target, id: string): void {
  target.id = id;
  for (const declaration of target.declarations ?? []) declaration.id = id;
  if (!leadsElsewhere(target)) (target.node.ids ??= []).push(id);
}

/** What a target's id is made of. An object's stem is kept as it is, with its capitals and dots. */
function idStem({ kind, stem }: Target, name: string | undefined): string {
  return kind === "object" ? stem! : makeId(stem ?? name ?? "");
}

/** What an id is made of when its name has no letter. */
function elementName(node: TreeNode): string {
  if (node.type === "anchor" || node.type === "span") return "target";
  return "kind" in node ? node.kind : node.type.toLowerCase();
}

/**
 * The id that Sphinx gives each target, and the node of each reference to a note. Many are numbers,
 * which depend on all that came before.
 */
function idsInSphinx(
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
