// The ids, names and wording here are those of Sphinx 8.2, run on the same markup.
import assert from "node:assert/strict";
import { writeText } from "../../../../lib/documents/tree/writers/text.ts";
import { read } from "../reading.ts";

Deno.test("every signature is declared once, and a backslash continues one", () => {
  const { declared, texts } = read([
    ".. module:: fleet",
    ".. function:: row(a)",
    "              row(a[, b])",
    "              sail(a, \\",
    "                   b) -> int",
    "   :async:",
  ]);
  assert.deepEqual(declared.sort(), [
    "py:function fleet.row #fleet.row",
    "py:function fleet.sail #fleet.sail",
    "py:module fleet #module-fleet",
  ]);
  assert.deepEqual(texts("signature"), [
    "async fleet.row(a)",
    "async fleet.row(a[, b])",
    "async fleet.sail(a, b) → int",
  ]);
});

Deno.test("members are named within their class, which their signatures leave out", () => {
  const { declared, texts, indexed } = read([
    ".. currentmodule:: fleet",
    ".. class:: Boat",
    "   :canonical: fleet._hull.Boat",
    "",
    "   .. method:: Boat.launch",
    "      :staticmethod:",
    "   .. property:: size",
    "      :abstractmethod:",
    "      :type: int",
    ".. method:: Boat.sink()",
    ".. data:: ünï",
    "   :module: other",
  ]);
  assert.deepEqual(declared, [
    "py:class fleet.Boat #fleet.Boat",
    "py:class fleet._hull.Boat #fleet.Boat",
    "py:method fleet.Boat.launch #fleet.Boat.launch",
    "py:property fleet.Boat.size #fleet.Boat.size",
    "py:method fleet.Boat.sink #fleet.Boat.sink",
    "py:data other.ünï #other.uni",
  ]);
  assert.deepEqual(texts("signature"), [
    "class fleet.Boat",
    "static launch()",
    "abstract property size: int",
    "Boat.sink()",
    "other.ünï",
  ]);
  assert.deepEqual(indexed, [
    "Boat (class in fleet)",
    "launch() (fleet.Boat static method)",
    "size (fleet.Boat property)",
    "sink() (fleet.Boat method)",
    "ünï (in module other)",
  ]);
});

Deno.test("the options that leave an object out of the inventory, the index or the page", () => {
  const { declared, indexed, ids, texts } = read([
    ".. _stub:",
    ".. class:: dict",
    "   :no-index:",
    ".. function:: quiet()",
    "   :no-index-entry:",
    ".. function:: unseen()",
    "   :no-typesetting:",
    ".. function:: quiet()",
    ".. function:: not a signature",
  ]);
  assert.deepEqual(declared, [
    "py:function quiet #quiet",
    "py:function unseen #unseen",
    "py:function quiet #id0",
  ]);
  assert.deepEqual(ids, ["stub", "quiet", "unseen", "id0"]);
  assert.equal(indexed.filter((entry) => entry.startsWith("quiet")).length, 1);
  assert.deepEqual(texts("signature"), ["class dict", "quiet()", "quiet()", "not a signature"]);
});

Deno.test("a module below a title is that section, and an object may hold sections", () => {
  const { ofType, problems } = read([
    "Fleet",
    "=====",
    ".. module:: fleet",
    ".. class:: A",
    "",
    "   Use",
    "   ---",
  ]);
  assert.deepEqual(ofType("section").map(({ ids }) => ids), [["module-fleet", "fleet"], ["use"]]);
  assert.deepEqual(ofType("heading").map(({ depth }) => depth), [1, 2]);
  assert.deepEqual(problems, []);
});

Deno.test("the types in a signature are references, and its values are not", () => {
  const { references } = read(
    ".. function:: f[T: Hull](a: ~x.Oar = Oar(1, b), c: typing.List['Q'] = {k: v}, " +
      "d: Literal[RED] = None) -> .Boat | None",
  );
  assert.deepEqual(references, [
    "py:class Hull = Hull",
    "py:class x.Oar = Oar",
    "py:obj typing.List = List",
    "py:class Literal = Literal",
    "py:class .Boat = Boat",
    "py:obj None = None",
  ]);
});

Deno.test("info fields are grouped, and their types linked", () => {
  const { tree, references, texts } = read([
    ".. function:: f()",
    "",
    "   :type b: list(int) or ~x.Oar",
    "   :param dict[str, int] a: The first.",
    "   :raises ValueError: If bad.",
    "   :keyword b: The second.",
    "   :returns: A boat.",
    "   :rtype: *any*",
    "   :ivar c:",
    "   :type stray: Kept.",
    "   :meta private:",
  ]);
  assert.deepEqual(texts("fieldName"), [
    "Parameters",
    "Raises",
    "Returns",
    "Return type",
    "Variables",
    "Type stray",
  ]);
  assert.deepEqual(texts("paragraph").slice(0, 6), [
    "a (dict[str, int]) – The first.",
    "b (list(int) or Oar) – The second.",
    "ValueError – If bad.",
    "A boat.",
    "any",
    "c",
  ]);
  assert.deepEqual(references.slice(3, 7), [
    "py:class .list = list",
    "py:class .int = int",
    "py:class .x.Oar = Oar",
    "py:class .ValueError = ValueError",
  ]);
  assert.doesNotMatch(writeText(tree), /private/);
});

Deno.test("a reference to a function ends in brackets, and knows its scope", () => {
  const text = [
    ".. module:: m",
    ".. class:: C",
    "",
    "   :meth:`~.a.b` :func:`f()` :func:`t <g>` :deco:`d` :func:`!h`",
  ];
  const { references, ofType, texts } = read(text);
  assert.deepEqual(references, [
    "py:meth .a.b = b()",
    "py:func f = f()",
    "py:func g = t",
    "py:deco d = @d",
  ]);
  assert.equal(texts("inlineCode").at(-1), "h()");
  const [{ scope, module }] = ofType("crossReference");
  assert.deepEqual([scope, module], ["m.C", "m"]);
  const plain = read(text, { addFunctionParentheses: false, addModuleNames: false });
  assert.deepEqual([plain.references[1], ...plain.texts("signature")], [
    "py:func f = f",
    "class C",
  ]);
});

Deno.test("the default domain decides what a name with no prefix means", () => {
  assert.deepEqual(read(".. function:: int f(void)", { primaryDomain: "c" }).declared, [
    "c:function f #c.f",
  ]);
  assert.deepEqual(read([":func:`a`", "", ".. default-domain:: js", "", ":func:`b`"]).references, [
    "py:func a = a()",
    "js:func b = b()",
  ]);
  assert.deepEqual(read(".. class:: lower").declared, ["py:class lower #lower"]);
});

Deno.test("outside a project, Docutils' ids stay and Sphinx's join them", () => {
  const text = [
    "1.0",
    "===",
    ".. data:: __all__",
    ".. glossary::",
    "",
    "   Big Term",
    "      Text.",
  ];
  assert.deepEqual(read(text, { mode: "docutils" }).ids, ["section-1", "__all__", "term-big-term"]);
  assert.deepEqual(read(text, { mode: "mixed" }).ids, [
    "section-1",
    "id1",
    "__all__",
    "all__",
    "term-big-term",
    "term-Big-Term",
  ]);
  assert.deepEqual(read(text).ids, ["id1", "all__", "term-Big-Term"]);
});

Deno.test("a parameter's stars and underscore are not markup, and a name may wrap at a dot", () => {
  const { texts, references, problems } = read([
    ".. function:: f()",
    "",
    "   :param class_: a",
    "   :param **kw: :class:`~fleet",
    "      .hull.Boat`",
  ]);
  assert.deepEqual([texts("paragraph"), problems], [["class_ – a", "**kw – Boat"], []]);
  assert.deepEqual(references, ["py:class fleet.hull.Boat = Boat"]);
  assert.deepEqual(read(":meth:`~fleet.Boat[t.Any].row`").texts("inlineCode"), ["row()"]);
});
