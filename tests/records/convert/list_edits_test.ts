// Lists and nested keys in front matter, held to what npm's `yaml` reads.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as yaml from "yaml";
import { convert, parseMetadata } from "../../../mod.ts";
import { utf8 } from "../../support.ts";
import { property } from "./support.ts";
import { nestedFrontMatter, yamlText } from "./yaml_arbitraries.ts";

const BODY = "\ntags: in the body\n";
const page = (source) => `---\n${source}---\n${BODY}`;
const dataOf = (text, options) =>
  yaml.parse(text.replaceAll("\r\n", "\n").slice(4, -4 - BODY.length), options);
const isMap = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const at = (data, keys) => keys.reduce((value, key) => value[key], data);
const commentsIn = (text) => text.match(/# (?:above|beside)/g)?.length ?? 0;

/** The keys of each value that a path can reach. */
function pathsIn(data, outer = []) {
  return Object.entries(data).filter(([key]) => /^[\p{L}_][\p{L}\d_]*$/u.test(key)).flatMap((
    [key, value],
  ) => [[...outer, key], ...isMap(value) ? pathsIn(value, [...outer, key]) : []]);
}

/** A page with either line end, its data, and the path of a value in it that passes `test`. */
const pageWith = (test) =>
  fc.tuple(nestedFrontMatter, fc.constantFrom("\n", "\r\n"), fc.nat()).map(([source, end, nth]) => {
    const text = page(source).replaceAll("\n", end), data = dataOf(text);
    const paths = pathsIn(data).filter((keys) => test(at(data, keys), keys));
    return { text, data, keys: paths[nth % paths.length] };
  }).filter(({ keys }) => keys !== undefined);

/** Text that is no JSON, so that it is a string wherever it goes. */
const word = yamlText.map((text) => text + "z");

async function edited(text, change) {
  const document = await parseMetadata(text, "md");
  change(document);
  return document.toString();
}

property(
  "an added item comes last, and removing it restores every byte",
  pageWith(Array.isArray),
  word,
  async ({ text, data, keys }, item) => {
    const path = keys.join("."), added = await edited(text, (page) => page.add(path, item));
    const expected = structuredClone(data);
    at(expected, keys).push(item);
    assert.deepEqual(dataOf(added), expected);
    assert.equal(await edited(added, (page) => page.add(path, item)), added);
    assert.equal(await edited(added, (page) => page.remove(path, item)), text);
  },
);

const isScalar = (item) => item !== null && typeof item !== "object";

property(
  "removing an item leaves the other data and every comment",
  pageWith((value) => Array.isArray(value) && value.some(isScalar)),
  fc.nat(),
  async ({ text, data, keys }, nth) => {
    const expected = structuredClone(data), list = at(data, keys), scalars = list.filter(isScalar);
    const item = String(scalars[nth % scalars.length]);
    fc.pre(item !== "" && !/^\s*[[{]|^(?:~|null)$/.test(item));
    at(expected, keys.slice(0, -1))[keys.at(-1)] = list
      .filter((other) => !isScalar(other) || String(other) !== item);
    const result = await edited(text, (page) => page.remove(keys.join("."), item));
    assert.deepEqual(dataOf(result), expected);
    assert.equal(commentsIn(result), commentsIn(text));
  },
);

property(
  "a nested key is set, made, removed and renamed as in the data",
  pageWith((_, keys) => keys.length > 1),
  fc.constantFrom("set", "make", "unset", "rename"),
  fc.oneof(word, fc.integer(), fc.boolean()),
  async ({ text, data, keys }, kind, value) => {
    const expected = structuredClone(data), parent = at(expected, keys.slice(0, -1));
    const key = keys.at(-1), path = keys.join("."), beside = keys.with(-1, "fresh").join(".");
    if (kind === "set") parent[key] = value;
    if (kind === "make") parent.fresh = { deep: value };
    if (kind === "rename") parent.fresh = parent[key];
    if (kind === "rename" || kind === "unset") delete parent[key];
    const result = await edited(text, (page) => {
      if (kind === "unset") page.delete(path);
      else if (kind === "rename") page.rename(path, beside);
      else page.set(kind === "set" ? path : beside + ".deep", value);
    });
    assert.deepEqual(dataOf(result), expected);
  },
);

async function converted(text, options) {
  let output = "";
  for await (const part of convert("-", { standardInput: [utf8(text)], ...options })) {
    output += part;
  }
  return output;
}

property("md to md keeps the data, for YAML 1.1 and 1.2", nestedFrontMatter, async (source) => {
  const result = await converted(page(source), { from: "md", to: "md" });
  assert.deepEqual(dataOf(result), dataOf(page(source)));
  const valuesOf = (text) => Object.values(dataOf(text, { version: "1.1", uniqueKeys: false }));
  assert.deepEqual(valuesOf(result), valuesOf(page(source)));
});

property("typed JSON has the data of the front matter", nestedFrontMatter, async (source) => {
  const options = { from: "md", to: "json", typed: true, omit: ["_FREETEXT_"], errors: false };
  const json = await converted(page(source), options), data = dataOf(page(source));
  assert.deepEqual(JSON.parse(json), data);
  const back = await converted(json, { from: "json", to: "md", errors: false });
  assert.deepEqual(dataOf(back + BODY), data);
});

// deno-fmt-ignore
const LISTS = [
  ["t: []\n", "t: [x]\n"],
  ["t: [ ]\n", "t: [ x ]\n"],
  ["t: [a,b] # c\n", "t: [a,b,x] # c\n"],
  ["t: [ 'a', 'b', ]\n", "t: [ 'a', 'b', 'x', ]\n"],
  ['t: [\n  "a", # c\n  "b" # d\n]\n', 't: [\n  "a", # c\n  "b", # d\n  "x"\n]\n'],
  ["t: [\n  a,\n]\n", "t: [\n  a,\n  x,\n]\n"],
  ["t: [a,\n    b]\n", "t: [a,\n    b,\n    x]\n"],
  ["t:\n- a # c\n# d\nu: 1\n", "t:\n- a # c\n- x\n# d\nu: 1\n"],
  ['t:\n    -   "a"\n', 't:\n    -   "a"\n    -   "x"\n'],
  ["t:\r\n  - a\n  - b\r\n", "t:\r\n  - a\n  - b\n  - x\r\n"],
];
for (const [source, expected] of LISTS) {
  Deno.test(`an item is added to ${JSON.stringify(source)} in its style`, async () => {
    const added = await edited(page(source), (page) => page.add("t", "x"));
    assert.equal(added, page(expected));
    assert.equal(await edited(added, (page) => page.remove("t", "x")), page(source));
  });
}

// deno-fmt-ignore
const EDITS = [
  ["a: 1\n", (d) => d.add("t", "x"), "a: 1\nt:\n  - x\n"],
  ["a: [1]\nt: # c\n", (d) => d.add("t", "x"), "a: [1]\nt: [x] # c\n"],
  ["t: [a]\n", (d) => d.add("t", "2024") && d.add("t", "b, c"), 't: [a, "2024", "b, c"]\n'],
  ["t: [1]\n", (d) => d.add("t", "2"), "t: [1, 2]\n"],
  ["t:\n  - x # c\n", (d) => d.remove("t", "x"), "t: []\n  # c\n"],
  ["t:\n- 'x'\n", (d) => d.remove("t", "x") && d.add("t", "z"), "t:\n- 'z'\n"],
  ["t:\n- x\n", (d) => d.remove("t", "x") && d.add("t", "x"), "t:\n- x\n"],
  ["t: [x, a, x, b, x]\n", (d) => d.remove("t", "x"), "t: [a, b]\n"],
  ["a: 1\n", (d) => d.set("t", '["a", "b"]'), 'a: 1\nt: ["a", "b"]\n'],
  ["t: '[\"a\"]'\n", (d) => d.set("t", '["a"]'), 't: ["a"]\n'],
  ['v: "1.0"\n', (d) => d.set("v", "1.1"), 'v: "1.1"\n'],
  ["v: '1.0'\n", (d) => d.set("v", "true"), "v: 'true'\n"],
  ["v: Title\n", (d) => d.set("v", "1984"), 'v: "1984"\n'],
  ['v: "1.0"\n', (d) => d.set("v", 1.1), "v: 1.1\n"],
  ["v: 2024-03-01\n", (d) => d.set("v", "2025-01-02"), "v: 2025-01-02\n"],
  ["v: 1\n", (d) => d.set("v", "1,5").set("w", ":foo"), 'v: "1,5"\nw: ":foo"\n'],
  ["p:\n  cover-image:  'a' # c\n", (d) => d.set("p.cover_image", "b"), "p:\n  cover-image:  'b' # c\n"],
  ["p: {a: 1}\n", (d) => d.set("p.b.c", "x").add("p.t", "z"), "p: {a: 1, b: {c: x}, t: [z]}\n"],
  ["p:\n    a: 1\n", (d) => d.set("q.b.c", "x"), "p:\n    a: 1\nq:\n    b:\n        c: x\n"],
  ["p:\n  a: 1\n", (d) => d.delete("p.a"), "p: {}\n"],
  ["p:\n  a: 1\nt: # c\n- 007 # d\n", (d) => d.rename("t", "p.t"), "p:\n  a: 1\n  t: # c\n  - 007 # d\n"],
  ["p:\n  a: 1\n  d: 2024-03-01\n", (d) => d.rename("p.d", "d"), "p:\n  a: 1\nd: 2024-03-01\n"],
  ["c: {{date}}\nt: [a]\n", (d) => d.add("t", "b"), "c: {{date}}\nt: [a, b]\n"],
  ["c: {{date}}\n", (d) => d.set("c", "2024-03-01"), "c: 2024-03-01\n"],
  ["t: A 1: b\n", (d) => d.set("t", "A 1: b"), 't: "A 1: b"\n'],
  ["🌊: 1\n", (d) => d.set("a", "b"), "🌊: 1\na: b\n"],
];
for (const [source, change, expected] of EDITS) {
  Deno.test(`${change} on ${JSON.stringify(source)}`, async () =>
    assert.equal(await edited(page(source), change), page(expected)));
}

Deno.test("a value that is no list or map is refused with its line, and nothing changes", async () => {
  const text = page("a: 1\np:\n  t: sea\n  l: [1]\nodd: {{x}}\n");
  const document = await parseMetadata(text, "md");
  assert.throws(() => document.add("p.t", "x"), { line: 4, reason: /p\.t: expected a list/ });
  assert.throws(() => document.remove("p", "x"), { line: 3, reason: /list, not a map/ });
  assert.throws(() => document.set("p.l.x", "1"), { line: 5, reason: /map, not a list/ });
  assert.throws(() => document.delete("a.b"), { line: 2, reason: /expected a map/ });
  assert.throws(() => document.rename("p.t", "p.l"), { code: "key-exists", line: 5 });
  assert.throws(() => document.rename("p.t", "a.t"), { line: 2 });
  assert.throws(() => document.add("odd", "x"), { line: 6, reason: /not valid YAML/ });
  assert.equal(document.toString(), text);
  assert.deepEqual(document.problems.map(({ line }) => line), [6]);
});

Deno.test("a repeated key is not moved, since its other values would be lost", async () => {
  const document = await parseMetadata(page("a: 1\na: 2\n"), "md");
  assert.throws(() => document.rename("a", "p.a"), { code: "duplicate-key" });
});
