// The rules by which a name finds its target. One page and a site must give the same answers.
import assert from "node:assert/strict";
import { parseRst } from "../../../rst.ts";
import { convertDocuments } from "../../../site.ts";
import { findAll } from "../../../lib/documents/tree/walk.ts";
import { inFolder } from "../../support.ts";
import { build, linksIn, rst } from "../site/support.ts";

const API = rst(
  "API",
  ".. function:: open()",
  ".. module:: sea",
  ".. function:: open()",
  ".. class:: Boat\n   :canonical: sea._hull.Boat\n\n   .. method:: open()\n   .. method:: sail()",
  ".. class:: Ship\n\n   .. attribute:: sail\n   .. method:: moor()",
  ".. class:: dict\n   :no-index:",
  ".. option:: -v",
  ".. program:: tide chart",
  ".. option:: --days <n>",
  ".. envvar:: TIDE_HOME",
  ".. confval:: depth",
  ".. c:struct:: Hull\n\n   .. c:member:: int beam",
  ".. [Knot] A book.",
);

/** The anchors that the references in some text lead to, from another page. */
async function anchorsOf(text, options) {
  const { site } = await build({ "api.rst": API, "a.rst": rst("A", text) }, options);
  return linksIn(site["a.html"]).map((link) => link.replace(/.* -> api\.html#/, ""));
}

for (
  const [rule, text, anchors] of [
    ["a module is found from another page", ":mod:`sea`", ["module-sea"]],
    ["a name is first taken as a full one", ".. currentmodule:: sea\n\n:func:`open`", ["open"]],
    ["a dot looks in the module first", ".. currentmodule:: sea\n\n:func:`.open`", ["sea.open"]],
    ["a name is found in its module", ".. currentmodule:: sea\n\n:meth:`Boat.sail`", [
      "sea.Boat.sail",
    ]],
    [
      "a name in a class is found there, and then in the module",
      ".. currentmodule:: sea\n\n.. class:: Boat\n   :no-index:\n\n   :meth:`sail` :class:`Ship`",
      ["sea.Boat.sail", "sea.Ship"],
    ],
    ["a dot searches by suffix", ":meth:`.moor` :meth:`.Boat.sail` :meth:`moor`", [
      "sea.Ship.moor",
      "sea.Boat.sail",
    ]],
    ["a search heeds the role", ":meth:`.sail` :attr:`.sail` :class:`.sail`", [
      "sea.Boat.sail",
      "sea.Ship.sail",
    ]],
    ["a canonical name is an alias", ":class:`sea._hull.Boat`", ["sea.Boat"]],
    ["an entry with no index is no target", ":class:`sea.dict`", []],
    [
      "an option is found with its program and its value",
      ":option:`-v` :option:`tide chart --days=3`\n\n.. program:: tide chart\n\n:option:`--days`",
      ["cmdoption-v", "cmdoption-tide-chart-days", "cmdoption-tide-chart-days"],
    ],
    [
      "variables, settings, C and citations are found",
      ":envvar:`TIDE_HOME` :confval:`depth` :c:member:`Hull.beam` :c:type:`Hull` [Knot]_",
      ["envvar-TIDE_HOME", "confval-depth", "c.Hull.beam", "c.Hull", "knot"],
    ],
    ["any tries every kind", ":any:`Ship` :any:`TIDE_HOME` :any:`Hull`", [
      "sea.Ship",
      "envvar-TIDE_HOME",
      "c.Hull",
    ]],
  ]
) Deno.test(rule, async () => assert.deepEqual(await anchorsOf(text), anchors));

Deno.test("a search that finds several objects takes the first, and says so", async () => {
  const { problems } = await build({ "api.rst": API, "a.rst": rst("A", ":obj:`.sail`") });
  assert.deepEqual(problems, ["a.rst:4: ambiguous-link"]);
});

Deno.test("a document alone links within itself from the inside out, and keeps positions", () => {
  const tree = parseRst(`${API}\n:func:\`open\` :meth:\`Ship.moor\` :func:\`elsewhere\`\n`);
  const links = [...findAll(tree, "link")];
  assert.deepEqual(links.map(({ url }) => url), ["#sea.open", "#sea.Ship.moor"]);
  assert.deepEqual(links.map(({ position }) => position.start.column), [1, 14]);
});

Deno.test("one page and a site give the same answers", async () => {
  const files = {
    "docs/index.rst": rst("Top", ":class:`Boat` :ref:`depths` :doc:`sub/` :doc:`bare` :ref:`gone`"),
    "docs/bare.rst": "No heading.\n",
    "docs/sub/index.rst": rst("Sub", ".. _depths:\n.. table:: Depths\n\n   = =\n   a b\n   = ="),
    "pkg/__init__.py": 'class Boat:\n    """Floats."""\n',
  };
  const { site, problems } = await build(files, { paths: ["docs", "pkg"] });
  const texts = (links) => links.slice(0, 4).map((link) => link.split(" -> ")[0]);
  assert.deepEqual(texts(linksIn(site["index.html"])), ["Boat", "Depths", "Sub", "bare"]);
  assert.deepEqual(problems, ["docs/index.rst:4: dead-link"]);

  const heard = [];
  const html = await inFolder(
    files,
    (folder) =>
      convertDocuments([`${folder}/docs`, `${folder}/pkg`], {
        onProblem: ({ line, code, name }) => heard.push(`${line}: ${code} ${name}`),
      }),
  );
  const links = linksIn(`<article>${html}</article>`);
  assert.deepEqual(links.slice(0, 4), [
    "Boat -> #pkg.Boat",
    "Depths -> #depths",
    "Sub -> #sub",
    "bare -> #bare",
  ]);
  assert.match(html, /id="bare"/);
  assert.deepEqual(heard, ["4: dead-link gone"]);
});

Deno.test("a figure and an equation are numbered once a reference asks for it", async () => {
  const { site, problems } = await build({
    "a.rst": rst("A", ":numref:`Picture %s <chart>` :numref:`chart` :eq:`sum`"),
    "b.rst": rst(
      "B",
      ".. figure:: p.png\n   :name: chart\n\n   Chart",
      ".. math:: a\n   :label: sum",
    ),
    "p.png": "",
  });
  assert.deepEqual(problems, []);
  assert.deepEqual(linksIn(site["a.html"]), [
    "Picture 1 -> b.html#chart",
    "Fig. 1 -> b.html#chart",
    "(1) -> b.html#equation-sum",
  ]);
  assert.match(site["b.html"], /caption-number">Fig\. 1 <\/span>Chart/);
});

Deno.test("an API's page links to what the manual describes by hand, but not to autodoc's copy", async () => {
  const { site } = await build({
    "docs/index.rst": rst("Top", ".. autofunction:: pkg.f", ".. data:: pkg.g"),
    "pkg/__init__.py": '"""See :func:`f` and :data:`g`."""\ndef f(): pass\ng = 1\n',
  }, { paths: ["docs", "pkg"] });
  assert.deepEqual(linksIn(site["api/pkg.html"]).map((link) => link.split(" -> ")[1]), [
    "#pkg.f",
    "../index.html#pkg.g",
  ]);
});
