// The markdown-it package. All other files here get it as an argument, so that they load none.

// deno-lint-ignore no-import-prefix -- It must resolve without this project's import map.
import type * as markdownIt from "npm:markdown-it@15.0.3/browser";

export type {
  MarkdownIt,
  StateBlock,
  StateCore,
  StateInline,
} from "npm:markdown-it@15.0.3/browser";

/** The class that the package exports. */
export type Library = typeof markdownIt.default;

/** Loads the package's build in one file, which starts in a third of the time of the usual one. */
export async function loadLibrary(): Promise<Library> {
  // Deno downloads each package that it can see before it starts. The cast hides this one.
  return (await import("npm:markdown-it@15.0.3/browser" as string)).default;
}
