/**
 * The `st.extract` command. It needs `-R` to read files and `-W` to write them.
 *
 * @example Print one value
 * ```sh
 * deno run -R cli.ts testdata/samples/tides.st TITLE -r
 * ```
 *
 * @module
 */
import { main } from "./lib/commands/extract/main.ts";

if (import.meta.main) {
  const status = await main(Deno.args);
  // Only a run that ends by itself lets Deno save its compiled code, which speeds up the next.
  if (status !== 0) Deno.exit(status);
}
