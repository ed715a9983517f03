import assert from "node:assert/strict";
import * as fc from "fast-check";
import { extract, parseDocument } from "../../../mod.ts";
import { anyText, document, value } from "../arbitraries.ts";
import { bytesOf, SEEDED, utf16, utf8 } from "../../support.ts";

const property = (name, ...rest) =>
  Deno.test(name, () => fc.assert(fc.asyncProperty(...rest), { ...SEEDED, numRuns: 2000 }));
const key = fc.constantFrom("A", "B", "C", "名前", "http", "__proto__");
const edit = fc.oneof(
  fc.tuple(fc.constant("set"), key, value),
  fc.tuple(fc.constant("delete"), key),
  fc.tuple(fc.constant("rename"), key, key),
);
const editable = document.filter((text) =>
  !parseDocument(text).problems.some(({ code }) => code === "unclosed-block")
);
const withoutRanges = (entries) => entries.map(({ keyRange: _, valueRange: __, ...rest }) => rest);
const userFields = (text, duplicates) =>
  Object.entries(extract(text, { duplicates })).filter(([key]) => !/^_[A-Z]/.test(key));

property("with no edit, the text and the bytes are the input", anyText, (text) => {
  assert.equal(parseDocument(text).toString(), text);
  for (
    const bytes of [utf8("\ufeff" + text), utf16("\ufeff# " + text), utf16("\ufeff" + text, false)]
  ) {
    assert.deepEqual(parseDocument(bytes).toBytes(), bytes);
  }
});

property(
  "after any edits, extract agrees with a map given the same",
  document,
  fc.array(edit, { size: "max", maxLength: 8 }),
  fc.constantFrom("first", "last"),
  (text, edits, duplicates) => {
    const edited = parseDocument(text, { duplicates, force: true });
    let model = new Map(userFields(text, duplicates));
    for (const [kind, key, argument] of edits) {
      if (kind === "set") {
        edited.set(key, argument);
        model.set(key, argument.replace(/\r\n?/g, "\n"));
      } else if (kind === "delete") {
        assert.equal(edited.delete(key), model.delete(key));
      } else if (!model.has(key) || (key !== argument && model.has(argument))) {
        assert.throws(() => edited.rename(key, argument), {
          code: model.has(key) ? "key-exists" : "missing-key",
        });
      } else {
        edited.rename(key, argument);
        model = new Map([...model].map(([old, value]) => [old === key ? argument : old, value]));
      }
      assert.deepEqual(userFields(edited.toString(), duplicates), [...model]);
      assert.equal(edited.get(key), model.get(key));
    }
    const others = (entries) =>
      entries.filter(({ type }) => type !== "field").map(({ type, value }) => [type, value]);
    assert.deepEqual(others(edited.entries()), others(parseDocument(text).entries()));
  },
);

property(
  "an edit leaves every line before and after its field as it was",
  editable,
  editable,
  value,
  (top, bottom, value) => {
    const before = top + "\n# above\n", after = "# below\n" + bottom;
    const edited = parseDocument(`${before}KEY \t: old \n${after}`);
    const middle = () => {
      const text = edited.toString();
      assert.ok(text.startsWith(before) && text.endsWith(after));
      return text.slice(before.length, -after.length);
    };
    edited.set("KEY", "a" + value);
    assert.ok(middle().startsWith("KEY \t: "));
    edited.set("KEY", "old").rename("KEY", "NEW");
    assert.equal(middle(), "NEW \t: old \n");
    edited.delete("NEW");
    assert.equal(middle(), "");
  },
);

Deno.test("entries and problems follow the edits", () => {
  const edited = parseDocument("# c\nA: 1\none\ntwo\nA: 2\n");
  assert.deepEqual(edited.problems.map(({ line }) => line), [3, 4, 5]);
  assert.deepEqual(withoutRanges(edited.set("A", "x\ny").entries()), [
    { type: "comment", value: "c", line: 1 },
    { type: "field", key: "A", value: "x\ny", line: 2 },
    { type: "text", value: "one", line: 6 },
    { type: "text", value: "two", line: 7 },
    { type: "field", key: "A", value: "x\ny", line: 8 },
  ]);
  assert.deepEqual(edited.problems.map(({ line }) => line), [6, 7, 8]);
});

Deno.test("every edit of an unclosed block is refused with its line", () => {
  const text = 'A: 1\nB: """\nx\n', unclosed = parseDocument(text);
  for (
    const edit of [
      () => unclosed.set("A", "2"),
      () => unclosed.delete("Z"),
      () => unclosed.rename("A", "C"),
    ]
  ) {
    assert.throws(edit, { code: "unclosed-block", line: 2 });
  }
  assert.equal(unclosed.toString(), text);
  assert.equal(unclosed.get("B"), "x");
});

Deno.test("a refused edit changes nothing", () => {
  const edited = parseDocument("A: 1\n");
  assert.throws(() => edited.set("a b", "x"), { code: "invalid-key" });
  assert.throws(() => edited.set("B", null), { code: "invalid-value" });
  assert.throws(() => edited.rename("A", "1x"), { code: "invalid-key" });
  assert.equal(edited.toString(), "A: 1\n");
});

Deno.test("strict mode and onProblem apply to parsing", () => {
  const codes = [];
  parseDocument(bytesOf("A: \xe9\nloose"), { onProblem: ({ code }) => codes.push(code) });
  assert.deepEqual(codes, ["guessed-encoding", "free-text"]);
  assert.throws(() => parseDocument("A: 1\nA: 2", { strict: true }), {
    code: "duplicate-key",
    line: 2,
  });
});

Deno.test("many edits of a large document do not take the product of the two", () => {
  const text = Array.from(
    { length: 100_000 },
    (_, index) => `# about ${index}\nKEY_${index}: value\n\n`,
  ).join("");
  const start = performance.now();
  const edited = parseDocument(text);
  const parsed = performance.now();
  for (let index = 0; index < 2500; index++) {
    edited.set(`KEY_${index}`, "a\nb").rename(`KEY_${index}`, `OLD_${index}`).set(
      `NEW_${index}`,
      "x",
    );
    edited.delete(`KEY_${50_000 + index}`);
  }
  // A pass over the document for each edit would take thousands of times as long as one parse.
  assert.ok(performance.now() - parsed < 50 * (parsed - start));
  assert.equal(Object.keys(extract(edited.toString(), { comments: false })).length, 100_000);
});

Deno.test("a document made from a string gives bytes in the encoding named", () => {
  const bytesIn = (encoding) => parseDocument("A: é\n", { encoding }).toBytes();
  assert.deepEqual(bytesIn(undefined), utf8("A: é\n"));
  assert.deepEqual(bytesIn("windows-1252"), bytesOf("A: é\n"));
  assert.deepEqual(bytesIn("utf-16"), utf16("A: é\n"));
});
