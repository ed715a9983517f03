// Takes the field list that a document starts with out of its text, as Sphinx does.

import type { RootNode } from "../../tree/nodes.ts";
import { childrenOf, plainText } from "../../tree/walk.ts";
import { type Document, PROLOG } from "../model/document.ts";
import { isInvisible } from "../model/leaves.ts";
import { oneLine } from "../model/names.ts";

/** The fields that Sphinx acts on. Outside a project, the other fields stay in the text. */
const SPHINX_FIELDS = new Set(["orphan", "tocdepth", "nosearch", "no-search", "nocomments"]);

export function takeMetadata(document: Document, root: RootNode): void {
  // What the prolog made has a `source`, and comes before the document's own first block.
  const at = root.children.findIndex((node) =>
    !isInvisible(node) && node.position?.source !== PROLOG
  );
  const list = root.children[at];
  if (list?.type !== "fieldList") return;
  list.children = list.children.filter((field) => {
    const [name, value] = childrenOf(field).map((part) => oneLine(plainText(part)));
    if (!document.isProject && !SPHINX_FIELDS.has(name)) return true;
    (document.metadata ??= new Map()).set(name === "no-search" ? "nosearch" : name, value);
    return false;
  });
  if (list.children.length === 0) root.children.splice(at, 1);
}
