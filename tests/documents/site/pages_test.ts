// Which pages a site has, in what order, and what leads from one to another.
import assert from "node:assert/strict";
import { resultsFor } from "./search_support.ts";
import { buildSite } from "../../../site.ts";
import { inFolder, ROOT } from "../../support.ts";
import { build, faultsIn, linksIn, pagesOf, readSite, rst, toctree } from "./support.ts";

const sidebar = (html) => linksIn(html, "sidebar-pages").map((link) => link.split(" -> ")[0]);
const record = (title, date) => `TITLE: ${title}\n${date ? `DATE: ${date}\n` : ""}`;

Deno.test("the samples make one site with no problem and no dead link", () =>
  inFolder({}, async (out) => {
    const paths = ["site/manual", "samples/archive", "site/tidewatch"];
    const problems = [];
    const onProblem = (problem) => problems.push(problem);
    await buildSite(paths.map((path) => `${ROOT}testdata/${path}`), out, { onProblem });
    const site = readSite(out);
    assert.deepEqual([...problems, ...faultsIn(site)], []);
    for (const path of ["manual/guide/install", "archive/2023/T104", "api/tidewatch"]) {
      assert.ok(`${path}.html` in site, path);
    }
  }));

Deno.test("documents keep their folders, and each folder gets an index", async () => {
  const { site } = await build({
    "10-last.rst": rst("A"),
    "2-first.stx": "Z\n\n  Text.\n",
    "deep/er/one.rst": rst("One"),
    "notes.txt": "Not a document.",
  });
  assert.deepEqual(pagesOf(site), [
    "10-last.html",
    "2-first.html",
    "deep/er/index.html",
    "deep/er/one.html",
    "deep/index.html",
    "index.html",
  ]);
  assert.deepEqual(sidebar(site["index.html"]), ["Home", "Z", "A", "deep"]);
  assert.deepEqual(linksIn(site["deep/er/one.html"], "breadcrumbs").slice(1), [
    "deep -> ../index.html",
    "er -> index.html",
  ]);
  assert.deepEqual(faultsIn(site), []);
});

Deno.test("a document with no heading is titled by its file name", async () => {
  const { site } = await build({ "notes.rst": "Only a paragraph.\n", "empty.stx": "" });
  assert.match(site["notes.html"], /<h1>notes<.*<p>Only a paragraph/s);
  assert.match(site["empty.html"], /<h1>empty</);
});

Deno.test("a toctree orders and titles pages, and what it leaves out follows", async () => {
  const { site, problems } = await build({
    "index.rst": rst(
      "Top",
      toctree(["z", "Other name <sub/b>", "https://example.org/", "genindex"]),
    ),
    "a.rst": rst("A"),
    "sub/b.rst": rst("B", toctree(["/y"], ":hidden:")),
    "y.rst": rst("Y"),
    "z.rst": rst("Z", "Part\n----"),
  });
  assert.deepEqual(problems, []);
  assert.deepEqual(sidebar(site["y.html"]), [
    "Home",
    "Z",
    "Other name",
    "Y",
    "https://example.org/",
    "A",
  ]);
  assert.deepEqual(linksIn(site["index.html"]), [
    "Z -> z.html",
    "Part -> z.html#part",
    "Other name -> sub/b.html",
    "Y -> y.html",
    "https://example.org/ -> https://example.org/",
    "A -> a.html",
  ]);
  assert.deepEqual(linksIn(site["sub/b.html"]), []);
  assert.deepEqual(linksIn(site["y.html"], "pager"), [
    "Previous B -> sub/b.html",
    "Next A -> a.html",
  ]);
});

Deno.test("a toctree may hold patterns, circles and missing documents", async () => {
  const { site, problems } = await build({
    "index.rst": rst("Top", toctree(["p/b", "p/[a-c]*", "gone"], ":glob:", ":maxdepth: 1")),
    "p/a.rst": rst("A", toctree(["../index", "a"])),
    "p/b.rst": rst("B"),
    "p/c/deep.rst": rst("Deep"),
    "x.rst": rst("X", toctree(["y"])),
    "y.rst": rst("Y", toctree(["x"])),
  });
  assert.deepEqual(problems, ["index.rst:10: dead-link"]);
  assert.deepEqual(sidebar(site["y.html"]), ["Home", "B", "A", "p", "X", "Y"]);
  assert.deepEqual(faultsIn(site), []);
});

const LONG = rst(
  "Long",
  "See Second_ and Inner_. [#n]_",
  "First\n-----\n\nAgain. [#n]_",
  "Inner\n~~~~~\n\nText.",
  "Second\n------\n\n.. [#n] The note.",
);

Deno.test("splitting cuts at headings down to a level, and links follow", async () => {
  const files = { "long.rst": LONG, "other.rst": rst("Other", "`In <long.rst#inner>`_") };
  const { site, problems } = await build(files, { split: 2 });
  assert.deepEqual([...problems, ...faultsIn(site)], []);
  assert.deepEqual(pagesOf(site).slice(1, -1), [
    "long.html",
    "long/first.html",
    "long/second.html",
  ]);
  assert.match(site["long/first.html"], /<h1>First<.*<h2>Inner</s);
  assert.deepEqual(linksIn(site["other.html"]), ["In -> long/first.html#inner"]);
  assert.match(site["long.html"], /The note/);
  assert.match(linksIn(site["long/first.html"])[0], /^\[1\] -> \.\.\/long\.html#/);
  assert.ok("long/inner.html" in (await build(files, { split: 3 })).site);
});

Deno.test("parts get names that are safe and free", async () => {
  const { site } = await build({
    "a.stx": "Top\n\n  Text.\n\nCON\n\n  Text.\n\n../../x\n\n  Text.\n\nTaken\n\n  Text.\n",
    "a/taken.stx": "Mine\n\n  Text.\n",
  }, { split: 1 });
  assert.deepEqual(pagesOf(site).filter((path) => path.startsWith("a/")), [
    "a/index.html",
    "a/section-con.html",
    "a/taken-2.html",
    "a/taken.html",
    "a/x.html",
  ]);
  assert.deepEqual(faultsIn(site), []);
});

Deno.test("an archive's index lists records by date, and its sidebar by title", async () => {
  const { site } = await build({
    "1.st": record("Undated"),
    "2.st": record("Old", "2010-04-12T00:46:51Z"),
    "3.st": record("Worded", "March 3, 2019"),
    "4.st": record("February", "2019-02-28"),
    "more/5.st": record("New", "2024-01-01"),
  });
  const titles = linksIn(site["index.html"]).map((link) => link.split(" -> ")[0]);
  assert.deepEqual(titles, ["more", "New", "Worded", "February", "Old", "Undated"]);
  assert.match(site["index.html"], /<td>2010-04-12<\/td>/);
  assert.deepEqual(sidebar(site["1.html"]).slice(1), [
    "February",
    "more",
    "Old",
    "Undated",
    "Worded",
  ]);
});

Deno.test("a page's size does not depend on the size of the site", async () => {
  const sizeAmong = async (count) => {
    const files = Array.from({ length: count }, (_, at) => [`${at}.st`, record(`Talk ${at}`)]);
    const { site } = await build(Object.fromEntries(files));
    assert.deepEqual(faultsIn(site), []);
    return site["30.html"].length;
  };
  assert.ok(await sizeAmong(240) - await sizeAmong(60) < 10);
});

Deno.test("users' text stays text in pages, addresses and the search index", async () => {
  const evil = `</script><img src=x onerror=alert(1)>"'{{content}}$&`;
  const { site } = await build({
    "a b#c%20&'(é).st": `TITLE: ${evil}\nDATE: ${evil}\n`,
    "javascript;x/d.rst": rst(evil, `${evil}\n${"-".repeat(60)}`, toctree([], `:caption: ${evil}`)),
  }, { title: evil });
  for (const [path, text] of Object.entries(site)) {
    if (path !== "objects.inv") assert.doesNotMatch(text, /<img src=x/, path);
  }
  assert.deepEqual(faultsIn(site), []);
  assert.equal((await resultsFor(site, evil))[0].title, evil);
});

Deno.test("a template replaces the shell, and a faulty one is refused", async () => {
  const template = "<title>{{title}} - {{ site }}</title><a href='{{root}}x'></a>{{content}}";
  const files = { "sub/a.rst": rst("A & B") };
  const { site } = await build(files, { template, title: "It's" });
  assert.match(
    site["sub/a.html"],
    /^<title>A &amp; B - It&#39;s<\/title><a href='..\/x'><\/a><section/,
  );
  await assert.rejects(
    build(files, { template: "{{content}}\n{{titel}}" }),
    /line 2: unknown slot/,
  );
  await assert.rejects(build(files, { template: "<p>" }), /has no \{\{content\}\}/);
});

Deno.test("wrong arguments are refused by name", async () => {
  await assert.rejects(buildSite("docs", "out"), /an array of paths/);
  await assert.rejects(build({ "a.rst": "" }, { to: "pdf" }), /html or markdown/);
  await assert.rejects(build({ "a.rst": "" }, { split: 1.5 }), /split/);
  await assert.rejects(build({ "a.png": "" }), { name: "StructuredTextError" });
});

Deno.test("a toctree's pattern works in a folder whose name looks like one", async () => {
  const files = {
    "v[1]/index.rst": rst("Top", toctree(["b", "**"], ":glob:")),
    "v[1]/a/a.rst": rst("A"),
    "v[1]/b.rst": rst("B"),
  };
  const { site } = await build(files, { paths: ["v[1]"] });
  assert.deepEqual(sidebar(site["index.html"]), ["Home", "B", "A"]);
});

Deno.test("a page that is listed many times shows its sections only a few times", async () => {
  const sections = Array.from({ length: 200 }, (_, at) => `S${at}\n----`);
  const { site } = await build({
    "index.rst": rst("Top", toctree(Array(200).fill("long"))),
    "long.rst": rst("Long", ...sections),
  });
  const links = linksIn(site["index.html"]);
  assert.equal(links.filter((link) => link === "Long -> long.html").length, 200);
  assert.equal(links.filter((link) => link.startsWith("S0 ")).length, 8);
});
