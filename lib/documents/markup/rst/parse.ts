import { checkOptions, invalidInput } from "../../../text/arguments.ts";
import type { RootNode } from "../../tree/nodes.ts";
import type { RstOptions } from "../model/options.ts";
import { READ_OPTION_TYPES, readTree } from "../read.ts";
import { RST } from "./grammar.ts";

/**
 * Parses reStructuredText into a tree of plain objects. Any text is valid: faulty markup stays in
 * the tree as text, and `onProblem` hears of it.
 *
 * ```ts
 * import { parseRst } from "@structuredtext/st/rst";
 * import assert from "node:assert/strict";
 *
 * const tree = parseRst("Title\n=====\n\nSome *text*.");
 * assert.deepEqual(tree.children.map((node) => [node.type, node.ids]), [["section", ["title"]]]);
 * ```
 */
export function parseRst(text: string, options: RstOptions = {}): RootNode {
  if (typeof text !== "string") throw invalidInput("a string", text);
  return readTree(RST, text, checkOptions(options, READ_OPTION_TYPES, { name: "parseRst" }));
}
