// A real package's site beside pydoctor's, and a generated site at two sizes.
// It needs Debian's python3-networkx and pydoctor.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { writeSiteSources } from "./limits/site.ts";
import { figure, median, printTable } from "./measure.ts";
import { inScratchFolder, measureScript } from "./processes.ts";

const ROUNDS = 5;
const NETWORKX = "/usr/lib/python3/dist-packages/networkx";
export const DOC = `'${Deno.execPath()}' run -RW '${
  fileURLToPath(new URL("../../doc.ts", import.meta.url))
}'`;

export interface Cost {
  seconds: number;
  megabytes: number;
}

/** The median cost of writing a site into an empty folder. It must then have `page`. */
export function costOf(command: string, page: string, cwd: string, rounds: number): Cost {
  const runs = Array.from({ length: rounds }, () => {
    const run = measureScript(`rm -rf out; measured ${command} >/dev/null 2>&1`, cwd);
    assert.ok(Deno.statSync(`${cwd}/out/${page}`).isFile);
    return run;
  });
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  };
}

export function row(name: string, { seconds, megabytes }: Cost, ratio = ""): string[] {
  return [name, `${figure(seconds)} s`, `${megabytes.toFixed(0)} MB`, ratio];
}

export function benchSite(): void {
  inScratchFolder((cwd) => {
    const [small, large] = [1_000, 10_000].map((pages) => {
      writeSiteSources(`${cwd}/${pages}`, pages);
      return costOf(`${DOC} ${pages} --site out`, "manual/0.html", cwd, ROUNDS);
    });
    const ours = costOf(`${DOC} ${NETWORKX} --site out`, "api/networkx.html", cwd, ROUNDS);
    const pydoctor = `pydoctor --docformat=numpy --make-html --html-output=out ` +
      `--project-base-dir=${NETWORKX} ${NETWORKX}`;
    const theirs = costOf(pydoctor, "index.html", cwd, 1);
    printTable(["A site", "Time", "Peak memory", "Ratio"], [
      row("networkx, by pydoctor", theirs),
      row("networkx", ours, `${figure(theirs.seconds / ours.seconds)} × as fast`),
      row("1,000 generated pages", small),
      row("10,000 generated pages", large, `${figure(large.seconds / small.seconds)} × the time`),
    ]);
  });
}
