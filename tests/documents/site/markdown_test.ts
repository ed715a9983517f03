// Markdown among a run's sources: which files are taken, and what their pages show.
import assert from "node:assert/strict";
import { checkDocuments, checkDocumentsAsync, convertDocuments } from "../../../site.ts";
import { inFolder } from "../../support.ts";
import { build, faultsIn, linksIn, pagesOf, rst, toctree } from "./support.ts";

async function pagesAndWarnings(files, options) {
  const warnings = [];
  const onWarning = ({ message, hint }) => warnings.push(`${message} (${hint})`);
  const { site } = await build(files, { onWarning, ...options });
  return [pagesOf(site), warnings];
}

const convert = (files, path, options) =>
  inFolder(files, (folder) => convertDocuments([`${folder}/${path}`], options));
const MIXED = { "index.rst": rst("Home"), "diary.md": "# Private", "sub/b.markdown": "# B" };

Deno.test("among other sources Markdown is passed over, with one message", async () => {
  assert.deepEqual(await pagesAndWarnings(MIXED), [["index.html"], [
    "passed over 2 Markdown files such as diary.md " +
    "(to include Markdown, give the `extensions` option: markdown,md,rst)",
  ]]);
});

Deno.test("Markdown is taken when it is asked for, named, or all that a folder holds", async () => {
  for (
    const [files, options] of [
      [MIXED, { extensions: ["rst", "md"] }],
      [{ ...MIXED, "sub/b.markdown": undefined }, { from: "markdown" }],
      [{ ...MIXED, "sub/b.markdown": undefined }, { paths: ["", "diary.md"] }],
      [{ "diary.md": "# Private", "README.md": "# Home", "node_modules/a/b.md": "# B" }],
    ]
  ) {
    const given = Object.fromEntries(Object.entries(files).filter(([, text]) => text));
    assert.deepEqual(await pagesAndWarnings(given, options), [["diary.html", "index.html"], []]);
  }
});

Deno.test("a toctree takes the Markdown that it lists, and so does one in that", async () => {
  const [pages, warnings] = await pagesAndWarnings({
    "index.rst": rst("Home", toctree(["guide", "news/*"], ":glob:")),
    "guide.md": "# Guide\n\n```{toctree}\n./more.md\n```",
    "more.md": "# More",
    "news/one.md": "# One",
    "diary.md": "# Private",
  });
  assert.deepEqual(pages.filter((page) => page !== "news/index.html"), [
    "guide.html",
    "index.html",
    "more.html",
    "news/one.html",
  ]);
  assert.match(warnings.join(), /^passed over 1 Markdown file such as diary.md [^,]*,[^,]*,rst\)$/);
});

Deno.test("front matter gives a page its title and fields, and keeps a draft out", async () => {
  const { site, problems } = await build({
    "_index.md": "[The post](post.md) and\n![none](gone.png)",
    "post.md":
      "---\ntitle: First light\ndate: 2020-01-02\ntags: [sea, moon]\nweight: 3\n---\nText.",
    "Tide table.md": "## Spring",
    "secret.md": "---\ndraft: true\n---\nHidden words.",
  });
  assert.deepEqual(pagesOf(site), ["Tide table.html", "index.html", "post.html"]);
  assert.doesNotMatch(Object.values(site).join(), /Hidden words/);
  assert.match(site["post.html"], /<h1>First light[^]*>date<[^]*2020-01-02[^]*>tags<[^]*sea, moon/);
  assert.doesNotMatch(site["post.html"], />weight</);
  assert.match(site["Tide table.html"], /<h1>Tide table/);
  assert.deepEqual(problems, ["_index.md:2: missing-image"]);
});

Deno.test("the two dialects refer to and include each other", async () => {
  const { site, problems } = await build({
    "index.rst": rst(
      "Home",
      toctree(["guide"]),
      ".. _begin:",
      rst("Start", ":ref:`tides`").replaceAll("=", "-"),
      ".. include:: part.txt\n   :parser: myst_parser.sphinx_",
    ),
    "part.txt": "A [link](guide.md#spring-tides).",
    "guide.md":
      "(tides)=\n# Guide\n\n## Spring tides\n\n{ref}`begin`, [](begin) and [home](index.rst).",
  }, { onWarning() {} });
  assert.deepEqual([problems, faultsIn(site)], [[], []]);
  assert.deepEqual(linksIn(site["guide.html"]), [
    "Start -> index.html#start",
    "Start -> index.html#start",
    "home -> index.html",
  ]);
  assert.deepEqual(linksIn(site["index.html"]).slice(-2), [
    "Guide -> guide.html#guide",
    "link -> guide.html#spring-tides",
  ]);
});

Deno.test("reStructuredText alone can include Markdown", async () => {
  const files = { "a.rst": ".. include:: b.md\n   :parser: markdown", "b.md": "~~b~~" };
  assert.equal(await convert(files, "a.rst"), "<p><del>b</del></p>\n");
});

Deno.test("a Sphinx project reads Markdown by its settings, with Sphinx's ids", async () => {
  const { site, problems } = await build({
    "conf.py": `extensions = ["myst_parser"]\nrelease = "2.0"
myst_enable_extensions = ["substitution"]\nmyst_substitutions = {"who": "*Ana*"}`,
    "index.md":
      "# Home\n\n### Sub x_y\n\n{{ who }} {{ env.config.release }} {sub-ref}`release` $a$ " +
      "[up](#sub-x_y)\n\n## Sub x_y\n\n> # Quoted",
  }, { project: true });
  assert.deepEqual(problems, []);
  assert.match(
    site["index.html"],
    /id="sub-x-y">\s*<h2>[^]*<em>Ana<\/em> 2.0 2.0 \$a\$ <a href="#sub-x-y">up/,
  );
  assert.match(site["index.html"], /<section id="id1">[^]*<p id="quoted" class="rubric">/);
});

Deno.test("a vault hides its comments and keeps its line ends", async () => {
  const note = { "a.md": "One %%private%%\ntwo\n\n%%\nmore\n\nprivate\n%%" };
  assert.equal(
    await convert({ ...note, ".obsidian/app.json": "{}" }, "a.md"),
    "<p>One <br />\ntwo</p>\n",
  );
  const strict = { ...note, ".obsidian/app.json": '{"strictLineBreaks": true}' };
  assert.equal(await convert(strict, "a.md"), "<p>One \ntwo</p>\n");
  assert.match(await convert(note, "a.md"), /%%private%%/);
});

Deno.test("a record's body can be Markdown, with problems on the file's lines", async () => {
  const files = { "a.st": 'TITLE: T\nBODY: """\n# Part\n\n~~a~~ {nope}`b`\n"""\n' }, lines = [];
  const html = await convert(files, "a.st", {
    body: "BODY",
    markup: "markdown",
    onProblem: ({ line }) => lines.push(line),
  });
  assert.match(html, /<h1>T<\/h1>\s*<section id="part">\s*<h2>Part<\/h2>\s*<p><del>a<\/del>/);
  assert.deepEqual(lines, [5]);
});

Deno.test("docstrings are Markdown if the option or the module says so", async () => {
  const code = '"""A _tide_, see [it][m.f]."""\ndef f():\n    """Flow."""\n';
  const expected = /A <em>tide<\/em>, see <a href="#m.f">it<\/a>/;
  assert.match(await convert({ "m.py": code }, "m.py", { docformat: "markdown" }), expected);
  const declared = { "m.py": `${code}__docformat__ = "markdown"\n` };
  assert.match(await convert(declared, "m.py"), expected);
  assert.match(Object.values((await build(declared)).site).join(), /A <em>tide<\/em>/);
  assert.match(await convert({ "m.py": code }, "m.py"), /A _tide_, see <a href="#m.f">it<\/a>/);
});

Deno.test("the synchronous check passes Markdown over or names its twin", () =>
  inFolder({ "a/index.rst": rst("Home"), "a/b.md": "[c](gone.md)" }, async (folder) => {
    assert.deepEqual(checkDocuments([`${folder}/a`]), []);
    assert.throws(() => checkDocuments([`${folder}/a/b.md`]), { hint: /checkDocumentsAsync/ });
    const problems = await checkDocumentsAsync([`${folder}/a/b.md`]);
    assert.deepEqual(problems.map(({ code, line }) => [code, line]), [["dead-link", 1]]);
  }));

Deno.test("one page made from a folder leaves out its drafts, but a draft can be named", () =>
  inFolder({
    "a.md": "# Shown\n\n[[b]]\n",
    "b.md": "---\ndraft: true\n---\n# Hidden\n",
    "c.md": "---\npublish: false\n---\nHidden.\n",
  }, async (folder) => {
    for (const to of ["html", "markdown", "text"]) {
      const page = await convertDocuments([folder], { to });
      assert.match(page, /Shown/);
      assert.doesNotMatch(page, /hidden/i);
    }
    assert.match(await convertDocuments([`${folder}/b.md`]), /Hidden/);
  }));
