// Makes Arabic, Hebrew and their kin run from the right, in a site of any language.
import type { TreeNode } from "../../tree/nodes.ts";
import type { NodeWriters, TreeWriter } from "../../tree/options.ts";
import { plainText } from "../../tree/walk.ts";

/** The blocks of Unicode for the scripts that run from the right. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

const BLOCKS = [
  "paragraph",
  "heading",
  "line",
  "lineBlock",
  "preformatted",
  "list",
  "listItem",
  "blockquote",
  "term",
  "description",
  "tableCell",
] as const;

/**
 * The direction of most of a text's words, or undefined if it has none. A browser's `dir="auto"`
 * goes by the first letter, which is wrong for a line that starts with a foreign name.
 */
export function directionOf(text: string): "rtl" | "ltr" | undefined {
  const words = text.replace(/:\/\/\S+/g, "").match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  if (words.length === 0) return undefined;
  const share = words.filter((word) => RIGHT_TO_LEFT.test(word)).length / words.length;
  return share > (RIGHT_TO_LEFT.test(words[0]!) ? 1 / 4 : 1 / 2) ? "rtl" : "ltr";
}

/** ` dir="rtl"` for a text that runs from the right, and otherwise nothing. */
export function directionAttribute(text: string): string {
  return RIGHT_TO_LEFT.test(text) && directionOf(text) === "rtl" ? ' dir="rtl"' : "";
}

/** Adds to some writers, so that a block has a `dir` where it differs from the block round it. */
export function withDirections(writers: NodeWriters): NodeWriters {
  let outer = "ltr";
  function write(node: TreeNode, writer: TreeWriter): string {
    const around = outer, own = outer = directionOf(plainText(node)) ?? around;
    const usual = writers[node.type] as
      | ((node: TreeNode, writer: TreeWriter) => string)
      | undefined;
    const html = usual?.(node, writer) ?? writer.standard(node);
    outer = around;
    // Empty spans for a node's further ids may come before its own element.
    return own === around ? html : html.replace(/<(?!span |\/)\w+/, `$& dir="${own}"`);
  }
  return { ...writers, ...Object.fromEntries(BLOCKS.map((type) => [type, write])) };
}
