import type { Preview, PreviewOptions } from "./options.ts";

export type { Preview, PreviewOptions };

/**
 * Builds the site of `paths` in memory and serves it on 127.0.0.1. It is built again when a file
 * that it was made from changes, and open pages reload. The listeners hear each message once, in
 * the first build that has it. On Deno, this needs `--allow-net=127.0.0.1`.
 *
 * @throws {StructuredTextError} if the port can't be used, or the first build gives no site.
 */
export async function serveSite(
  paths: readonly string[],
  options: PreviewOptions = {},
): Promise<Preview> {
  return (await import("./server.ts")).startPreview(paths, options);
}
