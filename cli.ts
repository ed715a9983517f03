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
import { launch } from "./lib/commands/shared/launch.ts";

await launch(main, import.meta);
