import assert from "node:assert/strict";
import { parseAddress } from "../../../lib/documents/links/references.ts";
import { escapeHtml } from "../../../lib/documents/site/html/escape.ts";
import { highlight } from "../../../lib/documents/site/html/highlight.ts";
import { addressOf, resolvePath } from "../../../lib/documents/site/addresses.ts";
import { StructuredTextError } from "../../../site.ts";
import { build, faultsIn } from "../../documents/site/support.ts";
import { fromUtf8, readFiles, ROOT } from "../../support.ts";

/** Documents that refer to each other in every way. Each input takes the place of one. */
const MANUAL = {
  "index.rst": "Top\n===\n\n.. toctree::\n   :glob:\n   :numbered:\n\n   a\n   sub/*\n   self\n\n" +
    ":ref:`spot` :doc:`sub/b` :numref:`Fig %s <pic>` :eq:`sum` :meth:`.sail` :term:`ebb` [Knot]_\n",
  "a.rst":
    "A\n==\n\n.. _spot:\n\nSpot [#n]_\n----------\n\n.. figure:: p.png\n   :name: pic\n\n   Cap\n\n" +
    "Two\n---\n\n.. [#n] Note.\n.. [Knot] Book.\n\n.. math:: a\n   :label: sum\n\n.. toctree::\n\n   index\n",
  "sub/b.rst": "B\n==\n\n.. module:: sea\n.. class:: Boat\n\n   .. method:: sail()\n\n" +
    ".. glossary::\n\n   Ebb\n      `Up <../a.rst#spot>`_ :download:`../p.png`\n\n.. include:: ../a.rst\n",
  "sub/c.md":
    "---\naliases: [sea]\n---\n# C\n\n[a](../a.rst#two) [](#spot) [[sea#C|c]] ![[p.png|20]]\n",
};

async function checkSite(bytes, random) {
  const project = random(2) === 0, name = Object.keys(MANUAL)[random(4)];
  const conf = 'numfig = True\nextensions = ["myst_parser", "sphinx.ext.autosectionlabel"]';
  const files = { ...MANUAL, [name]: bytes, "p.png": "", ...project && { "conf.py": conf } };
  const { site } = await build(files, {
    ...project ? { project } : { extensions: ["rst", "md"] },
    split: random(3),
    onError: (error) => assert.ok(error instanceof StructuredTextError),
  });
  // A project's plain links, and paths from the top, are written as typed. An orphan has no link.
  const isOurs = (fault) =>
    !/^nothing links|links to (?:[/?]|$)/.test(fault) && !(project && /links to/.test(fault));
  assert.deepEqual(faultsIn(site).filter(isOurs), []);
}

export default [{
  name: "whole sites",
  seeds: Object.values(MANUAL),
  runs: 40,
  check: checkSite,
}, {
  name: "highlighting",
  seeds: Object.values(readFiles(`${ROOT}testdata/site/tidewatch`)),
  tokens: ['"""', "'", "\\", "\n>>> ", "\n... ", "#", "<"],
  runs: 300,
  check(bytes) {
    const code = fromUtf8(bytes);
    assert.equal(highlight(code, "python").replace(/<[^>]*>/g, ""), escapeHtml(code));
  },
}, {
  name: "addresses in a site",
  seeds: ["guide/a b.html", "é#1/50%.html", "c:/(x)?.html"],
  tokens: ["/", "%", "#", "?", ":", "'"],
  check(bytes) {
    const path = resolvePath("guide", fromUtf8(bytes).replace(/\\|\.\./g, "") + ".html");
    const address = addressOf({ path, anchor: path }, "guide/deep/page.html");
    assert.doesNotMatch(address, /[\s"'<>()&]/);
    const place = parseAddress(address);
    assert.deepEqual([resolvePath("guide/deep", place.path), place.anchor], [path, path]);
  },
}];
