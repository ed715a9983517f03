// Shows the front matter of a Markdown page as a record's fields are shown.
import type { RootNode } from "../tree/nodes.ts";
import { fieldTable, isShort, type RecordPage } from "./record.ts";

/** The fields that instruct a program, and say nothing to a reader. */
const INSTRUCTIONS = new Set(
  `title linktitle draft publish published weight slug url permalink aliases alias layout template
  type menu menus hide toc cssclass cssclasses orphan nosearch tocdepth hide-toc myst substitutions
  sidebar_position sidebar_label nav_order`.split(/\s+/),
);

/** The fields of a page's front matter that fit on a line. A list's items are joined by commas. */
function fieldsOf({ metadata = {} }: RootNode): RecordPage["fields"] {
  return Object.entries(metadata)
    .map(([key, value]): [string, string] => [key, value.trim().replaceAll("\n", ", ")])
    .filter(([key, value]) => !INSTRUCTIONS.has(key.toLowerCase()) && isShort({ key, value }))
    .filter(([, value]) => !/^(?:$|\{["}]|\[[[{])/.test(value));
}

/** Puts a table of the fields below the page's title, and returns them. */
export function showFields(tree: RootNode): RecordPage["fields"] {
  const fields = fieldsOf(tree);
  const table = fieldTable(fields.map(([key, value]) => ({ key, value })));
  const first = tree.children.find(({ type }) => type !== "comment" && type !== "anchor");
  const isTitled = first?.type === "section";
  (isTitled ? first.children : tree.children).splice(isTitled ? 1 : 0, 0, ...table);
  return fields;
}
