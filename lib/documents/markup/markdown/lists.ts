// Lists of items, of definitions and of fields. Each function starts at the list's first token.

import type { ListItemNode, ListNode, TreeNode } from "../../tree/nodes.ts";
import { declareTerm } from "../domains/glossary.ts";
import type { Context } from "../model/context.ts";
import { spanOfAll } from "../model/lines.ts";
import { rowOf } from "../model/names.ts";
import type { Attributes } from "./attributes.ts";
import { type BlockTokens, PARAGRAPH_LENGTH } from "./block_tokens.ts";
import { spanOfNodes } from "./html/shapes.ts";
import { partOf } from "./lines.ts";

const NUMBERINGS: Readonly<Record<string, ListNode["numbering"]>> = {
  "lower-alpha": "loweralpha",
  "upper-alpha": "upperalpha",
  "lower-roman": "lowerroman",
  "upper-roman": "upperroman",
};
const TASK = /^\[([ xX])\](?:[ \t]+|$)/;

export function readList(tokens: BlockTokens, context: Context, attributes?: Attributes): ListNode {
  const opening = tokens.take(), ordered = opening.tag === "ol";
  const list: ListNode = {
    type: "list",
    ordered,
    spread: false,
    children: [],
    position: tokens.position(opening),
  };
  const start = parseInt(attributes?.values.get("start") ?? opening.attrs?.[0][1] ?? "");
  if (ordered && start >= 0 && start !== 1) list.start = start;
  const numbering = rowOf(NUMBERINGS, attributes?.values.get("style") ?? "");
  if (ordered && numbering) list.numbering = numbering;
  for (let token; (token = tokens.take()).nesting > 0;) {
    const item: ListItemNode = { type: "listItem", children: [], position: tokens.position(token) };
    // Markdown counts on from the first number, whatever the later items are typed with.
    if (!ordered) item.marker = token.markup;
    const first = tokens.at;
    const task = tokens.reading.has("tasklist") && tokens.matchParagraph(TASK);
    if (task) {
      item.checked = task[1] !== " ";
      tokens.cutParagraph(task[0].length);
    }
    tokens.children(context, item.children);
    list.spread ||= hasLooseParagraph(tokens, first, token.level + 1);
    list.children.push(item);
  }
  return list;
}

/** markdown-it tells whether a list is loose only by a mark on its items' paragraphs. */
function hasLooseParagraph({ all, at: end }: BlockTokens, from: number, level: number): boolean {
  for (let at = from; at < end; at++) {
    if (all[at].level === level && all[at].type === "paragraph_open") return !all[at].hidden;
  }
  return false;
}

/** Whether the next block is a paragraph with a definition below it. */
export function startsWithTerm(tokens: BlockTokens): boolean {
  return tokens.nextType() === "paragraph_open" &&
    tokens.nextType(PARAGRAPH_LENGTH) === "definition";
}

export function readDefinitions(
  tokens: BlockTokens,
  context: Context,
  attributes?: Attributes,
): TreeNode {
  const { reading } = tokens, children: TreeNode[] = [];
  while (startsWithTerm(tokens)) {
    const opening = tokens.all[tokens.at], lines = tokens.linesOf(tokens.takeText(), opening);
    const term: TreeNode = {
      type: "term",
      children: context.inline(lines),
      position: spanOfAll(lines),
    };
    if (attributes?.classes.includes("glossary")) declareTerm(context.document, term);
    else if (!reading.env.myst) reading.terms.push(term);
    const parts = [term as TreeNode].concat(tokens.each("definition", (token) => ({
      type: "description",
      children: tokens.children(context),
      position: tokens.position(token),
    })));
    children.push({ type: "definitionItem", children: parts, position: spanOfNodes(parts) });
  }
  return { type: "definitionList", children, position: spanOfNodes(children) };
}

export function readFields(tokens: BlockTokens, context: Context): TreeNode {
  const children = tokens.each("field", (token) => {
    const lines = [partOf(tokens.firstLine(token), token.content, 1)];
    const parts: TreeNode[] = [
      { type: "fieldName", children: context.inline(lines), position: spanOfAll(lines) },
      { type: "description", children: tokens.children(context), position: tokens.position(token) },
    ];
    return { type: "field", children: parts, position: tokens.position(token) };
  });
  return { type: "fieldList", children, position: spanOfNodes(children) };
}
