import assert from "node:assert/strict";
import { utf16 } from "../../../support.ts";
import { open } from "../support.ts";

const read = (conf, files, options) => open({ "docs/conf.py": conf, ...files }, options);
const VERSIONED = { "pyproject.toml": '[project]\nname = "tide-tables"\nversion = "3.4.5"\n' };

/** Each is a program, and the value that Python gives to `x`. */
const PROGRAMS = [
  [`x = u"a" 'b' """c\\n""" r"\\d"`, "abc\n\\d"],
  [`a, (b, c) = 1, [2, None]; x = [a, b, c, -1, True]`, [1, 2, null, -1, true]],
  [`n = "T"\nx = f"{n!r} {{{n.lower()}}} {1 + 2 * 3:d}"`, "'T' {t} 7"],
  [`x = ["%s-%d%%" % ("a", 1), "%(k)s" % {"k": 2}, "{} {k} {}".format(0, 1, k="z")]`, [
    "a-1%",
    "2",
    "0 z 1",
  ]],
  [`x = [1]\ny = x\ny += [2]\nx.append(3)\nx.extend((4, 5))\nx.remove(2)\nx.insert(0, 0)`, [
    0,
    1,
    3,
    4,
    5,
  ]],
  [`x: dict = dict(a=1, **{"b": 2})\nx.update({"c": 3}, d=4)\nx["e"] = x.get("z", 5)`, {
    a: 1,
    b: 2,
    c: 3,
    d: 4,
    e: 5,
  }],
  [`x = {k.upper(): v for k, v in {"a": 1, "b": 2}.items() if v != 2} | {"c": 0}`, { A: 1, c: 0 }],
  [`x = [a + b for a in "12" for b in ("x", "y")] + [*"z"]`, ["1x", "1y", "2x", "2y", "z"]],
  [
    `v = "1.2.3+g"\nx = [".".join(v.split(".")[:2]), v.rsplit(".", 1)[0], v.partition("+")[0], v[-1]]`,
    ["1.2", "1.2", "1.2.3", "g"],
  ],
  [
    `import os\nif os.environ.get("CI") == "1" or "CI" in os.environ: x = 1\nelif not os.getenv("CI"):\n  x = 2\nelse:\n  x = 3`,
    2,
  ],
  [`x = "a" if 1 < 2 and "b" not in ["c"] else "z"`, "a"],
  [
    `try:\n  import theme\nexcept ImportError:\n  x = [0]\nelse:\n  x = [1]\nfinally:\n  x.append(2)`,
    [1, 2],
  ],
  [`x = []\nfor n in [1, 2, 3, 4]:\n  if n == 2: continue\n  if n == 4: break\n  x.append(n)`, [
    1,
    3,
  ]],
  [`def url(kind, top="/t"):\n  return f"{top}/{kind}"\nx = [url("a"), url(top="", kind="b")]`, [
    "/t/a",
    "/b",
  ]],
  [`x = 1\nclass C:\n  x = 2\ndef f():\n  x = 3\nf()`, 1],
  [`import textwrap\nx = textwrap.dedent("""\n  a\n    b\n""").strip()`, "a\n  b"],
  [
    `import os.path as p, pathlib\nx = [p.basename(p.dirname(p.abspath(__file__))), pathlib.Path("a/b.c").stem]`,
    ["docs", "b"],
  ],
  [`tags.add("t")\nif run(): tags.add("u")\nx = [tags.has("t"), tags.has("u")]`, [true, false]],
];

Deno.test("conf.py is worked out as Python would run it", async () => {
  for (const [program, value] of PROGRAMS) {
    const { project, messages } = await read(program);
    assert.deepEqual([project.confValue("x"), messages], [value, []], program);
  }
});

Deno.test("settings have Sphinx's defaults, older names and shorter forms", async () => {
  const { settings, project } = await read(
    'master_doc = "contents"\nsource_suffix = ".rst"\nlanguage = None\nproject = "P"\nrelease = 2\n' +
      'numfig_format = {"figure": "F %s"}\nautodoc_default_options = {"members": None, "x": False}',
  );
  assert.deepEqual([settings.root_doc, settings.language], ["contents", "en"]);
  assert.deepEqual([...settings.source_suffix], [[".rst", "restructuredtext"]]);
  assert.deepEqual(["figure", "table"].map((one) => settings.numfig_format.get(one)), [
    "F %s",
    "Table %s",
  ]);
  assert.deepEqual([...settings.autodoc_default_options], [["members", true], ["x", false]]);
  assert.equal(project.title, "P 2 documentation");
});

Deno.test("a setting that only a run could give draws one message, and keeps what is known", async () => {
  const { settings, messages } = await read([
    "import shutil, site",
    "html_theme = site.theme()",
    "root_doc = site.root()",
    'exclude_patterns = ["a"] + site.more()',
    'default_role = "any"',
    'if shutil.which("dot"):',
    '    default_role = "math"',
    '    html_theme = "x"',
    'rst_epilog = f".. |a| replace:: A {site.name}"',
  ].join("\n"));
  assert.deepEqual(messages, [
    "3 unknown-setting root_doc",
    "4 unknown-setting exclude_patterns",
    "7 unknown-setting default_role",
    "9 unknown-setting rst_epilog",
  ]);
  const { root_doc, exclude_patterns, default_role, rst_epilog } = settings;
  assert.deepEqual(
    [root_doc, exclude_patterns, default_role, rst_epilog],
    ["index", ["a"], "any", ".. |a| replace:: A …"],
  );
});

Deno.test("settings that come from an installed package draw a message", async () => {
  const { messages } = await read("from house_style import *\nextensions = usual()");
  assert.deepEqual(messages, ["1 unknown-setting house_style", "2 unknown-setting extensions"]);
});

Deno.test("-D supplies a setting, an entry or a list, and a slip is named", async () => {
  const define = {
    "master_doc": "home",
    "numfig": "1",
    "smartquotes": "0",
    "exclude_patterns": "a,b",
    "myst_substitutions.k": "v",
    "langauge": "de",
  };
  const { settings, messages } = await read("root_doc = f()", {}, { define });
  const { root_doc, numfig, smartquotes, exclude_patterns, myst_substitutions } = settings;
  assert.deepEqual(
    [root_doc, numfig, smartquotes, exclude_patterns, [...myst_substitutions]],
    ["home", true, false, ["a", "b"], [["k", "v"]]],
  );
  assert.deepEqual(messages, ["the setting 'langauge' has no effect here"]);
  await assert.rejects(read("", {}, { define: { autoclass_content: "all" } }), /autoclass_content/);
});

Deno.test("the version comes from the packaging or the package, however conf.py asks", async () => {
  const module = {
    "setup.py": 'setup(name="tide")',
    "src/tide/__init__.py": "from ._v import __version__",
  };
  for (
    const [conf, files] of [
      ['from importlib.metadata import version\nrelease = version("x")', VERSIONED],
      ['from theme import get_version\nrelease, version = get_version("x")', VERSIONED],
      ["import tide\nrelease = tide.__version__", {
        ...module,
        "src/tide/_v.py": '__version__ = "3.4.5"',
      }],
      ["release = run()", {
        ...module,
        "src/tide/_v.py": 'P = (3, 4, 5)\n__version__ = "%d.%d.%d" % P',
      }],
      ["release = run()", {
        "setup.cfg": "[metadata]\nversion = attr: one.V\n",
        "one.py": 'V = "3.4.5"',
      }],
      ["release = run()", {
        "setup.py": 'setup(name="Py-Tide")',
        "tide/__init__.py": '__version__ = "3.4.5"',
      }],
      ["release = run()", { "pyproject.toml": "[tool.poetry]\nversion = '3.4.5' # now\n" }],
      ['with open("../VERSION") as f:\n  release = f.read().strip()', { VERSION: "3.4.5\n" }],
    ]
  ) {
    const { project, messages } = await read(`${conf}\nhtml_title = f"v{release}"`, files);
    assert.deepEqual([project.title, messages], ["v3.4.5", []], conf);
  }
  const conf = 'version = release = run()\nhtml_title = "v" + release';
  assert.deepEqual((await read(conf)).messages, ["1 unknown-setting version"]);
  const { project, messages } = await read(conf, {}, { define: { release: "7" } });
  assert.deepEqual([project.title, project.settings.version, messages], ["v7", "7", []]);
});

Deno.test("a neighbour's names and a local extension's object types are read", async () => {
  const { settings, project } = await read(
    'import sys\nsys.path.append("_ext")\nfrom base import *\nextensions += ["own"]\n' +
      'def setup(sphinx):\n  sphinx.add_object_type("hook", "h", indextemplate="%s")',
    {
      "docs/base.py": 'from conf import *\nproject = "Base"\nextensions = []',
      "docs/_ext/own.py": 'def setup(app):\n  app.add_crossref_type("s", rolename="r")\n' +
        '  app.setup_extension("sphinx_design")',
    },
  );
  assert.deepEqual([settings.project, settings.extensions], ["Base", ["own", "sphinx_design"]]);
  assert.deepEqual(project.objectTypes, [
    { directive: "hook", role: "h", indexTemplate: "%s", describes: true },
    { directive: "s", role: "r", indexTemplate: "", describes: false },
  ]);
});

Deno.test("conf.py can't read a file of credentials, or one outside the project", async () => {
  const outside = JSON.stringify(new URL(import.meta.url).pathname);
  for (const path of ['"../.env"', outside]) {
    const { settings, messages } = await read(`rst_epilog = open(${path}).read()`, {
      ".env": "K=1",
    });
    assert.deepEqual([settings.rst_epilog, messages], ["", ["1 unknown-setting rst_epilog"]]);
  }
});

Deno.test("conf.py reads the same with a BOM, CRLF, tabs or in UTF-16", async () => {
  const conf = 'if True:\n\tproject = """É\nb"""\n';
  for (const saved of ["\ufeff" + conf, conf.replaceAll("\n", "\r\n"), utf16("\ufeff" + conf)]) {
    const { settings, messages } = await read(saved);
    assert.deepEqual([settings.project, messages], ["É\nb", []]);
  }
});

Deno.test("a faulty or hostile conf.py is a problem, and what came before it is kept", async () => {
  const calls = Array.from({ length: 40 }, (_, at) => `def f${at + 1}():\n  f${at}(); f${at}()\n`);
  for (
    const [rest, code] of [
      ["x = (1,\n", "syntax"],
      ['x = "ab"\n' + "x = x + x\n".repeat(60), "limit"],
      ["x = [1]\n" + "x += x\n".repeat(60), "limit"],
      ['x = "a" * 9999999999', "limit"],
      ['x = "a" * 99999\nx = x.replace("a", x)', "limit"],
      ['x = "a" * 999\ny = [0 for a in x for b in x for c in x]', "limit"],
      [`def f0(): pass\n${calls.join("")}f40()`, "limit"],
      [`x = ${"[".repeat(5000)}${"]".repeat(5000)}`, "limit"],
      [`x = ${"not ".repeat(5000)}1`, "limit"],
      ["x = []\nx.append(x)\nx.append(x)\nmyst_substitutions = {'a': x}", "unknown-setting"],
    ]
  ) {
    const { settings, messages } = await read(`project = "Kept"\n${rest}`);
    assert.deepEqual(
      [settings.project, messages.map((one) => one.split(" ")[1])],
      ["Kept", [code]],
      rest,
    );
  }
});
