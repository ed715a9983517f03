// Writing, on real files: links, modes, access lists and failures.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { extractFile, printFile } from "../../../mod.ts";
import { updateFile } from "../../../lib/files/update.ts";
import {
  commandLine,
  hasProgram,
  inFolder,
  readFiles,
  runChild,
  runProgram,
  utf8,
  WINDOWS,
} from "../../support.ts";

const onUnix = (name, fn) => Deno.test({ name, fn, ignore: WINDOWS });
const shell = (script, cwd, ...args) => runProgram(["sh", "-c", script, "sh", ...args], { cwd });
const read = (path) => Deno.readTextFileSync(path);
const IS_ROOT = !WINDOWS && (await shell("id -u")).stdout === "0\n";

const WRITERS = {
  "printFile": (path) => printFile(path, { A: "2" }, { newlines: 1 }),
  "-o": (path) => runChild(["-", "-l1", "-o", path], { stdin: "A: 2" }),
  "-w": (path) => runChild([path, "--set", "A=2", "-w"]),
};

/** A user, the owning group and others, with their rights, less the header that names the file. */
const accessOf = async (cwd) => (await shell("getfacl -cn a.st", cwd)).stdout;
const HAS_ACLS = hasProgram("setfacl") &&
  await inFolder(
    { "a.st": "" },
    async (cwd) => (await shell("setfacl -m u:1:r a.st", cwd)).status === 0,
  );
const ACCESS_LISTS = [
  "chmod 600 a.st; setfacl -m u:1234:rw a.st",
  "chmod 600 a.st; setfacl -m u:1234:r a.st",
  "chmod 640 a.st; setfacl -m g:1234:rw a.st",
  "chmod 640 a.st; setfacl -d -m u:1234:rw .",
];

for (const [name, write] of Object.entries(WRITERS)) {
  Deno.test(`${name} grants no access that was not granted`, { ignore: !HAS_ACLS }, async () => {
    for (const script of ACCESS_LISTS) {
      await inFolder({ "a.st": "A: a longer value\n" }, async (cwd) => {
        await shell(script, cwd);
        const before = await accessOf(cwd);
        await write(`${cwd}/a.st`);
        assert.equal(await accessOf(cwd), before, script);
        assert.deepEqual(readFiles(cwd), { "a.st": utf8("A: 2\n") });
      });
    }
  });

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

Deno.test("a group that only reads is not given a listed user's right to write", {
  ignore: !HAS_ACLS,
}, () =>
  inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
    await shell("chmod 644 a.st; setfacl -m u:1234:rw a.st", cwd);
    const before = await accessOf(cwd);
    await shell('umask 022; "$@" a.st --set A=2 -w', cwd, ...commandLine());
    assert.deepEqual([await accessOf(cwd), read(`${cwd}/a.st`)], [before, "A: 2\n"]);
  }));

onUnix("a reader that has the file open, and another hard link, keep the old text", async () => {
  for (const script of ["chmod 644 a.st", "chmod 600 a.st", "chmod 640 a.st; ln a.st b.st"]) {
    await inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      await shell(script, cwd);
      const { readable } = Deno.openSync(`${cwd}/a.st`);
      await printFile(`${cwd}/a.st`, { A: "2" });
      assert.equal(await new Response(readable).text(), "A: 1\n", script);
    });
  }
});

onUnix(
  "a new file gets the mode that the umask allows",
  () =>
    inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      for (const [umask, mode] of [["022", 0o644], ["002", 0o664], ["077", 0o600]]) {
        await shell(`umask ${umask}; "$@" a.st -o ${umask}.st`, cwd, ...commandLine());
        assert.equal(Deno.statSync(`${cwd}/${umask}.st`).mode & 0o777, mode);
      }
    }),
);

const CAN_MOUNT = hasProgram("unshare") &&
  (await shell("unshare -m mount --bind . .")).status === 0;

Deno.test(
  "a file that is mounted by itself is refused, with advice",
  { ignore: !CAN_MOUNT },
  () =>
    inFolder({ "a.st": "", "real.st": "A: 1\n" }, async (cwd) => {
      const script = 'mount --bind real.st a.st; "$@" a.st --set A=2 -w';
      const line = ["unshare", "-m", "sh", "-c", script, "sh", ...commandLine()];
      const { status, stderr } = await runProgram(line, { cwd });
      assert.equal(status, 2);
      assert.match(
        stderr,
        /^st.extract: a.st: can't write: it is mounted .*mount its folder instead/,
      );
      assert.deepEqual(readFiles(cwd), { "a.st": utf8(""), "real.st": utf8("A: 1\n") });
    }),
);

Deno.test(
  "a file that several paths lead to is edited once",
  () =>
    inFolder({ "d/a.st": "A: 1\nB: 2\n" }, async (cwd) => {
      const alias = WINDOWS ? "D\\A.ST" : "d/link.st";
      if (!WINDOWS) Deno.symlinkSync("a.st", `${cwd}/${alias}`);
      // Swapping twice would undo the swap.
      const swap = ["--rename", "A=T", "--rename", "B=A", "--rename", "T=B", "-w"];
      for (const [other, text] of [[alias, "B: 1\nA: 2\n"], ["./d/a.st", "A: 1\nB: 2\n"]]) {
        const { status } = await runChild(["d/a.st", other, ...swap], { cwd });
        assert.deepEqual([status, read(`${cwd}/d/a.st`)], [0, text]);
      }
    }),
);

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
  ignore: IS_ROOT && !hasProgram("setpriv"),
  fn: () =>
    inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      Deno.chmodSync(`${cwd}/a.st`, 0o444);
      // Root obeys a file's mode only once it has given up the right not to.
      const obeying = IS_ROOT ? ["setpriv", "--bounding-set=-dac_override"] : [];
      const set = (field) =>
        runProgram([...obeying, ...commandLine(), "a.st", "--set", field, "-w"], { cwd });
      assert.equal((await set("A=1")).status, 0);
      const { status, stderr } = await set("A=2");
      const cause = WINDOWS ? "access denied" : "permission denied";
      assert.deepEqual([status, stderr], [2, `st.extract: a.st: can't write: ${cause}\n`]);
      if (WINDOWS) return Deno.chmodSync(`${cwd}/a.st`, 0o644);
      // Nor does an edit that changes nothing need to write in the folder.
      Deno.chmodSync(cwd, 0o555);
      const statuses = [(await set("A=1")).status, (await set("A=2")).status];
      Deno.chmodSync(cwd, 0o755);
      assert.deepEqual([statuses, read(`${cwd}/a.st`)], [[0, 2], "A: 1\n"]);
    }),
});

Deno.test(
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

Deno.test("another program's change that keeps the file's length is not overwritten", () =>
  inFolder({ "a.st": "A: 1\n" }, async (folder) => {
    const path = `${folder}/a.st`;
    // A file system's clock may be too coarse to tell two writes apart that come this close.
    Deno.utimeSync(path, 0, 0);
    const racing = updateFile(path, () => {
      Deno.writeTextFileSync(path, "A: 2\n");
      return utf8("A: 3\n");
    });
    await assert.rejects(racing, { code: "file", message: /another program changed it/ });
    assert.equal(read(path), "A: 2\n");
  }));
