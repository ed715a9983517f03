import type { MarkupBlockRule, MarkupExtension } from "../options.ts";
import type { MarkupRoot } from "../tree.ts";
import { findAll } from "../walk.ts";

const MARKER = /^\s*(?:(\d+)(?:\.|(?=\s))|[A-Za-z]\.)/;
/** These also start sentences: `12 people came`, `A. Smith`, or a number too long for Markdown. */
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

function keepFirstMarkers(root: MarkupRoot): void {
  for (const list of findAll(root, "list")) {
    const marker = list.ordered ? list.children[0]?.marker : undefined;
    if (marker === undefined) continue;
    const isLetter = /^[A-Za-z]/.test(marker);
    if (isLetter) list.numbering = /^[a-z]/.test(marker) ? "loweralpha" : "upperalpha";
    const start = isLetter
      ? marker.toLowerCase().charCodeAt(0) - "a".charCodeAt(0) + 1
      : parseInt(marker);
    if (start > 1) list.start = start;
  }
}

/** `12 people came.` is a sentence, and a list starts at the number or letter that was typed. */
export const numbers: MarkupExtension = {
  blockRules: (rules) =>
    rules.map((rule) => rule.name === "numbered" ? inSequenceOnly(rule) : rule),
  transform: keepFirstMarkers,
};
