// Writers of one file take turns. ST_EDITORS may name more commands that run editor.js, a line each.
import assert from "node:assert/strict";
import { editFile, extract, printFile } from "../../mod.ts";
import {
  commandLine,
  fromUtf8,
  inFolder,
  ROOT,
  runChild,
  runProgram,
  start,
  WINDOWS,
} from "../support.ts";

const ON_DENO = [Deno.execPath(), "run", "-RW", ROOT + "tests/files/editor.js"];
const EDITORS = [
  ON_DENO,
  ...Deno.env.get("ST_EDITORS")?.split("\n").map((line) => line.split(" ")) ?? [],
];
const IS_ROOT = !WINDOWS && (await runProgram(["id", "-u"])).stdout === "0\n";

const read = (cwd) => Deno.readTextFileSync(`${cwd}/a.st`);
const keysIn = (cwd) => Object.keys(extract(read(cwd))).sort();
const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const set = (key, cwd) => runChild(["a.st", "--set", `${key}=1`, "-w"], { cwd });

/** Starts an editor, and waits until it has the turn. `rest()` gives what it prints after that. */
async function holdLock(editor, how, cwd) {
  const child = start([...editor, "a.st", "SLOW", how], { cwd, stdin: "null", stderr: "inherit" });
  const output = child.stdout.getReader();
  assert.equal(fromUtf8((await output.read()).value), "holding\n");
  async function rest() {
    let text = "";
    for (let next; !(next = await output.read()).done;) text += fromUtf8(next.value);
    return { status: (await child.status).code, text };
  }
  return { child, rest };
}

Deno.test("48 edits at once all take effect, while a reader always finds a whole file", () => {
  const big = "x".repeat(200_000);
  return inFolder({ "a.st": `BIG: ${big}\n` }, async (cwd) => {
    const writers = [
      (key) => set(key, cwd),
      (key) => runChild(["a.st", "--set", `${key}=1`, "-o", "a.st"], { cwd }),
      (key) =>
        editFile(`${cwd}/a.st`, (document) => void document.set(key, "1")).then(() => ({
          status: 0,
        })),
      ...EDITORS.map((editor) => (key) => runProgram([...editor, "a.st", key], { cwd })),
    ];
    const keys = Array.from({ length: 48 }, (_, index) => `K${index}`);
    const edits = keys.map((key, index) => writers[index % writers.length](key));
    // Printing a file over itself must not undo an edit either.
    const reprints = Array.from({ length: 6 }, () => runChild(["a.st", "-o", "a.st"], { cwd }));
    let running = true, readings = 0;
    const all = Promise.all([...edits, ...reprints]).finally(() => running = false);
    for (; running; await pause(20)) {
      assert.ok(extract(read(cwd)).BIG === big);
      readings++;
    }
    assert.deepEqual((await all).filter(({ status }) => status !== 0), []);
    assert.deepEqual(keysIn(cwd), ["BIG", ...keys].sort());
    assert.deepEqual(namesIn(cwd), ["a.st"]);
    assert.ok(readings > 1);
  });
});

Deno.test("changes in one process never overlap, by whatever path they name the file", () =>
  inFolder({ "a.st": "COUNT: 0\n" }, async (cwd) => {
    const paths = [`${cwd}/a.st`, `${cwd}/./a.st`];
    if (!WINDOWS) Deno.symlinkSync("a.st", paths[1] = `${cwd}/link.st`);
    await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        editFile(paths[index % 2], async (document) => {
          const count = Number(document.get("COUNT"));
          await pause(1);
          document.set("COUNT", String(count + 1));
        })),
    );
    assert.equal(read(cwd), "COUNT: 20\n");
  }));

/** Each of these waits for seconds, so they run side by side. */
const SLOW_CASES = {
  async "a slow edit keeps its turn, and the one that waits says so"(editor, cwd) {
    const { rest } = await holdLock(editor, "waiting", cwd);
    assert.equal(read(cwd), "A: 1\n");
    const { status, stderr } = await set("NEXT", cwd);
    assert.deepEqual([status, await rest()], [0, { status: 0, text: "tries: 1\n" }]);
    assert.match(stderr, /^st\.extract: a\.st: waiting .*\n$/);
    assert.equal(read(cwd), "A: 1\nSLOW: 1\nNEXT: 1\n");
  },
  async "an edit that stalls loses its turn, but neither edit is lost"(editor, cwd) {
    const { rest } = await holdLock(editor, "stalling", cwd);
    await editFile(`${cwd}/a.st`, (document) => void document.set("NEXT", "1"));
    assert.deepEqual(await rest(), { status: 0, text: "tries: 2\n" });
    assert.equal(read(cwd), "A: 1\nNEXT: 1\nSLOW: 1\n");
  },
  async "a killed edit holds up the next for seconds only"(editor, cwd) {
    const { child, rest } = await holdLock(editor, "waiting", cwd);
    child.kill("SIGKILL");
    await rest();
    assert.deepEqual(namesIn(cwd), [".a.st.st-lock", "a.st"]);
    const begun = performance.now();
    await editFile(`${cwd}/a.st`, (document) => void document.set("NEXT", "1"));
    assert.ok(performance.now() - begun < 15_000);
    assert.equal(read(cwd), "A: 1\nNEXT: 1\n");
  },
};

Deno.test("edits that are slow, stalled or killed", async (test) => {
  for (const editor of EDITORS) {
    const runs = Object.entries(SLOW_CASES).map(([name, check]) => {
      const outcome = inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
        await check(editor, cwd);
        assert.deepEqual(namesIn(cwd), ["a.st"]);
      });
      return { name, outcome };
    });
    await Promise.allSettled(runs.map(({ outcome }) => outcome));
    for (const { name, outcome } of runs) await test.step(`${editor[0]}: ${name}`, () => outcome);
  }
});

/** Kills an edit once its draft has some of the new text. Tells whether it was still writing. */
async function killWhileWriting(cwd) {
  const lock = `${cwd}/.a.st.st-lock`;
  function hasDraftText() {
    try {
      return namesIn(lock).some((name) => Deno.statSync(`${lock}/${name}`).size > 0);
    } catch {
      return false;
    }
  }
  const child = start([...commandLine(), "a.st", "--set", "A=new", "-w"], { cwd, stdin: "null" });
  let exited = false;
  const output = child.output().finally(() => exited = true);
  while (!exited && !hasDraftText()) await pause(0);
  if (!exited) child.kill("SIGKILL");
  await output;
  return hasDraftText();
}

Deno.test("a kill during the write leaves the old file whole, and a walk sees nothing else", async () => {
  const text = `A: old\nB: ${"x".repeat(30_000_000)}\n`;
  let landed = false;
  for (let tries = 0; tries < 10 && !landed; tries++) {
    await inFolder({ "a.st": text }, async (cwd) => {
      landed = await killWhileWriting(cwd);
      assert.ok(read(cwd) === (landed ? text : text.replace("old", "new")));
      assert.equal((await runChild([".", "--ext", "st,tmp", "--count"], { cwd })).stdout, "1\n");
    });
  }
  assert.ok(landed, "every edit finished before it could be killed");
});

Deno.test("a change that throws leaves nothing behind, and its error passes through", () =>
  inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
    const mine = new TypeError("mine");
    await assert.rejects(
      editFile(`${cwd}/a.st`, () => Promise.reject(mine)),
      (error) => error === mine,
    );
    assert.deepEqual([namesIn(cwd), read(cwd)], [["a.st"], "A: 1\n"]);
  }));

Deno.test("files with long names that start alike have a turn each", () =>
  inFolder({}, async (cwd) => {
    const [one, other] = ["1", "2"].map((end) =>
      `${cwd}/${"n".repeat(WINDOWS ? 100 : 250)}${end}.st`
    );
    await printFile(one, { A: "1" });
    await editFile(one, () => printFile(other, { A: "2" }));
    assert.equal(namesIn(cwd).length, 2);
  }));

Deno.test("what else has the lock's name, or lies in it, is never removed", async () => {
  await inFolder({ "a.st": "A: 1\n", ".a.st.st-lock": "mine" }, async (cwd) => {
    await assert.rejects(printFile(`${cwd}/a.st`, {}), { message: /st-lock is in the way/ });
    assert.equal(Deno.readTextFileSync(`${cwd}/.a.st.st-lock`), "mine");
  });
  await inFolder({ "a.st": "A: 1\n", ".a.st.st-lock/notes": "mine" }, async (cwd) => {
    await printFile(`${cwd}/a.st`, { A: "2" });
    assert.deepEqual([read(cwd), namesIn(`${cwd}/.a.st.st-lock`)], ["A: 2\n\n", ["notes"]]);
  });
});

Deno.test(
  "the lock is open to all who may write in the folder",
  { ignore: WINDOWS },
  () =>
    inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      if (IS_ROOT) Deno.chownSync(cwd, 1234, 4321);
      Deno.chmodSync(cwd, 0o770);
      const access = ({ mode, uid, gid }) => [mode, uid, gid];
      let lock;
      await editFile(`${cwd}/a.st`, () => void (lock = Deno.statSync(`${cwd}/.a.st.st-lock`)));
      assert.deepEqual(access(lock), access(Deno.statSync(cwd)));
    }),
);

Deno.test(
  "in a folder like /tmp, a stranger's lock is not used",
  { ignore: !IS_ROOT },
  () =>
    inFolder({ "a.st": "A: 1\n", ".a.st.st-lock/theirs": "" }, async (cwd) => {
      Deno.chmodSync(cwd, 0o1777);
      Deno.chownSync(`${cwd}/.a.st.st-lock`, 1234, 1234);
      await assert.rejects(printFile(`${cwd}/a.st`, {}), { message: /belongs to another user/ });
      assert.equal(read(cwd), "A: 1\n");
    }),
);
