// The command as a real process among pipes, and on a terminal.
import assert from "node:assert/strict";
import { displayWidth } from "../lib/text/width.ts";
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
} from "./support.ts";

const shell = (script, cwd) => runProgram(["sh", "-c", script, "sh", ...commandLine()], { cwd });
const LARGE = Array.from(
  { length: 400 },
  (_, index) => `K${index}: ${"é".repeat(index * 37 % 3000)}\n\n`,
).join("");

Deno.test({
  name: "a closed pipe ends the run quietly with 0",
  ignore: WINDOWS,
  fn: () =>
    inFolder({ "a.st": LARGE, "loose.st": "x\n".repeat(50_000) }, async (cwd) => {
      for (const args of ["a.st", "loose.st --check"]) {
        const { stderr } = await shell(`{ "$@" ${args}; echo status $? >&2; } | head -n 1`, cwd);
        assert.equal(stderr, "status 0\n");
      }
    }),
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
  ignore: Deno.env.has("ST_EXTRACT") || WINDOWS,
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
