// What each entry shows: its signature, its value and its text.
import assert from "node:assert/strict";
import { findAll } from "../../../../lib/documents/tree/walk.ts";
import { dedent, expand } from "./support.ts";

const ALL = ".. automodule:: m\n   :members:\n   :undoc-members:\n   :member-order: bysource";

async function shows(python, page, expected, conf = "") {
  const { text, problems } = await expand(python, page, `add_module_names = False; ${conf}`);
  assert.deepEqual(problems, []);
  assert.equal(text, dedent(expected));
}

Deno.test("each directive describes its kind of object, with its own content after the docstring", async () => {
  const { text, declared } = await expand(
    `
    "The module."
    LIMIT = 0x10  #: The limit.
    def deco(f): "Decorate."
    async def fetch(url, *, tries=LIMIT): "Fetch."
    class Failure(Exception): "Failed."
    class Jar:
        "A jar."
        size: int = 1
        "The size."
        def open(self, fully=True): "Open."
        @property
        def full(self) -> bool: "Full."
    `,
    `
    .. automodule:: m

       More.

    .. autodata:: LIMIT
    .. autodecorator:: deco
    .. autofunction:: m::fetch
    .. autoexception:: m.Failure
    .. autoclass:: Jar

       Keep it dry.

       .. automethod:: open
       .. autoattribute:: size

    .. autoproperty:: Jar.full
    `,
  );
  assert.equal(
    text,
    dedent(`
      The module.
      More.
      m.LIMIT = 16
        The limit.
      @m.deco
        Decorate.
      async m.fetch(url, *, tries=16)
        Fetch.
      exception m.Failure
        Failed.
      class m.Jar
        A jar.
        Keep it dry.
        open(fully=True)
          Open.
        size: int = 1
          The size.
      property Jar.full: bool
        Full.
    `),
  );
  assert.deepEqual(declared.slice(-3), [
    "py:method m.Jar.open",
    "py:attribute m.Jar.size",
    "py:property m.Jar.full",
  ]);
});

Deno.test("a signature comes from the directive, or else the docstring, the overloads or the source", () =>
  shows(
    `
    from typing import overload
    def hand(*args): "Hand."
    def doc(*args):
        """doc(a) -> int
        doc(a, b)

        Text."""
    @overload
    def over(a: int) -> int: ...
    @overload
    def over(a: str, b: str = ...) -> str: ...
    def over(a, b="x"): pass
    `,
    ".. autofunction:: m.hand(a,\n      b)\n   hand(c)\n.. autofunction:: m.doc\n.. autofunction:: m.over",
    `
    hand(a, b)
    hand(c)
      Hand.
    doc(a) → int
    doc(a, b)
      Text.
    over(a: int) → int
    over(a: str, b: str = 'x') → str
    `,
  ));

Deno.test("without autodoc_docstring_signature, the first line stays text", () =>
  shows(
    `def doc(*args): "doc(a)"\nfrom collections import namedtuple\nPoint = namedtuple("Point", "x y")`,
    ".. autofunction:: m.doc\n.. autoclass:: m.Point",
    "doc(*args)\n  doc(a)\nclass Point(x, y)\n  Point(x, y)",
    "autodoc_docstring_signature = False",
  ));

const TYPED = `
  import typing as t
  Fuel = t.Union[str, bytes]
  NAME = "gas"
  class Stove: pass
  def light(stove: "Stove", fuel: Fuel = NAME, *more: t.Optional[int], how: t.Literal["a"] = "a") -> None:
      """Light it.

      :param fuel: With what.
      :param bytes more: Spare.
      """
`;
const FULL =
  "light(stove: Stove, fuel: str | bytes = 'gas', *more: int | None, how: Literal['a'] = 'a') → None";
const BARE = "light(stove, fuel='gas', *more, how='a')";
const UNTYPED = ["fuel – With what.", "more (bytes) – Spare."];
const DOCUMENTED = ["fuel (str | bytes) – With what.", "more (bytes) – Spare."];
const EVERY = [...DOCUMENTED, "stove (Stove)", "how (Literal['a'])"];

for (
  const [conf, signature, parameters, result] of [
    ["", FULL, UNTYPED],
    [`autodoc_typehints = "none"`, BARE, UNTYPED],
    [`autodoc_typehints = "description"`, BARE, EVERY, "None"],
    [`autodoc_typehints = "both"`, FULL, EVERY, "None"],
    [
      `autodoc_typehints = "description"; autodoc_typehints_description_target = "documented"`,
      BARE,
      DOCUMENTED,
    ],
    [`extensions += ["sphinx_autodoc_typehints"]`, BARE, DOCUMENTED],
    ["autodoc_preserve_defaults = True", FULL.replace("'gas'", "NAME"), UNTYPED],
    [`autodoc_type_aliases = {"Fuel": "m.Fuel"}`, FULL.replace("str | bytes", "Fuel"), UNTYPED],
    [`autodoc_typehints_format = "fully-qualified"`, FULL.replace("Stove", "m.Stove"), UNTYPED],
  ]
) {
  Deno.test(`annotations with ${conf || "the default settings"}`, () => {
    const fields = parameters.map((line) => `Parameters: ${line}`)
      .concat(result ? `Return type: ${result}` : []);
    const expected = [signature, "Light it.", ...fields].join("\n  ");
    return shows(TYPED, ".. autofunction:: m.light", expected, conf);
  });
}

Deno.test("a class takes its text from itself, its constructor or both", async () => {
  const python = `
    class Base:
        def __init__(self, size): "Init."
    class Jar(Base): "Class."
  `;
  const page = ".. autoclass:: m.Jar";
  await shows(python, page, "class Jar(size)\n  Class.");
  await shows(python, page, "class Jar(size)\n  Init.", `autoclass_content = "init"`);
  await shows(python, `${page}\n   :class-doc-from: both`, "class Jar(size)\n  Class.\n  Init.");
  await shows(
    python,
    page,
    "class Jar\n  Class.\n  __init__(size)\n    Init.\n  __new__()",
    `autodoc_class_signature = "separated"`,
  );
});

Deno.test("dataclasses, attrs classes, named tuples and enums show their fields", () =>
  shows(
    `
    import attrs, collections, dataclasses, enum, typing
    @dataclasses.dataclass
    class Jar:
        __slots__ = ("lid", "label")
        label: str
        lid: bool = dataclasses.field(default=True, kw_only=True)
    @attrs.define
    class Tin:
        _size: int = 1
    class Pair(typing.NamedTuple):
        left: int
        #: Right.
        right: str = "r"
    class Point(collections.namedtuple("Point", ["x"])): pass
    class Taste(enum.Enum):
        SWEET = enum.auto()
        SOUR = "s"
        SALT = enum.auto()
    `,
    ALL,
    `
    class Jar(label: str, *, lid: bool = True)
      label: str
      lid: bool = True
    class Tin(size: int = 1)
    class Pair(left: int, right: str = 'r')
      left: int
        Alias for field number 0
      right: str
        Right.
    class Point(x)
    class Taste
      SWEET = 1
      SOUR = 's'
      SALT = enum.auto()
    `,
  ));

Deno.test("an alias says what it stands for", () =>
  shows(
    `
    import decimal
    from typing import List, NewType, TypeVar
    class Jar:
        number = float
        exact = decimal.Decimal
    Can = Jar
    #: Many.
    Shelf = List[Jar]
    #: An id.
    Id = NewType("Id", int)
    #: Any jar.
    J = TypeVar("J", bound=Jar)
    `,
    ALL,
    `
    class Jar
      number
        alias of float
      exact
        alias of Decimal
    Can
      alias of Jar
    Shelf
      Many.
      alias of List[Jar]
    class Id
      An id.
      alias of int
    class J
      Any jar.
      alias of TypeVar('J', bound=Jar)
    `,
  ));

Deno.test("a value can be hidden or replaced, and one that needs a run is shown as written", () =>
  shows(
    `
    A: int = 1
    B = 2  #: :meta hide-value:
    C = make("a",
             0o17)
    `,
    `
    .. autodata:: m.A
       :no-value:
    .. autodata:: m.A
       :annotation: = one
       :no-index:
    .. autodata:: m.B
    .. autodata:: m.C
    `,
    "A: int\nA = one\nB\nC = make('a', 15)",
  ));

Deno.test("wrappers, instances and descriptors are followed", () =>
  shows(
    `
    import abc, functools
    def add(a, b, c=1): "Add."
    half = functools.partial(add, 1, c=2)
    @functools.wraps(add)
    def wrapper(*args): pass
    def copy(a): pass
    copy.__doc__ = add.__doc__
    class setting:
        def __init__(self, key, doc=None): self.__doc__ = doc
        def __get__(self, owner, kind): pass
    class Skip:
        "Skip it."
        port = setting[int]("port", doc="The port.")
        @abc.abstractmethod
        def __call__(self, why): pass
        def now(self, when): "Now."
        plus = staticmethod(add)
    skip = Skip()
    now = skip.now
    `,
    ["half", "wrapper", "copy", "skip", "now"].map((name) => `.. autofunction:: m.${name}\n`).join(
      "",
    ) +
      ".. autoclass:: m.Skip\n   :members: port, plus",
    `
    half(b, *, c=2)
      Add.
    wrapper(a, b, c=1)
      Add.
    copy(a)
      Add.
    skip(why)
      Skip it.
    now(when)
      Now.
    class Skip
      Skip it.
      static plus(a, b, c=1)
        Add.
      port
        The port.
    `,
  ));

Deno.test("a class that is offered elsewhere is also declared where it is defined", async () => {
  const { declared, text } = await expand({
    "p/__init__.py": "from ._jar import Jar",
    "p/_jar.py": "import typing\nclass Base: pass\nclass Jar(Base, typing.Generic[int]): pass",
  }, ".. autoclass:: p.Jar\n   :show-inheritance:");
  assert.deepEqual(declared, ["py:class p.Jar", "py:class p._jar.Jar"]);
  assert.equal(text, "class p.Jar\n  Bases: Base, Generic[int]\n");
});

Deno.test("no-index keeps an entry and its members out of the inventory", async () => {
  const { declared, names } = await expand(
    `class A:\n  def f(self): "F."`,
    `${ALL}\n   :no-index:`,
  );
  assert.deepEqual([declared, names], [[], "A f"]);
});

Deno.test("a stub describes a compiled module, and is ignored beside a plain source", () =>
  shows(
    {
      "fast.cpython-312-x86_64-linux-gnu.so": "",
      "fast.pyi": `def f(a: int = ...) -> int: "Fast."`,
      "slow.py": "def f(a): pass",
      "slow.pyi": "def f(a: int) -> int: ...",
    },
    ".. autofunction:: fast.f\n.. autofunction:: slow.f",
    "f(a: int = ...) → int\n  Fast.\nf(a)",
  ));

Deno.test("the names that a module's __getattr__ offers are found, but are not its members", async () => {
  const files = {
    "p/__init__.py": `
      __all__ = ["late"]
      def __getattr__(name):
          if name == "old":
              from .core import _old
              warn("deprecated")
              return _old
          raise AttributeError(name)
    `,
    "p/core.py": `def _old(a): "Old."\ndef late(): "Late."`,
  };
  await shows(files, ".. autofunction:: p.old", "old(a)\n  Old.");
  await shows(files, ".. automodule:: p\n   :members:", "late()\n  Late.");
});

Deno.test("a docstring shares its document's substitutions, and may hold titles and directives", () =>
  shows(
    `
    """About |name|.

    Part
    ----

    .. autofunction:: f
    """
    def f(): "Eff."
    `,
    ".. |name| replace:: jars\n.. automodule:: m",
    "About jars.\nPart\nf()\n  Eff.",
  ));

Deno.test("the source's address is linked for a project's own functions and classes", async () => {
  const { tree } = await expand({ "src/m.py": `X = 1  #: X.\n\ndef f(): "F."` }, ALL, "", {
    sourceUrl: "https://example.org/{path}#L{line}",
  });
  assert.deepEqual([...findAll(tree, "link")].map(({ url }) => url), [
    "https://example.org/src/m.py#L3",
  ]);
});
