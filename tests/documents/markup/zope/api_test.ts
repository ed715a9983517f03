import assert from "node:assert/strict";
import { visit } from "unist-util-visit";
import {
  findAll,
  type MarkupNode,
  type MarkupProblem,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
  walk,
} from "../../../../lib/documents/markup/legacy/mod.ts";
import { decodeReferences } from "../../../../lib/documents/markup/zope/references.ts";
import { GUIDE } from "./golden.ts";
import { checkMarkdown, checkMarkup } from "./invariants.ts";

const WRITERS = [renderHtml, renderMarkdown, renderDocBook, renderText, renderOutline];

Deno.test("the tree is plain JSON, and writers give the same for it as for its text", () => {
  const tree = parseMarkup(GUIDE);
  const copy = JSON.parse(JSON.stringify(tree));
  for (const render of WRITERS) assert.equal(render(tree), render(GUIDE));
  assert.deepEqual(tree, copy);
  checkMarkup(GUIDE);
  checkMarkdown(GUIDE);
});

Deno.test("markup output ends with one line feed, and blank input gives none", () => {
  for (const render of WRITERS) {
    for (const text of [GUIDE, '"a":img:b', "::\n\n a\n\n\n"]) {
      assert.match(render(text), /[^\n]\n$/);
    }
    assert.equal(render(" \n\t\n"), "");
  }
  assert.match(renderHtml("", { standalone: true }), /<body>\n<\/body>/);
  assert.match(renderDocBook("", { standalone: true }), /<book>\n<\/book>/);
});

Deno.test("unist-util-visit sees the nodes that findAll does", () => {
  const tree = parseMarkup(GUIDE);
  const seen: unknown[] = [];
  visit(tree, (node) => void seen.push(node));
  assert.deepEqual(seen, [...findAll(tree, () => true)]);
  const depths: number[] = [];
  visit(tree, "heading", (heading) => void depths.push(heading.depth));
  assert.deepEqual(depths, [1, 2, 2, 2]);
});

Deno.test("walk enters and leaves, and can skip or stop", () => {
  function trace(skip: string, stop: string) {
    const steps: string[] = [];
    function step(name: string) {
      steps.push(name);
      return name === stop ? "stop" : undefined;
    }
    walk(parseMarkup("*a*'b'"), {
      enter: (node) => step(`+${node.type}`) ?? (node.type === skip ? "skip" : undefined),
      leave: (node, parent) => step(`-${node.type}/${parent?.type}`),
    });
    return steps.join(" ");
  }
  assert.equal(
    trace("emphasis", ""),
    "+root +paragraph +emphasis -emphasis/paragraph +inlineCode -inlineCode/paragraph " +
      "-paragraph/root -root/undefined",
  );
  assert.equal(trace("", "+emphasis"), "+root +paragraph +emphasis");
  assert.equal(trace("", "-text/emphasis"), "+root +paragraph +emphasis +text -text/emphasis");
});

Deno.test("a node in a table's cell knows its place in the text", () => {
  const text = "T\r\n\r\n\t|-----------|\r\n\t| a | b     |\r\n\t|   | *c*   |\r\n\t|-----------|";
  const [{ position }] = findAll(parseMarkup(text), "emphasis");
  assert.deepEqual(position, {
    start: { line: 5, column: 8, offset: text.indexOf("*") },
    end: { line: 5, column: 11, offset: text.lastIndexOf("*") + 1 },
  });
});

Deno.test("a markup problem has a code, a message, a place and a hint", () => {
  const problems: MarkupProblem[] = [];
  renderHtml("a\nitems[0]", { onProblem: (problem) => problems.push(problem) });
  assert.deepEqual(problems, [{
    code: "missing-target",
    message: 'Reference has no target: "0"',
    hint: 'Add ".. [0]", or put the brackets in single quotes',
    line: 2,
    column: 6,
    endLine: 2,
    endColumn: 9,
  }]);
});

Deno.test("a page's title is the option, or else its first heading or words", () => {
  function titleOf(text: string, title?: string) {
    return renderHtml(text, { standalone: true, title }).match(/<title>(.*)<\/title>/)?.[1];
  }
  assert.equal(titleOf("*A* '&lt;' &copy; <b>\n\n  x"), "A &amp;lt; &copy; &lt;b&gt;");
  assert.equal(titleOf("A\n\n  x", "</title>"), "&lt;/title&gt;");
  assert.equal(titleOf("x\n\nA\n\n  x"), "A");
  assert.equal(titleOf("word\n".repeat(20)), `${"word ".repeat(11)}word…`);
  assert.equal(titleOf(""), "Untitled");
  assert.match(renderHtml("x", { standalone: true }), /^<!DOCTYPE html>\n[^]*charset="utf-8"/);
});

Deno.test("writers refuse a script address in a tree made by hand", () => {
  const children: MarkupNode[] = [{ type: "text", value: "a" }];
  const link: MarkupNode = { type: "link", url: " Java\tScript:go", children };
  const image: MarkupNode = { type: "image", url: "data:x", alt: "<b>" };
  assert.equal(renderHtml(link), "a ( Java\tScript:go)\n");
  assert.equal(renderHtml(image), "&lt;b&gt; (data:x)\n");
  assert.equal(renderMarkdown(image), "\\<b> (data:x)\n");
});

Deno.test("raw HTML in a tree passes only if the writer is told so too", () => {
  const tree = parseMarkup("<b>", { rawHtml: true });
  assert.equal(renderHtml(tree), "<p>&lt;b&gt;</p>\n");
  assert.equal(renderMarkdown(tree), "\\<b>\n");
  assert.equal(renderHtml(tree, { rawHtml: true }), "<p><b></p>\n");
});

Deno.test("character references are decoded only to printable characters", () => {
  assert.equal(decodeReferences("&nbsp;&yuml;&Omega;&hellip;&ge;&#x1F389;"), "\u00a0ÿΩ…≥🎉");
  const kept = "&#0; &#xD800; &#x110000; &constructor; &copy";
  assert.equal(decodeReferences(kept), kept);
});
