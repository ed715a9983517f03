import assert from "node:assert/strict";
import { writeDocBook } from "../../../lib/documents/tree/writers/docbook.ts";
import { writeHtml } from "../../../lib/documents/tree/writers/html.ts";
import { writeMarkdown } from "../../../lib/documents/tree/writers/markdown.ts";
import { writeText } from "../../../lib/documents/tree/writers/text.ts";
import { parseRst } from "../../../rst.ts";

const WRITERS = { html: writeHtml, md: writeMarkdown, xml: writeDocBook, txt: writeText };

function read(extension) {
  return Deno.readTextFileSync(
    new URL(`../../../testdata/tree/tour.${extension}`, import.meta.url),
  );
}

for (const [extension, write] of Object.entries(WRITERS)) {
  Deno.test(`the tour of the tree is written as tour.${extension}`, () => {
    assert.equal(write(parseRst(read("rst"))), read(extension));
  });
}

Deno.test("Markdown keeps ids that nothing links to only when asked", () => {
  const tree = parseRst("Plain\n=====\n\n.. _here:\n\nText.\n\nIt's odd\n========");
  assert.equal(writeMarkdown(tree), "# Plain\n\nText.\n\n# It's odd\n");
  assert.equal(
    writeMarkdown(tree, { keepIds: true }),
    '# Plain\n\n<a id="here"></a>Text.\n\n<a id="it-s-odd"></a>\n\n# It\'s odd\n',
  );
});

Deno.test("a Markdown table with no header row gets an empty one", () => {
  const table = "+---+---+\n| a | b |\n|   |   |\n| c |   |\n+---+---+";
  assert.equal(writeMarkdown(parseRst(table)), "|  |  |\n| --- | --- |\n| a<br><br>c | b |\n");
});

Deno.test("raw text passes only if it is HTML and raw HTML is on", () => {
  const tree = parseRst(".. raw:: html\n\n  <hr>\n\n.. raw:: latex\n\n  <i>");
  assert.match(writeHtml(tree, { rawHtml: true }), /^<hr>\n<pre[^>]*>&lt;i&gt;<\/pre>\n$/);
  assert.equal(writeMarkdown(tree, { rawHtml: true }), "<hr>\n\n```latex\n<i>\n```\n");
});

Deno.test("a page has a language and a title, which stay text", () => {
  const tree = parseRst("Lead.\n\n<Head>\n======");
  assert.match(writeHtml(tree, { standalone: true }), /lang="en"[^]*<title>&lt;Head&gt;<\/title>/);
  const page = writeHtml(tree, { standalone: true, title: "&copy;", lang: '"' });
  assert.match(page, /lang="&quot;"[^]*<title>&amp;copy;<\/title>/);
});

Deno.test("in Markdown, an API entry has a heading below that of what holds it", () => {
  const entry = (name, ...children) => ({
    type: "apiEntry",
    kind: "class",
    name,
    ids: [name],
    children,
  });
  const tree = parseRst("Ship\n====\n\nSee `Boat`_.\n\nBoat\n====");
  tree.children[0].children.push(entry("sea.Boat", entry("sea.Boat.row")));
  assert.equal(
    writeMarkdown(tree),
    '# Ship\n\nSee [Boat](#boat-1).\n\n<a id="sea.Boat"></a>\n\n## `Boat`\n\n' +
      '<a id="sea.Boat.row"></a>\n\n### `Boat.row`\n\n# Boat\n',
  );
});

Deno.test("in plain text, a list counts on in its own letters or Roman numerals", () => {
  assert.equal(writeText(parseRst("XLVIII. a\n#. b\n#. c")), "XLVIII. a\nXLIX. b\nL. c\n");
  assert.equal(writeText(parseRst("y. a\n#. b")), "y. a\nz. b\n");
});
