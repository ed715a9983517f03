// Links between Markdown pages, as GitHub, static site generators, MyST and wikis write them.
import assert from "node:assert/strict";
import { build, faultsIn, linksIn, pagesOf, rst } from "./support.ts";

Deno.test("a link finds a page by its file, by its served address or by its front matter", async () => {
  const links = [
    "../b.md#two-words",
    "/B/",
    "../../b/#Two-Words",
    "/old/place/",
    "/guide/",
    "../README.md",
    "#a",
  ];
  const { site, problems } = await build({
    "README.md": "# Home\n",
    "guide/_index.md": "# Guide\n",
    "guide/a.md": `# A\n\n${
      links.map((link) => `[x](${link})`).join(" ")
    } [](../b.md) [x](../draft.md)\n`,
    "b.md": "---\naliases: [/old/place/]\n---\n# B\n\n## Two words\n",
    "draft.md": "---\ndraft: true\n---\n# Secret\n",
  });
  assert.deepEqual(pagesOf(site), ["b.html", "guide/a.html", "guide/index.html", "index.html"]);
  assert.deepEqual(linksIn(site["guide/a.html"]), [
    ...[
      "../b.html#two-words",
      "../b.html",
      "../b.html#two-words",
      "../b.html",
      "index.html",
      "../index.html",
      "#a",
    ]
      .map((url) => `x -> ${url}`),
    "B -> ../b.html",
  ]);
  assert.deepEqual([...problems, ...faultsIn(site)], ["guide/a.md:3: dead-link"]);
});

Deno.test("a draft's file is not published through a link to it", async () => {
  const { site } = await build({
    "a.md": "[x](draft.md) [[draft.md]] ![x](draft.md)\n",
    "draft.md": "---\ndraft: true\n---\nSECRET\n",
  });
  assert.deepEqual(Object.keys(site).filter((path) => site[path].includes("SECRET")), []);
});

Deno.test("a wiki's link finds a page or file by name, the nearest first", async () => {
  const { site, problems } = await build({
    "x/a.md":
      "# A\n\n[[tides]] [[y/Tides#What: is it?|why]] [[Ebb]] [[paper.pdf#page=2]] [[Gone]]\n\n" +
      "![[chart.png|A chart|200]] ![](chart.png)\n",
    "x/Tides.md": "# Near\n",
    "y/Tides.md": "---\naliases: [Ebb]\n---\n# Far\n\n## What is it\n",
    "files/chart.png": "",
    "files/paper.pdf": "",
  });
  assert.deepEqual(linksIn(site["x/a.html"]).map((link) => link.split(" -> ")[1]), [
    "Tides.html",
    "../y/Tides.html#what-is-it",
    "../y/Tides.html",
    "../files/paper.pdf#page=2",
  ]);
  assert.equal(site["x/a.html"].match(/src="\.\.\/files\/chart\.png"/g).length, 2);
  assert.match(site["x/a.html"], /<img(?=[^>]*alt="A chart")(?=[^>]*200)/);
  assert.deepEqual(problems, ["x/a.md:3: dead-link"]);
});

Deno.test("MyST's links lead to documents, labels, headings and Python names", async () => {
  const { site, problems } = await build({
    "conf.py": 'extensions = ["myst_parser"]',
    "index.md": "# Top\n\n```{toctree}\n:hidden:\napi\n```\n\n" +
      "[](api) [](#depths) [here](depths) [](sea.Boat) [](api.rst#whats-deep) [x](gone)\n",
    "api.rst": rst("API", ".. class:: sea.Boat", ".. _depths:\n\nWhat's deep\n-----------"),
  }, { project: true });
  assert.deepEqual(linksIn(site["index.html"]), [
    "API -> api.html",
    "What’s deep -> api.html#depths",
    "here -> api.html#depths",
    "sea.Boat -> api.html#sea.Boat",
    "What’s deep -> api.html#what-s-deep",
  ]);
  assert.deepEqual(problems, ["index.md:8: dead-link"]);
});

Deno.test("pages are ordered by the weight in their front matter, and then by name", async () => {
  const page = (title, weight) => `---\ntitle: ${title}\nweight: ${weight}\n---\nText.\n`;
  const { site } = await build({ "a.md": "# A\n", "b.md": page("B", 20), "c.md": page("C", 3) });
  assert.deepEqual(linksIn(site["index.html"]), ["C -> c.html", "B -> b.html", "A -> a.html"]);
});
