import assert from "node:assert/strict";
import {
  findAll,
  renderDocBook,
  renderHtml,
  renderText,
} from "../../../../lib/documents/tree/mod.ts";
import { parseMarkdown } from "../../../../lib/markdown.ts";
import { renderXml } from "../../../../rst.ts";

Deno.test("parseMarkdown refuses what is no text, and a misspelled option", () => {
  assert.throws(() => parseMarkdown(new Uint8Array()), { code: "invalid-input" });
  assert.throws(() => parseMarkdown("", { rawHTML: true }), /rawHtml/);
  assert.throws(() => parseMarkdown("", { myst: { enable_extensions: "deflist" } }), {
    code: "invalid-option",
  });
});

Deno.test("a position covers what was typed, whatever the line ends and containers", () => {
  const text = "\ufeff> - 🌊 **a `b`**\r\n>   [c](d) ~~e~~\r\n\r\n| f \\| g | $h$ |\r\n|-|-|\r\n";
  const typed = (type) =>
    [...findAll(parseMarkdown(text), type)].map(({ position }) =>
      text.slice(position.start.offset, position.end.offset)
    );
  assert.deepEqual(
    ["strong", "inlineCode", "link", "delete", "listItem", "tableCell", "inlineMath"].flatMap(
      typed,
    ),
    [
      "**a `b`**",
      "`b`",
      "[c](d)",
      "~~e~~",
      "- 🌊 **a `b`**\r\n>   [c](d) ~~e~~",
      "f \\| g",
      "$h$",
      "$h$",
    ],
  );
});

Deno.test("a problem's column counts code points", () => {
  const problems = [];
  parseMarkdown("🌊🌊 {nope}`a`", { onProblem: (problem) => problems.push(problem) });
  assert.deepEqual(problems.map(({ code, column, name }) => [code, column, name]), [[
    "unknown-role",
    4,
    "nope",
  ]]);
});

Deno.test("roles and directives of one's own work as in reStructuredText", () => {
  const tree = parseMarkdown("```{aside} A\n{loud}`b`\n```", {
    roles: { loud: (text) => ({ type: "text", value: text.toUpperCase() }) },
    directives: {
      aside: {
        argument: "required",
        content: "required",
        run: (use) => ({ type: "blockquote", children: use.blocks() }),
      },
    },
  });
  assert.equal(renderHtml(tree), "<blockquote>\n<p>B</p>\n</blockquote>\n");
});

Deno.test("every writer shows breaks, struck text, tasks and titles", () => {
  const tree = parseMarkdown('- [x] ~~a~~\\\n  [b](c "d")');
  assert.equal(
    renderHtml(tree),
    '<ul>\n<li class="task"><input type="checkbox" disabled checked aria-label="Done" /> ' +
      '<del>a</del><br />\n<a href="c" title="d">b</a></li>\n</ul>\n',
  );
  assert.equal(renderText(tree), "- [x] ~~a~~\n  b (c)\n");
  assert.match(
    renderDocBook(tree),
    /\[x\] <emphasis role="strikethrough">a<\/emphasis><\?linebreak\?>/,
  );
  assert.match(
    renderXml(tree),
    /\[x\] <inline classes="delete">a<.*"break"[^]*refuri="c" title="d"/,
  );
});

Deno.test("a box that folds is HTML's details element", () => {
  assert.equal(
    renderHtml(parseMarkdown("> [!tip]+ A\n> b")),
    '<details class="admonition tip details open" open>\n<summary class="title">A</summary>\n<p>b</p>\n</details>\n',
  );
});

// A setting, its value, a text, and a type of node with its count by default and with that value.
for (
  const [name, value, text, type, counts] of [
    ["gfm_only", true, "{sub}`x`", "subscript", [1, 0]],
    ["all_links_external", true, "[a](inv:#b)", "crossReference", [1, 0]],
    ["footnote_transition", false, "a[^1]\n\n[^1]: n", "thematicBreak", [1, 0]],
    ["linkify_fuzzy_links", false, "www.example.org https://example.org", "link", [2, 1]],
  ]
) {
  Deno.test(`MyST's ${name} is honoured`, () => {
    const count = (settings) => {
      const myst = { enable_extensions: ["linkify"], ...settings };
      return [...findAll(parseMarkdown(text, { myst }), type)].length;
    };
    assert.deepEqual([count({}), count({ [name]: value })], counts);
  });
}

Deno.test("MyST's dmath_allow_labels is honoured", () => {
  const html = (dmath_allow_labels) => {
    const myst = { enable_extensions: ["dollarmath"], dmath_allow_labels };
    return renderHtml(parseMarkdown("$$x$$ (eq)", { myst }));
  };
  assert.match(html(true), /id="eq"/);
  assert.match(html(false), / \(eq\)<\/p>/);
});
