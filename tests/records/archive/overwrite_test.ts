// Writing many files: onto inputs, beside another run, and where some can't be written.
import assert from "node:assert/strict";
import { convertEach } from "../../../mod.ts";
import { CAN_OBEY_MODES, runObeyingModes } from "../../files/support.ts";
import { fromUtf8, inFolder, readFiles, run, WINDOWS } from "../../support.ts";

const texts = (cwd) =>
  Object.fromEntries(
    Object.entries(readFiles(cwd)).map(([name, bytes]) => [name, fromUtf8(bytes)]),
  );

const DIALOGUE = "Ann: one\nBob: two\nAnn: three\n";
const SUSPECT = 'ID: 1\nSUMMARY: """\nshort\nAUTHOR: Ana\nBODY: """\nlong\n"""\n';

/** A file, the options under which writing over it loses text, and the words for the loss. */
const LOSSES = [
  ["a.st", DIALOGUE, ["-e"], /'Ann' is repeated.*would drop a value/],
  ["a.st", SUSPECT, ["-d", "SUMMARY"], /may drop other fields/],
  ["a.st", "A: 1\n", ["--to", "table"], /cut long values short/],
  ["a.st", "A:\nB: 1\n", ["-K", "A", "-r"], /the result is empty/],
  ["a.md", "---\ntags:\n  - a\n---\nOne.\n", [], /starts with front matter/],
  ["a.csv", "A\n1\n2\n", ["--from", "csv", "--where", "A=1", "--to", "csv"], /drop 1 of its 2/],
  ["a.jsonl", '{"A":1,"A":2}\n', ["--from", "jsonl", "--to", "jsonl", "-e"], /drop a value/],
];

for (const [name, text, options, loss] of LOSSES) {
  Deno.test(`${name} ${options.join(" ")}: the loss is refused, or reported if forced`, () =>
    inFolder({ [name]: text }, async (cwd) => {
      const pattern = name.replace("a", "{_STEM_}");
      for (const output of [["--output-each", pattern, "--force"], ["-o", name]]) {
        const { status, stderr } = await run([name, ...options, ...output], { cwd });
        assert.deepEqual(texts(cwd), { [name]: text });
        assert.notEqual(status, 0);
        assert.match(stderr, loss);
        if (output.includes("--force")) assert.doesNotMatch(stderr, /--force/);
      }
      const { status, stderr } = await run([name, ...options, "-o", name, "--force"], { cwd });
      assert.equal(status, 0);
      assert.match(stderr, new RegExp(`warning: --force overrides this: .*${loss.source}`));
    }));
}

Deno.test("files are rewritten in place only if none of them loses text", () =>
  inFolder({ "d/a.st": DIALOGUE, "d/b.st": "B:  1\n" }, async (cwd) => {
    const args = ["d", "-e", "-l", "1", "--output-each", "d/{_PATH_}.st", "--force"];
    assert.equal((await run(args, { cwd })).status, 1);
    await assert.rejects(convertEach(`${cwd}/d`, `${cwd}/d/{_PATH_}.st`, { force: true }), {
      code: "duplicate-key",
    });
    assert.deepEqual(texts(cwd), { "d/a.st": DIALOGUE, "d/b.st": "B:  1\n" });
    const { status, stderr } = await run([...args, "--duplicates", "join"], { cwd });
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(texts(cwd)["d/a.st"], /one\nthree/);
  }));

Deno.test("a record that replaces another input is reported, even one that was never read", () =>
  inFolder({ "d/a.st": "ID: b\n", "d/b.st": "ID: c\n", "s.json": "ID: text\n" }, async (cwd) => {
    const forced = (...args) => run(["d", "--limit", "1", "--force", ...args], { cwd });
    const other = await forced("--output-each", "d/{ID}.st");
    assert.match(other.stderr, /d\/b\.st: warning: --force overrides this: this is an input/);
    const schema = await forced("--schema", "s.json", "-j", "--output-each", "s.json");
    assert.match(schema.stderr, /s\.json: warning: --force overrides this: this is an input/);
  }));

Deno.test("an input that is edited after it was read is not replaced by its old text", () =>
  inFolder({ "a.st": "A:  1\n", "b.st": "B:  1\n" }, async (folder) => {
    function where({ B }) {
      if (B !== undefined) Deno.writeTextFileSync(`${folder}/a.st`, "A: edited\n");
      return true;
    }
    await assert.rejects(convertEach(folder, `${folder}/{_PATH_}.st`, { force: true, where }), {
      message: /another program changed it/,
    });
    assert.equal(texts(folder)["a.st"], "A: edited\n");
  }));

Deno.test("of two runs with different records for one file, only one succeeds", () =>
  inFolder({ "a.st": "ID: 1\nBY: a\n", "b.st": "ID: 1\nBY: b\n" }, async (folder) => {
    const write = (name) => convertEach(`${folder}/${name}.st`, `${folder}/o/{ID}.st`);
    const outcomes = await Promise.allSettled([write("a"), write("b")]);
    const statuses = outcomes.map(({ status }) => status);
    assert.deepEqual(statuses.toSorted(), ["fulfilled", "rejected"]);
    assert.match(
      outcomes[statuses.indexOf("rejected")].reason.message,
      /a different .* is already/,
    );
    assert.equal(
      texts(folder)["o/1.st"],
      `ID: 1\n\nBY: ${"ab"[statuses.indexOf("fulfilled")]}\n\n`,
    );
    Deno.removeSync(`${folder}/o/1.st`);
    await Promise.all([write("a"), write("a")]);
  }));

Deno.test("two paths that lead to one missing file clash", { ignore: WINDOWS }, async () => {
  for (
    const links of [{ 1: "x.st", 2: "x.st" }, { 1: "2.st" }, { 1: "3.st", 2: "4.st", 3: "4.st" }]
  ) {
    await inFolder({ "t.csv": "ID\n1\n2\n" }, async (cwd) => {
      for (const [name, target] of Object.entries(links)) {
        Deno.symlinkSync(target, `${cwd}/${name}.st`);
      }
      const args = ["t.csv", "--from", "csv", "--output-each", "{ID}.st", "--force"];
      const { status, stderr } = await run(args, { cwd });
      assert.match(stderr, /2\.st clashes with that of t\.csv:2/);
      assert.equal(status, 1);
      assert.throws(() => Deno.statSync(`${cwd}/1.st`), Deno.errors.NotFound);
    });
  }
});

const ARCHIVE = {
  "d/a/1.st": "ID: 1\nIN: a\n",
  "d/b/2.st": "ID: 2\nIN: b\n",
  "t.csv": "ID,IN,N\n1,a,x\n2,b,y\n",
};
const EACH = ["t.csv", "--from", "csv", "--output-each"];
const UPDATE = ["d", "--update", "t.csv", "--match", "ID"];

for (
  const [readOnly, args, real] of [
    ["d/b", UPDATE, ["-w"]],
    ["d/b/2.st", UPDATE, ["-w"]],
    ["d/b", [...EACH, "d/{IN}/new.st"], []],
    ["d/b", [...EACH, "d/{IN}/new/folder/{ID}.st"], []],
    ["d/b", [...EACH, "d/{IN}/{ID}.st", "--force"], []],
    ["d/b/2.st", [...EACH, "d/{IN}/{ID}.st", "--force"], []],
    ["d/b", ["d/b", "--set", "N=1"], ["-w"]],
  ]
) {
  Deno.test(`read-only ${readOnly} stops ${args.join(" ")} before any write`, {
    ignore: !CAN_OBEY_MODES,
  }, () =>
    inFolder(ARCHIVE, async (cwd) => {
      Deno.chmodSync(`${cwd}/${readOnly}`, 0o555);
      const results = [
        await runObeyingModes([...args, "--dry-run"], cwd),
        await runObeyingModes([...args, ...real], cwd),
      ];
      Deno.chmodSync(`${cwd}/${readOnly}`, 0o755);
      assert.deepEqual(texts(cwd), ARCHIVE);
      for (const { status, stderr } of results) {
        assert.match(stderr, /d\/b\/.*can't write: permission denied/);
        assert.equal(status, 2);
      }
    }));
}

Deno.test(
  "a dry run needs no permission to write",
  { ignore: !CAN_OBEY_MODES },
  () =>
    inFolder(ARCHIVE, async (cwd) => {
      const { status, stdout } = await runObeyingModes(
        [...EACH, "{ID}.st", "--dry-run"],
        cwd,
        "-R",
      );
      assert.deepEqual([status, stdout], [0, "1.st\n2.st\n"]);
    }),
);

Deno.test("a string in JSON Lines is a correction, and a typed export is not", () =>
  inFolder({ "d/a.st": "ID: 007\nOK: yes\n" }, async (cwd) => {
    async function update(members, ...options) {
      Deno.writeTextFileSync(`${cwd}/c.jsonl`, `{"_FILE_":"d/a.st",${members}}\n`);
      const { stderr } = await run(["d", "--update", "c.jsonl", "-w", ...options], { cwd });
      return [texts(cwd)["d/a.st"], stderr];
    }
    assert.deepEqual(await update('"ID":7,"OK":true', "--force"), ["ID: 007\nOK: yes\n", ""]);
    const [unforced, warning] = await update('"ID":"7","OK":"true"');
    assert.equal(unforced, "ID: 007\nOK: true\n");
    assert.match(warning, /passed over, since ID went from '007' to '7'/);
    const [forced, report] = await update('"ID":"7","OK":""', "--force");
    assert.match(forced, /^ID: 7\nOK: ?\n$/);
    assert.match(
      report,
      /--force applies this, though ID went.*\n.*--force applies this.* is empty/,
    );
  }));
