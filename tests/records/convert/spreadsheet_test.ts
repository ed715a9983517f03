import assert from "node:assert/strict";
import { parse as parseCsv } from "csv-parse/sync";
import * as fc from "fast-check";
import { parseRecords, printRecords } from "../../../lib/records/convert/mod.ts";
import { isExportOf, withoutGuard } from "../../../lib/records/convert/spreadsheet/guard.ts";
import { normalizeLineEnds } from "../../../lib/text/lines.ts";
import { value } from "../arbitraries.ts";
import { bytesOf, utf16 } from "../../support.ts";
import { inputRecords, property, reading, readings, refusals } from "./support.ts";

const cell = fc.oneof(value, fc.constantFrom("", "a;b", "1,5", "x|y", '"q"', "'=1", "C:\\new"))
  .map((text) => normalizeLineEnds(text).replaceAll("\0", ""));
const rows = fc.integer({ min: 1, max: 4 }).chain((width) =>
  fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 })
);
const headings = (row) => row.map((_, column) => `Key${column}`);
const asRecord = (row) => Object.fromEntries(row.map((text, column) => [`Key${column}`, text]));
const filled = (records) =>
  records.filter((record) => Object.values(record).some((text) => text.trim() !== ""))
    .map((record) => Object.fromEntries(Object.entries(record).filter(([, text]) => text !== "")));

property(
  "a table reads as csv-parse reads it, whatever its delimiter, quoting and chunks",
  rows.filter(([row]) => row.length > 1),
  fc.constantFrom(",", ";", "\t"),
  fc.constantFrom("\n", "\r\n", "\r"),
  fc.boolean(),
  fc.constantFrom(1, 3, Infinity),
  async (table, delimiter, lineEnd, quotesAll, size) => {
    const spell = (text) =>
      quotesAll || /["\n]/.test(text) || text.includes(delimiter)
        ? `"${text.replaceAll('"', '""')}"`
        : text;
    const text = "\ufeff" +
      [headings(table[0]), ...table].map((row) => row.map(spell).join(delimiter)).join(lineEnd);
    const expected = filled(parseCsv(text, { delimiter, columns: true, bom: true }));
    for (const format of delimiter === "\t" ? ["csv", "tsv"] : ["csv"]) {
      assert.deepEqual(
        (await inputRecords(text, format, size)).map(({ fields }) => fields),
        expected,
      );
    }
  },
);

property("our CSV reads back", rows, async (table) => {
  const records = table.map(asRecord);
  const text = await printRecords(records, "csv", { keepFormulas: true, bom: true });
  assert.deepEqual(await reading(text, "csv"), { records: filled(records), notes: [] });
});

property(
  "each cell of an export is known for the value that it came from",
  rows,
  fc.constantFrom("csv", "tsv"),
  async (table, format) => {
    const records = table.map((row, index) => ({ _FILE_: `${index}.st`, ...asRecord(row) }));
    const text = await printRecords(records, format, { bom: true });
    const read = await inputRecords(text, format, Infinity, { keepsEmptyCells: true });
    assert.equal(read.length, records.length);
    records.forEach((record, index) => {
      for (const key in record) assert.ok(isExportOf(read[index].fields[key], record[key], format));
    });
  },
);

Deno.test("only a formula's apostrophe comes off", () => {
  const cells = ["'=1+2", "'+49", "'tis", "''=1", "=1"];
  assert.deepEqual(cells.map(withoutGuard), ["=1+2", "+49", "'tis", "''=1", "=1"]);
  assert.ok(!isExportOf("a", '"a"', "csv") && !isExportOf("'a", "a", "tsv"));
});

const ONE = [{ A: "1", B: "é" }];
readings("csv", [
  ["a line may name the delimiter", "sep=:\r\nA:B\r\n1:é\r\n", ONE],
  ["UTF-16 with tabs", utf16("\ufeffA\tB\r\n1\té\r\n"), ONE],
  ["Windows-1252", bytesOf("A;B\r\n1;\xe9\r\n"), ONE],
  ["empty rows and columns", ",,,\n\n,A,B,\n,,,\n,1,é,\n \n", ONE],
  ["a title", "Talks\nA,B\n1,é\n", ONE, ["1 skipped-title"]],
  ["a padded title", "Talks;\n;\nA;B\n1;é\n", ONE, ["1 skipped-title"]],
  ["a title of two cells", "Made,today,\n,,\nA,B,C\n1,é,\n", ONE, ["1 skipped-title"]],
  ["a title with a colon", "Made:,today,\nA,B,C\n1,é,\n", ONE, ["1 skipped-title"]],
  ["a title, and a note beside a row", "Talks,,\nA,B,\n1,é,\nx,y,note\n1,é,\n", [
    ...ONE,
    { A: "x", B: "y", COLUMN_3: "note" },
    ...ONE,
  ], ["1 skipped-title", "4 unnamed-column"]],
  ["a lone heading above phrases is no title", "A\nx; y\nz; w\n", [{ A: "x; y" }, { A: "z; w" }]],
  ["a comma in each name", "Name, first;Town\nLi, Na;Bonn\n", [{
    Name_first: "Li, Na",
    Town: "Bonn",
  }]],
  ["joined tables", "A,B\n1,é\n\ufeffA,B\n1,é\n", [...ONE, ...ONE], ["3 repeated-header"]],
  ["a Markdown table", "| A | B |\n|:--|---|\n| 1 | é |\n", ONE],
  ["a code fence around spaced cells", "```\nA, B\n1, é\n2, x\n```\n", [...ONE, {
    A: "2",
    B: "x",
  }]],
  ["a code fence", "```csv\nA,B\n1,é\n2,x\n```\n", [...ONE, { A: "2", B: "x" }]],
  ["spaces after the commas", 'A, B\n1, "é"\n', ONE],
  ["decimal commas", "A;B\n1,5;2,5\n3,5;4,5\n", [{ A: "1,5", B: "2,5" }, { A: "3,5", B: "4,5" }]],
  ["one column", "A\nx;y\nz\n", [{ A: "x;y" }, { A: "z" }]],
  ["only a header", "A,B\n", []],
  ["headings become keys", "Price (€),2nd,#\n1,2,3\n", [{ Price: "1", _2nd: "2", COLUMN_3: "3" }], [
    "2 unnamed-column",
  ]],
  ["a quote within a cell is text", 'A,B\n5" nail,\n', [{ A: '5" nail' }]],
  ["short rows", "A,B\n1,é\n2\n3\n", [...ONE, { A: "2" }, { A: "3" }], ["3 short-row"]],
  ["a long row is bad, and the rest are read", 'A,B\n"x\ny",2,3\n1,é\n', ONE, ["3 syntax"]],
  ["a stray quote swallows no row", 'A,B\n"x,2\n1,é\n"1","é"\n"y\n1,é', [...ONE, ...ONE, ...ONE], [
    "2 syntax",
    "5 syntax",
  ]],
]);

readings("tsv", [
  ["our escapes are undone", '_FILE_\tA\na\tx\\ny\\\\\nb\t"Hi"\nc\t"open\n', [
    { _FILE_: "a", A: "x\ny\\" },
    { _FILE_: "b", A: '"Hi"' },
    { _FILE_: "c", A: '"open' },
  ]],
  ["another's backslashes are text", "A\nC:\\new\n", [{ A: "C:\\new" }]],
  ["one stray backslash makes all of them text", "_FILE_\nC:\\new\nC:\\dir\n", [
    { _FILE_: "C:\\new" },
    { _FILE_: "C:\\dir" },
  ]],
  ["a spreadsheet's quotes come off our export", '_FILE_\tA\na\t"5"" nail"\nb\t"x\ny"\n', [
    { _FILE_: "a", A: '5" nail' },
    { _FILE_: "b", A: "x\ny" },
  ]],
  ["a quotation may start a cell", 'A\tB\n"Hi," she said\tx\n', [{ A: '"Hi," she said', B: "x" }]],
  ["commas in one column split nothing", "A\nx,y\nz,w\n", [{ A: "x,y" }, { A: "z,w" }]],
]);

refusals("csv", [
  ["a b,a-b\n", 1, /'a b' and 'a-b' would both be the key 'a_b'/],
  ["\nA,B,A\n", 2, /heading 'A' is repeated/],
  ['A,"B\n', 1, /never closed/],
  ["A,B\n1,2,3\n", 2, /3 cells, but the header has 2/],
  [bytesOf("A\n\xc3\xa9\nx\xff\n"), 3, /not valid UTF-8/],
]);

Deno.test("repeated headings are read once it is said how", async () => {
  assert.deepEqual(await parseRecords("A,A\n1,2\n", "csv", { duplicates: "join" }), [{
    A: "1\n2",
  }]);
});

Deno.test("a row knows its line, and each cell its place and heading", async () => {
  const [, record] = await inputRecords('sep=,\nA,B.b\n"1\n",2\n\n"é\n🙏",x\n', "csv", 2);
  assert.equal(record.line, 6);
  assert.deepEqual(record.placeOf("B_b"), { line: 7, column: 4, spansLines: true });
  assert.equal(record.nameOf("B_b"), "B.b");
});

Deno.test("a cell may be longer than any chunk", async () => {
  const long = 'x\n"é'.repeat(200_000);
  const text = await printRecords([{ A: long, B: "1" }, { A: "2" }], "csv");
  const records = await inputRecords(text, "csv", 1000);
  assert.ok(records[0].fields.A === long);
  assert.equal(records[1].line, 200_003);
});

Deno.test("CSV quotes what a spreadsheet may split, and guards what it would run", async () => {
  const cells = ["x;=1+2;y", "x\t=1", "-1,234.56", "-1.234,56", "+4930123", "-5", "-1+2"];
  assert.deepEqual((await printRecords(cells.map((ID) => ({ ID })), "csv")).split("\r\n"), [
    ...[
      '"ID"',
      '"x;=1+2;y"',
      '"x\t=1"',
      '"-1,234.56"',
      '"-1.234,56"',
      "'+4930123",
      "-5",
      "'-1+2",
      "",
    ],
  ]);
});
