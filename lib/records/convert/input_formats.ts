// The formats that can be read. A new one is a file in readers/ and a row here.
import { invalidOption } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { PAGE_EXTENSIONS } from "./page_kind.ts";
import * as st from "./readers/st.ts";
import type { DocumentOpener, RecordReader } from "./reading.ts";

/** The traits of a format that can be read. */
export interface InputFormat {
  /** The extensions that pick a folder's files. */
  extensions: readonly string[];
  /** How many records a file holds. With `either`, each record's `isOneOfMany` tells. */
  records: "one" | "many" | "either";
  /** Its values have types, which are those of JSON or of YAML. */
  hasTypes?: "json" | "yaml";
  /** Loads the reader, so that a run pays only for the format that it reads. */
  load(): Promise<{ read: RecordReader }>;
  /** Loads the lossless editor of a foreign format that has one. */
  loadEditor?(): Promise<{ open: DocumentOpener }>;
}

/** Keeps a module once it is loaded. An edit asks for each file, and even a repeated import is slow. */
function once<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => loading ??= load();
}

/**
 * A row for each format. It is a class so that the rows spell out their own type, which JSR asks
 * of anything public.
 *
 * @internal
 */
export class InputFormats {
  st: InputFormat = { extensions: ["st", "txt"], records: "one", load: () => Promise.resolve(st) };
  json: InputFormat = {
    extensions: ["json"],
    records: "either",
    hasTypes: "json",
    load: once(() => import("./readers/json.ts")),
  };
  jsonl: InputFormat = {
    extensions: ["jsonl", "ndjson"],
    records: "many",
    hasTypes: "json",
    load: once(() => import("./readers/jsonl.ts")),
  };
  csv: InputFormat = {
    extensions: ["csv"],
    records: "many",
    load: once(() => import("./readers/csv.ts")),
  };
  tsv: InputFormat = {
    extensions: ["tsv"],
    records: "many",
    load: once(() => import("./readers/tsv.ts")),
  };
  env: InputFormat = {
    extensions: ["env"],
    records: "one",
    load: once(() => import("./readers/env.ts")),
  };
  header: InputFormat = {
    extensions: ["st", "txt", "eml"],
    records: "one",
    load: once(() => import("./readers/header.ts")),
    loadEditor: once(() => import("./header/editing.ts")),
  };
  md: InputFormat = {
    extensions: PAGE_EXTENSIONS,
    records: "one",
    hasTypes: "yaml",
    load: once(() => import("./readers/md.ts")),
    loadEditor: once(() => import("./yaml/editing.ts")),
  };
  labels: InputFormat = {
    extensions: ["md", "txt"],
    records: "one",
    load: once(() => import("./readers/labels.ts")),
  };
}

/** The name of a format that can be read, such as `"csv"`. */
export type InputFormatName = keyof InputFormats;

export const INPUT_FORMATS: Readonly<InputFormats> = new InputFormats();

/** The character that the `delimiter` option names, refused for a format that has no cells. */
export function checkedDelimiter(
  given: string | undefined,
  format: InputFormatName,
): string | undefined {
  if (given === undefined || given === null) return undefined;
  if (format !== "csv" && format !== "tsv") {
    const reason = `the \`delimiter\` option is for reading csv or tsv, not ${format}`;
    throw new StructuredTextError("invalid-option", reason);
  }
  const delimiter = given === "tab" || given === "\\t" ? "\t" : given;
  if (/^[^"\r\n]$/.test(delimiter)) return delimiter;
  throw invalidOption("the delimiter", "tab, or one character that is no quote or line end", given);
}
