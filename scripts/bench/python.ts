// Reads Python's standard library: we to JSON Lines, CPython only as far as its syntax tree.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { figure, median, medianRatio, printTable } from "./measure.ts";
import { inScratchFolder, type Measured, measureScript } from "./processes.ts";

const ROUNDS = 7;
const PYTHON = "/usr/bin/python3";
const LAUNCHER = fileURLToPath(new URL("../../doc.ts", import.meta.url));
const PARSE_ALL = `
import ast, pathlib, sys
files = list(pathlib.Path(sys.argv[1]).rglob("*.py"))
for file in files: ast.parse(file.read_bytes())
print(len(files))`;

/** Prints the time and memory of both whole processes, which take turns. */
export function benchPython(): void {
  inScratchFolder((folder) => {
    const find = `measured ${PYTHON} -c 'import sysconfig; print(sysconfig.get_path("stdlib"))'`;
    const library = measureScript(find, folder).stdout.trim();
    const ours: Measured[] = [], theirs: Measured[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const command = `'${Deno.execPath()}' run -R '${LAUNCHER}' '${library}' --from python`;
      ours.push(measureScript(`measured ${command} --to jsonl >out; wc -l <out`, folder));
      theirs.push(measureScript(`measured ${PYTHON} -c '${PARSE_ALL}' '${library}'`, folder));
      assert.equal(Number(ours[round].stdout), Number(theirs[round].stdout), "files read");
    }
    const seconds = (runs: Measured[]): number[] => runs.map((run) => run.seconds);
    const row = (name: string, runs: Measured[]): string[] => [
      name,
      figure(median(seconds(runs))),
      figure(medianRatio(seconds(runs), seconds(theirs))),
      figure(median(runs.map((run) => run.megabytes))),
    ];
    printTable(
      [`${Number(ours[0].stdout)} files of ${library}`, "Seconds", "Ratio", "Peak MB"],
      [row("st.doc --to jsonl", ours), row("CPython's ast.parse", theirs)],
    );
  });
}
