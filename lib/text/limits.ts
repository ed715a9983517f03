import { StructuredTextError } from "./error.ts";

// Each limit lies above real use and below a point where V8 fails or turns quadratic.

/** The longest key, in UTF-16 units. */
export const MAX_KEY_LENGTH = 1024;
/** The most fields and comments that one input may keep. */
export const MAX_FIELDS = 2_000_000;
/** The longest line, and the most text that one input may keep, in UTF-16 units. */
export const MAX_TEXT_LENGTH = 256 * 1024 * 1024;
/** The most separate pieces of free text in one input, and escaped lines in one block. */
export const MAX_PIECES = 10_000_000;

/** The deepest nesting in a JSON value. */
export const MAX_JSON_DEPTH = 1_000_000;
/** The most that a query may hold of all its files at once. */
export const MAX_HELD_LENGTH = 1024 * 1024 * 1024;
/** The most punctuation, tabs and line ends that the command renders at once. */
export const MAX_MARKS = 8_000_000;

const LIMITS = {
  key: "a key is longer than the limit of 1,024 characters",
  fields: "there are more fields than the limit of 2,000,000",
  line: "a line is longer than the limit of 256 MiB",
  text: "there is more text to keep than the limit of 256 MiB",
  pieces: "there are more text fragments or escaped quotes than the limit of 10,000,000",
  list: "there are more entries or problems to list than the limit of 2,000,000",
  depth: "JSON is nested deeper than the limit of 1,000,000",
  records: "sorting or finding the columns would hold more than the limit of 1 GiB",
  marks: "there are more signs and line ends to render than the limit of 8,000,000",
};

/** The error for input that passes one of the limits. */
export function limitError(limit: keyof typeof LIMITS, line?: number): StructuredTextError {
  return new StructuredTextError("limit", LIMITS[limit], { line });
}
