// What a schema adds to a check, and how corrections from a table grow.
import assert from "node:assert/strict";
import { figure, interleave, median, medianRatio, printTable } from "./measure.ts";
import { COMMAND, inScratchFolder, type Measured, measureScript, writeParts } from "./processes.ts";
import { archive } from "./workloads.ts";

const ROUNDS = 11;
const ROWS = 5000;
const SCHEMA = `ID: unique matches ^doc\\d+$
TITLE: text
AUTHOR: text
TAGS: list
MINUTES: optional integer 1..600
STATUS: optional one of draft, review, final
`;

export function benchArchive(): void {
  printTable(["An archive", "Time", "Ratio", "Peak memory"], [schemaRow(), ...updateRows()]);
}

function run(args: string, cwd: string): Measured {
  const measured = measureScript(`measured ${COMMAND} ${args}`, cwd);
  assert.deepEqual([measured.status, measured.stderr], [0, ""]);
  return measured;
}

function schemaRow(): string[] {
  return inScratchFolder((cwd) => {
    Deno.mkdirSync(`${cwd}/archive`);
    for (const { name, text } of archive()) {
      Deno.writeTextFileSync(`${cwd}/archive/${name}.st`, text);
    }
    Deno.writeTextFileSync(`${cwd}/schema.st`, SCHEMA);
    const withSchema = (): Measured => run("archive --check --schema schema.st", cwd);
    const [ours, plain] = interleave([withSchema, () => run("archive --check", cwd)], ROUNDS);
    return [
      "`--check --schema` of 5,000 files",
      `${figure(median(ours) / 1000)} s`,
      `${figure(medianRatio(ours, plain))} × plain \`--check\``,
      `${withSchema().megabytes.toFixed(0)} MB`,
    ];
  });
}

function updateRows(): string[][] {
  const [small, large] = [ROWS, ROWS * 10].map(measureUpdate);
  const row = (rows: number, { seconds, megabytes }: Measured, ratio: string): string[] => [
    `\`--update\` of ${rows.toLocaleString("en")} rows, each a correction`,
    `${figure(seconds)} s`,
    ratio,
    `${megabytes.toFixed(0)} MB`,
  ];
  const growth = `${figure(large.seconds / small.seconds)} × a tenth as many`;
  return [row(ROWS, small, ""), row(ROWS * 10, large, growth)];
}

function measureUpdate(rows: number): Measured {
  return inScratchFolder((cwd) => {
    Deno.mkdirSync(`${cwd}/archive`);
    const path = (rank: number): string => `archive/${rank}.st`;
    for (let rank = 1; rank <= rows; rank++) {
      Deno.writeTextFileSync(`${cwd}/${path(rank)}`, `TITLE: Part ${rank}\nSTATUS: draft\n`);
    }
    writeParts(
      `${cwd}/review.csv`,
      rows + 1,
      (rank) => rank === 0 ? "_FILE_,TITLE,STATUS\n" : `${path(rank)},Part ${rank},final\n`,
    );
    const measured = run("archive --update review.csv -w", cwd);
    assert.equal(run("archive --where STATUS=final --count", cwd).stdout, `${rows}\n`);
    return measured;
  });
}
