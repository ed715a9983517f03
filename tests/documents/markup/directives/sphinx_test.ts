import assert from "node:assert/strict";
import { evaluateCondition } from "../../../../lib/documents/markup/directives/expressions.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { read } from "../reading.ts";

Deno.test("Sphinx numbers the ids that have no letter or are taken, in one series", () => {
  const { ids } = read([
    "1.0",
    "===",
    "A [#]_",
    "",
    ".. [#] Note.",
    ".. _dup:",
    "",
    "Dup",
    "===",
    "2.0",
    "===",
  ]);
  assert.deepEqual(ids, ["id1", "id2", "id3", "id4", "dup", "id5"]);
});

Deno.test("a leading field list is metadata", () => {
  const text = [":orphan:", ":tocdepth: 2", ":author: Ann", "", "Text."];
  const project = read(text, { prolog: ".. |a| replace:: b\n\nFirst." });
  assert.deepEqual(project.tree.metadata, { orphan: "", tocdepth: "2", author: "Ann" });
  assert.deepEqual(project.texts("field"), []);
  assert.deepEqual(read(text, { mode: "mixed" }).texts("fieldName"), ["author"]);
  assert.equal(read(text, { mode: "docutils" }).tree.metadata, undefined);
});

Deno.test("the prolog, the epilog and the project's substitutions", () => {
  const { texts, problems } = read([
    ".. |release| replace:: own",
    "",
    "|version| |release| :sea:`x` |end| port_",
  ], {
    substitutions: { version: "1.0", release: "1.0.1" },
    prolog: "  .. role:: sea(strong)\n",
    epilog: ".. |end| replace:: last\n.. _port: https://example.org/",
  });
  assert.deepEqual([texts("paragraph"), texts("strong"), problems], [
    ["1.0 own x last port"],
    ["x"],
    [],
  ]);
});

Deno.test("sessions lose their doctest flags, and other code does not", () => {
  const session = ">>> f()  # doctest: +SKIP\na\n<BLANKLINE>\nb";
  const indented = session.replaceAll(/^/gm, "   ");
  const text = [
    session,
    "",
    "::",
    "",
    indented,
    "",
    ".. doctest::",
    "   :no-trim-doctest-flags:",
    "",
    indented,
    "",
    "::",
    "",
    "   f()  # doctest: +SKIP",
  ];
  const trimmed = ">>> f()\na\n\nb";
  assert.deepEqual(read(text).texts("code"), [trimmed, trimmed, session, "f()  # doctest: +SKIP"]);
  assert.equal(read(text, { trimDoctestFlags: false }).texts("code")[0], session);
});

Deno.test("code's numbers, emphasis and dedent", () => {
  const [first, second] = read([
    ".. highlight:: c",
    "   :linenothreshold: 2",
    ".. code-block::",
    "   :emphasize-lines: 3-,1",
    "   :dedent: 2",
    "",
    "       a",
    "     b",
    "    c",
    ".. code-block:: sh",
    "",
    "   d",
  ]).ofType("code");
  assert.deepEqual([first.value, first.lang, first.firstLine, first.emphasizedLines], [
    "  a\nb\nc",
    "c",
    1,
    [1, 3],
  ]);
  assert.equal(second.firstLine, undefined);
});

Deno.test("only shows the branch for HTML, and keeps what the others define", () => {
  const text = [
    ".. only:: latex or (draft and not html)",
    "",
    "   Hidden.",
    "",
    "   .. |name| replace:: Ann",
    "   .. toctree::",
    "",
    "      extra",
    ".. only:: html and public",
    "",
    "   For |name|.",
    ".. ifconfig:: level in ('alpha', 'beta')",
    "",
    "   Early.",
    ".. ifconfig:: computed()",
    "",
    "   Unknown.",
  ];
  const { texts, ofType } = read(text, {
    tags: ["public"],
    configValue: (name) => ({ level: "rc" })[name],
  });
  assert.deepEqual(texts("paragraph"), ["For Ann.", "Unknown."]);
  assert.deepEqual(ofType("toctree").map(({ hidden }) => hidden), [true]);
  assert.equal(read(text, { mode: "docutils" }).texts("paragraph").length, 4);
});

Deno.test("conditions follow Python, and give no answer where they can't be read", () => {
  const values = { yes: true, no: false, n: 2, empty: [], name: "sea" };
  for (
    const [text, expected] of Object.entries({
      "yes or no and no": true,
      "not (yes or no)": false,
      "n >= 2 and name != 'land'": true,
      "name not in ['sea']": false,
      "'e' in name and not empty": true,
      "name is not None": true,
      "missing or yes": undefined,
      "name.upper()": undefined,
      "(yes": undefined,
      ["(".repeat(100_000)]: undefined,
    })
  ) assert.equal(evaluateCondition(text, (name) => values[name]), expected, text.slice(0, 40));
});

Deno.test("a toctree's options reach its node", () => {
  const [node] = read([
    ".. toctree::",
    "   :titlesonly:",
    "   :numbered: 2",
    "   :includehidden:",
    "   :reversed:",
    "",
    "   a",
    "   b",
  ]).ofType("toctree");
  const { titlesOnly, numbered, includeHidden, reversed, children } = node;
  assert.deepEqual([titlesOnly, numbered, includeHidden, reversed, children[0].target], [
    true,
    2,
    true,
    true,
    "b",
  ]);
});

Deno.test("Sphinx's roles for marked text", () => {
  const html = (text) =>
    writeHtml(read(text, { manpagesUrl: "https://man.example/{page}.{section}" }).tree);
  assert.match(html(":samp:`ls {dir}`"), /<code>ls <\/code><em><code>dir<\/code><\/em>/);
  assert.match(html(":file:`\\\\{a\\\\}`"), /<code>\{a\}<\/code>/);
  assert.match(html(":abbr:`LIFO (last in)`"), /<abbr title="last in">LIFO<\/abbr>/);
  assert.match(
    html(":manpage:`ls(1)`"),
    /<a href="https:\/\/man.example\/ls.1"><em class="manpage">ls\(1\)/,
  );
  assert.match(html(":rfc:`2324#section-1`"), /rfc2324.html#section-1">RFC 2324 Section 1</);
  assert.match(html(":cve:`2020-10735`"), /id=CVE-2020-10735">CVE 2020-10735</);
});

Deno.test("references that other pages or projects answer", () => {
  const { references, ofType, declared, problems } = read([
    ":numref:`Figure %s <Chart>` :eq:`Far` [Knuth]_ :external+py:class:`int` :external:std:doc:`a`",
    "",
    ".. math:: e",
    "   :label: Euler",
  ]);
  assert.deepEqual(references, [
    "numref chart = Figure %s",
    "eq Far = Far",
    "citation Knuth = [Knuth]",
    "py:class int = int",
    "doc a = a",
  ]);
  assert.deepEqual(ofType("crossReference").slice(2).map(({ inventory }) => inventory), [
    undefined,
    "py",
    "",
  ]);
  assert.deepEqual([declared, problems], [["math:equation Euler #equation-Euler"], []]);
});

Deno.test("in a project, an unknown role shows its text and an unknown directive its content", () => {
  const { texts, problems, ofType } = read([
    ":fnuc:`row` :gh:`a bug <7>`",
    "",
    ".. availability:: ``Unix``",
    "   :strict:",
    "",
    "   Mostly *so*.",
    ".. diagram::",
    "",
    "   a -> *b",
  ]);
  assert.deepEqual(texts("paragraph"), ["row a bug", "Unix", "Mostly so."]);
  assert.deepEqual(texts("code"), ["a -> *b"]);
  assert.deepEqual(ofType("problematic"), []);
  assert.deepEqual(problems.map(({ name }) => name), ["fnuc", "gh", "availability", "diagram"]);
  assert.equal(problems[0].suggestion, "func");
});

Deno.test("authors are shown only on request, and raw LaTeX never", () => {
  const text = [".. sectionauthor:: Ann", ".. raw:: latex", "", "   \\newpage"];
  assert.equal(writeHtml(read(text).tree), "");
  assert.deepEqual(read(text, { showAuthors: true }).texts("paragraph"), ["Section author: Ann"]);
});

Deno.test("a problem's columns count code points, in included files too", () => {
  const { problems } = read(["🌊🌊 *a", "", ".. include:: b.rst"], { files: { "b.rst": "🌊 *b" } });
  assert.deepEqual(problems.map(({ source, column }) => [source, column]), [[undefined, 4], [
    "b.rst",
    3,
  ]]);
});

Deno.test("what has a caption gets the next number, a citation is a label, and ™ is in no id", () => {
  const text = [
    "Boat™",
    "=====",
    ".. figure:: a.png",
    "",
    "   Caption.",
    ".. [Knuth] Book.",
    "",
    "1.0",
    "===",
  ];
  const { ids, ofType } = read(text);
  assert.deepEqual([ids, ofType("citation")[0].labels], [["boat", "id2", "knuth", "id1"], [
    "knuth",
  ]]);
});

Deno.test("in a project, some content may be empty and a note may be folded", () => {
  const { problems, ofType } = read([
    ".. code-block:: c",
    ".. only:: html",
    ".. glossary::",
    ".. note:: Ice.",
    "   :collapsible: closed",
  ]);
  assert.deepEqual([problems, ofType("admonition")[0].classes], [[], ["details"]]);
});

Deno.test("an indirect target is a label, and a link's address wins over a title of its name", () => {
  const { ofType, problems } = read([
    "Deck",
    "====",
    "`Hold <https://example.org/>`_ hold_",
    "",
    ".. _top: Deck_",
    "",
    "Hold",
    "====",
  ]);
  assert.deepEqual([ofType("section")[0].labels, problems], [["top"], []]);
  assert.deepEqual(ofType("link").map(({ url }) => url), [
    "https://example.org/",
    "https://example.org/",
  ]);
});
