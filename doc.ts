/**
 * The `st.doc` command. It needs `-R` to read files and `-W` to write them.
 *
 * @example Write a document as Markdown
 * ```sh
 * deno run -R doc.ts testdata/markup/guide.stx --to markdown
 * ```
 *
 * @module
 */
import { main } from "./lib/commands/doc/main.ts";
import { launch } from "./lib/commands/shared/launch.ts";

await launch(main, import.meta);
