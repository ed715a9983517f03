// The whole command against programs that do next to nothing.
// ST_BASELINE may name another checkout's cli.ts, to time start-up side by side. ST_EXTRACT may name
// a binary, to time it against an empty program from the same compiler (DENO_COMPILER, or this Deno).
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { figure, interleave, median, medianRatio, printTable } from "./measure.ts";
import { COMMAND, inScratchFolder, measureScript, writeParts } from "./processes.ts";
import { archive, config, transcript } from "./workloads.ts";

const ROUNDS = 41;
const CLI = fileURLToPath(new URL("../../cli.ts", import.meta.url));
const READ_ALL =
  `for (const { name } of Deno.readDirSync("archive")) Deno.readTextFileSync("archive/" + name);`;
const SCHEMA = `ID: unique matches ^doc\\d+$
TITLE: text
AUTHOR: text
TAGS: list
MINUTES: optional integer 1..600
`;

/** A program with its arguments. */
type Line = readonly string[];

interface Race {
  name: string;
  ours: Line;
  isRight(output: string): boolean;
  rival: Line;
  rivalName: string;
}

const deno = (...args: string[]): Line => [Deno.execPath(), "run", "-R", ...args];

function outputOf([program, ...args]: Line, cwd: string, env?: Record<string, string>): string {
  const { success, stdout, stderr } = new Deno.Command(program, { args, cwd, env }).outputSync();
  assert.ok(success, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

function raceRow({ name, ours, isRight, rival, rivalName }: Race, cwd: string): string[] {
  assert.ok(isRight(outputOf(ours, cwd)), name);
  const [times, base] = interleave([ours, rival].map((line) => () => outputOf(line, cwd)), ROUNDS);
  const { megabytes } = measureScript(`measured ${ours.map((word) => `'${word}'`).join(" ")}`, cwd);
  const ratio = `${figure(medianRatio(times, base))} × ${rivalName}`;
  return [name, `${median(times).toFixed(0)} ms`, ratio, `${megabytes.toFixed(0)} MB`];
}

function startUpRaces(cwd: string): Race[] {
  const args = ["config.st", "-j"];
  const race = {
    name: "`config` to JSON",
    ours: deno(CLI, ...args),
    isRight: (json: string) => json.includes("_OPT_29"),
  };
  const races = [{ ...race, rival: deno("empty.ts"), rivalName: "an empty program" }];
  const lazily = deno("--unstable-lazy-dynamic-imports", CLI, ...args);
  races.push({ ...races[0], name: "the same, with lazy imports", ours: lazily });
  const baseline = Deno.env.get("ST_BASELINE"), binary = Deno.env.get("ST_EXTRACT");
  if (baseline) races.push({ ...race, rival: deno(baseline, ...args), rivalName: "the baseline" });
  if (binary) {
    const compiler = Deno.env.get("DENO_COMPILER");
    const compile = [
      compiler ?? Deno.execPath(),
      "compile",
      "--no-check",
      "-o",
      "empty",
      "empty.ts",
    ];
    outputOf(compile, cwd, compiler ? { DENORT_BIN: compiler } : undefined);
    const [name, rivalName] = ["`config` to JSON, by the binary", "an empty binary"];
    races.push({ ...race, name, ours: [binary, ...args], rival: [`${cwd}/empty`], rivalName });
  }
  return races;
}

/** A program that imports an entry point and reads one field. */
function importRace(entry: string, cwd: string): Race {
  const module = JSON.stringify(new URL(`../../${entry}`, import.meta.url));
  const program = `import { extract } from ${module}; console.log(extract("A: one").A);`;
  Deno.writeTextFileSync(`${cwd}/uses_${entry}`, program);
  return {
    name: `a program that imports \`${entry}\``,
    ours: deno(`uses_${entry}`),
    isRight: (value) => value === "one\n",
    rival: deno("empty.ts"),
    rivalName: "an empty program",
  };
}

const FILE_RACES: readonly Race[] = [
  {
    name: "one field of 5,000 files, to CSV",
    ours: deno(CLI, "archive", "TITLE", "--to", "csv"),
    isRight: (csv) => csv.split("\r\n").length === 5002,
    rival: deno("read_all.ts"),
    rivalName: "only reading them",
  },
  {
    name: "`--check --schema` of 5,000 files",
    ours: deno(CLI, "archive", "--check", "--schema", "schema.st"),
    isRight: (findings) => findings === "",
    rival: deno(CLI, "archive", "--check"),
    rivalName: "plain `--check`",
  },
  {
    name: "the first key of a 1 GB file",
    ours: deno(CLI, "block.st", "FIRST", "-r"),
    isRight: (value) => value === "1\n",
    rival: deno("empty.ts"),
    rivalName: "an empty program",
  },
];

function onceRow(name: string, script: string, output: string, cwd: string): string[] {
  const { status, stdout, seconds, megabytes } = measureScript(script, cwd);
  assert.deepEqual([status, stdout], [0, output]);
  return [name, `${seconds} s`, "", `${megabytes.toFixed(0)} MB`];
}

/** A table with a row for each of so many files, of which one in a hundred is corrected. */
function updateRow(files: number, cwd: string): string[] {
  const folder = `update-${files}`;
  Deno.mkdirSync(`${cwd}/${folder}`);
  let table = "_FILE_,TITLE,STATUS\n";
  for (let index = 0; index < files; index++) {
    Deno.writeTextFileSync(`${cwd}/${folder}/${index}.st`, `TITLE: Talk ${index}\nSTATUS: draft\n`);
    table += `${folder}/${index}.st,Talk ${index},${index % 100 === 0 ? "final" : "draft"}\n`;
  }
  Deno.writeTextFileSync(`${cwd}/${folder}.csv`, table);
  const script = `measured ${COMMAND} ${folder} --update ${folder}.csv -w && ` +
    `${COMMAND} ${folder} --where STATUS=final --count`;
  return onceRow(
    `\`--update\` of ${files.toLocaleString("en")} rows`,
    script,
    `${files / 100}\n`,
    cwd,
  );
}

function writeInputs(cwd: string): void {
  const write = (name: string, text: string): void =>
    Deno.writeTextFileSync(`${cwd}/${name}`, text);
  write("empty.ts", "");
  write("read_all.ts", READ_ALL);
  write("config.st", config().text);
  write("schema.st", SCHEMA);
  Deno.mkdirSync(`${cwd}/archive`);
  for (const { name, text } of archive()) write(`archive/${name}.st`, text);
  const prose = transcript(65_000).data.TRANSCRIPT;
  const blocks = Math.ceil(1e9 / prose.length);
  writeParts(`${cwd}/blocks.st`, blocks, (index) => `BLOCK_NUMBER_${index}: """\n${prose}\n"""\n`);
  writeParts(
    `${cwd}/block.st`,
    blocks + 2,
    (index) =>
      index === 0 ? 'FIRST: 1\nBODY: """\n' : index <= blocks ? prose + "\n" : '"""\nLAST: 2\n',
  );
}

export function benchCommand(): void {
  inScratchFolder((cwd) => {
    writeInputs(cwd);
    const imports = ["format.ts", "mod.ts"].map((entry) => importRace(entry, cwd));
    const afterBlock = `cat block.st | measured ${COMMAND} - LAST -r`;
    printTable(["The whole command", "Time", "Ratio", "Peak memory"], [
      ...[...startUpRaces(cwd), ...imports, ...FILE_RACES].map((race) => raceRow(race, cwd)),
      onceRow("a key after a 1 GB block, from a pipe", afterBlock, "2\n", cwd),
      onceRow(
        "`--check` of 1 GB of 65 KB blocks",
        `measured ${COMMAND} blocks.st --check`,
        "",
        cwd,
      ),
      updateRow(5000, cwd),
      updateRow(50_000, cwd),
    ]);
  });
}
