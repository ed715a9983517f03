import { linkFor } from "../../links/resolver.ts";
import type { CrossReferenceNode, TreeNode } from "../../tree/nodes.ts";
import { guessName } from "../docstrings/backticks.ts";
import type { Api, ApiObject, Lookup } from "../resolve/api.ts";

/** Gives the address of a full dotted name, if it has one. */
export type Locate = (name: string) => string | undefined;

function isName(node: TreeNode): node is CrossReferenceNode {
  return node.type === "crossReference" && (node.role.startsWith("py:") || node.role === "any");
}

/** Replaces each reference to a Python name. */
function replaceReferences(
  tree: TreeNode,
  replace: (node: CrossReferenceNode) => TreeNode[],
): void {
  const parent = tree as { children?: TreeNode[] };
  if (!parent.children || tree.type === "toctree") return;
  let hasNames = false;
  for (const child of parent.children) {
    if (isName(child)) hasNames = true;
    else replaceReferences(child, replace);
  }
  if (!hasNames) return;
  parent.children = parent.children.flatMap((child) => isName(child) ? replace(child) : child);
}

function isType(object: ApiObject): boolean {
  if (object.kind !== "attribute") return object.kind === "class" || object.kind === "alias";
  return object.role === "type-alias" || object.role === "variable";
}

function namesType(node: CrossReferenceNode): boolean {
  return node.implicit === true && node.role === "py:class";
}

function fullNameOf(node: CrossReferenceNode, name: string, found: Lookup): string | undefined {
  if (found.status === "documented") {
    return namesType(node) && !isType(found.object) ? undefined : found.object.qualifiedName;
  }
  if (found.status === "external") return found.name;
  return found.status === "unknown" && (!node.implicit || name.includes(".")) ? name : undefined;
}

/** The text of a link. Code in single backticks keeps a leading `~` or `.` unless it is a known name. */
function labelOf({ implicit, children }: CrossReferenceNode, { status }: Lookup): TreeNode[] {
  const [code] = children;
  const isFound = status === "documented" || status === "external";
  if (!implicit || !isFound || code?.type !== "inlineCode") return children;
  return [{ ...code, value: guessName(code.value)?.label ?? code.value }];
}

/** Gives each reference its full name, as seen from `scope`. A reference that has none becomes text. */
export function qualifyNames(
  spans: TreeNode[],
  api: Api,
  scope: ApiObject,
  shownOn: ApiObject = scope,
): TreeNode[] {
  const holder: TreeNode = { type: "group", children: spans };
  replaceReferences(holder, (node) => {
    const name = node.target.replace(/^\.+/, "");
    const found = api.lookup(name, scope, { asType: namesType(node), shownOn });
    const target = fullNameOf(node, name, found);
    if (target === undefined) return node.role === "any" ? [node] : node.children;
    return [{ ...node, target, implicit: true, children: labelOf(node, found) }];
  });
  return holder.children;
}

/** Turns each reference to a Python name into a link, in place. One with no address stays as code. */
export function linkNames(tree: TreeNode, locate: Locate): void {
  replaceReferences(tree, (node) => {
    const url = locate(node.target);
    if (url === undefined) return [node];
    return [linkFor(node, { url }, url.startsWith("#") ? url.slice(1) : undefined)];
  });
}
