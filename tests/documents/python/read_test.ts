import assert from "node:assert/strict";
import { oneLine } from "../../../lib/documents/python/read/expressions.ts";
import { parsePython, placeInFile, renderOutline } from "../../../python.ts";
import { bytesOf, utf16, utf8 } from "../../support.ts";
import { lines } from "./modules.ts";

/** The outline's lines, without the module's own and without line numbers. */
function outline(source) {
  const module = parsePython(source);
  assert.equal(module.problems, undefined);
  return renderOutline(module).replace(/ {2}\[line \d+\]$|^ {2}/gm, "").split("\n").slice(1, -1);
}

const namesIn = (owner) => (owner.members ?? []).map(({ name }) => name);

Deno.test("the model has the documented fields, and none without a value", () => {
  const source = "@a.b(1)\nasync def f[T](x, /, y: int = 2, *z, k, **w) -> T: pass\nclass C: pass";
  assert.deepEqual(parsePython(source, { name: "m", file: "m.py" }), {
    kind: "module",
    name: "m",
    file: "m.py",
    members: [{
      kind: "function",
      name: "f",
      line: 2,
      column: 11,
      async: true,
      decorators: ["a.b(1)"],
      typeParameters: ["T"],
      parameters: [
        { name: "x", kind: "positional-only" },
        { name: "y", kind: "ordinary", annotation: "int", default: "2" },
        { name: "z", kind: "var-positional" },
        { name: "k", kind: "keyword-only" },
        { name: "w", kind: "var-keyword" },
      ],
      returns: "T",
    }, { kind: "class", name: "C", line: 3, column: 7 }],
  });
});

const OUTLINES = {
  "chained and unpacking assignments": [
    "a = b.c = 1; d, (e, *f), g[0] = h; (i) = 2; j += 1",
    [
      "attribute a = 1",
      "attribute b.c = 1",
      "attribute d",
      "attribute e",
      "attribute f",
      "attribute i = 2",
    ],
  ],
  "lambdas keep their own colons, commas and equals signs": [
    "f = lambda a=1, *, b=2: a\ndef g(k=lambda x, y=1: 0, *, z): pass\nif lambda: 0: h = 1",
    [
      "attribute f = lambda a=1, *, b=2: a",
      "function g(k=lambda x, y=1: 0, *, z)",
      "attribute h = 1",
    ],
  ],
  "soft keywords": [
    lines(
      "match = 1",
      "type = 2",
      "case: int",
      "type A[T] = list[T]",
      "match x:",
      "  case {1: y}: b = 3",
    ),
    [
      "attribute match = 1",
      "attribute type = 2",
      "attribute case: int",
      "attribute type A[T] = list[T]",
      "attribute b = 3",
    ],
  ],
  "nested f-strings and t-strings": [
    lines(`a = f"{x["k"]:#>{w}} {{ {f'{'}'}'}"`, `b = t'{x # it's`, `}'`, `c = rf"\\{x["\\""]}"`),
    [
      `attribute a = f"{x["k"]:#>{w}} {{ {f'{'}'}'}"`,
      `attribute b = t'{x # it's\\n}'`,
      `attribute c = rf"\\{x["\\""]}"`,
    ],
  ],
  "a keyword before a string is no prefix": [`a = 1 if"{"else 2`, [`attribute a = 1 if"{"else 2`]],
  "backslashes, form feeds and tabs": [
    "class A:\n\tx = \\\n1\n\f\n        y = 2\n\\\nz = 3",
    ["class A", "  attribute x = 1", "  attribute y = 2", "attribute z = 3"],
  ],
  "Python 2": [
    lines(
      "print >>f, `x`, 0777, 10L",
      "exec 'a' in b",
      "try: async = 1 <> 2",
      "except A, e: pass",
      "def f(a, (b, c)=(1, 2)):",
      "  ur'\\d'",
    ),
    ["attribute async = 1 <> 2", "function f(a, (b, c)=(1, 2))", "  | \\d"],
  ],
  "only a class's __init__ has members": [
    lines(
      "class A(B, metaclass=M):",
      "  def __init__(me):",
      "    if x:",
      "      me.a = me.b.c = d = 1",
      "    def inner(): me.e = 1",
      "  def f(self): self.g = 1",
    ),
    [
      "class A(B, metaclass=M)",
      "  function __init__(me)",
      "    attribute me.a = 1",
      "  function f(self)",
    ],
  ],
  "attribute docstrings, additional docstrings and comments": [
    lines(
      "'a'",
      "'b'",
      "#: above",
      "#:   more",
      "x = 1",
      "y = 2  #: after",
      "z = 3",
      "('c' 'd')",
      "#: stray",
      "",
      "w = 4",
      "b'no'",
    ),
    [
      "| a",
      "| b",
      "attribute x = 1",
      "  | above",
      "  |   more",
      "attribute y = 2",
      "  | after",
      "attribute z = 3",
      "  | cd",
      "attribute w = 4",
    ],
  ],
  "a string after a block documents nothing in it": [
    lines("if a: x = 1", "'no'", "def f():", "  f'no'", "def g():", "  'no'.strip()"),
    ["attribute x = 1", "function f()", "function g()"],
  ],
  "imports": [
    "import a.b as c, d\nfrom ... import (e as f,)\nfrom .g import *",
    ["import a.b as c", "import d", "from ... import e as f", "from .g import *"],
  ],
  "names are normalised, and controls are shown as escapes": [
    "ﬁle = 1\n'\\x1b[0m'",
    ["attribute file = 1", "  | \\u001b[0m"],
  ],
};
for (const [name, [source, expected]] of Object.entries(OUTLINES)) {
  Deno.test(`reading: ${name}`, () => assert.deepEqual(outline(source), expected));
}

Deno.test("a docstring is evaluated and cleaned", () => {
  const source = '"""  A\\x41\\101\\u00e9\\N{DASH}\\q \\\nb\n\n\t  c\n\td\n\t"""';
  assert.equal(parsePython(source).docstring, "AAAé\\N{DASH}\\q b\n\n  c\nd");
});

Deno.test("each word of a docstring can be placed in its file", () => {
  for (
    const source of [
      'def f():\n    """one\n\n      two\n    three"""',
      'def f():\n    r"""\n\n    one\n      two three\n    """',
      'def f():\n    """\\\n    one\n    two \\\n  more\n    three"""',
      'def f():\n    ("one\\n"\n\n     "two\\n" "three")',
    ]
  ) {
    const [{ docstring, docstringPlace }] = parsePython(source).members;
    for (const word of ["one", "two", "three"]) {
      const at = docstring.split("\n").findIndex((line) => line.includes(word));
      const column = docstring.split("\n")[at].indexOf(word) + 1;
      const place = placeInFile(docstringPlace, at + 1, column);
      const line = source.split("\n")[place.line - 1];
      assert.ok(line.includes(word), `${word} in ${source}`);
      if (!source.includes('("')) assert.equal(line.indexOf(word) + 1, place.column);
    }
  }
});

Deno.test("a file reads the same however it was saved", () => {
  const text = '"""Café.\n\nMore."""\nx = (1,\n  2)\n';
  const expected = parsePython(text);
  const crlf = text.replaceAll("\n", "\r\n");
  const saved = ["\ufeff" + crlf, text.replaceAll("\n", "\r"), text + "\x1a"];
  for (const input of [...saved, ...saved.map(utf8), utf16("\ufeff" + crlf), utf16(text, false)]) {
    assert.deepEqual(parsePython(input), expected);
  }
});

Deno.test("a coding line decides the encoding", () => {
  const read = (text, options) => parsePython(bytesOf(text), options);
  assert.equal(read("# -*- coding: latin-1 -*-\n'\xe9\x80'").docstring, "é\x80");
  assert.equal(read("#!/bin/python\r\n# vim: fileencoding=KOI8_R\r\n'\xc4\xc1'").docstring, "да");
  assert.equal(read("# coding=utf-8-unix\n'\xc3\xa9'").docstring, "é");
  assert.equal(read("'\xe4\xe0'", { encoding: "cp1251" }).docstring, "да");
  const late = read("'\xc3\xa9'\n# coding: latin-1\n");
  assert.deepEqual([late.docstring, late.problems], ["é", undefined]);
  for (
    const [text, code, line, docstring] of [
      ["\n'\xe9'", "guessed-encoding", 2, "é"],
      ["\n# coding: nonsense\n'a'", "bad-encoding", 2, "a"],
      ["# coding: utf-8\n\n'\xe9'", "bad-encoding", 3, "\ufffd"],
      ["\x01\x02\x03\0\0\xff", "binary-input", 1, undefined],
    ]
  ) {
    const { problems: [problem], docstring: found } = read(text);
    assert.deepEqual([problem.code, problem.line, found], [code, line, docstring]);
  }
});

const SYNTAX_ERRORS = [
  ["x = (1,", 2, "'(' is never closed"],
  ["x = [1,\ny = 2", 2, "'[' is never closed"],
  ["def f(a, b:\n  return 1", 2, "'(' is never closed"],
  ["def f():\n  g(1,\n  h()", 3, "'(' is never closed"],
  ["x = (1]", 2, "does not match"],
  ["x = 1)", 2, "closes nothing"],
  ["x = 'a", 2, "never closed"],
  ['x = """a', 2, "never closed"],
  ["x = f'{a'", 2, "'{' in this string"],
  ["def f()\n  pass", 2, "expected ':'"],
  ["def f():\n  if x\n    pass", 3, "expected ':'"],
  ["def f():", 3, "expected an indented block"],
  ["x = 1\n  y = 2", 3, "no block starts here"],
  ["if a:\n    b\n  c", 4, "matches that of no enclosing block"],
  ["def (a): pass", 2, "expected a name"],
  ["class : pass", 2, "expected a name"],
  ["def f: pass", 2, "expected '('"],
  ["def f(a b): pass", 2, "'b' is not expected"],
  ["def f(a,, b): pass", 2, "expected a parameter"],
  ["x = = 1", 2, "'=' is not expected"],
  ["x = 1 +", 2, "expected a value after '+'"],
  ["this was never Python", 2, "'was' is not expected"],
  ["x = $y", 2, "'$' is not allowed"],
  ["x\u00a0= 1", 2, "U+00A0"],
  ["x = 1 \\ 2", 2, "backslash"],
  ["@a\nx = 1", 3, "after a decorator"],
  ["from a", 2, "expected 'import"],
];
Deno.test("a syntax error has its line, and what surrounds it is still read", () => {
  for (const [bad, line, words] of SYNTAX_ERRORS) {
    const module = parsePython(`before = 1\n${bad}\ndef after():\n  'Kept.'\n`, { file: "a.py" });
    assert.deepEqual(module.problems?.map((one) => [one.source, one.line]), [["a.py", line]], bad);
    assert.ok(module.problems[0].message.includes(words), `${bad}: ${module.problems[0].message}`);
    assert.deepEqual(
      [namesIn(module)[0], module.members.at(-1).docstring],
      ["before", "Kept."],
      bad,
    );
  }
});

Deno.test("a limit is a problem, and what came before it is kept", () => {
  const blocks = Array.from({ length: 150 }, (_, depth) => " ".repeat(depth) + "class A:\n");
  for (
    const [source, words] of [
      ["(".repeat(100_000) + "x" + ")".repeat(100_000) + " = 1", "brackets"],
      [blocks.join("") + " ".repeat(150) + "pass", "blocks"],
      ["x = " + "1,".repeat(600_000), "tokens"],
      ["a = ".repeat(1000) + `'${"x".repeat(100_000)}'`, "repeat more text"],
    ]
  ) {
    const module = parsePython("before = 1\n" + source);
    assert.equal(module.problems[0].code, "limit");
    assert.ok(module.problems[0].message.includes(words), words);
    assert.equal(namesIn(module)[0], "before");
  }
  assert.match(parsePython(new Uint8Array(33 * 1024 * 1024)).problems[0].message, /32 MiB/);
  assert.equal(parsePython("x = )\n".repeat(100)).problems.length, 20);
});

Deno.test("input of the wrong type is refused", () => {
  assert.throws(() => parsePython(undefined), { code: "invalid-input" });
  assert.throws(() => parsePython("", { name: 1 }), { code: "invalid-option" });
});

Deno.test("an expression goes on one line without its comments", () => {
  assert.equal(oneLine("f(  # why\n  '#',\n  [\n    1,\n  ],\n) \\\n  + 2"), "f('#', [1]) + 2");
  assert.equal(oneLine("((\n  1,\n), 'a'\n  .upper())"), "((1,), 'a'.upper())");
});
