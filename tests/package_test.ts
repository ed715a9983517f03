// The shape of the package: its version, its imports, and what is shipped.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { VERSION } from "../lib/version.ts";
import { tarGz, zip } from "../scripts/archive.ts";
import { hasProgram, inFolder, readFiles, ROOT, runProgram } from "./support.ts";

const ROOT_URL = pathToFileURL(ROOT).href;
const MANIFEST = JSON.parse(Deno.readTextFileSync(ROOT + "deno.json"));
const LOCK = JSON.parse(Deno.readTextFileSync(ROOT + "deno.lock"));
const ENTRY_POINTS = Object.values(MANIFEST.exports).map((path) => path.slice("./".length));

/** For each folder of lib/, the others that the docs say it imports, by their last names. */
const SAID_TO_IMPORT = Object.fromEntries(
  Array.from(
    Deno.readTextFileSync(ROOT + "docs/development.md")
      .matchAll(/^\| `(?:\w+\/)?(\w+)` +\|.*\|(.*)\|$/gm),
    ([, folder, imports]) => [folder, (imports.match(/(?<=`)\w+(?=`)/g) ?? []).sort()],
  ),
);

async function deno(...args) {
  const result = await runProgram([Deno.execPath(), ...args], {
    cwd: ROOT,
    env: { NO_COLOR: "1" },
  });
  assert.equal(result.status, 0, result.stderr);
  return result;
}

/** Each module's imports, by path from the root. What lies elsewhere keeps its whole address. */
async function importGraph() {
  const relative = (address) => address.replace(ROOT_URL, "");
  const graph = new Map();
  for (const entry of ENTRY_POINTS) {
    const { modules } = JSON.parse((await deno("info", "--json", entry)).stdout);
    for (const { specifier, dependencies = [] } of modules) {
      if (specifier.startsWith("npm:")) continue;
      const imports = dependencies.map(({ specifier, code, type, isDynamic }) => ({
        to: relative((code ?? type).specifier ?? specifier),
        loads: code === undefined ? "never" : isDynamic ? "later" : "at once",
      }));
      graph.set(relative(specifier), imports);
    }
  }
  return graph;
}

const GRAPH = await importGraph();
const IMPORTS = [...GRAPH].flatMap(([from, imports]) => imports.map((one) => ({ from, ...one })));
const folderOf = (path) => /^lib\/(?:records\/|documents\/|commands\/)?(\w+)\//.exec(path)?.[1];

function reachable(start, follows) {
  const found = new Set([start]);
  for (const path of found) {
    for (const one of GRAPH.get(path)) if (GRAPH.has(one.to) && follows(one)) found.add(one.to);
  }
  return found;
}

Deno.test("package.json offers what deno.json does, and installs no other package", () => {
  const npm = JSON.parse(Deno.readTextFileSync(ROOT + "package.json"));
  const exports = Object.entries(MANIFEST.exports).map(([name, path]) => [name, {
    types: `./dist/npm/${path.slice("./".length, -".ts".length)}.d.ts`,
    default: `./dist/npm/${name.slice("./".length) || "mod"}.js`,
  }]);
  assert.deepEqual(
    [npm.name, npm.version, npm.exports],
    [MANIFEST.name, MANIFEST.version, Object.fromEntries(exports)],
  );
  assert.deepEqual(Object.keys(npm).filter((key) => /dependencies/i.test(key)), []);
});

Deno.test("the version is deno.json's", () => {
  assert.equal(VERSION, MANIFEST.version);
});

/** The packages that a module names, in an import of any kind. */
function packagesIn(path) {
  const text = Deno.readTextFileSync(ROOT + path);
  return Array.from(text.matchAll(/"npm:((?:@[^/]+\/)?[^/"]+)/g), ([, name]) => name);
}

Deno.test("every import is of the package's own files, or of an exact version from npm", () => {
  const others = IMPORTS.filter(({ to }) => !GRAPH.has(to) && !to.startsWith("npm:"));
  assert.deepEqual(others, []);
  const packages = new Set([...GRAPH.keys()].flatMap(packagesIn));
  assert.ok([...packages].some((name) => name.startsWith("markdown-it@")));
  for (const name of packages) {
    assert.match(name, /@\d+\.\d+\.\d+$/);
    assert.ok(`npm:${name}` in LOCK.specifiers, `deno.lock lacks ${name}`);
  }
});

Deno.test("records, reStructuredText and Python reach no package", () => {
  for (const entry of ["mod.ts", "format.ts", "rst.ts", "cli.ts", "python.ts"]) {
    assert.deepEqual([...reachable(entry, () => true)].flatMap(packagesIn), [], entry);
  }
});

// Deno would download it, and all else in the lock file, before the first run could start.
Deno.test("only ./markdown imports a package in a way that Deno sees beforehand", () => {
  const seen = IMPORTS.filter(({ to, loads }) => to.startsWith("npm:") && loads !== "never");
  assert.deepEqual(seen.map(({ from }) => from), ["lib/markdown.ts"]);
  assert.deepEqual(IMPORTS.filter(({ to }) => to === "lib/markdown.ts"), []);
});

Deno.test("st.doc loads Markdown only on demand", () => {
  const markdown = ["documents/markup/markdown"];
  assert.notDeepEqual(reachedIn("doc.ts", markdown), []);
  for (const start of ["doc.ts", "site.ts", "lib/documents/sources/read_document.ts"]) {
    assert.deepEqual(reachedIn(start, markdown, ({ loads }) => loads === "at once"), [], start);
  }
});

Deno.test("a site loads the stages for Python, each dialect and the theme only on demand", () => {
  const folders = ["markup/rst", "markup/zope", "python/docstrings", "site/theme", "site/search"]
    .map((folder) => `documents/${folder}`);
  const start = "lib/documents/site/build.ts";
  for (const folder of folders) assert.notDeepEqual(reachedIn(start, [folder]), [], folder);
  assert.deepEqual(reachedIn(start, folders, ({ loads }) => loads === "at once"), []);
});

Deno.test("every module is reached by an import that `deno compile` can follow", () => {
  const files = readFiles(ROOT + "lib", "lib/");
  assert.deepEqual(
    [...GRAPH.keys()].sort(),
    [...new Set([...ENTRY_POINTS, ...Object.keys(files)])].sort(),
  );
  for (const [path, bytes] of Object.entries(files)) {
    assert.doesNotMatch(
      new TextDecoder().decode(bytes),
      /\bimport\((?!\s*(?:"[^"]*"|"npm:[^"]*" as string)\s*\))/,
      path,
    );
  }
});

Deno.test("the docs' table of folders is true, and imports run only up it", () => {
  const folders = [...new Set([...GRAPH.keys()].flatMap((path) => folderOf(path) ?? []))];
  const importsOf = (folder) =>
    folders.filter((other) =>
      other !== folder && other !== "text" &&
      IMPORTS.some(({ from, to }) => folderOf(from) === folder && folderOf(to) === other)
    ).sort();
  assert.deepEqual(Object.fromEntries(folders.map((one) => [one, importsOf(one)])), SAID_TO_IMPORT);
  const order = Object.keys(SAID_TO_IMPORT);
  const downward = IMPORTS.filter(({ from, to }) =>
    folderOf(from) && order.indexOf(folderOf(to)) > order.indexOf(folderOf(from))
  );
  assert.deepEqual(downward, []);
});

/** The modules below some folders of lib/ that an entry point can reach. */
function reachedIn(entry, folders, follows = () => true) {
  const isBelow = (path) => folders.some((folder) => path.startsWith(`lib/${folder}/`));
  return [...reachable(entry, follows)].filter(isBelow);
}

Deno.test("each entry point leaves out what its users don't need", () => {
  const pages = ["documents/sources", "documents/site"];
  const documents = [
    "documents/markup/rst",
    "documents/markup/epytext",
    "documents/links",
    "documents/python",
    ...pages,
  ];
  for (
    const [entry, folders] of Object.entries({
      "format.ts": [
        "commands",
        "documents",
        "files",
        "records/convert",
        "records/query",
        "records/schema",
        "records/archive",
      ],
      "mod.ts": ["commands", ...documents],
      "cli.ts": [...documents, "commands/doc"],
      "rst.ts": ["commands", "records", "files", "documents/python", ...pages],
      "python.ts": ["commands", "records", "files", ...pages],
      "site.ts": ["commands"],
      "lib/documents/tree/mod.ts": [
        "commands",
        "records",
        "files",
        "documents/markup",
        "documents/python",
        ...pages,
      ],
    })
  ) assert.deepEqual(reachedIn(entry, folders), [], entry);
});

Deno.test("only the commands and the interfaces to files and the network use Deno's own functions", () => {
  const users = Object.entries(readFiles(ROOT + "lib", "lib/")).filter(([, bytes]) =>
    /^(?!\s*(\/?\*|\/\/)).*\bDeno\.\w/m.test(new TextDecoder().decode(bytes))
  ).map(([path]) => path);
  const others = users.filter((path) => folderOf(path) !== "shared");
  assert.deepEqual(others.sort(), [
    "lib/documents/site/preview/listen.ts",
    "lib/files/system.ts",
    "lib/files/watch.ts",
  ]);
});

Deno.test("no module imports itself through others, even for types", () => {
  const below = new Map([...GRAPH.keys()].map((path) => [path, reachable(path, () => true)]));
  const inCycles = IMPORTS.filter(({ from, to }) => below.get(to)?.has(from));
  assert.deepEqual(inCycles, []);
});

/** The most modules that each entry point may load at once, and that Deno may have to read for it. */
const BUDGETS = {
  "format.ts": [37, 37],
  "mod.ts": [121, 235],
  "cli.ts": [64, 257],
  "lib/documents/tree/mod.ts": [39, 39],
  "rst.ts": [108, 108],
  "lib/markdown.ts": [175, 175],
  "python.ts": [240, 240],
  "site.ts": [437, 563],
  "doc.ts": [43, 578],
};

Deno.test("each entry point stays within its budget of modules", () => {
  assert.deepEqual(Object.keys(BUDGETS).sort(), [...ENTRY_POINTS].sort());
  for (const [entry, [atOnce, inAll]] of Object.entries(BUDGETS)) {
    const loaded = reachable(entry, ({ loads }) => loads === "at once").size;
    const read = reachable(entry, ({ loads }) => loads !== "never").size;
    assert.ok(loaded <= atOnce && read <= inAll, `${entry} loads ${loaded} and reads ${read}`);
  }
});

Deno.test("st.extract loads markup, edits and schemas only on demand", () => {
  const atOnce = ({ loads }) => loads === "at once";
  assert.ok(
    reachedIn("cli.ts", ["records/format"], atOnce).includes("lib/records/format/scanner.ts"),
  );
  assert.deepEqual(
    reachedIn("cli.ts", ["documents", "records/edit", "records/schema"], atOnce),
    [],
  );
});

Deno.test("the library loads its work on many files only on demand", () => {
  const loaded = reachable("mod.ts", ({ loads }) => loads === "at once");
  assert.ok(loaded.has("lib/records/archive/mod.ts"));
  const jobs = [
    "query/scope",
    "query/matches",
    "archive/editor",
    "archive/check",
    "archive/convert",
  ];
  assert.deepEqual(
    jobs.filter((job) =>
      !GRAPH.has(`lib/records/${job}.ts`) || loaded.has(`lib/records/${job}.ts`)
    ),
    [],
  );
});

Deno.test("the published files are the modules, with no tests or test data", async () => {
  const { stderr } = await deno("publish", "--dry-run", "--allow-dirty", "--no-check");
  const published = stderr.match(/^ +file:\S+/gm).map((line) => line.trim().replace(ROOT_URL, ""));
  const code = published.filter((path) => !["LICENSE", "README.md", "deno.json"].includes(path));
  assert.deepEqual(code.sort(), [...GRAPH.keys()].sort());
  assert.deepEqual(published.filter((path) => /(^|[/_.])test/.test(path)), []);
});

Deno.test("every test file has a name that Windows and macOS can check out", () => {
  const paths = Object.keys(readFiles(ROOT + "testdata"));
  const refused = /[<>:"\\|?*\p{Cc}]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/iu;
  assert.deepEqual(paths.filter((path) => refused.test(path)), []);
  assert.equal(new Set(paths.map((path) => path.toLowerCase())).size, paths.length);
});

for (const [write, ...unpack] of [[tarGz, "tar", "-xzf"], [zip, "unzip", "-q"]]) {
  Deno.test(`${unpack[0]} reads a release archive`, { ignore: !hasProgram(unpack[0]) }, () => {
    const members = [0, 1, 511, 512, 513, 70_000].map((length, index) => ({
      name: `file-${length}`,
      mode: index % 2 ? 0o755 : 0o644,
      content: Uint8Array.from({ length }, (_, at) => at * at % 251),
    }));
    return inFolder({ archive: write(members) }, async (cwd) => {
      const { status, stderr } = await runProgram([...unpack, "archive"], { cwd });
      assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
      for (const { name, mode, content } of members) {
        assert.deepEqual(Deno.readFileSync(`${cwd}/${name}`), content);
        assert.equal(Deno.statSync(`${cwd}/${name}`).mode & 0o700, mode & 0o700);
      }
    });
  });
}
