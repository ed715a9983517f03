// What a command line asks for. The jobs see only this, and never the name of an option.
import type { CheckRules } from "../../records/archive/check.ts";
import type { Edit } from "../../records/archive/edits.ts";
import type { Flags } from "../shared/definition.ts";
import type { OutputFormatName } from "../../records/convert/output_formats.ts";
import type { WriteOptions } from "../../records/convert/writing.ts";
import type { TidyOptions } from "../../records/edit/document.ts";
import type { Query } from "../../records/query/query.ts";
import type { ScopeOptions, Warning } from "../../records/query/options.ts";
import type { Groups } from "./options.ts";

export interface Request {
  /** Empty where edits make a new record. */
  paths: readonly string[];
  reading: ScopeOptions;
  /** Undefined for standard output. */
  output: string | undefined;
  verbose: boolean;
  /** What was likely not meant in the command line itself. */
  warnings: readonly Warning[];
  job: Job;
}

export type Job =
  | PrintJob
  | RenderJob
  | CountJob
  | CountByJob
  | GrepJob
  | CheckJob
  | EditJob
  | UpdateJob;

/** An edit whose value may still have to be read from a file. */
export type EditRequest = Edit | { kind: "set-file"; key: string; path: string };

export interface Markup {
  format: NonNullable<Flags<Groups>["render"]>;
  standalone: boolean;
  title: string | undefined;
  level: number;
  rawHtml: boolean;
  rules: readonly string[];
}

/** Which records to take, and what to change in them on their way out. */
export interface RecordQuery {
  query: Query;
  edits: readonly EditRequest[];
}

/** How records are written. */
export interface Printing {
  layout: OutputFormatName | "values" | "keys";
  writing: WriteOptions;
  schemaPath: string | undefined;
  typed: boolean;
}

/** Each record goes to a file of its own. */
export interface EachFile {
  pattern: string;
  dryRun: boolean;
}

export interface PrintJob extends RecordQuery, Printing {
  kind: "print";
  /** Renders the body or the selected values before they are written. */
  markup: Markup | undefined;
  each: EachFile | undefined;
}

/** Prints a whole file, or its selected values, as one document. */
export interface RenderJob extends RecordQuery {
  kind: "render";
  markup: Markup;
  each: EachFile | undefined;
}

export interface CountJob extends RecordQuery {
  kind: "count";
}

export interface CountByJob extends RecordQuery, Printing {
  kind: "count-by";
  keys: readonly string[];
}

export interface GrepJob extends RecordQuery {
  kind: "grep";
  pattern: string;
}

export interface CheckJob {
  kind: "check";
  rules: Omit<CheckRules, "schema">;
  schemaPath: string | undefined;
  tidy: TidyOptions | undefined;
  asJsonLines: boolean;
}

export interface EditJob {
  kind: "edit";
  edits: readonly EditRequest[];
  tidy: TidyOptions | undefined;
  schemaPath: string | undefined;
  /** Write back into each file, list what that would change, or print the one edited file. */
  mode: "write" | "dry-run" | "print";
}

export interface UpdateJob {
  kind: "update";
  tablePath: string;
  schemaPath: string | undefined;
  match: string | undefined;
  delimiter: string | undefined;
  dryRun: boolean;
}
