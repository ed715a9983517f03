// The writers as callers see them: each checks its arguments first.
import { checkOptions } from "../../text/arguments.ts";
import { checkNode, WRITE_OPTION_TYPES } from "./arguments.ts";
import type { TreeNode } from "./nodes.ts";
import type { WriteOptions } from "./options.ts";
import { walk } from "./walk.ts";
import { writeDocBook } from "./writers/docbook.ts";
import { writeHtml } from "./writers/html.ts";
import { writeMarkdown } from "./writers/markdown.ts";
import { writeOutline } from "./writers/outline.ts";
import { writeText } from "./writers/text.ts";
import { writeXml } from "./writers/xml.ts";

/** Writes HTML. Unless `rawHtml` is on, all text is escaped and no address can run a script. */
export function renderHtml(tree: TreeNode, options?: WriteOptions): string {
  return render(writeHtml, tree, options);
}

/** Writes GitHub-flavoured Markdown. HTML stands in only for what Markdown lacks. */
export function renderMarkdown(tree: TreeNode, options?: WriteOptions): string {
  return render(writeMarkdown, tree, options);
}

/** Writes one valid DocBook document. */
export function renderDocBook(tree: TreeNode, options?: WriteOptions): string {
  return render(writeDocBook, tree, options);
}

/** Writes plain text: no inline marks, and addresses in parentheses. */
export function renderText(tree: TreeNode, options?: WriteOptions): string {
  return render(writeText, tree, options);
}

/** Writes Docutils' XML. */
export function renderXml(tree: TreeNode, options?: WriteOptions): string {
  return render(writeXml, tree, options);
}

/** Writes a line for each node, with its type, its fields and the place where it starts. */
export function renderOutline(tree: TreeNode): string {
  return render(writeOutline, tree, undefined);
}

function render(
  write: (tree: TreeNode, options: WriteOptions) => string,
  tree: TreeNode,
  options: WriteOptions | undefined,
): string {
  checkNode(tree);
  walk(tree, {
    enter: (node) => "children" in node ? node.children?.forEach(checkNode) : undefined,
  });
  return write(tree, checkOptions(options, WRITE_OPTION_TYPES, { name: "a writer" }));
}
