// Our output is read back by other people's programs, and theirs is the measure for our readers.
import assert from "node:assert/strict";
import { parse as parseCsv } from "csv-parse/sync";
import dotenv from "dotenv";
import * as fc from "fast-check";
import * as yaml from "yaml";
import { asciiKey, fieldsOf, key, value } from "../arbitraries.ts";
import { hasProgram, run, runProgram, SEEDED } from "../../support.ts";
import { property } from "./support.ts";

// Going in through JSON lets CR and every other character reach the writers.
const convert = (fields, ...args) =>
  run(["-", "--from", "json", ...args], { stdin: JSON.stringify(fields) });
const printed = async (fields, ...args) => (await convert(fields, ...args)).stdout;
const withoutNul = value.map((text) => text.replaceAll("\0", ""));

property("JSON reads back", fieldsOf(key), async (fields) => {
  assert.equal(await printed(fields, "-t", "json"), JSON.stringify(fields, null, 2) + "\n");
  assert.deepEqual(JSON.parse(await printed(fields, "-t", "jsonl")), { _FILE_: "-", ...fields });
  const ascii = await printed(fields, "-j");
  assert.match(ascii, /^[\n -~]*$/);
  assert.deepEqual(JSON.parse(ascii), fields);
});

Deno.test("a long value is escaped whole, wherever it is cut", async () => {
  const fields = { A: "x" + '🙏"'.repeat(200_000), B: "🙏".repeat(200_000) };
  assert.ok(await printed(fields, "-t", "json") === JSON.stringify(fields, null, 2) + "\n");
  assert.deepEqual(
    parseCsv(await printed(fields, "-t", "csv", "-d", "_FILE_"))[1],
    Object.values(fields),
  );
});

property("CSV and TSV read back", fieldsOf(key), async (fields) => {
  const rows = [Object.keys(fields), Object.values(fields)];
  const plain = ["--keep-formulas", "-d", "_FILE_"];
  assert.deepEqual(
    parseCsv(await printed(fields, "-t", "csv", "--bom", ...plain), { bom: true }),
    rows,
  );
  const unescape = (cell) => cell.replace(/\\./g, (escape) => JSON.parse(`"${escape}"`));
  const lines = (await printed(fields, "-t", "tsv", ...plain)).slice(0, -1).split("\n");
  assert.deepEqual(lines.map((line) => line.split("\t").map(unescape)), rows);
});

property("no cell starts a formula, and the guard is the only change", value, async (text) => {
  const [, [cell]] = parseCsv(await printed({ A: text }, "-t", "csv", "-d", "_FILE_"));
  assert.ok(cell === text || cell === "'" + text);
  assert.ok(!/^\s*[=+\-@]/.test(cell) || /^-[\d.,e+-]*$/i.test(cell));
  if (/^[\w"']|^-\d+$/.test(text)) assert.equal(cell, text);
});

property(
  "front matter reads back as strings in YAML 1.1 and 1.2",
  fieldsOf(key),
  value,
  async (fields, body) => {
    const page = await printed({ ...fields, BODY: body }, "-t", "md", "--body", "BODY");
    const end = page.indexOf("\n---\n");
    for (const version of ["1.1", "1.2"]) {
      assert.deepEqual(
        [...yaml.parse(page.slice(4, end), { version, mapAsMap: true })],
        Object.entries(fields),
      );
    }
    assert.equal(page.slice(end + 5), body && body + "\n");
  },
);

property(
  "dotenv reads back what is not refused, and so do we",
  fieldsOf(asciiKey, withoutNul),
  async (fields) => {
    const { status, stdout, stderr } = await convert(fields, "-t", "env");
    if (status !== 0) {
      assert.equal(stdout, "");
      return assert.match(fields[/can't write '(\w+)'/.exec(stderr)[1]], /["\\]/);
    }
    assert.deepEqual({ ...dotenv.parse(stdout) }, fields);
    assert.deepEqual(
      JSON.parse((await run(["-", "--from", "env", "-j"], { stdin: stdout })).stdout),
      fields,
    );
  },
);

const envText = fc.array(
  fc.tuple(
    fc.constantFrom("A=", "B = ", "export C=", "  D=", "E: x", "# "),
    fc.array(
      fc.constantFrom("x", " ", "'", '"', "`", "\\", "\\n", "#", "$A", "=", '"a\nb"', "'p q'"),
      { maxLength: 4 },
    ),
    fc.constantFrom("\n", "\r\n", "\n\n"),
  ),
  { minLength: 1, maxLength: 4 },
).map((lines) => "Z=1\n" + lines.flat(2).join(""));

property(
  "--from env gives what dotenv gives, or names a line that dotenv drops",
  envText,
  async (stdin) => {
    const { status, stdout, stderr } = await run(["-", "--from", "env", "-j", "-e"], { stdin });
    if (status === 0) assert.deepEqual(JSON.parse(stdout), { ...dotenv.parse(stdin) });
    else assert.match(stderr, /^st.extract: stdin:\d+: (expected NAME=value, not |)'b"/m);
  },
);

property(
  "--from json takes any nested value, however it is spaced",
  fc.jsonValue(),
  fc.nat(3),
  async (nested, indent) => {
    const stdin = JSON.stringify({ A: [nested] }, null, indent);
    assert.equal(
      (await run(["-", "--from", "json", "A", "-r"], { stdin })).stdout,
      JSON.stringify([nested]) + "\n",
    );
  },
);

Deno.test("--from json takes any depth", async () => {
  const nested = "[".repeat(200_000) + "]".repeat(200_000);
  assert.ok(
    (await run(["-", "--from", "json", "-r"], { stdin: `{"A": ${nested}}` })).stdout ===
      nested + "\n",
  );
});

for (const shell of [["sh"], ["bash"], ["zsh", "-f"], ["busybox", "sh"]]) {
  Deno.test({
    name: `${shell[0]} gets every value from eval, and runs none`,
    ignore: !hasProgram(shell[0]),
    async fn() {
      const values = await fc.sample(withoutNul, SEEDED);
      const fields = Object.fromEntries(values.map((text, index) => [`V${index}`, text]));
      const script = `eval "$(cat)"; printf '%s\\0' ${
        values.map((_, index) => `"$P_V${index}"`).join(" ")
      }`;
      const stdin = await printed(fields, "-t", "sh", "--prefix", "P_");
      const { stdout, stderr } = await runProgram([...shell, "-c", script], { stdin });
      assert.deepEqual([stdout.split("\0").slice(0, -1), stderr], [values, ""]);
    },
  });
}

for (const [shell, listNames] of [["bash", "compgen -v"], ["zsh", "print -l ${(k)parameters}"]]) {
  Deno.test({
    name: `each name of ${shell}'s own is refused, unless it holds text like any other`,
    ignore: !hasProgram(shell),
    async fn() {
      const names = (await runProgram(["env", "-i", shell, "-fc", listNames])).stdout.match(
        /^[A-Za-z_]\w*$/gm,
      );
      assert.ok(names.includes("RANDOM"));
      const text = "a[$(echo ran >&2)]";
      for (const name of names) {
        const { status, stdout } = await convert({ [name]: text }, "-t", "sh");
        if (status !== 0) continue;
        const result = await runProgram([shell, "-fc", `${stdout}printf %s "$${name}"`]);
        assert.deepEqual([name, result.stdout, result.stderr], [name, text, ""]);
      }
    },
  });
}

Deno.test({
  name: "each name that zsh or one of its modules treats as special is refused",
  ignore: !hasProgram("zsh"),
  async fn() {
    const script = `zmodload zsh/{datetime,langinfo,mapfile,parameter,system,watch,zleparameter}
      print -l \${(k)parameters[(R)*special*]}`;
    const { stdout } = await runProgram(["env", "-i", "zsh", "-fc", script]);
    const names = stdout.match(/^[A-Za-z_]\w*$/gm);
    assert.ok(names.includes("MANPATH") && names.includes("WORDCHARS"));
    for (const name of [...names, "WATCH", "TIMEFMT"]) {
      assert.match((await convert({ [name]: "x" }, "-t", "sh")).stderr, /special to shells/, name);
    }
  },
});

Deno.test("a prefix can't make a special name", async () => {
  assert.match(
    (await convert({ PRELOAD: "x" }, "-t", "sh", "--prefix", "LD_")).stderr,
    /LD_PRELOAD is special/,
  );
});
