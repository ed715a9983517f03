// Blocks that swallow other fields, since their closing quotes were forgotten or spoilt.
import assert from "node:assert/strict";
import { extract, parseDocument, print } from "../../../format.ts";
import { readInChunks, readWhole } from "../../outcome.ts";

const rest = 'AUTHOR: Ana\nBODY: """\nlong\n"""\nID: 7\n';
const FORGOTTEN = `SUMMARY: """\nshort\n${rest}`;
const codesOf = (text, options) => parseDocument(text, options).problems.map(({ code }) => code);

Deno.test("a suspect block is reported with its likely slip, in chunks of any size", async () => {
  const slips = {
    "short\n": 'close it with """ on a line of its own',
    'short"""\n': 'text stands before the closing """ on line 3',
    '""" # end\n': 'text follows the closing """ on line 3',
    "”””\n": "the closing quotes on line 3 are curly",
  };
  for (const [line, hint] of Object.entries(slips)) {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const text = `# c\nSUMMARY: """\n${line}${rest}loose\n`.replaceAll("\n", lineEnd);
      const whole = await readWhole(text);
      assert.deepEqual(whole.problems[0], {
        code: "suspect-block",
        message: "the block of 'SUMMARY' runs on to the end of 'BODY', which opens on line 5",
        line: 2,
        column: 1,
        endLine: 2,
        endColumn: 8,
        key: "SUMMARY",
        hint,
      });
      assert.equal(whole.problems[1].line, 9);
      for (const size of [1, 7]) assert.deepEqual(await readInChunks(text, [size]), whole);
    }
  }
});

Deno.test("its value, _ERRORS_ and strict mode are not affected", () => {
  const fields = { SUMMARY: 'short\nAUTHOR: Ana\nBODY: """\nlong', ID: "7" };
  assert.deepEqual(extract(FORGOTTEN), fields);
  assert.deepEqual(extract(FORGOTTEN, { strict: true }), fields);
});

Deno.test("it is reported where a selection skips it, or ends at it", async () => {
  for (const key of ["ID", "SUMMARY"]) {
    const { problems } = await readWhole(FORGOTTEN, { keys: [key] });
    assert.deepEqual(problems.map(({ code }) => code), ["suspect-block"]);
  }
});

Deno.test("only a line that would open a block, with no escaped quotes after it, is suspect", () => {
  const holding = (lines) => `A: """\n${lines}\n"""\n`;
  for (
    const lines of ['B:"""', 'B : """ ', '名前: """', '\\"""\nB: """', 'B: """\n\\"""\nC: """']
  ) {
    assert.deepEqual(codesOf(holding(lines)), ["suspect-block"], lines);
  }
  for (const lines of [' B: """', 'B: """x', 'B: x """', 'B = """', 'a b: """', 'B: """\n \\"""']) {
    assert.deepEqual(codesOf(holding(lines)), [], lines);
  }
  assert.deepEqual(codesOf('A = """\nB = """\n"""\n', { separator: "=" }), ["suspect-block"]);
  assert.deepEqual(codesOf(print({ A: print({ B: print({ C: "x\ny" }) }) })), []);
  assert.deepEqual(codesOf('A: """\nB: """\n'), ["unclosed-block"]);
});

Deno.test("an edit of a suspect block, or of a key inside it, is refused", () => {
  const document = parseDocument(FORGOTTEN);
  const edits = ["SUMMARY", "AUTHOR", "BODY"].flatMap((key) => [
    () => document.set(key, "new"),
    () => document.delete(key),
    () => document.rename(key, "OTHER"),
  ]);
  for (const edit of [...edits, () => document.rename("ID", "AUTHOR")]) {
    assert.throws(edit, { code: "suspect-block", line: 1, hint: /`force`/ });
  }
  assert.equal(document.toString(), FORGOTTEN);
});

Deno.test("the other fields can be edited, and a later refusal has the lines as they then are", () => {
  const document = parseDocument(`TOP: 1\n${FORGOTTEN}`).set("TOP", "a\nb").set("ID", "8");
  assert.equal(document.toString(), `TOP: """\na\nb\n"""\n${FORGOTTEN.replace("7", "8")}`);
  assert.throws(() => document.delete("SUMMARY"), { line: 5, message: /opens on line 8/ });
});

Deno.test("force edits a block as it was read, and closes an open one only where it must", () => {
  const forced = (text) => parseDocument(text, { force: true });
  assert.equal(forced(FORGOTTEN).set("SUMMARY", "new").toString(), "SUMMARY: new\nID: 7\n");
  const open = 'A: 1\nB: """\nx';
  assert.equal(forced(open).set("A", "2").toString(), 'A: 2\nB: """\nx');
  assert.equal(forced(open).set("B", "y\nz").toString(), 'A: 1\nB: """\ny\nz\n"""');
  assert.equal(forced(open + "\n").set("C", "3").toString(), 'A: 1\nB: """\nx\n"""\nC: 3\n');
});
