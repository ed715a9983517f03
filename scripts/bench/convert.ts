// Reading other formats, against the packages that people use for them, run by Node.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { figure, median, printTable } from "./measure.ts";
import { COMMAND, inScratchFolder, type Measured, measureScript, writeParts } from "./processes.ts";

const ROWS = 1_000_000;
const PAGES = 5000;

/** Installs the versions that deno.json names where Node finds them. */
function installPeers(cwd: string): void {
  const config = fileURLToPath(new URL("../../deno.json", import.meta.url));
  const { imports } = JSON.parse(Deno.readTextFileSync(config));
  const peers = { "csv-parse": imports["csv-parse"], "gray-matter": imports["gray-matter"] };
  Deno.writeTextFileSync(
    `${cwd}/deno.json`,
    JSON.stringify({ imports: peers, nodeModulesDir: "auto" }),
  );
  assert.ok(new Deno.Command(Deno.execPath(), { args: ["install"], cwd }).outputSync().success);
  Deno.removeSync(`${cwd}/deno.json`);
}

const CSV_PARSE = `
const fs = require("node:fs");
let lines = "";
fs.createReadStream("talks.csv").pipe(require("csv-parse").parse({ columns: true }))
  .on("data", (record) => {
    lines += JSON.stringify(record) + "\\n";
    if (lines.length > 65536) { fs.writeSync(1, lines); lines = ""; }
  })
  .on("end", () => fs.writeSync(1, lines));`;

const GRAY_MATTER = `
const fs = require("node:fs"), matter = require("gray-matter");
const titles = fs.readdirSync("posts").sort()
  .map((name) => matter(fs.readFileSync("posts/" + name, "utf8")).data.title + "\\n");
fs.writeSync(1, titles.join(""));`;

function row(index: number): string {
  if (index === 0) return "ID,TITLE,SPEAKER,DATE,MINUTES,NOTE\r\n";
  return `T${index},"Tides, part ${index}",Ana Souza,2024-03-01,${index % 90},At the east pier\r\n`;
}

function page(index: number): string {
  const fields =
    `title: "Tides: part ${index}"\ndate: 2024-03-01\ndraft: false\nauthor: Ana Souza\n` +
    "tags:\n  - sea\n  - moon\nseries: [tides]\nsummary: >\n  High water\n  at noon.\n";
  return `---\n${fields}---\n` + "A paragraph of the post, with *some* words in it.\n\n".repeat(80);
}

/** Runs both in turn, and holds them to the same output. */
function race(name: string, args: string, peer: string, rounds: number, cwd: string): string[] {
  const runs = Array.from({ length: rounds }, () => [
    measureScript(`measured ${COMMAND} ${args} > ours`, cwd),
    measureScript(`measured node ${peer}.cjs > theirs && cmp ours theirs`, cwd),
  ]);
  assert.ok(runs.flat().every(({ status }) => status === 0), name);
  const cells = (side: number): string => {
    const of = (part: (run: Measured) => number) =>
      figure(median(runs.map((run) => part(run[side]))));
    return `${of((run) => run.seconds)} s, ${of((run) => run.megabytes)} MB`;
  };
  return [name, cells(0), `${peer}: ${cells(1)}`];
}

export function benchConvert(): void {
  inScratchFolder((cwd) => {
    installPeers(cwd);
    Deno.writeTextFileSync(`${cwd}/csv-parse.cjs`, CSV_PARSE);
    Deno.writeTextFileSync(`${cwd}/gray-matter.cjs`, GRAY_MATTER);
    writeParts(`${cwd}/talks.csv`, ROWS + 1, row);
    Deno.mkdirSync(`${cwd}/posts`);
    for (let index = 0; index < PAGES; index++) {
      Deno.writeTextFileSync(`${cwd}/posts/${String(index).padStart(4, "0")}.md`, page(index));
    }
    printTable(["Job", "`st.extract`", "In Node"], [
      race(
        "A million rows of CSV to JSON Lines",
        "talks.csv --from csv --to jsonl -d _FILE_",
        "csv-parse",
        3,
        cwd,
      ),
      race(
        "One field of 5,000 Markdown files",
        "posts --from md title -r -d _FILE_",
        "gray-matter",
        9,
        cwd,
      ),
    ]);
  });
}
