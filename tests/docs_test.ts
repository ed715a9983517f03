// Runs the `sh` blocks of the docs. A `text` block that follows one directly is its output.
import assert from "node:assert/strict";
import { helpText } from "../lib/command/help.ts";
import { ST_EXTRACT } from "../lib/cli/options.ts";
import { optionsOf } from "../lib/command/definition.ts";
import { commandLine, hasProgram, inFolder, readFiles, ROOT, runProgram } from "./support.ts";

const EXAMPLE = /^```sh\n([^]*?)^```\n(?:\n```text\n([^]*?)^```\n)?/gm;
const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(ROOT + "docs")].map(({ name }) => "docs/" + name),
];
const FILES = {
  ...readFiles(ROOT + "testdata/samples", "testdata/samples/"),
  ...readFiles(ROOT + "testdata/markup", "testdata/markup/"),
};
const COMMAND = commandLine().map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");

const read = (page) => Deno.readTextFileSync(ROOT + page).replaceAll("\r\n", "\n");

async function runExample(script, output, cwd) {
  const whole = `st.extract() { ${COMMAND} "$@"; }\n` +
    script.replaceAll("npx -y deno@2.9.6 run -R cli.ts", "st.extract");
  const { status, stdout, stderr } = await runProgram(["bash", "-eo", "pipefail", "-c", whole], {
    cwd,
  });
  assert.equal(status, 0, script + stderr);
  if (output !== undefined) assert.equal(stdout.replaceAll("\r\n", "\n"), output);
}

// CI runs the commands that build, install or test.
for (const page of PAGES.filter((name) => name !== "docs/shipping.md")) {
  const examples = [...read(page).matchAll(EXAMPLE)]
    .filter(([, script]) => !/^(npx|deno) .*task /m.test(script))
    .filter(([, script]) => !/\bjq\b/.test(script) || hasProgram("jq"));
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

Deno.test({
  name: "the examples in --help run on the samples",
  ignore: !hasProgram("bash"),
  fn: () =>
    inFolder(FILES, (folder) => {
      const examples = /^Examples:\n([^]+?)\n\n/m.exec(helpText(ST_EXTRACT))[1];
      return runExample(
        examples.replace(/(?<=\S) {2}.*/g, ""),
        undefined,
        `${folder}/testdata/samples`,
      );
    }),
});

Deno.test("the command's page names every option", () => {
  const page = read("docs/command.md");
  assert.deepEqual(
    optionsOf(ST_EXTRACT).filter(({ name }) => !new RegExp(`--${name}[ \`]`).test(page)),
    [],
  );
});

Deno.test("every link in the docs leads to a file, and to a heading in it", () => {
  for (const page of PAGES) {
    const prose = read(page).replace(/^```[^]*?^```/gm, "");
    for (const [link, path, anchor] of prose.matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)) {
      const target = read(path === "" ? page : page.replace(/[^/]*$/, "") + path);
      const anchors = [...target.matchAll(/^#+ (.*)/gm)]
        .map(([, heading]) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
      assert.ok(anchor === undefined || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});
