// What is reported, and the limits.
import assert from "node:assert/strict";
import { recordReads } from "../../../../lib/files/reads.ts";
import { withAutodoc } from "../../../../lib/documents/sources/autodoc.ts";
import { loadAutodoc } from "../../../../lib/documents/sources/load.ts";
import { findProjectSources } from "../../../../lib/documents/sources/project/open.ts";
import { ALL_READERS } from "../../../../lib/documents/sources/all_readers.ts";
import { readDocument } from "../../../../lib/documents/sources/read_document.ts";
import { checkDocuments, convertDocuments } from "../../../../site.ts";
import { inFolder, utf16, utf8 } from "../../../support.ts";
import { expand } from "./support.ts";

const placed = ({ source, line, code }) => `${source}:${line} ${code}`;

Deno.test("a name that is not found is a problem with its line, and the directive's content stays", async () => {
  const { problems, text } = await expand(
    `class Stove:\n  def light(self): "Light."`,
    `
    .. autoclass:: m.Stov

       Mine.

    .. autoclass:: m.Stove
       :members: lihgt
    .. autofunction:: nowhere.f
    .. autofunction:: f
    .. autofunction:: 1 + 2
    `,
  );
  assert.deepEqual(problems.map(({ line, code, suggestion }) => [line, code, suggestion]), [
    [1, "missing-object", "Stove"],
    [5, "missing-object", "light"],
    [7, "missing-object", undefined],
    [8, "missing-object", undefined],
    [9, "bad-directive", undefined],
  ]);
  assert.match(text, /^m\.Stov\nMine\.\n/);
});

Deno.test("what only a run can make gets an entry with no text, and a warning", async () => {
  const { text, problems, warnings } = await expand(
    "from dep import lent\nmade = factory()",
    ".. autofunction:: m.made(a)\n\n   Mine.\n\n.. autofunction:: m.lent",
  );
  assert.deepEqual([text, problems], ["m.made(a)\n  Mine.\nm.lent()\n", []]);
  assert.deepEqual(warnings, [
    "index.rst:1: 'm.made' has no text, since only running the code could find it",
    "index.rst:5: 'm.lent' has no text, since the source of 'dep' was not found",
  ]);
});

Deno.test("a fault in a docstring or in the source has its place in the Python file", async () => {
  const source = `def f():\n    """Fine.\n\n    🙂 *open\n    """\nx = (\n`;
  const variants = [source, source.replaceAll("\n", "\r\n"), `\ufeff${source}`].map(utf8);
  for (const bytes of variants) {
    const { problems } = await expand({ "m.py": bytes }, ".. autofunction:: m.f");
    assert.deepEqual(problems.map(placed), ["m.py:6 syntax", "m.py:4 unclosed-markup"]);
    assert.equal(problems[1].column, 7);
  }
});

Deno.test("cycles of imports, aliases, classes and directives end", async () => {
  const { names, problems } = await expand({
    "a.py":
      `"""\n.. automodule:: a\n   :no-index:\n"""\nfrom b import *\nx = y\ny = x  #: Y.\nT = list["T"]\ndef f(t: T): "F."`,
    "b.py": `from a import *\nclass B(B):\n  "B."\nB.B = B`,
  }, ".. automodule:: a\n   :members:\n.. autoclass:: b.B\n   :members:");
  assert.equal(names, "f y B B");
  assert.deepEqual(problems.map(placed), ["a.py:2 bad-directive"]);
});

Deno.test("a docstring that many classes inherit meets the limit on repeated text", async () => {
  const classes = Array.from({ length: 500 }, (_, at) => `class C${at}(Base): pass\n`).join("");
  const { problems, text } = await expand(
    `class Base:\n  "Base."\n  def f(self): "${"word ".repeat(10_000)}"\n${classes}`,
    ".. automodule:: m\n   :inherited-members:",
  );
  assert.deepEqual(problems.map(placed), ["index.rst:1 limit"]);
  assert.ok(text.length < 3_000_000);
});

Deno.test("a long list of members with no docstrings is within the limit", async () => {
  const members = Array.from({ length: 15_000 }, (_, at) => `    MEMBER_${at} = auto()\n`).join("");
  const { problems, text } = await expand(
    `from enum import Enum, auto\nclass A(Enum):\n${members}`,
    ".. autoclass:: m.A\n   :members:\n   :undoc-members:",
  );
  assert.deepEqual(problems, []);
  assert.match(text, /MEMBER_14999 = 15000\n/);
});

Deno.test("only the modules that are needed are read, and each document records them", () =>
  inFolder({
    "conf.py": "",
    "index.rst": ".. autofunction:: p.f",
    "second.rst": ".. autofunction:: p.f",
    "p/__init__.py": "from .used import f\nfrom .unused import g",
    "p/used.py": "def f(): pass",
    "p/unused.py": "def g(): pass",
  }, (folder) => {
    const sources = withAutodoc(findProjectSources([folder], { project: true }), {});
    assert.equal(sources.length, 2);
    for (const source of sources) {
      const { files } = recordReads(() => readDocument(source, { readers: ALL_READERS })).reads;
      const python = [...files].filter((file) => file.endsWith(".py"));
      assert.deepEqual(python.map((file) => file.split(/[\\/]/).at(-1)), [
        "__init__.py",
        "used.py",
      ]);
    }
  }));

Deno.test("autodoc is loaded only if a document may have one of its directives", async () => {
  const isLoaded = (page, conf = "") =>
    inFolder({ "conf.py": conf, "index.rst": page }, async (folder) => {
      const options = { project: true };
      const [source] = await loadAutodoc(findProjectSources([folder], options), options);
      return source.autodoc !== undefined;
    });
  const conf = `extensions = ["sphinx.ext.autodoc"]`;
  assert.equal(await isLoaded("Text.", conf), false);
  assert.equal(await isLoaded(".. include:: a.inc"), false);
  assert.equal(await isLoaded(".. include:: a.inc", conf), true);
  assert.equal(await isLoaded(".. autoclass:: m.A"), true);
  assert.equal(await isLoaded(utf16("\ufeff.. autoclass:: m.A"), conf), true);
});

Deno.test("without a project, the given packages are expanded and other names only point", () =>
  inFolder({
    "docs/a.rst": ".. autofunction:: m.f\n.. autofunction:: other.g\n.. autofunction:: m.nope\n",
    "m.py":
      `"""M."""\ndef f(a):\n    """Do it, see :func:\`m.gone\`.\n\n    Args:\n        a: The first.\n    """\n`,
  }, async (folder) => {
    const paths = [`${folder}/docs`, `${folder}/m.py`];
    const text = await convertDocuments(paths, { to: "text" });
    assert.equal(text.match(/The first\./g).length, 2);
    assert.match(text, /other\.g/);
    assert.deepEqual(checkDocuments(paths).map(({ line, code }) => [line, code]), [[
      3,
      "missing-object",
    ], [3, "dead-reference"]]);
    assert.doesNotMatch(await convertDocuments([paths[0]], { to: "text" }), /Do it/);
  }));

Deno.test("Markdown expands the directives too", () =>
  inFolder({
    "conf.py": `extensions = ["myst_parser", "sphinx.ext.autodoc"]`,
    "index.md":
      "```{eval-rst}\n.. autofunction:: m.f\n```\n\n```{autoclass} m.A\n:members:\n\nSee [a site](https://example.org).\n```\n",
    "m.py": `def f(): "Use \`\`f\`\`."\nclass A:\n  "An :class:\`A\`."\n  def g(self): "Gee."`,
  }, async (folder) => {
    const html = await convertDocuments([folder], { project: true });
    assert.match(html, /Use <code>f<\/code>/);
    assert.match(html, /An <a [^>]*href="#m\.A"/);
    assert.match(html, /id="m\.A\.g"/);
    assert.match(html, /<a href="https:\/\/example.org">a site<\/a>/);
  }));
