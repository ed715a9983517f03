import assert from "node:assert/strict";
import { parsePathPattern } from "../../../lib/records/archive/path_pattern.ts";
import {
  fromUtf8,
  hasProgram,
  inFolder,
  readFiles,
  ROOT,
  run,
  runProgram,
  writeFiles,
} from "../../support.ts";

const pathOf = (pattern, ID, input = { path: "in/a.md" }) =>
  parsePathPattern(pattern).pathOf({ ...input, value: () => ID });

Deno.test("a value stays inside one name that every system allows", () => {
  // deno-fmt-ignore
  for (const [value, name] of [
    ["../../etc/x", "______etc_x"], ["..", "__"], [".", "_"], [".NET", "_NET"], ["a\\b", "a_b"], ["C:x", "C_x"],
    ['<>"|?*', "______"], ["a\nb\0\x1b", "a_b__"], ["CON", "CON_"], ["nul.txt", "nul_.txt"], ["com1", "com1_"],
    ["end.", "end_"], ["end ", "end_"], ["{ID} $& 仏教", "{ID} $& 仏教"], ["v1.2", "v1.2"], ["console", "console"],
  ]) assert.equal(pathOf("out/{ID}/x.st", value), `out/${name}/x.st`);
  assert.equal(pathOf("out/.{ID}", "."), "out/._");
  assert.throws(() => pathOf("{ID}.st", "é".repeat(127)), /longer than the 255 bytes/);
});

Deno.test("the stem and the path come from the input", () => {
  const input = { path: "posts/2024/a.b.md", folder: "posts/" };
  assert.equal(pathOf("out/{_PATH_}.st", "", input), "out/2024/a.b.st");
  assert.equal(pathOf("out/{_STEM_}.st", "", input), "out/a.b.st");
  assert.equal(pathOf("out/{_PATH_}.st", "", { path: "../posts/a.md" }), "out/a.st");
});

Deno.test("a pattern that is none is refused", () => {
  for (const pattern of ["{ID", "{}.st", "{A B}.st", "out/", "{ID}/.."]) {
    assert.throws(() => parsePathPattern(pattern), { code: "invalid-option" }, pattern);
  }
});

function writeEach(table, pattern, { files = {}, args = [] } = {}) {
  return inFolder({ ...files, "t.csv": table }, async (cwd) => {
    const result = await run(["t.csv", "--from", "csv", "--output-each", pattern, ...args], {
      cwd,
    });
    const { "t.csv": _, ...after } = readFiles(cwd);
    const texts = Object.entries(after).map(([name, bytes]) => [name, fromUtf8(bytes)]);
    return { ...result, files: Object.fromEntries(texts) };
  });
}

Deno.test("any fault stops the run before its first write, and is named", async () => {
  for (
    const [row, files, message] of [
      ["A,2", {}, /t.csv:3: its path out\/A\/n.st clashes with that of t.csv:2/],
      [",2", {}, /t.csv:3: 'ID' is missing/],
      [
        "b,2",
        { "out/b/n.st": "mine" },
        /t.csv:3: a different out\/b\/n.st is already there \(--force/,
      ],
      ["b,2", { "out/b": "mine" }, /t.csv:3: can't make out\/b\/, since .* is a file/],
      ["b,2", { "out/b/n.st/x": "mine" }, /t.csv:3: out\/b\/n.st is there, and is not a file/],
      ["b,2,3", {}, /t.csv:3: /],
    ]
  ) {
    const result = await writeEach(`ID,N\na,1\n${row}\n`, "out/{ID}/n.st", { files });
    assert.deepEqual([result.status, result.files], [1, files], row);
    assert.match(result.stderr, message);
  }
});

Deno.test("a run that stopped halfway can be run again, and --force replaces", async () => {
  const wanted = { "a.st": "ID: a\n\nN: 1\n\n", "b.st": "ID: b\n\nN: 2\n\n" };
  const table = "ID,N\na,1\nb,2\n";
  const again = await writeEach(table, "{ID}.st", { files: { "a.st": wanted["a.st"] } });
  assert.deepEqual([again.status, again.files], [0, wanted]);
  const forced = await writeEach(table, "{ID}.st", { files: { "a.st": "old" }, args: ["--force"] });
  assert.deepEqual([forced.status, forced.files], [0, wanted]);
  const dry = await writeEach(table, "new/{ID}.st", { args: ["--dry-run"] });
  assert.deepEqual([dry.stdout, dry.files], ["new/a.st\nnew/b.st\n", {}]);
});

Deno.test("Hugo builds the sample archive's Markdown, with working tags", {
  ignore: !hasProgram("hugo"),
}, () =>
  inFolder(readFiles(ROOT + "testdata/samples"), async (cwd) => {
    const { status, stderr } = await run([
      ...["archive/", "--schema", "talk.schema.st", "--to", "md", "--body", "BODY"],
      ...["--output-each", "site/content/{_PATH_}.md"],
    ], { cwd });
    assert.equal(status, 0, stderr);
    writeFiles(`${cwd}/site`, {
      "config.toml": 'baseURL = "https://example.org/"\n',
      "layouts/_default/single.html": "{{ .Title }}|{{ .Date.Year }}|{{ .Content }}",
      "layouts/_default/list.html": "{{ range .Pages }}{{ .Title }}\n{{ end }}",
    });
    const built = await runProgram(["hugo", "--cacheDir", `${cwd}/cache`], { cwd: `${cwd}/site` });
    assert.equal(built.status, 0, built.stdout + built.stderr);

    const listed = await run([
      "archive/",
      "TITLE,TAGS",
      "--schema",
      "talk.schema.st",
      "--to",
      "jsonl",
    ], { cwd });
    const tagged = listed.stdout.trim().split("\n").map((line) => JSON.parse(line))
      .flatMap(({ TITLE, TAGS = [] }) => TAGS.map((tag) => [tag.replaceAll(" ", "-"), TITLE]));
    assert.ok(tagged.length > 3);
    for (const [tag, title] of tagged) {
      const page = Deno.readTextFileSync(`${cwd}/site/public/tags/${tag}/index.html`);
      assert.ok(page.split("\n").includes(title), `${tag} lacks ${title}`);
    }
  }));

Deno.test("a second run does not take the files of the first for inputs", async () => {
  for (const pattern of ["a/out/{_PATH_}.st", "a/out/{ID}.st"]) {
    await inFolder({ "a/x.st": "ID: x\n" }, async (cwd) => {
      for (const _ of ["first", "second"]) {
        const { status, stderr } = await run(["a/", "--output-each", pattern], { cwd });
        assert.deepEqual([status, stderr], [0, ""]);
        assert.deepEqual(Object.keys(readFiles(cwd)).sort(), ["a/out/x.st", "a/x.st"]);
      }
    });
  }
});
