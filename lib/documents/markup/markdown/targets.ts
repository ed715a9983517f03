// Gives nodes the ids, classes and other attributes that the text asks for.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { addClasses } from "../model/leaves.ts";
import { normalizeName } from "../model/names.ts";
import type { Attributes } from "./attributes.ts";

/** Gives a node an id spelled just so. One that is taken gains a number, as on GitHub. */
export function addExactId({ document }: Context, node: TreeNode, id: string): void {
  const stem = id || node.type, sphinxId = { wanted: stem, fallback: `${stem}-` };
  document.notes.targets.push({ kind: "object", stem, sphinxId, node });
}

/** Gives a node a label that references can name, and an id made of that. */
export function addLabel({ document }: Context, node: TreeNode, name: string): void {
  document.notes.targets.push({ kind: "explicit", name: normalizeName(name), node });
}

/** Applies the attributes that any node can have. */
export function applyAttributes(
  context: Context,
  node: TreeNode,
  { id, classes }: Attributes,
): void {
  if (classes.length > 0) addClasses(node, classes);
  if (id === undefined) return;
  if (context.document.isProject) return addLabel(context, node, id);
  addExactId(context, node, id);
  (node.labels ??= []).push(normalizeName(id));
}
