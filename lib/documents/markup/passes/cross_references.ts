// Links the references of Sphinx's roles whose targets are in this document. The others stay.

import type { CrossReferenceNode, LinkNode, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Document, Target } from "../model/document.ts";
import { copyOf } from "../model/lines.ts";
import { normalizeName } from "../model/names.ts";
import { copyTitle, mayCopy } from "./copies.ts";
import type { Names } from "./ids.ts";
import { pointTo } from "./links.ts";

/** Titles are copied, so this comes after their substitutions are made. */
export function resolveCrossReferences(document: Document, names: Names): void {
  for (const node of document.notes.crossReferences) {
    const target = findTarget(node, names);
    if (!target?.node.ids) continue;
    const position = node.position!;
    let { children } = node;
    const title = target.kind === "explicit" && !node.titled ? titleOf(target.node) : undefined;
    if (title && mayCopy(document, title, position)) {
      children = copyTitle(title, () => copyOf(position));
    }
    const link: LinkNode = { type: "link", url: "", children, position };
    document.replacements.set(node, [pointTo(link, target.id!)]);
  }
}

function findTarget(node: CrossReferenceNode, names: Names): Target | undefined {
  const { role, target } = node;
  if (role === "ref") return findLabel(target, names);
  if (role === "term") return names.terms.get(target);
  if (role.startsWith("py:")) return findObject(node, names);
  if (role !== "any") return undefined;
  const name = normalizeName(target);
  return findLabel(name, names) ?? names.terms.get(name) ?? findObject(node, names);
}

function findLabel(name: string, names: Names): Target | undefined {
  const target = names.targets.get(name);
  return target?.kind === "explicit" && !target.next ? target : undefined;
}

/** Looks for a Python name from the inside out: in the class, in the module, and then alone. */
function findObject({ target, scope = "" }: CrossReferenceNode, names: Names): Target | undefined {
  if (names.objects.size === 0) return undefined;
  const name = target.replace(/^\./, "");
  for (let end = scope.length; end > 0; end = scope.lastIndexOf(".", end - 1)) {
    const found = names.objects.get(`${scope.slice(0, end)}.${name}`);
    if (found) return found;
  }
  return names.objects.get(name);
}

function titleOf(node: TreeNode): readonly TreeNode[] | undefined {
  if (node.type === "rubric") return node.children;
  // A figure's caption comes after its image.
  const title = childrenOf(node).slice(0, 2)
    .find(({ type }) => type === "heading" || type === "title" || type === "caption");
  return title && childrenOf(title);
}
