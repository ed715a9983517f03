// Shows the lists and maps in an entry's fields as such, and links its values to their pages.
import type { Changes } from "../../links/changes.ts";
import { fieldTable, valueCell } from "../../sources/record/layout.ts";
import { withLinks } from "../../sources/record/text.ts";
import {
  type FieldValue,
  type Scalar,
  scalarsOf,
  valueBlocks,
} from "../../sources/record/values.ts";
import { textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { linkTo, type Page } from "../page.ts";
import type { Entry } from "./entries.ts";

/** For each scalar, the page for its text or for each of the items in it, in the order of the text. */
export type ValuePages = ReadonlyMap<Scalar, ReadonlyMap<string, Page>>;

/** Returns a table of the fields that have links, but that the page would not otherwise show. */
export function linkFields(entry: Entry, pages: ValuePages, changes: Changes): TreeNode[] {
  function write(scalar: Scalar): TreeNode[] | undefined {
    const found = pages.get(scalar);
    if (found === undefined) return undefined;
    const { text } = scalar, separator = text.includes("\n") ? "\n" : ",";
    return (found.has(text) ? [text] : text.split(separator)).flatMap((typed, at) => {
      const item = found.has(typed) ? typed : typed.trim(), page = found.get(item);
      const before: TreeNode[] = separator === "\n" ? [{ type: "break" }] : [textNode(", ")];
      const shown = page ? [linkTo(page, entry.page, textNode(item))] : withLinks(item);
      return at === 0 ? shown : [...before, ...shown];
    });
  }

  const rowFor = (name: string, value: FieldValue): Parameters<typeof fieldTable>[0][0] => [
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
