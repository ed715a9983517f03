// What a run may and may not do to the site's folder.
import assert from "node:assert/strict";
import { buildSite, checkDocuments } from "../../../site.ts";
import { inFolder, readFiles, WINDOWS, writeFiles } from "../../support.ts";
import { build, pagesOf, readSite, rst } from "./support.ts";

const SOURCES = {
  "docs/a.rst": rst("A", ".. image:: p.png"),
  "docs/p.png": "picture",
  "docs/sub/b.rst": rst("B"),
};

/** Gives `work` a folder of sources, and a way to build them into its `out`. */
function withSources(work, files = {}) {
  return inFolder(
    { ...SOURCES, ...files },
    (folder) =>
      work(
        folder,
        (options, out = "out") => buildSite([`${folder}/docs`], `${folder}/${out}`, options),
      ),
  );
}

async function assertRefused(folder, run, message) {
  const before = readFiles(folder);
  await assert.rejects(run, message);
  assert.deepEqual(readFiles(folder), before);
}

Deno.test("the same input gives the same bytes, wherever it lies", async () => {
  const files = { ...SOURCES, "m.py": "def f():\n  'Do.'\n", "docs/r.st": "TITLE: R\n" };
  const options = { paths: ["docs", "m.py"] };
  assert.deepEqual(await build(files, options), await build(files, options));
});

Deno.test("only pages that changed are written again", () =>
  withSources(async (folder, run) => {
    const { written } = await run();
    Deno.utimeSync(`${folder}/out/a.html`, 1000, 1000);
    assert.deepEqual(await run(), { pages: 4, written: 0, unchanged: written, removed: 0 });
    writeFiles(folder, { "docs/sub/b.rst": rst("B", "More.") });
    // The page, and the three files of the search index.
    assert.equal((await run()).written, 4);
    assert.equal(Deno.statSync(`${folder}/out/a.html`).mtime.getTime(), 1_000_000);
  }));

Deno.test("stale files go with their folders, but not the user's files or edits", () =>
  withSources(async (folder, run) => {
    await run();
    writeFiles(folder, { "out/mine.html": "mine", "out/c.html": "edited", "docs/a.rst": rst("A") });
    Deno.removeSync(`${folder}/docs/sub`, { recursive: true });
    Deno.removeSync(`${folder}/docs/c.rst`);
    assert.equal((await run()).removed, 3);
    assert.deepEqual(pagesOf(readSite(`${folder}/out`)), [
      "a.html",
      "c.html",
      "index.html",
      "mine.html",
    ]);
    assert.throws(() => Deno.statSync(`${folder}/out/sub`));
  }, { "docs/c.rst": rst("C") }));

Deno.test("a file of the user's is never overwritten", async () => {
  for (const path of ["out/a.html", "out/sub", "out/a.html/x", "out/p.png", "out"]) {
    await withSources((folder, run) => assertRefused(folder, run, { code: "file" }), {
      [path]: "mine",
    });
  }
});

Deno.test("edited HTML is written afresh, but edited Markdown is kept safe", () =>
  withSources(async (folder, run) => {
    await run();
    writeFiles(folder, { "out/a.html": "minified" });
    assert.equal((await run()).written, 1);
    await run({ to: "markdown" });
    assert.ok(pagesOf(readSite(`${folder}/out`)).every((path) => path.endsWith(".md")));
    writeFiles(folder, { "out/a.md": "improved" });
    await assertRefused(folder, () => run({ to: "markdown" }), /a\.md: this file was edited/);
  }));

Deno.test("two sources for one page are refused first", async () => {
  for (const rival of ["docs/a.stx", "docs/A.st", "docs/a.html/x.rst"]) {
    await withSources((folder, run) => assertRefused(folder, run, /would both be written/), {
      [rival]: "TITLE: Text\n",
    });
  }
});

Deno.test("a site folder that holds its sources is refused first", () =>
  withSources(async (folder, run) => {
    for (const out of ["docs", ".", "docs/sub", "docs/sub/.."]) {
      await assertRefused(folder, () => run({}, out), /written over its sources/);
    }
  }));

Deno.test("a site inside its sources does not read what it copied", () =>
  withSources(async (_, run) => {
    const { written } = await run({}, "docs/out");
    assert.equal((await run({}, "docs/out")).unchanged, written);
    assert.equal((await run({}, "docs/other")).written, written);
  }, { "docs/c.rst": "`Script <_private.py>`_", "docs/_private.py": "", "docs/public.py": "" }));

Deno.test("a run that is interrupted leaves nothing that the next can't clear up", () =>
  withSources(async (folder, run) => {
    const onProgress = ({ stage, done }) => assert.ok(stage !== "write" || done < 4, "interrupted");
    await assert.rejects(run({ onProgress }), /interrupted/);
    Deno.removeSync(`${folder}/docs/sub`, { recursive: true });
    await run();
    assert.deepEqual(pagesOf(readSite(`${folder}/out`)), ["a.html", "index.html"]);
  }));

Deno.test("after an interrupted migration, a page is written afresh unless it was edited", () =>
  withSources(async (folder, run) => {
    const onProgress = ({ stage, done }) => assert.ok(stage !== "write" || done < 2, "interrupted");
    for (const text of ["One.", "Two."]) {
      writeFiles(folder, { "docs/a.rst": rst("A", text) });
      await assert.rejects(run({ to: "markdown", onProgress }), /interrupted/);
      assert.equal(Deno.readTextFileSync(`${folder}/out/a.md`), `# A\n\n${text}\n`);
    }
    writeFiles(folder, { "out/a.md": "improved" });
    await assertRefused(folder, () => run({ to: "markdown" }), /a\.md: this file was edited/);
  }));

Deno.test("the user's own copy of an image is used, and never removed", () =>
  withSources(async (folder, run) => {
    await run();
    writeFiles(folder, { "docs/a.rst": rst("A") });
    assert.equal((await run()).removed, 0);
  }, { "out/p.png": "picture" }));

Deno.test("a check that is told of the site refuses what a build would", () =>
  withSources((folder) => {
    const check = (site) => checkDocuments([`${folder}/docs`], { site });
    assert.deepEqual(check(undefined), []);
    assert.throws(() => check(`${folder}/out`), /would both be written/);
    assert.throws(() => check(folder), /written over its sources/);
  }, { "docs/a.stx": "Text." }));

Deno.test("the list of files can't reach outside the site, and damage to it is refused", () =>
  withSources(async (folder, run) => {
    await run();
    const hash = JSON.parse(Deno.readTextFileSync(`${folder}/out/.st-doc-files.json`))["p.png"];
    const edited = JSON.stringify({ "../docs/p.png": hash, "mine.html": hash });
    writeFiles(folder, { "out/.st-doc-files.json": edited, "out/mine.html": "mine" });
    assert.equal((await run()).removed, 0);
    writeFiles(folder, { "out/.st-doc-files.json": "<<<<<<< HEAD" });
    await assertRefused(folder, run, /is damaged/);
    Deno.removeSync(`${folder}/out/.st-doc-files.json`);
    assert.equal((await run()).written, 0);
  }));

Deno.test(
  "nothing is written through a symbolic link in the site",
  { ignore: WINDOWS },
  () =>
    withSources(async (folder, run) => {
      await run();
      Deno.removeSync(`${folder}/out/a.html`);
      Deno.symlinkSync("../docs/a.rst", `${folder}/out/a.html`);
      await assertRefused(folder, run, /needs a file here/);
    }),
);

Deno.test("progress counts each file read, prepared and written", () =>
  withSources(async (_, run) => {
    const steps = [];
    const { written } = await run({ onProgress: (step) => steps.push(step) });
    assert.deepEqual(steps[1], { stage: "read", done: 2, total: 2 });
    assert.deepEqual(steps[2], { stage: "prepare", done: 1, total: written });
    assert.deepEqual(steps.at(-1), { stage: "write", done: written, total: written });
  }));

Deno.test("a source that can't be read does not cost the site its page", () =>
  withSources(async (folder, run) => {
    await run();
    writeFiles(folder, { "docs/sub/b.rst": new Uint8Array([0, 1, 2, 0, 0, 0, 3]) });
    const errors = [];
    assert.equal((await run({ onError: ({ code }) => errors.push(code) })).removed, 0);
    assert.deepEqual(errors, ["binary-input"]);
    Deno.removeSync(`${folder}/docs/sub`, { recursive: true });
    assert.equal((await run()).removed, 2);
  }));

Deno.test("an edited copy is kept: Markdown refuses to go on, and HTML says so", () =>
  withSources(async (folder, run) => {
    await run({ to: "markdown" });
    writeFiles(folder, { "out/p.png": "retouched" });
    await assertRefused(folder, () => run({ to: "markdown" }), /p\.png: this file was edited/);

    await run({}, "html");
    writeFiles(folder, { "html/p.png": "smaller" });
    const warnings = [];
    await run({ onWarning: ({ message }) => warnings.push(message) }, "html");
    assert.deepEqual(warnings, ["this file was edited after st.doc wrote it, so it stays"]);
    assert.equal(Deno.readTextFileSync(`${folder}/html/p.png`), "smaller");
  }));

Deno.test("a copy that was not edited follows its source", () =>
  withSources(async (folder, run) => {
    for (const picture of ["one", "two"]) {
      writeFiles(folder, { "docs/p.png": picture });
      await run({ to: "markdown" });
      assert.equal(Deno.readTextFileSync(`${folder}/out/p.png`), picture);
    }
  }));

Deno.test("an edited page that leaves the site is reported once, and is still known later", () =>
  withSources(async (folder, run) => {
    await run();
    writeFiles(folder, { "out/c.html": "edited" });
    Deno.removeSync(`${folder}/docs/c.rst`);
    const warnings = [];
    const onWarning = ({ source, message }) => warnings.push(`${source}: ${message}`);
    await run({ onWarning });
    await run({ onWarning });
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /c\.html: the site no longer has this file, but it was edited/);
    writeFiles(folder, { "docs/c.rst": rst("C") });
    await assertRefused(folder, run, /c\.html: this file was edited after st\.doc wrote it/);
    Deno.removeSync(`${folder}/out/c.html`);
    await run();
    assert.doesNotMatch(Deno.readTextFileSync(`${folder}/out/.st-doc-files.json`), /kept/);
  }, { "docs/c.rst": rst("C") }));

Deno.test("a manifest that is a link is refused", { ignore: WINDOWS }, async () => {
  for (const target of ["../settings.json", "../absent.json"]) {
    await withSources(async (folder, run) => {
      Deno.symlinkSync(target, `${folder}/out/.st-doc-files.json`);
      await assert.rejects(run, /is not a plain file/);
      assert.equal(Deno.readTextFileSync(`${folder}/settings.json`), '{"colour": "blue"}');
      assert.throws(() => Deno.statSync(`${folder}/absent.json`));
    }, { "settings.json": '{"colour": "blue"}', "out/CNAME": "" });
  }
});

Deno.test("two builds into one folder take turns, so that it ends as one of their sites", () =>
  withSources(async (folder, run) => {
    const other = (out) => buildSite([`${folder}/other`], `${folder}/${out}`);
    await Promise.all([run({}, "first"), other("second")]);
    const alone = [readSite(`${folder}/first`), readSite(`${folder}/second`)];
    await Promise.all([run(), other("out")]);
    const site = readSite(`${folder}/out`);
    assert.deepEqual(site, alone["a.html" in site ? 0 : 1]);
  }, { "other/x.rst": rst("X"), "other/y.rst": rst("Y") }));

Deno.test("the manifest of an earlier release is read, with one hash or two for a file", () =>
  withSources(async (folder, run) => {
    const old = "cba06b5736faf67e54b07b561eae94395e774c517a7d910a54369e1263ccfbd4";
    const manifest = { "st-doc/search.js": old, "gone.html": `${"0".repeat(64)} ${old}` };
    writeFiles(folder, { "out/.st-doc-files.json": JSON.stringify(manifest, null, 2) + "\n" });
    assert.equal((await run()).removed, 2);
  }, { "out/st-doc/search.js": "old", "out/gone.html": "old" }));

Deno.test("the user's own files for a host stay, and the build goes on", () => {
  const names = ["404.html", "sitemap.xml", ".nojekyll", "search.html"];
  return withSources(async (folder, run) => {
    await run({ baseUrl: "https://example.org/" });
    await run({ to: "markdown" });
    for (const name of names) assert.equal(Deno.readTextFileSync(`${folder}/out/${name}`), "mine");

    await run({}, "edited");
    writeFiles(folder, { "edited/404.html": "better" });
    await run({}, "edited");
    assert.equal(Deno.readTextFileSync(`${folder}/edited/404.html`), "better");
  }, Object.fromEntries(names.map((name) => [`out/${name}`, "mine"])));
});
