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

if (import.meta.main) {
  const status = await main(Deno.args);
  // Only a run that ends by itself lets Deno save its compiled code, which speeds up the next.
  if (status !== 0) Deno.exit(status);
}
