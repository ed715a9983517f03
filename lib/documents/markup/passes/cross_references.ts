// Links the references of Sphinx's roles whose targets are in this document. The others stay.

import { linkFor, Resolver } from "../../links/resolver.ts";
import { type Definition, titleNodeOf } from "../../links/survey.ts";
import { TargetIndex } from "../../links/target_index.ts";
import type { CrossReferenceNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { copyOf } from "../model/lines.ts";
import type { Target } from "../model/notes.ts";
import { copyTitle, mayCopy } from "./copies.ts";
import type { Names } from "./ids.ts";

/** Titles are copied, so this comes after their substitutions are made. */
export function resolveCrossReferences(document: Document, names: Names): void {
  const references = document.notes.crossReferences.filter((node) => isLinkedHere(node, document));
  const definitions = references.length > 0 ? definitionsOf(names) : [];
  if (definitions.length === 0) return;
  const index = new TargetIndex<Document>();
  index.add(document, definitions);
  const resolver = new Resolver(index, { search: "innermost" });
  for (const node of references) {
    const [target] = resolver.find(node, document);
    if (target === undefined) continue;
    const link = linkFor(node, { url: `#${target.id}` }, target.id), position = node.position!;
    const takesTitle = target.type === "std:label" && !node.titled && node.role !== "std:keyword";
    const title = takesTitle ? titleNodeOf(target.node) : undefined;
    if (title && mayCopy(document, childrenOf(title), position)) {
      link.children = copyTitle(childrenOf(title), () => copyOf(position));
    }
    document.replacements.set(node, [link]);
  }
}

/**
 * A site may hold a better match for a name than the document does. Outside a project, though, a
 * document's own labels and terms come first.
 */
function isLinkedHere({ role }: CrossReferenceNode, { settings }: Document): boolean {
  return !settings.linksLater ||
    (settings.mode !== "sphinx" && (role === "ref" || role === "term"));
}

/** The tree is not final yet, so the names come from the parser's notes and not from a survey. */
function definitionsOf({ targets, terms, objects }: Names): Definition[] {
  const labels = [...targets].filter(([, target]) => target?.kind === "explicit" && !target.next);
  const define = (type: string, named: Iterable<[string, Target | null]>) =>
    [...named].filter(([, target]) => target!.node.ids)
      .map(([name, target]) => ({ type, name, id: target!.id, node: target!.node }));
  return [
    ...define("std:label", labels),
    ...define("std:term", terms),
    ...define("py:obj", objects),
  ];
}
