import assert from "node:assert/strict";
import * as fc from "fast-check";
import { print } from "../../../mod.ts";
import {
  bytesOf,
  fromUtf8,
  hasProgram,
  inFolder,
  readFiles,
  run,
  runProgram,
  SEEDED,
  WINDOWS,
  writeFiles,
} from "../../support.ts";

const ARCHIVE = {
  "talks/a.st": "# mine\r\nID : 007\r\nTITLE: Tides\r\nSTATUS: draft\r\nDATE: 2024-03-01\r\n",
  "talks/b.st": "ID: B2\nTITLE: =Maps\nSTATUS: review\n",
  "outside.st": "ID: X\nSTATUS: draft\n",
};

const textsOf = (folder) =>
  Object.fromEntries(Object.entries(readFiles(folder)).map(([name, b]) => [name, fromUtf8(b)]));

/** Applies a table, and returns the run with the files that it changed. */
function update(table, { args = [], files = ARCHIVE, name = "t.csv", prepare = () => {} } = {}) {
  return inFolder({ ...files, [name]: table }, async (cwd) => {
    prepare(cwd);
    const before = textsOf(cwd);
    const result = await run(["talks/", "--update", name, "-w", ...args], { cwd });
    const changed = Object.entries(textsOf(cwd)).filter(([path, text]) => text !== before[path]);
    return { ...result, changed: Object.fromEntries(changed) };
  });
}

const edited = (path, from, to) => ({ [path]: ARCHIVE[path].replace(from, to) });

Deno.test("only the cells that differ are set, and no other byte changes", async () => {
  const table =
    "_FILE_,TITLE,STATUS,DATE\ntalks/a.st,Tides,final,2024-03-01\ntalks/b.st,'=Maps,review,\n";
  const { status, stderr, changed } = await update(table);
  assert.deepEqual([status, stderr, changed], [0, "", edited("talks/a.st", "draft", "final")]);
  const dry = await update(table, { args: ["--dry-run"] });
  assert.deepEqual([dry.stdout, dry.changed], [
    "talks/a.st: set STATUS to 'final' (was 'draft')\n",
    {},
  ]);
});

Deno.test("rows find their files by a key, from any kind of table", async () => {
  for (
    const [name, table] of [
      ["t.csv", "ID;STATUS\r\nB2;'=done\r\n"],
      ["t.TSV", "ID\tSTATUS\nB2\t'=done\n"],
      ["t.jsonl", '{"ID":"B2","STATUS":"=done"}\n'],
    ]
  ) {
    const { changed, stderr } = await update(table, { name, args: ["--match", "ID"] });
    assert.deepEqual(changed, edited("talks/b.st", "review", "=done"), stderr);
  }
});

Deno.test("a path may be spelled as on Windows, or from inside the folder", async () => {
  for (const path of ["talks\\b.st", "./talks/b.st", "b.st"]) {
    const { changed } = await update(`_FILE_,STATUS\n${path},done\n`);
    assert.deepEqual(changed, edited("talks/b.st", "review", "done"), path);
  }
});

Deno.test("an empty cell and a spreadsheet's own changes need --force", async () => {
  const table = "_FILE_,ID,TITLE,DATE,NEW\ntalks/a.st,7,,3/1/2024,\n";
  const { status, stderr, changed } = await update(table);
  assert.deepEqual([status, changed], [0, {}]);
  assert.deepEqual(stderr.match(/^st.extract: t.csv:2: warning: passed over.*--force/gm).length, 3);
  const { changed: { "talks/a.st": text } } = await update(table, { args: ["--force"] });
  assert.match(text, /^# mine\r\nID : 7\r\nTITLE: ?\r\nSTATUS: draft\r\nDATE: 3\/1\/2024\r\n$/);
});

Deno.test("one bad row stops the run before anything is written", async () => {
  const files = {
    ...ARCHIVE,
    "talks/c.st": "ID: B2\n",
    "talks/open.st": 'ID: O\nA: """\n',
    "talks/old.st": bytesOf("ID: L\nA: caf\xe9\n"),
    "talks/twice.st": "ID: T\nSTATUS: a\nSTATUS: b\n",
  };
  for (
    const [key, row, message] of [
      ["_FILE_", "talks/none.st,x", /t.csv:3: no file under the paths given is 'talks\/none.st'/],
      ["_FILE_", "outside.st,x", /t.csv:3: no file under the paths given/],
      ["_FILE_", "talks/../outside.st,x", /t.csv:3: no file under the paths given/],
      ["_FILE_", ",x", /t.csv:3: the _FILE_ of this row is empty/],
      ["_FILE_", "talks/a.st,other", /t.csv:3: line 2 gives the same file another STATUS/],
      ["ID", "B2,x", /t.csv:3: more than one file has the ID 'B2': talks\/b.st and talks\/c.st/],
      ["ID", "7,x", /t.csv:3: no file .* \(a spreadsheet may have changed this number/],
      ["ID", "X,x", /t.csv:3: no file under the paths given has the ID 'X'/],
      ["ID", "T,x", /t.csv:3: STATUS is repeated in talks\/twice.st/],
      ["ID", "O,x", /open.st:2: .*never closed/],
      ["ID", "L,仏", /old.st.*can't/],
      ["ID", 'L,"x', /t.csv:3: /],
    ]
  ) {
    const table = `${key},STATUS\n${key === "ID" ? "007" : "talks/a.st"},final\n${row}\n`;
    const { status, stderr, changed } = await update(table, { files, args: ["--match", key] });
    assert.deepEqual([status, changed], [1, {}], row);
    assert.match(stderr, message);
  }
});

Deno.test("a row that keeps a value disagrees with one that changes it", async () => {
  const kept = await update("_FILE_,STATUS\ntalks/a.st,draft\ntalks/a.st,final\n");
  assert.deepEqual([kept.status, kept.changed], [1, {}]);
  assert.match(kept.stderr, /t.csv:3: line 2 gives the same file another STATUS/);
  const silent = await update("_FILE_,STATUS,ID\ntalks/a.st,,007\ntalks/a.st,final,007\n");
  assert.deepEqual(silent.changed, edited("talks/a.st", "draft", "final"));
});

Deno.test("what is likely a slip in the table draws a warning", async () => {
  for (
    const [table, message, changed = {}] of [
      ["_FILE_,STATUS,\ntalks/b.st,review,ask Ana\n", /'ask Ana' stands under no heading/],
      ["_FILE_,STATUS,NEW\ntalks/b.st, , \n", /the cell of STATUS is empty/],
      ["_FILE_,STATUS\n", /t.csv: warning: the table has no rows/],
      [
        "_FILE_,Status\ntalks/b.st ,done\n",
        /Status is a new key in talks\/b.st \(did you mean 'STATUS'/,
        edited("talks/b.st", "review", "review\nStatus: done"),
      ],
    ]
  ) {
    const result = await update(table);
    assert.deepEqual([result.status, result.changed], [0, changed], table);
    assert.match(result.stderr, message);
  }
});

Deno.test("a table that names no files says so once", async () => {
  const { status, stderr } = await update("ID,STATUS\n007,a\nB2,b\n");
  assert.equal(status, 1);
  assert.match(stderr, /^st.extract: t.csv:2: this row has no _FILE_.*--match\)\n$/);
});

Deno.test("a table does not reach outside through a link", { ignore: WINDOWS }, async () => {
  const prepare = (cwd) => Deno.symlinkSync("../outside.st", `${cwd}/talks/link.st`);
  const table = "_FILE_,STATUS\ntalks/link.st,x\n";
  const { status, stderr, changed } = await update(table, { prepare, args: ["--force"] });
  assert.deepEqual([status, changed], [1, {}]);
  assert.match(stderr, /is a link to a file outside the paths given/);
});

Deno.test("what is no field is not set, and makes no new key", async () => {
  const files = { "talks/a.st": '# note\nP: """\nNAME: a\n"""\nloose words\n' };
  const table = "_FILE_,P[],_COMMENT_1,_FREETEXT_\ntalks/a.st,b,other,other\n";
  const { status, stderr, changed } = await update(table, { files, args: ["--force"] });
  assert.deepEqual([status, changed, stderr.match(/can't be set/g).length], [0, {}, 3]);
});

Deno.test("front matter is corrected, and the body is not", async () => {
  const files = { "talks/a.md": "---\ntitle: Old\ntags:\n  - a\n---\n\ntitle: Old\n" };
  const table = '_FILE_,title,tags\ntalks/a.md,New,"[""a""]"\n';
  const { changed } = await update(table, { files, args: ["--from", "md"] });
  assert.deepEqual(changed, { "talks/a.md": files["talks/a.md"].replace("Old", "New") });
});

/** Exports an archive and applies that back. */
async function roundTrip(cwd, name, exportArgs) {
  await run(["talks/", "-o", name, "--to", name.split(".")[1], ...exportArgs], { cwd });
  const { status, stdout, stderr } = await run(
    ["talks/", "--update", name, "--dry-run", "--force"],
    { cwd },
  );
  assert.deepEqual({ status, stdout }, { status: 0, stdout: "" }, stderr);
  assert.doesNotMatch(stderr, /passed over/);
}

Deno.test("an export applied back changes nothing, whatever its values", async () => {
  const signs = [..."=+-@'\"\\,;\t\n 07.ént", '"""', "\ufeff", "\0", "\u2028", "sep=", "TRUE"];
  const value = fc.array(fc.constantFrom(...signs), { maxLength: 5 }).map((parts) =>
    parts.join("")
  );
  const records = fc.array(fc.dictionary(fc.constantFrom("A", "B", "ID"), value), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(records, fc.boolean(), (all, labelled) => {
      const files = all.map((fields, rank) => [`talks/${rank}.st`, print({ N: "n", ...fields })]);
      return inFolder(Object.fromEntries(files), async (cwd) => {
        for (const name of ["t.csv", "t.tsv", "t.jsonl"]) {
          await roundTrip(cwd, name, labelled ? ["-K", "ID,B,A"] : []);
        }
      });
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

Deno.test("an export of repeats, loose text, blocks' fields and types changes nothing", () =>
  inFolder({
    "talks/a.st": '# c\nA: 1\nA: 2\nP: """\nNAME: a\n"""\nloose\nOK: yes\nL: a, b\nN: 007\nE:\n',
    "s.st": "OK: boolean\nL: list\nN: integer\nE: optional number\n",
  }, async (cwd) => {
    await roundTrip(cwd, "t.csv", []);
    await roundTrip(cwd, "t.csv", ["-K", "A,P.NAME,_COMMENT_1,_ERRORS_,_FREETEXT_"]);
    await roundTrip(cwd, "t.csv", ["--duplicates", "first"]);
    await roundTrip(cwd, "t.jsonl", ["--schema", "s.st"]);
  }));

Deno.test(
  "an export saved again by LibreOffice, with one cell corrected, changes that value alone",
  {
    ignore: !hasProgram("soffice"),
  },
  () => {
    const values = [
      "007",
      "1.50",
      "12345678901234567890",
      "2024-03-01",
      "1957-10-04 19:28:34",
      "2024-03-01T10:00:00",
      "true",
      "50%",
      "9:30",
      "1e3",
      "-1,234.56",
      "+4930123",
      "=1+2",
      "x;=1+2;y",
      "-",
      'a "b", c',
      "two\n\nparagraphs",
      " padded ",
      "Māori 仏教",
      "'quoted",
      "1/2",
      "$5",
      "(5)",
      "",
    ];
    const files = values.map((
      VALUE,
      rank,
    ) => [`talks/${rank}.st`, print({ VALUE, STATUS: "reveiw" })]);
    return inFolder(Object.fromEntries(files), async (cwd) => {
      await run(["talks/", "VALUE,STATUS", "--to", "csv", "--bom", "-o", "review.csv"], { cwd });
      const office = async (...args) => {
        const profile = `-env:UserInstallation=file://${cwd}/.office`;
        const { status, stderr } = await runProgram(["soffice", profile, "--headless", ...args], {
          cwd,
        });
        assert.equal(status, 0, stderr);
      };
      // Commas, double quotes and UTF-8, with dates and other special numbers detected.
      await office(
        "--infilter=CSV:44,34,76,1,,1033,false,true",
        "--convert-to",
        "fods",
        "review.csv",
      );
      const sheet = Deno.readTextFileSync(`${cwd}/review.fods`);
      writeFiles(cwd, { "review.fods": sheet.replace(">reveiw<", ">review<") });
      await office("--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76", "review.fods");

      const before = textsOf(`${cwd}/talks`);
      const { status, stderr } = await run(["talks/", "--update", "review.csv", "-w"], { cwd });
      assert.equal(status, 0, stderr);
      assert.match(stderr, /from '007' to '7'/);
      const wanted = { ...before, "0.st": before["0.st"].replace("reveiw", "review") };
      assert.deepEqual(textsOf(`${cwd}/talks`), wanted);
    });
  },
);

Deno.test("a cell that only a line of a page's text matches is not passed over in silence", () => {
  const page = "---\ndraft: true\nv: '1.0'\n---\n# Tides\ndraft: false\nnote: hi\n";
  const table = "_FILE_,draft,v,note\np.md,false,'1.0',hi\n";
  return inFolder({ "p.md": page, "t.csv": table }, async (cwd) => {
    const { status, stderr } = await run(["p.md", "--update", "t.csv", "-w"], { cwd });
    assert.deepEqual([status, textsOf(cwd)["p.md"]], [0, page]);
    const keys = [...stderr.matchAll(/gives (\w+) this value .*--from/g)].map(([, key]) => key);
    assert.deepEqual(keys, ["draft", "note"]);
  });
});
