import assert from "node:assert/strict";
import { resolveApi } from "../../../python.ts";
import { lines, modulesOf } from "./modules.ts";

const resolve = (files, options) => resolveApi(modulesOf(files), options);
const nameOf = (one) => one.qualifiedName ?? one;
const textsOf = (object) => object.docstrings.map(({ text }) => text);

/** A module's or class's members as `name`, and its aliases as `name>target`. */
function listed(api, name) {
  return api.objects.get(name).members
    .map((one) => one.kind === "alias" ? `${one.name}>${one.targetName ?? "?"}` : one.name)
    .join(" ");
}

Deno.test("a re-exported name is documented once, where users import it", () => {
  const api = resolve({
    "p/__init__.py": "import os\nfrom typing import Any\nfrom .core import A\nfrom ._impl import *",
    "p/core.py": "from ._impl import f, _g\nclass A:\n  def m(self): pass\nclass B: pass\n_c = 1",
    "p/_impl.py": "import sys\ndef f(): pass\ndef _g(): pass",
  });
  assert.deepEqual(api.modules.map(nameOf), ["p", "p.core"]);
  assert.equal(listed(api, "p"), "A f");
  assert.equal(listed(api, "p.core"), "A>p.A B");
  assert.equal(api.objects.get("p.core.A.m").qualifiedName, "p.A.m");
  const { aliases, file, line } = api.objects.get("p.f");
  assert.deepEqual([aliases, file, line], [["p._impl.f"], "p/_impl.py", 2]);
});

Deno.test("__all__ is built up, and each of its names has an anchor", () => {
  const api = resolve({
    "p/__init__.py": lines(
      "from . import _a",
      "from ._a import *",
      "from ._b import *",
      "from os.path import join",
      "more = ['ghost']",
      "__all__ = ['join', 'gone'] + _a.__all__",
      "__all__ += more",
      "__all__.extend([*_b.__all__])",
      "__all__.append('old')",
      "__all__.remove('gone')",
      "old = a",
      "def unlisted(): pass",
    ),
    "p/_a.py": "__all__ = 'a'.split()\ndef a(): pass\ndef hidden(): pass",
    "p/_b.py": "__all__ = ('_b2',)\ndef _b2(): pass",
  });
  assert.equal(listed(api, "p"), "join>os.path.join a ghost>? _b2 old>p.a");
});

Deno.test("an __all__ that can't be worked out hides nothing", () => {
  const api = resolve({ "m.py": "__all__ = [n for n in dir()]\ndef f(): pass" });
  assert.equal(listed(api, "m"), "f");
});

Deno.test("a package that gathers very many names leaves them in their modules", () => {
  const many = Array.from({ length: 302 }, (_, n) => `def f${n}(): pass\n`).join("");
  const api = resolve({
    "p/__init__.py": "from .many import *\nfrom .many import f7",
    "p/many.py": many,
  });
  assert.equal(api.objects.get("p.f0").qualifiedName, "p.many.f0");
  assert.equal(api.objects.get("p.many.f7").qualifiedName, "p.f7");
});

Deno.test("cycles of imports, aliases and bases end", () => {
  const api = resolve({
    "a.py": "from b import *\nfrom b import x as x\nclass A(B): pass\ny = z\nz = y",
    "b.py": "from a import *\nfrom a import x as x\nclass B(A): pass\nclass C(C): pass",
  });
  assert.equal(listed(api, "a"), "x>? A y z");
  assert.equal(api.lookup("A", api.objects.get("b")).object.qualifiedName, "a.A");
  assert.deepEqual(api.objects.get("b.C").ancestors, []);
});

Deno.test("long chains do not overflow the stack", () => {
  const files = { "m5000.py": "def f(): pass" };
  for (let n = 0; n < 5000; n++) files[`m${n}.py`] = `from m${n + 1} import *`;
  assert.ok(resolve(files).objects.has("m0.f"));
  const classes = Array.from({ length: 2000 }, (_, n) => `class C${n}(C${n + 1}): pass\n`);
  assert.ok(resolve({ "m.py": classes.join("") }).objects.get("m.C0").ancestors.length > 100);
});

Deno.test("of several bindings, the one that can be read and would run is shown", () => {
  const api = resolve({
    "m.py": lines(
      "def fast(): 'Slow twin.'",
      "try: from _speedups import fast",
      "except ImportError: pass",
      "if windows:",
      "  def f(): pass",
      "else:",
      "  def f(): 'Second.'",
      "def g(): 'Wrapped.'",
      "g = cache(g)",
      "temporary = 1",
      "del temporary",
      "if TYPE_CHECKING: T = 1",
      "if x and __name__ == '__main__': demo = 1",
    ),
  });
  const shown = api.objects.get("m").members.map((one) => [one.name, one.kind, ...textsOf(one)]);
  assert.deepEqual(shown, [
    ["fast", "function", "Slow twin."],
    ["f", "function", "Second."],
    ["g", "function", "Wrapped."],
  ]);
});

Deno.test("tests and private modules are left out, unless they were asked for", () => {
  const files = {
    "p/__init__.py": "def _f(): pass",
    "p/_x.py": "",
    "p/tests/a.py": "",
    "p/test_a.py": "def test_it(): pass",
    "p/test_utils.py": "def client(): pass",
    "p/testapp.py": "def test_page(): pass",
    "p/ns/b.py": "",
    "setup.py": "",
    "docs/conf.py": "",
  };
  assert.deepEqual(resolve(files).modules.map(nameOf), [
    "p",
    "p.ns",
    "p.ns.b",
    "p.test_utils",
    "p.testapp",
  ]);
  const all = resolve(files, { private: true });
  assert.ok(all.objects.has("p._x") && all.objects.has("p._f") && !all.objects.has("p.tests"));
  assert.deepEqual(resolve({ "p/_x.py": "" }).modules.map(nameOf), ["p._x"]);
});

Deno.test("a function and a module of one name get different anchors", () => {
  const init = "from .sort import sort";
  const alone = resolve({ "p/__init__.py": init, "p/sort.py": "def sort(): pass" });
  assert.equal(alone.objects.get("p.sort").kind, "function");
  const both = resolve({ "p/__init__.py": init, "p/sort.py": "def sort(): pass\ndef key(): pass" });
  assert.equal(listed(both, "p.sort"), "sort key");
});

Deno.test("of two files for one module, the one left out is reported", () => {
  const problems = [];
  const api = resolve({ "p.py": "a = 1", "p/__init__.py": "b = 1" }, {
    onProblem: (problem) => problems.push(problem),
  });
  assert.equal(listed(api, "p"), "b");
  assert.deepEqual(problems.map(({ code, source }) => [code, source]), [[
    "duplicate-module",
    "p.py",
  ]]);
});

Deno.test("a stub gives types to its source", () => {
  const api = resolve({
    "m.pyi": lines(
      "def f(stale: int = ...) -> str: ...",
      "class C:",
      "  @overload",
      "  def g(self, a: int): ...",
      "  @overload",
      "  def g(self, a: str): ...",
      "x: int",
      "def native(): 'In C.'",
    ),
    "m.py": "def f(a=3): 'Doc.'\nclass C:\n  def g(self, a): 'G.'\nx = 1",
  });
  const [f, g, x, native] = ["f", "C.g", "x", "native"].map((name) => api.objects.get("m." + name));
  assert.deepEqual(f.signature.parameters, [{
    name: "a",
    kind: "ordinary",
    annotation: "int",
    default: "3",
  }]);
  assert.deepEqual([f.signature.returns, f.file, textsOf(f)], ["str", "m.py", ["Doc."]]);
  assert.deepEqual([g.overloads.length, textsOf(g)], [2, ["G."]]);
  assert.deepEqual([x.annotation, x.value, native.file], ["int", "1", "m.pyi"]);
});

Deno.test("classes inherit in Python's order", () => {
  const api = resolve({
    "m.py": lines(
      "from x import Outside",
      "class A(object):",
      "  def f(self): 'From A.'",
      "  def g(self): 'From A.'",
      "class B(A): pass",
      "class C(A):",
      "  def f(self): 'From C.'",
      "class _Mixin:",
      "  def h(self): 'Mixed in.'",
      "class D(B, C, _Mixin, Outside[int]):",
      "  def g(self): pass",
      "class E(D): pass",
      "class Outside(Outside): pass",
      "del _Mixin",
    ),
  });
  const [a, d, e] = ["m.A", "m.D", "m.E"].map((name) => api.objects.get(name));
  assert.deepEqual(d.ancestors.map(nameOf), ["m.B", "m.C", "m.A", "m._Mixin", "x.Outside"]);
  assert.deepEqual(a.subclasses.map(nameOf), ["m.B", "m.C"]);
  assert.equal(listed(api, "m.D"), "g h");
  assert.deepEqual(textsOf(api.objects.get("m.D.g")), ["From A."]);
  assert.deepEqual(e.inherited.map(({ members }) => members.map(nameOf)), [["m.D.g", "m.D.h"], [
    "m.C.f",
  ]]);
  assert.deepEqual(api.objects.get("m.Outside").ancestors, ["x.Outside"]);
});

Deno.test("kinds of class and member are told apart", () => {
  const api = resolve({
    "m.py": lines(
      "class Fault(KeyError): pass",
      "class Worse(Fault): pass",
      "class Colour(enum.IntEnum):",
      "  RED = 1",
      "class K:",
      "  def __init__(self, a):",
      "    self.a: int = a",
      "  @functools.cached_property",
      "  def p(self) -> int: 'P.'",
      "  @p.setter",
      "  def p(self, v): pass",
      "  @classmethod",
      "  def c(cls): pass",
      "  def s(): pass",
      "  s = staticmethod(s)",
      "  def _get(self): 'Got.'",
      "  old = property(_get)",
      "  told = property(_get, doc='Told.')",
      "  same = c",
      "  def __repr__(self): pass",
    ),
  });
  const roles = [...api.objects.values()].slice(1).map((one) => `${one.name}:${one.role}`).sort();
  assert.equal(
    roles.join(" "),
    "Colour:enum Fault:exception K:class RED:enum-member Worse:exception __init__:method " +
      "a:instance c:classmethod c:classmethod old:property p:property s:staticmethod told:property",
  );
  const [p, old, told] = ["p", "old", "told"].map((name) => api.objects.get("m.K." + name));
  assert.deepEqual([p.writable, p.annotation, old.writable], [true, "int", false]);
  assert.deepEqual([p, old, told].flatMap(textsOf), ["P.", "Got.", "Told."]);
});

Deno.test("a dataclass is called with its fields", () => {
  const api = resolve({
    "m.py": lines(
      "@dataclass",
      "class A:",
      "  a: int",
      "  count: ClassVar[int] = 0",
      "  _: KW_ONLY",
      "  k: str = field(default='x')",
      "@dataclasses.dataclass(frozen=True)",
      "class B(A):",
      "  b: list = field(default_factory=list)",
      "  late: int = field(init=False)",
    ),
  });
  const { role, signature } = api.objects.get("m.B");
  assert.deepEqual([role, api.objects.get("m.A.count").role], ["dataclass", "class"]);
  assert.deepEqual(signature.parameters.map((one) => [one.name, one.kind, one.default]), [
    ["a", "ordinary", undefined],
    ["b", "ordinary", "list()"],
    ["k", "keyword-only", "'x'"],
  ]);
});

Deno.test("versions, formats and docstrings that are assigned are found", () => {
  const api = resolve({
    "p/__init__.py": "from ._v import __version__\n__author__ = 'Us'\n__docformat__ = 'Epytext en'",
    "p/_v.py": "__version__ = '1.2'",
    "p/m.py": lines(
      "_T = 'The {kind} one.'",
      "def f(): pass",
      "f.__doc__ = _T.format(kind='first')",
      "f.limit = 3",
      "'The most.'",
    ),
  });
  const [p, f] = ["p", "p.m.f"].map((name) => api.objects.get(name));
  assert.deepEqual([p.version, p.author, f.docstrings[0].format], ["1.2", "Us", "epytext"]);
  assert.deepEqual([f, api.objects.get("p.m.f.limit")].flatMap(textsOf), [
    "The first one.",
    "The most.",
  ]);
});

Deno.test("a name is looked up from the inside out", () => {
  const api = resolve({
    "p/__init__.py": "from ._a import A\ndef top(): pass\ndef run(): pass",
    "p/_a.py": lines(
      "import collections.abc as abc",
      "class A:",
      "  def run(self, top): pass",
      "  def list(self): pass",
      "def _secret(): pass",
    ),
    "p/far.py": "class Far(Outside): pass",
  });
  function find(name, options) {
    const found = api.lookup(name, api.objects.get("p.A.run"), options);
    return found.object?.qualifiedName ?? found.name ?? found.status;
  }
  const expected = {
    "run": "p.A.run",
    "self.list()": "p.A.list",
    "~p.run": "p.run",
    "top": "hidden",
    "_secret": "hidden",
    ".Far": "p.far.Far",
    "far.Far": "p.far.Far",
    "abc.Mapping": "collections.abc.Mapping",
    "int": "int",
    "A.walk": "missing",
    "p.nothing": "missing",
    "Nothing": "missing",
    "p.far.Far.inherited": "unknown",
    "numpy.array": "unknown",
    "constructor.x": "unknown",
  };
  for (const [name, result] of Object.entries(expected)) assert.equal(find(name), result, name);
  assert.deepEqual(["list", "top"].map((name) => find(name, { asType: true })), ["list", "p.top"]);
});

Deno.test("a branch for Windows or an older Python gives way to the usual one", () => {
  const tests = ["sys.platform == 'win32'", "os.name == 'nt'", "WIN", "sys.version_info < (3,)"];
  const branch = (name) => [`  def f(): '${name}'`, `  X = '${name}'`, `  from ._${name} import g`];
  const shownFor = (test) => {
    const { objects } = resolve({
      "p/__init__.py": lines(`if ${test}:`, ...branch("a"), "else:", ...branch("b")),
      "p/_a.py": "def g(): 'a'",
      "p/_b.py": "def g(): 'b'",
    });
    return [
      ...textsOf(objects.get("p.f")),
      objects.get("p.X").value,
      ...textsOf(objects.get("p.g")),
    ];
  };
  for (const test of tests) assert.deepEqual(shownFor(test), ["b", "'b'", "b"], test);
  assert.deepEqual(shownFor("sys.platform != 'win32'"), ["a", "'a'", "a"]);
});

Deno.test("an import in a class's body makes a member", () => {
  const api = resolve({
    "p/__init__.py": "",
    "p/message.py": "class M:\n  def a(self): pass\n  from ._walk import walk\n  def z(self): pass",
    "p/_walk.py": "def walk(self): 'Visit each part.'",
  });
  assert.equal(listed(api, "p.message.M"), "a walk z");
  assert.deepEqual(textsOf(api.objects.get("p.message.M.walk")), ["Visit each part."]);
});

Deno.test("a version or an author may be a slice or a tuple", () => {
  for (
    const [value, shown] of [
      ["'$Revision: 1.4 $'[11:-2]", "1.4"],
      ["(1, 2, 0)", "1.2.0"],
      ["['Ada', 'Grace ' 'Hopper']", "Ada, Grace Hopper"],
      ["find('p')", undefined],
    ]
  ) assert.equal(resolve({ "m.py": `__version__ = ${value}` }).modules[0].version, shown);
});

Deno.test("a docstring that is put together from strings is worked out", () => {
  const api = resolve({
    "m.py": lines(
      '_T = """',
      "    Match a {kind} node.",
      '    """',
      "_T = _T.replace('Match', 'Find')",
      "_LONG = (_T + '''",
      "    Or fail.''')",
      "def edge(): pass",
      "edge.__doc__ = _LONG.format(kind='red').replace('node', 'edge')",
      "_T = 'Set too late.'",
      "class A:",
      "  def go(self): 'Go.'",
      "def run(): 'Run.'",
      "run.__doc__ = run.__doc__ + ' ' + A.go.__doc__",
      "def same(): pass",
      "same.__doc__ = run.__doc__",
      "def unknown(): 'Kept.'",
      "unknown.__doc__ = _T + input()",
    ),
  });
  const objects = ["edge", "run", "same", "unknown"].map((name) => api.objects.get(`m.${name}`));
  assert.deepEqual(objects.map(textsOf), [
    ["Find a red edge.\n\nOr fail."],
    ["Run. Go."],
    ["Run. Go."],
    ["Kept."],
  ]);
  assert.equal(objects[0].docstrings[0].place.line, 2);
});

Deno.test("a docstring that doubles at each line, or has no end, is given up", () => {
  for (const [step, count] of [["t = t + t", 45], ["t = t", 5000], ["t = t.replace('a', t)", 9]]) {
    const source = `t = 'aa'\n${`${step}\n`.repeat(count)}def f(): pass\nf.__doc__ = t`;
    assert.deepEqual(resolve({ "m.py": source }).objects.get("m.f").docstrings, []);
  }
});

Deno.test("a property that __init__ sets stands where it is defined", () => {
  const api = resolve({
    "m.py": lines(
      "class A:",
      "  def __init__(self): self.size = self.name = 1",
      "  def grow(self): pass",
      "  @property",
      "  def size(self): pass",
    ),
  });
  assert.equal(listed(api, "m.A"), "__init__ name grow size");
});

Deno.test("a stub names what a computed __all__ holds, but offers no type variable", () => {
  const api = resolve({
    "p/__init__.py": "__all__ = ['a']\nextend_all()\ndef a(): pass\ndef helper(): pass",
    "p/__init__.pyi": lines(
      "from ._sums import total as total, other",
      "__all__: list[str]",
      "T = TypeVar('T')",
      "class Array: ...",
      "def helper(): ...",
    ),
    "p/_sums.py": "def total(): pass\ndef other(): pass",
    "p/m.py": "def f(): pass",
    "p/m.pyi": "K = TypeVar('K')\ndef f() -> K: ...",
  });
  assert.equal(listed(api, "p"), "a total Array");
  assert.equal(listed(api, "p.m"), "f");
});
