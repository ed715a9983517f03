import { StructuredTextError } from "../../../text/error.ts";

/** The longest file, in bytes or UTF-16 units. */
export const MAX_FILE_LENGTH = 32 * 1024 * 1024;
/** The deepest nesting of brackets, as in CPython. Fields in f-strings have the same limit. */
export const MAX_BRACKET_DEPTH = 200;
/** The deepest nesting of blocks, as in CPython. */
export const MAX_BLOCK_DEPTH = 100;
/** The most tokens side by side in one statement, or in one pair of brackets that must be read. */
export const MAX_TOKENS = 1_000_000;
/** The most definitions, parameters, imported names and docstrings in one file. */
export const MAX_RECORDS = 1_000_000;
/** The most text that a model may hold. `a = b = value` holds its value twice. */
export const MAX_MODEL_LENGTH = 64 * 1024 * 1024;
/** The most problems listed for one file. Those after the first few mostly follow from them. */
export const MAX_PROBLEMS = 20;

/** What to say of each limit. */
export const LIMITS = {
  file: "the file is longer than the limit of 32 MiB",
  brackets: "brackets are nested deeper than the limit of 200",
  blocks: "blocks are nested deeper than the limit of 100",
  tokens: "a statement has more tokens than the limit of 1,000,000",
  records: "there are more definitions, parameters and imports than the limit of 1,000,000",
  model: "the definitions repeat more text than the limit of 64 MiB",
};

/** The error that ends the reading of a file. `parsePython` turns it into a problem. */
export function pastLimit(limit: keyof typeof LIMITS): StructuredTextError {
  return new StructuredTextError("limit", LIMITS[limit]);
}
