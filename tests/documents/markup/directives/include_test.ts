import assert from "node:assert/strict";
import { findByIndentation } from "../../../../lib/documents/markup/directives/python_object.ts";
import { findPythonObject } from "../../../../lib/documents/python/read/find_object.ts";
import { includerFor } from "../../../../lib/documents/sources/include.ts";
import { parseRst } from "../../../../rst.ts";
import { bytesOf, inFolder, run } from "../../../support.ts";
import { read } from "../reading.ts";

const SOURCE = `class A:
    def run(self):
        return "method"

'''
def run(): pass
'''

@mark(
    "it's (slow",  # isn't (
)
@other
def run():
    text = """
flush left"""
# A comment in column 0.
    return \\
text

# The next one's.
if True:
    async def later(): ...
`;

/** The code node for one `literalinclude` with some options, read by `parseRst` alone. */
function excerpt(text, ...options) {
  const include = (source) => ({ source, text: source === "old" ? "a\nb\nc\n" : text });
  const markup = [".. literalinclude:: f", ...options].join("\n   ");
  return parseRst(markup, { include }).children[0];
}

Deno.test(":pyobject: goes by statements and scopes", () => {
  for (const find of [findByIndentation, findPythonObject]) {
    const ranges = ["run", "A.run", "A", "later", "A.later", "text"].map((name) =>
      find(SOURCE, name)
    );
    assert.deepEqual(ranges, [[9, 18], [2, 3], [1, 3], [22, 22], undefined, undefined]);
  }
  assert.equal(excerpt(SOURCE, ":pyobject: run").value, SOURCE.split("\n").slice(8, 18).join("\n"));
});

Deno.test("st.doc finds a :pyobject: below a bracket that is never closed", () =>
  inFolder({
    "a.rst": ".. literalinclude:: a.py\n   :pyobject: g\n",
    "a.py": "x = (\ndef g():\n    pass\n",
  }, async (cwd) => {
    const { stdout } = await run(["a.rst", "--to", "text"], { command: "st.doc", cwd });
    assert.match(
      stdout,
      /^ *def g\(\):\n +pass\n$/,
    );
  }));

Deno.test("one marker can start an excerpt and end it", () => {
  const text = "x\n# part\na\n# part\nb\n";
  assert.equal(excerpt(text, ":start-at: # part", ":end-before: # part").value, "# part\na");
  assert.equal(excerpt(text, ":start-after: # part", ":end-at: # part").value, "a\n# part");
});

Deno.test(":lines: keeps its order, and :lineno-match: the file's numbers", () => {
  assert.equal(excerpt("a\nb\nc\nd\n", ":lines: 3,1").value, "c\na");
  assert.equal(excerpt("a\nb\nc\nd\n", ":lines: 4-,-2").value, "d\na\nb");
  const { value, firstLine } = excerpt(
    "a\nb\nc\nd\n",
    ":start-after: a",
    ":lines: 2-",
    ":lineno-match:",
  );
  assert.deepEqual([value, firstLine], ["c\nd", 3]);
  assert.deepEqual(excerpt("a\nb\nc\n", ":lines: 1,3", ":lineno-match:").classes, ["problematic"]);
  assert.deepEqual(excerpt("a\n", ":lines: 5-9").classes, ["problematic"]);
});

Deno.test(":dedent: removes as much as it says, and never text", () => {
  const text = "        a\n            b\n";
  assert.equal(excerpt(text, ":dedent: 4").value, "    a\n        b");
  assert.equal(excerpt(text, ":dedent:", ":prepend: if x:").value, "if x:\na\n    b");
  assert.equal(excerpt(text, ":dedent: 10").value, "a\n  b");
  assert.equal(excerpt("\ta\r\n\t\tb\r\n", ":dedent:").value, "a\n\tb");
  assert.equal(excerpt("\ta\n", ":tab-width: 4", ":dedent: 2").value, "  a");
});

Deno.test("every format keeps the indentation that :dedent: or a fence leaves", () =>
  inFolder({
    "f.txt": "        a\n          b\n",
    "include.rst": ".. literalinclude:: f.txt\n   :dedent: 4\n",
    "block.rst": ".. code-block::\n   :dedent: 2\n\n         a\n           b\n",
    "fence.md": "```\n    a\n      b\n```\n",
  }, async (cwd) => {
    for (const file of ["include.rst", "block.rst", "fence.md"]) {
      for (const to of ["html", "markdown", "docbook"]) {
        const { stdout } = await run([file, "--to", to], { cwd, command: "st.doc" });
        assert.match(stdout, /[^ ] {4}a\n {6}b/, `${file} to ${to}`);
      }
    }
  }));

Deno.test(":diff: shows the changes from another file", () => {
  assert.equal(
    excerpt("a\nB\nc\nd\n", ":diff: old").value,
    "--- old\n+++ f\n@@ -1,3 +1,4 @@\n a\n-b\n+B\n c\n+d",
  );
});

Deno.test("an excerpt counts as its own length against the limit on repeats", () => {
  const files = { f: "A line of forty characters, or about so.\n\n".repeat(2500) };
  for (
    const use of [".. literalinclude:: f\n   :lines: 1-3\n", ".. include:: f\n   :end-line: 3\n"]
  ) {
    assert.deepEqual(read(use.repeat(100), { files }).problems, []);
  }
  assert.equal(read(".. literalinclude:: f\n".repeat(40), { files }).problems[0].code, "limit");
});

Deno.test("the reader hears whether an include took the whole file", () => {
  const heard = [];
  const files = { a: "Short intro.\nMore: only here.\n", b: "\nAll.\n", c: "code" };
  read([
    ".. include:: a",
    "   :end-before: More",
    ".. include:: b",
    "   :start-line: 1",
    ".. include:: c",
    "   :literal:",
  ], {
    files,
    onInclude: (...given) => heard.push(given),
  });
  assert.deepEqual(heard, [["a", false], ["b", true]]);
});

Deno.test("a file that can't be decoded is tried once, however it is named", () =>
  inFolder({ "a.rst": "", "bad.txt": bytesOf("caf\xe9") }, (root) => {
    const include = includerFor({ path: `${root}/a.rst`, root }, "utf-8");
    const errors = ["bad.txt", "./bad.txt"].map((path) => {
      try {
        return include(path, undefined);
      } catch (error) {
        return error;
      }
    });
    assert.ok(errors[0] instanceof Error);
    assert.equal(errors[1], errors[0]);
  }));

Deno.test("in a project, an included file's own includes are found from the document", () => {
  const askedFrom = (mode) => {
    const asked = [];
    const include = (source, from) => {
      asked.push(from);
      return {
        source,
        text: source === "a"
          ? ".. include:: b\n.. literalinclude:: c\n.. csv-table::\n   :file: d"
          : "x",
      };
    };
    read(".. include:: a", { mode, include, source: "doc" });
    return asked;
  };
  assert.deepEqual(askedFrom("sphinx"), ["doc", "doc", "doc", "a"]);
  assert.deepEqual(askedFrom("mixed"), ["doc", "a", "a", "a"]);
});
