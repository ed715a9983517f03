// Other formats, for programs. Each function is async because it loads only the format asked for.
import { jsonUnlessString } from "../edit/values.ts";
import { checkFields } from "../format/print.ts";
import { TEXT_INPUT } from "../format/reader.ts";
import {
  checkRecordOptions,
  DECISIVE_OPTIONS,
  DOCUMENT_OPTIONS,
  EXTRACT_OPTIONS,
  type ExtractOptions,
  type ParseOptions,
  resolveSettings,
} from "../format/settings.ts";
import { checkValue, type Fields } from "../format/syntax.ts";
import {
  checkOptions,
  invalidInput,
  invalidOption,
  isBytes,
  type OptionTable,
} from "../../text/arguments.ts";
import { decodeAll } from "../../text/decoder.ts";
import { encode } from "../../text/encode.ts";
import { StructuredTextError } from "../../text/error.ts";
import { limitError } from "../../text/limits.ts";
import { TextBuffer } from "../../text/text_buffer.ts";
import type { InputFormatName } from "./input_formats.ts";
import type { OutputFormatName } from "./output_formats.ts";
import type { MetadataDocument, ReadWarning } from "./reading.ts";
import { isGeneratedKey, MISPLACED_OPTIONS, WRITE_OPTIONS, type WriteOptions } from "./writing.ts";

export type { InputFormatName, MetadataDocument, OutputFormatName, ReadWarning, WriteOptions };

/** How to read the records of another format. The options of `extract` apply to each. */
export interface ParseRecordsOptions extends ExtractOptions {
  /** `csv`, `tsv`: the character between cells. Detected by default. */
  delimiter?: string;
  /** Gets the fault of a row, line or element, and the rest are read. By default it is thrown. */
  onBadRecord?: (error: StructuredTextError) => void;
  /** Gets what may surprise, such as a title that was passed over, or a body left encoded. */
  onWarning?: (warning: ReadWarning) => void;
}

const PARSE_RECORDS_OPTIONS: OptionTable<ParseRecordsOptions> = {
  ...EXTRACT_OPTIONS,
  delimiter: "string",
  onBadRecord: "function",
  onWarning: "function",
};

/**
 * Reads the records of a text in any format that `--from` takes. For files of any size, use `query`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseRecords } from "@structuredtext/st";
 *
 * const records = await parseRecords("ID;Upload Date\n007;2024-03-01\n008;\n", "csv");
 * assert.deepEqual(records, [{ ID: "007", Upload_Date: "2024-03-01" }, { ID: "008" }]);
 * ```
 *
 * @throws {StructuredTextError} on what the format forbids or the reader does not cover.
 */
export async function parseRecords(
  source: string | Uint8Array,
  format: InputFormatName,
  options?: ParseRecordsOptions,
): Promise<Fields[]> {
  const given = checkRecordOptions("parseRecords", options, PARSE_RECORDS_OPTIONS);
  const { onBadRecord, onWarning } = given;
  const settings = resolveSettings(
    typeof source === "string" ? { ...given, encoding: "utf-8" } : given,
  );
  const bytes = typeof source === "string" ? encode(source, "utf-8") : checkedBytes(source);
  const { checkedDelimiter, INPUT_FORMATS } = await import("./input_formats.ts");
  const { read } = await rowOf(INPUT_FORMATS, format).load();
  const delimiter = checkedDelimiter(given.delimiter, format);
  const request = { settings, source: TEXT_INPUT, onBadRecord, onWarning, delimiter };
  return Array.from(read([bytes], request), ({ fields }) => fields);
}

/** How to write records that are only text. */
export interface PrintRecordsOptions extends Omit<WriteOptions, "typed"> {
  /** With `true`, a value that is exactly a JSON list, map, number or boolean is written as one. */
  typed?: boolean | WriteOptions["typed"];
}

/**
 * Writes records in any format that `--to` takes. `json` gives an array, unless `records` is a single
 * object.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { printRecords } from "@structuredtext/st";
 *
 * assert.equal(await printRecords([{ A: "1" }, { B: "x, y" }], "csv"), 'A,B\r\n1,\r\n,"x, y"\r\n');
 * assert.equal(await printRecords({ A: "it's" }, "sh"), "A='it'\\''s'\n");
 * ```
 *
 * @throws {StructuredTextError} on a value that the format can't hold, or several records for a
 * format that holds one.
 */
export async function printRecords(
  records: Readonly<Fields> | Iterable<Readonly<Fields>>,
  format: OutputFormatName,
  options?: PrintRecordsOptions,
): Promise<string> {
  const { typed } = options ?? {};
  const typing = typeof typed === "boolean" && { typed: typed ? guessedJson : undefined };
  const given = checkOptions(
    (typing ? { ...options, ...typing } : options) as WriteOptions,
    WRITE_OPTIONS,
    {
      name: "printRecords",
      refuses: { ...DECISIVE_OPTIONS, ...MISPLACED_OPTIONS },
    },
  );
  const many = Symbol.iterator in Object(records);
  const all = (many ? [...records as Iterable<Fields>] : [records as Fields]).map(checkedRecord);
  const row = rowOf((await import("./output_formats.ts")).OUTPUT_FORMATS, format);
  if (row.records === "one" && all.length > 1) {
    throw new StructuredTextError("invalid-input", `${format} holds one record, not ${all.length}`);
  }
  const { write } = await row.load();
  const text = new TextBuffer();
  try {
    for (const part of write(all, { many, ...given })) text.add(part);
    return text.toString();
  } catch (error) {
    throw error instanceof RangeError ? limitError("text") : error;
  }
}

/**
 * Reads a Markdown page's front matter, or a header, for editing. No other byte ever changes.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseMetadata } from "@structuredtext/st";
 *
 * const page = await parseMetadata("---\ndraft: true # soon\n---\ndraft: text\n", "md");
 * assert.equal(page.set("draft", "false").toString(), "---\ndraft: false # soon\n---\ndraft: text\n");
 * ```
 *
 * @throws {StructuredTextError} on metadata that can't be read, or a format that can't be edited.
 */
export async function parseMetadata(
  source: string | Uint8Array,
  format: InputFormatName,
  options?: Pick<ParseOptions, "encoding" | "duplicates">,
): Promise<MetadataDocument> {
  const settings = resolveSettings(checkRecordOptions("parseMetadata", options, DOCUMENT_OPTIONS));
  const { INPUT_FORMATS } = await import("./input_formats.ts");
  const { loadEditor } = rowOf(INPUT_FORMATS, format);
  if (loadEditor === undefined) {
    const editable = Object.entries(INPUT_FORMATS).filter(([, row]) => row.loadEditor);
    throw invalidOption("the format", editable.map(([name]) => name).join(" or "), format);
  }
  const { text, encoding } = typeof source === "string"
    ? { text: source, encoding: "utf-8" }
    : decodeAll([checkedBytes(source)], settings.encoding, () => {});
  return (await loadEditor()).open(text, encoding, settings);
}

function guessedJson(key: string, text: string): string | undefined {
  return isGeneratedKey(key) ? undefined : jsonUnlessString({ text });
}

function rowOf<Table extends object>(table: Table, name: keyof Table): Table[keyof Table] {
  if (typeof name === "string" && Object.hasOwn(table, name)) return table[name];
  throw invalidOption("the format", `one of ${Object.keys(table).join(", ")}`, name);
}

function checkedBytes(source: unknown): Uint8Array {
  if (isBytes(source)) return source;
  throw invalidInput("a string or a Uint8Array", source);
}

function checkedRecord(fields: Fields): Fields {
  checkFields(fields, "an object of strings, or several");
  for (const [key, value] of Object.entries(fields)) checkValue(key, value);
  return fields;
}
