import type { Position, RootNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";
import { faultyBlock } from "../model/leaves.ts";
import { leadsElsewhere } from "../model/notes.ts";
import { placeAnchors } from "./anchors.ts";
import { resolveCrossReferences } from "./cross_references.ts";
import {
  addTargetNotes,
  fillContents,
  moveDecorations,
  numberSections,
  removeExcluded,
} from "./generated.ts";
import { Names } from "./ids.ts";
import { resolveLinks } from "./links.ts";
import { takeMetadata } from "./metadata.ts";
import { dropUnusedBacklinks, footnoteNumbers, resolveNotes } from "./notes.ts";
import { applyReplacements } from "./replace.ts";
import { extendSections, placeTransitions } from "./sections.ts";

/** Completes a tree as the parser left it. `end` is the position of the document's last line. */
export function runPasses(document: Document, root: RootNode, end: Position): void {
  if (document.followsSphinx) takeMetadata(document, root);
  if (document.hasTransitions) root.children = placeTransitions(document, root.children);
  extendSections(root.children);
  const { targets, links, noteReferences, substitutions, requests } = document.notes;
  // Skip the other passes if nothing needs them, as in most docstrings.
  const noted = targets.length + links.length + noteReferences.length + substitutions.length;
  if (noted + requests.length === 0 && !document.hasLooseAnchors) return;

  const names = new Names(document);
  const nextNumber = footnoteNumbers(names);
  if (document.hasLooseAnchors) placeAnchors(document, root.children);
  resolveNotes(document, names, nextNumber);
  resolveLinks(document, names, end);
  removeExcluded(document);
  root.children = applyReplacements(document, root.children);
  dropUnusedBacklinks(document);

  for (const target of document.faultyTargets) {
    const { typed, node } = target;
    if (typed && leadsElsewhere(target)) root.children.push(faultyBlock(typed, node.position!));
  }

  // These copy titles and addresses, which are only now final.
  resolveCrossReferences(document, names);
  numberSections(document, root);
  fillContents(document, root);
  // Remove empty tables of contents first, so that links in their titles get no footnote.
  root.children = applyReplacements(document, root.children);
  addTargetNotes(document, root, names, nextNumber);
  root.children = applyReplacements(document, moveDecorations(document, root.children));
}
