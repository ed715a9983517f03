// Markdown as readers other than GitHub's see it.
import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import { parseFragment } from "parse5";
import { renderMarkdown } from "../../../mod.ts";
import { parseRst } from "../../../rst.ts";

const markdownIt = new MarkdownIt({ html: true });
const READERS = [(text) => markdownIt.render(text), (text) => marked.parse(text)];
const TAG = "<img src=x onerror=y>";

const migrate = (rst) => renderMarkdown(parseRst(rst));

function runsScript({ attrs = [], childNodes = [] }) {
  return attrs.some(({ name, value }) => name === "onerror" || /^javascript:/.test(value)) ||
    childNodes.some(runsScript);
}

const TRAPS = {
  "an address after an underscore": `_http://a.org/${TAG}`,
  "an address within a word": `xwww.a.org${TAG}`,
  "an address with no host": `:code:\`a\` http://-${TAG}`,
  "a second address in a word": `www.a.org|www.b.org${TAG}`,
  "code straight after an address": `_www.a.org\\ \`\`${TAG}\`\``,
  "a reference with no semicolon": "`a <&#106avascript:b>`_",
  "a footnote that is an address": "[1]_\n\n.. [1] javascript:a",
  "a footnote that is a spelled address": "[1]_\n\n.. [1] &#106;avascript:a",
  "a footnote that starts with code": `[1]_\n\n.. [1] .. code::\n\n      a ${TAG}\n\n      b`,
  "a number too long for a list":
    `1234567890. .. code::\n\n               ${TAG}\n\n               b`,
};

for (const [name, rst] of Object.entries(TRAPS)) {
  Deno.test(`Markdown runs no script for ${name}`, () => {
    for (const read of READERS) {
      const html = read(migrate(rst));
      assert.ok(!runsScript(parseFragment(html)), html);
    }
  });
}

Deno.test("code in a Markdown table keeps a backslash before a bar", () => {
  const markdown = migrate(".. list-table::\n\n  * - ``a\\|b``");
  for (const read of READERS) assert.match(read(markdown), /<code>a\\\|b<\/code>/);
});

Deno.test("code with a bracket and a colon needs HTML only in a link", () => {
  assert.equal(migrate("``a[1]: b``"), "`a[1]: b`\n");
  const linked = migrate("|c|_\n\n.. |c| replace:: ``a]: b``\n.. _c: c.html");
  for (const read of READERS) assert.match(read(linked), /<a href="c.html"><code>a\]: b<\/code>/);
});

Deno.test("a parsed literal keeps its links in Markdown", () => {
  const markdown = migrate(".. parsed-literal::\n\n  get `it <a.html>`_\n\n  \\*now\\*");
  for (const read of READERS) {
    assert.equal(read(markdown).trim(), '<pre>get <a href="a.html">it</a>\n\n*now*</pre>');
  }
});
