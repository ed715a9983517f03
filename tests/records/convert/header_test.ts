import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseMetadata } from "../../../lib/records/convert/mod.ts";
import { normalizeLineEnds } from "../../../lib/text/lines.ts";
import { value } from "../arbitraries.ts";
import { hasProgram, ROOT, runProgram } from "../../support.ts";
import { onlyRecord, property, reading, readings } from "./support.ts";

const B = { B: "2" };
readings("header", [
  ["blanks go on before an indented line", "A: MIT\n    \n    More\nB: 2\n", [{
    A: "MIT\n\nMore",
    ...B,
  }]],
  ["blanks go on in a folded value", "A: x\n y\n \nB: 2\n", [{ A: "x y", ...B }]],
  ["blanks go on in a package", "Metadata-Version: 1\n \nB: 2\n", [{
    Metadata_Version: "1",
    ...B,
  }]],
  ["blanks end it otherwise", "B: 2\n \nAlice: Hi.\n", [{ ...B, _FREETEXT_: "Alice: Hi." }]],
  ["blanks end it before prose", "A: x\n y\n \nWell, so.\n", [{
    A: "x y",
    _FREETEXT_: "Well, so.",
  }]],
  ["an mbox's envelope", "From ana@example.org Mon Jan  1 10:00:00 2024\nB: 2\n", [B]],
  ["a name may start with From", "From Date: 1 10:00\n", [{ From_Date: "1 10:00" }]],
  ["comments and blank lines", "\n# a: b\n\nA: x\n# c\n y\n# d\nB: 2\n", [{ A: "x y", ...B }]],
  ["prose after a blank line", "\nNote: x\nplain\n", [{ _FREETEXT_: "Note: x\nplain" }]],
  ["Debian's lines", "A: x\n y\n .\n  z\nB: 2\n", [{ A: "x\ny\n\n z", ...B }]],
  ["PKG-INFO's lines", "A: x\n       |\n       |  y\nB: 2\n", [{ A: "x\n\n  y", ...B }]],
  ["recutils' lines", "%rec: x\n+ y: z\n+\n+  w\nB: 2\n", [{ rec: "x\ny: z\n\n w", ...B }]],
  ["encoded words", "A: =?ISO-8859-1?Q?Zo=EB_?=\n =?utf-8?b?ww==?= =?UTF-8?B?qQ?= <z@a>\n", [{
    A: "Zoë é <z@a>",
  }]],
  ["a word that can't be decoded", "B: 2\nA: =?x-odd?q?a?=\n", [{ ...B, A: "=?x-odd?q?a?=" }], [
    "2 left-encoded",
  ]],
  ["an encoded body", "Content-Transfer-Encoding: BASE64\n\naGk=\n", [
    { Content_Transfer_Encoding: "BASE64", _FREETEXT_: "aGk=" },
  ], ["1 left-encoded"]],
  ["names keep their keys", "A--b: 1\nX-Foo.Bar: 2\n", [{ A__b: "1", X_Foo_Bar: "2" }]],
]);

Deno.test("a selection is told of a repeat that it hides, and not of later damage", async () => {
  const problems = [];
  const onProblem = ({ code, line }) => problems.push([code, line]);
  const { records } = await reading("A: 1\nB: 2\nA: 3\nbad\n", "header", {
    keys: ["A"],
    onProblem,
  });
  assert.deepEqual([records, problems], [[{ A: "1" }], [["duplicate-key", 3]]]);
});

const EDITS = [
  ["A:  x\r\n y\r\nB: 2\r\n\r\nA: body", (d) => d.set("A", "z"), "A:  z\r\nB: 2\r\n\r\nA: body"],
  ["Reply-To: x\n\nbody\n", (d) => d.set("X_Seen", "1"), "Reply-To: x\nX-Seen: 1\n\nbody\n"],
  ["A: 1", (d) => d.set("B", "x\n\ny"), "A: 1\nB: x\n .\n y"],
  ["# c\nA: x\n y\nB: 2\nA: 3\n\nbody", (d) => d.delete("A"), "# c\nB: 2\n\nbody"],
  ["A: 1\n\nAlice: Hi.\nWell.\n", (d) => d.delete("A"), "\nAlice: Hi.\nWell.\n"],
  ["A : =?utf-8?q?x?=\n", (d) => d.rename("A", "B"), "B : =?utf-8?q?x?=\n"],
  ["\nbody\n", (d) => d.set("A", "1"), "A: 1\n\nbody\n"],
  ["# c\nA: 1\n\nWell.\n", (d) => d.delete("A"), "# c\n\nWell.\n"],
];
for (const [source, change, expected] of EDITS) {
  Deno.test(`${change} on ${JSON.stringify(source)}`, async () => {
    const document = await parseMetadata(source, "header");
    change(document);
    assert.equal(document.toString(), expected);
  });
}

Deno.test("an edit that would turn the body into fields is refused", async () => {
  const document = await parseMetadata("A: 1\n\nAlice: Hi.\n", "header");
  document.delete("A");
  assert.throws(() => document.toString(), /would alter how 'Alice' is read/);
  const indented = await parseMetadata(" \n  Indented.\nNot.\n", "header");
  assert.throws(() => indented.set("A", "1").toString(), /would alter how the rest is read/);
});

property(
  "a set value reads back or is refused, and nothing else changes",
  fc.constantFrom("A: 1\nB: 2\n", "Metadata-Version: 1\nA:\nB: 2\n", "A: x\n+ y\nB: 2\n"),
  value.map(normalizeLineEnds),
  async (header, text) => {
    const source = header + "\nA: body\n";
    const document = await parseMetadata(source, "header");
    try {
      document.set("A", text);
    } catch (error) {
      assert.equal(error.code, "invalid-value");
      assert.match(text, /^\s|\s\n|\s$/);
      return assert.equal(document.toString(), source);
    }
    const expected = { ...await onlyRecord(source, "header"), A: text };
    assert.deepEqual(await onlyRecord(document.toString(), "header"), expected);
  },
);

Deno.test({
  name: "the METADATA of installed Python packages reads as Python's email reads it",
  ignore: !hasProgram("python3"),
  async fn(test) {
    const script = ROOT + "tests/records/convert/read_metadata.py";
    const packages = JSON.parse((await runProgram(["python3", script])).stdout);
    const words = (text) => text.trim().split(/\s+/).join(" ");
    await test.step({
      name: `${packages.length} packages`,
      ignore: packages.length === 0,
      async fn() {
        for (const { path, fields, body } of packages) {
          const { _FREETEXT_ = "", ...ours } = await onlyRecord(Deno.readFileSync(path), "header", {
            duplicates: "join",
          });
          assert.deepEqual(
            Object.entries(ours).map(([key, text]) => [key, words(text)]),
            fields,
            path,
          );
          assert.equal(_FREETEXT_, body.replace(/\n$/, ""), path);
        }
      },
    });
  },
});

const ENVELOPE = "From ana@example.org Mon Jan  1 00:00:00 2024";
readings("header", [
  ["an mbox's second message draws a warning", `${ENVELOPE}\nA: 1\n\nFrom me.\n\n${ENVELOPE}\n`, [
    { A: "1", _FREETEXT_: `From me.\n\n${ENVELOPE}` },
  ], ["6 left-in-text"]],
]);
