// The public functions take text, `parseMarkup`'s trees and neutral trees, and refuse anything else.
import assert from "node:assert/strict";
import { parseZope } from "../../../../lib/documents/markup/zope/neutral.ts";
import { rulesNamed } from "../../../../lib/documents/markup/zope/rule_sets.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import {
  extract,
  findAll,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
  walk,
} from "../../../../mod.ts";
import { parseRst } from "../../../../rst.ts";

const WRITERS = [renderHtml, renderMarkdown, renderDocBook, renderText, renderOutline];
const RAW = { rawHtml: true };

const copyOf = (tree) => JSON.parse(JSON.stringify(tree));
const refusal = (code) => ({ name: "StructuredTextError", code });

Deno.test("text is plain in a neutral tree, in each part of it, and in copies of those", () => {
  const tree = parseRst(
    "- *&copy; <b>*\n\n.. image:: a.png\n   :alt: &copy; <b>\n\n::\n\n  &copy; <b>",
  );
  const parts = [...findAll(tree, () => true)];
  assert.ok(parts.length >= 8);
  for (const part of [...parts, ...parts.map(copyOf)]) {
    assert.equal(renderHtml(part, RAW), writeHtml(part));
    assert.match(renderHtml(part, RAW), /&amp;copy; &lt;b&gt;/);
    assert.match(renderDocBook(part), /&amp;copy; &lt;b&gt;|CDATA\[&copy; <b>/);
    assert.match(renderMarkdown(part, RAW), /\\&copy; \\<b>|```\n&copy; <b>/);
    assert.match(renderText(part), /&copy; <b>/);
  }
});

Deno.test("text holds references in a tree made by hand, unless it is put in a neutral one", () => {
  const paragraph = { type: "paragraph", children: [{ type: "text", value: "&copy; <b>" }] };
  assert.equal(renderHtml(paragraph), "<p>&copy; &lt;b&gt;</p>\n");
  assert.equal(renderHtml(paragraph, RAW), "<p>&copy; <b></p>\n");
  assert.equal(renderText(paragraph), "© <b>\n");
  const tree = parseRst("");
  tree.children.push(paragraph);
  assert.equal(renderHtml(tree, RAW), "<p>&amp;copy; &lt;b&gt;</p>\n");
});

Deno.test("in a tree that joins two dialects, each part keeps its meaning", () => {
  const zope = parseMarkup("&copy; <i> [a] .. [a]", RAW);
  const children = [...zope.children, ...parseRst("&copy; <i>").children];
  assert.equal(
    renderHtml({ type: "root", children }, RAW),
    '<p>© <i> <a href="#refa">[a]</a> <span id="refa">[a]</span></p>\n<p>&amp;copy; &lt;i&gt;</p>\n',
  );
});

Deno.test("Zope's markup as a neutral tree has plain text, ids and resolved references", () => {
  const text =
    "A b\n\n  &hearts; [n] [f] x[i] #g(1)# #1+2#\n\n  .. [n] Note\n\nA b\n\n  @param x: y";
  const tree = parseZope(text, { rules: ["python", "fields"] });
  assert.deepEqual([...findAll(tree, "section")].map(({ ids }) => ids), [["a-b"], ["a-b-1"]]);
  assert.deepEqual([...findAll(tree, "link")].map(({ targetId }) => targetId), ["refn"]);
  assert.deepEqual([...findAll(tree, "crossReference")].map(({ target }) => target), ["f", "g"]);
  assert.equal(
    renderMarkdown(tree),
    "# A b\n\n♥ [\\[n\\]](#refn) \\[f\\] x\\[i\\] `g(1)` `1+2`\n\n" +
      '<a id="refn"></a>\\[n\\] Note\n\n# A b\n\n- **param x**: y\n',
  );
});

Deno.test("a node writer can wrap what the usual writer gives", () => {
  const nodeWriters = { emphasis: (node, writer) => `<mark>${writer.standard(node)}</mark>` };
  for (const input of ["*a*", parseRst("*a*")]) {
    assert.equal(renderHtml(input, { nodeWriters }), "<p><mark><em>a</em></mark></p>\n");
  }
});

Deno.test("markup functions refuse what is neither text nor a tree", () => {
  const fields = [extract("A: 1"), extract("type: memo")];
  const wrong = [new Uint8Array([65]), Promise.resolve("a"), ...fields, ["a"], 7, null, undefined];
  const calls = [...WRITERS, parseMarkup, (tree) => walk(tree, {}), (tree) => findAll(tree, "a")];
  for (const call of calls) {
    for (const input of wrong) assert.throws(() => call(input), refusal("invalid-input"));
  }
  for (const child of ["a", null, { type: "text" }, { type: "strong", children: "a" }]) {
    const paragraph = { type: "paragraph", children: [child] };
    assert.throws(() => renderHtml(paragraph), refusal("invalid-input"));
  }
  const tree = parseMarkup("a");
  assert.throws(() => parseMarkup(tree), refusal("invalid-input"));
  assert.throws(() => walk(tree, () => {}), refusal("invalid-input"));
  assert.throws(() => findAll(tree), refusal("invalid-input"));
});

Deno.test("markup functions refuse options of the wrong type, but ignore a number", () => {
  const wrong = [
    ...["html", true, [], { level: "2" }, { rawHtml: "false" }, { standalone: 1 }, { title: 7 }],
    ...[{ onProblem: [] }, { extensions: {} }, { extensions: ["doctest"] }, { rules: "tight" }],
    ...[{ extensions: [{ blockRules: [] }] }, { rules: ["tigth"] }],
  ];
  for (const call of [...WRITERS, parseMarkup]) {
    for (const options of wrong) assert.throws(() => call("a", options), refusal("invalid-option"));
    assert.deepEqual(["a", "b"].map(call), [call("a"), call("b")]);
  }
  assert.throws(() => renderHtml("a", { nodeWriters: { text: "b" } }), refusal("invalid-option"));
  assert.throws(() => rulesNamed(["tigth"]), /did you mean 'tight'/);
});
