// deno task limits [AREA...]: passes each limit under a cap, then checks that work below them grows
// linearly. The workloads are in limits/AREA.ts.
import { fileURLToPath } from "node:url";
import type { Endless, Growing } from "./limit_types.ts";
import { figure, printTable } from "./measure.ts";
import { inScratchFolder, type Measured, measureScript, writeParts } from "./processes.ts";

/** Linear growth is 10 times, and quadratic 100. Caches and the collector account for the slack. */
const MOST_GROWTH = 25;

const failures: string[] = [];

function capped(program = "cli.ts"): string {
  const script = fileURLToPath(new URL(`../../${program}`, import.meta.url));
  const deno = `'${Deno.execPath()}' run --v8-flags=--max-old-space-size=1536 -RW`;
  return `measured timeout 60 ${deno} '${script}'`;
}

function fail(name: string, { status, stderr }: Measured): void {
  failures.push(`${name}: ${status} ${stderr.slice(0, 200)}`);
}

function refuse({ name, program, input, args, refusal }: Endless, cwd: string): string[] {
  const run = measureScript(`${input} | ${capped(program)} ${args}`, cwd);
  if (run.status !== 1 || !(run.stdout + run.stderr).includes(refusal)) fail(name, run);
  return [name, `${run.seconds} s`, `${run.megabytes.toFixed(0)} MB`];
}

function measureAt(count: number, work: Growing, cwd: string): Measured {
  writeParts(`${cwd}/${work.file ?? "input.st"}`, count, work.part);
  work.prepare?.(cwd, count);
  Deno.writeTextFileSync(`${cwd}/arguments`, work.args(count));
  const run = measureScript(`set -f; ${capped(work.program)} $(cat arguments) > /dev/null`, cwd);
  if (run.status !== (work.status ?? 0)) fail(work.name, run);
  return run;
}

function grow(work: Growing, cwd: string): string[] {
  const small = measureAt(work.count, work, cwd), large = measureAt(work.count * 10, work, cwd);
  const time = large.seconds / small.seconds, memory = large.megabytes / small.megabytes;
  if (Math.max(time, memory) > MOST_GROWTH) failures.push(`${work.name} grows too fast`);
  return [
    work.name,
    work.count.toLocaleString("en"),
    `${small.seconds} s`,
    `${figure(time)} ×`,
    `${small.megabytes.toFixed(0)} MB`,
    `${figure(memory)} ×`,
  ];
}

/** A row for each workload, which gets a folder of its own. */
function rows<T>(workloads: T[], measure: (workload: T, cwd: string) => string[]): string[][] {
  const made: string[][] = [];
  for (const workload of workloads) inScratchFolder((cwd) => made.push(measure(workload, cwd)));
  return made;
}

const folder = new URL("limits/", import.meta.url);
const files = Deno.args.length > 0
  ? Deno.args.map((area) => `${area}.ts`)
  : [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
const areas: { endless?: Endless[]; growing?: Growing[] }[] = await Promise.all(
  files.map((file) => import(new URL(file, folder).href)),
);
printTable(
  ["Endless input", "Refused after", "Peak memory"],
  rows(areas.flatMap(({ endless = [] }) => endless), refuse),
);
printTable(
  ["Work", "Parts", "Time", "At 10 ×", "Peak memory", "At 10 ×"],
  rows(areas.flatMap(({ growing = [] }) => growing), grow),
);
for (const failure of failures) console.error(failure);
Deno.exit(failures.length > 0 ? 1 : 0);
