import type { MarkupBlockRule, MarkupExtension } from "../options.ts";
import type { MarkupList, MarkupNode, MarkupRoot } from "../tree.ts";
import { parentsOf } from "./shared.ts";

const MARKER = /^\s*(?:(\d+)(?:\.|(?=\s))|[A-Za-z]\.)/;
/**
 * Markers that may also start a sentence, as in `12 people came` and `A. Smith`, or are too long
 * for Markdown.
 */
const DOUBTFUL = /^\s*(?:\d+\s|[A-Z]\.|\d{10})/;

/** Whether two paragraphs start with markers of which the second follows from the first. */
function areInSequence(text: string, next: string): boolean {
  const [first, second] = [MARKER.exec(text), MARKER.exec(next)];
  if (!first || !second) return false;
  if (first[1] !== undefined) return Number(second[1]) === Number(first[1]) + 1;
  return second[0].trim().charCodeAt(0) === first[0].trim().charCodeAt(0) + 1;
}

/** A doubtful marker counts only in a list that starts at `1` or `A.` and goes on in order. */
function inSequenceOnly(rule: MarkupBlockRule): MarkupBlockRule {
  /** For each indentation, the paragraph that would go on with the list there. */
  const awaited = new Map<number, string>();
  const match: MarkupBlockRule["match"] = (block) => {
    const { text, indent } = block;
    if (!MARKER.test(text)) return rule.match(block);
    const next = block.nextSibling ?? "";
    const goesOn = areInSequence(text, next);
    const isListed = awaited.get(indent) === text || (goesOn && /^\s*(?:1\s|A\.)/.test(text));
    awaited.delete(indent);
    if (DOUBTFUL.test(text) && !isListed) return undefined;
    if (goesOn) awaited.set(indent, next);
    return rule.match(block);
  };
  return { ...rule, match };
}

/** How a list is numbered if it starts with a given marker. */
function readMarker(marker: string): { start: number; numbering?: MarkupList["numbering"] } {
  if (/^\d/.test(marker)) return { start: parseInt(marker) };
  const start = marker.toLowerCase().charCodeAt(0) - "a".charCodeAt(0) + 1;
  return { start, numbering: /^[a-z]/.test(marker) ? "loweralpha" : "upperalpha" };
}

/** Whether an item can't go on with a list: it skips ahead, or is numbered in another way. */
function breaksWith(list: MarkupList, marker: string): boolean {
  const { start, numbering } = readMarker(marker);
  return numbering !== list.numbering || start > (list.start ?? 1) + list.children.length;
}

/** Cuts a list into lists that each start at the number or letter typed. */
function asTyped(whole: MarkupList): MarkupList[] {
  const lists: MarkupList[] = [];
  whole.children.forEach((item, rank) => {
    const { marker = "1.", position } = item;
    let list = lists.at(-1);
    if (list === undefined || breaksWith(list, marker)) {
      const { start, numbering } = readMarker(marker);
      list = { type: "list", ordered: true, children: [], position };
      if (numbering) list.numbering = numbering;
      // Authors type `0.` before every item to have them counted from 1.
      const countsFromZero = start === 0 && whole.children[rank + 1]?.marker === "1.";
      if (start > 1 || countsFromZero) list.start = start;
      lists.push(list);
    }
    list.children.push(item);
    if (list.position && position) list.position = { ...list.position, end: position.end };
  });
  return lists;
}

function isNumbered(node: MarkupNode): node is MarkupList {
  return node.type === "list" && node.ordered;
}

function keepMarkers(root: MarkupRoot): void {
  for (const parent of parentsOf(root, isNumbered)) {
    parent.children = parent.children.flatMap((node): MarkupNode[] =>
      isNumbered(node) ? asTyped(node) : [node]
    );
  }
}

/** `12 people came.` is a sentence, and a list shows the numbers or letters that were typed. */
export const numbers: MarkupExtension = {
  blockRules: (rules) =>
    rules.map((rule) => rule.name === "numbered" ? inSequenceOnly(rule) : rule),
  transform: keepMarkers,
};
