import assert from "node:assert/strict";
import { StructuredTextError } from "../../../../lib/text/error.ts";
import { findAll } from "../../../../lib/documents/tree/walk.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { writeOutline } from "../../../../lib/documents/tree/writers/outline.ts";
import { writeXml } from "../../../../lib/documents/tree/writers/xml.ts";
import { renderHtml } from "../../../../mod.ts";
import { parseRst } from "../../../../rst.ts";
import { parseWith, readCases } from "./cases.ts";

const htmlOf = (text, options) => writeHtml(parseRst(text, options)).trim();

/** The source of each node of a type. */
function sourcesOf(text, type) {
  return [...findAll(parseRst(text), type)]
    .map(({ position: { start, end } }) => text.slice(start.offset, end.offset));
}

Deno.test("a program can add a role, and replace a standard one", () => {
  const roles = {
    issue: (text) =>
      /^\d+$/.test(text)
        ? { type: "link", url: `/issues/${text}`, children: [{ type: "text", value: `#${text}` }] }
        : { fault: "an issue needs a number" },
    strong: (text) => ({ type: "text", value: text.toUpperCase() }),
  };
  assert.equal(htmlOf(":Issue:`7` :strong:`a`", { roles }), '<p><a href="/issues/7">#7</a> A</p>');
  const { problems } = parseWith(":issue:`x`", undefined, { roles });
  assert.deepEqual(problems, [{
    code: "bad-role",
    message: "an issue needs a number",
    ...{ line: 1, column: 1, endLine: 1, endColumn: 11 },
  }]);
});

Deno.test("a program can add a directive, whose parts are checked for it", () => {
  const tab = {
    argument: "required",
    options: { class: { expects: "a word", test: (value) => /^\w+$/.test(value) } },
    content: "required",
    run: (use) => ({
      type: "container",
      kind: "topic",
      children: [{ type: "title", children: use.inline() }, ...use.blocks()],
    }),
  };
  const options = { directives: { tab } };
  assert.equal(
    htmlOf(".. tab:: *Unix*\n   :class: wide\n\n   Text.", options),
    '<div class="topic wide">\n<p class="title"><em>Unix</em></p>\n<p>Text.</p>\n</div>',
  );
  const [{ message }] =
    parseWith(".. tab:: a\n   :class: a b\n\n   c", undefined, options).problems;
  assert.equal(message, "in the directive 'tab', the option 'class' must be a word");
});

Deno.test("one document's roles and settings never reach the next", () => {
  parseRst(".. role:: ship\n.. default-role:: strong\n.. highlight:: c");
  assert.equal(htmlOf("`a`"), "<p><cite>a</cite></p>");
  assert.equal(parseWith(":ship:`a`").problems[0].code, "unknown-role");
});

Deno.test("the default role makes references that are only guesses", () => {
  const tree = parseRst("`~a.b` and :obj:`c`", { defaultRole: "py:obj" });
  assert.deepEqual(
    [...findAll(tree, "crossReference")].map(({ target, implicit }) => [target, implicit]),
    [["a.b", true], ["c", undefined]],
  );
});

Deno.test("raw markup is text, and a problem, unless rawHtml is on", () => {
  const text = ".. raw:: html\n\n   <hr>";
  assert.match(htmlOf(text), /&lt;hr&gt;/);
  const { tree, problems } = parseWith(text, undefined, { rawHtml: true });
  assert.deepEqual([problems, writeHtml(tree, { rawHtml: true })], [[], "<hr>\n"]);
});

Deno.test("include is told which file asks, and its refusal is the problem", () => {
  const asked = [];
  function include(path, from) {
    asked.push([path, from]);
    if (path === "../up") {
      throw new StructuredTextError("file", "it is outside", { hint: "move it" });
    }
    return { source: `docs/${path}`, text: ".. include:: ../up\n.. include:: main" };
  }
  const { problems } = parseWith(".. include:: a", undefined, { include, source: "docs/main" });
  assert.deepEqual(asked, [["a", "docs/main"], ["../up", "docs/a"], ["main", "docs/a"]]);
  assert.deepEqual(
    problems.map(({ source, line, message, hint }) => [source, line, message, hint]),
    [
      ["docs/a", 1, "in the directive 'include', '../up' is not read: it is outside", "move it"],
      ["docs/a", 2, "in the directive 'include', 'main' would include itself", undefined],
    ],
  );
});

Deno.test("with no include option, no file is included", () => {
  const { problems } = parseWith(".. include:: a", undefined, { include: undefined });
  assert.deepEqual(problems.map(({ code }) => code), ["refused-include"]);
});

Deno.test("positions are exact in nested blocks, in cells, and after tabs and CRLF", () => {
  const text = "\ufeff- a\tb *one*\r\n\r\n\t:f: c\r\n\t\t*two\r\n\t\tthree*\r\n\r\n" +
    "== ======\r\n港 *four*\r\n== ======\r\n";
  assert.deepEqual(sourcesOf(text, "emphasis"), ["*one*", "*two\r\n\t\tthree*", "*four*"]);
  assert.deepEqual(sourcesOf("A\n=\n\nx\n\nB\n-\n\ny\n\nC\n=\n", "section"), [
    "A\n=\n\nx\n\nB\n-\n\ny",
    "B\n-\n\ny",
    "C\n=",
  ]);
});

Deno.test("a byte order mark, other line ends and trailing spaces change nothing", () => {
  const outline = (text) => writeOutline(parseWith(text).tree).replace(/ \d+:\d+$/gm, "");
  for (const { input } of readCases()) {
    for (const end of ["\r\n", "\r", "  \n"]) {
      assert.equal(outline(`\ufeff${input.replaceAll("\n", end)}`), outline(input));
    }
  }
});

Deno.test("renderHtml takes any part of a tree for plain text, as it does the whole", () => {
  for (const { input } of readCases()) {
    const { tree } = parseWith(input.replace(/\b(?:Tern|Text|The)\b/g, "&lt;"));
    for (const part of findAll(tree, (node) => "children" in node && node.children.length > 0)) {
      assert.equal(renderHtml(part), writeHtml(part));
    }
  }
});

Deno.test("arguments of the wrong type are refused", () => {
  assert.throws(() => parseRst(new Uint8Array()), { code: "invalid-input" });
  assert.throws(() => parseRst("", { include: "docs" }), { code: "invalid-option" });
});

Deno.test("the XML writer names what Docutils lacks by class, and keeps unknown nodes' text", () => {
  const tree = parseRst(".. versionadded:: 1\n.. function:: f()\n\n   :doc:`a` \x01");
  tree.children.push({ type: "x-own", value: "<kept>" });
  assert.deepEqual(writeXml(tree).split("\n").slice(2, -2), [
    '<admonition classes="versionadded">',
    "<title>Added in version 1</title>",
    "</admonition>",
    '<container ids="f" classes="api function">',
    '<literal_block classes="signature" xml:space="preserve">f()</literal_block>',
    '<paragraph><inline classes="xref">a</inline> ␁</paragraph>',
    "</container>",
    "<paragraph>&lt;kept&gt;</paragraph>",
  ]);
});

Deno.test("a test that prints nothing is no fault, and shows nothing", () => {
  const onProblem = ({ message }) => assert.fail(message);
  const text = "Row.\n\n.. testoutput::\n   :hide:\n\n.. testoutput::\n";
  assert.equal(htmlOf(text, { onProblem }), "<p>Row.</p>");
});
