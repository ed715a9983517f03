import assert from "node:assert/strict";
import { parseMetadata, parseRecords, printRecords } from "../../../lib/records/convert/mod.ts";
import { OUTPUT_FORMATS } from "../../../lib/records/convert/output_formats.ts";
import { readings } from "./support.ts";

Deno.test("reading options apply to each record", async () => {
  assert.deepEqual(await parseRecords("A,B\n1,2\n3,\n", "csv", { keys: ["B"] }), [{ B: "2" }, {}]);
  await assert.rejects(parseRecords("A,B\n1,2\n3,\n", "csv", { keys: ["B"], strict: true }), {
    code: "missing-key",
    line: 3,
  });
});

Deno.test("a wrong argument is refused by name", async () => {
  await assert.rejects(parseRecords("", "yaml"), /one of st, json/);
  await assert.rejects(parseRecords({}, "csv"), { code: "invalid-input" });
  await assert.rejects(parseMetadata("", "csv"), /header or md/);
  await assert.rejects(printRecords([{ A: 1 }], "csv"), { code: "invalid-value" });
  await assert.rejects(printRecords("A: 1", "csv"), { code: "invalid-input" });
  await assert.rejects(printRecords([{}, {}], "md"), /one record/);
  await assert.rejects(printRecords({}, "csv", { bom: "no" }), { code: "invalid-option" });
  await assert.rejects(printRecords({ A: "1" }, "sh", { prefix: "x;" }), {
    code: "invalid-option",
  });
});

Deno.test("every output format writes a record", async () => {
  for (const format of Object.keys(OUTPUT_FORMATS)) {
    assert.match(await printRecords({ KEY: "value" }, format), /KEY.*value/s, format);
  }
});

Deno.test("a table of records that share no keys keeps only its filled cells", async () => {
  const records = Array.from({ length: 7000 }, (_, index) => ({ [`K${index}`]: "x" }));
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const lines = (await printRecords(records, "table", { width: 10, onWarning })).split("\n");
  assert.deepEqual(lines.slice(0, 6), ["K0  K1  K2", "--  --  --", "x", "    x", "        x", ""]);
  assert.deepEqual([lines.length, warnings], [7003, ["no room for 6997 more columns, from K3 on"]]);

  const { write } = await OUTPUT_FORMATS.table.load();
  let headings, last;
  for (last of write(records, {})) headings ??= last;
  assert.equal(last.indexOf("x"), headings.indexOf("K6999"));
});

readings("env", [
  ["a value cut at # draws a warning", "A=b#c\nB=#fff\nC=Issue #12\nD=1 # why\nE='a#b'#c\n", [
    { A: "b", B: "", C: "Issue", D: "1", E: "a#b" },
  ], ["1 cut-value", "2 cut-value", "3 cut-value"]],
  ["names become keys", "db.host=x\n", [{ db_host: "x" }]],
]);
