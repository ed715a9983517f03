// The limits that are quick to reach. `deno task limits` tries the rest, under a cap on memory.
import assert from "node:assert/strict";
import { extract, extractStream, parseDocument, print } from "../../../mod.ts";
import { commandLine, run, runProgram } from "../../support.ts";

Deno.test("a key past the limit is refused by name, and a long word is not", () => {
  const longest = "K".repeat(1024);
  assert.deepEqual(extract(print({ [longest]: "1" })), { [longest]: "1" });
  assert.throws(() => extract(`A: 1\n${longest}K: 1`), {
    code: "limit",
    line: 2,
    message: /1,024/,
  });
  assert.throws(() => print({ [longest + "K"]: "1" }), { code: "limit" });
  assert.equal(extract(longest.repeat(9))._FREETEXT_.length, 9216);
});

async function* endless(start, text) {
  yield start;
  for (const chunk = text.repeat(65536 / text.length);;) yield chunk;
}

Deno.test("endless input is refused at the limit", async () => {
  const line = "x".repeat(4095) + "\n";
  await assert.rejects(extractStream(endless("A: 1\n", "x")), {
    code: "limit",
    line: 2,
    message: /line is longer/,
  });
  await assert.rejects(extractStream(endless('A: """\n', line)), {
    code: "limit",
    line: 1,
    message: /256 MiB/,
  });
  await assert.rejects(extractStream(endless("A: 1\n", " " + line.slice(1))), {
    code: "limit",
    message: /256 MiB/,
  });
});

Deno.test("endless tiny pieces are refused long before they reach the limit on text", async () => {
  const cases = [['A: """\n', '\\"""\n'], ["", "x\n\n"], ["", "x\n#\n"]];
  for (const [start, text] of cases) {
    const reading = extractStream(endless(start, text), { errors: false, comments: false });
    await assert.rejects(reading, { code: "limit", message: /10,000,000/ });
  }
});

Deno.test("what a selection returns does not keep the input in memory", async () => {
  const script = `
    import { extract } from "${new URL("../../../format.ts", import.meta.url)}";
    const long = "is long enough for V8 to make a slice of it";
    const filler = "x".repeat(1_000_000);
    const kept = Array.from({ length: 150 }, (_, index) => {
      const text = \`# \${long}\\nA: \${index} \${long}\\n\${long}\\nB: \${filler}\`;
      return [["A", "_COMMENT_1"], ["_FREETEXT_"], ["_ERRORS_"]].map((keys) => extract(text, { keys }));
    });
    console.log(kept.length);`;
  const line = [Deno.execPath(), "eval", "--v8-flags=--max-old-space-size=60", script];
  const { stdout, stderr } = await runProgram(line, { env: { NO_COLOR: "1" } });
  assert.equal(stdout, "150\n", stderr);
});

Deno.test("a document lists no more entries than the limit", () => {
  const document = parseDocument("x\n".repeat(2_000_001));
  assert.throws(() => document.entries(), { code: "limit", line: 2_000_001 });
});

Deno.test("JSON is read up to the limit on nesting", async () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const read = (depth) => run(["-", "--from", "json", "-r"], { stdin: `{"A": ${nested(depth)}}` });
  assert.ok((await read(1_000_000)).stdout === nested(1_000_000) + "\n");
  const { status, stderr } = await read(1_000_001);
  assert.equal(status, 1);
  assert.equal(stderr, "st.extract: stdin:1: JSON is nested deeper than the limit of 1,000,000\n");
});

Deno.test("the command renders long prose, and refuses more marks than the limit", async () => {
  const prose = "word ".repeat(1_700_000) + "end";
  assert.ok((await run(["-", "--render", "text"], { stdin: prose })).stdout === prose + "\n");
  for (const options of [[], ["A"], ["A", "-j"]]) {
    const stdin = "A: " + "*".repeat(8_000_001);
    const { status, stdout, stderr } = await run(["-", ...options, "--render", "html"], { stdin });
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, /^st.extract: stdin: .* the limit of 8,000,000\n$/);
  }
});

Deno.test({
  name: "a long text in which every character is replaced needs little memory",
  ignore: commandLine().length === 1,
  async fn() {
    const capped = commandLine().toSpliced(2, 0, "--v8-flags=--max-old-space-size=100");
    const many = (text) => text.repeat(4_200_000);
    const cases = [
      [`x${many("\r")}y`, ["-e", "-r"], `x${many("\n")}y\n`],
      [`A: x ${many('"')}`, ["-M0"], `A: "x ${many('\\"')}"\n\n`],
      [`A: ${many("'")}`, ["--to", "sh"], `A='${many("'\\''")}'\n`],
    ];
    for (const [stdin, options, expected] of cases) {
      const { stdout, stderr } = await runProgram([...capped, "-", ...options], { stdin });
      assert.ok(stdout === expected, `${options}: ${stderr}`);
    }
  },
});

Deno.test("thousands of edits by the command cost little more than one", async () => {
  const numbered = (count, word) => Array.from({ length: count }, (_, index) => word(index));
  const stdin = numbered(50_000, (index) => `KEY_${index}: 1\n`).join("");
  async function timed(edits) {
    const start = performance.now();
    const { status, stdout } = await run(["-", ...edits], { stdin });
    assert.equal(status, 0);
    return { time: performance.now() - start, stdout };
  }
  const one = await timed(["--set=NEW=2", "--unset=ABSENT_0"]);
  const many = await timed(
    numbered(2000, (index) => `--set=NEW_${index}=2`).concat(
      numbered(200, (index) => `--unset=ABSENT_${index}`),
    ),
  );
  assert.ok(many.stdout === stdin + numbered(2000, (index) => `NEW_${index}: 2\n`).join(""));
  // Work for each edit in proportion to the file would take over a hundred times as long.
  assert.ok(many.time < one.time * 25, `${many.time} ms against ${one.time} ms`);
});
