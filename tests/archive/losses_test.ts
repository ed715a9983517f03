// The less direct routes by which an edit or a write could cost a person's text.
import assert from "node:assert/strict";
import { editFile, editFiles, query } from "../../mod.ts";
import { bytesOf, fromUtf8, inFolder, readFiles, run, WINDOWS } from "../support.ts";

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
