import assert from "node:assert/strict";
import { SchemaCheck } from "../../../lib/records/schema/check.ts";
import { parseSchema, typedBy } from "../../../lib/records/schema/schema.ts";
import { utf16 } from "../../support.ts";

/** A record whose fields stand one to a line, as `KEY: value`. */
const recordOf = (fields) => ({
  fields,
  line: 1,
  knownKeys: () => Object.keys(fields),
  placeOf: (key) => ({ line: Object.keys(fields).indexOf(key) + 1, column: key.length + 3 }),
});
const problemsOf = (schema, fields) =>
  new SchemaCheck(parseSchema(schema)).problemsOf(recordOf(fields), "a.st");

// deno-fmt-ignore
const TYPES = [
  ["text", ["x", "0"], []],
  ["integer", ["7", "-7", "+7", "007"], ["7.0", "1e3", "1,000", "0x10", "seven", "７"]],
  ["integer 1..600", ["1", "600"], ["0", "601", "-5"]],
  ["integer 1..", ["99999999999999999999999"], ["0"]],
  ["number ..-0.5", ["-0.5", "-1e3"], ["-0.4"]],
  ["number", ["1.50", ".5", "5.", "1E-3"], ["1,5", "NaN", "Infinity", ".", "e3", "1e"]],
  ["boolean", ["true", "No", "ON", "0"], ["y", "2", "ture"]],
  ["date",
    ["2024-02-29", "2000-02-29", "1957-10-04 19:28:34", "2021-01-01T00:00Z", "2021-01-01T23:59:60.5+05:30"],
    ["2021-13-45", "2023-02-29", "1900-02-29", "2021-04-31", "2021-00-10", "2021-1-5", "2021", "01/02/2024",
      "2021-01-01T25:00", "2021-01-01 noon", "2021-01-01\n"]],
  ["url", ["https://example.org/a?b", "mailto:a@example.org", "file:///a"],
    ["example.org", "localhost:80", "https://", "https://example.org/a b", "C:\\a"]],
  ["list", ["a", "a, b", "[1]"], []],
  ["one of draft, in review", ["draft", "in review"], ["Draft", "review", "draft, in review"]],
  ["matches ^[A-Z]+\\d+$", ["AB12"], ["ab12", "AB12\nx"]],
  ["matches ^\\p{L}+$", ["Größe"], ["a1"]],
];

for (const [type, good, bad] of TYPES) {
  Deno.test(`the type '${type}' takes its own values and no others`, () => {
    const codes = (A) => problemsOf(`A: ${type}`, { A }).map(({ code }) => code);
    for (const value of good) assert.deepEqual(codes(value), [], value);
    for (const value of bad) assert.deepEqual(codes(value), ["invalid-value"], value);
  });
}

Deno.test("a finding has the value's place and a near match", () => {
  assert.deepEqual(problemsOf("STATUS: one of draft, review", { X: "", STATUS: "reveiw" }), [{
    code: "invalid-value",
    message: "STATUS: expected one of draft, review, not 'reveiw'",
    hint: "did you mean 'review'?",
    key: "STATUS",
    line: 2,
    column: 9,
    endLine: 2,
    endColumn: 15,
  }]);
});

Deno.test("a key is required and not empty, unless it is optional", () => {
  const codes = (rule, fields) => problemsOf(`constructor: ${rule}`, fields).map((p) => p.code);
  assert.deepEqual(codes("date", {}), ["missing-key"]);
  assert.deepEqual(codes("date", { constructor: "" }), ["empty-value"]);
  assert.deepEqual(codes("optional date", {}), []);
  assert.deepEqual(codes("unique optional date", { constructor: "" }), []);
});

Deno.test("a key that the schema lacks is reported only if it is near one that it has", () => {
  const problems = problemsOf("TITLE: optional text", { SPEAKER: "a", TITEL: "b" });
  assert.deepEqual(problems.map(({ code, line, hint }) => [code, line, hint]), [
    ["unknown-key", 2, "did you mean 'TITLE'?"],
  ]);
});

Deno.test("a repeated value names the first file, and empty ones are no repeats", () => {
  const check = new SchemaCheck(parseSchema("ID: optional unique text"));
  const messages = ["1", "", "2", "", "1", "1"].flatMap((ID, rank) =>
    check.problemsOf(recordOf({ ID }), `${rank}.st`).map(({ message }) => message)
  );
  assert.deepEqual(messages, Array(2).fill("ID: '1' must be unique, but is also at 0.st:1"));
});

Deno.test("a faulty schema is refused with its line and cause", () => {
  for (
    const [line, message] of [
      ["A: integr", /'integr' is not a type \(did you mean 'integer'\?\)/],
      ["A: optinal text", /did you mean 'optional'/],
      ["A: optional", /the type is missing/],
      ["A: constructor", /is not a type/],
      ["A: integer 1-5", /'1-5' is not a range/],
      ["A: integer 5..1", /is empty/],
      ["A: text optional", /'optional' can't follow/],
      ["A: one of", /needs its choices/],
      ["A: matches (", /not a regular expression/],
      ["A = text", /no key in/],
      ["B: date", /repeated/],
    ]
  ) {
    const error = { code: "invalid-option", source: "s.st", line: 2, message };
    assert.throws(() => parseSchema(`B: text\n${line}\n`, "s.st"), error);
  }
  assert.throws(() => parseSchema("# nothing\n"), /names no key/);
});

Deno.test("a schema saved on Windows reads like a clean one", () => {
  const schema = parseSchema(
    utf16('\ufeffA: optional list\r\nB: """\r\none of\r\nx, y\r\nz\r\n"""'),
  );
  assert.deepEqual([...schema.keys()], ["A", "B"]);
  assert.equal(schema.get("B").type.mismatch("x, y"), undefined);
});

Deno.test("typed values keep their digits, and one that does not fit stays text", () => {
  const warnings = [];
  const schema = parseSchema("I: integer\nN: number\nB: boolean\nL: list\nT: text");
  const typed = typedBy(schema, ({ message }) => warnings.push(message));
  // deno-fmt-ignore
  for (const [key, value, json] of [
    ["I", "007", "7"], ["I", "+0", "0"], ["I", "12345678901234567890", "12345678901234567890"], ["I", "", "null"],
    ["N", "1.50", "1.50"], ["N", "-.5", "-0.5"], ["N", "5.e3", "5e3"], ["B", "Yes", "true"], ["B", "0", "false"],
    ["L", "a, b,", '["a","b"]'], ["L", "a, b\nc", '["a, b","c"]'], ["L", "", "[]"], ["L", "[draft]", '["[draft]"]'],
    ["L", '[ 1.50,\n "a \\" b", "\\\\", {"c": 1} ]', '[1.50,"a \\" b","\\\\",{"c":1}]'],
    ["T", "7", undefined], ["OTHER", "7", undefined], ["I", "seven", undefined],
  ]) assert.equal(typed(key, value), json);
  assert.deepEqual(warnings, ["I: 'seven' is written as text, since it is not an integer"]);
});
