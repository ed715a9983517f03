// The ids, names and wording here are those of Sphinx 8.2, run on the same markup.
import assert from "node:assert/strict";
import { crossrefType, objectType } from "../../../../lib/documents/markup/domains/custom.ts";
import { read } from "../reading.ts";

Deno.test("each spelling of an option has an id, within its program", () => {
  const { ids, declared, ofType } = read([
    ".. option:: -v, --verbose=LEVEL, +y <a>",
    ".. program:: my prog",
    ".. option:: --opt[=foo]",
    "            dest",
    "",
    "   :option:`--other`",
  ]);
  assert.deepEqual(ids, [
    "cmdoption-v",
    "cmdoption-verbose",
    "cmdoption-arg-y",
    "cmdoption-my-prog-opt",
    "cmdoption-my-prog-arg-dest",
  ]);
  assert.equal(declared[3], "std:cmdoption my-prog.--opt #cmdoption-my-prog-opt");
  assert.equal(ofType("crossReference")[0].scope, "my-prog");
});

Deno.test("variables, settings and terms are declared, and describe is not", () => {
  const { declared } = read([
    ".. envvar:: MY_VAR",
    ".. confval:: my.conf",
    ".. describe:: a + b",
    ".. glossary::",
    "",
    "   Big Term : key",
    "   >>>",
    "      Text.",
  ]);
  assert.deepEqual(declared, [
    "std:envvar MY_VAR #envvar-MY_VAR",
    "std:confval my.conf #confval-my.conf",
    "std:term Big Term #term-Big-Term",
    "std:term >>> #term-0",
  ]);
});

Deno.test("a grammar's rules are lined up, declared and linked", () => {
  const { declared, texts, references } = read([
    ".. productionlist:: g",
    '   try_stmt: `body` | `~other-g:x` "a"',
    "           : more",
    "   end: `:y`",
    "",
    ":token:`~other-g:z`",
  ]);
  assert.deepEqual(texts("preformatted"), [
    'try_stmt ::= body | x "a"\n             more\nend      ::= y',
  ]);
  assert.equal(declared[0], "std:token g:try_stmt #grammar-token-g-try_stmt");
  assert.deepEqual(references, [
    "std:token g:body = body",
    "std:token other-g:x = x",
    "std:token y = y",
    "std:token other-g:z = z",
  ]);
});

Deno.test("a project's own kinds of object", () => {
  const kinds = [
    objectType("fixture", "fix", "pair: %s; fixture"),
    crossrefType("theme", "theme", "single: %s"),
  ];
  const { declared, indexed, references } = read([
    ".. fixture:: cap sys",
    ".. theme:: Sea",
    "",
    ":fix:`other`",
  ], {
    directives: Object.assign({}, ...kinds.map(({ directives }) => directives)),
    roles: Object.assign({}, ...kinds.map(({ roles }) => roles)),
  });
  assert.deepEqual(declared, [
    "std:fixture cap sys #fixture-cap-sys",
    "std:theme Sea #std-theme-Sea",
  ]);
  assert.deepEqual(indexed, ["cap sys > fixture", "fixture > cap sys", "Sea"]);
  assert.deepEqual(references, ["std:fixture other = other"]);
});

Deno.test("C's declarations are named, whatever surrounds the name", () => {
  const { declared, references } = read([
    ".. c:function:: Boat *make(const Hull *hull, size_t, int (*done)(void*))",
    ".. c:macro:: MAX(a, b)",
    ".. c:type:: int (*callback)(int a)",
    ".. c:struct:: S",
    "",
    "   .. c:member:: const char *names[3]",
    ".. c:enum:: E",
    "",
    "   .. c:enumerator:: A = 1",
    ".. c:namespace-push:: ns",
    ".. c:var:: unsigned long w = 3",
    ".. c:namespace-pop::",
    ".. c:union:: U",
  ]);
  assert.deepEqual(declared, [
    "c:function make #c.make",
    "c:functionParam make.hull #c.make",
    "c:functionParam make.done #c.make",
    "c:macro MAX #c.MAX",
    "c:type callback #c.callback",
    "c:struct S #c.S",
    "c:member S.names #c.S.names",
    "c:enum E #c.E",
    "c:enumerator E.A #c.E.A",
    "c:enumerator A #c.E.A",
    "c:member ns.w #c.ns.w",
    "c:union U #c.U",
  ]);
  assert.deepEqual(references, [
    "c:type Boat = Boat",
    "c:type Hull = Hull",
    "c:type size_t = size_t",
  ]);
});

Deno.test("the ids of C++, JavaScript and reStructuredText", () => {
  const { ids } = read([
    ".. cpp:class:: ns::K : public B",
    "",
    "   .. cpp:function:: void f(int a) const",
    ".. cpp:function:: bool g(const std::string &s, unsigned long *n = 0)",
    ".. js:module:: jm",
    ".. js:class:: C(a)",
    "",
    "   .. js:method:: m(a[, b])",
    ".. rst:directive:: .. foo:: bar",
    "",
    "   .. rst:directive:option:: opt: val",
    ".. rst:role:: rr",
  ]);
  assert.deepEqual(ids, [
    "_CPPv4N2ns1KE",
    "_CPPv4NK2ns1K1fEi",
    "_CPPv41gRKNSt6stringEPm",
    "jm.C",
    "module-jm",
    "jm.C.m",
    "directive-foo",
    "directive-option-foo-opt",
    "role-rr",
  ]);
});

Deno.test("the ids of C++'s templates, operators and destructors", () => {
  const { ids } = read([
    ".. cpp:function:: template<typename T, int N> T h(T a, std::vector<int> b)",
    ".. cpp:class:: template<typename T> V",
    "",
    "   .. cpp:function:: ~V()",
    "   .. cpp:function:: bool operator==(const V &o) const",
    "   .. cpp:function:: V(V &&o)",
    "   .. cpp:function:: int operator[](char const *const k)",
  ]);
  assert.deepEqual(ids, [
    "_CPPv4I0_iE1h1T1TNSt6vectorIiEE",
    "_CPPv4I0E1V",
    "_CPPv4N1VD0Ev",
    "_CPPv4NK1VeqERK1V",
    "_CPPv4N1V1VERR1V",
    "_CPPv4N1VixEPCKc",
  ]);
});

Deno.test("entries of the index, from the directive and from roles", () => {
  const { indexed, ids, texts } = read([
    ".. index:: a, !b",
    "   single: x; y",
    "   ! pair: p; q",
    "   triple: r; s; t",
    "   see: u; v",
    "   builtin: len",
    "",
    ":index:`word` |pep|",
    "",
    ".. |pep| replace:: :pep:`8`",
  ]);
  assert.deepEqual(indexed, [
    ...["a", "!b", "x > y", "!p > q", "!q > p", "r > s t", "s > t, r", "t > r s", "u > see v"],
    ...[
      "built-in function > len",
      "len > built-in function",
      "word",
      "Python Enhancement Proposals > PEP 8",
    ],
  ]);
  assert.deepEqual(ids, ["index-0", "index-1", "index-2"]);
  assert.deepEqual(texts("paragraph"), ["word PEP 8"]);
});
