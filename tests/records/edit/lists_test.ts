// Lists, nested keys and tidying in our own format.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { extract, listItems, parseDocument, print } from "../../../format.ts";
import { SEEDED } from "../../support.ts";
import { fieldsOf, key, value } from "../arbitraries.ts";

function edited(text, change, options) {
  const document = parseDocument(text, options);
  change(document);
  return document.toString();
}

// deno-fmt-ignore
const LISTS = [
  ["T: a\n", "T: a, x\n"],
  ["T:\n", "T: x\n"],
  ["T : a,b,  \r\n", "T : a,b,x,  \r\n"],
  ['T: ["a","b"]\n', 'T: ["a","b","x"]\n'],
  ["T: []\n", 'T: ["x"]\n'],
  ['T: """\n[\n  1.50\n]\n"""\n', 'T: """\n[\n  1.50,\n  "x"\n]\n"""\n'],
  ['T: """\r\n  a, b\r\n  c\r\n\r\n"""\r\n', 'T: """\r\n  a, b\r\n  c\r\n  x\r\n\r\n"""\r\n'],
  ['T: """\na\n"""', 'T: """\na\nx\n"""'],
  ['T: """\n"""\n', 'T: """\nx\n"""\n'],
];
for (const [source, expected] of LISTS) {
  Deno.test(`an item is added to ${JSON.stringify(source)} in its style`, () => {
    const added = edited(source, (document) => document.add("T", "x"));
    assert.equal(added, expected);
    assert.equal(parseDocument(added).add("T", "x"), false);
    assert.equal(edited(added, (document) => document.remove("T", "x")), source);
  });
}

// deno-fmt-ignore
const EDITS = [
  ["A: 1\n", (d) => d.add("T", "x"), "A: 1\nT: x\n"],
  ["A: 1\n", (d) => d.add("T", "Smith, J"), 'A: 1\nT: ["Smith, J"]\n'],
  ["T: x, a, x\n", (d) => d.remove("T", "x"), "T: a\n"],
  ['T: """\na, b\nx\n"""\n', (d) => d.remove("T", "x"), 'T: """\na, b\n\n"""\n'],
  ["A: 1\n", (d) => d.set("P.Q.R", 2), 'A: 1\nP: """\nQ: """\nR: 2\n\\"""\n"""\n'],
  ['P: """\n# c\r\nA :  1 \nB: 2\n"""\n', (d) => d.set("P.A", "3"), 'P: """\n# c\r\nA :  3 \nB: 2\n"""\n'],
  ['P: """\nA: 1\nB: 2\n"""\n', (d) => d.delete("P.B"), 'P: """\nA: 1\n"""\n'],
  ['P: """\nA: 1\n"""\n', (d) => d.rename("P.A", "P.C").add("P.T", "x"), 'P: """\nC: 1\nT: x\n"""\n'],
  ['P: """\nA: 1\nB: 2\n"""\n', (d) => d.rename("P.A", "A"), 'P: """\nB: 2\n"""\nA: 1\n'],
  ['P: {"v": "1.0",  "n": 1.50}\n', (d) => d.set("P.v", "1.1").set("P.m", "2"), 'P: {"v": "1.1",  "n": 1.50,  "m": 2}\n'],
  ["A: 1\n", (d) => d.set("A", 1.5).set("B", false), "A: 1.5\nB: false\n"],
];
for (const [source, change, expected] of EDITS) {
  Deno.test(`${change} on ${JSON.stringify(source)}`, () =>
    assert.equal(edited(source, change), expected));
}

Deno.test("what can't be done to a value is refused with its line, and nothing changes", () => {
  const text = 'T: a, b\nM: {"a": 1}\nP: """\nA: 1\nB: prose\n"""\nBODY: """\nprose\n"""\n';
  const document = parseDocument(text);
  assert.throws(() => document.add("T", "c, d"), { line: 1, reason: /commas can't hold/ });
  assert.throws(() => document.add("M", "x"), { line: 2, reason: /list, not a map/ });
  assert.throws(() => document.set("P.B.C", "x"), { line: 5, reason: /expected a map/ });
  assert.throws(() => document.set("BODY.C", "x"), { line: 7, reason: /expected a map/ });
  assert.throws(() => document.rename("P.A", "P.B"), { line: 5, code: "key-exists" });
  assert.throws(() => document.rename("P.C", "P.D"), { code: "missing-key" });
  assert.throws(() => document.set("A.".repeat(101) + "A", "x"), { code: "limit" });
  assert.equal(document.toString(), text);
});

Deno.test("a nested value reads back, and unsetting it restores the block", () => {
  const path = fc.array(fc.constantFrom("A", "B"), { maxLength: 3 });
  fc.assert(
    fc.property(path, value, (keys, given) => {
      const text = given.replace(/\r\n?/g, "\n"), outer = ["P", ...keys].join(".");
      const before = edited("Z: 1\n", (document) => document.set(outer + ".K", "1"));
      const after = edited(before, (document) => document.set(outer + ".NEW", text));
      const found = ["P", ...keys, "NEW"].reduce((block, key) => extract(block)[key], after);
      assert.equal(found, text);
      assert.equal(edited(after, (document) => document.delete(outer + ".NEW")), before);
    }),
    SEEDED,
  );
});

Deno.test("listItems reads each kind of list", () => {
  assert.deepEqual(listItems(undefined), []);
  assert.deepEqual(listItems(" a ,, b"), ["a", "b"]);
  assert.deepEqual(listItems("a, b\nc"), ["a, b", "c"]);
  assert.deepEqual(listItems('["\\"]", 1.50, {"a": [1]}]'), ['"]', "1.50", '{"a":[1]}']);
  assert.throws(() => listItems('{"a": 1}'), { code: "invalid-value" });
});

Deno.test("tidying changes only the spacing of fields", () => {
  const text =
    '## Section\r\nA :1  \r\nB:   """\r\n x \r\n"""\r\n\r\n\r\n# c\r\nA:\r\n  more\r\n\r\n\r\nC:3';
  assert.equal(
    edited(text, (document) => document.tidy()),
    '## Section\r\nA: 1\r\n\r\nB: """\r\n x \r\n"""\r\n\r\n# c\r\nA:\r\n  more\r\n\r\n\r\nC: 3',
  );
  const tight = (document) => document.tidy({ newlines: 1 });
  assert.equal(edited("A = 1\n\nB =2\n", tight, { separator: "=" }), "A=1\nB=2\n");
});

Deno.test("tidying keeps every value, and a second run changes nothing", () => {
  // deno-fmt-ignore
  const piece = fc.constantFrom("A", "B :", "A:", "file:", "//x", " ", "\t", "#", "text", '"""', "\n", "\n", "\r\n", "\r", "\ufeff");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      const text = pieces.join(""), document = parseDocument(text);
      fc.pre(!document.problems.some(({ code }) => code === "unclosed-block"));
      document.tidy();
      assert.deepEqual(extract(document.toString()), extract(text));
      assert.equal(parseDocument(document.toString()).tidy(), false);
    }),
    SEEDED,
  );
});

Deno.test("what print writes is tidy", () => {
  fc.assert(
    fc.property(
      fieldsOf(key),
      (fields) => assert.equal(parseDocument(print(fields)).tidy(), false),
    ),
    SEEDED,
  );
});

Deno.test("print takes numbers and booleans, and skips undefined", () => {
  assert.equal(
    print({ A: 1.5, B: false, C: undefined, D: 10n }, { newlines: 1 }),
    "A: 1.5\nB: false\nD: 10\n",
  );
  for (const bad of [NaN, null, [], {}]) {
    assert.throws(() => print({ A: bad }), { code: "invalid-value" });
  }
});
