// The order of a write's calls, which decides what a power cut or Windows makes of it.
import assert from "node:assert/strict";
import { editFile, printFile } from "../../mod.ts";
import { nameOf } from "../../lib/files/paths.ts";
import { writeFile } from "../../lib/files/replace.ts";
import { fileSystem } from "../../lib/files/system.ts";
import { inFolder, WINDOWS } from "../support.ts";

/** What `work` writes, syncs and renames, in order, with what was open at each rename. */
async function callsOf(work) {
  const system = fileSystem(), { open, rename } = system;
  const calls = [], openFiles = new Set();
  const label = (path) => path.endsWith(".tmp") ? "draft" : nameOf(path) || "folder";
  system.open = (path, ...rest) => {
    const file = open(path, ...rest), close = file.close.bind(file);
    openFiles.add(file);
    for (const action of ["write", "sync"]) {
      const real = file[action].bind(file);
      file[action] = (...args) => (calls.push(`${action} ${label(path)}`), real(...args));
    }
    file.close = () => (openFiles.delete(file), close());
    return file;
  };
  system.rename = (from, to) => {
    calls.push(`rename ${label(from)} to ${label(to)}, with ${openFiles.size} open`);
    rename(from, to);
  };
  try {
    await work();
  } finally {
    Object.assign(system, { open, rename });
  }
  // Windows may not open a folder to sync it.
  return WINDOWS ? calls.filter((call) => call !== "sync folder") : calls;
}

const RENAME = "rename draft to a.st, with 0 open";
const DURABLE = ["write draft", "sync draft", RENAME, ...WINDOWS ? [] : ["sync folder"]];

Deno.test("the text is on the disk, and every file closed, before the rename", () =>
  inFolder({}, async (folder) => {
    const path = `${folder}/a.st`;
    assert.deepEqual(await callsOf(() => printFile(path, { A: "1" })), DURABLE);
    const edit = () => editFile(path, (document) => void document.set("A", "2"));
    assert.deepEqual(await callsOf(edit), DURABLE);
  }));

Deno.test("a sync is the runtime's own", () =>
  inFolder({}, async (folder) => {
    const method = WINDOWS ? "syncSync" : "sync";
    const { prototype } = Deno.FsFile, sync = prototype[method];
    let syncs = 0;
    prototype[method] = function () {
      syncs++;
      return sync.call(this);
    };
    await printFile(`${folder}/a.st`, {}).finally(() => prototype[method] = sync);
    assert.ok(syncs > 0);
  }));

Deno.test("output that can be made again is renamed into place with no sync", () =>
  inFolder({}, async (folder) => {
    const calls = await callsOf(() => writeFile(`${folder}/a.st`, "é", { durable: false }));
    assert.deepEqual(calls, ["write draft", RENAME]);
    assert.equal(Deno.readTextFileSync(`${folder}/a.st`), "é");
  }));

Deno.test(
  "a umask that makes files read-only still lets one be written",
  { ignore: WINDOWS },
  () =>
    inFolder({ "old.st": "A: 1\n" }, async (folder) => {
      const system = fileSystem(), { open, stat } = system;
      const modeOf = (name) => stat(`${folder}/${name}`).mode & 0o777, oldMode = modeOf("old.st");
      // Root may open any file, so the refusal that others would meet is made here.
      system.open = (path, access, mode) => {
        if (access === "write") assert.ok(stat(path).mode & 0o200, `${path} is read-only`);
        return open(path, access, mode && mode & ~0o277);
      };
      try {
        await printFile(`${folder}/new.st`, { A: "2" });
        await printFile(`${folder}/old.st`, { A: "2" });
      } finally {
        system.open = open;
      }
      assert.deepEqual([modeOf("new.st"), modeOf("old.st")], [0o400, oldMode]);
      assert.equal(Deno.readTextFileSync(`${folder}/new.st`), "A: 2\n\n");
    }),
);
