import assert from "node:assert/strict";
import { inFolder, run } from "../../support.ts";

/** The values that a run prints, of a table with these in its column `p`. */
function printed(values, ...options) {
  const table = ["p,n", ...values.map((value) => `${value},1`)].join("\n");
  return inFolder({ "t.csv": table }, async (cwd) => {
    const path = options.includes("-") ? [] : ["t.csv"];
    const args = [...path, "--from", "csv", "-K", "p", "-r", ...options];
    return (await run(args, { cwd, stdin: table })).stdout.split("\n").slice(0, -1);
  });
}

Deno.test("numbers with exponents sort as numbers, exactly", async () => {
  for (
    const sorted of [
      [
        "-1E+3",
        "0",
        "1e-400",
        "2e-400",
        "1e-350",
        "3.2e-08",
        "0.0005",
        "0.01",
        "2.5e3",
        "none left",
      ],
      ["5", "20", "1e3", "4000", "12e45", "2e400", "1e401", "NA"],
    ]
  ) assert.deepEqual(await printed(sorted.toReversed(), "--sort", "p"), sorted);
});

Deno.test("an ID such as 12e45 sorts as text among text, with a limit too", async () => {
  const sorted = ["12a45", "12e45", "12f45", "9e1"];
  assert.deepEqual(await printed(sorted.toReversed(), "--sort", "p"), sorted);
  const many = ["z", "12e45", "2e1", ...Array.from({ length: 3000 }, (_, at) => String(at + 100))];
  assert.deepEqual(await printed(many, "--sort", "p", "--limit", "1"), ["100"]);
  assert.deepEqual(await printed(many, "--sort", "p", "--reverse", "--limit", "2"), ["z", "2e1"]);
  assert.deepEqual(await printed(many.slice(1), "--sort", "p", "--limit", "1"), ["2e1"]);
});

Deno.test("a condition compares numbers with exponents, but not IDs", async () => {
  const values = ["3.2e-08", "0.01", "1E-3", "5e-4"];
  assert.deepEqual(await printed(values, "--where", "p<0.001"), ["3.2e-08", "5e-4"]);
  assert.deepEqual(await printed(values, "--where", "p>=1e-3"), ["0.01", "1E-3"]);
  assert.deepEqual(await printed(["12e45", "7", "900"], "--where", "p>50"), ["12e45", "900"]);
  assert.deepEqual(await printed(["12e45", "7", "900"], "--where", "p>12e1"), ["12e45", "900"]);
  assert.deepEqual(await printed(["12e45", "12a45", "7f"], "--where", "p>50"), ["7f"]);
  assert.deepEqual(await printed(["12e45", "1e3", "7"], "-", "--where", "p>50"), ["1e3"]);
});

Deno.test("a pattern in slashes that finds nothing is told how to ignore case", async () => {
  const grep = (pattern) => run(["-", "--grep", pattern], { stdin: "A: Stanford\nB: /usr/i\n" });
  assert.match((await grep("/stanford/i")).stderr, /to ignore case, write '\(\?i\)stanford'/);
  assert.match((await grep("/Stanford/")).stderr, /did you mean 'Stanford'/);
  assert.equal((await grep("(?i)stanford")).stdout, "stdin:1:A: Stanford\n");
  assert.equal((await grep("/usr/i")).stderr, "");
});
