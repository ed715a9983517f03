// Laying text out in lines.
import { lineEnd, skipSpace, trimEnd, trimStart } from "../../../text/characters.ts";
import type { CodeNode, TreeNode } from "../nodes.ts";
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

/** Puts `first` before the first line, and indents the other lines by `width`, or by 12 at most. */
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

/** The text of a block of code, without its lines' shared indentation unless that is meant. */
export function codeOf({ value, indented }: Pick<CodeNode, "value" | "indented">): string {
  return indented ? value : dedent(value);
}

const INDENTING: ReadonlySet<string> = new Set([
  ...["listItem", "description", "blockquote", "admonition", "footnote", "citation", "lineBlock"],
  "apiEntry",
]);
/** A tree may always have this many levels of indentation, summed over all its lines. */
const FREE_INDENTATIONS = 500_000;
const MOST_INDENTATIONS_PER_CHARACTER = 2;

/** The tree is measured only after this many characters have been indented, so a small one never is. */
const UNMEASURED_LENGTH = 200_000;

/** Tells a writer to stop indenting nested blocks where that would multiply the size of the output. */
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
