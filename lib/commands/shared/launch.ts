// Starts a command as a process, on Deno, Node or Bun.
import { denoStreams } from "./deno_streams.ts";
import { type NodeProcess, nodeStreams } from "./node_streams.ts";
import type { Streams } from "./streams.ts";

/** A command: it takes its arguments and streams, and returns the exit status. */
export type Main = (args: readonly string[], streams: Streams) => Promise<number>;

/** Runs a command if the module with this `import.meta` is the program, and was not imported. */
export async function launch(main: Main, module: { url: string; main?: boolean }): Promise<void> {
  if ("Deno" in globalThis) {
    const status = module.main ? await main(Deno.args, denoStreams) : 0;
    // Deno saves its compiled code, which speeds up the next run, only if the program ends by itself.
    if (status !== 0) Deno.exit(status);
    return;
  }
  const { process } = globalThis as unknown as { process: NodeProcess };
  if (process.getBuiltinModule === undefined) {
    console.error("StructuredText needs Node 20.16 or later");
    process.exitCode = 2;
  } else if (module.main ?? isProgram(module.url, process)) {
    process.exitCode = await main(process.argv.slice(2), nodeStreams(process));
  }
}

/** Whether a module is the one that Node was asked to run. Node 20 has no `import.meta.main`. */
function isProgram(url: string, process: NodeProcess): boolean {
  const { realpathSync, existsSync } = process.getBuiltinModule("node:fs");
  const [, program] = process.argv;
  // npm installs a command as a symbolic link.
  return program !== undefined && existsSync(program) &&
    realpathSync(program) === realpathSync(new URL(url));
}
