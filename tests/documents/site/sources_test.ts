// Which files of a folder become pages, and what they are called.
import assert from "node:assert/strict";
import { convertDocuments } from "../../../site.ts";
import { inFolder } from "../../support.ts";
import { build, check, faultsIn, linksIn, pagesOf, rst, toctree } from "./support.ts";

const include = (path, ...options) => [`.. include:: ${path}`, ...options].join("\n   ");

Deno.test("a file that is only included gets no page, and is judged where it stands", async () => {
  const { site, problems } = await build({
    "index.rst": rst("Home", ".. |sea| replace:: Sea", include("a.rst"), include("sub/links.rst")),
    "b.rst": rst("B", ".. |sea| replace:: Sea", include("a.rst")),
    "a.rst": ".. _tides:\n\nTides\n-----\n\nThe |sea| *rises.\n",
    "sub/links.rst": ".. _Moon: https://example.org/moon\n",
  });
  assert.deepEqual(pagesOf(site), ["b.html", "index.html"]);
  assert.deepEqual(problems, ["a.rst:6: unclosed-markup"]);
});

Deno.test("an included file keeps its page if it is listed, linked or only partly used", async () => {
  const names = ["linked", "listed", "named", "partly", "shown"];
  const { site } = await build({
    "index.rst": rst(
      "Home",
      toctree(["listed"]),
      "`x <linked.rst>`_ :doc:`named`",
      ...names.slice(0, 3).map((name) => include(`${name}.rst`)),
      include("partly.rst", ":start-line: 2"),
      include("shown.rst", ":literal:"),
    ),
    ...Object.fromEntries(names.map((name) => [`${name}.rst`, "One.\n\nTwo.\n"])),
  });
  assert.deepEqual(pagesOf(site).slice(1), names.map((name) => `${name}.html`));
});

Deno.test("of two files that include each other, one is kept", async () => {
  const { site } = await build({
    "a.rst": `One.\n\n${include("b.rst")}\n`,
    "b.rst": `Two.\n\n${include("a.rst")}\n`,
  });
  assert.ok(pagesOf(site).some((path) => /Two\.[^]*One\.|One\.[^]*Two\./.test(site[path])));
});

Deno.test("what only serves Sphinx is neither a page nor an API", async () => {
  const files = {
    "docs/conf.py": "project = 'Tides'\n",
    "docs/index.rst": rst("Home", "`Example <examples/ebb.py>`_"),
    "docs/examples/ebb.py": "def ebb(): pass\n",
    "docs/_templates/class.rst": "{{ name }}\n",
    "docs/_build/doctrees/a.rst": "Old.\n",
    "build/html/.buildinfo": "",
    "build/html/_sources/index.rst": "Old.\n",
  };
  const { site, problems } = await build(files, { paths: ["docs"] });
  assert.deepEqual([pagesOf(site), problems], [["index.html"], []]);
  assert.ok("examples/ebb.py" in site);
  assert.deepEqual(pagesOf((await build(files)).site), ["docs/index.html", "index.html"]);
});

Deno.test("a program's own conf.py is part of its API", async () => {
  const { site } = await build({ "conf.py": "DEBUG = 1\n", "README.rst": rst("Read me") });
  assert.ok(pagesOf(site).some((path) => path.endsWith("conf.html")));
});

Deno.test("a folder's index is found in any letter case", async () => {
  const { site, problems } = await build({
    "INDEX.rst": rst("Home", "`a <sub/>`_ `b <sub/Index.rst>`_"),
    "sub/Index.rst": rst("Sub"),
  });
  assert.deepEqual([...problems, ...faultsIn(site)], []);
  assert.deepEqual(pagesOf(site), ["index.html", "sub/index.html"]);
});

Deno.test("a dead link to a name that exists is shown the way there", async () => {
  const hints = [];
  await build({
    "a/from.rst": "`1 <Other.RST>`_ `2 <other.stx>`_ :doc:`othre`",
    "b/other.rst": rst("Other"),
  }, { onProblem: ({ hint }) => hints.push(hint) });
  assert.deepEqual(hints, Array(3).fill("did you mean '../b/other'?"));
});

Deno.test("the first level to split at is the one below a lone title", async () => {
  const text = rst("Book", "One\n---", "Inner\n~~~~~", "Two\n---");
  const { site } = await build({ "book.rst": text }, { split: 1 });
  assert.deepEqual(pagesOf(site), ["book.html", "book/one.html", "book/two.html", "index.html"]);
});

Deno.test("a record's title may be a block, and a field that is an address is a link", async () => {
  const { site } = await build({
    "a.st": 'TITLE: """\nSpring\ntides\n"""\nURL: https://example.org/?a&b\nX: javascript:x\n',
  });
  assert.deepEqual(linksIn(site["index.html"]), ["Spring tides -> a.html"]);
  assert.deepEqual(linksIn(site["a.html"]), [
    "https://example.org/?a&b -> https://example.org/?a&b",
  ]);
});

const PACKAGE = {
  "sea/__init__.py": '"""The sea.\n\nSee :doc:`usage`.\n"""\n',
  "sea/tide.py": '"""Tides, as `charts <gone.html>`_ show."""\n',
};

Deno.test("docstrings' references to a manual are judged only if it is theirs", async () => {
  const deadLinks = async (files) =>
    (await check({ ...PACKAGE, ...files })).filter((problem) => problem.endsWith("dead-link"));
  const inSummary = "sea/tide.py:1: dead-link";
  assert.deepEqual(await deadLinks({ "a.rst": rst("A"), "b.st": "TITLE: B\n" }), [inSummary]);
  assert.deepEqual(await deadLinks({ "a.rst": rst("A", ":mod:`sea`") }), [
    "sea/__init__.py:3: dead-link",
    inSummary,
  ]);
});

Deno.test("a file that is cut within a paragraph keeps its page", async () => {
  const { site } = await build({
    "index.rst": rst("Home", include("notes.rst", ":end-before: More")),
    "notes.rst": "Short intro.\nMore: only here.\n",
  });
  assert.match(site["notes.html"], /More: only here/);
});

Deno.test("one page looks at each of many packages and documents only a few times", async () => {
  const looksFor = (count) => {
    const files = Array.from(
      { length: count },
      (_, at) => [[`p${at}/__init__.py`, ""], [`d${at}.rst`, "Text.\n"]],
    );
    return inFolder(Object.fromEntries(files.flat()), async (folder) => {
      const { realPathSync } = Deno;
      let looks = 0;
      Deno.realPathSync = (path) => (looks++, realPathSync(path));
      await convertDocuments([folder]).finally(() => Deno.realPathSync = realPathSync);
      return looks;
    });
  };
  const few = await looksFor(20);
  assert.ok(few > 0 && await looksFor(80) < 5 * few);
});
