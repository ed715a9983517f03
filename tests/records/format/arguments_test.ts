// Arguments of the wrong type, as a caller without TypeScript can give them.
import assert from "node:assert/strict";
import * as format from "../../../format.ts";
import {
  extract,
  extractFile,
  extractStream,
  parseDocument,
  print,
  printFile,
} from "../../../mod.ts";

const CALLS = {
  extract: (options) => extract("A: 1", options),
  extractStream: (options) => extractStream(new Blob(["A: 1"]).stream(), options),
  extractFile: (options) => extractFile("absent.st", options),
  parseDocument: (options) => parseDocument("A: 1", options),
  print: (options) => print({ A: "1" }, options),
  printFile: (options) => printFile("absent/a.st", { A: "1" }, options),
};

async function refuses(code, call, label = String(call)) {
  await assert.rejects(async () => await call(), { name: "StructuredTextError", code }, label);
}

Deno.test("options that are no object are refused", async () => {
  for (const [name, call] of Object.entries(CALLS)) {
    for (const options of ["=", true, null, ["A"], () => {}, Promise.resolve({}), new Map()]) {
      await refuses("invalid-option", () => call(options), `${name} ${options}`);
    }
  }
  assert.throws(() => extract("A=1", "="), { message: "the options must be an object, not '='" });
});

Deno.test("an option of the wrong type is refused by name", () => {
  const wrong = [
    [CALLS.extract, { strict: "false", comments: 0, errors: "no", paragraphs: 1, onProblem: [] }],
    [CALLS.extract, { keys: "A", omit: [1], separator: 1, encoding: 8, duplicates: true }],
    [CALLS.parseDocument, { strict: "false", force: "false", onProblem: "log" }],
    [CALLS.print, { multiline: "false", spaces: "2", newlines: "1", keys: "A", separator: null }],
  ];
  for (const [call, options] of wrong) {
    for (const [name, value] of Object.entries(options)) {
      const message = new RegExp(`^${name} must be `);
      assert.throws(() => call({ [name]: value }), { code: "invalid-option", message });
    }
  }
  assert.throws(() => extract("x", { freeTextKey: ["TEXT"] }), { code: "invalid-option" });
});

Deno.test("a subject of the wrong type is refused", async () => {
  const document = parseDocument("1: x\nA: 1");
  const calls = [
    () => extractStream(Promise.resolve("A: 1")),
    () => extractStream([7]),
    () => extractFile(7),
    () => extractFile(Object.create(null)),
    () => printFile(undefined, {}),
    () => parseDocument({ A: "1" }),
    () => document.get(1),
    () => document.has(["A"]),
    () => document.delete(undefined),
    () => document.rename(null, "B"),
  ];
  for (const call of calls) await refuses("invalid-input", call);
  assert.throws(() => extract(Promise.resolve("A: 1")), { hint: "await it first" });
});

Deno.test("the functions can be given to map, and an option may be null", () => {
  assert.deepEqual(["A: 1", "B: 2"].map(extract).map(print), ["A: 1\n\n", "B: 2\n\n"]);
  assert.deepEqual(["A: 1", "B: 2"].map(parseDocument).map(String), ["A: 1", "B: 2"]);
  assert.deepEqual(extract("A: 1", { strict: null, comments: undefined }), { A: "1" });
});

Deno.test("print takes an empty separator, which reading can't", () => {
  const fields = { A: "1", B: "x\ny" };
  assert.equal(print(fields, { separator: "", newlines: 1 }), 'A 1\nB """\nx\ny\n"""\n');
  assert.equal(print({ A: "1" }, { separator: "", spaces: 0, newlines: 0 }), "A1");
  assert.throws(() => extract("A 1", { separator: "" }), { code: "invalid-option" });
});

Deno.test("the format's own entry point has just its functions", () => {
  const names = [
    "StructuredTextError",
    "extract",
    "extractStream",
    "listItems",
    "parseDocument",
    "print",
  ];
  assert.deepEqual(Object.keys(format), names);
});
