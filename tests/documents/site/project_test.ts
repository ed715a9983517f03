// The pages of a Sphinx project: their addresses, order, lists and numbers.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { md5 } from "../../../lib/text/md5.ts";
import { build, linksIn, pagesOf, rst, toctree } from "./support.ts";

const project = (conf, files, options) =>
  build({ "docs/conf.py": conf, ...prefixed(files) }, { project: true, ...options });
const prefixed = (files) =>
  Object.fromEntries(
    Object.entries(files).map((
      [path, text],
    ) => [path.startsWith("../") ? path.slice(3) : `docs/${path}`, text]),
  );
const texts = (html) => linksIn(html).map((link) => link.split(" -> ")[0]);
const nextOf = (html) => /rel="next" href="([^"]*)"/.exec(html)?.[1];
const inventoryOf = (site) =>
  site["objects.inv"].split("\n").flatMap((line) =>
    /([\w.:/-]+ \w+:\w+) -?\d (\S*)/.exec(line)?.slice(1).join(" ") ?? []
  );

Deno.test("pages follow the toctrees depth first from the root document, without orphans", async () => {
  const { site, problems } = await project('root_doc = "contents"', {
    "contents.rst": rst("Contents", toctree(["a", "c", "index"])),
    "a.rst": rst("A", toctree(["c", "b"]), ".. include:: piece.rst"),
    "b.rst": rst("B", ":doc:`../c`"),
    "c.rst": rst("C"),
    "index.rst": rst("Welcome"),
    "lost.rst": rst("Lost"),
    "meant.rst": `:orphan:\n\n${rst("Meant")}`,
    "piece.rst": "Text.\n",
  });
  const order = ["contents.html"];
  while (nextOf(site[order.at(-1)])) order.push(nextOf(site[order.at(-1)]));
  assert.deepEqual(
    order,
    ["contents", "a", "c", "b", "index", "genindex"].map((name) => `${name}.html`),
  );
  assert.ok(["lost", "meant", "piece"].every((name) => `${name}.html` in site));
  assert.deepEqual(problems, ["docs/lost.rst:1: orphan-page"]);
});

const LISTED = {
  "g/a.rst": rst("A", "A1\n--", "A2\n~~", "A3\n^^", toctree(["/hidden"], ":hidden:")),
  "g/b.rst": `:tocdepth: 2\n\n${rst("B", "B1\n--", "B2\n~~", "Beside\n======")}`,
  "g/c.rst": rst("C", ".. class:: Boat\n\n   .. method:: sail()", ".. envvar:: HOME"),
  "hidden.rst": rst("Hidden"),
};

for (
  const [rule, entries, options, expected] of [
    ["has no limit on its depth", ["g/a"], [], "A A1 A2 A3"],
    ["stops at its depth", ["g/a"], [":maxdepth: 2"], "A A1"],
    ["stops at a document's tocdepth", ["g/b"], [], "B B1 Beside"],
    ["shows only titles", ["g/a", "g/b"], [":titlesonly:"], "A B Beside"],
    ["shows what is hidden below", ["g/a"], [":titlesonly:", ":includehidden:"], "A Hidden"],
    [
      "reverses what a pattern finds",
      ["g/b", "g/*"],
      [":glob:", ":reversed:", ":maxdepth: 1"],
      "C A B Beside",
    ],
    ["lists objects", ["g/c"], [], "C Boat Boat.sail()"],
    [
      "numbers sections",
      ["g/a", "g/c"],
      [":numbered: 2", ":maxdepth: 3"],
      "1. A 1.1. A1 A2 2. C Boat Boat.sail()",
    ],
    [
      "lists itself, other sites and indexes",
      ["self", "Out <https://example.org/>", "genindex", "search"],
      [],
      "Top Out Index Search Page",
    ],
  ]
) {
  Deno.test(`a toctree ${rule}`, async () => {
    const files = { ...LISTED, "index.rst": rst("Top", toctree(entries, ...options)) };
    assert.equal(texts((await project("", files)).site["index.html"]).join(" "), expected);
  });
}

Deno.test("figures, tables, listings and equations are numbered within their chapters", async () => {
  const figure = (name) => `.. figure:: p.png\n   :name: ${name}\n\n   Of ${name}`;
  const { site, problems } = await project('numfig = True\nnumfig_format = {"table": "Tab. %s"}', {
    "index.rst": rst(
      "Top",
      toctree(["one", "two"], ":numbered:", ":hidden:"),
      ":numref:`f1` :numref:`f2` :numref:`f3` :numref:`{name} is {number} <t>` :numref:`t`",
      ":numref:`code` :numref:`part` :eq:`sum`",
    ),
    "one.rst": rst("One", figure("f1"), toctree(["inner"]), figure("f3")),
    "inner.rst": rst("Inner", figure("f2")),
    "two.rst": rst(
      "Two",
      ".. table:: Depths\n   :name: t\n\n   = =\n   a b\n   = =",
      ".. _part:\n\nPart\n----",
      ".. code-block:: text\n   :caption: Code\n   :name: code\n\n   x",
      ".. math:: a\n   :label: sum",
    ),
    "p.png": "",
  });
  assert.deepEqual(problems, []);
  assert.deepEqual(texts(site["index.html"]), [
    ...["Fig. 1.1", "Fig. 1.2", "Fig. 1.3", "Depths is 2.1", "Tab. 2.1"],
    ...["Listing 2.1", "Section 2.1", "(2.1)"],
  ]);
  assert.match(site["two.html"], /section-number">2\.1\. <\/span>Part/);
});

Deno.test("with directory addresses, every link names a folder", async () => {
  const { site } = await project("", {
    "index.rst": rst("Top", toctree(["guide/index", "guide/use"], ":maxdepth: 1")),
    "guide/index.rst": rst("Guide"),
    "guide/use.rst": rst(
      "Use",
      ":doc:`index` :doc:`/index` :ref:`search`",
      ".. _here:\n\nHere\n----",
      ":ref:`here`",
      ".. image:: p.png",
    ),
    "guide/p.png": "",
  }, { directoryUrls: true });
  assert.deepEqual(pagesOf(site), [
    "genindex/index.html",
    "guide/index.html",
    "guide/use/index.html",
    "index.html",
  ]);
  assert.deepEqual(linksIn(site["index.html"]), ["Guide -> guide/", "Use -> guide/use/"]);
  assert.deepEqual(linksIn(site["guide/use/index.html"]), [
    "Guide -> ../",
    "Top -> ../../",
    "Search Page -> ../../search/",
    "Here -> #here",
  ]);
  assert.match(site["guide/use/index.html"], /src="\.\.\/\.\.\/_images\/p\.png"/);
  assert.ok(inventoryOf(site).includes("here std:label guide/use/#$"));
});

const WITH_FILES = {
  "index.rst": rst(
    "Top",
    ".. image:: p.png\n.. image:: ../art/p.png",
    ":download:`../data.csv` :download:`index.rst` `plain <elsewhere.html>`_",
    ":download:`../.env`",
  ),
  "p.png": "1",
  "../art/p.png": "2",
  "../data.csv": "3",
  "../.env": "SECRET",
  "_static/css/a.css": "4",
  "_static/.hidden": "SECRET",
  "extra/.htaccess": "5",
  "extra/.netrc": "SECRET",
  "extra/index.html": "SECRET",
};
const FILE_SETTINGS =
  'html_static_path = ["_static"]\nhtml_extra_path = ["extra"]\nhtml_logo = "../art/p.png"';

Deno.test("files from anywhere in the repository get Sphinx's addresses, but credentials stay", async () => {
  const { site, problems } = await project(FILE_SETTINGS, WITH_FILES);
  assert.deepEqual(Object.entries(site).filter(([, text]) => /^\d$|^SECRET/.test(text)).sort(), [
    [".htaccess", "5"],
    [`_downloads/${md5("../data.csv")}/data.csv`, "3"],
    ["_images/p.png", "1"],
    ["_images/p1.png", "2"],
    ["_static/css/a.css", "4"],
    ["_static/p.png", "2"],
  ]);
  assert.deepEqual(linksIn(site["index.html"]).slice(1), [
    `index.rst -> _downloads/${md5("index.rst")}/index.rst`,
    "plain -> elsewhere.html",
  ]);
  assert.match(site["index.html"], /<img[^>]*src="_static\/p\.png"/);
  assert.deepEqual(problems, ["docs/index.rst:9: outside-link"]);
});

Deno.test("an extra file that would replace a page is reported", async () => {
  const warnings = [];
  await project(FILE_SETTINGS, WITH_FILES, { onWarning: ({ message }) => warnings.push(message) });
  assert.deepEqual(warnings, ["not copied, since the site has its own 'index.html'"]);
});

Deno.test("the digest in a download's address is MD5", () => {
  for (const text of ["", "é/a.txt", ...[55, 56, 64, 200].map((length) => "x".repeat(length))]) {
    assert.equal(md5(text), createHash("md5").update(text).digest("hex"));
  }
});

Deno.test("a manual moves to Markdown with its images where they lay", async () => {
  const { site } = await project(FILE_SETTINGS, {
    ...WITH_FILES,
    "index.rst": rst(
      "Top",
      toctree(["a"], ":hidden:"),
      ".. image:: p.png\n.. image:: ../art/p.png",
    ),
    "a.rst": rst("A", ".. function:: f()", ":func:`f` :doc:`index`"),
  }, { to: "markdown" });
  assert.deepEqual(Object.keys(site).filter((path) => path[0] !== ".").sort(), [
    "_images/p.png",
    "a.md",
    "index.md",
    "p.png",
  ]);
  assert.match(site["index.md"], /\(p\.png\)[^]*\(_images\/p\.png\)[^]*\[A\]\(a\.md\)/);
  assert.match(site["a.md"], /\(#f\) \[Top\]\(index\.md\)/);
});

const OBJECTS = {
  "index.rst": rst(
    "Top",
    toctree(["api"], ":hidden:"),
    ':ref:`genindex` :ref:`modindex` :set:`DEPTH` :ref:`api:It\'s "deep"` :keyword:`spot`',
    ".. todolist::",
  ),
  "api.rst": rst(
    "API",
    ".. module:: sea\n   :synopsis: Salt water.",
    ".. class:: Boat\n   :canonical: sea._hull.Boat",
    ".. setting:: DEPTH",
    ".. glossary::\n\n   Ebb\n      Falling.",
    '.. _spot:\n\nIt\'s "deep"\n-----------',
    ".. index:: single: tide; high\n\nText.",
    ".. todo:: Sound it.",
  ),
};
const OBJECT_SETTINGS = `extensions = ["sphinx.ext.autosectionlabel", "sphinx.ext.todo"]
autosectionlabel_prefix_document = todo_include_todos = True
def setup(app):
    app.add_object_type("setting", "set", "pair: %s; setting")`;

Deno.test("a project has Sphinx's indexes, labels and inventory, and no API pages", async () => {
  const { site, problems } = await project(OBJECT_SETTINGS, {
    ...OBJECTS,
    "../sea/__init__.py": "",
  });
  assert.deepEqual(problems, []);
  assert.deepEqual(pagesOf(site), ["api.html", "genindex.html", "index.html", "py-modindex.html"]);
  assert.deepEqual(linksIn(site["index.html"]), [
    "Index -> genindex.html",
    "Module Index -> py-modindex.html",
    "DEPTH -> api.html#setting-DEPTH",
    "It’s “deep” -> api.html#it-s-deep",
    "spot -> api.html#spot",
    "API -> api.html",
  ]);
  assert.match(site["index.html"], /Sound it\./);
  assert.match(site["py-modindex.html"], /api\.html#module-sea.*Salt water\./s);
  assert.ok(linksIn(site["genindex.html"]).includes("high -> api.html#index-0"));
  for (
    const line of [
      "sea py:module api.html#module-sea",
      "sea._hull.Boat py:class api.html#sea.Boat",
      "DEPTH std:setting api.html#setting-DEPTH",
      "Ebb std:term api.html#term-Ebb",
      "search std:label search.html",
      "api std:doc api.html",
    ]
  ) assert.ok(inventoryOf(site).includes(line), line);
});

Deno.test("a project hears of what Sphinx would warn of", async () => {
  const files = {
    "index.rst": rst(
      "Top",
      toctree(["a", "none/*"], ":glob:"),
      ":func:`gone` :class:`int` :envvar:`GONE` :func:`known.gap` :func:`old_one`",
      ":option:`--gone`\n:ref:`plain`\n:numref:`plain`\n:doc:`gone`",
      ".. function:: twice()",
    ),
    "a.rst": rst("A", ".. _plain:\n\nText.", ".. function:: twice()"),
  };
  const heard = async (conf) => {
    const found = [];
    await project(conf, files, { onProblem: ({ code, name }) => found.push(`${code} ${name}`) });
    return found;
  };
  const always = [
    "dead-link undefined",
    "repeated-object twice",
    "dead-link --gone",
    "untitled-link plain",
    "dead-link plain",
    "dead-link gone",
  ];
  assert.deepEqual(await heard(""), always);
  assert.deepEqual(await heard('suppress_warnings = ["ref", "toc.empty_glob"]'), [always[1]]);
  const nitpicky = 'nitpicky = True\nnitpick_ignore = [("py:func", "known.gap")]\n' +
    'nitpick_ignore_regex = [("py:.*", "old_.*")]';
  assert.deepEqual(
    await heard(nitpicky),
    always.toSpliced(2, 0, "dead-link gone", "dead-link GONE"),
  );
});

Deno.test("a hostile conf.py neither hangs the check nor leads a page out of the site", async () => {
  const conf = 'nitpicky = True\nnitpick_ignore_regex = [("py:.*", "(a+)+b"), ("py:.*", "(")]\n' +
    'html_file_suffix = "/../../x.html"';
  const { site, problems } = await project(conf, {
    "index.rst": rst("Top", `:func:\`${"a".repeat(60)}\``),
  });
  assert.deepEqual(problems, ["docs/index.rst:4: dead-link"]);
  assert.deepEqual(pagesOf(site), ["genindex.html", "index.html"]);
});

Deno.test("the sidebar shows a toctree's numbers, and its links to other sites though it is hidden", async () => {
  const { site } = await project("", {
    "index.rst": rst(
      "Top",
      toctree(["a", "Source <https://example.org/?a&b>", "b"], ":hidden:", ":numbered:"),
    ),
    "a.rst": rst("A"),
    "b.rst": rst("B"),
  });
  assert.deepEqual(linksIn(site["a.html"], "sidebar-pages").slice(1, 4), [
    "1. A -> a.html",
    "Source -> https://example.org/?a&b",
    "2. B -> b.html",
  ]);
});

Deno.test("myst_all_links_external keeps Markdown's addresses as typed, and roles still link", async () => {
  const conf = 'extensions = ["myst_parser"]\nmyst_all_links_external = True';
  const { site, problems } = await project(conf, {
    "index.md": "# I\n\n[a](b.md) [c](nowhere) {download}`f.txt`\n\n```{toctree}\nb\n```\n",
    "b.md": "# B\n",
    "f.txt": "Text.\n",
  });
  assert.match(site["index.html"], /<a href="b\.md">a<\/a> <a href="nowhere">c<\/a>/);
  assert.match(site["index.html"], /href="_downloads\/\w+\/f\.txt"/);
  assert.deepEqual(problems, []);
});
