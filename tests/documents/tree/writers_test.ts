// What must hold of every writer, for any tree.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { parseFragment } from "parse5";
import { findAll } from "../../../lib/documents/tree/walk.ts";
import { writeDocBook } from "../../../lib/documents/tree/writers/docbook.ts";
import { writeHtml } from "../../../lib/documents/tree/writers/html.ts";
import { writeMarkdown } from "../../../lib/documents/tree/writers/markdown.ts";
import { writeOutline } from "../../../lib/documents/tree/writers/outline.ts";
import { writeText } from "../../../lib/documents/tree/writers/text.ts";
import { trees } from "./generate.ts";

const RUNS = { seed: 2002, numRuns: 300 };
const markdownIt = new MarkdownIt({ html: true, maxNesting: 1000 });

/** markdown-it lacks GitHub's footnotes, but a list item holds its blocks in the same way. */
function readMarkdown(markdown) {
  const definition = /(?<=^[ >\-+\d.)]*)\[\^[\w-]+\]:(?: |(?=\n))/gm;
  return markdownIt.render(
    markdown.replace(definition, (mark) => mark.endsWith(" ") ? "-   " : "-   #"),
  );
}

const wordsOf = (text) => (text.match(/zq\d+z/g) ?? []).sort();

function elementsOf(parent) {
  return (parent.childNodes ?? []).filter(({ tagName }) => tagName)
    .flatMap((element) => [element, ...elementsOf(element)]);
}

function textOf(node) {
  return node.value ?? (node.childNodes ?? []).map(textOf).join("");
}

Deno.test("every writer writes each word of a tree, and leaves the tree as it was", async () => {
  const property = fc.property(trees, (tree) => {
    const json = JSON.stringify(tree);
    for (const write of [writeHtml, writeText, writeOutline]) {
      assert.deepEqual(wordsOf(write(tree)), wordsOf(json), write.name);
    }
    // A link to a heading repeats its words.
    const markdown = writeMarkdown(tree).replace(/(?<!\\)(?:\\\\)*\]\(#[^)]*/g, "");
    assert.deepEqual(wordsOf(markdown), wordsOf(json));
    assert.deepEqual(wordsOf(writeDocBook(tree, { title: "" })), wordsOf(json));
    assert.equal(JSON.stringify(tree), json);
  });
  await fc.assert(property, RUNS);
});

Deno.test("in HTML and Markdown, text stays text and no address runs a script", async () => {
  const property = fc.property(trees, (tree) => {
    for (const html of [writeHtml(tree), readMarkdown(writeMarkdown(tree))]) {
      const fragment = parseFragment(html);
      for (const { tagName, attrs } of elementsOf(fragment)) {
        assert.notEqual(tagName, "b");
        for (const { name, value } of attrs) {
          assert.doesNotMatch(`${name}=${value}`, /^(?:href|src)=javascript|^style=.*x$|^x/);
        }
      }
      const shown = textOf(fragment).replace(/\s/g, "");
      for (const { value } of findAll(tree, "text")) {
        assert.ok(shown.includes(value.replace(/\s/g, "")), `${JSON.stringify(value)} in ${html}`);
      }
    }
  });
  await fc.assert(property, RUNS);
});

Deno.test("a browser finds the elements that the HTML has, without mending it", async () => {
  const property = fc.property(trees, (tree) => {
    const html = writeHtml(tree);
    const written = [...html.matchAll(/<([a-z\d]+)/g)].map(([, tag]) => tag);
    assert.deepEqual(elementsOf(parseFragment(html)).map(({ tagName }) => tagName), written);
  });
  await fc.assert(property, RUNS);
});
