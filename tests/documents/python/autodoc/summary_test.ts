import assert from "node:assert/strict";
import { fillTemplate } from "../../../../lib/documents/python/autodoc/summary/jinja.ts";
import { buildSite } from "../../../../site.ts";
import { inFolder, readFiles } from "../../../support.ts";
import { dedent, expand } from "./support.ts";

const PACKAGE = {
  "p/__init__.py": `
    "The package."
    def long(a, b, c=1, d=2, *args, e=3):
        """First, e.g. this *one. Here*. Second.
        More."""
    def longer(aaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbb, cccccccccccccccccc, d=1):
        """Wrapped line
        goes on::

            code
        """
    class Jar:
        "A jar."
        size = 1  #: The size.
        def __init__(self, size=1): "Make one."
        def open(self): "Open it."
  `,
  "p/tools/__init__.py": `"Tools."`,
  "p/tools/knife.py": `"Knives."\ndef cut(): "Cut."`,
  "p/tools/_hidden.py": "",
};

Deno.test("the table has a short signature and the first sentence for each name", async () => {
  const { text, problems } = await expand(
    PACKAGE,
    `
    .. currentmodule:: p
    .. autosummary::

       long
       ~p.longer
       Jar
       ~Jar.size
       tools
       nope

    .. autosummary::
       :signatures: short

       long
       Jar.open

    .. autosummary::
       :nosignatures:

       Jar
    `,
  );
  assert.equal(
    text,
    dedent(`
      long(a, b[, c, d, e]) | First, e.g. this one. Here.
      longer(aaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbb, ...) | Wrapped line goes on.
      Jar([size]) | A jar.
      size | The size.
      tools | Tools.
      nope |
      long(…) | First, e.g. this one. Here.
      Jar.open() | Open it.
      Jar | A jar.
    `),
  );
  assert.deepEqual(problems.map(({ line, code }) => [line, code]), [[9, "missing-object"]]);
});

const listing = (names, ...options) =>
  [".. autosummary::", ":toctree: made", ...options, "", ...names].join("\n   ");

Deno.test("with a toctree, each name gets a page, and so does each module of a recursive one", async () => {
  const { pages } = await expand(
    PACKAGE,
    listing(["p.Jar", "p.Jar.open", "p.tools"], ":recursive:"),
  );
  assert.deepEqual(pages, {
    "made/p.Jar.rst": dedent(`
      p.Jar
      class p.Jar(size=1)
        A jar.
        __init__(size=1)
          Make one.
        Methods
        __init__([size]) | Make one.
        open() | Open it.
        Attributes
        size | The size.
    `),
    "made/p.Jar.open.rst": "p.Jar.open\nJar.open()\n  Open it.\n",
    "made/p.tools.rst": "p.tools\nTools.\nModules\nknife | Knives.\n",
    "made/p.tools.knife.rst": "p.tools.knife\nKnives.\nFunctions\ncut() | Cut.\n",
  });
});

Deno.test("a real file, a setting or a folder outside the manual keeps a page from being made", async () => {
  const made = async (files, page, conf) =>
    Object.keys((await expand({ ...PACKAGE, ...files }, page, conf)).pages);
  const page = listing(["p.long", "p.Jar"]);
  assert.deepEqual(await made({ "made/p.Jar.rst": "Mine." }, page), ["made/p.long.rst"]);
  assert.deepEqual(await made({}, page, "autosummary_generate = False"), []);
  assert.deepEqual(await made({}, page.replace("made", "../made")), []);
  assert.deepEqual(await made({}, page, `autosummary_filename_map = {"p.Jar": "jar"}`), [
    "made/p.long.rst",
    "made/jar.rst",
  ]);
});

Deno.test("the project's own templates are used, and one that can't be is replaced", async () => {
  const { pages, warnings } = await expand(
    {
      ...PACKAGE,
      "t/autosummary/class.rst": `
        {% extends "!autosummary/class.rst" %}
        {% block methods %}
           {{ word }}

           .. autosummary::
              :toctree:
        {% for item in methods if item != "__init__" %}
              {{ name }}.{{ item }}
        {%- endfor %}
        {% endblock %}
        {% block attributes %}{% endblock %}
      `,
      "t/autosummary/method.rst": "{% macro x() %}{% endmacro %}",
    },
    listing(["p.Jar"]),
    `templates_path = ["t"]; autosummary_context = {"word": "Ours."}`,
  );
  assert.deepEqual(pages, {
    "made/p.Jar.rst": "p.Jar\nclass p.Jar(size=1)\n  A jar.\n  Ours.\n  Jar.open() | Open it.\n",
    "made/p.Jar.open.rst": "p.Jar.open\nJar.open()\n  Open it.\n",
  });
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /the template for 'method' pages is not used/);
});

Deno.test("a site has the pages, and nothing is written among the sources", () =>
  inFolder({
    "in/conf.py": "",
    "in/index.rst": `Home\n====\n\n${listing(["m.f"])}\n`,
    "in/m.py": `def f(): "Eff."`,
  }, async (folder) => {
    const onProblem = (problem) => assert.fail(problem.message);
    await buildSite([`${folder}/in`], `${folder}/out`, { project: true, onProblem });
    assert.deepEqual(Object.keys(readFiles(`${folder}/in`)).sort(), [
      "conf.py",
      "index.rst",
      "m.py",
    ]);
    const home = Deno.readTextFileSync(`${folder}/out/index.html`);
    assert.match(home, /href="made\/m\.f\.html#m\.f"/);
    assert.match(
      home,
      /rel="next"[^>]*href="made\/m\.f\.html"|href="made\/m\.f\.html"[^>]*rel="next"/,
    );
  }));

const fill = (text) =>
  fillTemplate(
    "t",
    { name: "a_b.c", names: ["b", "_a", "A"] },
    (name) => name === "t" ? text : "[{{ name }}]",
  );

for (
  const [template, expected] of [
    ["{{ name | escape | underline }}", "a\\_b.c\n======"],
    [
      `{{ name.split(".")[-1] ~ "-" * 2 }} {{ names | length }} {{ names[1:] | join("+") }}`,
      "c-- 3 _a+A",
    ],
    [`{% for n in names | sort %}{{ n }}{{ "," if not loop.last }}{% endfor %}`, "_a,A,b"],
    [`{% for n in names if not n.startswith("_") and n not in ["A"] %}{{ n }}{% endfor %}`, "b"],
    [`{% if x is defined %}1{% elif names %}2{% else %}3{% endif %}`, "2"],
    [
      `{% set x = names.remove("b") %} {#- note -#} {{ names | first }}{% include "u" %}`,
      "_a[a_b.c]",
    ],
    ["{{ name.constructor }}{{ names['length'] }}", ""],
  ]
) Deno.test(`the template ${template}`, () => assert.equal(fill(template), expected));

Deno.test("a template that is faulty, or that never ends, throws", () => {
  assert.throws(() => fill("{% if x %}"), /'if' is never closed/);
  assert.throws(() => fill("{{ name.constructor('x') }}"), /'constructor' is not supported/);
  assert.throws(() => fill("{% include 't' %}"), /not supported/);
  assert.throws(() => fill(`{{ "ab" * 999999 }}`), /limit of 1,000,000/);
  const loop = `{% for c in "x" * 9999 %}`;
  assert.throws(() => fill(`${loop.repeat(3)}${"{% endfor %}".repeat(3)}`), /limit of 20,000,000/);
});

Deno.test("a page that is made leaves out what is marked private", async () => {
  const secret = (margin) => `"""Secret.\n\n${margin}:meta private:\n${margin}"""`;
  const source = `def shown(): "Shown."\ndef hidden():\n ${secret(" ")}\n` +
    `class A:\n def hidden(self):\n  ${secret("  ")}\n`;
  const { pages } = await expand({ "q.py": source }, listing(["q", "q.A"]));
  assert.match(pages["made/q.rst"], /Shown/);
  assert.doesNotMatch(pages["made/q.rst"] + pages["made/q.A.rst"], /hidden|Secret/);
});
