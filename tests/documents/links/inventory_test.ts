// Looking names up in other projects' inventories.
import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { checkDocumentsAsync, parseInventory } from "../../../site.ts";
import { inFolder, utf8 } from "../../support.ts";
import { build, linksIn, rst } from "../site/support.ts";

const HEADER = "# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# zlib\n";
const packed = (body) => new Uint8Array([...utf8(HEADER), ...deflateSync(body)]);
const LIBRARY = packed(`time py:module 0 time.html#module-$ -
time.time py:function 1 time.html#$ -
date py:module 0 date.html#module-$ -
date.date py:class 1 date.html#$ -
HOME std:envvar 1 using.html#envvar-$ -
PyObject c:type 1 c.html#c.$ -
tour std:doc -1 tour.html The tour
start std:label -1 tour.html#$ Starting
`);
const addresses = (html) => linksIn(html).map((link) => link.split("/lib/")[1] ?? link);

Deno.test("a look-up heeds the current module, the role's type and :external:", async () => {
  const text = [
    ":envvar:`HOME` :c:type:`PyObject` :mod:`time.time`",
    ".. currentmodule:: date",
    ":class:`date` :mod:`date` :func:`.time.time`",
    ".. _start:\n\nOurs\n----",
    ":external:ref:`start`",
  ];
  const inventories = [await parseInventory(LIBRARY, "https://example.org/lib")];
  const { site } = await build({ "a.rst": rst("A", ...text) }, { inventories });
  assert.deepEqual(addresses(site["a.html"]), [
    "using.html#envvar-HOME",
    "c.html#c.PyObject",
    "date.html#date.date",
    "date.html#module-date",
    "time.html#time.time",
    "tour.html#start",
  ]);
});

const PROJECT = {
  "conf.py": `extensions = ["sphinx.ext.intersphinx"]
intersphinx_mapping = {
    "lib": ("https://example.org/lib/", None),
    "far": ("https://example.org/it's far", None),
    "wide": ("https://example.org/wide/", "https://example.org/w.inv"),
}`,
  "_inventories/lib.inv": LIBRARY,
  "index.rst": rst(
    "Top",
    ":ref:`start` :doc:`lib:tour` :external+lib:py:mod:`time` :func:`date.date`",
    ":doc:`tour`",
    ":ref:`far:start` :external+far:ref:`start`",
  ),
};

Deno.test("a project uses the inventories beside conf.py, and says how to get the rest", async () => {
  const warnings = [];
  const onWarning = ({ message, hint }) => warnings.push(`${message} (${hint})`);
  const { site, problems } = await build(PROJECT, { project: true, onWarning });
  assert.deepEqual(addresses(site["index.html"]), [
    "tour.html#start",
    "tour.html",
    "time.html#module-time",
  ]);
  assert.deepEqual(problems, ["index.rst:6: dead-link"]);
  assert.equal(warnings.length, 1);
  assert.match(
    warnings[0],
    /no links to far, wide.*far\.inv'? 'https:\/\/example\.org\/it'\\''s far\/objects\.inv'; curl .*wide\.inv'? https:\/\/example\.org\/w\.inv/,
  );
});

Deno.test("the asynchronous check reads a project's inventories, and leaves out ignored codes", () =>
  inFolder(PROJECT, async (folder) => {
    const names = async (options) =>
      (await checkDocumentsAsync([folder], { project: true, ...options })).map(({ name }) => name);
    assert.deepEqual(await names(), ["tour"]);
    assert.deepEqual(await names({ ignore: ["dead-link"] }), []);
  }));

Deno.test("an inventory of 127 MiB of line ends is empty, and one of too many names is refused", async () => {
  const blank = await parseInventory(packed(new Uint8Array(127 * 2 ** 20).fill(10)), "");
  assert.equal(blank.find("a"), undefined);
  await assert.rejects(
    parseInventory(packed("a py:data 1 a -\n".repeat(1_000_001)), ""),
    /a million names/,
  );
});

Deno.test("an inventory's line of many megabytes is passed over", async () => {
  for (const filler of [" ", "a", "€"]) {
    const body = ` a:${filler.repeat(20_000_000)}\nb py:data 1 b.html -\n`;
    assert.equal((await parseInventory(packed(body), "")).find("b").url, "b.html");
  }
});
