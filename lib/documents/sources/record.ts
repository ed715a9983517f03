// Lays out a file of keys and values as a document.
import type { Entry } from "../../records/edit/entries.ts";
import { FREE_TEXT_KEY } from "../../records/format/syntax.ts";
import type { RootNode, TableRowNode, TreeNode } from "../tree/nodes.ts";
import { slug, UniqueNames } from "../tree/slugs.ts";
import { textNode } from "../tree/build.ts";
import { findAll } from "../tree/walk.ts";

/** A record as a document, with what an index needs to know of it. */
export interface RecordPage {
  tree: RootNode;
  title: string | undefined;
  /** Its other short fields. */
  fields: [key: string, value: string][];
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
}

type Field = Pick<Piece, "key" | "value">;

/** A longer value would make a table hard to read, though it is on one line. */
const SHORT_VALUE = 300;

/**
 * Each field, repeats included, and then the free text. Its lines keep their distances, with blank
 * ones for what stood between. Comments are for whoever edits the file, and are left out.
 */
export function piecesOf(
  entries: readonly Entry[],
  opensBlock: (line: number) => boolean,
): Piece[] {
  const pieces: Piece[] = [];
  let free: Piece | undefined, lastLine = 0;
  for (const entry of entries) {
    const { value, line } = entry;
    if (entry.type === "field") {
      pieces.push({ key: entry.key, value, line: opensBlock(line) ? line + 1 : line });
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
  const section = (title: string, depth: number, blocks: TreeNode[]): TreeNode => ({
    type: "section",
    ids: [ids.claim(slug(title) || "section")],
    children: [{ type: "heading", depth, children: [textNode(title)] }, ...blocks],
  });
  const blocks = long.flatMap((piece) => {
    if (body && piece === marked) return body.tree.children;
    if (piece.key !== FREE_TEXT_KEY) return section(piece.key, 2, paragraphs(piece.value));
    return long.length > 1 ? section("Text", 2, paragraphs(piece.value)) : paragraphs(piece.value);
  });
  // What has no heading of its own goes first, or it would seem to belong under another's.
  const page = section(title ?? name, 1, [
    ...fieldTable(short),
    ...blocks.filter(({ type }) => type !== "section"),
    ...blocks.filter(({ type }) => type === "section"),
  ]);
  const fields = short.map(({ key, value }): [string, string] => [key, value]);
  return { tree: { type: "root", dialect: "st", children: [page] }, title, fields };
}

function isTitle({ key, value }: Piece): boolean {
  return key.toUpperCase() === "TITLE" && value.trim() !== "" && value.length <= SHORT_VALUE;
}

/** Whether a field fits in a row of the table. */
export function isShort({ key, value }: Field): boolean {
  return key !== FREE_TEXT_KEY && value.length <= SHORT_VALUE && !value.includes("\n");
}

export function fieldTable(fields: readonly Field[]): TreeNode[] {
  const children = fields.map(fieldRow);
  return children.length > 0 ? [{ type: "table", classes: ["fields"], children }] : [];
}

function fieldRow({ key, value }: Field): TableRowNode {
  const content = (span: TreeNode): TreeNode[] => [{ type: "paragraph", children: [span] }];
  const shown: TreeNode = /^https?:\/\/[^\s<>"]+$/i.test(value)
    ? { type: "link", url: value, children: [textNode(value)] }
    : textNode(value);
  return {
    type: "tableRow",
    header: false,
    children: [
      { type: "tableCell", header: true, children: content(textNode(key)) },
      { type: "tableCell", children: content(shown) },
    ],
  };
}

/** A speaker's name, a time, a bullet, a number or an indent. */
const OWN_LINE = /^(?:[^\s:.,][^:.,]{0,40}:(?:\s|$)|[[(]?\d+[:.)]|[-*•]\s|\s)/;

function paragraphs(value: string): TreeNode[] {
  const runs: string[][] = [[]];
  for (const line of value.split("\n")) {
    if (line.trim() === "") runs.push([]);
    else runs.at(-1)!.push(line);
  }
  return runs.filter((lines) => lines.length > 0).map(paragraph);
}

/** Wrapped prose flows together, but the turns of a dialogue and the items of a list stay apart. */
function paragraph(lines: readonly string[]): TreeNode {
  const isFlush = lines.some((line) => !/^\s/.test(line));
  const turns: string[] = [];
  for (const line of lines) {
    const isOwn = turns.length === 0 || OWN_LINE.test(isFlush ? line : line.trimStart());
    if (isOwn) turns.push(line.trim());
    else turns[turns.length - 1] += "\n" + line.trim();
  }
  if (turns.length === 1) return { type: "paragraph", children: [textNode(turns[0])] };
  const children = turns.map((turn): TreeNode => ({ type: "line", children: [textNode(turn)] }));
  return { type: "lineBlock", children };
}
