import { print, type PrintOptions } from "../format/print.ts";
import { fileSource, Reader } from "../format/reader.ts";
import { type ExtractOptions, resolveSettings } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import { CHUNK_SIZE } from "../text/decoder.ts";
import { encode } from "../text/encode.ts";
import { inSource } from "../text/error.ts";
import { fileError } from "./file_error.ts";
import { toPath } from "./paths.ts";
import { replaceFile } from "./replace.ts";
import { fileSystem } from "./system.ts";

/**
 * Reads a file or named pipe; with `keys`, only as far as needed. Needs Deno, Node or Bun.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { extractFile } from "@structuredtext/st";
 *
 * const fields = await extractFile("testdata/samples/tides.st", { keys: ["TITLE"] });
 * assert.deepEqual(fields, { TITLE: "Tide tables" });
 * ```
 *
 * @throws {StructuredTextError} as `extract` does, and with the code `file` if it can't be read.
 */
export async function extractFile(
  path: string | URL,
  options: ExtractOptions = {},
): Promise<Fields> {
  const name = toPath(path);
  const reader = new Reader(resolveSettings(options), fileSource(name));
  const fail = (error: unknown): never => {
    throw fileError(error, "read", name);
  };
  const file = await fileSystem().openAsync(name, "read").catch(fail);
  try {
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (let wantsMore = true; wantsMore;) {
      const length = await file.readAsync(buffer).catch(fail);
      wantsMore = length > 0 && reader.write(buffer.subarray(0, length));
    }
  } finally {
    file.close();
  }
  return reader.end();
}

/**
 * Prints fields to a file as UTF-8. The file is replaced all at once and only after success; its
 * mode and owner are kept, and a link is written through. Needs Deno, Node or Bun.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { extractFile, printFile } from "@structuredtext/st";
 *
 * const path = await Deno.makeTempFile();
 * await printFile(path, { TITLE: "Tides" });
 * assert.deepEqual(await extractFile(path), { TITLE: "Tides" });
 * await Deno.remove(path);
 * ```
 *
 * @throws {StructuredTextError} as `print` does, and with the code `file` if it can't be written.
 */
export async function printFile(
  path: string | URL,
  fields: Readonly<Fields>,
  options: PrintOptions = {},
): Promise<void> {
  const name = toPath(path);
  const bytes = inSource(name, () => encode(print(fields, options), "utf-8"));
  await replaceFile(name, (write) => write(bytes));
}
