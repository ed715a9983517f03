// Runs each case in testdata/command; testdata/README.md describes their files.
import assert from "node:assert/strict";
import { parseCases, printCases, readCaseFiles, spell } from "../golden_cases.ts";
import { inFolder, readFiles, ROOT, run, runChild, utf8, WINDOWS } from "../support.ts";

const UPDATES = Deno.env.get("UPDATE_GOLDEN") === "1";
const THROUGH_A_CHILD = [
  "document",
  "loose-strict",
  "output-onto-input",
  "utf16-le",
  "stdin-named",
];

function outcome({ name, command, args, stdin, files }) {
  const runner = Deno.env.has("ST_EXTRACT") || THROUGH_A_CHILD.includes(name) ? runChild : run;
  return inFolder(files, async (cwd) => {
    const { status, bytes, stderr } = await runner(args, { command, cwd, stdin });
    const result = {};
    if (bytes.length > 0) result.stdout = spell(bytes);
    if (stderr !== "") result.stderr = spell(utf8(stderr));
    if (status !== 0) result[`status ${status}`] = "";
    const after = readFiles(cwd);
    for (const name of Object.keys(files)) assert.ok(name in after, `${name} is gone`);
    for (const [name, content] of Object.entries(after)) {
      const isChanged = !(name in files) || spell(content) !== spell(files[name]);
      if (isChanged) result[`after ${name}`] = spell(content);
    }
    return result;
  });
}

/** Windows has its own words for why a file can't be opened. */
function portable(result) {
  if (!WINDOWS || result.stderr === undefined) return result;
  return { ...result, stderr: result.stderr.replace(/(can't \w+:).*/g, "$1") };
}

/** What the Python tool answered is not ours to rewrite. Only the messages are. */
function update(file, one, actual) {
  if (file.name.startsWith("classic/")) {
    assert.deepEqual({ ...actual, stderr: "" }, { ...one.expected, stderr: "" });
  }
  one.expected = actual;
  Deno.writeTextFileSync(file.path, printCases(file));
}

for (const file of readCaseFiles(ROOT + "testdata/command")) {
  for (const one of file.cases) {
    Deno.test(`golden ${file.name.replace(/\.txt$/, "")}/${one.name}`, async () => {
      const actual = await outcome(one);
      if (UPDATES) update(file, one, actual);
      else assert.deepEqual(portable(actual), portable(one.expected));
    });
  }
}

Deno.test("the Python tool's answers are never rewritten", () => {
  const one = { expected: { stdout: "A: 1\n" } };
  const file = { name: "classic/reading.txt" };
  for (const actual of [{ stdout: "A: 2\n" }, { ...one.expected, "status 1": "" }]) {
    assert.throws(() => update(file, one, actual), assert.AssertionError);
  }
});

Deno.test("a case's file holds any bytes", () => {
  const awkward = [
    "",
    "\n",
    "a",
    "a \n\n",
    "%% case x\n",
    "<U+0041><0x41>\r\n",
    "a<no line end>\n",
  ];
  for (const bytes of [...awkward.map(utf8), Uint8Array.from({ length: 256 }, (_, at) => at)]) {
    const text = `%% case one\n%% st.extract []\n%% stdin\n${spell(bytes)}`;
    const { cases } = parseCases(`${text}\n${text}`);
    assert.deepEqual(cases.map(({ stdin }) => [...stdin]), [[...bytes], [...bytes]]);
  }
});
