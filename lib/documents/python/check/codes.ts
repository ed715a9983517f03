import type { CheckCode, PythonProblem } from "../problems.ts";

/** What each of the check's own rules finds. */
export const CHECK_CODES: Readonly<Record<CheckCode, string>> = {
  "missing-docstring": "a public module, class, function or method has no docstring",
  "missing-init-docstring": "neither __init__ nor its public class documents the call",
  "empty-docstring": "a docstring holds only white space",
  "summary-period": "the summary does not end as a sentence does",
  "blank-after-summary": "no blank line follows the first line",
  "repeated-signature": "the first line repeats the function's signature",
  "docstring-quotes": 'a docstring is not in """ quotes',
  "closing-quotes": "the closing quotes of a long docstring are not on their own line",
  "backslash": "a docstring with a backslash lacks the r prefix",
  "dead-reference": "an explicit reference leads nowhere within the package",
  "unknown-field": "a field is a slip for param, returns or raises",
  "unknown-parameter": "a documented parameter is not in the signature",
};

/** The codes of pydocstyle and ruff for the same faults, which existing `# noqa` comments name. */
const LINTER_CODES: Partial<Record<string, string[]>> = {
  "missing-docstring": ["D100", "D101", "D102", "D103", "D104", "D106"],
  "missing-init-docstring": ["D107"],
  "empty-docstring": ["D419"],
  "summary-period": ["D400", "D415"],
  "blank-after-summary": ["D205"],
  "repeated-signature": ["D402"],
  "docstring-quotes": ["D300"],
  "closing-quotes": ["D209"],
  "backslash": ["D301"],
};

export const ALL_LINTER_CODES: string[] = Object.values(LINTER_CODES).flatMap((codes) => codes!);

/** Whether a `# noqa` comment with these codes silences a problem. */
export function silences(codes: readonly string[], { code }: PythonProblem): boolean {
  return codes.length === 0 ||
    codes.some((listed) => listed === code || LINTER_CODES[code]?.includes(listed));
}

/** A problem that a rule found. */
export interface Finding {
  problem: PythonProblem;
  /** If it lies in a docstring, the first line of that text. */
  docstringLine?: number;
}
