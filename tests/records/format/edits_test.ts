// Where an edit puts things, and what it refuses.
import assert from "node:assert/strict";
import { parseDocument } from "../../../format.ts";
import { bytesOf } from "../../support.ts";

const SHELL = { separator: "=" };
const set = (text, key, options) => parseDocument(text, options).set(key, "9").toString();

function unset(text, key) {
  const document = parseDocument(text);
  document.delete(key);
  return document.toString();
}

Deno.test("a first key goes above the text, and below the comments that lead it", () => {
  assert.equal(set("One.\n\nTwo.", "A"), "A: 9\n\nOne.\n\nTwo.");
  assert.equal(set("\ufeffOne.\r\n", "A"), "\ufeffA: 9\r\n\r\nOne.\r\n");
  assert.equal(set("# c\n\n  One.\n# d\n", "A"), "# c\n\nA: 9\n\n  One.\n# d\n");
  const document = parseDocument("One.\n").set("A", "1").set("B", "2");
  assert.equal(document.toString(), "A: 1\nB: 2\n\nOne.\n");
  assert.ok(document.delete("A") && document.delete("B"));
  assert.equal(document.toString(), "One.\n");
});

Deno.test("a value after = is spaced as a shell or the file needs", () => {
  const cases = {
    "B=\nA=\n": "B=\nA=9\n",
    "B=\n": "B=\nA=9\n",
    "": "A=9\n",
    "A= \n": "A=9\n",
    "A =\n": "A = 9\n",
    "B = 1\nC = 2\nA=\n": "B = 1\nC = 2\nA=9\n",
    "B = 1\nC=\nD=\n": "B = 1\nC=\nD=\nA=9\n",
    "B= 1\nA=\n": "B= 1\nA= 9\n",
  };
  for (const [text, edited] of Object.entries(cases)) assert.equal(set(text, "A", SHELL), edited);
  assert.equal(set("B:\nA:\n", "A"), "B:\nA: 9\n");
  assert.equal(set("", "A", { separator: " = " }), "A = 9\n");
});

Deno.test("a key that a shell's declaration sets is not added a second time", () => {
  for (const start of ["export ", "  export\t", "readonly ", "declare -x "]) {
    const text = `B=1\r\n# c\r\n${start}A=1\r\n`;
    assert.throws(() => set(text, "A", SHELL), { code: "refused", line: 3 });
    assert.throws(() => parseDocument(text, SHELL).rename("B", "A"), { code: "refused" });
    assert.equal(set(text, "A", { ...SHELL, force: true }), text.replace("#", "A=9\r\n#"));
  }
  assert.equal(set("B=1\nexport AA=1\n# export A=1\n", "A", SHELL).split("\n")[1], "A=9");
});

Deno.test("no value is hidden under _ERRORS_, unless by force", () => {
  assert.throws(() => parseDocument("A: 1").rename("A", "_ERRORS_"), { code: "refused" });
  assert.throws(() => set("A: 1", "_ERRORS_"), { code: "refused" });
  assert.equal(set("", "_ERRORS_", { force: true }), "_ERRORS_: 9\n");
  assert.equal(parseDocument("_ERRORS_: 1").rename("_ERRORS_", "A").toString(), "A: 1");
});

Deno.test("a CR and an LF that an edit brings together stay two line ends", () => {
  const lines = (text) => text.split(/\r\n?|\n/);
  assert.deepEqual(lines(unset("A: 1\rB: 2\n\nC: 3", "B")), ["A: 1", "", "C: 3"]);
  assert.deepEqual(lines(unset("# c\rB: 2\n\ntext", "B")), ["# c", "", "text"]);
  assert.deepEqual(lines(set("B: 1\rC: 2\rD: 3\n\n# c", "A")).slice(2), [
    "D: 3",
    "A: 9",
    "",
    "# c",
  ]);
});

Deno.test("an unset between two runs of blank lines keeps the one with more lines", () => {
  assert.equal(unset("A: 1\n\n\nB: 2\n\nC: 3\n", "B"), "A: 1\n\n\nC: 3\n");
  assert.equal(unset("A: 1\n\nB: 2\n\n\nC: 3\n", "B"), "A: 1\n\n\nC: 3\n");
  assert.equal(unset("A: 1\n    \nB: 2\n\n\nC: 3\n", "B"), "A: 1\n\n\nC: 3\n");
});

Deno.test("an encoding that is read generously is written strictly", () => {
  const written = (text, encoding, value) =>
    parseDocument(bytesOf(text), { encoding }).set("B", value).toBytes();
  for (
    const [encoding, value] of [["ascii", "é"], ["US-ASCII", "€"], ["latin1", "€"], [
      "iso-8859-9",
      "“",
    ]]
  ) {
    assert.throws(() => written("A: 1\n", encoding, value), { code: "bad-encoding", line: 2 });
  }
  assert.deepEqual(written("A: 1\n", "latin1", "é"), bytesOf("A: 1\nB: \xe9\n"));
  assert.deepEqual(written("A: \x80\xe9\n", "ascii", "1"), bytesOf("A: \x80\xe9\nB: 1\n"));
});

Deno.test("adding, removing and renaming one key again and again takes linear time", () => {
  const count = 100_000;
  const text = Array.from({ length: count }, (_, index) => `KEY_${index}: value\n`).join("");
  function timed(keyOf) {
    const document = parseDocument(text), start = performance.now();
    for (let index = 0; index < count; index++) {
      const key = keyOf(index);
      document.set(key, "1").rename(key, key + "_2").delete(key + "_2");
    }
    const time = performance.now() - start;
    assert.ok(document.toString() === text);
    return time;
  }
  const distinct = timed((index) => `NEW_${index}`), same = timed(() => "NEW");
  assert.ok(same < distinct * 10, `${same} ms against ${distinct} ms`);
});
