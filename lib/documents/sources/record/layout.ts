// Lays out a file of keys and values as a document.
import type { Entry } from "../../../records/edit/entries.ts";
import { FREE_TEXT_KEY } from "../../../records/format/syntax.ts";
import type { NodeOf, RootNode, TableRowNode, TreeNode } from "../../tree/nodes.ts";
import { slug, UniqueNames } from "../../tree/slugs.ts";
import { paragraph, textNode } from "../../tree/build.ts";
import { findAll } from "../../tree/walk.ts";
import { textBlocks, withLinks } from "./text.ts";
import { type FieldValue, opensBlock } from "./values.ts";

/** A record as a document, with what a site needs to know of it. */
export interface RecordPage {
  tree: RootNode;
  title: string | undefined;
  /** Its short fields, apart from the title. */
  fields: [key: string, value: string][];
  /** All the fields that a site may browse it by. A document with no front matter has none. */
  recordFields: RecordField[];
}

/** A field of a record, or of a page's front matter. */
export interface RecordField {
  key: string;
  /** A record's value is still its text, since only a site looks for lists and maps in it. */
  value: string | FieldValue;
  isBlock?: boolean;
  /** The cell or section that shows it, if one does. */
  holder?: NodeOf<"tableCell" | "section">;
}

/** The value that is markup, already parsed. */
export interface Body {
  key: string;
  tree: RootNode;
}

/** A field, or all the free text, with the line on which its value starts. */
export interface Piece {
  key: string;
  value: string;
  line: number;
  isBlock?: boolean;
}

export type FieldRow = [key: string, cell: NodeOf<"tableCell">];

type Field = Pick<Piece, "key" | "value">;

/** A longer value would make a table hard to read, though it is on one line. */
const SHORT_VALUE = 300;

/**
 * Each field, repeats included, and then all the free text as one piece. That has a blank line for
 * each line that stood within it, so that line numbers still hold. Comments are left out.
 */
export function piecesOf(entries: readonly Entry[], lines: readonly string[]): Piece[] {
  const pieces: Piece[] = [];
  let free: Piece | undefined, lastLine = 0;
  for (const entry of entries) {
    const { value, line } = entry;
    if (entry.type === "field") {
      const isBlock = opensBlock(lines[line - 1]);
      pieces.push({ key: entry.key, value, line: isBlock ? line + 1 : line, isBlock });
    } else if (entry.type === "text") {
      if (free === undefined) free = { key: FREE_TEXT_KEY, value, line };
      else free.value += "\n".repeat(line - lastLine) + value;
      lastLine = line;
    }
  }
  return free === undefined ? pieces : [...pieces, free];
}

/** `name` heads the page of a record that has no title. `body` stands for the piece of its key. */
export function layOutRecord(pieces: readonly Piece[], name: string, body?: Body): RecordPage {
  const marked = body && pieces.findLast(({ key }) => key === body.key);
  const titled = pieces.find((piece) => piece !== marked && isTitle(piece));
  const title = titled?.value.trim().replace(/\s*\n\s*/g, " ");
  const others = pieces.filter((piece) => piece !== titled);
  const short = others.filter((piece) => piece !== marked && isShort(piece));
  const long = others.filter((piece) => piece === marked || !isShort(piece));

  const ids = new UniqueNames();
  for (const node of body ? findAll(body.tree, () => true) : []) {
    node.ids?.forEach((id) => ids.claim(id));
    if (node.type === "heading") node.depth++;
  }
  const section = (title: string, depth: number, blocks: TreeNode[]): NodeOf<"section"> => ({
    type: "section",
    ids: [ids.claim(slug(title) || "section")],
    children: [{ type: "heading", depth, children: [textNode(title)] }, ...blocks],
  });
  const cells = short.map(({ value }) => valueCell([paragraph(withLinks(value))]));
  const recordFields: RecordField[] = short.map((piece, at) => ({ ...piece, holder: cells[at] }));
  const blocks = long.flatMap((piece) => {
    if (body && piece === marked) return body.tree.children;
    const text = textBlocks(piece.value);
    if (piece.key === FREE_TEXT_KEY) return long.length > 1 ? section("Text", 2, text) : text;
    const holder = section(piece.key, 2, text);
    recordFields.push({ ...piece, holder });
    return holder;
  });
  // What has no heading of its own goes first, or it would seem to belong under another's.
  const page = section(title ?? name, 1, [
    ...fieldTable(short.map(({ key }, at) => [key, cells[at]])),
    ...blocks.filter(({ type }) => type !== "section"),
    ...blocks.filter(({ type }) => type === "section"),
  ]);
  const fields = short.map(({ key, value }): [string, string] => [key, value]);
  return { tree: { type: "root", dialect: "st", children: [page] }, title, fields, recordFields };
}

function isTitle({ key, value }: Piece): boolean {
  return key.toUpperCase() === "TITLE" && value.trim() !== "" && value.length <= SHORT_VALUE;
}

/** Whether a field fits in a row of the table. */
export function isShort({ key, value }: Field): boolean {
  return key !== FREE_TEXT_KEY && value.length <= SHORT_VALUE && !value.includes("\n");
}

export function valueCell(children: TreeNode[]): NodeOf<"tableCell"> {
  return { type: "tableCell", children };
}

/** Returns `[table]`, or `[]` for no rows. */
export function fieldTable(rows: readonly FieldRow[]): TreeNode[] {
  const children = rows.map(([key, cell]): TableRowNode => ({
    type: "tableRow",
    header: false,
    children: [{ type: "tableCell", header: true, children: [paragraph([textNode(key)])] }, cell],
  }));
  return children.length > 0 ? [{ type: "table", classes: ["fields"], children }] : [];
}
