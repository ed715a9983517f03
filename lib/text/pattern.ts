import { StructuredTextError } from "./error.ts";
import { quote } from "./wording.ts";

/** Unicode mode knows `\p{L}` and emoji, but refuses habits such as `\-`, so it is only tried. */
export function compilePattern(pattern: string, flags = ""): RegExp {
  let cause: unknown;
  for (const mode of ["u", ""]) {
    try {
      return new RegExp(pattern, flags + mode);
    } catch (error) {
      cause = error;
    }
  }
  const why = (cause as Error).message.split(": ").at(-1)!.toLowerCase();
  throw new StructuredTextError(
    "invalid-option",
    `${quote(pattern)} is not a regular expression: ${why}`,
  );
}
