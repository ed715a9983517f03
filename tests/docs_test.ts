// Runs the `sh` blocks of the docs. A `text` block that follows one directly is its output.
import assert from "node:assert/strict";
import { ST_EXTRACT } from "../lib/commands/extract/options.ts";
import { ST_DOC } from "../lib/commands/doc/options.ts";
import { optionsOf } from "../lib/commands/shared/definition.ts";
import {
  commandLine,
  hasProgram,
  inFolder,
  readFiles,
  ROOT,
  run,
  runProgram,
  shellWords,
} from "./support.ts";

const EXAMPLE = /^```sh\n([^]*?)^```\n(?:\n```text\n([^]*?)^```\n)?/gm;
const FENCED_BLOCK = /^(`{3,})[^]*?^\1/gm;
/** Never longer than a paragraph, so that a stray backtick can't hide the links after it. */
const CODE_SPAN = /(?<!`)(`+)(?!`)(?:(?!\n\n)[^])+?(?<!`)\1(?!`)/g;
const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(ROOT + "docs")].map(({ name }) => "docs/" + name),
].filter((page) => page.endsWith(".md"));
const FILES = readFiles(ROOT + "testdata", "testdata/");
const DEFINITIONS = ["st.extract", "st.doc"]
  .map((name) => `${name}() { ${shellWords(commandLine("-RW", name))} "$@"; }\n`).join("");
/** Their commands build and install, which CI does, or belong to other programs. */
const NOT_RUN = ["docs/installing.md", "docs/releasing.md", "docs/editors.md"];
/** An example that calls one of these is passed over where it is missing. */
const OPTIONAL_PROGRAMS = ["jq", "sqlite3", "duckdb", "hugo", "pagefind", "python3"];

const read = (page) => Deno.readTextFileSync(ROOT + page).replaceAll("\r\n", "\n");

async function runExample(script, output, cwd) {
  const whole = DEFINITIONS +
    script.replace(
      /npx -y deno@2.9.6 run -RW? (cli|doc).ts/g,
      (_, launcher) => launcher === "cli" ? "st.extract" : "st.doc",
    );
  const { status, stdout, stderr } = await runProgram(["bash", "-eo", "pipefail", "-c", whole], {
    cwd,
  });
  assert.equal(status, 0, script + stderr);
  if (output !== undefined) assert.equal(stdout.replaceAll("\r\n", "\n"), output);
}

function canRun(script) {
  return OPTIONAL_PROGRAMS.every((name) => !script.includes(name + " ") || hasProgram(name));
}

for (const page of PAGES.filter((name) => !NOT_RUN.includes(name))) {
  const examples = [...read(page).matchAll(EXAMPLE)]
    .filter(([, script]) => !/^(npx|deno) .*task /m.test(script))
    .filter(([, script]) => canRun(script));
  if (examples.length === 0) continue;
  const inSamples = /work in a copy of\s+`testdata\/samples`/.test(read(page));
  Deno.test({
    name: `the commands in ${page} run as written`,
    ignore: !hasProgram("bash"),
    fn: () =>
      inFolder(FILES, async (folder) => {
        for (const [, script, output] of examples) {
          await runExample(script, output, inSamples ? `${folder}/testdata/samples` : folder);
        }
      }),
  });
}

for (
  const [command, page, folder] of [
    [ST_EXTRACT, "docs/command.md", "testdata/samples"],
    [ST_DOC, "docs/documents.md", "testdata"],
  ]
) {
  Deno.test({
    name: `the examples in ${command.name} --help run in ${folder}`,
    ignore: !hasProgram("bash"),
    fn: () =>
      inFolder(FILES, (copy) => {
        const script = command.examples.map(([line]) => line).join("\n");
        return runExample(script, undefined, `${copy}/${folder}`);
      }),
  });

  Deno.test(`${page} names every option of ${command.name}`, () => {
    const isNamed = ({ name }) => new RegExp(`--${name}[ \`]`).test(read(page));
    assert.deepEqual(optionsOf(command).filter((option) => !isNamed(option)), []);
  });

  Deno.test({
    name: `man shows every option and example of ${command.name}, as typed`,
    ignore: Deno.build.os !== "linux" || !hasProgram("man"),
    async fn() {
      const { stdout: stdin } = await run(["--man"], { command: command.name });
      const env = { MANWIDTH: "200", LC_ALL: "C.UTF-8" };
      const { stdout, stderr } = await runProgram(["man", "--warnings=w", "-l", "-"], {
        stdin,
        env,
      });
      assert.equal(stderr, "");
      const wanted = [
        ...optionsOf(command).map(({ name }) => `--${name}`),
        ...command.examples.map(([line]) => line),
      ];
      assert.deepEqual(wanted.filter((text) => !stdout.includes(text)), []);
    },
  });
}

Deno.test("every link in the docs leads to a file, and to a heading in it", () => {
  for (const page of PAGES) {
    const prose = read(page).replace(FENCED_BLOCK, "").replace(CODE_SPAN, "");
    for (const [link, path, anchor] of prose.matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)) {
      const target = read(path === "" ? page : page.replace(/[^/]*$/, "") + path);
      const anchors = [...target.replace(FENCED_BLOCK, "").matchAll(/^#+ (.*)/gm)]
        .map(([, heading]) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
      assert.ok(anchor === undefined || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});
