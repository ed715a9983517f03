// What LibreOffice saves is read, and what is written is opened in LibreOffice and built by Hugo.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { parseRecords, printRecords } from "../../../lib/records/convert/mod.ts";
import { isExportOf } from "../../../lib/records/convert/spreadsheet/guard.ts";
import { hasProgram, inFolder, ROOT, runProgram } from "../../support.ts";

const SAVED = ROOT + "testdata/convert/libreoffice/";
const TALKS = [
  { ID: "T1", Title: 'Tides, "spring"; neap', Speaker_s: "Zoë Müller", Note: "two\nlines" },
  { ID: "T2", Title: "C:\\new", Note: "5 €" },
];

for (const { name } of Deno.readDirSync(SAVED)) {
  Deno.test(`LibreOffice's ${name} is read`, async () => {
    const format = name.split(".").at(-1);
    assert.deepEqual(await parseRecords(Deno.readFileSync(SAVED + name), format), TALKS);
  });
}

/** Opens a table with the given separators, running its formulas, and saves it again. */
function savedAgain(text, separators, savedSeparator) {
  return inFolder({ "in.csv": text }, async (cwd) => {
    const { stderr } = await runProgram([
      "soffice",
      `-env:UserInstallation=${pathToFileURL(cwd + "/profile")}`,
      "--headless",
      `--infilter=CSV:${separators},34,76,1,,1033,false,false,false,false,false,,true`,
      ...["--convert-to", `csv:Text - txt - csv (StarCalc):${savedSeparator},34,76`],
      ...["--outdir", "out", "in.csv"],
    ], { cwd });
    assert.doesNotMatch(stderr, /Error/);
    return Deno.readFileSync(cwd + "/out/in.csv");
  });
}

const VALUES = ["=1+2", "x;=1+2;y", "x\t=1+2", "+4930123", "@A1", "- item", 'say "hi"', "a\nb\\n"];
const RECORDS = VALUES.map((A, index) => ({ _FILE_: `${index}.st`, A }));

function assertSameValues(records, format) {
  assert.deepEqual(records.map(Object.keys), RECORDS.map(Object.keys));
  records.forEach(({ A }, index) => assert.ok(isExportOf(A, VALUES[index], format), A));
}

Deno.test({
  name: "LibreOffice neither splits nor runs a cell of our CSV, and keeps those of our TSV",
  ignore: !hasProgram("soffice"),
  async fn() {
    // The last row shows that this way of opening a table does split at `;`, and does run formulas.
    const csv = await printRecords(RECORDS, "csv", { bom: true }) + "control;=1+2\r\n";
    const records = await parseRecords(await savedAgain(csv, "44/59/9", 44), "csv");
    assert.deepEqual(records.pop(), { _FILE_: "control", A: "3" });
    assertSameValues(records, "csv");

    const tsv = await savedAgain(await printRecords(RECORDS, "tsv"), "9", 9);
    assertSameValues(await parseRecords(tsv, "tsv"), "tsv");
  },
});

Deno.test({
  name: "Hugo builds a page that was written with typed values, with its tags",
  ignore: !hasProgram("hugo"),
  async fn() {
    const fields = {
      TITLE: 'Tides: "spring" #1',
      DATE: "2024-03-01",
      DRAFT: "false",
      ID: "007",
      TAGS: '["sea","moon"]',
      BODY: "At *noon*.",
    };
    const typed = (key, value) => key === "TAGS" || key === "DRAFT" ? value : undefined;
    const site = {
      "config.toml": 'baseURL = "/"\n',
      "content/tides.md": await printRecords(fields, "md", { body: "BODY", typed }),
      "layouts/_default/single.html":
        "{{ .Title | safeHTML }}|{{ .Date.Year }}|{{ .Params.id }}|{{ .Content }}",
      "layouts/_default/list.html": "{{ range .Pages }}{{ .RelPermalink }}{{ end }}",
    };
    await inFolder(site, async (cwd) => {
      assert.equal((await runProgram(["hugo", "--quiet"], { cwd })).status, 0);
      const built = (path) => Deno.readTextFileSync(`${cwd}/public/${path}/index.html`).trim();
      assert.equal(built("tides"), 'Tides: "spring" #1|2024|007|<p>At <em>noon</em>.</p>');
      assert.deepEqual([built("tags/sea"), built("tags/moon")], ["/tides/", "/tides/"]);
    });
  },
});
