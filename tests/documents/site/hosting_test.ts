// What a site holds for its host, and for a template.
import assert from "node:assert/strict";
import { buildSite } from "../../../site.ts";
import { inFolder, runChild, WINDOWS } from "../../support.ts";
import { build, faultsIn, readSite, rst, toctree } from "./support.ts";

const FILES = { "index.rst": rst("Top", toctree(["sub/a&b"])), "sub/a&b.rst": rst("A") };
const locationsIn = (xml) => xml.match(/(?<=<loc>)[^<]*/g);
const canonicalOf = (html) => /<link rel="canonical" href="([^"]*)">/.exec(html)?.[1];

Deno.test("every site has .nojekyll and a 404 page that needs no other file", async () => {
  const { site } = await build(FILES);
  assert.equal(site[".nojekyll"], "");
  assert.deepEqual(site["404.html"].match(/(?<= (?:href|src)=")[^"]*/g), ["data:,", "index.html"]);
  assert.equal(site["sitemap.xml"], undefined);
  assert.equal(canonicalOf(site["index.html"]), undefined);
});

Deno.test("a base address gives a sitemap, canonical links and the way home", async () => {
  const top = "https://example.org/docs/";
  for (const baseUrl of [top, top.slice(0, -1)]) {
    const { site } = await build(FILES, { baseUrl });
    assert.deepEqual(locationsIn(site["sitemap.xml"]), [
      `${top}index.html`,
      `${top}sub/a%26b.html`,
    ]);
    assert.equal(canonicalOf(site["sub/a&b.html"]), `${top}sub/a%26b.html`);
    assert.ok(site["404.html"].includes(`<a href="${top}index.html">`));
  }
  for (const baseUrl of ["", "/docs/", "example.org", "javascript:x", "https://a.b/?c"]) {
    await assert.rejects(build(FILES, { baseUrl }), { code: "invalid-option" });
  }
});

Deno.test("a project gives the title, language, logo, icon and base address", async () => {
  const files = {
    "conf.py": "html_title = 'Marés'\nlanguage = 'pt_BR'\nhtml_baseurl = 'https://example.org/'\n" +
      "html_logo = 'art/logo.svg'\nhtml_favicon = 'art/tab.ico'\n",
    "art/logo.svg": "<svg/>",
    "art/tab.ico": "icon",
    "index.rst": rst("Top", toctree(["a"])),
    "a.rst": rst("A"),
  };
  const { site } = await build(files, { project: true, directoryUrls: true });
  const page = site["a/index.html"];
  assert.match(page, /<html lang="pt-BR">[^]*<title>A · Marés<\/title>/);
  assert.match(page, /<link rel="icon" href="\.\.\/_static\/tab\.ico">/);
  assert.match(page, /href="\.\.\/"><img class="site-logo" src="\.\.\/_static\/logo\.svg" alt="">/);
  assert.equal(canonicalOf(page), "https://example.org/a/");
  assert.match(site["search/index.html"], /class="page-search"/);
  const moved = await build(files, { project: true, baseUrl: "https://example.com/" });
  assert.equal(canonicalOf(moved.site["a.html"]), "https://example.com/a.html");
});

Deno.test("a document that is named 404 or search is the page of that name", async () => {
  const { site } = await build({ "404.rst": rst("Lost"), "search.rst": rst("Searching") });
  assert.match(site["404.html"], /<h1>Lost/);
  assert.match(site["search.html"], /<h1>Searching/);
});

Deno.test("a template keeps the mark on the document, once", async () => {
  const files = { "a.rst": rst("A"), "b.rst": "Text.\n\n" + rst("B") };
  for (const template of ["{{content}}", "<main data-pagefind-body>{{content}}</main>"]) {
    const { site } = await build(files, { template });
    for (const page of ["a.html", "b.html"]) {
      assert.equal(site[page].match(/<\w+[^<>]* data-pagefind-body>/g).length, 1);
    }
  }
});

const THEME = {
  "docs/sub/a.rst": rst("A"),
  "theme/shell.html": `<link rel="stylesheet" href="{{ root }}css/mine.css?v=2">
<img src='my%20logo.png' srcset="big.png 2x"><a href="{{root}}index.html"></a>
{{navigation}}{{content}}`,
  "theme/css/mine.css": '@import "more.css"; a { background: url(../dot.png), url(../.env) }',
  "theme/css/more.css": "@import url('mine.css'); b { background: url(../../outside.png) }",
  "theme/my logo.png": "logo",
  "theme/big.png": "big",
  "theme/dot.png": "dot",
  "theme/unused.png": "unused",
  "theme/.env": "secret",
  "outside.png": "outside",
};

Deno.test("the files that a template links to are copied, and found from any page", () =>
  inFolder(THEME, async (cwd) => {
    const args = ["docs", "--site", "out", "--template", "theme/shell.html"];
    const { status, stderr } = await runChild(args, { command: "st.doc", cwd });
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
    const site = readSite(`${cwd}/out`);
    assert.deepEqual(Object.keys(site).filter((path) => /^css|png$|env$/.test(path)).sort(), [
      "big.png",
      "css/mine.css",
      "css/more.css",
      "dot.png",
      "my logo.png",
    ]);
    assert.match(site["sub/a.html"], /src='\.\.\/my%20logo\.png' srcset="\.\.\/big\.png 2x"/);
    assert.deepEqual(faultsIn(site), []);
  }));

Deno.test(
  "a template's file yields to the user's own, and none comes through a link from outside",
  { ignore: WINDOWS },
  () =>
    inFolder({ ...THEME, "out/css/mine.css": "mine" }, async (folder) => {
      Deno.removeSync(`${folder}/theme/big.png`);
      Deno.symlinkSync("../outside.png", `${folder}/theme/big.png`);
      const template = THEME["theme/shell.html"], templatePath = `${folder}/theme/shell.html`;
      await buildSite([`${folder}/docs`], `${folder}/out`, { template, templatePath });
      const site = readSite(`${folder}/out`);
      assert.deepEqual([site["css/mine.css"], site["big.png"]], ["mine", undefined]);
    }),
);
