// The examples of the CommonMark specification give the same elements and text.
import assert from "node:assert/strict";
import spec from "commonmark-spec";
import { parseFragment } from "parse5";
import { renderHtml } from "../../../../lib/documents/tree/mod.ts";
import { parseMarkdown } from "../../../../lib/markdown.ts";

const BLOCK = /^(?:p|li|ul|ol|pre|blockquote|h\d|hr|div|section|table|t[rdh]|tbody)$/;
const CODE_END = /(<pre><code[^>]*>[^<]*)\n<\/code><\/pre>/g;
const COMPARED_ATTRIBUTES = ["href", "src", "alt", "title", "start"];

/**
 * The elements, addresses and text of some HTML. It leaves out our sections and ids, the line ends
 * between blocks, and the one that ends a block of code.
 */
function shapeOf(html) {
  const show = ({ nodeName, value, data, attrs = [], childNodes = [] }, inPre) => {
    if (nodeName === "#text") {
      return inPre ? value.replaceAll("\n", "¶").replaceAll(" ", "·") : value;
    }
    if (nodeName === "#comment") return `<!--${data}-->`;
    const content = childNodes.map((child) => show(child, inPre || nodeName === "pre")).join("");
    if (nodeName === "section" || nodeName === "#document-fragment") return content;
    const kept = attrs.filter(({ name, value }) =>
      COMPARED_ATTRIBUTES.includes(name) || value.startsWith("language-")
    ).map(({ name, value }) => ` ${name}="${value}"`).sort().join("");
    const edge = BLOCK.test(nodeName) ? "\0" : "";
    return `${edge}<${nodeName}${kept}>${edge}${content}${edge}</${nodeName}>${edge}`;
  };
  return show(parseFragment(html), false).replace(/[\s\0]*\0[\s\0]*/g, "").trim();
}

/** The numbers of the examples that differ. */
function differing(options) {
  return spec.tests.filter(({ markdown, html }) => {
    const tree = parseMarkdown(markdown.replaceAll("→", "\t"), { rawHtml: true, ...options });
    const ours = shapeOf(renderHtml(tree, { rawHtml: true }));
    const theirs = shapeOf(html.replaceAll("→", "\t").replace(CODE_END, "$1</code></pre>"));
    return ours !== theirs;
  }).map(({ number }) => number);
}

/** The examples that differ, by number, and why. */
const EXCEPTIONS = {
  98: "two lines of dashes at the top are empty front matter",
  548: "[[foo]] is a link to a note",
  590: "![[foo]] embeds a note",
  602: "GitHub links the bare address in an autolink that is faulty",
  608: "the same",
  611: "GitHub links a bare address",
  612: "GitHub links a bare email address",
};

Deno.test("CommonMark's examples differ only where an extension applies", () => {
  assert.ok(spec.tests.length >= 652);
  assert.deepEqual(differing({}), Object.keys(EXCEPTIONS).map(Number));
});

Deno.test("with commonmark_only, they differ only in front matter", () => {
  assert.deepEqual(differing({ myst: { commonmark_only: true } }), [98]);
});

Deno.test("those with no HTML give the same without rawHtml", () => {
  const hasHtml = (number) => /<[a-z/!?]/i.test(spec.tests[number - 1].markdown);
  assert.deepEqual(
    differing({ rawHtml: false }).filter((number) => !hasHtml(number) && !EXCEPTIONS[number]),
    [],
  );
});
