// The formats that can be written. A new one is a file in writers/ and a row here.
// Most runs write one of these two, and loading on demand costs more than so little code does.
import * as json from "./writers/json.ts";
import * as st from "./writers/st.ts";
import type { RecordWriter, WriteOptions } from "./writing.ts";

/** The traits of a format that can be written. */
export interface OutputFormat {
  /** How many records one output can hold. */
  records: "one" | "many";
  /** Each record starts with `_FILE_` even for one file, so that a script sees one shape. */
  showsFile?: boolean;
  /** Comments and `_ERRORS_` appear without being selected. */
  showsComments?: boolean;
  /** Each name must be a valid key, so `A.B` can't be one. */
  needsKeys?: boolean;
  /** Several records would read back as one. */
  mergesRecords?: boolean;
  /** Values keep the types and names of their input without being asked to. */
  keepsTypes?: boolean;
  /** Long values are cut short. */
  shortens?: boolean;
  /** Which of the options that only some formats use apply to this one. */
  options?: readonly FormatOption[];
  /** Loads the writer, so that a run pays only for the format that it writes. */
  load(): Promise<{ write: RecordWriter }>;
}

/** The options that it is a mistake to give to a format that does not use them. */
export type FormatOption = keyof Pick<
  WriteOptions,
  "prefix" | "body" | "keepFormulas" | "bom" | "typed"
>;

/**
 * A row for each format. It is a class so that the rows spell out their own type, which JSR asks
 * of anything public.
 *
 * @internal
 */
export class OutputFormats {
  st: OutputFormat = {
    records: "many",
    needsKeys: true,
    showsComments: true,
    mergesRecords: true,
    load: () => Promise.resolve(st),
  };
  json: OutputFormat = {
    records: "many",
    showsComments: true,
    options: ["typed"],
    load: () => Promise.resolve(json),
  };
  jsonl: OutputFormat = {
    records: "many",
    showsFile: true,
    options: ["typed"],
    load: () => import("./writers/jsonl.ts"),
  };
  csv: OutputFormat = {
    records: "many",
    showsFile: true,
    options: ["keepFormulas", "bom"],
    load: () => import("./writers/csv.ts"),
  };
  tsv: OutputFormat = {
    records: "many",
    showsFile: true,
    options: ["keepFormulas", "bom"],
    load: () => import("./writers/tsv.ts"),
  };
  table: OutputFormat = {
    records: "many",
    showsFile: true,
    shortens: true,
    load: () => import("./writers/table.ts"),
  };
  sh: OutputFormat = {
    records: "one",
    needsKeys: true,
    options: ["prefix"],
    load: () => import("./writers/sh.ts"),
  };
  env: OutputFormat = {
    records: "one",
    needsKeys: true,
    options: ["prefix"],
    load: () => import("./writers/env.ts"),
  };
  md: OutputFormat = {
    records: "one",
    keepsTypes: true,
    options: ["body", "typed"],
    load: () => import("./writers/md.ts"),
  };
}

/** The name of a format that can be written, such as `"csv"`. */
export type OutputFormatName = keyof OutputFormats;

export const OUTPUT_FORMATS: Readonly<OutputFormats> = new OutputFormats();
