// The command as a real process among pipes, and on a terminal.
import assert from "node:assert/strict";
import { displayWidth } from "../../../lib/text/width.ts";
import { editFile } from "../../../mod.ts";
import {
  commandLine,
  hasProgram,
  inFolder,
  run,
  runChild,
  runProgram,
  start,
  utf8,
  WINDOWS,
} from "../../support.ts";

const shell = (script, cwd) => runProgram(["sh", "-c", script, "sh", ...commandLine()], { cwd });
const LARGE = Array.from(
  { length: 400 },
  (_, index) => `K${index}: ${"é".repeat(index * 37 % 3000)}\n\n`,
).join("");

Deno.test("a closed pipe ends the run quietly, and a failure already found survives it", () =>
  inFolder({ "a.st": LARGE, "loose.st": "x\n".repeat(50_000) }, async (cwd) => {
    const endings = [
      [["a.st"], 0, /^$/],
      [["loose.st", "--check"], 1, /^$/],
      [["gone.st", "a.st"], 2, /^st.extract: gone.st: .*\n$/],
    ];
    for (const [args, status, message] of endings) {
      const child = start([...commandLine(), ...args], { cwd, stdin: "null" });
      const output = child.stdout.getReader();
      await output.read();
      await output.cancel();
      assert.match(await new Response(child.stderr).text(), message);
      assert.equal((await child.status).code, status);
    }
  }));

Deno.test({
  name: "a pipe that fails does not empty a value, and an argument that is not UTF-8 is refused",
  ignore: WINDOWS,
  fn: () =>
    inFolder({ "a.st": "BODY: text\n" }, async (cwd) => {
      const scripts = [
        '"$@" a.st BODDY -r | sed s/a/b/ | "$@" a.st --set-file BODY=- -w',
        'mkfifo pipe; : > pipe & "$@" a.st --set-file BODY=pipe -w',
        `"$@" a.st --set "BODY=$(printf 'caf\\351')" -w`,
      ];
      for (const script of scripts) assert.notEqual((await shell(script, cwd)).status, 0, script);
      assert.equal(Deno.readTextFileSync(`${cwd}/a.st`), "BODY: text\n");
    }),
});

/** Holds a file's turn until the command says that it is waiting, and then sets a key. */
async function behindAnEdit(cwd, args) {
  let child, said = "";
  await editFile(`${cwd}/a.st`, async (document) => {
    child = start([...commandLine(), ...args], { cwd, stdin: "null", stdout: "null" });
    for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
      if ((said += text).endsWith("\n")) break;
    }
    document.set("B", "2");
  });
  assert.equal(said, "st.extract: a.st: waiting for another edit of it to finish\n");
  assert.equal((await child.status).code, 0);
  return Deno.readTextFileSync(`${cwd}/a.st`);
}

for (
  const [args, result] of [
    [["a.st", "-o", "a.st"], "A: 1\n\nB: 2\n\n"],
    [["a.st", "--set", "A=3", "-w"], "A: 3\nB: 2\n"],
  ]
) {
  Deno.test(`${args.join(" ")} says that it waits its turn, and loses no edit`, () =>
    inFolder(
      { "a.st": "A: 1\n" },
      async (cwd) => assert.equal(await behindAnEdit(cwd, args), result),
    ));
}

Deno.test("a bulk edit says on a terminal how many files it changed", () =>
  inFolder({ "a.st": "A: 1\n", "b.st": "A: 2\n" }, async (cwd) => {
    const said = async (isTerminal, ...args) =>
      (await run([".", ...args], { cwd, streams: { errorsGoToTerminal: () => isTerminal } })).stderr
        .replace(/\r.*?read\r.\[K/g, "");
    assert.equal(
      await said(true, "--set", "A=2", "--dry-run"),
      "st.extract: would change 1 of 2 files\n",
    );
    assert.equal(await said(true, "--set", "A=2", "-w"), "st.extract: changed 1 of 2 files\n");
    assert.equal(await said(false, "--set", "A=3", "-w"), "");
  }));

Deno.test("where letter case is ignored, a file tags does not make TAGS a path", () =>
  inFolder({ "notes/a.st": "TAGS: sea\n", "tags": "" }, async (cwd) => {
    const { statSync } = Deno;
    Deno.statSync = (path) => statSync(path === "TAGS" ? "tags" : path);
    const { stdout } = await run(["notes/", "TAGS", "-r"], { cwd }).finally(() =>
      Deno.statSync = statSync
    );
    assert.equal(stdout, "notes/a.st\nsea\n");
    assert.match((await run(["notes/", "tags"], { cwd })).stderr, /could be keys or a path/);
  }));

Deno.test("rows are written as they are read", async () => {
  let rows = 0, readBeforeWriting;
  function read(buffer) {
    const row = utf8(rows++ === 0 ? "A,B\n" : `${rows},${"x".repeat(100)}\n`);
    if (rows > 20_000) return 0;
    buffer.set(row);
    return row.length;
  }
  const write = () => readBeforeWriting ??= rows;
  await run(["-", "--from", "csv", "--to", "jsonl"], { streams: { read, write } });
  assert.ok(rows > 20_000 && readBeforeWriting < 5000, `${readBeforeWriting}`);
});

Deno.test({
  name: "a slow pipe that does not block gets every byte once",
  ignore: !hasProgram("python3"),
  fn: () =>
    inFolder({ "a.st": LARGE }, async (cwd) => {
      const slowReader = `
import os, subprocess, sys, time
source, sink = os.pipe()
os.set_blocking(sink, False)
child = subprocess.Popen(sys.argv[1:], stdout=sink)
os.close(sink)
while (part := os.read(source, 3000)) and sys.stdout.buffer.write(part): time.sleep(0.0005)
sys.exit(child.wait())`;
      for (const newlines of ["\n\n", ""]) {
        const line = [
          "python3",
          "-c",
          slowReader,
          ...commandLine(),
          "a.st",
          `-l${newlines.length}`,
        ];
        const { status, stdout } = await runProgram(line, { cwd });
        assert.ok(status === 0 && stdout === LARGE.replaceAll("\n\n", newlines));
      }
    }),
});

Deno.test({
  name: "a named pipe and /dev/stdin are read, and /dev/stdout written",
  ignore: WINDOWS,
  fn: () =>
    inFolder({}, async (cwd) => {
      const script =
        'mkfifo pipe; echo "A: 1" > pipe & "$@" pipe | "$@" /dev/stdin A -r -o /dev/stdout';
      assert.equal((await shell(script, cwd)).stdout, "1\n");
    }),
});

Deno.test("a selection does not wait for the rest of its input", async () => {
  const child = start([...commandLine(), "-", "A", "-r"]);
  const writer = child.stdin.getWriter();
  await writer.write(utf8("A: é\n"));
  assert.deepEqual((await child.output()).stdout, utf8("é\n"));
  await writer.close();
});

Deno.test({
  name: "a permission that Deno lacks is named",
  ignore: Deno.env.has("ST_EXTRACT"),
  fn: () =>
    inFolder({ "a.st": "A: 1\n" }, async (cwd) => {
      const readOnly = (...args) => runProgram([...commandLine("-R"), ...args], { cwd });
      assert.equal((await readOnly("a.st", "--set", "A=2", "-w", "--dry-run")).status, 0);
      for (const args of [["-o", "b.st"], ["--set", "A=2", "-w"]]) {
        const { status, stderr } = await readOnly("a.st", ...args);
        assert.equal(status, 2);
        assert.match(
          stderr,
          /^st.extract: \w.st: can't write: Deno needs write permission \(run it with -W\)\n$/,
        );
      }
      if (WINDOWS) return;
      assert.match((await runChild(["/dev/fd/9"])).stderr, /give - to use a standard stream/);
    }),
});

const onTerminal = (width, args, stdin) =>
  run(["-", ...args], { stdin, streams: { terminalWidth: () => width } });

Deno.test("a terminal is shown control characters, not sent them", async () => {
  for (
    const args of [[], ["-r"], ["-t", "csv"], ["-t", "table"], ["--set", "B=1"], [
      "--render",
      "text",
    ]]
  ) {
    const { stdout } = await onTerminal(80, args, "A: \x1b[2J\x9b\n");
    assert.ok(
      !stdout.includes("\x1b") && !stdout.includes("\x9b") && stdout.includes("[2J"),
      args.join(" "),
    );
  }
});

Deno.test("widths are those of a terminal", () => {
  const widths = {
    "abc": 3,
    "仏教": 4,
    "e\u0301": 1,
    "🙏": 2,
    "👨‍👩‍👧": 2,
    "❤️": 2,
    "한": 2,
    "ｱ": 1,
    "Ａ": 2,
    "🇳🇿": 2,
  };
  for (const [text, width] of Object.entries(widths)) assert.equal(displayWidth(text), width, text);
});

Deno.test("a table fits any terminal, and says what it left out", async () => {
  const text = `A: ${"仏教".repeat(40)}\nB: short\nC: ${"word ".repeat(90)}\n`;
  for (let width = 1; width <= 120; width++) {
    const { stdout, stderr } = await onTerminal(width, ["-t", "table"], text);
    assert.ok(stdout.split("\n").every((line) => displayWidth(line) <= width), `${width}`);
    assert.equal(stderr.includes("no room"), width < 29);
    if (width >= 29) assert.match(stdout, /仏教.*… +short +word.*…\n$/);
  }
});

Deno.test("progress shows after a second, on a terminal only, and is wiped", async () => {
  const realNow = Date.now;
  for (const [isTerminal, step] of [[true, 600], [false, 600], [true, 1]]) {
    let clock = 0, chunks = 4;
    const read = (buffer) => chunks-- > 0 ? (clock += step, buffer.set(utf8("# c\n")), 4) : 0;
    Date.now = () => clock;
    const { stderr } = await run(["-"], { streams: { read, errorsGoToTerminal: () => isTerminal } })
      .finally(() => Date.now = realNow);
    const expected = "\r\x1b[Kst.extract: 0 MB read".repeat(3) + "\r\x1b[K";
    assert.equal(stderr, isTerminal && step > 1 ? expected : "");
  }
});

Deno.test({
  name: "a file whose name is not UTF-8 is reported as that",
  // A binary may be built by Deno 1.41, which leaves such a name out of a folder's list.
  ignore: Deno.build.os !== "linux" || Deno.env.has("ST_EXTRACT"),
  fn: () =>
    inFolder({}, async (cwd) => {
      const { stderr } = await shell(`echo 'A: 1' > "$(printf 'caf\\351.st')"; "$@" .`, cwd);
      assert.match(stderr, /caf\ufffd.st: can't read: .*not UTF-8/);
    }),
});
