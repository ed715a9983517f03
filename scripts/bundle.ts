// Bundles every entry point into one folder, for the npm package and the binaries. A program starts
// much faster from a few files than from hundreds.
import { fileURLToPath } from "node:url";
// The build runs without deno.json, whose lock file would bring every package of the tests.
// deno-lint-ignore no-import-prefix
import { build, type Plugin, type PluginContext } from "npm:rolldown@1.5.1";

/** What a bundle is made from: the name of each file to write, and the module that it stands for. */
export type EntryPoints = Readonly<Record<string, string>>;

/** Writes the bundle, and returns the specifiers of the npm packages that it holds. */
export async function bundle(entries: EntryPoints, folder: string): Promise<string[]> {
  const packages = new Set<string>(), chunks = new Map<string, string>();
  const plugin: Plugin = {
    name: "structuredtext",
    async resolveId(specifier) {
      if (!specifier.startsWith("npm:")) return null;
      packages.add(specifier);
      // Importing a package makes Deno download it.
      await import(specifier);
      return fileURLToPath(import.meta.resolve(specifier));
    },
    buildEnd() {
      assignChunks(this, chunks);
    },
  };
  await build({
    input: { ...entries },
    plugins: [plugin],
    platform: "neutral",
    preserveEntrySignatures: "allow-extension",
    // An import that is not found is only a warning here, and would fail when a user meets it.
    onLog: (_, log, report) => log.code === "UNRESOLVED_IMPORT" ? report("error", log) : undefined,
    output: {
      dir: folder,
      minify: true,
      chunkFileNames: "shared/[name].js",
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ name: (id) => chunks.get(id) ?? null }],
      },
    },
  });
  return [...packages].sort();
}

/**
 * Puts modules in one chunk if the same entry points load them at once, and the same ones can load
 * them at all. Left alone, the bundler would also tell apart which on-demand imports use a module,
 * and cut the start-up code into dozens of files. Packages keep chunks of their own.
 */
function assignChunks(context: PluginContext, chunks: Map<string, string>): void {
  const all = [...context.getModuleIds()].sort();
  const entries = all.filter((id) => context.getModuleInfo(id)!.isEntry);
  const reached = [false, true].flatMap((onDemand) =>
    entries.map((entry) => reachedFrom(entry, onDemand, context))
  );
  const names = new Map<string, string>();
  for (const id of all.filter((id) => id.endsWith(".ts") && !entries.includes(id))) {
    const users = reached.map((modules) => Number(modules.has(id))).join("");
    if (!names.has(users)) names.set(users, `part-${names.size + 1}`);
    chunks.set(id, names.get(users)!);
  }
}

function reachedFrom(entry: string, onDemand: boolean, context: PluginContext): Set<string> {
  const reached = new Set([entry]);
  for (const id of reached) {
    const { importedIds, dynamicallyImportedIds } = context.getModuleInfo(id)!;
    for (const next of [...importedIds, ...onDemand ? dynamicallyImportedIds : []]) {
      reached.add(next);
    }
  }
  return reached;
}
