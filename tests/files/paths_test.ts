// Paths, walks and folders.
import assert from "node:assert/strict";
import { isInside, makeFolders, removeEmptyFolder, removeFile } from "../../lib/files/folders.ts";
import * as paths from "../../lib/files/paths.ts";
import { readBytes, readText } from "../../lib/files/read.ts";
import { existsAsSpelled, walkFolder } from "../../lib/files/walk.ts";
import { inFolder, readFiles, utf16, utf8, WINDOWS } from "../support.ts";

const onUnix = (name, fn) => Deno.test({ name, fn, ignore: WINDOWS });

Deno.test("a path is cut into its parts, with backslashes only on Windows", () => {
  const partsOf = (path, isWindows) =>
    [paths.folderOf, paths.stemOf, paths.extensionOf].map((part) => part(path, isWindows));
  assert.deepEqual(partsOf("a.b/c\\d.e.st", false), ["a.b/", "c\\d.e", ".st"]);
  assert.deepEqual(partsOf("a.b/c\\d.e.st", true), ["a.b/c\\", "d.e", ".st"]);
  assert.deepEqual(partsOf("C:a.st", true), ["C:", "a", ".st"]);
  assert.deepEqual(partsOf("a.b/.profile", false), ["a.b/", ".profile", ""]);
});

Deno.test("a joined path keeps the folder's kind of separator", () => {
  const folders = ["", "a", "a/", "a\\b", "C:", "C:\\"];
  assert.deepEqual(
    folders.map((folder) => paths.joinPath(folder, "x", true)),
    ["x", "a/x", "a/x", "a\\b\\x", "C:x", "C:\\x"],
  );
  assert.equal(paths.joinPath("a\\", "x", false), "a\\/x");
});

Deno.test("the path below a folder goes by whole names, in any case on Windows", () => {
  assert.equal(paths.pathBelow("./a/", "a/b/c.st", false), "b/c.st");
  assert.equal(paths.pathBelow("C:\\Notes", "c:/notes\\B\\c.st", true), "B/c.st");
  for (const path of ["ab/c", "A/c", "/a/c", "a/../b"]) {
    assert.equal(paths.pathBelow("a", path, false), undefined, path);
  }
});

Deno.test("file URLs become Windows paths", () => {
  assert.equal(paths.toPath(new URL("file:///C:/a%20b/c.st"), true), "C:\\a b\\c.st");
  assert.equal(paths.toPath(new URL("file://host/share/c.st"), true), "\\\\host\\share\\c.st");
});

onUnix(
  "a walk takes links to files, and passes over links to folders and what is hidden",
  () =>
    inFolder(
      { "d/B.ST": "", "d/.a.st": "", "d/c.md": "", "d/e/f.st": "", "out/g.st": "" },
      (folder) => {
        Deno.symlinkSync("../out/g.st", `${folder}/d/file.st`);
        Deno.symlinkSync("../out", `${folder}/d/folder.st`);
        Deno.symlinkSync("absent", `${folder}/d/gone.st`);
        assert.deepEqual(
          [...walkFolder(`${folder}/d`, [".st"], assert.ifError)],
          ["B.ST", "e/f.st", "file.st", "gone.st"].map((name) => `${folder}/d/${name}`),
        );
      },
    ),
);

onUnix(
  "a path is inside a folder by where it leads, whether or not it exists",
  () =>
    inFolder({ "d/a.st": "", "dd/b.st": "" }, (folder) => {
      Deno.symlinkSync("../dd", `${folder}/d/out`);
      Deno.symlinkSync("../dd/new.st", `${folder}/d/dangling`);
      Deno.symlinkSync("loop", `${folder}/d/loop`);
      Deno.symlinkSync("d", `${folder}/in`);
      const inside = (path) => isInside(`${folder}/d`, `${folder}/${path}`);
      const within = ["d", "d/a.st", "d/new/deep.st", "in/new.st", "dd/../d/x", "d/loop"];
      const without = ["dd/b.st", "d/out/b.st", "d/dangling", "d/new/../../x", "d/new/../out/x"];
      assert.deepEqual([...within, ...without].filter(inside), within);
    }),
);

Deno.test("a path exists as spelled only in its own letter case", () =>
  inFolder({ "tags": "" }, (folder) => {
    const names = ["tags", "TAGS", "absent"];
    assert.deepEqual(names.filter((name) => existsAsSpelled(`${folder}/${name}`)), ["tags"]);
  }));

Deno.test("removing takes only the kind of thing that was asked for", () =>
  inFolder({ "full/a.st": "1", "b.st": "2" }, (folder) => {
    makeFolders(`${folder}/x/y`);
    assert.throws(() => removeFile(`${folder}/x/y`), { code: "file" });
    const names = ["full", "b.st", "absent", "x/y"];
    assert.deepEqual(names.filter((name) => removeEmptyFolder(`${folder}/${name}`)), ["x/y"]);
    removeFile(`${folder}/b.st`);
    removeFile(`${folder}/b.st`);
    assert.deepEqual(Object.keys(readFiles(folder)), ["full/a.st"]);
  }));

Deno.test("a whole file is read as bytes or as text", () => {
  const text = "é\r\n".repeat(50_000);
  return inFolder({ "narrow": text, "wide": utf16("\ufeff" + text) }, (folder) => {
    assert.deepEqual(readBytes(`${folder}/narrow`), utf8(text));
    assert.ok(readText(`${folder}/wide`) === text);
    assert.throws(() => readText(`${folder}/absent`), { code: "file", source: `${folder}/absent` });
  });
});
