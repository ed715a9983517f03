// The titles and names that a query can match as a whole.
import { orNothing } from "../../../files/file_error.ts";
import type { InventoryEntry } from "../../links/inventory.ts";
import type { PageText } from "./sections.ts";
import { nameKey } from "./words.ts";

/** A name, the number of its section, and its id if that is not the section's own. */
export type NameRow = [name: string, section: number, anchor?: string];

/** A page's text, with the address of the page and the number of its first section. */
export interface NumberedPage extends PageText {
  address: string;
  first: number;
}

/** A class with more names than this lends only so many to its members. */
const MAX_CLASS_NAMES = 12;

/** The rows for each key. A section's own title comes before any other name for it. */
export function nameRows(
  pages: readonly NumberedPage[],
  inventory: readonly InventoryEntry[],
): Map<string, NameRow[]> {
  const rows = new Map<string, NameRow[]>(), seen = new Set<string>();
  function add(row: NameRow): void {
    if (row[0] === "" || seen.has(`${row[1]} ${row[0]}`)) return;
    seen.add(`${row[1]} ${row[0]}`);
    append(rows, nameKey(row[0]), row);
  }

  for (const { sections, first } of pages) {
    sections.forEach(({ title, text }, index) => {
      // A heading that only announces the entry below it must not rank above that.
      const next = index > 0 && text === "" ? sections[index + 1] : undefined;
      if (!next?.isName || nameKey(next.title) !== nameKey(title)) add([title, first + index]);
    });
  }
  const byPath = new Map(pages.map((page) => [comparable(page.address), page]));
  const entries = inventory.filter(({ type }) => type !== "std:doc" && type !== "std:label");
  const pathsOf = dottedPaths(entries);
  for (const entry of entries) {
    const [address, fragment = ""] = entry.address.split("#");
    const page = byPath.get(comparable(address));
    if (page === undefined) continue;
    const id = orNothing(() => decodeURIComponent(fragment)) ?? fragment;
    const index = page.sectionOf.get(id) ?? 0, section = page.first + index;
    const isOwn = id === page.sections[index].anchor;
    for (const name of pathsOf(entry)) add(isOwn ? [name, section] : [name, section, id]);
  }
  return rows;
}

/** Returns a function that gives an entry's name, and the same below each other name of its class. */
function dottedPaths(entries: readonly InventoryEntry[]): (entry: InventoryEntry) => string[] {
  const namesAt = new Map<string, string[]>(), addresses = new Map<string, string>();
  for (const { name, type, address } of entries) {
    if (type !== "py:class" && type !== "py:exception") continue;
    append(namesAt, address, name);
    addresses.set(name, address);
  }
  return ({ name, type }) => {
    // An inventory puts the program before an option, as in `pytest.--maxfail`.
    if (type === "std:cmdoption") return [name.replace(/^.*?\.(?=[-+/])/, "")];
    const dot = name.lastIndexOf(".");
    const classNames = namesAt.get(addresses.get(name.slice(0, Math.max(dot, 0))) ?? "") ?? [];
    return [name, ...classNames.slice(0, MAX_CLASS_NAMES).map((other) => other + name.slice(dot))];
  };
}

/** The same for `a/`, `a/index.html` and, at the top, `./`. */
function comparable(address: string): string {
  return address.replace(/(?<=^|\/)index\.html$|^\.\/$/, "");
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}
