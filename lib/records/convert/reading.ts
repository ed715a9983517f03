// What every reader takes and gives.
import type { StructuredTextDocument } from "../edit/document.ts";
import type { RecordEditor } from "../edit/record_editor.ts";
import type { TypedValue } from "../edit/values.ts";
import type { InputName } from "../format/reader.ts";
import type { Settings } from "../format/settings.ts";
import type { Fields, Scalar } from "../format/syntax.ts";
import type { StructuredTextError } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";

/** A line and a column in code points, both from 1. */
export interface LineColumn {
  line: number;
  column: number;
}

/** Where a value starts. */
export interface ValueStart extends LineColumn {
  /** Each further line of the value is the next line of the file. */
  spansLines?: boolean;
}

/** Something in another format that can be read, but perhaps not as its author meant. */
export type ReadWarning = Problem<
  | "cut-value"
  | "doubtful-delimiter"
  | "left-encoded"
  | "left-in-text"
  | "odd-field"
  | "repeated-header"
  | "skipped-title"
  | "short-row"
  | "unnamed-column"
>;

/** One file, row, line or object of an input. */
export interface InputRecord {
  /** What the settings keep of it. */
  fields: Fields;
  /** The line on which it starts. */
  line: number;
  /** It comes from a table, an array or JSON Lines, even one that holds nothing else. */
  isOneOfMany: boolean;
  /** The keys met, selected or not, to suggest one for a missing key. */
  knownKeys(): string[];
  /** The name that a key was made of, as a foreign file spells it. */
  nameOf?(key: string): string;
  /** A value with its type and name, in a format that has types. */
  typedValue?(key: string): TypedValue | undefined;
  /** Where a value starts. In a format that has types, the key may be a path such as `A.B`. */
  placeOf(key: string): ValueStart | undefined;
}

/** How to read one input. */
export interface ReadRequest {
  /** Applied to each record: the keys to keep, repeats, strict mode and the listeners. */
  settings: Settings;
  source: InputName;
  /** Gets the fault of a record after which the rest can be read. Without it, that is thrown. */
  onBadRecord?: (error: StructuredTextError) => void;
  /** Gets each warning. Strict mode allows these, except for an odd field. */
  onWarning?: (warning: ReadWarning) => void;
  /** `placeOf` will be called. Our own format reads faster when it need not count lines. */
  needsPlaces?: boolean;
  /** Gives a table's empty cells as empty values, instead of leaving their keys out. */
  keepsEmptyCells?: boolean;
  /** The character between a table's cells, as `checkedDelimiter` gives it. Detected by default. */
  delimiter?: string;
}

/** Takes no more chunks than the records asked for need. A chunk may be reused once it is read. */
export type RecordReader = (
  chunks: Iterable<Uint8Array>,
  request: ReadRequest,
) => Iterable<InputRecord>;

/**
 * A file of another format whose metadata can be edited without disturbing any other byte. Its
 * entries are the fields alone. `toString` throws if an edit would alter how the rest is read.
 */
export interface MetadataDocument extends StructuredTextDocument {
  /** Each key once, in order. */
  keys(): string[];
  /** Sets every occurrence of a key, or adds it after the last field. Returns the document. */
  set(key: string, value: Scalar): MetadataDocument;
  /** Sets a key, and tells whether that changed anything. */
  change(key: string, value: Scalar): boolean;
  /** Renames every occurrence. Throws if `from` is missing or `to` exists. Returns the document. */
  rename(from: string, to: string): MetadataDocument;
}

/** Takes a whole decoded text, with any byte order mark, and the encoding that it came in. */
export type DocumentOpener = (
  text: string,
  encoding: string,
  settings: Settings,
) => MetadataDocument & RecordEditor & { oddFields(): ReadWarning[] };
