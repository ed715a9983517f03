import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as yaml from "yaml";
import { INPUT_FORMATS } from "../../../lib/records/convert/input_formats.ts";
import { printRecords } from "../../../lib/records/convert/mod.ts";
import { resolveSettings } from "../../../lib/records/format/settings.ts";
import { fieldsOf, key } from "../arbitraries.ts";
import { utf8 } from "../../support.ts";
import { inputRecords, property, readings, refusals } from "./support.ts";

property(
  "an array and JSON Lines give each object, however they are spaced and cut",
  fc.array(fieldsOf(key), { maxLength: 4 }),
  fc.nat(2),
  fc.constantFrom(1, 7, Infinity),
  async (records, indent, size) => {
    const lines = records.map((record) => JSON.stringify(record)).join("\r\n");
    for (
      const [format, text] of [["json", JSON.stringify(records, null, indent)], ["jsonl", lines]]
    ) {
      const read = await inputRecords("\ufeff" + text, format, size);
      assert.deepEqual(read.map(({ fields }) => fields), records);
      assert.ok(read.every(({ isOneOfMany }) => isOneOfMany));
    }
  },
);

readings("json", [
  ["names become keys", '{"X-Foo.Bar": 1.50, "@id": [1, "a"]}', [{
    X_Foo_Bar: "1.50",
    id: '[1,"a"]',
  }]],
  ["a bad element spoils no other", '[{"a": 1},\n7,\n{"a": "]}",},\n{"a": 2}]', [{ a: "1" }, {
    a: "2",
  }], [
    "2 syntax",
    "3 syntax",
  ]],
]);
readings("jsonl", [
  ["a bad line spoils no other", '{"a":1}\n\n{"a":\n{"a b":1,"a-b":2}\n\ufeff{"a":2}', [
    { a: "1" },
    { a: "2" },
  ], [
    "3 syntax",
    "4 invalid-key",
  ]],
]);
refusals("jsonl", [['[\n{"a": 1}\n]', 1, /array, not JSON Lines/]]);
refusals("json", [
  ['[{"a": 1},\n]', 2, /expected an object/],
  ['[{"a": 1}\n{"a": 2}]', 2, /expected ',' or ']'/],
  ['[{"a": 1}]\nx', 2, /the end, after the array/],
  ['[\n{"a": 1', 2, /the end of the input/],
  ['{\n"$": 1}', 2, /no key can be made/],
]);

Deno.test("an element knows its line, and each value its place", async () => {
  const [, record] = await inputRecords('[\n{"é🙏": 1}, {"a":  2}]', "json", 3);
  assert.deepEqual([record.line, record.placeOf("a")], [2, { line: 2, column: 19 }]);
});

for (
  const [format, start, row] of [
    ["csv", "a,b\n", "1,2\n"],
    ["tsv", "_FILE_\tb\n", "1\t2\n"],
    ["jsonl", "", '{"b":2}\n'],
    ["json", "[", '{"b":2},'],
  ]
) {
  Deno.test(`${format} streams, and lets go of an input that is not read to its end`, async () => {
    let isClosed = false;
    function* endless() {
      try {
        yield utf8(start);
        while (true) yield utf8(row.repeat(1000));
      } finally {
        isClosed = true;
      }
    }
    const { read } = await INPUT_FORMATS[format].load();
    const [first] = read(endless(), { settings: resolveSettings({}), source: { origin: "text" } });
    assert.deepEqual([first.fields.b, isClosed], ["2", true]);
  });
}

const typed = (name, text) => name === "T" ? text : undefined;

property(
  "typed values are written as their types",
  fc.jsonValue(),
  fc.nat(3),
  async (data, indent) => {
    const record = { T: JSON.stringify(data), S: "1" },
      expected = { T: JSON.parse(record.T), S: "1" };
    const json = await printRecords(record, "json", { typed, indent: indent + 1 });
    assert.equal(json, JSON.stringify(expected, null, indent + 1) + "\n");
    assert.equal(await printRecords(record, "jsonl", { typed }), JSON.stringify(expected) + "\n");
    assert.deepEqual(
      yaml.parse((await printRecords(record, "md", { typed })).slice(4, -4)),
      expected,
    );
  },
);

Deno.test("a typed number keeps its digits", async () => {
  const record = { T: '[1.50,12345678901234567890,"é"]' };
  assert.equal(
    await printRecords(record, "json", { typed, indent: "none", ascii: true }),
    '{"T": [1.50, 12345678901234567890, "\\u00e9"]}\n',
  );
});

refusals("jsonl", [
  ['{\n  "a": 1\n}\n', 1, /one object, not JSON Lines/],
  ['[{"a": 1}]\n', 1, /an array, not JSON Lines/],
]);
