// Lists, nested keys, types and tidying through the functions for many files.
import assert from "node:assert/strict";
import {
  check,
  countBy,
  editFiles,
  grep,
  parseSchema,
  printRecords,
  query,
  updateFiles,
} from "../../../mod.ts";
import { inFolder, run } from "../../support.ts";

const PAGES = {
  "p/a.md": "---\ntags:\n  - sea\n  - moon\nparams:\n  n: 10\n---\n",
  "p/b.md": "---\ntags: [sea]\nparams: {n: 9}\n---\n",
};
const from = "md";

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

Deno.test("items are found, counted and searched", () =>
  inFolder(PAGES, async (folder) => {
    const found = await all(query(folder, { from, where: "tags[]!=moon", keys: ["tags[]"] }));
    assert.deepEqual(found.map(({ fields }) => fields), [{ "tags[]": '["sea"]' }]);
    assert.deepEqual(await countBy(folder, "tags[]", { from }), [
      { "tags[]": "sea", _COUNT_: "2" },
      { "tags[]": "moon", _COUNT_: "1" },
    ]);
    const lines = await all(grep(folder, "moon", { from, keys: ["tags[]"] }));
    assert.deepEqual(lines.map(({ key }) => key), ["tags"]);
  }));

Deno.test("a schema gives an edited value its type, and one bad file stops every write", () =>
  inFolder(PAGES, async (folder) => {
    const read = () => Object.keys(PAGES).map((name) => Deno.readTextFileSync(`${folder}/${name}`));
    const schema = parseSchema('v: text\nparams: """\nn: unique integer\n"""\n');
    const repeat = [{ kind: "set", key: "params.n", value: "1" }];
    await assert.rejects(editFiles(folder, repeat, { from, schema }), /must be unique/);
    assert.deepEqual(read(), Object.values(PAGES));

    const edits = [{ kind: "set", key: "v", value: "1.1" }, {
      kind: "add",
      key: "tags",
      value: "x",
    }];
    await editFiles(folder, edits, { from, schema });
    assert.equal(read()[1], '---\ntags: [sea, x]\nparams: {n: 9}\nv: "1.1"\n---\n');
  }));

Deno.test("files are tidied, and found by a check until they are", () =>
  inFolder({ "a.st": "A :1\n\n\nB: 2\n" }, async (folder) => {
    const tidy = { newlines: 1 };
    assert.deepEqual((await all(check(folder, { tidy }))).map(({ code }) => code), ["untidy"]);
    await editFiles(folder, [], { tidy });
    assert.equal(Deno.readTextFileSync(folder + "/a.st"), "A: 1\nB: 2\n");
    assert.deepEqual(await all(check(folder, { tidy })), []);
  }));

Deno.test("a typed export of nested values changes nothing when it is applied back", () => {
  const files = {
    "t/a.st": 'P: """\n# note\nAGE: 07\nTAGS: a, b\n"""\n',
    "s.st": 'P: """\nAGE: integer\nTAGS: list\n"""\n',
  };
  return inFolder(files, async (folder) => {
    const table = folder + "/e.jsonl";
    await run([folder + "/t", "--schema", folder + "/s.st", "--to", "jsonl", "-o", table]);
    assert.match(Deno.readTextFileSync(table), /"P":\{"AGE":7,"TAGS":\["a","b"\]\}/);
    assert.deepEqual(await updateFiles(folder + "/t", table), []);
  });
});

Deno.test("printRecords writes values that are exactly JSON with their types", async () => {
  const record = { A: "1.50", B: "007", C: '["a", true]', _FREETEXT_: "1" };
  assert.equal(
    await printRecords(record, "jsonl", { typed: true }),
    '{"A":1.50,"B":"007","C":["a",true],"_FREETEXT_":"1"}\n',
  );
});

Deno.test("a fault in a nested rule names its line", () => {
  assert.throws(() => parseSchema('A: text\nP: """\noptional\nB: txet\n"""\n', "s.st"), {
    source: "s.st",
    line: 4,
  });
  assert.equal(
    parseSchema('S: """\none of\na: 1\nb\n"""\n').get("S").type.mismatch("b"),
    undefined,
  );
});
