import assert from "node:assert/strict";
import { plainText } from "../../../../lib/documents/tree/walk.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { read } from "../reading.ts";
import { parseWith } from "./cases.ts";
import { HOSTILE } from "./hostile.ts";

const codesOf = ({ problems }) => [...new Set(problems.map(({ code }) => code))];

// `deno task limits rst` measures how the time grows.
Deno.test("hostile reStructuredText neither throws nor multiplies without bound", () => {
  for (const [name, make] of Object.entries(HOSTILE)) {
    const text = make(3000);
    const usesSphinx = /(?:function|option|struct|class|program|productionlist)::/.test(text);
    for (const { tree } of usesSphinx ? [parseWith(text), read(text)] : [parseWith(text)]) {
      const { length } = writeHtml(tree);
      assert.ok(length < 2_500_000 + 40 * text.length, `${name}: ${length} characters`);
    }
  }
});

Deno.test("blocks nest 50 deep, and deeper ones stay as typed", () => {
  assert.deepEqual(codesOf(parseWith(`${"- ".repeat(50)}word`)), []);
  const deeper = parseWith(`${"- ".repeat(52)}word`);
  assert.deepEqual(codesOf(deeper), ["limit"]);
  assert.equal(plainText(deeper.tree), "- word");
});

Deno.test("substitutions that multiply meet the limit once, and then stay as typed", () => {
  const levels = Array.from(
    { length: 30 },
    (_, n) => `.. |a${n}| replace:: |a${n + 1}| |a${n + 1}|`,
  );
  const { tree, problems } = parseWith(`|a0|\n\n${levels.join("\n")}\n.. |a30| replace:: ha`);
  assert.deepEqual(problems.map(({ code }) => code), ["limit"]);
  assert.equal(plainText(tree), "|a0|");
});

Deno.test("files that include each other many times meet the limit", () => {
  const files = new Map([["30", "ha\n"]]);
  for (let n = 0; n < 30; n++) files.set(`${n}`, `.. include:: ${n + 1}\n`.repeat(2));
  assert.deepEqual(codesOf(parseWith(".. include:: 0", files)), ["limit"]);
});

Deno.test("a large file may be included once, whatever the size of the document", () => {
  const text = "word ".repeat(1_000_000);
  const { tree, problems } = parseWith(".. include:: big", new Map([["big", text]]));
  assert.deepEqual([problems, plainText(tree).length], [[], text.length - 1]);
});

Deno.test("a file of too many signs stays as typed, and is not included", () => {
  const text = "*".repeat(3_000_001);
  const whole = parseWith(text);
  assert.deepEqual([codesOf(whole), plainText(whole.tree) === text], [["limit"], true]);
  assert.deepEqual(codesOf(parseWith(".. include:: a", new Map([["a", text]]))), ["limit"]);
});
