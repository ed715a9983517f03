// Writes the package's types: a `.d.ts` file, with its comments, for each module of the public API.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { capture, deno, fail, filesBelow } from "./project.ts";

/** The declarations of `lib/a.ts` go to `lib/a.d.ts` in the folder. */
export function writeDeclarations(folder: string): void {
  const scratch = Deno.makeTempDirSync();
  try {
    // `deno pack` declares only what the entry points export. The rest of its tarball is not used.
    deno(
      "pack",
      `--config=${copyOfSource(scratch)}`,
      "--no-source-maps",
      "--allow-dirty",
      `--output=${scratch}/all.tgz`,
    );
    const { success, stderr } = capture("tar", ["-xzf", `${scratch}/all.tgz`, "-C", scratch]);
    if (!success) fail(stderr);
    const unpacked = `${scratch}/package`;
    const files = filesBelow(unpacked).filter((file) => file.endsWith(".d.ts"));
    // It leaves each declaration on the last line of its comment.
    for (const file of files) {
      Deno.writeTextFileSync(file, Deno.readTextFileSync(file).replace(/\*\/ (?=\S)/g, "*/\n"));
    }
    deno("fmt", "--no-config", "--line-width=100", ...files);
    for (const file of files) cpSync(file, folder + file.slice(unpacked.length));
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

/** Copies the source without the lock file, which would have Deno download the tests' packages. */
function copyOfSource(scratch: string): string {
  const { name, version, license, exports } = JSON.parse(Deno.readTextFileSync("deno.json"));
  for (const path of ["lib", ...Object.values<string>(exports)]) {
    cpSync(path, join(scratch, "source", path), { recursive: true });
  }
  const config = join(scratch, "source", "deno.json");
  Deno.writeTextFileSync(config, JSON.stringify({ name, version, license, exports }));
  return config;
}
