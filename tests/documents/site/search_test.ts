import assert from "node:assert/strict";
import * as fc from "fast-check";
import { NumberList, Vocabulary } from "../../../lib/documents/site/search/vocabulary.ts";
import { nameKey, wordsOf } from "../../../lib/documents/site/search/words.ts";
import { SEEDED } from "../../support.ts";
import { openIndex, placesFor, resultsFor, script } from "./search_support.ts";
import { build, rst, toctree } from "./support.ts";

const record = (title, text) => `TITLE: ${title}\nTEXT: """\n${text}\n\nEnd.\n"""\n`;

async function assertPlaces(site, expected) {
  for (const [query, places] of Object.entries(expected)) {
    assert.deepEqual([query, await placesFor(site, query)], [query, places]);
  }
}

Deno.test("search covers prose, code, tables, notes, fields and blocks, but no comment", async () => {
  const { site } = await build({
    "index.rst": rst("Top", toctree(["a"])),
    "a.rst": rst(
      "Alpha",
      ":Author: Ada",
      "Part\n----",
      "Pro\\ *se* [#]_::\n\n  run --maxfail=2",
      "==== =====\nleft right\n==== =====",
      ".. [#] Footnote.",
      ".. secret",
    ),
    "b.st": `SPEAKER: {"name": {"last": "Noether"}}\n${record("B", "Ann: the ebb")}`,
  });
  await assertPlaces(site, {
    "Ada": ["a.html"],
    "prose": ["a.html#part"],
    "--maxfail": ["a.html#part"],
    "right": ["a.html#part"],
    "footnote": ["a.html#part"],
    "secret": [],
    "noether": ["b.html"],
    "ebb": ["b.html#text"],
    // The list on the home page only repeats the title.
    "alpha": ["a.html"],
    // Words that share no section are still found on their page.
    "noether ebb": ["b.html"],
    "noether prose": [],
  });
});

Deno.test("a quoted phrase matches as a phrase, and an unquoted one ranks first", async () => {
  const { site } = await build({
    "a.rst": rst("A", "Tide, tide, and then a low wall."),
    "b.rst": rst("B", "It was low\ntide."),
    "c.rst": rst("Low", "Tide tables."),
  });
  for (const query of ['"low tide"', "“low tide”", '"low ti', "low-tide"]) {
    assert.deepEqual(await placesFor(site, query), ["b.html"], query);
  }
  assert.deepEqual(await placesFor(site, '"low ti"'), []);
  assert.deepEqual(await placesFor(site, "low tide"), ["b.html", "c.html", "a.html"]);
});

Deno.test("case, accents, quotes and spaces between ideographs don't matter", async () => {
  const { site } = await build({
    "a.rst": rst("A", "Straße in Łódź, don’t ﬁnd İzmir, Øre, ΟΔΟΣ, שָׁלוֹם, cafe\u0301, hy\u00adphen"),
    "b.rst": rst("B", "今天的潮汐很高。東京タワーへ行きます。ガス Deno入門"),
    "c.rst": rst("C", "汐潮 カス"),
  });
  const latin = ["STRASSE", "straße", "lodz", "don't", "find", "izmir", "ore", "οδός", "שלום"];
  for (const query of [...latin, "café", "hyphen"]) {
    assert.deepEqual(await placesFor(site, query), ["a.html"], query);
  }
  for (const query of ["潮汐", "タワー", "ﾀﾜｰ", "京タ", "ガス", "deno", "入門"]) {
    assert.deepEqual(await placesFor(site, query), ["b.html"], query);
  }
});

Deno.test("a name is found by any of its paths, and ranks before text", async () => {
  const { site } = await build({
    "docs/a.rst": rst(
      "Guide",
      "Call route, route and App.route.",
      ".. glossary::\n\n   Spring tide\n      The highest.",
    ),
    "docs/b.rst": rst("Other", "A spring tide, spring tide."),
    "pkg/__init__.py": "from ._app import App, Base\nServer = App\n" +
      "__all__ = ['App', 'Base', 'Server', 'JSONDecoder']\nclass JSONDecoder: 'Reads.'\n",
    "pkg/_app.py": "class Base:\n  def route(self): 'Adds a rule.'\n" +
      "class App(Base):\n  def run_once(self): 'Runs.'\n",
  }, { paths: ["docs", "pkg"] });
  const first = async (query) => (await placesFor(site, query))[0];
  for (
    const query of ["route", "route()", "App.route", "pkg.App.route()", "base.ROUTE", "App.ro"]
  ) {
    assert.equal(await first(query), "api/pkg.html#pkg.Base.route", query);
  }
  for (const query of ["Server.run_once", "pkg._app.App.run_once", "pkg.run_once", "run_o"]) {
    assert.equal(await first(query), "api/pkg.html#pkg.App.run_once", query);
  }
  assert.match(
    (await resultsFor(site, "App.route"))[0].address,
    /highlight=App.route\+%22route%22#/,
  );
  assert.equal(await first("decoder"), "api/pkg.html#pkg.JSONDecoder");
  assert.equal(await first("JSONDecoder.route"), undefined);
  const [term] = await resultsFor(site, "spring tide");
  assert.match(term.place, /^a\.html#term-spring-tide$/i);
  assert.equal(term.passage, "The highest.");
});

Deno.test("a result shows its passage, wherever that is in a long text", async () => {
  const words = Array.from({ length: 20_000 }, (_, at) => `w${at}x`);
  const { site } = await build({ "a.st": record("Long", words.join(" ")) });
  for (let at = 0; at < words.length - 1; at += 397) {
    const [{ passage, address }] = await resultsFor(site, words[at]);
    assert.ok(passage.includes(words[at]) && passage.length < 250, passage);
    assert.ok(address.startsWith(`a.html?highlight=${words[at]}&near=${words[at]}`), address);
  }
  // This phrase runs over the end of the first file of text.
  assert.equal((await placesFor(site, `"${words.slice(1800, 1900).join(" ")}"`)).length, 1);
});

Deno.test("every result can be reached, and the first few load little of the index", async () => {
  const text = (page) => Array.from({ length: 900 }, (_, at) => `w${(at * page) % 5003}`).join(" ");
  const files = Array.from(
    { length: 300 },
    (_, at) => [`${at}.st`, record(at, `moon ${text(at)}`)],
  );
  const { site } = await build(Object.fromEntries(files));
  assert.equal(new Set(await placesFor(site, "moon")).size, 300);
  const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);
  const all = Object.keys(site).filter((path) => path.startsWith("st-doc/search/"));
  const loaded = [];
  await resultsFor(site, "moon", { count: 10, loaded });
  assert.ok(sum(loaded) < sum(all.map((path) => site[path].length)) / 10);
});

Deno.test("an index never mixes the files of two builds", async () => {
  const { site } = await build({ "a.rst": rst("A", "Old.") });
  const index = await openIndex(site);
  Object.assign(site, (await build({ "a.rst": rst("A", "New.") })).site);
  await assert.rejects(script.search(index, "old"), /built again/);
  assert.deepEqual(await placesFor(site, "new"), ["a.html"]);
});

Deno.test("any query is answered, even the name of a property", async () => {
  const { site } = await build({ "a.rst": rst("``__proto__``", "constructor") });
  await assertPlaces(site, {
    ["__proto__"]: ["a.html"],
    "constructor": ["a.html"],
    "toString": [],
  });
  for (const query of ['"', '""', ".", "..", "()", "(", "\\", "=", "\ud800", "*"]) {
    assert.deepEqual(await placesFor(site, query), [], query);
  }
});

Deno.test("the build and the browser cut text into the same words", () => {
  const parts = fc.constantFrom(..."aZ9_ .-’ßİé\u0301\u00ad潮カﾞー½😀\n", "x".repeat(60));
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 12 }), (list) => {
      const text = list.join("");
      const vocabulary = new Vocabulary(), numbers = new NumberList();
      vocabulary.read(text, numbers);
      const read = Array.from(numbers.items.slice(0, numbers.length), (at) => vocabulary.words[at]);
      assert.deepEqual([read, wordsOf(text)], [script.wordsOf(text), script.wordsOf(text)]);
      assert.equal(nameKey(text), script.nameKey(text));
    }),
    SEEDED,
  );
});

Deno.test("an option is found by its name, and an entry before the heading above it", async () => {
  const { site } = await build({
    "a.rst": rst("A", "Give --maxfail.", "sail\n----", ".. function:: boat.sail()\n\n   Goes."),
    "b.rst": rst("B", ".. program:: tool", ".. option:: -x, --maxfail=N\n\n   Stops."),
  });
  const [option] = await resultsFor(site, "--maxfail");
  assert.deepEqual([option.title, option.passage], ["--maxfail", "Stops. -x, --maxfail=N"]);
  assert.deepEqual(await placesFor(site, "sail"), ["a.html#boat.sail", "a.html#sail"]);
});

Deno.test("a very long title is searched whole, but is not repeated for each section", async () => {
  const title = `${"word ".repeat(4000)}last`;
  const parts = Array.from({ length: 100 }, (_, at) => `Part ${at}\n--------`);
  const { site } = await build({ "index.rst": rst(title, ...parts) });
  assert.deepEqual(await placesFor(site, "last"), ["index.html"]);
  const index = Object.keys(site).filter((path) => path.startsWith("st-doc/search/"));
  assert.ok(index.map((path) => site[path]).join("").length < 10 * title.length);
});
