import assert from "node:assert/strict";
import { parseEpytext, parsePlainText } from "../../../../lib/documents/markup/epytext/mod.ts";
import { parseRst } from "../../../../lib/documents/markup/rst/parse.ts";
import { ApiLayout, layOutApi, linkNames } from "../../../../lib/documents/python/layout/mod.ts";
import { renderApiDoctest, renderDoctest } from "../../../../lib/documents/python/layout/mod.ts";
import { findAll, plainText } from "../../../../lib/documents/tree/walk.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { hasProgram, inFolder, runProgram } from "../../../support.ts";
import { apiOf } from "./support.ts";

const SHAPES = {
  "pkg/__init__.py": `"""Shapes. See :class:\`Square\` and \`nothing\`.

Usage
-----
Import it.
"""
from os import PathLike
from ._base import Shape, area
from .square import Square
Box = Square
__all__ = ["Shape", "Square", "Box", "area", "mystery"]
__version__ = "1.2"
__author__ = "Ada"
`,
  "pkg/_base.py": `import os
class Shape:
    """A shape.

    Attributes:
        sides: How many.
    """
    sides: int = 0
    def grow(self, by: float = 2.0, *others: "Shape") -> "Shape":
        """Make it larger [1]_, as \`area\` and \`by\` say.

        :param by: The factor.
        :param others: Those to grow too.
        :returns: A copy.

        .. [1] Euclid.
        """
    def save(self, path: os.PathLike): ...
    @property
    def name(self) -> str:
        """What it is called."""
def area(shape: Shape):
    """Measure it.

    >>> area(Shape())
    0
    """
    return 0
`,
  "pkg/square.py": `"""Squares."""
from ._base import Shape
class Square(Shape):
    def grow(self, by: float = 3.0): ...
`,
};

const textsOf = (tree, type) => [...findAll(tree, type)].map(plainText);
const entryOf = (tree, name) => [...findAll(tree, "apiEntry")].find((node) => node.name === name);
const linksOf = (tree) => [...findAll(tree, "link")].map(({ url }) => url);
const idsOf = (tree) => [...findAll(tree, () => true)].flatMap(({ ids }) => ids ?? []);
const layOut = (source, options) => layOutApi(apiOf({ "m.py": source }), options);

Deno.test("an __init__ that adds nothing to its class has only an anchor", () => {
  const tree = layOut("class A:\n    def __init__(self, x): ...");
  assert.deepEqual(textsOf(tree, "signature"), ["class A(x)"]);
  assert.deepEqual(entryOf(tree, "m.A").ids, ["m.A", "m.A.__init__"]);
});

Deno.test("every public name has one anchor, and every link leads to one", () => {
  const tree = layOutApi(apiOf(SHAPES));
  const ids = idsOf(tree);
  assert.equal(new Set(ids).size, ids.length);
  for (const name of ["pkg", "pkg.Box", "pkg.mystery", "pkg.Shape.grow", "pkg.square"]) {
    assert.ok(ids.includes(name), name);
  }
  for (const url of linksOf(tree)) assert.ok(ids.includes(url.slice(1)), url);
});

Deno.test("the document has contents, and a module its facts and sections", () => {
  const tree = layOutApi(apiOf(SHAPES));
  const headings = [...findAll(tree, "heading")].map((node) => `${node.depth} ${plainText(node)}`);
  assert.deepEqual(headings.slice(0, 6), [
    "1 pkg API reference",
    "2 Contents",
    "2 pkg",
    "3 Usage",
    "3 Modules",
    "3 Members",
  ]);
  assert.deepEqual(textsOf(tree, "listItem").slice(0, 2), [
    "pkg – Shapes.",
    "pkg.square – Squares.",
  ]);
  for (const fact of ["Version: 1.2", "Author: Ada", "Alias of pkg.Square."]) {
    assert.ok(textsOf(tree, "paragraph").includes(fact), fact);
  }
});

Deno.test("entries are merged with annotations and defaults, and names are linked", () => {
  const tree = layOutApi(apiOf(SHAPES));
  const grow = entryOf(tree, "pkg.Shape.grow");
  assert.deepEqual(textsOf(grow, "term"), ["by: float = 2.0", "*others: Shape", "Shape"]);
  assert.deepEqual(new Set(linksOf(grow)), new Set(["#pkg.Shape", "#pkg.area"]));
  assert.equal(textsOf(entryOf(tree, "pkg.Shape"), "term")[0], "sides: int");
  // An inherited docstring describes the signature that it is shown with.
  assert.equal(textsOf(entryOf(tree, "pkg.Square.grow"), "term")[0], "by: float = 3.0");
});

Deno.test("a class shows its bases, subclasses and inherited members", () => {
  const tree = layOutApi(apiOf(SHAPES));
  const square = textsOf(entryOf(tree, "pkg.Square"), "paragraph");
  assert.equal(square[0], "Bases: Shape");
  assert.equal(square.at(-1), "Inherited from Shape: sides, save, name");
  assert.ok(textsOf(entryOf(tree, "pkg.Shape"), "paragraph").includes("Subclasses: Square"));
});

Deno.test("signatures are spelled as in Python, and long ones have a parameter to a line", () => {
  const tree = layOut(`
import enum, dataclasses, typing
async def short[T](a, /, b=1, *, c: T = None) -> T: ...
def long(first_argument: int, second_argument: str = "two", *rest, **options) -> None: ...
@typing.overload
def twice(x: int) -> int: ...
@typing.overload
def twice(x: str) -> str: ...
def twice(x): ...
class Colour(enum.Enum):
    RED = 1
@dataclasses.dataclass
class Point:
    x: int = 0
type Pair = tuple[Point, Point]
`);
  assert.deepEqual(textsOf(tree, "signature"), [
    "async def short[T](a, /, b=1, *, c: T = None) -> T",
    'def long(\n    first_argument: int,\n    second_argument: str = "two",\n    *rest,\n    **options,\n) -> None',
    "def twice(x: int) -> int",
    "def twice(x: str) -> str",
    "class Colour",
    "RED = 1",
    "@dataclasses.dataclass\nclass Point(x: int = 0)",
    "x: int = 0",
    "type Pair = tuple[Point, Point]",
  ]);
});

Deno.test("the values of a Literal are not names", () => {
  const tree = layOut(`class A: ...\ndef f(x: Literal["A"]): ...\ndef g(x: list["A"]): ...`);
  assert.deepEqual(linksOf(entryOf(tree, "m.f")), []);
  assert.deepEqual(linksOf(entryOf(tree, "m.g")), ["#m.A"]);
});

Deno.test("attribute docstrings, comments and additional docstrings are shown", () => {
  const tree = layOut(`#: Above.\na = 1\nb = 2\n"Below."\ndef f():\n    "First."\n    "Second."\n`);
  assert.deepEqual(textsOf(entryOf(tree, "m.a"), "paragraph"), ["Above."]);
  assert.deepEqual(textsOf(entryOf(tree, "m.b"), "paragraph"), ["Below."]);
  assert.deepEqual(textsOf(entryOf(tree, "m.f"), "paragraph"), ["First.", "Second."]);
});

Deno.test("names from outside are asked for in full", () => {
  const locate = (name) => name === "os.PathLike" ? "https://example.org/os" : undefined;
  const save = entryOf(layOutApi(apiOf(SHAPES), { locate }), "pkg.Shape.save");
  assert.deepEqual(linksOf(save), ["https://example.org/os"]);
});

Deno.test("a page lists its anchors, and leaves its links to the caller", () => {
  const layout = new ApiLayout(apiOf(SHAPES));
  const { tree, names } = layout.page(layout.modules[0]);
  assert.deepEqual(names.slice(0, 3).map(({ name, kind, summary }) => [name, kind, summary]), [
    ["pkg", "module", "Shapes."],
    ["pkg.Shape", "class", "A shape."],
    ["pkg.Shape.sides", "attribute", ""],
  ]);
  assert.deepEqual(linksOf(tree), []);
  linkNames(tree, (name) => name === "pkg.square" ? "square.html" : undefined);
  assert.deepEqual(linksOf(tree), ["square.html"]);
});

Deno.test("source links have the path as given, or from the top package", () => {
  const sourceUrl = "https://example.org/{path}#L{line}";
  for (
    const [file, path] of [
      ["./src/m.py", "src/m.py"],
      ["my src\\m.py", "my%20src/m.py"],
      ["/usr/m/m.py", "m.py"],
      ["../m.py", "m.py"],
    ]
  ) {
    const api = apiOf({ "m.py": "\ndef f(): ..." });
    for (const object of api.objects.values()) object.file = file;
    const links = linksOf(entryOf(layOutApi(api, { sourceUrl }), "m.f"));
    assert.deepEqual(links, [`https://example.org/${path}#L2`]);
  }
});

Deno.test("a fault is reported once, on its line of the file, and loses no text", () => {
  const problems = [];
  const source = `__docformat__ = "epytext en"
class A:
    def f(self):
        """
        One\\ntwo.

        @return: C{three
        """
class B(A):
    def f(self): ...
`;
  const tree = layOut(source, { docformat: "google", onProblem: (one) => problems.push(one) });
  assert.deepEqual(problems.map(({ source, line, code }) => [source, line, code]), [
    ["m.py", 7, "unbalanced-brace"],
  ]);
  assert.match(textsOf(entryOf(tree, "m.B.f"), "code")[0], /One\ntwo\.\n\n *@return: C\{three$/);
});

Deno.test("docformat is for docstrings that declare none", () => {
  const tree = layOut(`"A *b*"`, { docformat: "plaintext" });
  assert.deepEqual(textsOf(tree, "code"), ["A *b*"]);
});

Deno.test("text and addresses in docstrings can't run", () => {
  const html = writeHtml(layOut(`
def f(x="<script>"):
    "<script> U{a<javascript:alert(1)>} C{<script>}"
def g():
    "[a](javascript:alert(1)) \`b <javascript:alert(1)>\`_"
`));
  assert.doesNotMatch(html, /<script|href="javascript/);
});

Deno.test("only the examples of a document are written", () => {
  const rst = "Text.\n\n>>> 1\n1\n\n- An item::\n\n    >>> 2\n    2\n\n    Prose.\n\n::\n\n  code";
  assert.equal(renderDoctest(parseRst(rst)), ">>> 1\n1\n\n>>> 2\n2\n");
  assert.equal(renderDoctest(parseEpytext("Text.\n  >>> 3\n  3")), ">>> 3\n3\n");
  assert.equal(renderDoctest(parsePlainText("```\r\n>>> 4\r\n4\r\n```")), ">>> 4\n4\n");
});

Deno.test("an API's examples import the names that they use", () => {
  assert.equal(
    renderApiDoctest(apiOf(SHAPES)),
    ">>> from pkg import area\n>>> from pkg import Shape\n\n>>> area(Shape())\n0\n",
  );
});

Deno.test("Python runs an API's examples", { ignore: !hasProgram("python3") }, async () => {
  const files = {
    "m.py": `import os.path as p
def f(x):
    """
    >>> f(x=1), p.basename("a/b")
    (1, 'b')
    >>> for f2 in [2]:
    ...     print(f2)
    2
    """
    return x
`,
  };
  await inFolder({ ...files, "all.txt": renderApiDoctest(apiOf(files)) }, async (cwd) => {
    const { status, stdout } = await runProgram(["python3", "-m", "doctest", "-v", "all.txt"], {
      cwd,
    });
    assert.match(stdout, /4 passed/);
    assert.equal(status, 0);
  });
});

Deno.test("a label above a docstring's title keeps its anchor", () => {
  const source = '"""See :ref:`use`.\n\n.. _use:\n\nHow to\n------\n\nCall it.\n"""';
  const html = writeHtml(layOutApi(apiOf({ "m.py": source })));
  assert.match(html, /href="#m-use"[^]*id="m-use"[^]*How to/);
});

function shownCode(docstring) {
  const api = apiOf({
    "pkg.py": `"""${docstring}"""\nimport numpy as np\nclass Thing:\n  def run(self): ...`,
  });
  const [paragraph] = findAll(layOutApi(api), "paragraph");
  return [plainText(paragraph), [...findAll(paragraph, "link")].length];
}

Deno.test("code in single backticks that is no known name stays as typed", () => {
  const paths = ["~/.config/app.conf", "./run.sh", "../up", ".bashrc", ".tar.gz"];
  const expressions = [".5", "!= 3", "!x", "~mask", "~df.isna()", "~np.isnan(x.y)", "~a.b + c.d"];
  const brackets = ["List<int>", "List<Thing>", "git switch <Thing>", "cp <a.txt>", "<a.b>"];
  for (const code of [...paths, ...expressions, ...brackets]) {
    assert.deepEqual(shownCode(`See \`${code}\`.`), [`See ${code}.`, 0]);
  }
});

Deno.test("a name in single backticks that is found loses Sphinx's marks", () => {
  for (
    const [code, shown, links] of [
      ["~pkg.Thing", "Thing", 1],
      ["~.Thing.run()", "run()", 1],
      [".Thing.run", "Thing.run", 1],
      ["Thing(a.b)", "Thing(a.b)", 1],
      ["the run <Thing.run>", "the run", 1],
      ["~numpy.ndarray", "ndarray", 0],
    ]
  ) assert.deepEqual(shownCode(`See \`${code}\`.`), [`See ${shown}.`, links]);
});

Deno.test("a role shortens a name, but not its arguments, a path or an expression", () => {
  for (
    const [typed, shown] of [
      [":func:`~a.f(x.y)`", "f(x.y)"],
      [":obj:`~a.B[c.D]`", "B[c.D]"],
      [":any:`~/.x.y`", "~/.x.y"],
      [":option:`./run`", "./run"],
      [":c:expr:`!a.b`", "!a.b"],
    ]
  ) assert.equal(shownCode(`See ${typed}.`)[0], `See ${shown}.`);
});
