// GitHub's alerts, Obsidian's callouts and MkDocs' admonitions.

import type { AdmonitionNode, Position, TreeNode } from "../../tree/nodes.ts";
import { placedText } from "../model/leaves.ts";
import { copyOf } from "../model/lines.ts";
import { rowOf, sameFor } from "../model/names.ts";

/** The first line of a block quote that is a callout: its type, whether it folds, and then a title. */
export const CALLOUT = /^\[!([\w-]{1,40})(?:\|[^\]\n]{0,100})?\]([+-]?)(?![([])/;

const OWN_KINDS =
  /^(?:attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning)$/;
/** The kind that looks most like each other type. The rest look like notes. */
const NEAREST_KINDS = {
  ...sameFor("success check done", "tip"),
  ...sameFor("question help faq", "important"),
  ...sameFor("failure fail missing bug", "error"),
};

/** A callout with no content yet. With no title of its own, its type is its title. */
export function makeCallout(
  type: string,
  title: TreeNode[],
  folding: "open" | "closed" | undefined,
  position: Position,
): AdmonitionNode {
  const name = type.toLowerCase(), isKnown = OWN_KINDS.test(name);
  const kind = isKnown ? name : rowOf(NEAREST_KINDS, name) ?? "note";
  const node: AdmonitionNode = { type: "admonition", kind, children: [], position };
  const classes = [...isKnown ? [] : [`callout-${name}`], ...folding ? ["details"] : []];
  if (folding === "open") classes.push("open");
  if (classes.length > 0) node.classes = classes;
  if (title.length === 0 && !isKnown) {
    title = [placedText(name[0].toUpperCase() + name.slice(1), copyOf(position))];
  }
  if (title.length > 0) {
    node.children.push({ type: "title", children: title, position: copyOf(position) });
  }
  return node;
}
