// What a site's own `objects.inv` lists.
import { kindOf } from "../python/layout/members.ts";
import type { Api, ApiObject } from "../python/resolve/api.ts";
import { addressOf, withoutExtension } from "./addresses.ts";
import type { InventoryEntry } from "./inventory.ts";
import type { Target } from "./links/targets.ts";
import type { Site } from "./plan.ts";

/** Every Python name and alias, then the pages, labels and glossary terms. */
export function inventoryEntries({ pages, reference, targets }: Site): InventoryEntry[] {
  const entry = (name: string, type: string, target: Target, isMinor = true): InventoryEntry => ({
    name,
    type,
    address: addressOf(target),
    title: target.title,
    isMinor,
  });
  const objects = reference?.api.objects;
  return [
    ...[...objects ?? [], ...inheritedNames(objects)].flatMap(([name, object]) => {
      const place = reference!.placeOf(object);
      return place
        ? [entry(name, `py:${sphinxKindOf(object)}`, place, name !== object.qualifiedName)]
        : [];
    }),
    ...[...targets.objects].filter(([name]) => !objects?.has(name))
      .map(([name, target]) => entry(name, `py:${target.kind}`, target, false)),
    ...pages.map((page) => entry(withoutExtension(page.path), "std:doc", page)),
    ...[...targets.labels].map(([name, target]) => entry(name, "std:label", target)),
    ...[...targets.terms.values()].map((target) => entry(target.title!, "std:term", target)),
  ];
}

/** `Child.method` is a public name too, where only its base defines it. */
function inheritedNames(objects: Api["objects"] = new Map()): [string, ApiObject][] {
  return [...objects].flatMap(([name, object]) => {
    if (object.kind !== "class" || name !== object.qualifiedName) return [];
    return object.inherited.flatMap(({ members }) => members)
      .map((member): [string, ApiObject] => [`${name}.${member.name}`, member])
      .filter(([inherited]) => !objects.has(inherited));
  });
}

/** What an object is, in the words of Sphinx's Python domain, which has none for an alias. */
function sphinxKindOf(object: ApiObject): string {
  if (object.kind !== "alias") return kindOf(object);
  return object.target ? kindOf(object.target) : "data";
}
