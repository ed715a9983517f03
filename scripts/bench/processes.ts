// Runs whole programs and measures them. Peak memory comes from GNU time, so this needs Linux.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";

const DENO = `'${Deno.execPath()}' run`;
export const COMMAND = `${DENO} -RW '${fileURLToPath(new URL("../../cli.ts", import.meta.url))}'`;

export interface Measured {
  status: number;
  stdout: string;
  stderr: string;
  seconds: number;
  megabytes: number;
}

/** Runs a shell script in which `measured` stands before the program to measure. */
export function measureScript(script: string, cwd: string): Measured {
  const args = ["-c", `measured() { /usr/bin/time -q -o usage -f '%e %M' "$@"; }; ${script}`];
  const { code, stdout, stderr } = new Deno.Command("sh", { args, cwd }).outputSync();
  const [seconds, kibibytes] = Deno.readTextFileSync(`${cwd}/usage`).split(" ").map(Number);
  assert.ok(kibibytes > 0, `nothing was measured for ${script}`);
  const decoder = new TextDecoder();
  return {
    status: code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
    seconds,
    megabytes: kibibytes * 1024 / 1e6,
  };
}

/** Writes `count` parts to a file without holding them all. */
export function writeParts(path: string, count: number, part: (index: number) => string): void {
  Deno.writeTextFileSync(path, "");
  for (let index = 0; index < count;) {
    let batch = "";
    while (index < count && batch.length < 8e6) batch += part(index++);
    Deno.writeTextFileSync(path, batch, { append: true });
  }
}

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = Deno.makeTempDirSync();
  try {
    return work(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
