import assert from "node:assert/strict";
import * as fc from "fast-check";
import { renderHtml } from "../../../../lib/documents/markup/legacy/mod.ts";
import { documents } from "./generate.ts";
import { checkMarkdown, checkMarkup } from "./invariants.ts";

const RUNS = { seed: 1996, numRuns: 300 };

Deno.test("markup keeps its prose and is well formed in every format", async () => {
  await fc.assert(fc.property(documents, checkMarkup), RUNS);
  await fc.assert(fc.property(fc.string({ unit: "binary" }), checkMarkup), RUNS);
});

Deno.test("our Markdown has the text and structure of our HTML", async () => {
  await fc.assert(fc.property(documents, (text) => checkMarkdown(text)), RUNS);
});

Deno.test("line ends and a byte order mark do not change the HTML", async () => {
  const property = fc.property(documents, fc.constantFrom("\r", "\r\n"), (text, lineEnd) => {
    assert.equal(renderHtml(`\ufeff${text.replace(/\r?\n/g, lineEnd)}`), renderHtml(text));
  });
  await fc.assert(property, RUNS);
});
