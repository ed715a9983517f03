// Questions asked from a program.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import * as fc from "fast-check";
import { countBy, extractFile, grep, query } from "../../../mod.ts";
import { parseCondition } from "../../../lib/records/query/condition.ts";
import { compare, contenders, ordered, sortBy } from "../../../lib/records/query/order.ts";
import { bytesOf, inFolder, SEEDED } from "../../support.ts";

const TALKS = {
  "a.st": '# note\nT: Sea\nN: 10\nP: """\nName: Harbour\n"""\nloose\n',
  "b.st": "T: Bees\nN: 9\n",
  "sub/c.txt": "T: Maps\n",
};
const DAMAGED = bytesOf("T: \xc3\xa9\xff\n");

const all = (items) => Array.fromAsync(items);
const titles = async (paths, options) =>
  (await all(query(paths, options))).map(({ fields }) => fields.T);

Deno.test("a query gives each file's path, and its fields as extractFile does", () =>
  inFolder(TALKS, async (folder) => {
    const records = await all(query(folder + "/"));
    assert.equal(records.length, 3);
    for (const record of records) {
      assert.deepEqual(record, { path: record.path, fields: await extractFile(record.path) });
    }
    assert.deepEqual(await titles([pathToFileURL(`${folder}/b.st`), `${folder}/sub`]), [
      "Bees",
      "Maps",
    ]);
  }));

Deno.test("a query selects, filters, orders and stops", () =>
  inFolder(TALKS, async (folder) => {
    assert.deepEqual(await titles(folder, { where: ["N", "T~*^s"] }), ["Sea"]);
    assert.deepEqual(await titles(folder, { where: ["!N", "N<10"], any: true }), ["Bees", "Maps"]);
    assert.deepEqual(await titles(folder, { sort: "N,T", reverse: true, limit: 2 }), [
      "Maps",
      "Sea",
    ]);
    assert.deepEqual(await titles(folder, { extensions: [".TXT"] }), ["Maps"]);
    const found = await all(query(folder, { keys: ["P.Name"], where: "N", default: "?" }));
    assert.deepEqual(found.map(({ fields }) => fields), [{ "P.Name": "Harbour" }, {
      "P.Name": "?",
    }]);
  }));

Deno.test("a function for a condition sees the keys that are not selected", () =>
  inFolder(TALKS, async (folder) => {
    const where = (fields, path) => Number(fields.N) > 5 && path.endsWith("b.st");
    const found = await all(query(folder, { keys: ["T"], where }));
    assert.deepEqual(found.map(({ fields }) => fields), [{ T: "Bees" }]);
  }));

Deno.test("a row has its line, and __proto__ is a key like any other", () =>
  inFolder({ "a.csv": "T,__proto__\nSea,x\n\nBees,\n" }, async (folder) => {
    const options = { from: "csv", keys: ["__proto__"], sort: "T", default: "none" };
    const found = await all(query(`${folder}/a.csv`, options));
    assert.deepEqual(found.map(({ line, fields }) => [line, Object.entries(fields)]), [
      [4, [["__proto__", "none"]]],
      [2, [["__proto__", "x"]]],
    ]);
  }));

Deno.test("a bad file is thrown, or handed on while the rest are read", () =>
  inFolder({ ...TALKS, "aa.st": DAMAGED }, async (folder) => {
    await assert.rejects(titles(folder), { code: "bad-encoding", source: /aa\.st$/ });
    const codes = [];
    const found = await titles(folder, { onError: ({ code }) => codes.push(code) });
    assert.deepEqual([found, codes], [["Sea", "Bees", "Maps"], ["bad-encoding"]]);
  }));

Deno.test("a file is read only when the iteration comes to it", () =>
  inFolder({ "a.st": "T: Sea\n", "b.st": DAMAGED }, async (folder) => {
    const records = query(folder)[Symbol.asyncIterator]();
    assert.equal((await records.next()).value.fields.T, "Sea");
    await records.return();
  }));

Deno.test("warnings and problems name their file", () =>
  inFolder({ "a.st": "T: 1\nT: 2\nloose\n" }, async (folder) => {
    const heard = [];
    const hear = ({ source, line, message }) => heard.push([source?.slice(-4), line, message]);
    await titles(folder, { omit: ["_ERRORS_"], where: "t=1", onWarning: hear });
    await titles(folder, { onProblem: hear, onWarning: hear });
    assert.deepEqual(heard, [
      ["a.st", 2, "key 'T' is repeated"],
      [undefined, undefined, "no file has the key 't'"],
      ["a.st", 2, "key 'T' is repeated"],
      ["a.st", 3, "no key in 'loose'"],
    ]);
  }));

Deno.test("an argument of the wrong type is refused", async () => {
  const wrong = [
    { keys: "T" },
    { keys: ["a b"] },
    { where: 1 },
    { where: "a b" },
    { sort: [1] },
    { limit: "1" },
    { limit: -1 },
    { limit: 0.5 },
    { from: "yaml" },
    { any: "yes" },
    { onError: true },
    "T",
  ];
  for (const options of wrong) {
    await assert.rejects(
      all(query([], options)),
      { code: "invalid-option" },
      JSON.stringify(options),
    );
  }
  for (
    const call of [all(query(1)), all(query()), all(grep([], 1)), countBy([], [])].map((one) =>
      one.catch((error) => error)
    )
  ) {
    assert.equal((await call).code, "invalid-input");
  }
});

Deno.test("counting and searching work from a program", () =>
  inFolder(TALKS, async (folder) => {
    assert.deepEqual(await countBy(folder, "P.Name", { default: "" }), [
      { "P.Name": "", _COUNT_: "2" },
      { "P.Name": "Harbour", _COUNT_: "1" },
    ]);
    const lines = await all(grep(folder, /[sp]$/g, { keys: ["T"] }));
    assert.deepEqual(lines.map(({ line, key, text }) => [line, key, text]), [
      [1, "T", "Bees"],
      [1, "T", "Maps"],
    ]);
  }));

Deno.test("numbers compare exactly, and sort before text and missing values", () => {
  assert.equal(compare(ordered("9007199254740993"), ordered("9007199254740992")), 1);
  assert.equal(compare(ordered("-0.10000000000000001"), ordered("-.1")), -1);
  assert.ok(compare(ordered("007"), ordered("7.0")) === 0);
  const sorted = ["-2", "9", "10", "", "1e3", "2024-03-01", "a", undefined];
  const items = sorted.toReversed().map((text) => ({ text }));
  assert.deepEqual(sortBy(items, ({ text }) => [text]).map(({ text }) => text), sorted);
});

Deno.test("dropping the surplus early changes neither end of a sorted list", () => {
  const valuesOf = ({ value }) => [value];
  const property = fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(500), (limit, step) => {
    const items = Array.from({ length: 3000 }, (_, at) => ({ at, value: `${at * step % 97}` }));
    const end = (name) => sortBy(contenders(items, valuesOf, limit, name), valuesOf);
    const whole = sortBy(items, valuesOf);
    assert.deepEqual(end("first").slice(0, limit), whole.slice(0, limit));
    assert.deepEqual(end("last").slice(-limit), whole.slice(-limit));
  });
  fc.assert(property, { ...SEEDED, numRuns: 15 });
});

Deno.test("a condition that draws a warning keeps its meaning", () => {
  const meanings = [['S="a"', '"a"', "a"], ["T~/sea/i", "/sea/i", "sea"], [
    "S=a && T=b",
    "a && T=b",
    "a",
  ]];
  for (const [text, matching, other] of meanings) {
    const doubts = [];
    const { holds } = parseCondition(text, (doubt) => doubts.push(doubt));
    assert.deepEqual([holds(matching), holds(other), doubts.length], [true, false, 1], text);
  }
});
