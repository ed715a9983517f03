import assert from "node:assert/strict";
import { convertDocuments } from "../../../../site.ts";
import { matcherFor } from "../../../../lib/documents/sources/project/patterns.ts";
import { bytesOf, inFolder, run } from "../../../support.ts";
import { build, pagesOf } from "../../site/support.ts";
import { open } from "../support.ts";

const manualIn = (folder) => ({ [`${folder}/conf.py`]: "", [`${folder}/index.rst`]: "Text" });
const NO_DOCS = { "docs/index.rst": null };

Deno.test("conf.py is found in the usual places, and not among tests or in a package", async () => {
  const others = {
    ...manualIn("tests/root"),
    "pkg/conf.py": "",
    "pkg/__init__.py": "",
    ...NO_DOCS,
  };
  for (const folder of ["docs", "doc/en", "docs/source", "Doc", "packages/one/docs"]) {
    const { documents } = await open({ ...others, ...manualIn(folder) });
    assert.deepEqual(documents, [`${folder}/index.rst`]);
  }
  await assert.rejects(open(others), /no conf.py .* \(name the file with the `conf` option\)/);
});

Deno.test("of several projects, .readthedocs.yaml or the option chooses, and else all are named", async () => {
  const files = { ...manualIn("doc/en"), ...manualIn("doc/fr"), ...NO_DOCS };
  await assert.rejects(open(files), /several projects: .*doc.en.conf.py, .*doc.fr.conf.py/);
  const host = (text) => open({ ...files, ".readthedocs.yaml": text });
  for (
    const { documents } of [
      await open(files, { conf: "doc/fr" }),
      await open(files, { conf: "doc/fr/conf.py" }),
      await host(
        "sphinx:\r\n  # configuration: doc/en/conf.py\r\n  configuration: 'doc/fr/conf.py'\r\n",
      ),
      await host("build:\n  commands:\n    - sphinx-build -W doc/fr $OUT\n"),
    ]
  ) assert.deepEqual(documents, ["doc/fr/index.rst"]);
  const { messages } = await host("sphinx:\n  builder: dirhtml\n  configuration: doc/fr/conf.py\n");
  assert.match(messages.join(), /^Read the Docs builds this project with dirhtml/);
});

Deno.test("documents are picked by suffix and pattern, and never from templates or output", async () => {
  const names =
    "a.txt a.rst b.rst notes.md drafts/x.rst sub/old_y.rst old_z.rst _t/t.rst _s/s.txt " +
    "out/.buildinfo out/o.rst env/pyvenv.cfg env/e.rst .hidden/h.rst";
  const { documents, messages } = await open({
    ...Object.fromEntries(names.split(" ").map((name) => [`docs/${name}`, "Text"])),
    "docs/conf.py": 'source_suffix = [".rst", ".txt"]\nexclude_patterns = ["drafts", "old_*"]\n' +
      'templates_path = ["_t"]\nhtml_static_path = ["./_s/"]',
  });
  assert.deepEqual(
    documents,
    ["a.rst", "b.rst", "index.rst", "sub/old_y.rst"].map((one) => `docs/${one}`),
  );
  assert.match(messages.join(), /^passed over, since .*a.rst makes the same page$/);
  const conf = 'extensions = ["myst_parser"]\ninclude_patterns = ["index.*", "in/**"]';
  const some = await open({ "docs/conf.py": conf, "docs/in/a/b.md": "", "docs/out.md": "" });
  assert.deepEqual(some.documents, ["docs/in/a/b.md", "docs/index.rst"]);
});

Deno.test("patterns match as Sphinx's do, and many stars take no time", () => {
  const paths = ["a.rst", "b.rst", "x/a.rst", "x/y/a.rst"];
  const matching = (pattern) => paths.filter(matcherFor([pattern])).join(" ");
  assert.deepEqual(
    ["*.rst", "**/a.rst", "*/?.rst", "[!a].rst", "[a-b].r*", "x/**"].map(matching),
    ["a.rst b.rst", "x/a.rst x/y/a.rst", "x/a.rst", "b.rst", "a.rst b.rst", "x/a.rst x/y/a.rst"],
  );
  assert.equal(matcherFor(["*a".repeat(50) + "b"])("a".repeat(200)), false);
});

Deno.test("modules are imported from sys.path, the packaging's folders and a .venv", async () => {
  const { project, short } = await open({
    "docs/conf.py": 'import os, sys\nsys.path.insert(0, os.path.abspath("../tools"))\n' +
      'sys.path.append("/elsewhere")',
    "pyproject.toml": '[tool.setuptools.packages.find]\nwhere = ["python"]\n',
    "tools/t.py": "",
    "python/p.py": "",
    "src/s.py": "",
    ".venv/lib/python3.13/site-packages/d.py": "",
  });
  assert.deepEqual(project.importRoots.map(short), ["tools", "python", "src", ""]);
  assert.deepEqual(project.dependencyRoots.map(short), [".venv/lib/python3.13/site-packages"]);
});

Deno.test("a project's text has its encoding, its substitutions and includes from below the root", async () => {
  const files = {
    "docs/conf.py": 'version, release, today = "1", "1.2", "now"\nsource_encoding = "iso-8859-15"',
    "docs/index.rst": bytesOf("|version| |release| |today| \xa4\n\n.. include:: ../NEWS.rst\n"),
    "NEWS.rst": "News.",
  };
  const text = await inFolder(
    files,
    (root) => convertDocuments([root], { project: true, to: "text" }),
  );
  assert.equal(text, "1 1.2 now €\n\nNews.\n");
});

Deno.test("a run that meets a conf.py says that --project exists", () =>
  inFolder(
    { ...manualIn("docs"), "docs/c.rst": ".. include:: ../C.rst", "C.rst": "C" },
    async (cwd) => {
      const { stderr } = await run(["docs"], { command: "st.doc", cwd });
      assert.match(stderr, /conf.py: warning: .*settings are not read .*--project/);
      assert.match(stderr, /c.rst:1: .*not below docs.*--project/);
      assert.doesNotMatch(stderr, /holds both/);
    },
  ));

Deno.test("the options of a project are refused without one, or with more than one folder", () =>
  inFolder(manualIn("docs"), async (cwd) => {
    for (
      const [args, message] of [
        [[".", "-D", "a=b"], /needs --project/],
        [[".", "--project", "-D", "a"], /-D takes NAME=VALUE/],
        [[".", "docs", "--project"], /a project is one folder, not 2/],
        [["docs/index.rst", "--project"], /a project is a folder/],
        [[".", "--project", "--conf", "gone"], /gone: there is no such conf.py/],
        [[".", "--project", "--python-path", "gone"], /gone/],
      ]
    ) {
      const { status, stderr } = await run(args, { command: "st.doc", cwd });
      assert.equal(status, 2, args.join(" "));
      assert.match(stderr, message);
    }
    await assert.rejects(convertDocuments([cwd], { conf: "docs" }), /needs the `project` option/);
  }));

Deno.test("each unknown role, directive or option draws one message, and its text is shown", () => {
  const text = ":own:`Ebb`\n\n.. box::\n\n   Flood\n\n.. function:: f()\n   :with:\n\n   Slack\n";
  const files = {
    "conf.py": "",
    "index.rst": `:own:\`x\`\n\n${text}`,
    "b.rst": `:orphan:\n\n${text}`,
  };
  return inFolder(files, async (cwd) => {
    for (const job of [[], ["--site", "out"]]) {
      const args = [".", "--project", ...job];
      const { stdout, stderr } = await run(args, { command: "st.doc", cwd });
      assert.deepEqual(stderr.match(/(?<=warning: ).*it is used.*(?= \()/g), [
        "there is no role 'own'; it is used 3 times",
        "there is no directive 'box'; it is used 2 times",
        "the directive 'function' has no option 'with'; it is used 2 times",
      ]);
      const page = stdout || Deno.readTextFileSync(`${cwd}/out/index.html`);
      assert.match(page, /Ebb[^]*Flood[^]*Slack/);
      assert.doesNotMatch(page, /problematic/);
    }
  });
});

Deno.test("a moved page leaves a redirect, but never on a page, outside the site or to a script", async () => {
  const { site } = await build({
    "index.rst": "Home",
    "conf.py": `extensions = ["sphinx_reredirects", "sphinxext.rediraffe"]
html_use_index = False
redirects = {"old": 'index.html#"a', "index": "x", "../up": "x", "/top": "x", "bad": "javascript:x"}
rediraffe_redirects = {"sub/gone.rst": "index.rst"}`,
  }, { project: true });
  assert.deepEqual(pagesOf(site), ["index.html", "old.html", "sub/gone.html"]);
  assert.match(site["old.html"], /content="0; url=index.html#&quot;a"/);
  assert.match(site["sub/gone.html"], /href="..\/index.html"/);
  assert.match(site["index.html"], /Home/);
});

Deno.test("given only the manual's folder, a run says that the package is above it", () =>
  inFolder({ ...manualIn("docs"), "pyproject.toml": "" }, async (cwd) => {
    const { stderr } = await run(["docs", "--project"], { command: "st.doc", cwd });
    assert.match(stderr, /docs: warning: .*\(give the folder above it\)/);
  }));
