// Turns the many problems of a role or directive that a project's extension would define into one.
import { counted } from "../../text/wording.ts";
import type { DocumentProblem } from "./problems.ts";

/** Keeps the first problem for each unknown name, with the number of its uses, and all other problems. */
export function countUnknownNames(problems: readonly DocumentProblem[]): DocumentProblem[] {
  const keyOf = ({ code, name }: DocumentProblem) =>
    name !== undefined && /^unknown-(?:role|directive)$/.test(code) ? `${code} ${name}` : undefined;
  // Text that is included twice is one use.
  const places = new Map<string | undefined, Set<string>>();
  for (const problem of problems) {
    const key = keyOf(problem), { source, line, column } = problem;
    if (key) {
      places.set(key, (places.get(key) ?? new Set<string>()).add(`${line} ${column} ${source}`));
    }
  }
  return problems.flatMap((problem) => {
    const key = keyOf(problem), uses = places.get(key);
    if (key === undefined) return [problem];
    if (uses === undefined) return [];
    places.delete(key);
    const message = `${problem.message}; it is used ${
      uses.size > 1 ? counted(uses.size, "time") : "once"
    }`;
    return [{
      ...problem,
      message,
      hint: problem.suggestion ? problem.hint : "no extension's code is run",
    }];
  });
}
