import type { MarkupBlock, MarkupExtension } from "../options.ts";
import type { MarkupNode, MarkupParent, MarkupRoot } from "../tree.ts";
import { walk } from "../walk.ts";
import { parentsOf } from "./shared.ts";

type Section = MarkupParent<"section">;

const RULE = /^\s*(?:-{3,}|={3,}|~{3,})\s*$/;
/** A doctest, a table, a bullet, or the head of columns that are set apart by spaces. */
const NOT_A_TITLE = /^\s*(?:>>>|\||[-*]\s)|\S {3,}\S/;

/**
 * The underline of each section that this rule made, for nesting them once the tree is finished.
 */
const STYLES = new WeakMap<MarkupNode, string>();

/** The rank of the title's line, if the lines start with one that has a rule below it. */
function findTitle(lines: readonly string[]): number | undefined {
  const rank = RULE.test(lines[0]) ? 1 : 0;
  const [title, rule] = [lines[rank], lines[rank + 1]];
  const fits = rule !== undefined && RULE.test(rule) && !RULE.test(title) &&
    !NOT_A_TITLE.test(title);
  return fits ? rank : undefined;
}

function matchTitle(block: MarkupBlock): MarkupNode | undefined {
  const lines = block.text.split("\n", 4);
  const rank = findTitle(lines);
  if (rank === undefined || lines.length > rank + 2) return undefined;
  const start = rank === 0 ? 0 : lines[0].length + 1;
  const end = start + lines[rank].length;
  const children = block.inline(start, end);
  const heading: MarkupNode = { type: "heading", depth: 1, children, position: block.position() };
  const section: Section = { type: "section", children: [heading, ...block.children()] };
  STYLES.set(section, `${rank}${lines[rank + 1].trim()[0]}`);
  return section;
}

/**
 * Nests blocks under underlined titles. A section ends at the next title of the same or a higher
 * level.
 */
function nest(siblings: readonly MarkupNode[]): MarkupNode[] {
  const top: MarkupNode[] = [];
  const open: Section[] = [];
  for (const node of siblings) {
    const style = STYLES.get(node);
    const rank = style === undefined ? -1 : open.findIndex((one) => STYLES.get(one) === style);
    if (rank >= 0) open.length = rank;
    (open.at(-1)?.children ?? top).push(node);
    for (const section of open) {
      section.position &&= { ...section.position, end: (node.position ?? section.position).end };
    }
    if (style !== undefined) open.push(node as Section);
  }
  return top;
}

function nestSections(root: MarkupRoot): void {
  const parents = parentsOf(root, (child) => STYLES.has(child));
  if (parents.length === 0) return;
  // The innermost go first, while each still has only the children that were indented below it.
  for (const parent of parents.reverse()) parent.children = nest(parent.children);
  let depth = 0;
  walk(root, {
    enter(node): void {
      if (node.type === "section") depth++;
      else if (node.type === "heading") node.depth = Math.min(Math.max(depth, 1), 6);
    },
    leave(node): void {
      if (node.type === "section") depth--;
    },
  });
}

/** A line with a rule of `-`, `=` or `~` below it is a heading over what follows. */
export const titles: MarkupExtension = {
  splitParagraph(lines): number[] {
    const rank = findTitle(lines);
    return rank === undefined ? [] : [rank + 2];
  },
  blockRules: (rules) => [{ name: "title", match: matchTitle }, ...rules],
  transform: nestSections,
};
