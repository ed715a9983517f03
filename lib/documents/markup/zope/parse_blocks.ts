import { Block, type Parser, type Passage } from "./block.ts";
import type { MappedText } from "./mapped_text.ts";
import type { MarkupBlockRule } from "./options.ts";
import { MARKUP_NESTING_LIMIT, splitParagraphs } from "./paragraphs.ts";
import { compact } from "./parse_inline.ts";
import type { MarkupNode } from "./tree.ts";

/** Applies the block rules to a text. `depth` is how many levels already enclose it. */
export function parseBlocks(
  parser: Parser,
  source: MappedText,
  depth: number,
  headings: number,
): MarkupNode[] {
  const paragraphs = splitParagraphs(source.text, parser.splits);
  const passage: Passage = {
    parser,
    source,
    paragraphs,
    inTable: depth > 0,
    parseRange,
    parseBlocks,
  };
  return parseRange(passage, 0, paragraphs.length, depth, headings);
}

/**
 * Parses the paragraphs from index `rank` up to `limit`. One that no rule takes as a child becomes
 * a sibling.
 */
function parseRange(
  passage: Passage,
  rank: number,
  limit: number,
  depth: number,
  headings: number,
): MarkupNode[] {
  const nodes: MarkupNode[] = [];
  // Apply no rules past the nesting limit. Only a cell gets that deep, and it could hold another
  // table.
  const rules = depth > MARKUP_NESTING_LIMIT ? [] : passage.parser.rules;
  let previousRule: MarkupBlockRule | undefined;
  while (rank < limit) {
    const { rule, made, descendantsTaken } = new Block(passage, rank, depth, headings).match(rules);
    const joins = rule === previousRule && rule?.joins;
    for (const node of made) if (!joins || !join(nodes[nodes.length - 1], node)) nodes.push(node);
    previousRule = rule;
    rank += 1 + descendantsTaken;
  }
  return compact(nodes);
}

function join(earlier: MarkupNode | undefined, later: MarkupNode): boolean {
  if (earlier?.type !== later.type || !("children" in earlier) || !earlier.children) return false;
  const children: MarkupNode[] = earlier.children;
  for (const child of ("children" in later && later.children) || []) children.push(child);
  earlier.position = { start: earlier.position!.start, end: later.position!.end };
  return true;
}
