import { isSpaceAt, lineEnd, skipSpace, skipSpaceBack } from "../../../../text/characters.ts";
import type { MarkupBlock, MarkupBlockRule } from "../options.ts";
import type { MarkupListItem, MarkupNode } from "../tree.ts";
import { endsInTwoColons } from "../block.ts";
import { parseTable } from "./table.ts";

/** The block rules, in the order they are tried. */
export const BLOCK_RULES: readonly MarkupBlockRule[] = [
  { name: "bullet", joins: true, match: matchBullet },
  { name: "numbered", joins: true, match: matchNumbered },
  { name: "definition", joins: true, match: matchDefinition },
  { name: "example", match: matchExample },
  { name: "heading", match: matchHeading },
  { name: "table", match: matchTable },
  { name: "paragraph", match: matchParagraph },
];

const NUMBER = /[A-Za-z]\.|[0-9]+\.?/y;
const NEXT_BULLET = /\n *[-*] /;
const NEXT_NUMBER = /\n *[0-9]+\. /;

function matchBullet(block: MarkupBlock): MarkupNode | undefined {
  const { text, indent } = block;
  const marker = text[indent];
  if (!"-*o".includes(marker) || !isSpaceAt(text, indent + 1)) return undefined;
  return makeList(block, false, marker, skipSpace(text, indent + 1));
}

function matchNumbered(block: MarkupBlock): MarkupNode | undefined {
  const { text, indent } = block;
  NUMBER.lastIndex = indent;
  const marker = NUMBER.exec(text)?.[0];
  if (marker === undefined) return undefined;
  const end = indent + marker.length;
  // "2001 was", "3.14 is" and "e.g. this" are prose, and so is "10 kg" in a table.
  if (!marker.endsWith(".")) {
    if (marker.length > 2 || block.inTable || !isSpaceAt(text, end)) return undefined;
    return makeList(block, true, marker, skipSpace(text, end));
  }
  const fits = /^[0-9]/.test(marker)
    ? !/^\p{Nd}/u.test(text.slice(end, end + 2))
    : end === text.length || isSpaceAt(text, end);
  return fits ? makeList(block, true, marker, end) : undefined;
}

function makeList(
  block: MarkupBlock,
  ordered: boolean,
  marker: string,
  start: number,
): MarkupNode | undefined {
  const { text } = block;
  if (!block.hasChildren && skipSpace(text, start) === text.length) return undefined;
  const joined = text.search(ordered ? NEXT_NUMBER : NEXT_BULLET);
  if (joined >= 0) {
    block.report(
      {
        code: "joined-items",
        message: "Line looks like a list item but continues the one above",
        hint: "Put a blank line between items",
      },
      skipSpace(text, joined),
      lineEnd(text, joined + 1),
    );
  }
  const children = block.body(start);
  const item: MarkupListItem = { type: "listItem", marker, children, position: block.position() };
  return { type: "list", ordered, children: [item] };
}

function matchDefinition(block: MarkupBlock): MarkupNode | undefined {
  const { text, indent } = block;
  let hyphens = text.indexOf("--");
  while (hyphens >= 0 && !(isSpaceAt(text, hyphens - 1) && isSpaceAt(text, hyphens + 2))) {
    hyphens = text.indexOf("--", hyphens + 2);
  }
  if (hyphens <= indent) return undefined;
  const termEnd = skipSpaceBack(text, hyphens);
  if (text.lastIndexOf("\n", termEnd - 1) >= 0) return undefined;

  const start = skipSpace(text, hyphens + 2);
  const children: MarkupNode[] = [
    { type: "term", children: block.inline(0, termEnd), position: block.position(0, termEnd) },
    { type: "description", children: block.body(start), position: block.position(start) },
  ];
  const item: MarkupNode = { type: "definitionItem", children, position: block.position() };
  return { type: "definitionList", children: [item] };
}

function matchExample(block: MarkupBlock): MarkupNode | MarkupNode[] | undefined {
  if (!endsInTwoColons(block.text)) return undefined;
  const end = skipSpaceBack(block.text, block.text.length);
  if (block.hasChildren) return end === block.indent + 2 ? block.example() : block.body(0);
  const hint = "Leave a blank line, then indent the example further than this paragraph";
  block.report({ code: "missing-example", message: 'No example follows "::"', hint }, end - 2, end);
  return undefined;
}

function matchHeading(block: MarkupBlock): MarkupNode | undefined {
  if (!block.hasChildren || block.runsOn || block.text.includes("\n")) return undefined;
  const depth = block.headings + 1;
  const heading: MarkupNode = {
    type: "heading",
    depth: Math.min(depth, 6),
    children: block.inline(),
    position: block.position(),
  };
  return { type: "section", children: [heading, ...block.children(depth)] };
}

function matchTable(block: MarkupBlock): MarkupNode | undefined {
  const table = parseTable(block);
  return table && withChildren(block, table);
}

function matchParagraph(block: MarkupBlock): MarkupNode {
  return withChildren(block, block.paragraph());
}

function withChildren(block: MarkupBlock, node: MarkupNode): MarkupNode {
  return block.hasChildren ? { type: "group", children: [node, ...block.children()] } : node;
}
