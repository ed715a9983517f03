/**
 * Reads Markdown, with GitHub's extensions and MyST, into the tree that `renderHtml` and the other
 * writers take. It does no I/O, and runs in browsers.
 *
 * @module
 */
// deno-lint-ignore no-import-prefix -- It must resolve without this project's import map.
import MarkdownIt from "npm:markdown-it@15.0.3/browser";
import { markdownReader } from "./documents/markup/markdown/dialect.ts";
import type { MarkdownOptions } from "./documents/markup/markdown/options.ts";
import { parseWith } from "./documents/markup/markdown/parse.ts";
import type { RootNode } from "./documents/tree/nodes.ts";

export type { MarkdownOptions, MystOptions } from "./documents/markup/markdown/options.ts";
export type * from "./documents/markup/model/options.ts";
export type * from "./documents/tree/nodes.ts";
export type { Problem, ProblemCode } from "./text/problem.ts";

const READER = markdownReader(MarkdownIt);

/**
 * Parses Markdown into a tree of plain objects. Any text is valid: faulty markup stays in the tree
 * as text, and `onProblem` hears of it.
 *
 * ```ts
 * import { parseMarkdown } from "@structuredtext/st/markdown";
 * import assert from "node:assert/strict";
 *
 * const tree = parseMarkdown("# A title\n\nSome *text*.");
 * assert.deepEqual(tree.children.map((node) => [node.type, node.ids]), [["section", ["a-title"]]]);
 * ```
 */
export function parseMarkdown(text: string, options: MarkdownOptions = {}): RootNode {
  return parseWith(READER, text, options);
}
