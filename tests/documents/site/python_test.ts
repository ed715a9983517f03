// An API reference's pages, and inventories in both directions.
import assert from "node:assert/strict";
import { deflateSync, inflateSync } from "node:zlib";
import { writeInventory } from "../../../lib/documents/links/inventory.ts";
import { buildSite, parseInventory, readInventory } from "../../../site.ts";
import { fromUtf8, hasProgram, inFolder, runProgram, utf8 } from "../../support.ts";
import { resultsFor } from "./search_support.ts";
import { build, faultsIn, linksIn, pagesOf, rst } from "./support.ts";

const PACKAGE = {
  "pkg/__init__.py": `"""The package."""
from ._boats import Boat, Dinghy
Ship = Boat
__version__ = "1.5"
__all__ = ["Boat", "Dinghy", "Ship", "errors", "untraceable"]
`,
  "pkg/_boats.py": `from pathlib import Path
class Boat:
    """Floats."""
    def sail(self, chart: Path):
        """Goes, or raises :class:\`pkg.errors.Sunk\`."""
class Dinghy(Boat):
    """Is small."""
`,
  "pkg/errors.py": 'class Sunk(ValueError):\n    """Is wet."""\n',
};

const HEADER = "# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# zlib\n";
const inventoryOf = (lines) => new Uint8Array([...utf8(HEADER), ...deflateSync(lines.join("\n"))]);

Deno.test("a package gives a page for each public module, names and a hierarchy", async () => {
  const { site, problems } = await build(PACKAGE, { paths: ["pkg"] });
  assert.deepEqual([...problems, ...faultsIn(site)], []);
  assert.deepEqual(pagesOf(site), [
    "api/class-hierarchy.html",
    "api/name-index.html",
    "api/pkg.errors.html",
    "api/pkg.html",
    "index.html",
  ]);
  assert.ok(
    linksIn(site["api/pkg.html"]).some((link) => link.endsWith("pkg.errors.html#pkg.errors.Sunk")),
  );
  assert.ok(linksIn(site["api/name-index.html"]).includes("sail -> pkg.html#pkg.Boat.sail"));
  assert.match(
    site["api/class-hierarchy.html"],
    /pkg\.Boat<\/code><\/a>\s*<ul>\s*<li><a[^>]*><code>pkg\.Dinghy/,
  );
  assert.match((await resultsFor(site, "Boat.sail"))[0].passage, /^Goes, or raises/);
});

Deno.test("documents link to Python names, and a dead one in the package is a problem", async () => {
  const text = [
    ":class:`pkg.Boat` :class:`os.PathLike`",
    ".. currentmodule:: pkg",
    ":meth:`Boat.sail`",
    ":func:`pkg.errors.gone`",
  ];
  const { site, problems } = await build({ ...PACKAGE, "docs/index.rst": rst("Top", ...text) }, {
    paths: ["docs", "pkg"],
  });
  assert.deepEqual(linksIn(site["index.html"]).slice(0, 2).map((link) => link.split(" -> ")[1]), [
    "api/pkg.html#pkg.Boat",
    "api/pkg.html#pkg.Boat.sail",
  ]);
  assert.deepEqual([...problems, ...faultsIn(site)], ["docs/index.rst:10: dead-link"]);
});

Deno.test("another project's module is neither dead nor taken for one of the package", async () => {
  const { site, problems } = await build({
    "pkg/__init__.py": '"""Uses :class:`logging.Logger`."""',
    "pkg/logging.py": "import logging\ndef start(): pass",
    "docs/index.rst": rst("Top", ":mod:`logging` :mod:`venv` :class:`logging.Handler`"),
    "docs/more.rst": rst("More", ":func:`pkg.logging.gone`"),
  }, { paths: ["docs", "pkg"] });
  assert.deepEqual(problems, ["docs/more.rst:4: dead-link"]);
  assert.ok(!linksIn(site["index.html"]).some((link) => link.includes("pkg.logging")));
});

Deno.test("a docstring names a document from the top of the manual", async () => {
  const { site, problems } = await build({
    "pkg/__init__.py": '"""See :doc:`views` and :doc:`/guide/views`."""',
    "docs/views.rst": rst("Views"),
    "docs/guide/views.rst": rst("Guide"),
    "notes/a.rst": rst("A"),
  }, { paths: ["docs", "notes", "pkg"] });
  assert.deepEqual(problems, []);
  assert.deepEqual(linksIn(site["api/pkg.html"]), [
    "Views -> ../docs/views.html",
    "Guide -> ../docs/guide/views.html",
  ]);
});

Deno.test("objects.inv has every public name and alias, at an anchor that exists", () =>
  inFolder(PACKAGE, async (folder) => {
    await buildSite([`${folder}/pkg`], `${folder}/out`);
    const inventory = await readInventory(`${folder}/out/objects.inv`, "");
    const names = [
      "pkg",
      "pkg.Boat.sail",
      "pkg.Ship",
      "pkg._boats.Boat",
      "pkg.untraceable",
      "pkg.errors",
    ];
    for (const name of names) {
      const [page, anchor] = inventory.find(name).url.split("#");
      assert.ok(Deno.readTextFileSync(`${folder}/out/${page}`).includes(`id="${anchor}"`), name);
    }
  }));

Deno.test("an inventory links names that the site lacks", async () => {
  const inventory = await parseInventory(
    inventoryOf([
      "pathlib.Path py:class 1 lib/pathlib.html#$ -",
      "the tour std:label -1 tour.html#start A tour 2 of it",
    ]),
    "https://example.org/3",
  );
  const files = { ...PACKAGE, "a.rst": ":ref:`py:The Tour` :class:`pathlib.Path`" };
  const { site, problems } = await build(files, {
    paths: ["a.rst", "pkg"],
    inventories: [inventory],
  });
  assert.deepEqual(problems, []);
  assert.deepEqual(linksIn(site["a.html"]), [
    "A tour 2 of it -> https://example.org/3/tour.html#start",
    "pathlib.Path -> https://example.org/3/lib/pathlib.html#pathlib.Path",
  ]);
  assert.ok(
    linksIn(site["api/pkg.html"]).includes(
      "Path -> https://example.org/3/lib/pathlib.html#pathlib.Path",
    ),
  );
});

Deno.test("the inventory has an inherited member under the name of its heir", () =>
  inFolder(PACKAGE, async (folder) => {
    await buildSite([`${folder}/pkg`], `${folder}/site`);
    const inventory = await readInventory(`${folder}/site/objects.inv`, "/site");
    assert.equal(inventory.find("pkg.Dinghy.sail").url, "/site/api/pkg.html#pkg.Boat.sail");
  }));

Deno.test("zlib reads an inventory of any size", () => {
  for (const count of [0, 1, 5000]) {
    const names = Array.from({ length: count }, (_, at) => `é${at}`);
    const entries = names.map((name) => ({ name, type: "py:data", address: `a.html#${name}` }));
    const bytes = writeInventory("Two\nlines", "", entries);
    assert.equal(
      fromUtf8(inflateSync(bytes.subarray(bytes.indexOf(0x78, fromUtf8(bytes).indexOf("zlib"))))),
      names.map((name) => `${name} py:data 1 a.html#$ -\n`).join(""),
    );
  }
});

Deno.test("what is not a whole inventory is refused", async () => {
  await assert.rejects(parseInventory(utf8("<html>"), ""), /not a Sphinx inventory/);
  await assert.rejects(parseInventory(utf8(`${HEADER}plain text`), ""), /damaged/);
  await assert.rejects(
    parseInventory(inventoryOf(["a py:data 1 a -"]).slice(0, -9), ""),
    /damaged/,
  );
});

Deno.test("Sphinx resolves names through our inventory, and we through its", {
  ignore: !hasProgram("sphinx-build"),
}, () =>
  inFolder({
    ...PACKAGE,
    "theirs/conf.py": `extensions = ["sphinx.ext.intersphinx"]
intersphinx_mapping = {"pkg": ("https://example.org/", "../ours/objects.inv")}`,
    "theirs/index.rst": rst(
      "Theirs",
      ":meth:`pkg.Boat.sail` :class:`pkg._boats.Boat` :exc:`pkg.errors.Sunk` :mod:`pkg`",
      ".. function:: row()",
    ),
  }, async (folder) => {
    await buildSite([`${folder}/pkg`], `${folder}/ours`);
    const result = await runProgram(["sphinx-build", "-nWq", "theirs", "built"], { cwd: folder });
    assert.equal(result.status, 0, result.stderr);
    const page = Deno.readTextFileSync(`${folder}/built/index.html`);
    assert.ok(page.includes('href="https://example.org/api/pkg.html#pkg.Boat.sail"'));
    const theirs = await readInventory(`${folder}/built/objects.inv`, "/theirs");
    assert.equal(theirs.find("row").url, "/theirs/index.html#row");
  }));

Deno.test("an inventory's relative address counts from the top of the site", async () => {
  const inventories = [await parseInventory(inventoryOf(["f py:function 1 f.html -"]), "../other")];
  const { site } = await build({ "sub/a.rst": ":func:`f`" }, { inventories });
  assert.match(linksIn(site["sub/a.html"])[0], / -> \.\.\/\.\.\/other\/f\.html$/);
});

Deno.test("a link within a quoted annotation does not upset a signature's colours", async () => {
  const files = { "m.py": 'class C: pass\ndef f(a: list["C"], b=1): pass\n' };
  const { site } = await build(files, { paths: ["m.py"] });
  assert.match(site["api/m.html"], /C<\/a>&quot;<\/span>\], b=<span class="hl-constant">1/);
});

Deno.test("a docstring's paths count from the file that holds it", async () => {
  const { site, problems } = await build({
    "pkg/__init__.py": 'from ._inner.code import f\n__all__ = ["f"]\n',
    "pkg/_inner/__init__.py": "",
    "pkg/_inner/code.py":
      'def f():\n    """Do.\n\n    .. image:: p.png\n\n    `Gone <gone>`_\n    """\n',
    "pkg/_inner/p.png": "",
  }, { paths: ["pkg"] });
  assert.deepEqual([...problems, ...faultsIn(site)], ["pkg/_inner/code.py:6: dead-link"]);
  assert.match(site["api/pkg.html"], /src="pkg\/_inner\/p\.png"/);
});

Deno.test("half a character in a link's anchor is replaced", async () => {
  const files = { "m.py": '"""See `it <f.pdf#\\ud800>`_."""\n', "f.pdf": "" };
  const { site } = await build(files, { paths: ["m.py"] });
  assert.match(linksIn(site["api/m.html"])[0], /f\.pdf#%EF%BF%BD$/);
});

Deno.test("the index of names has each public alias", async () => {
  const { site } = await build(PACKAGE, { paths: ["pkg"] });
  const links = linksIn(site["api/name-index.html"]);
  assert.ok(links.includes("Ship -> pkg.html#pkg.Boat"));
  assert.equal(links.filter((link) => /^(?:sail|Boat) /.test(link)).length, 2);
});

Deno.test("the hierarchy has a class under each of its outside bases", async () => {
  const source = "class Fault(IOError): pass\nclass _Mix(KeyError): pass\n" +
    "class BadUrl(Fault, ValueError, _Mix): pass\n";
  const { site } = await build({ "m.py": source }, { paths: ["m.py"] });
  const names = site["api/class-hierarchy.html"].split("site-hierarchy")[1].matchAll(
    /<code>(.*?)</g,
  );
  assert.deepEqual(Array.from(names, ([, name]) => name), [
    ...["IOError", "m.Fault", "m.BadUrl"],
    ...["KeyError", "m.BadUrl", "ValueError", "m.BadUrl"],
  ]);
});
