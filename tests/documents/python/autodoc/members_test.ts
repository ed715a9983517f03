// Which members the options choose, and in what order. The tables agree with Sphinx 8.2, except
// that it can't find a name under `if TYPE_CHECKING:`.
import assert from "node:assert/strict";
import { expand } from "./support.ts";

const CLASSES = `
  class Root:
      def root(self): "Root."
  class Base(Root):
      #: Inherited.
      colour = "red"
      def __init__(self):
          "Make one."
          #: Size.
          self.size = 1
          self.bare = 2
      def cool(self): "Cool."
      def heat(self): "Heat."
  class Stove(Base):
      "A stove."
      def heat(self): pass
      colour = "black"
      width: float
      @classmethod
      def build(cls): "Build."
      @staticmethod
      def check(): "Check."
      @property
      def level(self): "Level."
      def plain(self): pass
      def _private(self): "Private."
      def _other(self): "Other."
      def __len__(self): "Length."
      def __iter__(self): pass
      def hidden(self):
          """Hidden.

          :meta private:
          """
      def _shown(self):
          """Shown.

          :meta public:
          """
`;
const USUAL = "_shown build check colour heat level";

async function membersOf(options, conf) {
  const lines = options.map((option) => `   ${option}\n`).join("");
  const { names, problems } = await expand(CLASSES, `.. autoclass:: m.Stove\n${lines}`, conf);
  assert.deepEqual(problems, []);
  return names.replace(/^Stove ?/, "");
}

for (
  const [options, expected] of [
    [[], ""],
    [[":members:"], USUAL],
    [[":members: level, _private, cool, plain"], "_private cool level"],
    [[":members:", ":undoc-members:"], `${USUAL} plain width`],
    [[":members:", ":exclude-members: heat, level"], "_shown build check colour"],
    [
      [":members:", ":private-members:"],
      "_other _private _shown build check colour heat hidden level",
    ],
    [[":members:", ":private-members: _other"], `_other ${USUAL}`],
    [[":private-members: _other"], "_other"],
    [[":members:", ":special-members:"], `__len__ ${USUAL}`],
    [[":special-members: __init__"], "__init__"],
    [[":inherited-members:"], "_shown build check colour cool heat level root size"],
    [[":members:", ":inherited-members: Root"], "_shown build check colour cool heat level size"],
    [[":members:", ":inherited-members: Base, list"], `${USUAL} root size`],
    [[":inherited-members: Base"], "_shown build check colour cool heat level root size"],
    [[":members:", ":member-order: bysource"], "heat colour build check level _shown"],
    [[":members:", ":member-order: groupwise"], "build check _shown heat colour level"],
  ]
) {
  Deno.test(`a class's members with ${options.join(" ") || "no option"}`, async () => {
    assert.equal(await membersOf(options), expected);
  });
}

Deno.test("default options apply, and can be replaced, extended or switched off", async () => {
  const conf = `autodoc_default_options = {"members": None, "exclude-members": "heat"}`;
  assert.equal(await membersOf([], conf), "_shown build check colour level");
  assert.equal(
    await membersOf([":exclude-members: level"], conf),
    "_shown build check colour heat",
  );
  assert.equal(await membersOf([":exclude-members: +level"], conf), "_shown build check colour");
  assert.equal(await membersOf([":no-members:"], conf), "");
  assert.equal(await membersOf([":no-exclude-members:"], conf), USUAL);
});

Deno.test("a default that is not text overrides the directive, and False switches a flag on", async () => {
  const conf =
    `autodoc_default_options = {"members": True, "undoc-members": False, "private-members": False}`;
  assert.equal(await membersOf([":members: heat"], conf), `${USUAL} plain width`);
});

Deno.test("settings choose the order, and whether docstrings are inherited", async () => {
  const members = (conf) => membersOf([":members:"], conf);
  assert.equal(
    await members(`autodoc_member_order = "bysource"`),
    "heat colour build check level _shown",
  );
  assert.equal(await members("autodoc_inherit_docstrings = False"), "_shown build check level");
});

Deno.test("napoleon can include private and special methods that have a docstring", async () => {
  const conf = `extensions += ["sphinx.ext.napoleon"]; napoleon_include_special_with_doc = True`;
  assert.equal(await membersOf([":members:"], conf), `__len__ ${USUAL}`);
});

const PACKAGE = {
  "p/__init__.py": `
    from ._core import Stove, light, HEAT
    from . import _core
    __all__ = ["own", "light", "Stove", "HEAT", "_core", "_listed"]
    def own(): "Own."
    def unlisted(): "Unlisted."
    def _listed(): "Listed."
  `,
  "p/_core.py": `
    from typing import TYPE_CHECKING
    from p.other import far
    #: Heat.
    HEAT = 3
    BARE = 4
    DECLARED: int
    class Stove: "A stove."
    class Failure(ValueError): pass
    class Plain: pass
    def light(): "Light."
    def gone(): "Gone."
    del gone
    if TYPE_CHECKING:
        class Hint: "A hint."
  `,
  "p/other.py": `def far(): "Far."`,
};

for (
  const [page, expected] of [
    ["p\n   :members:", "Stove light own"],
    ["p\n   :members:\n   :member-order: bysource", "own light Stove"],
    ["p\n   :members:\n   :ignore-module-all:", "own unlisted"],
    ["p\n   :members: unlisted, _listed", "_listed unlisted"],
    ["p._core\n   :members:", "Failure HEAT Stove light"],
    ["p._core\n   :members:\n   :undoc-members:", "DECLARED Failure HEAT Plain Stove light"],
    ["p._core\n   :members:\n   :imported-members:", "Failure HEAT Stove far light"],
    ["p._core\n   :members:\n   :member-order: groupwise", "Failure Stove light HEAT"],
    ["p._core\n   :members: Hint", "Hint"],
  ]
) {
  Deno.test(`automodule ${page.replace(/\s+/g, " ")}`, async () => {
    const { names, problems } = await expand(PACKAGE, `.. automodule:: ${page}`);
    assert.deepEqual([names, problems], [expected, []]);
  });
}

Deno.test("slots and the keys of a TypedDict are listed in subclasses too", async () => {
  const { names } = await expand(
    `
    from typing import TypedDict
    class Node:
        __slots__ = {"name": "Its name.", "bare": None}
    class Leaf(Node): pass
    class Row(TypedDict):
        #: Left.
        left: int
    class Wide(Row):
        #: Right.
        right: int
    `,
    ".. autoclass:: m.Leaf\n   :members:\n.. autoclass:: m.Wide\n   :members:",
  );
  assert.equal(names, "Leaf name Wide left right");
});

Deno.test("inherited members come from a .venv or the Python path, and else draw a warning", async () => {
  const own = `
    from typing_extensions import Optional
    from dep import Base
    class Mine(Base):
        def own(self, other: Optional[Base]): "Own."
  `;
  const page = ".. autoclass:: m.Mine\n   :inherited-members:";
  const installed = (folder) => ({
    "m.py": own,
    ".venv/pyvenv.cfg": "",
    [`${folder}/typing_extensions.py`]: "def Optional(): pass",
    [`${folder}/dep/__init__.py`]: "from ._base import Base",
    [`${folder}/dep/_base.py`]: `class Base:\n    def lent(self): "Lent."`,
  });
  const expected = "class m.Mine\n  lent()\n    Lent.\n  own(other: Base | None)\n    Own.\n";
  assert.equal(
    (await expand(installed(".venv/lib/python3.12/site-packages"), page)).text,
    expected,
  );
  assert.equal(
    (await expand(installed("deps"), page, "", { pythonPath: ["deps"] })).text,
    expected,
  );

  const { names, warnings, problems } = await expand(own, page);
  assert.deepEqual([names, problems], ["Mine own", []]);
  assert.deepEqual(warnings, [
    "index.rst:1: members inherited from 'dep' are left out, since its source was not found",
  ]);
  assert.deepEqual((await expand(own, page, `autodoc_mock_imports = ["dep"]`)).warnings, []);
});
