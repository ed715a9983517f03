// Where problems, keys and values stand.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseDocument } from "../../../format.ts";
import { Reader, TEXT_INPUT } from "../../../lib/records/format/reader.ts";
import { resolveSettings } from "../../../lib/records/format/settings.ts";
import { document } from "../arbitraries.ts";
import { readWhole } from "../../outcome.ts";
import { bytesOf, SEEDED } from "../../support.ts";

const span = ({ line, column, endLine, endColumn }) => `${line}:${column}-${endLine}:${endColumn}`;

Deno.test("each problem that has a place has a start and an end, in code points", async () => {
  const { problems } = await readWhole('𝒜b: 1\nMy-Key: 🙏\n𝒜b: 2\nBODY: """\nx');
  assert.deepEqual(problems.map(span), ["2:3-2:10", "3:1-3:3", "4:1-4:5"]);
  assert.deepEqual((await readWhole(bytesOf("A: 1\nB: \xe9"))).problems.map(span), ["2:4-2:5"]);
});

Deno.test("entries have the ranges of their key and value", () => {
  const text =
    '\ufeff𝒜 :  🙏 \r\n ## c\r\nB: """\r\nx\r\nyz\r\n """\r\nloose\r\nC:\r\nD: """\r\n"""';
  const spans = parseDocument(text).entries()
    .map(({ keyRange, valueRange }) => [keyRange && span(keyRange), span(valueRange)]);
  assert.deepEqual(spans, [
    ["1:1-1:2", "1:6-1:7"],
    [undefined, "2:5-2:6"],
    ["3:1-3:2", "4:1-5:3"],
    [undefined, "7:1-7:6"],
    ["8:1-8:2", "8:3-8:3"],
    ["9:1-9:2", "10:1-10:1"],
  ]);
});

Deno.test("a range's offsets cut the key or value out of the text", () => {
  const check = (text) => {
    for (const { key, value, keyRange, valueRange } of parseDocument(text).entries()) {
      if (keyRange) assert.equal(text.slice(keyRange.start, keyRange.end), key);
      const written = text.slice(valueRange.start, valueRange.end);
      assert.equal(
        written.replace(/\r\n?/g, "\n").replace(/^\\"""$/gm, '"""'),
        value.replace(/^\\"""$/gm, '"""'),
      );
    }
  };
  fc.assert(fc.property(document, check), { ...SEEDED, numRuns: 2000 });
});

Deno.test("a reader's listeners learn where each kept value and text starts", () => {
  const text = '# c\n𝒜 :  1\nSKIPPED: 2\nB: """\nx\n"""\nloose\n';
  for (const chunks of [[text], [...text]]) {
    const values = [], texts = [];
    const reader = new Reader({
      ...resolveSettings({ omit: ["SKIPPED"] }),
      onValue: (...place) => values.push(place),
      onText: (...piece) => texts.push(piece),
    }, TEXT_INPUT);
    chunks.forEach((chunk) => reader.write(chunk));
    reader.end();
    assert.deepEqual(values, [["𝒜", 2, 6, 2], ["B", 5, 1, 4]]);
    assert.deepEqual(texts, [["_COMMENT_1", "c", 1], ["𝒜", "1", 2], ["B", "x", 5], [
      "_FREETEXT_",
      "loose",
      7,
    ]]);
  }
});
