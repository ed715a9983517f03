import { skipSpace } from "../../../../text/characters.ts";
import { endsInOneColon, endsInTwoColons } from "../block.ts";
import type { MarkupBlock, MarkupExtension } from "../options.ts";
import type { MarkupNode } from "../tree.ts";
import { insertBefore } from "./shared.ts";

const PROMPT_OR_COMMENT = /^(?:[$%#>] |>>>|#!|\/[/*]|[A-Z]:\\)/;
/** An item, a table, a field, a target, or a definition whose term is short. */
const BLOCK_MARK = /^(?:[-*o]\s|(?:\d+|[A-Za-z])\.\s|\|-+\||@\w[^:\n]*:|\.\.\s*\[|.{1,60}\s--\s)/;
/** A link, or an address on its own, which is of more use as a link than as an example. */
const LINK = /"(?::[\w/.#]|, +https?:)|^(?:(?:https?|ftp):\/\/\S+(?:\s+|$))+$/;
const SPAN_START = /^(?:\*\*?|_)[A-Za-z][^*_]*[*_](?!\w)|^'[^']+'(?:[\s,.]|$)/;

/** Commands that are no English words, and whose arguments may look like some, as in `cp a b`. */
const COMMAND = /^(?:cd|chmod|chown|cp|cvs|echo|git|ln|ls|mkdir|mv|npm|pip|rm|sudo|svn|tar) /;

const plainWord = (): RegExp => /^[("'*_]*\p{L}[\p{L}'’-]*[)"'*_.,;:!?]*$/u;
const SENTENCE_END = /[^\s.][.!?]["')*_]*$/;
const COMMON_WORD = /\s(?:the|an?|is|are|of|to|and|that|this|which|you|your|will|be|it)\s/i;
/** The share of a sentence's words that hold only letters. In code it is lower. */
const PLAIN_SHARE = 0.7;
/** How much of each end of a long paragraph is examined. */
const SAMPLE_LENGTH = 1000;

function isProse(text: string): boolean {
  const start = text.slice(0, SAMPLE_LENGTH);
  if (/[。！？]/.test(start)) return true;
  const words = start.split(/\s+/);
  const plainWords = words.filter((word) => plainWord().test(word)).length;
  const isCapitalized = /^["(]?\p{Lu}\p{Ll}*\s/u.test(start);
  const endsSentence = SENTENCE_END.test(text.slice(-SAMPLE_LENGTH));
  if (isCapitalized && endsSentence) return true;
  if (COMMAND.test(start) && !endsSentence) return false;
  if (plainWords < PLAIN_SHARE * words.length) return false;
  return endsSentence || COMMON_WORD.test(` ${start} `) || (isCapitalized && !start.includes("\n"));
}

/** Whether a paragraph is an example of commands or code: it is neither markup nor sentences. */
function isExample(paragraph: string): boolean {
  const text = paragraph.trim();
  const start = text.slice(0, SAMPLE_LENGTH);
  if (PROMPT_OR_COMMENT.test(start)) return true;
  return !BLOCK_MARK.test(start) && !LINK.test(start) && !SPAN_START.test(start) && !isProse(text);
}

/** Splits off each example that follows a sentence's colon with no blank line between them. */
function splitExamples(lines: readonly string[]): number[] {
  const indent = skipSpace(lines[0], 0);
  const opening = lines[0].slice(indent);
  if (!/^\p{Lu}/u.test(opening) || BLOCK_MARK.test(opening)) return [];
  const ranks: number[] = [];
  for (let first = 1; first < lines.length; first++) {
    let end = first;
    while (end < lines.length && skipSpace(lines[end], 0) > indent) end++;
    if (end === first) continue;
    const lead = lines[first - 1];
    const below = lines.slice(first, end).join("\n");
    if (endsInTwoColons(lead) || (endsInOneColon(lead) && isExample(below))) {
      ranks.push(first);
      if (end < lines.length && skipSpace(lines[end], 0) === indent) ranks.push(end);
    }
    first = end;
  }
  return ranks;
}

function matchLeadIn(block: MarkupBlock): MarkupNode | undefined {
  if (!block.hasChildren || !endsInOneColon(block.text)) return undefined;
  return { type: "group", children: block.body(0) };
}

/** A line that ends in a colon is no heading, and commands or code below it are an example. */
export const leadIns: MarkupExtension = {
  blockRules: (rules) => insertBefore(rules, "heading", { name: "leadIn", match: matchLeadIn }),
  splitParagraph: splitExamples,
  isExample,
};
