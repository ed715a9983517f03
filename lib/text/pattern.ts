import { StructuredTextError } from "./error.ts";
import { quote } from "./wording.ts";

const IGNORE_CASE = "(?i)";
/** V8's words for the faults that Bun's engine words differently, so that messages are the same. */
const V8_WORDING = new Map([
  ["missing )", "unterminated group"],
  ["unmatched parentheses", "unmatched ')'"],
  ["missing terminating ] for character class", "unterminated character class"],
]);

/**
 * Compiles a user's regular expression. A leading `(?i)` ignores case, as in most other tools.
 * Unicode mode is tried first, for `\p{L}` and emoji, and dropped if it refuses a habit such as `\-`.
 */
export function compilePattern(pattern: string, flags = ""): RegExp {
  const ignoresCase = pattern.startsWith(IGNORE_CASE);
  const source = ignoresCase ? pattern.slice(IGNORE_CASE.length) : pattern;
  if (ignoresCase && !flags.includes("i")) flags += "i";
  let cause: unknown;
  for (const mode of ["u", ""]) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      cause = error;
    }
  }
  const why = (cause as Error).message.split(": ").at(-1)!.toLowerCase();
  throw new StructuredTextError(
    "invalid-option",
    `${quote(pattern)} is not a regular expression: ${V8_WORDING.get(why) ?? why}`,
  );
}
