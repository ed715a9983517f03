// Checks the trees and options that callers give to the writers.
import { invalidInput, type OptionTypes } from "../../text/arguments.ts";
import type { TreeNode } from "./nodes.ts";
import type { WriteOptions } from "./options.ts";
import { childrenOf } from "./walk.ts";

export const WRITE_OPTION_TYPES: OptionTypes<WriteOptions> = {
  level: "number",
  standalone: "boolean",
  title: "string",
  lang: "string",
  docBookRoot: "string",
  rawHtml: "boolean",
  keepIds: "boolean",
  nodeWriters: "object",
  onProblem: "function",
};

/** Throws unless a value has the fields that every writer needs of a node of its type. */
export function checkNode(node: TreeNode): void {
  if (typeof node?.type !== "string") throw invalidInput("a node", node, hintFor(node));
  const children: unknown = childrenOf(node);
  if (!Array.isArray(children)) throw invalidInput("an array of children", children);
  if (node.type === "text" || node.type === "code" || node.type === "inlineCode") {
    if (typeof node.value !== "string") throw invalidInput("a string as a value", node.value);
  } else if ((node.type === "link" || node.type === "image") && typeof node.url !== "string") {
    throw invalidInput("a string as a url", node.url);
  }
}

/** What to do with text or bytes that were given in place of a tree. */
export function hintFor(value: unknown): string | undefined {
  if (typeof value === "string") return "parse it first";
  return ArrayBuffer.isView(value) ? "decode it first" : undefined;
}
