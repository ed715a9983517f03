// What a site's own `objects.inv` lists.
import type { InventoryEntry } from "../links/inventory.ts";
import { API_DOMAIN } from "../links/survey.ts";
import type { TargetIndex } from "../links/target_index.ts";
import { kindOf } from "../python/layout/kinds.ts";
import type { Api, ApiObject } from "../python/resolve/api.ts";
import { addressOfPage, type Page } from "./page.ts";
import type { ApiPages } from "./pages/api_pages.ts";

/** The types that a reference can lead to, but that Sphinx keeps out of an inventory. */
const UNLISTED = new Set([API_DOMAIN, "std:citation", "math"]);

/** Every Python name and alias of the API, what the documents define, and the pages. */
export function inventoryEntries(
  pages: readonly Page[],
  index: TargetIndex<Page>,
  apiPages: ApiPages | undefined,
): InventoryEntry[] {
  const objects: Api["objects"] = apiPages?.api.objects ?? new Map();
  const generated = [...objects, ...inheritedNames(objects)].flatMap(([name, object]) => {
    const page = apiPages!.pageOf(object);
    if (page === undefined) return [];
    const address = addressOfPage(page, object.qualifiedName);
    const isMinor = name !== object.qualifiedName;
    return { name, type: `py:${sphinxKindOf(object)}`, address, isMinor };
  });
  const targets = index.kinds().filter((kind) => !UNLISTED.has(kind)).sort()
    .flatMap((kind) => index.all(kind))
    .filter(({ type, name }) => !(type.startsWith("py:") && objects.has(name)));
  const defined = targets.map(({ type, name, home, id, title, alias }) => ({
    name,
    type,
    address: addressOfPage(home, id),
    title: type === "std:label" ? title : undefined,
    isMinor: alias || type === "std:label" || type === "std:term",
  }));
  const documents = pages.filter(({ name }) => !/^(?:genindex|py-modindex)$/.test(name)).map(
    (page) => {
      const { name, title } = page;
      return {
        name,
        type: "std:doc",
        address: addressOfPage(page, undefined),
        title,
        isMinor: true,
      };
    },
  );
  return [...generated, ...defined, ...documents];
}

/** `Child.method` is a public name too, where only its base defines it. */
function inheritedNames(objects: Api["objects"]): [string, ApiObject][] {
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
