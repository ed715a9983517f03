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
import { main } from "./lib/doc_cli/main.ts";

if (import.meta.main) Deno.exit(await main(Deno.args));
