import { invalidInput, isBytes, type OptionTable } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { checkFields, print } from "./print.ts";
import { type InputName, Reader, TEXT_INPUT } from "./reader.ts";
import {
  checkRecordOptions,
  EXTRACT_OPTIONS,
  type ExtractOptions,
  resolveSettings,
} from "./settings.ts";
import {
  type ReadOptions,
  type SchemaOptions,
  type SchemaOutput,
  type StandardSchema,
  validationOf,
} from "./standard_schema.ts";
import { checkValue, type Fields } from "./syntax.ts";

type Chunks = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

const READ_OPTIONS: OptionTable<ReadOptions> = { ...EXTRACT_OPTIONS, schema: "other" };

const LIST: InputName = { name: undefined, origin: "list" };
const DICTIONARY: InputName = { name: undefined, origin: "dictionary" };

/**
 * Reads StructuredText, and returns what a Standard Schema makes of its fields.
 *
 * @throws {StructuredTextError} also with the code `schema`, listing each issue with its line.
 */
export function extract<Schema extends StandardSchema>(
  source: string | Uint8Array | readonly string[] | Readonly<Fields>,
  options: SchemaOptions<Schema>,
): SchemaOutput<Schema>;
/**
 * Reads StructuredText into a plain object of strings. A string is text, never a path; an array is
 * lines; an object is read as if printed first.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { extract } from "@structuredtext/st";
 *
 * const text = 'ID: 007\nBODY: """\nHigh water\nat noon\n"""\n';
 * assert.deepEqual(extract(text), { ID: "007", BODY: "High water\nat noon" });
 * assert.deepEqual(extract(text, { keys: ["ID"] }), { ID: "007" });
 * ```
 *
 * @throws {StructuredTextError} on a bad option, damaged bytes, a limit, or in strict mode a problem.
 */
export function extract(
  source: string | Uint8Array | readonly string[] | Readonly<Fields>,
  options?: ExtractOptions,
): Fields;
export function extract(
  source: string | Uint8Array | readonly string[] | Readonly<Fields>,
  options?: ReadOptions,
): unknown {
  const settings = resolveSettings(checkRecordOptions("extract", options, READ_OPTIONS));
  const validation = validationOf(options, settings, undefined);
  const [input, name] = typeof source === "string" || isBytes(source)
    ? [source, TEXT_INPUT]
    : Array.isArray(source)
    ? [joinLines(source), LIST]
    : [printObject(source as Fields, settings.separator), DICTIONARY];
  const reader = new Reader(validation?.settings ?? settings, name);
  reader.write(input);
  return validation ? validation.run(reader.end()) : reader.end();
}

function printObject(fields: Fields, separator: string): string {
  checkFields(fields, "a string, a Uint8Array, an array of lines or an object of strings");
  for (const key of Object.keys(fields)) checkValue(key, fields[key]);
  return print(fields, { separator });
}

/** Lines may come with their line feeds or without. */
function joinLines(lines: readonly unknown[]): string {
  return Array.from(lines, (line, index) => {
    if (typeof line === "string") return line.endsWith("\n") ? line.slice(0, -1) : line;
    throw new StructuredTextError("invalid-input", "a line must be a string", { line: index + 1 });
  }).join("\n");
}

/** Reads StructuredText from chunks, and returns what a Standard Schema makes of its fields. */
export function extractStream<Schema extends StandardSchema>(
  chunks: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>,
  options: SchemaOptions<Schema>,
): Promise<SchemaOutput<Schema>>;
/**
 * Reads StructuredText from chunks of any size. With `keys`, it cancels the stream once they are
 * found, and keeps nothing that it skipped.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { extractStream } from "@structuredtext/st";
 *
 * const body = new Blob(["TITLE: Ti", "des\nID: 7\n"]).stream();
 * assert.deepEqual(await extractStream(body, { keys: ["TITLE"] }), { TITLE: "Tides" });
 * ```
 *
 * @throws {StructuredTextError} as {@linkcode extract} does. The stream's own errors pass through.
 */
export function extractStream(
  chunks: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>,
  options?: ExtractOptions,
): Promise<Fields>;
export function extractStream(chunks: Chunks, options?: ReadOptions): Promise<unknown> {
  return extractChunks(chunks, options, TEXT_INPUT, "extractStream");
}

/** What `extractStream` and `extractFile` share. */
export async function extractChunks(
  chunks: Chunks,
  options: ReadOptions | undefined,
  input: InputName,
  caller: string,
): Promise<unknown> {
  const settings = resolveSettings(checkRecordOptions(caller, options, READ_OPTIONS));
  const validation = validationOf(options, settings, input.name);
  const reader = new Reader(validation?.settings ?? settings, input);
  for await (const chunk of iterate(chunks)) if (!reader.write(chunk)) break;
  return validation ? validation.runAsync(reader.end()) : reader.end();
}

function iterate(chunks: Chunks): AsyncIterable<Uint8Array | string> {
  const object = Object(chunks);
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return object;
  if ("getReader" in object) return readEach(object);
  throw invalidInput("a stream or an async iterable", chunks);
}

/** For browsers whose streams are not iterable. */
async function* readEach(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}
