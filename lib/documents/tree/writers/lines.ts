// Laying text out in lines.
import { lineEnd, skipSpace, trimEnd, trimStart } from "../../../text/characters.ts";
import type { TreeNode } from "../nodes.ts";
import { childrenOf } from "../walk.ts";

/** Ends output with a line feed, unless there is none. */
export function endLine(written: string): string {
  return written === "" ? "" : `${written}\n`;
}

/**
 * Removes the spaces round each line, and the lines that have nothing else. `respell` may change
 * each of the others.
 */
export function trimLines(
  text: string,
  separator: string = "\n",
  respell?: (line: string) => string,
): string {
  let trimmed = "";
  for (let start = trimStart(text, 0, text.length); start < text.length;) {
    const end = lineEnd(text, start);
    const line = text.slice(start, trimEnd(text, end));
    trimmed += (trimmed === "" ? "" : separator) + (respell ? respell(line) : line);
    start = trimStart(text, end, text.length);
  }
  return trimmed;
}

const WIDEST_MARGIN = 12;

/** Puts `first` before the first line, and as many spaces, within reason, before the others. */
export function hang(first: string, text: string, width: number = first.length): string {
  if (!text.includes("\n")) return first + text;
  return first + text.replace(/\n(?!\n)/g, `\n${" ".repeat(Math.min(width, WIDEST_MARGIN))}`);
}

/** Removes the indentation that all lines share. */
export function dedent(text: string): string {
  const lines = text.split("\n");
  let common = Infinity;
  for (const line of lines) if (line !== "") common = Math.min(common, skipSpace(line, 0));
  return lines.map((line) => line.slice(common)).join("\n");
}

const INDENTING: ReadonlySet<string> = new Set([
  ...["listItem", "description", "blockquote", "admonition", "footnote", "citation", "lineBlock"],
  "apiEntry",
]);
/** Up to this many indentations of a line, in all, cost nothing worth avoiding. */
const FREE_INDENTATIONS = 500_000;
const MOST_INDENTATIONS_PER_CHARACTER = 2;

/** Up to this many characters are indented before the tree is even measured. */
const UNMEASURED_LENGTH = 200_000;

/** Says whether a writer can afford to indent nested blocks. */
export class IndentBudget {
  readonly #tree: TreeNode;
  #spent = 0;
  #isTooDeep: boolean | undefined;

  constructor(tree: TreeNode) {
    this.#tree = tree;
  }

  /** Whether text of a given length may be indented by one more level. */
  allows(length: number): boolean {
    this.#spent += length;
    return this.#spent <= UNMEASURED_LENGTH || !(this.#isTooDeep ??= isTooDeepToIndent(this.#tree));
  }
}

/**
 * Whether indenting a node's lines, once for each level that holds them, would make the output many
 * times the size of the text. That takes a great many short lines, nested very deep.
 */
function isTooDeepToIndent(tree: TreeNode): boolean {
  let indentations = 0;
  let characters = 0;
  function measure(node: TreeNode, depth: number): void {
    const text = ("value" in node && node.value) || "";
    characters += text.length + 1;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
      indentations += depth;
    }
    if (node.type === "paragraph" || node.type === "line") indentations += depth;
    const below = INDENTING.has(node.type) ? depth + 1 : depth;
    for (const child of childrenOf(node)) measure(child, below);
  }
  measure(tree, 0);
  return indentations > Math.max(FREE_INDENTATIONS, MOST_INDENTATIONS_PER_CHARACTER * characters);
}
