import assert from "node:assert/strict";
import { removeFile } from "../../lib/files/folders.ts";
import { holds, readText } from "../../lib/files/read.ts";
import { asLibraryRun, recordReads, repeatReads, unrecorded } from "../../lib/files/reads.ts";
import { writeFile } from "../../lib/files/replace.ts";
import { statOrNothing, walkFolder } from "../../lib/files/walk.ts";
import { inFolder, readFiles, ROOT, utf8 } from "../support.ts";

const FILES = { a: "1", b: "2", c: "3" };
const REFUSED = { code: "invalid-option", message: /this is an input/ };

Deno.test("a stage knows what it read and looked for, and so does the stage around it", () =>
  inFolder(FILES, (folder) => {
    const [a, b, c, missing] = ["a", "b", "c", "d"].map((name) => `${folder}/${name}`);
    const outer = recordReads(() => {
      readText(a);
      unrecorded(() => readText(c));
      assert.ok(holds(c, utf8("3")) && !holds(c, utf8("4")));
      [...walkFolder(folder, [], assert.fail)];
      return recordReads(() => statOrNothing(missing) ?? readText(b));
    });
    const lists = ({ files, lookups }) => [[...files], [...lookups]];
    assert.deepEqual(lists(outer.result.reads), [[b], [missing]]);
    assert.deepEqual(lists(outer.reads), [[a, b], [folder, missing]]);
  }));

Deno.test("a run can't replace or remove what it reads, or what a kept stage has read", () =>
  inFolder(FILES, async (folder) => {
    const { reads } = recordReads(() => readText(`${folder}/b`));
    await asLibraryRun(async () => {
      await writeFile(`${folder}/c`, readText(`${folder}/a`));
      await assert.rejects(writeFile(`${folder}/./a`, "lost"), REFUSED);
      assert.throws(() => removeFile(`${folder}/a`), REFUSED);
      repeatReads(reads);
      await assert.rejects(writeFile(`${folder}/./b`, "lost", { durable: false }), REFUSED);
    });
    assert.deepEqual(readFiles(folder), { a: utf8("1"), b: utf8("2"), c: utf8("1") });
    await asLibraryRun(() => writeFile(`${folder}/a`, "another run"));
  }));

Deno.test("nothing outside lib/files opens, renames or removes a file by itself", () => {
  const bypass = /[sS]ystem(\(\))?\.(open|openAsync|rename|removeFile)\(/;
  const users = Object.entries(readFiles(ROOT + "lib"))
    .filter(([path, bytes]) =>
      !path.startsWith("files/") && bypass.test(new TextDecoder().decode(bytes))
    );
  assert.deepEqual(users.map(([path]) => path), []);
});
