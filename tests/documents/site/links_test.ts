import assert from "node:assert/strict";
import { buildSite, checkDocuments } from "../../../site.ts";
import { inFolder, WINDOWS } from "../../support.ts";
import { build, check, faultsIn, linksIn, pagesOf, readSite, rst } from "./support.ts";

const OTHER = rst(
  "Other",
  ".. _the label:",
  "Part\n----",
  ".. glossary::\n\n   Ebb\n      Falling.",
);

Deno.test("a link to a document works however it is spelled", async () => {
  const addresses = {
    "../sub/other.rst": "../sub/other.html",
    "../sub/other": "../sub/other.html",
    "../sub/other.html?x=1": "../sub/other.html",
    "../sub/other.rst#part": "../sub/other.html#part",
    "/sub/other": "../sub/other.html",
    "../sub/": "../sub/index.html",
    "../v1.2": "../v1.2.html",
    "../two%20words.stx": "../two%20words.html",
    "../index.html": "../index.html",
    "../\u00e9": "../e%CC%81.html",
    "#top": "a.html",
    "/elsewhere/on/the/server": "/elsewhere/on/the/server",
    "https://example.org/a.rst": "https://example.org/a.rst",
  };
  const links = Object.keys(addresses).map((address) => `\`x <${address}>\`__`);
  const { site, problems } = await build({
    "from/a.rst": rst("A", ...links),
    "sub/other.rst": OTHER,
    "v1.2.stx": "Text.",
    "e\u0301.stx": "Text.",
    "two words.stx": "Text.",
  });
  assert.deepEqual(problems, []);
  assert.deepEqual(
    linksIn(site["from/a.html"]),
    Object.values(addresses).map((url) => `x -> ${url}`),
  );
});

Deno.test("references take their target's title, unless they have their own", async () => {
  const text = ":ref:`The Label` :ref:`mine <the label>` :doc:`other` :term:`ebb` :any:`other`";
  const { site } = await build({ "a.rst": rst("A", text), "other.rst": OTHER });
  assert.deepEqual(linksIn(site["a.html"]).map((link) => link.replace(/#.*/, "#")), [
    "Part -> other.html#",
    "mine -> other.html#",
    "Other -> other.html",
    "ebb -> other.html#",
    "Other -> other.html",
  ]);
  assert.deepEqual(faultsIn(site), []);
});

const DEAD = {
  "a.rst": rst(
    "A",
    "`one <gone.rst>`_",
    "`two <other.rst#gone>`_",
    "Some text\nand :ref:`three`.",
    ":doc:`four`",
    ".. image:: five.png",
  ),
  "b.stx": 'B\n\n  Some text\n  and "six":gone.\n',
  "other.rst": OTHER,
};
const DEAD_PROBLEMS = [
  "a.rst:4: dead-link",
  "a.rst:6: dead-anchor",
  "a.rst:9: dead-link",
  "a.rst:11: dead-link",
  "a.rst:13: missing-image",
  "b.stx:4: dead-link",
];

Deno.test("a dead link is a problem with its line, and its text stays", async () => {
  const { site, problems } = await build(DEAD);
  assert.deepEqual(problems, DEAD_PROBLEMS);
  assert.deepEqual(faultsIn(site), []);
  assert.match(site["a.html"], /gone\.rst">one<.*two.*three.*four.*five\.png/s);
});

Deno.test("a check finds the same, and writes nothing", async () => {
  assert.deepEqual(await check(DEAD), DEAD_PROBLEMS);
});

Deno.test("a check of one file accepts what the files beside it may define", async () => {
  const files = {
    "a.rst": rst("A", ":doc:`other` :ref:`the label`", ":doc:`gone`"),
    "other.rst": OTHER,
  };
  assert.deepEqual(await check(files, { paths: ["a.rst"] }), ["a.rst:6: dead-link"]);
});

Deno.test("a link in a record has the line of the record's file", async () => {
  const files = { "a.st": 'TITLE: A\n\nBODY: """\nText.\n\nSee "this":gone.\n"""\n' };
  assert.deepEqual(await check(files, { body: "BODY", markup: "stx" }), ["a.st:6: dead-link"]);
});

Deno.test("a likely slip in a name is pointed out", async () => {
  const hints = [];
  const onProblem = ({ hint }) => hints.push(hint);
  await build({ "a.stx": '"x":Instal', "Install.stx": "Text." }, { onProblem });
  assert.deepEqual(hints, ["did you mean 'Install'?"]);
});

Deno.test("a label in two documents is a problem once something refers to it", async () => {
  const files = { "a.rst": OTHER, "b.rst": OTHER };
  assert.deepEqual(await check(files), []);
  assert.match(
    (await check({ ...files, "c.rst": ":ref:`the label`" })).join(),
    /^b.rst:\d+: repeated-label$/,
  );
});

Deno.test("images and linked files are copied, from the given folders only", async () => {
  const { site, problems } = await build({
    "docs/sub/a.rst": rst(
      "A",
      ".. image:: ../pictures/one.png",
      ".. image:: /pictures/two.*",
      "`Paper <paper.pdf#page=2>`_",
      ".. image:: ../../secret.png",
      "`Keys <../.env>`_",
    ),
    "docs/pictures/one.png": "1",
    "docs/pictures/two.jpg": "2",
    "docs/pictures/unused.png": "3",
    "docs/sub/paper.pdf": "4",
    "docs/.env": "SECRET",
    "secret.png": "SECRET",
  }, { paths: ["docs"] });
  assert.deepEqual(problems, [
    "docs/sub/a.rst:10: outside-link",
    "docs/sub/a.rst:12: outside-link",
  ]);
  assert.deepEqual(Object.keys(site).filter((path) => /^\d$|SECRET/.test(site[path])), [
    "pictures/one.png",
    "pictures/two.jpg",
    "sub/paper.pdf",
  ]);
  assert.deepEqual(linksIn(site["sub/a.html"]), ["Paper -> paper.pdf#page=2"]);
  assert.deepEqual(faultsIn(site), []);
});

Deno.test("a symbolic link does not bring in a file from outside", { ignore: WINDOWS }, () => {
  return inFolder({ "docs/a.rst": ".. image:: b.png", "secret.png": "SECRET" }, async (folder) => {
    Deno.symlinkSync("../secret.png", `${folder}/docs/b.png`);
    const codes = [];
    await buildSite([`${folder}/docs`], `${folder}/out`, {
      onProblem: ({ code }) => codes.push(code),
    });
    assert.deepEqual(codes, ["outside-link"]);
    assert.ok(!Object.values(readSite(`${folder}/out`)).includes("SECRET"));
  });
});

Deno.test("several folders go side by side, and link to each other", async () => {
  const files = { "x/one/a.stx": '"b":../../two/a.stx', "two/a.stx": "Text." };
  const { site } = await build(files, { paths: ["x/one", "two"] });
  assert.deepEqual(linksIn(site["one/a.html"]), ["b -> ../two/a.html"]);
});

Deno.test("addresses in raw HTML are rewritten when it is let through", async () => {
  const { site, problems } = await build({
    "a.stx": 'A\n\n  See <a href="b.rst#spot">this</a> and <img alt="" src=p.png>.\n',
    "b.rst": rst(
      "B",
      ".. raw:: html\n\n   <p id='spot'><!-- <a href='no'> -->\n   <a HREF='a'>a</a>\n   <a href='gone'>b</a>",
    ),
    "p.png": "",
  }, { rawHtml: true });
  assert.deepEqual(linksIn(site["a.html"]), ["this -> b.html#spot"]);
  assert.deepEqual(linksIn(site["b.html"]), ["a -> a.html", "b -> gone"]);
  assert.deepEqual(problems, ["b.rst:8: dead-link"]);
  assert.ok("p.png" in site);
});

Deno.test("Markdown pages link to each other, with plain definition lists", async () => {
  const { site } = await build({
    "a.stx": 'A\n\n  Ebb -- See "this":sub/other.rst#part and "that":gone.stx.\n',
    "sub/other.rst": rst("Other", ".. image:: p.png", "Part\n----"),
    "sub/p.png": "",
  }, { to: "markdown" });
  assert.deepEqual(pagesOf(site), ["a.md", "index.md", "sub/index.md", "sub/other.md"]);
  assert.deepEqual(Object.keys(site).filter((path) => !path.endsWith(".md")), [
    ".st-doc-files.json",
    "sub/p.png",
  ]);
  assert.match(
    site["a.md"],
    /\*\*Ebb\*\*.*\[this\]\(sub\/other\.md#part\).*\[that\]\(gone\.stx\)/s,
  );
  assert.doesNotMatch(site["a.md"], /</);
  assert.match(site["index.md"], /\[Other\]\(sub\/other\.md\)/);
});

Deno.test("each image that raw HTML offers is copied", async () => {
  const html =
    '<img srcset="/a.png 1x,/b.png 2x, data:image/gif;base64,AA 3x"><video poster=/c.png>';
  const files = {
    "sub/p.rst": `.. raw:: html\n\n   ${html}\n`,
    "a.png": "",
    "b.png": "",
    "c.png": "",
  };
  const { site, problems } = await build(files, { rawHtml: true });
  assert.deepEqual(problems, []);
  assert.ok(site["sub/p.html"].includes(
    'srcset="../a.png 1x,../b.png 2x, data:image/gif;base64,AA 3x"><video poster="../c.png">',
  ));
  assert.ok(["a.png", "b.png", "c.png"].every((path) => path in site));
});

Deno.test("a dead link's column counts code points, and its problem has the name", () =>
  inFolder({ "a.rst": "🙏🙏 :ref:`the labl`\n", "other.rst": OTHER }, (folder) => {
    const [{ column, endColumn, name, suggestion }] = checkDocuments([folder]);
    assert.deepEqual([column, endColumn, name, suggestion], [4, 19, "the labl", "the label"]);
    assert.deepEqual(checkDocuments([folder], { ignore: ["dead-link"] }), []);
  }));
