// Paragraphs, and what a paragraph turns out to be.

import type { Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { placedText } from "../model/leaves.ts";
import { copyOf, type Line } from "../model/lines.ts";
import type { Attributes } from "./attributes.ts";
import { asBlocks } from "./html/shapes.ts";
import { readRun } from "./inline.ts";
import { madeLines, partOf } from "./lines.ts";
import type { Reading } from "./reading.ts";
import { substitute } from "./substitutions.ts";
import { addExactId, applyAttributes } from "./targets.ts";

/** Running text. `text` is the lines joined by line feeds. */
export interface TypedText {
  lines: readonly Line[];
  text: string;
  position: Position;
}

/** Obsidian's name for a block, such as ` ^a1b2c3`. An exponent such as ` ^2` is too short. */
const BLOCK_ID = /(?:^|\s|\]\])(\^[a-z\d][a-z\d-]{2,100})$/i;
const ONE_TAG = /^\{\{[^{}]*\}\}$/;

export function addParagraph(
  reading: Reading,
  context: Context,
  typed: TypedText,
  attributes?: Attributes,
): void {
  const { position } = typed;
  let { lines, text } = typed;
  if (text[0] === "{" && reading.has("substitution") && ONE_TAG.test(text)) {
    return addSubstitution(reading, context, typed);
  }
  const id = text.includes("^") && reading.has("notes")
    ? BLOCK_ID.exec(text.slice(-110))?.[1]
    : undefined;
  if (id) {
    text = text.slice(0, -id.length).trimEnd();
    const rows = text.split("\n");
    lines = rows.map((row, rank) => partOf(lines[rank], row, 0));
  }
  const blocks = blocksOfText(reading, context, { lines, text, position });
  // Alone on its line, it names the list, table or quotation above.
  if (id && blocks.length + context.flow.nodes.length === 0) {
    blocks.push({ type: "anchor", position });
  }
  if (id) addExactId(context, blocks[0] ?? context.flow.nodes.at(-1), id);
  if (attributes && blocks.length > 0) applyAttributes(context, blocks[0], attributes);
  for (const block of blocks) context.add(block);
}

/** One paragraph, unless the text is empty or its HTML makes other blocks. */
export function blocksOfText(
  reading: Reading,
  context: Context,
  { lines, text, position }: TypedText,
): TreeNode[] {
  const { nodes, hasHtml } = readRun(reading, context, lines, text);
  if (hasHtml) return asBlocks(nodes);
  return nodes.length > 0 ? [{ type: "paragraph", children: nodes, position }] : [];
}

/** A substitution that stands alone may hold blocks. */
function addSubstitution(
  reading: Reading,
  context: Context,
  { lines, text, position }: TypedText,
): void {
  const read = (value: string): unknown =>
    context.blocks({ lines: madeLines(value, lines[0], 0), margin: 0 }, context.flow);
  if (substitute(reading, context, { tag: text, position }, read)) return;
  context.add({ type: "paragraph", children: [placedText(text, copyOf(position))], position });
}
