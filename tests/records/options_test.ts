// No option is ignored where that would give another result than its caller expects.
import assert from "node:assert/strict";
import * as st from "../../mod.ts";
import { inFolder } from "../support.ts";

const all = (items) => Array.fromAsync(items);
const CALLS = {
  extract: (_, options) => st.extract("A: 1", options),
  extractStream: (_, options) => st.extractStream(["A: 1"], options),
  extractFile: (path, options) => st.extractFile(path, options),
  print: (_, options) => st.print({ A: "1" }, options),
  printFile: (path, options) => st.printFile(path, { A: "1" }, options),
  parseDocument: (_, options) => st.parseDocument("A: 1", options),
  parseMetadata: (_, options) => st.parseMetadata("A: 1", "header", options),
  parseRecords: (_, options) => st.parseRecords("A\n1", "csv", options),
  printRecords: (_, options) => st.printRecords({ A: "1" }, "csv", options),
  query: (path, options) => all(st.query(path, options)),
  countBy: (path, options) => st.countBy(path, "A", options),
  grep: (path, options) => all(st.grep(path, "1", options)),
  check: (path, options) => all(st.check(path, options)),
  convert: (path, options) => all(st.convert(path, options)),
  editFile: (path, options) => st.editFile(path, (document) => document.set("A", "2"), options),
};

const call = (name, options) =>
  inFolder({ "a.st": "A: 1\n" }, async (folder) => await CALLS[name](`${folder}/a.st`, options));

const schemaOf = (validate) => ({ "~standard": { version: 1, validate } });
const schema = schemaOf((fields) => ({ value: { PORT: "80", ...fields } }));

Deno.test("another function's option is refused", async () => {
  for (
    const [name, option, value] of [
      ["query", "schema", schema],
      ["parseRecords", "schema", schema],
      ["parseDocument", "schema", schema],
      ["extractFile", "from", "csv"],
      ["extract", "where", "A=2"],
      ["printFile", "to", "json"],
      ["print", "omit", ["A"]],
      ["printRecords", "separator", ";"],
      ["convert", "columns", ["A"]],
      ["check", "limit", 1],
      ["editFile", "dryRun", true],
    ]
  ) {
    const message = new RegExp(`^${name} does not take the option '${option}'`);
    await assert.rejects(call(name, { [option]: value }), { code: "invalid-option", message });
  }
});

Deno.test("a near miss of an option is refused", async () => {
  for (
    const [name, option, meant] of [
      ["query", "wher", "where"],
      ["grep", "limt", "limit"],
      ["countBy", "Sort", "sort"],
      ["extract", "seperator", "separator"],
      ["extractStream", "free_text_key", "freeTextKey"],
      ["extractFile", "key", "keys"],
      ["print", "newline", "newlines"],
      ["parseRecords", "delimeter", "delimiter"],
      ["check", "required", "require"],
    ]
  ) {
    const message = `there is no option '${option}' (did you mean '${meant}'?)`;
    await assert.rejects(call(name, { [option]: "A" }), { code: "invalid-option", message });
  }
});

Deno.test("unrelated properties, defaults and one object for reading and writing are allowed", async () => {
  const unrelated = { port: 80, script: "x", source: "y", verbose: true, name: "z", host: "h" };
  const defaults = {
    from: "st",
    to: "st",
    dryRun: false,
    where: [],
    schema: undefined,
    wher: null,
  };
  const shared = { strict: false, comments: true, encoding: "utf-8", onProblem() {} };
  for (const name in CALLS) await call(name, { ...unrelated, ...defaults, ...shared });
  assert.deepEqual(st.extract("A=1", { separator: "=", spaces: 0, newlines: 1 }), { A: "1" });
});

Deno.test("with a schema, a likely slip is an error and not the schema's default", async () => {
  for (
    const [text, code] of [
      ["PORT = 9090", "free-text"],
      ["  PORT: 9090", "free-text"],
      ["PORT：9090", "free-text"],
      ['NOTE: """\nPORT: 9090\n', "unclosed-block"],
      ['NOTE: """\nPORT: 9090\nBODY: """\nx\n"""\n', "suspect-block"],
    ]
  ) {
    assert.throws(() => st.extract(text, { schema }), { code, line: 1 }, text);
    assert.throws(() => st.extract(text, { schema, keys: ["PORT"] }), { code }, text);
    await assert.rejects(st.extractStream([text], { schema }), { code });
  }
  const codes = [], onProblem = ({ code }) => codes.push(code);
  assert.deepEqual(st.extract("Just prose.\nPORT: 1", { schema, onProblem }), { PORT: "1" });
  assert.deepEqual(codes, ["free-text"]);
  assert.equal(st.extract("x = 1", { schema, freeTextKey: "TEXT" }).TEXT, "x = 1");
});
