import assert from "node:assert/strict";
import { findAll, plainText } from "../../../../lib/documents/tree/walk.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { HOSTILE } from "./hostile.ts";
import { ALL_OF_MYST, parseWith } from "./invariants.ts";

const codesOf = ({ problems }) => [...new Set(problems.map(({ code }) => code))];

// `deno task limits markdown` measures how the time grows.
Deno.test("hostile Markdown neither throws nor multiplies without bound", () => {
  for (const [name, make] of Object.entries(HOSTILE)) {
    const text = make(900);
    for (const myst of [undefined, ALL_OF_MYST]) {
      const { length } = writeHtml(parseWith(text, undefined, { myst }).tree);
      assert.ok(length < 2_500_000 + 40 * text.length, `${name}: ${length} characters`);
    }
  }
});

Deno.test("lists nest 50 deep, and deeper ones stay as typed", () => {
  assert.deepEqual(codesOf(parseWith(`${"- ".repeat(49)}word`)), []);
  const deeper = parseWith(`${"- ".repeat(52)}word\n\nafter`);
  assert.deepEqual([codesOf(deeper), plainText(deeper.tree)], [["limit"], "- - wordafter"]);
});

Deno.test("emphasis nests 50 deep, and deeper marks stay as typed", () => {
  const deep = parseWith(`${"*a ".repeat(52)}b${" a*".repeat(52)}`);
  assert.deepEqual([codesOf(deep), [...findAll(deep.tree, "emphasis")].length], [["limit"], 50]);
  assert.match(plainText(deep.tree), /a \*a \*a b a\* a\* a/);
});

for (
  const name of [
    "many tables of short rows",
    "a long address that is used often",
    "substitutions that multiply",
  ]
) {
  Deno.test(`the limit is reported once for ${name}`, () => {
    assert.deepEqual(parseWith(HOSTILE[name](3000)).problems.map(({ code }) => code), ["limit"]);
  });
}

Deno.test("a file that includes itself is refused", () => {
  const text = "```{include} a\n```";
  assert.deepEqual(codesOf(parseWith(text, new Map([["a", text]]))), ["refused-include"]);
});
