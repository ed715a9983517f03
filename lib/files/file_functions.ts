import {
  print,
  PRINT_OPTIONS,
  type Printable,
  type PrintOptions,
} from "../records/format/print.ts";
import { extractChunks } from "../records/format/extract.ts";
import { fileSource } from "../records/format/reader.ts";
import { checkRecordOptions, type ExtractOptions } from "../records/format/settings.ts";
import type {
  ReadOptions,
  SchemaOptions,
  SchemaOutput,
  StandardSchema,
} from "../records/format/standard_schema.ts";
import type { Fields } from "../records/format/syntax.ts";
import { CHUNK_SIZE } from "../text/decoder.ts";
import { encode } from "../text/encode.ts";
import { inSource } from "../text/error.ts";
import { fileError } from "./file_error.ts";
import { toPath } from "./paths.ts";
import { fileSystem } from "./system.ts";

/**
 * Reads a file, and returns what a Standard Schema makes of its fields.
 *
 * @throws {StructuredTextError} also with the code `schema`, listing each issue with its line.
 */
export function extractFile<Schema extends StandardSchema>(
  path: string | URL,
  options: SchemaOptions<Schema>,
): Promise<SchemaOutput<Schema>>;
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
export function extractFile(path: string | URL, options?: ExtractOptions): Promise<Fields>;
export async function extractFile(path: string | URL, options?: ReadOptions): Promise<unknown> {
  const name = toPath(path);
  return await extractChunks(awaitedChunks(name), options, fileSource(name), "extractFile");
}

/** Like `pathChunks`, but the program goes on while a pipe or a slow disk is waited for. */
async function* awaitedChunks(path: string): AsyncIterable<Uint8Array> {
  const fail = (error: unknown): never => {
    throw fileError(error, "read", path);
  };
  const file = await fileSystem().openAsync(path, "read").catch(fail);
  try {
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (;;) {
      const length = await file.readAsync(buffer).catch(fail);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    file.close();
  }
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
export async function printFile<Values extends Printable<Values>>(
  path: string | URL,
  fields: Values,
  options: PrintOptions = {},
): Promise<void> {
  const name = toPath(path);
  checkRecordOptions("printFile", options, PRINT_OPTIONS);
  const bytes = inSource(name, () => encode(print(fields, options), "utf-8"));
  const { writeFile } = await import("./replace.ts");
  // The caller may well have read the file, and now means to save it.
  await writeFile(name, bytes, { onInput: () => {} });
}
