// What a write leaves behind when it is disturbed, and how the next one deals with it.
import assert from "node:assert/strict";
import { editFile, editFiles } from "../../mod.ts";
import { fileSystem } from "../../lib/files/system.ts";
import { inFolder, ROOT, runProgram, WINDOWS } from "../support.ts";

const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
const setA = (document) => document.set("A", "2");

/** Runs `work`, and calls `listener` with each path just before it is opened. */
async function watchingOpens(listener, work) {
  const system = fileSystem(), { open } = system;
  system.open = (path, ...rest) => {
    listener(path, ...rest);
    return open(path, ...rest);
  };
  try {
    return await work();
  } finally {
    system.open = open;
  }
}

Deno.test("the drafts that one kill left are waited for only once", () => {
  const names = ["a.st", "b.st", "c.st"];
  const files = Object.fromEntries(
    names.flatMap((name) => [[name, "A: 1\n"], [`.${name}.st-lock/0123456789abcdef.tmp`, ""]]),
  );
  return inFolder(files, async (folder) => {
    const killedAt = new Date();
    for (const name of Object.keys(files)) Deno.utimeSync(`${folder}/${name}`, killedAt, killedAt);
    const waits = [], edits = [{ kind: "set", key: "A", value: "2" }];
    const changed = await editFiles(folder, edits, { onWait: (path) => waits.push(path) });
    assert.deepEqual([changed.length, waits.length], [3, 1]);
    assert.deepEqual(namesIn(folder), names);
  });
});

Deno.test("the turn has ended by the time the folder is synced", () =>
  inFolder({ "a.st": "A: 1\n" }, async (folder) => {
    const listings = [];
    function listOnSync(path) {
      if (/[\\/]$/.test(path)) listings.push(namesIn(folder));
    }
    await watchingOpens(listOnSync, () => editFile(`${folder}/a.st`, setA));
    assert.deepEqual(listings, [["a.st"]]);
  }));

Deno.test(
  "another program's change to the stand-in is kept",
  { ignore: WINDOWS },
  () =>
    inFolder({ "a.st": "A: 1\n" }, async (folder) => {
      const path = `${folder}/a.st`;
      Deno.chmodSync(path, 0o640);
      const system = fileSystem(), { stat } = system, original = stat(path).ino;
      // The original is looked at last when its mode is checked, just before it is put back.
      system.stat = (other) => {
        const info = stat(other);
        if (other.endsWith(".tmp") && info.ino === original) {
          Deno.writeTextFileSync(path, "B: theirs\n", { append: true });
        }
        return info;
      };
      await assert.rejects(editFile(path, setA), /group has lost its access/)
        .finally(() => system.stat = stat);
      assert.equal(Deno.readTextFileSync(path), "A: 2\nB: theirs\n");
      assert.deepEqual(namesIn(folder), ["a.st"]);
    }),
);

Deno.test("an edit that may not read the file's folder leaves nothing in it", () =>
  inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
    const deno = [Deno.execPath(), "run", "--no-prompt", `--allow-read=a.st,${ROOT}`, "-W"];
    const edit = [ROOT + "cli.ts", "a.st", "--set", "A=2", "-w"];
    const { stderr } = await runProgram([...deno, ...edit], { cwd });
    assert.match(stderr, /needs read permission/);
    assert.deepEqual(namesIn(cwd), ["a.st"]);
  }));
