// No run replaces a file that it has read, however it came to read it.
import assert from "node:assert/strict";
import { convertEach, extractFile, printFile, query } from "../../mod.ts";
import { buildSite } from "../../site.ts";
import { inFolder, readFiles, run, WINDOWS } from "../support.ts";

const TEMPLATE = "<html><body>{{content}}</body></html>\n";
const SOURCES = {
  "docs/m.rst": "Title\n=====\n\n.. literalinclude:: ex.py\n\n.. include:: part.inc\n\n" +
    ".. csv-table::\n   :file: rows.csv\n\n.. image:: logo.png\n",
  "docs/ex.py": "print(1)\n",
  "docs/part.inc": "Part.\n\n.. include:: inner.inc\n",
  "docs/inner.inc": "Inner.\n",
  "docs/rows.csv": "a,b\n",
  "docs/logo.png": "an image",
  "shell.html": TEMPLATE,
};

async function assertRefused(args, cwd, command = "st.doc") {
  const before = readFiles(cwd);
  const { status, stderr } = await run(args, { cwd, command });
  assert.deepEqual(readFiles(cwd), before, args.join(" "));
  assert.equal(status, 2, args.join(" "));
  assert.match(stderr, /this is an input/);
}

for (const input of ["ex.py", "part.inc", "inner.inc", "rows.csv"]) {
  Deno.test(`st.doc -o does not replace the ${input} that a document uses`, () =>
    inFolder(SOURCES, async (cwd) => {
      for (const job of [["--check"], ["--to", "html"]]) {
        await assertRefused(["docs/m.rst", ...job, "-o", `docs/${input}`], cwd);
      }
    }));
}

Deno.test(
  "an input is known through links and hard links",
  { ignore: WINDOWS },
  () =>
    inFolder({ ...SOURCES, "a.st": "A: 1\n" }, async (cwd) => {
      Deno.symlinkSync("docs/ex.py", `${cwd}/soft`);
      Deno.linkSync(`${cwd}/docs/ex.py`, `${cwd}/hard`);
      for (const output of ["soft", "hard", "docs/../docs/ex.py"]) {
        await assertRefused(["docs/m.rst", "--check", "-o", output], cwd);
      }
      Deno.linkSync(`${cwd}/a.st`, `${cwd}/b.st`);
      await assertRefused(["a.st", "--count", "-o", "b.st"], cwd, "st.extract");
    }),
);

Deno.test("a site does not replace a template or an inventory that lies in it", () =>
  inFolder(SOURCES, async (cwd) => {
    const site = ["docs/m.rst", "--site", "site"];
    assert.equal((await run(site, { cwd, command: "st.doc" })).status, 0);
    Deno.writeTextFileSync(`${cwd}/docs/m.rst`, ".. _added:\n\nNew\n===\n");
    await assertRefused([...site, "--inventory", "site/objects.inv=https://example.org/"], cwd);
    Deno.writeTextFileSync(`${cwd}/site/m.html`, TEMPLATE);
    await assertRefused([...site, "--template", "site/m.html"], cwd);
  }));

Deno.test("buildSite neither replaces nor removes a file of the site that is included", () =>
  inFolder({ "a.rst": "A\n=\n", "b.rst": "B\n=\n" }, async (folder) => {
    const [a, b, site] = ["a.rst", "b.rst", "site"].map((name) => `${folder}/${name}`);
    await buildSite([a, b], site);
    Deno.writeTextFileSync(a, "New\n===\n\n.. literalinclude:: site/b.html\n");
    const page = Deno.readTextFileSync(`${site}/b.html`);
    Deno.writeTextFileSync(b, "Other\n=====\n");
    await assert.rejects(buildSite([a, b], site), { message: /b\.html: this is an input/ });
    await buildSite([a], site);
    assert.equal(Deno.readTextFileSync(`${site}/b.html`), page);
  }));

Deno.test("what one call of the library reads is not another's input", () =>
  inFolder(
    { "docs/a.rst": "A\n=\n", "in/x.st": "N: 1\n", "out/x.st": "N: 0\n" },
    async (folder) => {
      const site = `${folder}/site`, warnings = [];
      await buildSite([`${folder}/docs`], site);
      Deno.writeTextFileSync(`${folder}/docs/a.rst`, "Changed\n=======\n");
      let isDone = false;
      async function readOutputs() {
        while (!isDone) {
          await Array.fromAsync(query([`${site}/a.html`, `${folder}/out`]));
          await convertEach(`${folder}/out`, `${folder}/copy/{_STEM_}.st`, { dryRun: true });
          await new Promise((resolve) => setTimeout(resolve));
        }
      }
      const reader = readOutputs(), onWarning = (warning) => warnings.push(warning);
      await Promise.all([
        buildSite([`${folder}/docs`], site),
        convertEach(`${folder}/in`, `${folder}/out/{_STEM_}.st`, { force: true, onWarning }),
      ]).finally(() => (isDone = true, reader));
      assert.match(Deno.readTextFileSync(`${site}/a.html`), /Changed/);
      assert.deepEqual(warnings, []);
      const path = `${folder}/out/x.st`;
      await printFile(path, { ...await extractFile(path), M: "2" });
      assert.deepEqual(await extractFile(path), { N: "1", M: "2" });
    },
  ));

Deno.test("st.doc -o does not replace an image, or a source that its format leaves unread", () =>
  inFolder(SOURCES, async (cwd) => {
    await assertRefused(["docs/m.rst", "--check", "-o", "docs/logo.png"], cwd);
    await assertRefused(["docs/m.rst", "-o", "docs/logo.png"], cwd);
    await assertRefused(["docs", "--to", "doctest", "-o", "docs/m.rst"], cwd);
    await assertRefused(["docs/m.rst", "--template", "shell.html", "-o", "shell.html"], cwd);
  }));

Deno.test("st.doc -o does not replace a file of a Sphinx project", () => {
  const project = {
    "docs/conf.py": 'html_static_path = ["_static"]\n',
    "docs/index.rst": "Title\n=====\n\n:download:`data.csv`\n",
    "docs/data.csv": "a\n",
    "docs/_static/own.css": "p {}\n",
  };
  return inFolder(project, async (cwd) => {
    for (const path in project) await assertRefused([".", "--project", "--check", "-o", path], cwd);
  });
});

Deno.test("st.doc -o does not replace a file that the page offers for download", () =>
  inFolder(
    { "m.rst": ":download:`data.csv`\n", "data.csv": "a\n" },
    (cwd) => assertRefused(["m.rst", "-o", "data.csv"], cwd),
  ));

Deno.test("a site among a project's static files is not copied into itself", () =>
  inFolder(
    { "conf.py": 'html_static_path = ["s"]\n', "index.rst": "Home\n====\n", "s/a.css": "" },
    async (cwd) => {
      const build = async () => {
        assert.equal(
          (await run([".", "--project", "--site", "s/out"], { cwd, command: "st.doc" })).status,
          0,
        );
        return Object.keys(readFiles(cwd));
      };
      assert.deepEqual(await build(), await build());
    },
  ));
