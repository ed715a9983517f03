// The two views of a whole API: its names by letter, and its classes by descent.
import { kindOf } from "../../python/layout/kinds.ts";
import type { Api, ApiClass, ApiObject } from "../../python/resolve/api.ts";
import { entryIn } from "../../links/target_index.ts";
import type { ListItemNode, TreeNode } from "../../tree/nodes.ts";
import { bulletList, codeNode, listItem, section, textNode } from "../../tree/build.ts";
import { sortNaturally } from "../page.ts";

/** Makes a link to an object. */
export type LinkTo = (object: ApiObject, label: string) => TreeNode;

const MAX_HIERARCHY_DEPTH = 24;

/**
 * Lists each object under its name, and under every other name that a module offers it by, as
 * `attr.s` is one for `attr.attrs`.
 */
export function nameIndex(objects: Api["objects"], linkTo: LinkTo): TreeNode[] {
  const names = [...objects].flatMap(([fullName, object]) => {
    const cut = fullName.lastIndexOf(".");
    const name = fullName.slice(cut + 1), owner = fullName.slice(0, Math.max(cut, 0));
    const isAlias = fullName !== object.qualifiedName;
    // A member comes again under each alias of its class, and an object under its private path.
    const isListed = !isAlias || objects.get(owner)?.qualifiedName === owner;
    const key = name.replace(/^_+(?=.)/, "").normalize("NFKD");
    return isListed ? [{ fullName, name, owner, isAlias, key, object }] : [];
  });
  const sorted = sortNaturally(names, ({ key, fullName }) => `${key} ${fullName}`);
  const byLetter = groupBy(
    sorted,
    ({ key }) => [/^[a-z]/i.exec(key)?.[0].toUpperCase() ?? "Other"],
  );
  const itemFor = ({ name, owner, isAlias, object }: typeof names[number]) => {
    const place = owner && ` in ${owner}`;
    const remark = isAlias ? `alias${place} of ${object.qualifiedName}` : kindOf(object) + place;
    return listItem([linkTo(object, name), textNode(` ${remark}`)]);
  };
  return byLetter.map(([letter, group]) =>
    section(letter, 2, [bulletList(group.map(itemFor), "site-names")], letter.toLowerCase())
  );
}

/** A class with several bases stands under each, but its own subclasses only under the first. */
export function classHierarchy(classes: readonly ApiClass[], linkTo: LinkTo): TreeNode[] {
  const expanded = new Set<ApiClass>();
  function itemFor(one: ApiClass, depth: number): ListItemNode {
    const expands = depth < MAX_HIERARCHY_DEPTH && !expanded.has(one);
    if (expands) expanded.add(one);
    const below = expands ? one.subclasses.map((subclass) => itemFor(subclass, depth + 1)) : [];
    return listItem([linkTo(one, one.qualifiedName)], below);
  }
  const derived = new Set(classes.flatMap((one) => one.subclasses));
  const byBase = groupBy(sortNaturally(classes, (one) => one.qualifiedName), (one) => {
    const bases = outsideBases(one);
    return bases.length > 0 || derived.has(one) ? bases : ["object"];
  });
  const items = sortNaturally(byBase, ([base]) => base)
    .map(([base, group]) => listItem([codeNode(base)], group.map((one) => itemFor(one, 1))));
  // What lies too deep, or in a circle of bases, starts a tree of its own.
  for (const one of classes) if (!expanded.has(one)) items.push(itemFor(one, 1));
  return [bulletList(items, "site-hierarchy")];
}

/** The bases from other packages that a class has directly, or through bases that are not shown. */
function outsideBases(start: ApiClass): string[] {
  const found = new Set<string>(), classes = new Set([start]);
  for (const { bases } of classes) {
    for (const { target } of bases) {
      if (typeof target === "string") found.add(target);
      else if (!target.documented) classes.add(target);
    }
  }
  found.delete("object");
  return [...found];
}

/** An item may have several keys, and is then in several groups. */
function groupBy<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly string[],
): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const one of items) for (const key of keysOf(one)) entryIn(groups, key, () => []).push(one);
  return [...groups];
}
