// Builds the JavaScript that the npm package and the binaries are made of.
import { bundle, type EntryPoints } from "./bundle.ts";
import { LICENCES_FILE, licencesOf } from "./licences.ts";

/** The program that the pre-commit hook runs. */
const HOOK = { "pre-commit": "editors/pre-commit/main.ts" };
const PROGRAMS = ["cli", "doc", ...Object.keys(HOOK)];

/** The package's exports by the names of their files: `mod` for `.`, and `rst` for `./rst`. */
function entryPoints(): EntryPoints {
  const exports: EntryPoints = JSON.parse(Deno.readTextFileSync("deno.json")).exports;
  return Object.fromEntries(
    Object.entries(exports).map(([name, module]) => [name.slice("./".length) || "mod", module]),
  );
}

/** Fills a folder afresh with the bundle and the licences of what it holds. */
export async function buildInto(folder: string): Promise<void> {
  Deno.mkdirSync(folder, { recursive: true });
  Deno.removeSync(folder, { recursive: true });
  const packages = await bundle({ ...entryPoints(), ...HOOK }, folder);
  Deno.writeTextFileSync(`${folder}/${LICENCES_FILE}`, licencesOf(packages));
  for (const name of PROGRAMS) {
    const path = `${folder}/${name}.js`;
    Deno.writeTextFileSync(path, "#!/usr/bin/env node\n" + Deno.readTextFileSync(path));
    if (Deno.build.os !== "windows") Deno.chmodSync(path, 0o755);
  }
}
