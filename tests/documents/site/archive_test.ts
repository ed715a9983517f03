import assert from "node:assert/strict";
import { dateOf, parseDate } from "../../../lib/documents/site/archive/dates.ts";
import { inFolder, runChild } from "../../support.ts";
import { variedRecords } from "./archive_records.ts";
import { placesFor } from "./search_support.ts";
import { build, faultsIn, linksIn, pagesOf, readSite, rst, toctree } from "./support.ts";

const browsed = (site) =>
  pagesOf(site).filter((path) => path.startsWith("browse/") && !path.includes("index."))
    .map((path) => path.slice("browse/".length).replace(/\.\w+$/, ""));
const titlesIn = (html) =>
  [...html.split("site-records")[1].split("</table>")[0].matchAll(/<a href[^>]*>([^<]*)/g)]
    .map(([, title]) => title);
const numbered = (texts, ending = "st") =>
  Object.fromEntries(texts.map((text, at) => [`${at}.${ending}`, text]));
const post = (front) => `---\n${front}\n---\n\nText.\n`;

Deno.test("repeated values get pages, nested ones and items included, and records link to them", async () => {
  const { site, problems } = await build(numbered([
    'TAGS: sea,moon\nBY: Smith, Ann\nPUBLISHER: """\nName: Quay\nId: 1\n"""\nCREW: [{"name": "Bo"}]',
    'TAGS: """\nMoon\nfog\n"""\nBY: Smith, Ann\nPUBLISHER: {"Name": "Quay", "Id": 1}\nCREW: [{"name": "Bo"}]',
    'tags: ["sea"]\nBY: Smith, Bo\nPUBLISHER: """\nName: Pier\nId: 2\n"""\nCREW: [{"name": "Al"}]',
  ]));
  assert.deepEqual([...problems, ...faultsIn(site)], []);
  assert.deepEqual(browsed(site).map((path) => path.replace(/(smith-\w+)-\w+/, "$1")), [
    "by/smith-ann",
    "by/smith-bo",
    "crew-name/al",
    "crew-name/bo",
    "publisher-name/pier",
    "publisher-name/quay",
    "tags/fog",
    "tags/moon",
    "tags/sea",
  ]);
  assert.deepEqual(titlesIn(site["browse/publisher-name/quay.html"]), ["0", "1"]);
  assert.deepEqual(titlesIn(site["browse/tags/sea.html"]), ["0", "2"]);
  assert.match(
    site["0.html"],
    /"browse\/tags\/sea.html">sea<\/a>,<a href="browse\/tags\/moon.html"/,
  );
  assert.ok(linksIn(site["0.html"]).includes("Quay -> browse/publisher-name/quay.html"));
  assert.match(site["0.html"], /<section id="publisher">/);
});

Deno.test("a block may hold blocks, repeated keys and comments, and a dialogue stays text", async () => {
  const record = (city) =>
    `FROM: """\n# Checked.\nPORT: """\nCITY: ${city}\n\\"""\nBY: Al\nBY: ${city}er\n"""\n` +
    `TALK: """\nAnn: Is it ${city}?\nBo: It is.\n"""\nODD: """\nA: 1\nB: """\nopen\n"""\n`;
  const { site } = await build(numbered(["Brest", "Brest", "Cork"].map(record)));
  assert.deepEqual(linksIn(site["2.html"]).map((link) => link.split(" -> ")[1]), [
    "browse/from-port-city/cork.html",
    "browse/from-by/al.html",
    "browse/from-by/corker.html",
  ]);
  for (const text of ["# Checked.", "Ann: Is it Cork?", "open"]) {
    assert.ok(site["2.html"].includes(text), text);
  }
});

Deno.test("what is no use for browsing gets no pages, and at most 8 fields do", async () => {
  const useless = (at) =>
    `TITLE: T${at % 2}\nID: x${at}\nLANGUAGE: en\nDATE: 2024-03-0${at % 2 + 1}\nVIEWS: 1,${
      100 + at % 25
    }\nURL: https://a.org/${at % 2}\nTALK: """\nAnn: Is it ${at % 2}?\nBo: It is.\n"""\n`;
  const many = (at) => Array.from({ length: 12 }, (_, key) => `K${key}: v${at % 2}\n`).join("");
  const siteOf = async (text) =>
    (await build(numbered(Array.from({ length: 50 }, (_, at) => text(at))))).site;
  assert.deepEqual(browsed(await siteOf(useless)), []);
  assert.equal(browsed(await siteOf(many)).length, 8 * 2);
});

Deno.test("--browse names the fields, warns of an unknown one, and can turn them off", () => {
  const files = numbered([
    'PLACE: Brest, France\nTYPE: a\nFROM: """\nA note.\nName: Quay\n"""',
    "TYPE: a",
    "TYPE: b",
  ]);
  return inFolder(files, (folder) =>
    inFolder({}, async (out) => {
      const run = (keys) =>
        runChild([folder, "--site", out, "--browse", keys], { command: "st.doc" });
      const { stderr } = await run("place[],FROM.Name,TYPO");
      assert.match(
        stderr,
        /no record has a value of 'TYPO' to browse by \(did you mean 'TYPE'\?\)/,
      );
      assert.deepEqual(browsed(readSite(out)), ["from-name/quay", "place/brest", "place/france"]);
      assert.match(readSite(out)["0.html"], /A note\./);
      await run("none");
      assert.deepEqual(browsed(readSite(out)), []);
    }));
});

Deno.test("Markdown pages are browsed by their front matter, and dated ones are listed as records are", async () => {
  const { site } = await build({
    "a.md": post('title: A\ndate: 2023-01-05\ntags: [sea, moon]\nauthors: ["Li, J."]\nlayout: x'),
    "b/index.md": post(
      "title: B\ndate: 2024-01-05\ntags:\n  - sea\nparams:\n  port: Brest\nlayout: x",
    ),
    "2023-06-01-c.md": post('title: C\nauthors: ["Li, J."]\nparams: {port: Brest}'),
    "d.md": '+++\ntitle = "D"\ntags = ["moon"]\nexpiryDate = 2030-01-01\n+++\n',
    "e.md": post("title: E\ntags: [secret, sea]\ndraft: true"),
  });
  assert.deepEqual(faultsIn(site), []);
  assert.deepEqual(titlesIn(site["index.html"]), ["B", "C", "A"]);
  assert.deepEqual(browsed(site).map((path) => path.replace(/(li-j)-\w+/, "$1")), [
    "authors/li-j",
    "params-port/brest",
    "tags/moon",
    "tags/sea",
  ]);
  assert.ok(linksIn(site["b/index.html"]).includes("Brest -> ../browse/params-port/brest.html"));
  assert.deepEqual(titlesIn(site["browse/tags/moon.html"]).sort(), ["A", "D"]);
});

Deno.test("a project and a Markdown site get such pages only when asked", async () => {
  const project = {
    "conf.py": "extensions = ['myst_parser']\n",
    "index.rst": rst("Top", toctree(["0", "1", "2"])),
    ...numbered(["sea", "sea", "fog"].map((tag) => `${post(`tags: [${tag}]`)}\n# T\n`), "md"),
  };
  assert.deepEqual(browsed((await build(project, { project: true })).site), []);
  const { site } = await build(project, { project: true, browse: ["tags"] });
  assert.deepEqual(faultsIn(site), []);
  assert.deepEqual(linksIn(site["2.html"]), ["fog -> browse/tags/fog.html"]);
  const inFolders = await build(project, { project: true, browse: ["tags"], directoryUrls: true });
  assert.deepEqual(linksIn(inFolders.site["2/index.html"]), ["fog -> ../browse/tags/fog/"]);

  const records = numbered(["TYPE: a", "TYPE: a", "TYPE: b"]);
  assert.deepEqual(browsed((await build(records, { to: "markdown" })).site), []);
  const markdown = await build(records, { to: "markdown", browse: ["TYPE"] });
  assert.match(markdown.site["browse/type/a.md"], /\| \[1\]\(\.\.\/\.\.\/1\.md\) \|/);
});

Deno.test("a source keeps its address, whatever the archive's pages would be called", async () => {
  const types = ["index", "index", "CON", "../x", "?", "!", "é".repeat(90), "a b", "a-b", "a/b"];
  const { site } = await build({
    ...numbered(types.map((type) => `TYPE: ${type}`)),
    "browse/index.rst": rst("Mine"),
  }, { browse: ["TYPE"] });
  assert.deepEqual(faultsIn(site), []);
  assert.match(site["browse/index.html"], /<h1>Mine/);
  assert.equal(pagesOf(site).filter((path) => path.startsWith("browse-2/type/")).length, 10);
});

Deno.test("a long index is paged, newest first, and the same input gives the same bytes", async () => {
  const options = { title: "Talks" };
  const { site } = await build(variedRecords(230), options);
  assert.deepEqual(faultsIn(site), []);
  const pages = ["index", "index.page-2", "index.page-3"].map((name) => site[`${name}.html`]);
  assert.deepEqual(pages.map((html) => titlesIn(html).length), [100, 100, 30]);
  assert.equal(new Set(pages.flatMap(titlesIn)).size, 230);
  const days = pages.join("").match(/(?<=<td>)\d{4}-\d\d-\d\d/g);
  assert.deepEqual(days, days.toSorted().reverse());
  assert.deepEqual(await placesFor(site, "talks page"), []);
  const reversed = Object.fromEntries(Object.entries(variedRecords(230)).reverse());
  assert.deepEqual((await build(reversed, options)).site, site);
});

Deno.test("dates are ordered by their moments", () => {
  const ordered = [
    "the winter of 1999",
    "2019-20",
    "2024",
    "1/2/2024",
    "March 2024",
    "2024-03-01",
    "5.3.2024",
    "2024年3月6日",
    "March 6, 2024 12:30 am",
    "2024-03-06T10:15:00+02:00",
    "Wed, 06 Mar 2024 10:15:00 +0100",
    "20240306T101500Z",
    "2024-03-06 10:15:00.5",
    "Wed Mar 6 10:16:00 +0000 2024",
    "6 March 2024, 4:05 PM",
    "20240306T2300-0500",
    "2024/3/8",
  ];
  const times = ordered.map((text) => parseDate(text).time);
  const ties = ordered.filter((_, at) => !(times[at] > (times[at - 1] ?? -Infinity)));
  assert.deepEqual(ties, ["1/2/2024"]);
  assert.equal(parseDate("20240306T101500Z").time, Date.parse("2024-03-06T10:15:00Z"));
  assert.equal(parseDate("unknown"), undefined);
});

Deno.test("the date is that of the record itself", () => {
  const shown = (fields) => dateOf(Object.entries(fields))?.text;
  assert.equal(shown({ BIRTH_DATE: "1950", DATE: "", PUBLISHED: "2020" }), "2020");
  assert.equal(shown({ DATE: "unknown", UPLOAD_DATE: "20240306T101500Z" }), "2024-03-06");
  assert.equal(shown({ PUBLISHED: "2020", date: "2019" }), "2019");
  assert.equal(shown({ lastmod: "2024", "meta.publishDate": "2021" }), "2021");
  assert.equal(shown({ BIRTH_DATE: "1950" }), "1950");
  assert.equal(shown({ PUBLISHED: "yes", UPDATE: "2020" }), undefined);
  assert.ok(shown({ DATE: `2020, ${"or so ".repeat(30)}` }).length <= 32);
});

Deno.test("search finds every block and nested field", async () => {
  const { site } = await build({
    "a.st": `CREW: [{"name": {"last": "N\\u00f6ther"}}]\nFROM: """\nPort: Brest\n"""\nLOG: """
Ann: barnacle\n>> limpet\n\nPort   whelk\nQuay   winkle\n"""\nLoose mussel.\n`,
    "b.md": post(`params:\n  deep: [{a: oyster}]\nsummary: ${"long ".repeat(80)}scallop`),
  }, { extensions: [".st", ".md"] });
  for (const word of ["nother", "brest", "barnacle", "limpet", "winkle", "mussel"]) {
    assert.match((await placesFor(site, word)).join(), /^a\.html[^,]*$/, word);
  }
  for (const word of ["oyster", "scallop"]) {
    assert.deepEqual(await placesFor(site, word), ["b.html"]);
  }
});

Deno.test("Arabic and Hebrew run from the right, in blocks, titles, lists and the sidebar", async () => {
  const { site } = await build({
    "a.st":
      'TITLE: גאות ושפל!\nTRANSCRIPT: """\nBBC: مساء الخير وشكرا لكم\nليلى: أهلا بكم جميعا\nAnn: Hello\n"""',
    "b.st": "TITLE: The word שלום in English",
  });
  assert.match(site["a.html"], /<h1 dir="rtl">/);
  assert.match(site["a.html"], /<div dir="rtl" class="line-block">\n<div class="line">BBC/);
  assert.match(site["a.html"], /<div dir="ltr" class="line">Ann/);
  assert.match(site["index.html"], /<td dir="rtl"><a href="a.html">/);
  assert.match(site["b.html"], /<li><a href="a.html" dir="rtl">/);
  assert.match(site["b.html"], /<h1>The word/);
});

Deno.test("values stay text in pages and in the rows for the script", async () => {
  const evil = `</script><!--<img src=x>"'{{content}}$&`;
  const text = (at) => `TITLE: ${evil}\n__proto__: ${at % 2 ? evil : "constructor"}\n`;
  const { site } = await build(numbered(Array.from({ length: 102 }, (_, at) => text(at))));
  assert.equal(browsed(site).length, 2);
  for (const [path, text] of Object.entries(site)) {
    if (path !== "objects.inv") assert.doesNotMatch(text, /<img src=x/, path);
  }
  const { fields } = new Function("stDocList", `return ${site["st-doc/lists/index.js"]}`)((x) => x);
  assert.deepEqual(fields[0].values, [evil, "constructor"]);
  assert.deepEqual(faultsIn(site), []);
});
