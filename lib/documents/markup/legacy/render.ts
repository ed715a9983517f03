// The public writers, which take Zope's markup as text, `parseMarkup`'s trees and neutral trees.
import type { TreeNode } from "../../tree/nodes.ts";
import type { NodeWriters } from "../../tree/options.ts";
import { DocBookWriter } from "../../tree/writers/docbook.ts";
import { HtmlWriter, wrapHtml } from "../../tree/writers/html.ts";
import { BASIC_STYLE, wrapPage } from "../../tree/writers/html_page.ts";
import { endLine } from "../../tree/writers/lines.ts";
import { MarkdownWriter } from "../../tree/writers/markdown.ts";
import { writeOutline } from "../../tree/writers/outline.ts";
import { pageTitle } from "../../tree/writers/shapes.ts";
import { TextWriter } from "../../tree/writers/text.ts";
import type { Writer } from "../../tree/writers/writer.ts";
import type { MarkupFormat, MarkupOptions } from "../zope/options.ts";
import { parseForWriting, parseMarkup } from "../zope/parse.ts";
import { escapeProse } from "../zope/references.ts";
import { ZopeDocBookWriter } from "./docbook.ts";
import { ZopeHtmlWriter } from "./html.ts";
import { ZopeMarkdownWriter } from "./markdown.ts";
import { ZopeTextWriter } from "./text.ts";
import { proseOf } from "./titles.ts";
import { asTreeNode, kindOfTree } from "./trees.ts";
import { readOptions, type Settings } from "../zope/settings.ts";
import { convertNode } from "../zope/to_neutral.ts";
import type { MarkupNode } from "../zope/tree.ts";

/**
 * Renders Zope's markup, or a tree of any dialect, as HTML. Unless `rawHtml` is on, all text is
 * escaped and no address can run a script.
 *
 * ```ts
 * import { renderHtml } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const html = renderHtml("News\n\n  It is *1 < 2*.", { level: 2 });
 * assert.equal(html, "<h2>News</h2>\n<p>It is <em>1 &lt; 2</em>.</p>\n");
 * ```
 */
export function renderHtml(
  treeOrText: MarkupNode | TreeNode | string,
  options?: MarkupOptions,
): string {
  const { tree, isNeutral, settings } = readArguments(treeOrText, options);
  const writer = isNeutral ? new HtmlWriter(settings) : new ZopeHtmlWriter(settings);
  const body = endLine(extend(writer, "html", settings).write(tree));
  if (!settings.standalone) return body;
  if (isNeutral) return wrapHtml(body, tree, settings);
  const title = escapeProse(pageTitle(tree, settings, proseOf));
  return wrapPage({ title, style: BASIC_STYLE, body, lang: settings.lang });
}

/**
 * Renders Zope's markup, or a tree of any dialect, as GitHub-flavoured Markdown. Text is escaped
 * so that it stays text, and HTML stands in only for what Markdown lacks.
 *
 * ```ts
 * import { renderMarkdown } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const markdown = renderMarkdown("News\n\n  Run 'ls' on \"*.txt\":files.html");
 * assert.equal(markdown, "# News\n\nRun `ls` on [\\*.txt](files.html)\n");
 * ```
 */
export function renderMarkdown(
  treeOrText: MarkupNode | TreeNode | string,
  options?: MarkupOptions,
): string {
  const { tree, isNeutral, settings } = readArguments(treeOrText, options);
  const html = (): ZopeHtmlWriter =>
    extend(new ZopeHtmlWriter({ ...settings, nodeWriters: undefined }), "html", settings);
  const writer = isNeutral
    ? new MarkdownWriter(tree, settings)
    : new ZopeMarkdownWriter(tree, settings, html());
  return endLine(extend(writer, "markdown", settings).write(tree));
}

/**
 * Renders Zope's markup, or a tree of any dialect, as one valid DocBook document.
 *
 * ```ts
 * import { renderDocBook } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const xml = renderDocBook("Use\n\n  Run 'ls'.", { docBookRoot: "chapter" });
 * assert.equal(
 *   xml,
 *   "<chapter>\n<title>Use</title>\n<para>Run <literal>ls</literal>.</para>\n</chapter>\n",
 * );
 * ```
 */
export function renderDocBook(
  treeOrText: MarkupNode | TreeNode | string,
  options?: MarkupOptions,
): string {
  const { tree, isNeutral, settings } = readArguments(treeOrText, options);
  const writer = isNeutral
    ? new DocBookWriter(tree, settings)
    : new ZopeDocBookWriter(tree, settings);
  return extend(writer, "docbook", settings).document(tree);
}

/**
 * Renders Zope's markup, or a tree of any dialect, as plain text: no inline marks, and addresses
 * in parentheses.
 *
 * ```ts
 * import { renderText } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * assert.equal(renderText('**Do** read "this":a.html.'), "Do read this (a.html).\n");
 * ```
 */
export function renderText(
  treeOrText: MarkupNode | TreeNode | string,
  options?: MarkupOptions,
): string {
  const { tree, isNeutral, settings } = readArguments(treeOrText, options);
  const writer = isNeutral ? new TextWriter(tree, settings) : new ZopeTextWriter(tree, settings);
  return endLine(extend(writer, "text", settings).write(tree));
}

/**
 * Shows how markup was understood: a line for each node, with its type, its fields and the line
 * and column where it starts.
 *
 * ```ts
 * import { renderOutline } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * assert.equal(renderOutline("Hi"), 'root 1:1\n  paragraph 1:1\n    text "Hi" 1:1\n');
 * ```
 */
export function renderOutline(
  treeOrText: MarkupNode | TreeNode | string,
  options?: MarkupOptions,
): string {
  const given = typeof treeOrText === "string" ? parseMarkup(treeOrText, options) : treeOrText;
  return writeOutline(readArguments(given, options).tree);
}

interface Rendering {
  tree: TreeNode;
  /** Whether its text is plain, and not `parseMarkup`'s. */
  isNeutral: boolean;
  settings: Settings;
}

function readArguments(
  treeOrText: MarkupNode | TreeNode | string,
  options: MarkupOptions | undefined,
): Rendering {
  const settings = readOptions(options);
  if (typeof treeOrText === "string") {
    return { tree: asTreeNode(parseForWriting(treeOrText, settings)), isNeutral: false, settings };
  }
  const given = asTreeNode(treeOrText, "a string or a tree");
  const kind = kindOfTree(given);
  const tree = kind === "mixed" ? convertNode(given as MarkupNode, settings) : given;
  return { tree, isNeutral: kind !== "markup", settings };
}

function extend<Kind extends Writer>(writer: Kind, format: MarkupFormat, settings: Settings): Kind {
  for (const { writers } of settings.extensions) {
    writer.addNodeWriters((writers?.[format] ?? {}) as NodeWriters);
  }
  return writer;
}
