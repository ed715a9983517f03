import assert from "node:assert/strict";
import { checkPython } from "../../../python.ts";
import { fromUtf8, readFiles, ROOT } from "../../support.ts";
import { lines, modulesOf } from "./modules.ts";

/** The problems of a module that has a docstring on line 1, as `line code`. */
function check(...source) {
  const modules = modulesOf({ "m.py": lines('"""A module."""', ...source) });
  return checkPython(modules).map(({ line, code }) => `${line} ${code}`);
}

Deno.test("the sample package has no fault", () => {
  const files = Object.entries(readFiles(ROOT + "testdata/python/shapes", "shapes/"));
  const texts = Object.fromEntries(files.map(([name, bytes]) => [name, fromUtf8(bytes)]));
  assert.deepEqual(checkPython(modulesOf(texts)), []);
});

Deno.test("each rule of style finds its fault, and only that", () => {
  for (
    const [docstring, code] of [
      ['"""No period"""', "summary-period"],
      ['"""One.\n  Two.\n  """', "blank-after-summary"],
      ['"""One.\n\n  Two."""', "closing-quotes"],
      ["'''Single.'''", "docstring-quotes"],
      ['"Short."', "docstring-quotes"],
      ['"""Match \\d."""', "backslash"],
      ['"""f(a) -> int."""', "repeated-signature"],
      ['""" """', "empty-docstring"],
    ]
  ) assert.deepEqual(check("def f(a):", "  " + docstring), [`3 ${code}`], docstring);
});

Deno.test("good docstrings raise no alarm", () => {
  for (
    const docstring of [
      '"""Is it so?"""',
      '"""\n  On the next line.\n  """',
      '"""\\\n  Joined, with \\u00e9.\n  """',
      'r"""Match ``\\d``."""',
      `'''Holds """ in it.'''`,
      '"""Like f(a), but faster."""',
      '""":param a: Only a field."""',
    ]
  ) assert.deepEqual(check("def f(a):", "  " + docstring), [], docstring);
});

Deno.test("only what is public and inherits nothing needs a docstring", () => {
  const found = check(
    "class A:",
    "  def __init__(self): pass",
    "  def __len__(self): pass",
    "  def _private(self): pass",
    '  def told(self): """Told."""',
    "  @property",
    "  def p(self): pass",
    "  @p.setter",
    "  def p(self, v): pass",
    "class B(A):",
    '  """B."""',
    "  def told(self): pass",
    "  @override",
    "  def other(self): pass",
    "x = 1",
  );
  assert.deepEqual(found, [
    "2 missing-docstring",
    "3 missing-init-docstring",
    "8 missing-docstring",
  ]);
  assert.deepEqual(checkPython(modulesOf({ "m.pyi": "def f(): ..." })), []);
});

Deno.test("references, parameters and markup are reported on their own lines", () => {
  const found = check(
    "def f(a, *rest):",
    '  """Do it.',
    "",
    "  See :func:`f`, :class:`int`, :class:`other.Thing`, :mod:`os` and `plain`.",
    "  Not :func:`m.gone`,",
    "  nor :class:`Gone`.",
    "",
    "  :param a: Here.",
    "  :param rest: Here too.",
    "  :param b: Gone.",
    '  """',
    "def g(**options):",
    '  """Do it.',
    "",
    "  :param b: May be an option.",
    '  """',
  );
  assert.deepEqual(found, ["6 dead-reference", "7 dead-reference", "11 unknown-parameter"]);
  const faulty = check(
    "__docformat__ = 'epytext'",
    "def f():",
    '  """Do it.',
    "",
    "  C{open",
    '  """',
  );
  assert.match(faulty.join(), /^6 [\w-]+$/);
});

Deno.test("a noqa comment silences the codes that it names", () => {
  const found = check(
    "def a(): pass  # noqa: D103",
    "def b(): pass  # noqa: E501",
    "def c():",
    '  """No period',
    "",
    "  :param x: Gone.",
    '  """  # noqa: summary-period, unknown-parameter',
  );
  assert.deepEqual(found, ["3 missing-docstring"]);
});

Deno.test("a syntax error is listed, and the other files are still checked", () => {
  const problems = checkPython(modulesOf({ "b.py": "", "a.py": '"""A."""\nx = (' }));
  assert.deepEqual(problems.map(({ source, line, code }) => [source, line, code]), [
    ["a.py", 2, "syntax"],
    ["b.py", 1, "missing-docstring"],
  ]);
});

Deno.test("a class that documents its parameters speaks for its __init__", () => {
  const init = "  def __init__(self, x): self.x = x";
  assert.deepEqual(check("class A:", '  """:param x: One."""', init), []);
  assert.deepEqual(check("class A:", '  """A class."""', init), ["4 missing-init-docstring"]);
});

Deno.test("unknown markup is a fault, unless it is a common extension or the project's habit", () => {
  const found = check(
    "def f(a):",
    '  """See :issue:`1`, :ours:`b`, :ours:`c` and :once:`d`.',
    "",
    "  .. frobnicate:: it",
    "",
    "  :parm a: One.",
    "  :retruns: Two.",
    "  :dtype: Three.",
    '  """',
  );
  assert.deepEqual(found, [
    "3 unknown-role",
    "5 unknown-directive",
    "7 unknown-field",
    "8 unknown-field",
  ]);
});

Deno.test("the parameters of a class may come from attrs, or from a base outside", () => {
  const docstring = ['  """Make it.', "", "  :param a: One.", "  :param b: Two.", '  """'];
  const fields = ["  _a = attr.ib()", "  c = 1"];
  assert.deepEqual(check("@attr.s", "class A:", ...docstring, ...fields), ["7 unknown-parameter"]);
  assert.deepEqual(check("@dataclass", "class A(other.Base):", ...docstring, "  a: int"), []);
});

Deno.test("a second name for a private function, or a bare title, raises no alarm", () => {
  assert.deepEqual(check("def _fail(): pass", "pop = clear = _fail"), []);
  assert.deepEqual(check("def f():", '  """Returns"""'), []);
});

Deno.test("a linter's noqa for the whole file covers the rules that it has", () => {
  const faulty = ["def f(): pass", "def g():", '  """See :func:`gone`"""'];
  assert.deepEqual(check("# flake8: noqa", ...faulty), ["5 dead-reference"]);
  assert.deepEqual(check("# ruff: noqa: D103", ...faulty), [
    "5 summary-period",
    "5 dead-reference",
  ]);
});
