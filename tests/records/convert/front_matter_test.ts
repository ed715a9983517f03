import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as yaml from "yaml";
import { parseMetadata, printRecords } from "../../../lib/records/convert/mod.ts";
import { fieldsOf, key, value } from "../arbitraries.ts";
import { bytesOf, utf16 } from "../../support.ts";
import {
  assertSameAsYaml,
  inputRecords,
  onlyRecord,
  property,
  readings,
  refusals,
} from "./support.ts";
import { frontMatter, yamlKey, yamlText } from "./yaml_arbitraries.ts";

const page = (source, body = "") => `---\n${source}---\n${body}`;

property("front matter that yaml wrote reads as yaml reads it", frontMatter, async (source) => {
  assertSameAsYaml(await onlyRecord(page(source), "md"), source);
});

property("a page that we wrote reads back", fieldsOf(key), value, async (fields, text) => {
  const record = { ...fields, _FREETEXT_: text.replace(/\r/g, "") + "." };
  assert.deepEqual(await onlyRecord(await printRecords(record, "md"), "md"), record);
});

readings("md", [
  ["values keep their spelling", page("a: 007\nb: no\nc: 1.50\nd:\ne: ~\nf: 'it''s' # c\n"), [
    { a: "007", b: "no", c: "1.50", d: "", e: "~", f: "it's" },
  ]],
  [
    "lists and maps become JSON",
    page("a:\n- x\n- 1.50\n- 007\n- True\n- '1'\n-\nb: {c: [], d: e}\n"),
    [
      { a: '["x",1.50,"007",true,"1",null]', b: '{"c":[],"d":"e"}' },
    ],
  ],
  ["a closing bracket may stand at the margin", page("a: [\n  x,\n]\n"), [{ a: '["x"]' }]],
  ["names become keys", page('Upload Date: a\n"(x-y.z)": b\n2nd: c\n_own_: d\n'), [
    { Upload_Date: "a", x_y_z: "b", _2nd: "c", _own_: "d" },
  ]],
  ["the body is verbatim", page("a: 1\n", "\n# H\nb: 2\n---\n  \n\n"), [
    { a: "1", _FREETEXT_: "\n# H\nb: 2\n---\n  \n" },
  ]],
  ["with no front matter, all is body", "a: 1\n---\n", [{ _FREETEXT_: "a: 1\n---" }]],
  ["it may be empty, or end in dots", "--- \n# none\n...", [{}]],
  ["an empty map holds no field", page("{}\n", "b"), [{ _FREETEXT_: "b" }]],
  ["a comment may follow the fence", "--- # c\na: 1\n---\n", [{ a: "1" }]],
  ["a shortcode is no JSON", '{{< x "a": >}}', [{ _FREETEXT_: '{{< x "a": >}}' }]],
  [
    "a comment that looks like text draws a warning",
    page("a: Talk #12\nb: #sea\nc:\n  - #sea\nd: x #soon\ne: # none\nf: 'x' #1\n"),
    [{ a: "Talk", b: "", c: "[null]", d: "x", e: "", f: "x" }],
    ["2 cut-value", "3 cut-value", "5 cut-value"],
  ],
  ...[
    "Tides: a talk",
    '"Hi" she said',
    '"C:\\dir"',
    "{{date}}",
    "{b: 1, b: 2}",
    "[Draft] Tides",
    "![[cover.png]]",
    "**Bold**",
    "@ana",
  ].map((text) => [`the odd value ${text} is read as text`, page(`a: ${text}\nb: 1\n`), [
    { a: text, b: "1" },
  ], ["2 odd-field"]]),
  ["an odd value may have lines", page("a:\n- {{x}}\n\n- y\n# c\nb:1\n@c: 2\n"), [
    { a: "- {{x}}\n\n- y", b: "1", c: "2" },
  ], ["3 odd-field", "7 odd-field", "8 odd-field"]],
  ["a name may be an emoji", page("🌊: 1\nb: 2\n"), [{ U1F30A: "1", b: "2" }], ["2 odd-field"]],
  ["a rule is no front matter", "---\n\n# H\nText.\nNote: x", [{
    _FREETEXT_: "---\n\n# H\nText.\nNote: x",
  }]],
  ["nor are two, around text", "---\nText.\n---", [{ _FREETEXT_: "---\nText.\n---" }]],
  ["blank lines may come first", "\n---\na: 1\n---", [{ a: "1" }]],
  ["UTF-16 and CRLF", utf16("\ufeff---\r\na: |\r\n  é\r\n---\r\nb\r\n"), [{
    a: "é\n",
    _FREETEXT_: "b",
  }]],
]);

refusals("md", [
  [page("a: 1\nb: &x 1\n"), 3, /anchor/],
  [page("a: [*x]\n"), 2, /alias/],
  [page("a: !!str 1\n"), 2, /tag/],
  [page("? a\n: b\n"), 2, /explicit key/],
  ["+++\na = 1\n+++\n", 1, /TOML/],
  ['{\n  "title": "x"\n}\nText.\n', 1, /JSON front matter/],
  ["---js\n{ a: 1 }\n---\n", 1, /JS front matter/],
  ["---\na: 1\n", 1, /never closed/],
  [page('a: "x\nb: "y"\n'), 2, /quote is never closed/],
  [page("a: [x,\nb: 1\n"), 2, /never closed/],
  [page("a:\n\t- x\n"), 3, /tab/],
  [page("a:\n    b: 1\n  c: 2\n"), 4, /indentation/],
  [page("a: 1\nprose\n"), 3, /expected name: value/],
  [page("a: x\n  b: 1\n"), 3, /colon/],
  [page("a: [{{x}},\nb: 1]\n"), 2, /can't be a name/],
  [page("a-b: 1\na b: 2\n"), 3, /'a-b' and 'a b'/],
  [page("_FREETEXT_: 1\n", "b"), 2, /body's key/],
  [page(`a: ${"[".repeat(100_000)}\n`), 2, /limit of 200/],
  [page(`a:\n${"- ".repeat(100_000)}x\n`), 3, /limit of 200/],
]);

Deno.test("strict mode refuses an odd field", () =>
  assert.rejects(onlyRecord(page("a: {{date}}\n"), "md", { strict: true }), {
    code: "syntax",
    line: 2,
  }));

Deno.test("a selected field is read without the body", async () => {
  const damaged = bytesOf(page("a: \xc3\xa9\n", "x".repeat(100) + "\xff"));
  assert.deepEqual(await onlyRecord(damaged, "md", { keys: ["a"] }), { a: "é" });
  await assert.rejects(onlyRecord(damaged, "md"), { code: "bad-encoding", line: 4, column: 101 });
});

Deno.test("each value knows its place", async () => {
  const [record] = await inputRecords(page("é🙏: x\nb:\n  - y\nc: |\n  z\n", "body"), "md", 1);
  assert.deepEqual(["é", "b", "c", "_FREETEXT_"].map((name) => record.placeOf(name)), [
    { line: 2, column: 5 },
    { line: 4, column: 3 },
    { line: 6, column: 1, spansLines: true },
    { line: 8, column: 1, spansLines: true },
  ]);
});

const edit = fc.tuple(fc.constantFrom("set", "delete", "rename"), yamlKey, yamlKey, yamlText);
const BODY = "\ntitle: in the body\n---\n  \n";

property(
  "edits leave every other value, each comment above a field, and the body as they were",
  frontMatter,
  fc.array(edit, { maxLength: 4 }),
  fc.constantFrom("\n", "\r\n"),
  async (source, edits, lineEnd) => {
    const original = page(source, BODY).replaceAll("\n", lineEnd);
    const document = await parseMetadata(original, "md");
    let expected = Object.entries(await onlyRecord(page(source), "md"));
    assert.equal(document.toString(), original);
    for (const [kind, name, newName, text] of edits) {
      if (kind === "delete") {
        document.delete(name);
        expected = expected.filter(([other]) => other !== name);
      } else if (kind === "set") {
        expected = [...new Map(expected).set(name, text)];
        document.set(name, text);
      } else if (document.has(name) && !document.has(newName)) {
        document.rename(name, newName);
        expected = expected.map(([other, old]) => [other === name ? newName : other, old]);
      }
    }
    const edited = document.toString().replaceAll(lineEnd, "\n");
    assert.equal(edited.replaceAll("\n", lineEnd), document.toString());
    assert.ok(edited.endsWith("\n---\n" + BODY));
    assert.equal(edited.split("# above").length, source.split("# above").length);
    assertSameAsYaml(Object.fromEntries(expected), edited.slice(4, -4 - BODY.length));
  },
);

property(
  "YAML 1.1 and 1.2 read a set value back with its spelling",
  fc.oneof(yamlText, value),
  async (given) => {
    const text = given.replace(/\r\n?/g, "\n");
    const written = (await parseMetadata("", "md")).set("a", text).toString().slice(4, -4);
    for (const version of ["1.1", "1.2"]) {
      const { a } = yaml.parse(written, { version });
      if (a instanceof Date) assert.equal(written, `a: ${text}\n`);
      else assert.equal(typeof a === "string" ? a : JSON.stringify(a), text);
    }
  },
);

Deno.test("a value is plain where that keeps its spelling", async () => {
  const spelled = async (text) =>
    (await parseMetadata("", "md")).set("a", text).toString().slice(7, -5);
  for (
    const text of [
      "New title",
      "false",
      "42",
      "-1.5",
      "1.2.3",
      "2024-03-01",
      '["a",1]',
      "a#b",
      "it's",
    ]
  ) {
    assert.equal(await spelled(text), text);
  }
  for (
    const text of [
      "",
      "007",
      "1.50",
      "no",
      "null",
      "12:30",
      "a: b",
      "a #b",
      " a",
      "[a]",
      "*a",
      "a\nb",
    ]
  ) {
    assert.equal(await spelled(text), JSON.stringify(text));
  }
});

const EDITS = [
  ["a  :   'x'  # c\n", (d) => d.set("a", "z"), "a  :   z  # c\n"],
  ["a: 'x'\n", (d) => d.set("a", "x"), "a: 'x'\n"],
  ["a: # c\n  - x\nb: 1\n", (d) => d.set("a", "z"), "a: z # c\nb: 1\n"],
  ["a: >- # c\n  x\n\nb: 1\n", (d) => d.set("a", "z"), "a: z # c\n\nb: 1\n"],
  ["tags:\n  - a\n# end\n", (d) => d.set("b", "1"), "tags:\n  - a\nb: 1\n# end\n"],
  ["  a: 1\n", (d) => d.set("no", "1"), '  a: 1\n  "no": 1\n'],
  ["Upload Date: 1\n", (d) => d.set("Upload_Date", "2"), "Upload Date: 2\n"],
  ["a: 1\nb: 2\na: 3\n", (d) => d.rename("a", "c"), "c: 1\nb: 2\nc: 3\n"],
  ["a: |\n  x\nb: 1\n  # c\n", (d) => d.delete("b"), "a: |\n  x\n# c\n"],
  ["a: |+\n  x\nb: 1\n\nc: 2\n", (d) => d.delete("b"), "a: |+\n  x\nc: 2\n"],
  ["a: 1\n", (d) => d.delete("a"), ""],
];
for (const [source, change, expected] of EDITS) {
  Deno.test(`${change} on ${JSON.stringify(source)}`, async () => {
    const document = await parseMetadata(page(source, BODY), "md");
    change(document);
    assert.equal(document.toString(), page(expected, BODY));
  });
}

Deno.test("a page gains front matter below its byte order mark, and keeps its encoding", async () => {
  const document = await parseMetadata(utf16("\ufeffa: text\r\n"), "md");
  assert.deepEqual(
    document.set("a", "é").toBytes(),
    utf16("\ufeff---\r\na: é\r\n---\r\na: text\r\n"),
  );
});

Deno.test("an edit never hides a value, nor touches the body", async () => {
  const document = await parseMetadata(page("a: 1\nb: 2\n", "text"), "md");
  assert.throws(() => document.set("_FREETEXT_", "x"), /body/);
  assert.throws(() => document.rename("a", "_ERRORS_"), { code: "invalid-key" });
  assert.throws(() => document.rename("a", "b"), { code: "key-exists" });
  assert.throws(() => document.rename("c", "d"), { code: "missing-key" });
  assert.equal(document.toString(), page("a: 1\nb: 2\n", "text"));
});

Deno.test("entries and problems are of the text as it now stands", async () => {
  const document = await parseMetadata(
    "\ufeff---\r\na b: 'é' # c\r\nd:\r\n- 1\r\n- 2\r\nd:\r\n---",
    "md",
  );
  const text = document.set("e", "1").toString();
  const cut = ({ start, end }) => text.slice(start, end);
  assert.deepEqual(
    document.entries().map((
      { key, line, keyRange, valueRange },
    ) => [key, line, cut(keyRange), cut(valueRange)]),
    [["a_b", 2, "a b", "'é'"], ["d", 3, "d", "- 1\r\n- 2"], ["d", 6, "d", ""], ["e", 7, "e", "1"]],
  );
  assert.deepEqual(document.problems.map(({ code, line }) => [code, line]), [["duplicate-key", 6]]);
});

Deno.test("what a site generator would read as another number or day is quoted", async () => {
  for (const value of ["1,000", "2024-02-30", "2024-13-45 10:00", "2024-1-1"]) {
    const edited = (await parseMetadata("", "md")).set("a", value).toString();
    assert.equal(edited, page(`a: "${value}"\n`));
  }
});
