// Checks, edits and conversions made from a program.
import assert from "node:assert/strict";
import {
  check,
  convert,
  convertEach,
  editFile,
  editFiles,
  parseSchema,
  updateFiles,
} from "../../../mod.ts";
import { fromUtf8, inFolder, readFiles, run, utf16 } from "../../support.ts";

const POST = "---\ntitle: Old\ntags:\n  - a\n---\n\ntitle: in the body\n";
const TALKS = { "a.st": "T: Sea\nS: draft\n", "b.st": "T: Bees\nS: done\n" };
const SET_DONE = [{ kind: "set", key: "S", value: "done" }];

const texts = (folder) =>
  Object.fromEntries(
    Object.entries(readFiles(folder)).map(([name, bytes]) => [name, fromUtf8(bytes)]),
  );

Deno.test("editFile tells whether the file changed, and keeps its encoding", () =>
  inFolder({ "a.st": utf16("\ufeffA : 1\r\n") }, async (folder) => {
    const path = `${folder}/a.st`;
    assert.equal(await editFile(path, (document) => document.set("A", "1")), false);
    assert.equal(await editFile(path, (document) => document.set("A", "é")), true);
    assert.deepEqual(readFiles(folder), { "a.st": utf16("\ufeffA : é\r\n") });
  }));

Deno.test("editFile edits front matter, and never the body, without being told", () =>
  inFolder({ "a.md": POST, "b.txt": POST }, async (folder) => {
    const change = (document) => document.set("title", "New").set("status", "done");
    await editFile(`${folder}/a.md`, change);
    await editFile(`${folder}/b.txt`, change, { from: "md" });
    const edited = "---\ntitle: New\ntags:\n  - a\nstatus: done\n---\n\ntitle: in the body\n";
    assert.deepEqual(texts(folder), { "a.md": edited, "b.txt": edited });
  }));

Deno.test("editFile writes nothing if the change throws, or the file is refused", () => {
  const files = { "a.st": "A: 1\nloose\n", "b.st": 'A: """\nx\nB: """\ny\n"""\n' };
  return inFolder(files, async (folder) => {
    const mine = new Error("mine"), set = (document) => document.set("A", "2");
    await assert.rejects(
      editFile(`${folder}/a.st`, (document) => Promise.reject(set(document) && mine)),
      mine,
    );
    await assert.rejects(editFile(`${folder}/a.st`, set, { strict: true }), { code: "free-text" });
    await assert.rejects(editFile(`${folder}/b.st`, set), { source: `${folder}/b.st`, line: 1 });
    await assert.rejects(editFile(`${folder}/a.st`, set, { from: "csv" }), {
      code: "invalid-option",
    });
    await assert.rejects(editFile(`${folder}/a.st`, "A=2"), { code: "invalid-input" });
    for (const path of [folder, `${folder}/c.st`]) {
      await assert.rejects(editFile(path, set), { code: "file" });
    }
    assert.deepEqual(texts(folder), files);
    assert.equal(await editFile(`${folder}/b.st`, set, { force: true }), true);
  });
});

Deno.test("edits that wait in their callbacks take turns", () =>
  inFolder({ "a.st": "N: 0\n" }, async (folder) => {
    async function addOne(document) {
      const count = Number(document.get("N"));
      await new Promise((resolve) => setTimeout(resolve, 1));
      document.set("N", `${count + 1}`);
    }
    await Promise.all(Array.from({ length: 8 }, () => editFile(`${folder}/a.st`, addOne)));
    assert.deepEqual(texts(folder), { "a.st": "N: 8\n" });
  }));

Deno.test("editFiles changes the files that are picked, each once", () =>
  inFolder(TALKS, async (folder) => {
    const edits = [{ kind: "rename", key: "T", to: "OLD" }, { kind: "set", key: "T", value: "x" }];
    const options = { where: (fields) => fields.S === "draft" };
    const paths = [`${folder}/`, `${folder}/./a.st`];
    const planned = await editFiles(paths, edits, { ...options, dryRun: true });
    assert.deepEqual(texts(folder), TALKS);
    assert.deepEqual(await editFiles(paths, edits, options), planned);
    assert.deepEqual(planned, [
      { path: `${folder}/a.st`, changes: ["rename T to OLD", "set T to 'x' (new)"] },
    ]);
    assert.deepEqual(texts(folder), { ...TALKS, "a.st": "OLD: Sea\nS: draft\nT: x\n" });
  }));

Deno.test("editFiles refuses a bad path or edit before it writes", () =>
  inFolder(TALKS, async (folder) => {
    await assert.rejects(editFiles([folder, `${folder}/gone.st`], SET_DONE), { code: "file" });
    const bad = [
      { kind: "drop", key: "T" },
      { kind: "set", key: "T", value: 1 },
      { kind: "unset", key: "a b" },
      { kind: "rename", key: "T", to: "_ERRORS_" },
      null,
    ];
    for (const edit of bad) {
      await assert.rejects(editFiles(folder, [...SET_DONE, edit]), { name: "StructuredTextError" });
    }
    assert.deepEqual(texts(folder), TALKS);
  }));

Deno.test("overlapping writes keep the order of results, warnings and errors", () => {
  const names = Array.from({ length: 40 }, (_, index) => `${index + 10}.st`);
  const textOf = (index) => index % 7 === 3 ? 'B: """\n' : index % 5 === 0 ? "S: done\n" : "S=1\n";
  return inFolder(
    Object.fromEntries(names.map((name, at) => [name, textOf(at)])),
    async (folder) => {
      const heard = [], hear = ({ source }) => heard.push(source.slice(-5));
      const changed = await editFiles(folder, SET_DONE, { onError: hear, onWarning: hear });
      assert.deepEqual(heard, names.filter((_, at) => textOf(at) !== "S: done\n"));
      assert.deepEqual(
        changed.map(({ path }) => path.slice(-5)),
        names.filter((_, at) => textOf(at) === "S=1\n"),
      );

      // The first bad file ends the run, but only once the writes before it are whole.
      await assert.rejects(editFiles(folder, [{ kind: "unset", key: "S" }]), {
        code: "unclosed-block",
      });
      const after = texts(folder);
      assert.deepEqual(Object.keys(after), names);
      assert.deepEqual(names.slice(0, 6).map((name) => after[name].includes("S: ")), [
        false,
        false,
        false,
        false,
        true,
        true,
      ]);
    },
  );
});

Deno.test("check gives each finding with its file and stretch", () =>
  inFolder({ ...TALKS, "c.st": "S: dnoe\nloose\n" }, async (folder) => {
    const options = {
      schema: parseSchema("S: one of draft, done"),
      require: ["T"],
      ignore: ["free-text"],
    };
    const found = await Array.fromAsync(check(`${folder}/`, options));
    assert.deepEqual(found.map((one) => [one.source, one.code, one.column, one.endColumn]), [
      [`${folder}/c.st`, "missing-key", 1, undefined],
      [`${folder}/c.st`, "invalid-value", 4, 8],
    ]);
    await assert.rejects(
      Array.fromAsync(check(folder, { extensions: ["md"] })),
      /no file to check/,
    );
    await assert.rejects(Array.fromAsync(check(folder, { schema: "S: text" })), /parseSchema/);
  }));

Deno.test("convert writes what the command prints", () =>
  inFolder(TALKS, async (folder) => {
    for (const to of ["st", "json", "jsonl", "csv", "tsv", "table"]) {
      const options = { to, keys: ["T", "S"], sort: "T", edits: SET_DONE };
      const pieces = await Array.fromAsync(convert(folder, options));
      const { stdout } = await run([
        folder,
        "-K",
        "T,S",
        "--sort",
        "T",
        "--set",
        "S=done",
        "-t",
        to,
      ]);
      assert.match(stdout, /Bees[^]*Sea[^]*done/);
      assert.equal(pieces.join(""), stdout);
    }
  }));

Deno.test("a table becomes an archive, which a table then corrects", () =>
  inFolder(
    { "in.csv": "ID,S\n1,draft\n2,draft\n", "fix.csv": "ID,S\n2,done\n" },
    async (folder) => {
      const options = { from: "csv", print: { newlines: 1 } };
      const write = () => convertEach(`${folder}/in.csv`, `${folder}/out/{ID}.st`, options);
      assert.deepEqual((await write()).map(({ state }) => state), ["new", "new"]);
      assert.deepEqual((await write()).map(({ state }) => state), ["same", "same"]);
      await updateFiles(`${folder}/out`, `${folder}/fix.csv`, { match: "ID" });
      assert.deepEqual(texts(`${folder}/out`), {
        "1.st": "ID: 1\nS: draft\n",
        "2.st": "ID: 2\nS: done\n",
      });
      await assert.rejects(write(), { code: "refused" });
    },
  ));
