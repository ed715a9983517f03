// What an API reference shows, hides and links to, where a simple reading of the source goes wrong.
import assert from "node:assert/strict";
import { findAll, renderMarkdown, renderText } from "../../../mod.ts";
import { layOutApi, resolveApi } from "../../../python.ts";
import { lines, modulesOf } from "./modules.ts";

const apiOf = (source, options) => resolveApi(modulesOf({ "m.py": source }), options);
const textOf = (source, options) => renderText(layOutApi(apiOf(source, options)));
const entryOf = (source, name) =>
  [...findAll(layOutApi(apiOf(source)), "apiEntry")].find((entry) => entry.name === name);
const linksIn = (node) => [...findAll(node, "link")].map(({ url }) => url);

const MARKED = lines(
  "def secret():",
  '    """SECRET one.\n\n    :meta private:\n    """',
  "same = secret",
  "secret2 = 1  #: :meta private:",
  "def _shown():",
  '    """Shown.\n\n    :meta public:\n    """',
  "KEY = 'SECRET value'  #: :meta hide-value:",
  "class A:",
  "    def m(self):",
  '        """SECRET two.\n\n        :param x: One.\n        :meta private:\n        """',
  "    def _n(self):",
  '        """:meta public:"""',
  "    def example(self):",
  '        """Write::\n\n            :meta private:\n\n        So.\n        """',
  "class B(A):",
  "    def m(self): pass",
);

Deno.test(":meta private: hides an object, :meta public: shows one, and neither is printed", () => {
  const names = [...apiOf(MARKED).objects.keys()].sort();
  assert.deepEqual(names, ["m", "m.A", "m.A._n", "m.A.example", "m.B", "m.KEY", "m._shown"]);
  assert.doesNotMatch(textOf(MARKED), /SECRET|meta (public|hide)/);
  assert.match(textOf(MARKED, { private: true }), /SECRET one[^]*SECRET two/);
});

Deno.test("a module that is marked private has no page, even if __all__ lists it", () => {
  const api = resolveApi(modulesOf({
    "p/__init__.py": "from . import a\n__all__ = ['a']",
    "p/a.py": '""":meta private:"""\ndef f(): pass',
    "p/_b.py": '""":meta public:"""',
  }));
  assert.deepEqual([...api.objects.keys()].sort(), ["p", "p._b"]);
});

const SIBLINGS = lines(
  "class _Base:",
  "    def close(self): pass",
  '    def open(self): "See :meth:`close`."',
  '    def stop(self): "See :meth:`close`."',
  "class Alpha(_Base): pass",
  "class Beta(_Base):",
  '    """See :meth:`close`."""',
  "    def stop(self): pass",
  "class Gamma(Beta): pass",
  'def f(): "See :meth:`Beta.close`, :meth:`Gamma.close` and :meth:`Alpha.close`."',
);

Deno.test("a member of a private base is linked in the class that is named or shown", () => {
  const [alpha, beta] = ["#m.Alpha.close", "#m.Beta.close"];
  assert.deepEqual(linksIn(entryOf(SIBLINGS, "m.f")), [beta, beta, alpha]);
  assert.deepEqual(linksIn(entryOf(SIBLINGS, "m.Beta.open")), [beta]);
  assert.deepEqual(linksIn(entryOf(SIBLINGS, "m.Beta.stop")), [beta]);
  assert.ok(!linksIn(entryOf(SIBLINGS, "m.Beta")).includes(alpha));
});

Deno.test("a name in a class is looked up in the module that defines the class", () => {
  const api = resolveApi(modulesOf({
    "p/__init__.py": "",
    "p/a.py": "def helper(): pass",
    "p/b.py": "from .a import helper as open\nclass C:\n  def m(self): pass",
  }));
  assert.equal(api.lookup("open", api.objects.get("p.b.C.m")).object?.qualifiedName, "p.a.helper");
});

Deno.test("a base from outside hides the constructor and methods of the bases after it", () => {
  const { objects } = apiOf(lines(
    "import collections.abc",
    "class K:",
    "    def __init__(self, size): pass",
    "    def get(self): pass",
    "    def own(self): pass",
    "class Sub(dict, K): pass",
    "class First(K, dict): pass",
    "class Sized(collections.abc.Sized, K): pass",
  ));
  const parameters = (name) => objects.get(name).signature?.parameters.map((one) => one.name);
  assert.deepEqual(["m.Sub", "m.First", "m.Sized"].map(parameters), [undefined, ["size"], [
    "size",
  ]]);
  assert.deepEqual(objects.get("m.Sub").inherited[0].members.map(({ name }) => name), ["own"]);
});

Deno.test("an override lists only the inherited parameters that it takes", () => {
  const source = lines(
    "class A:",
    "    def m(self, old, kept):",
    '        """Do.\n\n        :param old: OLD.\n        :param kept: KEPT.\n        """',
    "class B(A):",
    "    def m(self, kept): pass",
    "class C(A):",
    "    def m(self): pass",
    "class D(A):",
    "    def m(self, *args, **kwargs): pass",
  );
  const words = (name) => renderText(entryOf(source, name)).match(/Do|Parameters|OLD|KEPT/g);
  assert.deepEqual(words("m.B.m"), ["Do", "Parameters", "KEPT"]);
  assert.deepEqual(words("m.C.m"), ["Do"]);
  assert.deepEqual(words("m.D.m"), ["Do", "Parameters", "OLD", "KEPT"]);
});

Deno.test("a string that is a value in an annotation is not linked as a class", () => {
  for (
    const [annotation, links] of [
      ['Annotated[int, "Red"]', 0],
      ['t.Annotated["Red", Field(title="Red", Red=1), ["Red"]]', 1],
      ['Annotated[dict[int, "Red"], "Red"] | "Red"', 2],
      ['Literal["a[0]", "Red"]', 0],
      ['list["Red"]', 1],
    ]
  ) {
    const entry = entryOf(`class Red: pass\ndef f(x: ${annotation}): pass`, "m.f");
    assert.equal(linksIn(entry).length, links, annotation);
    assert.ok(renderText(entry).includes(annotation));
  }
});

Deno.test("every variant of a function that dispatches is shown", () => {
  const text = textOf(lines(
    '@dispatch(int)\ndef add(n): "Of a number."',
    '@dispatch(str)\ndef add(text): "Of a text."',
    '@functools.singledispatch\ndef show(thing): "Of anything."',
    '@show.register\ndef _(thing: list): "Of a list."',
    'def twice(a): "Replaced."\ndef twice(b): "Final."',
  ));
  assert.match(text, /@dispatch\(int\)\s+def add\(n\)\s+@dispatch\(str\)\s+def add\(text\)/);
  assert.match(text, /Of a number\.\s+Of a text\.[^]*thing: list[^]*Of anything\.\s+Of a list\./);
  assert.doesNotMatch(text, /Replaced/);
});

Deno.test("every way of adding to __all__ is followed", () => {
  for (
    const [change, names] of [
      ["__all__.insert(0, 'b')", "a b"],
      ["__all__[:] = ['b']", "b"],
      ["__all__[:] = sorted(__all__ + ['b'])", "a b"],
      ["__all__[:0] = ['b']", "a b"],
      ["__all__ |= {'b'}", "a b"],
      ["__all__.update({'b'})", "a b"],
    ]
  ) {
    const { objects } = apiOf(`__all__ = ['a']\n${change}\na = 1\nb = 2\nc = 3`);
    assert.equal(objects.get("m").members.map(({ name }) => name).join(" "), names, change);
  }
});

Deno.test("an instance that can be called has its signature and docstring", () => {
  const source = lines(
    "class _Skip:",
    '    """Skip a test.\n\n    :param reason: Why.\n    """',
    "    def __call__(self, reason: str = '') -> None: pass",
    "skip: _Skip = _Skip()",
  );
  const text = renderText(entryOf(source, "m.skip"));
  assert.match(text, /^\s*skip\(reason: str = ''\) -> None\s+Skip a test\.[^]*Why\./);
});

Deno.test("an initial does not start a list", () => {
  for (
    const sentence of ["J. Doe's method.", "A. Smith wrote it.", "I. Newton's law.", "v. 2 only."]
  ) {
    const markdown = renderMarkdown(entryOf(`def f(): "${sentence}"`, "m.f"));
    assert.ok(markdown.includes(sentence), markdown);
  }
  const list = entryOf('def f(): """Steps:\n\n    A. One\n    B. Two\n    """', "m.f");
  assert.equal([...findAll(list, "listItem")].length, 2);
});

const many = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join("\n") + "\n";
const prose = (size) => "Tide and time. ".repeat(size * 4);

for (
  const [name, sourceOf] of Object.entries({
    "a long docstring that many classes inherit": (size) =>
      `class A:\n  def m(self): "${prose(size)}"\n` +
      many(size, (n) => `class C${n}(A):\n  def m(self): pass`),
    "a private base of many classes": (size) =>
      "class _A:\n" + many(size, (n) => `  def m${n}(self): pass`) +
      many(size, (n) => `class C${n}(_A): pass`),
    "a public base of many classes": (size) =>
      "class A:\n" + many(size, (n) => `  def m${n}(self): pass`) +
      many(size, (n) => `class C${n}(A): pass`),
    "a chain of copied docstrings": (size) =>
      `def f0(): "${prose(size)}"\n` +
      many(size, (n) => `def f${n + 1}(): pass\nf${n + 1}.__doc__ = f${n}.__doc__`),
  })
) {
  Deno.test(`${name} is repeated only up to the limit`, () => {
    const problems = [], onProblem = ({ code }) => problems.push(code);
    const small = layOutApi(apiOf(sourceOf(60)), { onProblem });
    assert.deepEqual(problems, []);
    assert.doesNotMatch(renderText(small), /not repeated here/);
    const large = renderText(layOutApi(apiOf(sourceOf(1000)), { onProblem }));
    assert.deepEqual(problems, ["limit"]);
    assert.ok(large.length < 9_000_000, `${large.length} characters`);
  });
}

Deno.test("a long chain of copied docstrings is followed to its end", () => {
  const chain = many(300, (n) => `def f${n + 1}(): pass\nf${n + 1}.__doc__ = f${n}.__doc__`);
  const { objects } = apiOf(`def f0(): "Tide."\n${chain}`);
  assert.equal(objects.get("m.f300").docstrings[0]?.text, "Tide.");
});

Deno.test("a base or an alias within a class may name something in the module", () => {
  const { objects } = apiOf(
    "def helper(): pass\nclass Base: pass\nclass C:\n  run = helper\n  class Inner(Base): pass",
  );
  assert.equal(objects.get("m.C.run"), objects.get("m.helper"));
  assert.equal(objects.get("m.C.Inner").bases[0].target, objects.get("m.Base"));
});
