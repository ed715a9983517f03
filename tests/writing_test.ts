// Writing, on real files: links, modes, failures, kills and writers that race.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { extract, extractFile, printFile } from "../mod.ts";
import { updateFile } from "../lib/files/update.ts";
import { toPath } from "../lib/files/paths.ts";
import {
  commandLine,
  hasProgram,
  inFolder,
  readFiles,
  runChild,
  runProgram,
  start,
  utf8,
  WINDOWS,
} from "./support.ts";

const onUnix = (name, fn) => Deno.test({ name, fn, ignore: WINDOWS });
const shell = (script, cwd, ...args) => runProgram(["sh", "-c", script, "sh", ...args], { cwd });
const read = (path) => Deno.readTextFileSync(path);
const IS_ROOT = !WINDOWS && (await shell("id -u")).stdout === "0\n";

const WRITERS = {
  "printFile": (path) => printFile(path, { A: "2" }, { newlines: 1 }),
  "-o": (path) => runChild(["-", "-l1", "-o", path], { stdin: "A: 2" }),
  "-w": (path) => runChild([path, "--set", "A=2", "-w"]),
};

for (const [name, write] of Object.entries(WRITERS)) {
  onUnix(
    `${name} keeps the mode and owner, and writes through links`,
    () =>
      inFolder({ "real/a.st": "A: 1\n" }, async (folder) => {
        const real = `${folder}/real/a.st`;
        await shell("ln -s real/a.st one && ln -s one two", folder);
        if (IS_ROOT) Deno.chownSync(real, 1234, 4321);
        Deno.chmodSync(real, 0o2750);
        const before = Deno.statSync(real);
        await write(`${folder}/two`);
        const after = Deno.statSync(real);
        assert.equal(read(real), "A: 2\n");
        assert.deepEqual([after.mode, after.uid, after.gid], [before.mode, before.uid, before.gid]);
        assert.ok(
          Deno.lstatSync(`${folder}/two`).isSymlink && Deno.lstatSync(`${folder}/one`).isSymlink,
        );
        assert.deepEqual(Object.keys(readFiles(`${folder}/real`)), ["a.st"]);
      }),
  );
}

onUnix(
  "a link to a file that is yet to be made stays a link",
  () =>
    inFolder({}, async (folder) => {
      await shell("ln -s made.st link", folder);
      await printFile(`${folder}/link`, { A: "1" });
      assert.equal(read(`${folder}/made.st`), "A: 1\n\n");
      assert.ok(Deno.lstatSync(`${folder}/link`).isSymlink);
    }),
);

onUnix(
  "a device and a named pipe are written to, not replaced",
  () =>
    inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      assert.equal((await runChild(["a.st", "-o", "/dev/null"], { cwd })).status, 0);
      assert.ok(Deno.statSync("/dev/null").isCharDevice);
      const piped = await shell(
        'mkfifo pipe; "$@" a.st -o pipe & cat pipe; wait; test -p pipe',
        cwd,
        ...commandLine(),
      );
      assert.deepEqual([piped.status, piped.stdout], [0, "A: 1\n\n"]);
    }),
);

Deno.test("the file functions take URLs, and name the file in errors", () =>
  inFolder({ "a b%.st": "loose\n" }, async (folder) => {
    const url = pathToFileURL(`${folder}/a b%.st`);
    await assert.rejects(extractFile(url, { strict: true }), {
      code: "free-text",
      line: 1,
      source: /a b%\.st$/,
    });
    await assert.rejects(printFile(url, { A: "1", "b c": "2" }), { code: "invalid-key" });
    await assert.rejects(printFile(url, { A: "\ud800" }), { code: "bad-encoding" });
    assert.equal(read(url), "loose\n");
    await printFile(url, { A: "1" });
    assert.deepEqual(await extractFile(url), { A: "1" });
    await assert.rejects(extractFile(`${folder}/absent`), {
      code: "file",
      source: `${folder}/absent`,
    });
    await assert.rejects(extractFile(folder), { code: "file" });
    await assert.rejects(printFile(`${folder}/absent/a.st`, {}), { code: "file" });
  }));

Deno.test("file URLs become Windows paths", () => {
  assert.equal(toPath(new URL("file:///C:/a%20b/c.st"), true), "C:\\a b\\c.st");
  assert.equal(toPath(new URL("file://host/share/c.st"), true), "\\\\host\\share\\c.st");
});

Deno.test("an edit that changes nothing does not rewrite the file", () =>
  inFolder({ "a.st": 'A: """\n1\n"""\n' }, async (cwd) => {
    Deno.utimeSync(`${cwd}/a.st`, 1000, 1000);
    const { status } = await runChild([
      "a.st",
      "--set",
      "A=1",
      "--rename",
      "A=B",
      "--rename",
      "B=A",
      "-w",
    ], { cwd });
    assert.deepEqual([status, Deno.statSync(`${cwd}/a.st`).mtime.getTime()], [0, 1_000_000]);
  }));

onUnix("a write that fails half way leaves the old file and nothing else", () => {
  const text = `A: 1\nB: ${"x".repeat(40_000_000)}\n`;
  return inFolder({ "a.st": text }, async (cwd) => {
    // A cap on the size of files fails a write as a full disk does.
    const script = 'trap "" XFSZ; ulimit -f 30000; "$@" a.st --set A=2 -w';
    const { status, stderr } = await shell(script, cwd, ...commandLine());
    assert.deepEqual([status, stderr], [2, "st.extract: a.st: can't write: file too large\n"]);
    assert.deepEqual(Object.keys(readFiles(cwd)), ["a.st"]);
    assert.ok(read(`${cwd}/a.st`) === text);
  });
});

Deno.test({
  name: "a read-only file is refused, unless nothing changes",
  ignore: WINDOWS || (IS_ROOT && !hasProgram("setpriv")),
  fn: () =>
    inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      Deno.chmodSync(`${cwd}/a.st`, 0o444);
      // Root obeys a file's mode only once it has given up the right not to.
      const obeying = IS_ROOT ? ["setpriv", "--bounding-set=-dac_override"] : [];
      const set = (field) =>
        runProgram([...obeying, ...commandLine(), "a.st", "--set", field, "-w"], { cwd });
      assert.equal((await set("A=1")).status, 0);
      const { status, stderr } = await set("A=2");
      assert.deepEqual([status, stderr], [2, "st.extract: a.st: can't write: permission denied\n"]);
      assert.equal(read(`${cwd}/a.st`), "A: 1\n");
    }),
});

onUnix("a kill during the write leaves a whole file, and no lock", () => {
  const rest = `B: ${"x".repeat(30_000_000)}\n`;
  return inFolder({ "a.st": "A: 0\n" + rest }, async (cwd) => {
    for (const delay of [0, 2, 10]) {
      const before = read(`${cwd}/a.st`), entries = [...Deno.readDirSync(cwd)].length;
      const child = start([...commandLine(), "a.st", "--set", `A=after ${delay}`, "-w"], {
        cwd,
        stdin: "null",
      });
      let exited = false;
      const output = child.output().finally(() => exited = true);
      while (!exited && [...Deno.readDirSync(cwd)].length === entries) {
        await new Promise((next) => setTimeout(next));
      }
      await new Promise((next) => setTimeout(next, delay));
      if (!exited) child.kill("SIGKILL");
      await output;
      assert.ok([before, `A: after ${delay}\n${rest}`].includes(read(`${cwd}/a.st`)));
    }
    assert.equal((await runChild(["a.st", "--unset", "B", "-w"], { cwd })).status, 0);
    assert.equal((await runChild([".", "--count"], { cwd })).stdout, "1\n");
  });
});

Deno.test("edits at the same time all take effect, or say that they failed", () =>
  inFolder({ "a.st": `BIG: ${"x".repeat(2_000_000)}\n` }, async (cwd) => {
    const keys = Array.from({ length: 10 }, (_, index) => `K${index}`);
    const results = await Promise.all(
      keys.map((key) => runChild(["a.st", "--set", `${key}=1`, "-w"], { cwd })),
    );
    const succeeded = keys.filter((_, index) => results[index].status === 0);
    assert.deepEqual(Object.keys(extract(read(`${cwd}/a.st`))).sort(), ["BIG", ...succeeded]);
    if (!WINDOWS) assert.deepEqual(succeeded, keys);
  }));

onUnix(
  "a change by a program that takes no lock is not overwritten",
  () =>
    inFolder({ "a.st": "A: 1\n" }, async (folder) => {
      const path = `${folder}/a.st`;
      const racing = updateFile(path, () => {
        Deno.writeTextFileSync(path, "A: theirs\n");
        return utf8("A: ours\n");
      });
      await assert.rejects(racing, { code: "file", message: /another program changed it/ });
      assert.equal(read(path), "A: theirs\n");
    }),
);
