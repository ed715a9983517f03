// Bundles a command, since a binary starts faster from a few files than from many.
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deno, NO_PACKAGES } from "./project.ts";

/** The part of `deno info --json` that is used. */
interface ModuleGraph {
  modules: {
    specifier: string;
    dependencies?: { isDynamic?: boolean; code?: { specifier: string } }[];
  }[];
}

/** Writes the launcher's bundle into a folder. What loads on demand stays in files of its own. */
export function bundle(launcher: string, main: string, folder: string): void {
  const copy = `${folder}/source`;
  const inCopy = (url: string): URL =>
    new URL(url.slice(pathToFileURL("./").href.length), pathToFileURL(`${copy}/`));
  const { modules }: ModuleGraph = JSON.parse(deno("info", ...NO_PACKAGES, "--json", launcher));
  const onDemand = new Set(
    modules.flatMap(({ dependencies = [] }) => dependencies)
      .flatMap(({ isDynamic, code }) => isDynamic && code ? code.specifier : []),
  );
  // The bundler groups modules by which on-demand ones use them, and that cuts the start-up code
  // into dozens of files. If each of those imports all of it, it stays in one.
  const importOfAll = `\nimport ${JSON.stringify(pathToFileURL(resolve(copy, main)))};\n`;
  for (const { specifier } of modules) {
    const text = Deno.readTextFileSync(fileURLToPath(specifier)), target = inCopy(specifier);
    Deno.mkdirSync(new URL(".", target), { recursive: true });
    Deno.writeTextFileSync(target, onDemand.has(specifier) ? text + importOfAll : text);
  }
  const options = [...NO_PACKAGES, "--minify", "--code-splitting", `--outdir=${folder}`];
  deno("bundle", ...options, `${copy}/${launcher}`);
}
