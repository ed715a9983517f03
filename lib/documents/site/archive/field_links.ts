// Shows the lists and maps in an entry's fields as such, and links its values to their pages.
import type { Changes } from "../../links/changes.ts";
import { type FieldRow, fieldTable, valueCell } from "../../sources/record/layout.ts";
import { withLinks } from "../../sources/record/text.ts";
import {
  type FieldValue,
  type Scalar,
  scalarsOf,
  valueBlocks,
} from "../../sources/record/values.ts";
import { textNode, textNodes } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { linkTo, type Page } from "../page.ts";
import type { Entry } from "./entries.ts";

/** For each scalar, the page for its text or for each of the items in it. */
export type ValuePages = ReadonlyMap<Scalar, ReadonlyMap<string, Page>>;

/** Returns a table of the fields that have links, but that the page would not otherwise show. */
export function linkFields(entry: Entry, pages: ValuePages, changes: Changes): TreeNode[] {
  function write(scalar: Scalar): TreeNode[] | undefined {
    const found = pages.get(scalar);
    if (found === undefined) return undefined;
    const { text } = scalar;
    // The separators are kept as typed, between the items.
    const parts = found.has(text) ? [text] : text.split(text.includes("\n") ? /(\n)/ : /(,)/);
    return parts.flatMap((part): TreeNode[] => {
      if (part === "\n") return [{ type: "break" }];
      const item = found.has(part) ? part : part.trim(), page = found.get(item);
      if (page === undefined) return withLinks(part);
      const start = part.indexOf(item), link = linkTo(page, entry.page, textNode(item));
      return [
        ...textNodes(part.slice(0, start)),
        link,
        ...textNodes(part.slice(start + item.length)),
      ];
    });
  }

  const rowFor = (name: string, value: FieldValue): FieldRow => [
    name,
    valueCell(valueBlocks(value, write)),
  ];
  return fieldTable(entry.fields.flatMap(({ key, value, holder }) => {
    const hasLinks = scalarsOf(value, key).some(([, scalar]) => pages.has(scalar));
    if (holder === undefined) return hasLinks ? [rowFor(key, value)] : [];
    if ("text" in value && !hasLinks) return [];
    const isSection = holder.type === "section";
    const blocks = isSection && "members" in value
      ? fieldTable(value.members.map((member) => rowFor(...member)))
      : valueBlocks(value, write);
    const children = isSection ? [holder.children[0], ...blocks] : blocks;
    changes.set(holder, (node) => ({ ...node, children }));
    return [];
  }));
}
