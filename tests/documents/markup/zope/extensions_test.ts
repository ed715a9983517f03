import assert from "node:assert/strict";
import {
  type MarkupBlockRule,
  type MarkupExtension,
  type MarkupInlineRule,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderText,
} from "../../../../lib/documents/markup/legacy/mod.ts";

function html(text: string, ...extensions: MarkupExtension[]) {
  return renderHtml(text, { extensions }).replaceAll("\n", "");
}

const braces: MarkupInlineRule = {
  name: "braces",
  mark: "{",
  find(text) {
    const start = text.indexOf("{");
    const end = text.lastIndexOf("}") + 1;
    if (start < 0 || end <= start) return undefined;
    return { start, end, node: { type: "x-braces" }, content: [start + 1, end - 1] };
  },
};

const note: MarkupBlockRule = {
  name: "note",
  match: (block) =>
    block.text.startsWith("!", block.indent)
      ? { type: "x-note", children: block.body(block.indent + 1) }
      : undefined,
};

const added: MarkupExtension = {
  blockRules: (rules) => [note, ...rules],
  inlineRules: (rules) => [braces, ...rules],
};

Deno.test("rules can be dropped, for one call only", () => {
  const fewer: MarkupExtension = {
    blockRules: (rules) => rules.filter(({ name }) => name !== "numbered"),
    inlineRules: (rules) => rules.filter(({ name }) => !/reference/i.test(name)),
  };
  assert.equal(html("12 of a[0]", fewer), "<p>12 of a[0]</p>");
  assert.equal(html("12 of a[0]"), '<ol><li>of a<a href="#ref0">[0]</a></li></ol>');
});

Deno.test("with no rules at all, the text is kept", () => {
  const none: MarkupExtension = { blockRules: () => [], inlineRules: () => [] };
  assert.equal(html("- *a*\n\n  b", none), "<p>- *a*</p><p>b</p>");
});

Deno.test("rules can be reordered", () => {
  const emphasisFirst: MarkupExtension = {
    inlineRules: (rules) => [...rules.filter(({ name }) => name === "emphasis"), ...rules],
  };
  assert.equal(html("*a 'b' c*", emphasisFirst), "<p><em>a <code>b</code> c</em></p>");
});

Deno.test("an inline rule needs no mark", () => {
  const unmarked: MarkupExtension = { inlineRules: () => [{ name: "braces", find: braces.find }] };
  assert.equal(html("{a}", unmarked), "<p>a</p>");
});

Deno.test("a node that a writer was not told about keeps its text", () => {
  const text = "! a {*b* <c>}\n\n  d";
  const options = { extensions: [added], docBookRoot: "chapter" } as const;
  assert.equal(html(text, added), "<p>a <em>b</em> &lt;c&gt;</p><p>d</p>");
  assert.equal(renderMarkdown(text, options), "a *b* \\<c>\n\nd\n");
  assert.equal(renderText(text, options), "a b <c>\n\nd\n");
  assert.match(renderDocBook(text, options), /&lt;c&gt;<\/para>\n<para>d/);
  assert.equal(renderHtml({ type: "x-leaf", value: "<a>" }), "<p>&lt;a&gt;</p>\n");
});

Deno.test("the latest writer for a type goes first, and can pass a node on", () => {
  const samp: MarkupExtension = {
    writers: {
      html: { inlineCode: (node, writer) => `<samp>${writer.escape(node.value)}</samp>` },
    },
  };
  const kbd: MarkupExtension = {
    writers: {
      html: { inlineCode: (node) => node.value === "Esc" ? "<kbd>Esc</kbd>" : undefined },
    },
  };
  assert.equal(html("'Esc' '<'", samp, kbd), "<p><kbd>Esc</kbd> <samp>&lt;</samp></p>");
  assert.equal(html("'<'", kbd), "<p><code>&lt;</code></p>");
});

Deno.test("children that a rule takes and then gives up are not lost", () => {
  const fickle: MarkupBlockRule = { name: "fickle", match: (block) => void block.example() };
  assert.equal(html("a\n\n  b", { blockRules: () => [fickle] }), "<p>a</p><p>b</p>");
});

Deno.test("an extension's spans stop nesting at the limit", () => {
  const text = `${"{".repeat(20_000)}a${"}".repeat(20_000)}`;
  assert.equal(html(text, added), `<p>${text.slice(100, -100)}</p>`);
});
