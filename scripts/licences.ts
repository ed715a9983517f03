// Gathers the licences of the packages that are bundled into st.doc, which must ship with them.
import { deno, fail, NO_CONFIG } from "./project.ts";

export const LICENCES_FILE = "THIRD-PARTY-LICENSES";

/** The part of `deno info --json` that is used. */
interface PackageGraph {
  npmPackages: Record<string, { localPath: string }>;
}

/** The licence of each package, and of each that it depends on, since it may hold a copy of those. */
export function licencesOf(specifiers: readonly string[]): string {
  const folders = new Map<string, string>();
  for (const specifier of new Set(specifiers.map(packageOf))) {
    const graph: PackageGraph = JSON.parse(deno("info", ...NO_CONFIG, "--json", specifier));
    for (const [name, { localPath }] of Object.entries(graph.npmPackages)) {
      folders.set(name, localPath);
    }
  }
  const sections = [...folders.keys()].sort().map((name) => {
    const folder = folders.get(name)!;
    const file = [...Deno.readDirSync(folder)].find((entry) => /^licen[cs]e/i.test(entry.name)) ??
      fail(`${name} has no licence file`);
    return `${name}\n${"=".repeat(name.length)}\n\n${
      Deno.readTextFileSync(`${folder}/${file.name}`).trim()
    }\n`;
  });
  return ["st.doc may hold code from these packages.\n", ...sections].join("\n");
}

/** `npm:name@1.2.3` of `npm:name@1.2.3/some/file`. */
function packageOf(specifier: string): string {
  return specifier.replace(/(@\d[^/]*)\/.*/, "$1");
}
