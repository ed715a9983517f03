// The two views of a whole API: its names by letter, and its classes by descent.
import { kindOf } from "../../python/layout/members.ts";
import type { ApiClass, ApiObject } from "../../python/resolve/api.ts";
import type { ListItemNode, TreeNode } from "../../tree/nodes.ts";
import { codeNode, textNode } from "../../tree/build.ts";
import { item, list, section } from "../nodes.ts";
import { sortNaturally } from "../page.ts";

/** Makes a link to an object. */
export type LinkTo = (object: ApiObject, label: string) => TreeNode;

const MAX_HIERARCHY_DEPTH = 24;

export function nameIndex(objects: readonly ApiObject[], linkTo: LinkTo): TreeNode[] {
  const bare = ({ name }: ApiObject) => name.replace(/^_+(?=.)/, "").normalize("NFKD");
  const sorted = sortNaturally(objects, (one) => `${bare(one)} ${one.qualifiedName}`);
  const byLetter = groupBy(
    sorted,
    (one) => /^[a-z]/i.exec(bare(one))?.[0].toUpperCase() ?? "Other",
  );
  const itemFor = (object: ApiObject) => {
    const owner = object.qualifiedName.slice(0, -object.name.length - 1);
    return item([
      linkTo(object, object.name),
      textNode(` ${kindOf(object)}${owner && ` in ${owner}`}`),
    ]);
  };
  return byLetter.map(([letter, group]) => ({
    ...section(letter, 2, [list(group.map(itemFor), "site-names")]),
    ids: [letter.toLowerCase()],
  }));
}

/** A class with several bases stands under each, but its own subclasses only under the first. */
export function classHierarchy(classes: readonly ApiClass[], linkTo: LinkTo): TreeNode[] {
  const expanded = new Set<ApiClass>();
  function itemFor(one: ApiClass, depth: number): ListItemNode {
    const expands = depth < MAX_HIERARCHY_DEPTH && !expanded.has(one);
    if (expands) expanded.add(one);
    const below = expands ? one.subclasses.map((subclass) => itemFor(subclass, depth + 1)) : [];
    return item([linkTo(one, one.qualifiedName)], below);
  }
  const derived = new Set(classes.flatMap((one) => one.subclasses));
  const tops = sortNaturally(
    classes.filter((one) => !derived.has(one)),
    (one) => one.qualifiedName,
  );
  const items = sortNaturally(groupBy(tops, outsideBase), ([base]) => base)
    .map(([base, group]) => item([codeNode(base)], group.map((one) => itemFor(one, 1))));
  // What lies too deep, or in a circle of bases, starts a tree of its own.
  for (const one of classes) if (!expanded.has(one)) items.push(itemFor(one, 1));
  return [list(items, "site-hierarchy")];
}

function outsideBase({ ancestors }: ApiClass): string {
  return ancestors.find((ancestor): ancestor is string => typeof ancestor === "string") ?? "object";
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const one of items) {
    const key = keyOf(one);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(one);
  }
  return [...groups];
}
