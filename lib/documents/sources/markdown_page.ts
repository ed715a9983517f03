// Shows the front matter of a Markdown page as a record's fields are shown.
import type { RootNode } from "../tree/nodes.ts";
import {
  type FieldRow,
  fieldTable,
  isShort,
  type RecordField,
  type RecordPage,
  valueCell,
} from "./record/layout.ts";
import { type FieldValue, parseValue, scalarsOf, valueBlocks } from "./record/values.ts";

/** The fields that instruct a program, and say nothing to a reader. */
const INSTRUCTIONS = new Set(
  `title linktitle draft publish weight slug url permalink aliases alias layout template
  type menu menus hide toc cssclass cssclasses orphan nosearch tocdepth hide-toc myst substitutions
  sidebar_position sidebar_label nav_order build cascade headless outputs resources sitemap
  html_meta jupytext kernelspec`.split(/\s+/),
);

/** Lists the fields of a page's front matter. If `showsThem`, it puts a table of them below the title. */
export function readFields(
  tree: RootNode,
  showsThem: boolean,
): Pick<RecordPage, "fields" | "recordFields"> {
  const fields: RecordPage["fields"] = [], rows: FieldRow[] = [];
  const recordFields = Object.entries(tree.metadata ?? {}).map(([key, text]): RecordField => {
    const value = withoutEmpty(valueOf(key, text));
    const texts = scalarsOf(value, key).map(([, { text }]) => text).filter((text) => text !== "");
    if (!showsThem || texts.length === 0 || isInstruction(key, text)) return { key, value };
    const holder = valueCell(valueBlocks(value)), line = texts.join(", ");
    rows.push([key, holder]);
    if (isShort({ key, value: line })) fields.push([key, line]);
    return { key, value, holder };
  });
  const first = tree.children.find(({ type }) => type !== "comment" && type !== "anchor");
  const isTitled = first?.type === "section";
  (isTitled ? first.children : tree.children).splice(isTitled ? 1 : 0, 0, ...fieldTable(rows));
  return { fields, recordFields };
}

function isInstruction(key: string, text: string): boolean {
  return INSTRUCTIONS.has(key.toLowerCase()) || key.startsWith("_") ||
    (/^published$/i.test(key) && !/\d/.test(text));
}

/** The tree's metadata has an item of a plain list on each line. A text of many lines ends in a line end. */
function valueOf(key: string, text: string): FieldValue {
  if (!text.includes("\n") || /\n$|\n\n/.test(text)) {
    return parseValue(text.trim(), /^(?:tags|keywords|categories)$/i.test(key));
  }
  return { items: text.split("\n").map((item) => ({ text: item })) };
}

function withoutEmpty(value: FieldValue): FieldValue {
  if (!("members" in value)) return value;
  const filled = value.members
    .filter(([name, member]) => scalarsOf(member, name).some(([, { text }]) => text !== ""));
  return { members: filled.map(([name, member]) => [name, withoutEmpty(member)]) };
}
