// The less direct routes by which an edit or a write could cost a person's text.
import assert from "node:assert/strict";
import { convertEach, editFile, editFiles, query, updateFiles } from "../../../mod.ts";
import { bytesOf, fromUtf8, inFolder, readFiles, run, WINDOWS } from "../../support.ts";

const SUSPECT = 'ID: 1\nSUMMARY: """\nshort\nAUTHOR: Ana\nBODY: """\nlong\n"""\n';
const UNCLOSED = 'ID: 1\nSUMMARY: """\nshort\nAUTHOR: Ana\n';
const POST = "---\ntitle: Old\n---\n\ntitle: in the body\n";

const read = (cwd, name) => fromUtf8(readFiles(cwd)[name]);

Deno.test("-o onto the input does not drop a block that may hold other fields", async () => {
  const drops = [
    ["-d", "SUMMARY"],
    ["--set", "SUMMARY=new", "--to", "st"],
    ["--unset", "SUMMARY", "-j"],
    ["-K", "ID,SUMMARY", "--set", "SUMMARY=new", "--to", "st"],
  ];
  for (const text of [SUSPECT, UNCLOSED]) {
    for (const options of drops) {
      await inFolder({ "a.st": text }, async (cwd) => {
        const args = ["a.st", ...options, "-o", "a.st"];
        const { status, stderr } = await run(args, { cwd });
        assert.match(stderr, /a\.st:2: .* may drop other fields .*--force/);
        assert.deepEqual([status, read(cwd, "a.st")], [1, text]);
        assert.equal((await run([...args, "--force"], { cwd })).status, 0);
        assert.doesNotMatch(read(cwd, "a.st"), /Ana/);
      });
    }
    await inFolder({ "a.st": text }, async (cwd) => {
      assert.equal((await run(["a.st", "-d", "ID", "-o", "a.st"], { cwd })).status, 0);
      assert.match(read(cwd, "a.st"), /^SUMMARY.*AUTHOR: Ana/s);
    });
  }
});

Deno.test(
  "a link to a Markdown page is edited as that page",
  { ignore: WINDOWS },
  () =>
    inFolder({ "post.md": POST }, async (cwd) => {
      Deno.symlinkSync("post.md", `${cwd}/latest`);
      await run(["latest", "--set", "title=New", "-w"], { cwd });
      assert.equal(read(cwd, "post.md"), POST.replace("Old", "New"));
    }),
);

Deno.test("-o onto a Markdown page does not break it up into fields", () => {
  const page = "---\ntags:\n  - a\n---\nOne.\n\nTwo.\n";
  return inFolder({ "a.md": page, "b.md": "A: 1\n" }, async (cwd) => {
    for (const options of [[], ["--set", "b=1", "--to", "md"]]) {
      const { stderr } = await run(["a.md", ...options, "-o", "a.md"], { cwd });
      assert.match(stderr, /starts with front matter.*--from/);
      assert.equal(read(cwd, "a.md"), page);
    }
    assert.equal((await run(["a.md", "--from", "md", "-j", "-o", "a.md"], { cwd })).status, 0);
    assert.equal((await run(["b.md", "-o", "b.md"], { cwd })).status, 0);
  });
});

Deno.test("front matter under another name draws a warning, unless a format is named", () =>
  inFolder({ "post.qmd": POST, "rule.st": "---\ntitle: Old\n" }, async (cwd) => {
    const warning = async (...args) =>
      (await run([...args, "--set", "title=New"], { cwd, stdin: POST })).stderr;
    assert.match(await warning("post.qmd"), /looks like front matter.*--from/);
    assert.match(await warning("-"), /looks like front matter/);
    assert.equal(await warning("post.qmd", "--from", "st"), "");
    assert.equal(await warning("rule.st"), "");
  }));

Deno.test("a byte order mark alone is nothing for a value", () =>
  inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
    const { status } = await run(["a.st", "--set-file", "A=-", "-w"], { cwd, stdin: "\ufeff" });
    assert.deepEqual([status, read(cwd, "a.st")], [2, "A: 1\n"]);
  }));

Deno.test("a separator that was not UTF-8 is not written", () =>
  inFolder({ "a.st": "A§1\n" }, async (cwd) => {
    const { status } = await run(["a.st", "-p", "\ufffd", "--set", "A=2", "-w"], { cwd });
    assert.deepEqual([status, read(cwd, "a.st")], [2, "A§1\n"]);
  }));

Deno.test("an asynchronous condition is refused, since it would pick every file", () =>
  inFolder({ "a.st": "A: 1\n" }, async (folder) => {
    const options = { where: () => Promise.resolve(false) }, refusal = { code: "invalid-option" };
    await assert.rejects(editFiles(folder, [{ kind: "unset", key: "A" }], options), refusal);
    await assert.rejects(Array.fromAsync(query(folder, options)), refusal);
    assert.equal(read(folder, "a.st"), "A: 1\n");
  }));

Deno.test("editFile's document lists a guessed encoding among its problems", () =>
  inFolder({ "a.st": bytesOf("A: \xe9\n") }, async (folder) => {
    let codes;
    await editFile(`${folder}/a.st`, ({ problems }) => codes = problems.map(({ code }) => code));
    assert.deepEqual(codes, ["guessed-encoding"]);
  }));

Deno.test("a table or JSON is not edited as KEY: value lines", () => {
  const files = { "a.csv": "A,B\n1,2\n", "a.JSON": '{\n"A": 1\n}\n', "a.jsonl": '{"A":1}\n' };
  return inFolder({ ...files, "ours.csv": "A: 1\n" }, async (cwd) => {
    for (const [name, text] of Object.entries(files)) {
      const { status, stderr } = await run([name, "--set", "A=2", "-w"], { cwd });
      assert.match(stderr, /would break its (csv|jsonl?) .*--from.*--force/);
      await assert.rejects(editFile(`${cwd}/${name}`, (it) => it.set("A", "2")), {
        code: "refused",
      });
      assert.deepEqual([status, read(cwd, name)], [1, text]);
    }
    for (const args of [["a.csv", "--force"], ["a.jsonl", "--from", "st"], ["ours.csv"]]) {
      await run([...args, "--set", "A=2", "-w"], { cwd });
      assert.match(read(cwd, args[0]), /^A: 2\n/);
    }
  });
});

Deno.test("an edit of a Markdown page with no front matter says how it is read", () =>
  inFolder({ "a.md": "Note: buy rope\n\nMore.\n", "ours.md": "A: 1\n" }, async (cwd) => {
    const warning = async (...args) => (await run([...args, "--set", "B=2"], { cwd })).stderr;
    assert.match(await warning("a.md"), /has no front matter.*--from/);
    assert.equal(await warning("a.md", "--from", "md"), "");
    assert.equal(await warning("ours.md"), "");
  }));

Deno.test("-o onto the input neither shortens its values nor merges its records", () => {
  const files = { "a.st": `A: ${"x".repeat(200)}\n`, "a.csv": "A b\n1\n2\n" };
  return inFolder(files, async (cwd) => {
    const over = (name, ...args) => run([name, ...args, "-o", name], { cwd });
    assert.match((await over("a.st", "--to", "table")).stderr, /cut long values short.*--force/);
    assert.match((await over("a.csv", "--from", "csv")).stderr, /run its 2 records together/);
    assert.deepEqual([read(cwd, "a.st"), read(cwd, "a.csv")], Object.values(files));
    const { stderr } = await over("a.csv", "--from", "csv", "--to", "csv", "-d", "_FILE_");
    assert.match(stderr, /warning: .*may respell names/);
    assert.equal(read(cwd, "a.csv"), "A_b\r\n1\r\n2\r\n");
  });
});

Deno.test("a function that writes many files refuses an option that it does not know", () =>
  inFolder({ "a.st": "A: 1\n", "t.csv": "A,B\n1,2\n" }, async (folder) => {
    const writers = [
      (options) => editFiles(folder, [{ kind: "unset", key: "A" }], options),
      (options) => updateFiles(folder, `${folder}/t.csv`, { match: "A", ...options }),
      (options) => convertEach(folder, `${folder}/{A}.st`, options),
    ];
    const before = readFiles(folder);
    for (const write of writers) {
      await assert.rejects(write({ dryrun: true }), { hint: "did you mean 'dryRun'?" });
      await assert.rejects(write({ filter: "A=2" }), { code: "invalid-option" });
    }
    assert.deepEqual(readFiles(folder), before);
  }));

Deno.test("a schema that lies among the records is not taken for one", () =>
  inFolder({ "a.st": "N: 1\n", "s.st": "N: integer\n", "sub/s.st": "N: x\n" }, async (cwd) => {
    const { stdout } = await run([".", "--check", "--schema", "s.st"], { cwd });
    assert.match(stdout, /^\S*sub.s\.st:1:4: [^\n]*\n$/);
  }));
