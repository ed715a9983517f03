// Which of reStructuredText's problems are faults in a docstring, where few authors meant markup.

import type { RstProblemCode } from "../../markup/model/options.ts";
import type { Reading } from "./draft.ts";
import type { PythonProblem } from "../problems.ts";

/** After these, the blocks are not those that the author meant. */
const FATAL: ReadonlySet<string> = new Set<RstProblemCode>([
  "bad-table",
  "unexpected-indent",
  "limit",
]);

/** In prose, these come of a drawing or the like. */
const LAYOUT: ReadonlySet<string> = new Set<RstProblemCode>(["missing-blank-line", "bad-title"]);

/** These may be sound in the project's own manual, or not be meant as markup at all. */
const HARMLESS: ReadonlySet<string> = new Set<RstProblemCode>([
  "missing-target",
  "repeated-target",
  "bad-substitution",
  "refused-include",
  "raw-as-text",
]);

/** What shows that an author had reStructuredText in mind. */
const MARKUP = /``[^`]|:[a-z]+:`|^ *(?:\.\. [\w-]+::|:[a-z]+[^:\n]*: |\+[-=]+\+[-=])/m;

/** The roles and directives of Sphinx's common extensions. One with a colon is of a domain. */
const EXTENSION = new RegExp(
  `'(?:.*:.*|auto\\w+|${
    ("arxiv bpo cite commit cve doi gh issue nep paramref pr pull pypi source ticket user wiki " +
      "wikipedia bibliography digraph dropdown graph graphviz inheritance-diagram ipython " +
      "jupyter-execute mermaid minigallery plot tab tabs tab-item tab-set").replaceAll(" ", "|")
  })'$`,
);

/** A name close to a known one is a slip. Among short names, such as `doi` and `doc`, it is chance. */
const SLIP_HINT = /^did you mean '[^']{4}/;

function judgeUnknownName(problem: PythonProblem, reading: Reading): void {
  if (EXTENSION.test(problem.message)) return;
  if (reading.declared || SLIP_HINT.test(problem.hint ?? "")) reading.report(problem);
  else reading.doubt(problem);
}

/** Makes what decides on each problem. Nobody is at fault for prose, which is kept as typed. */
export function judgeFor(reading: Reading): (problem: PythonProblem) => void {
  let isProse: boolean | undefined;
  return (problem) => {
    const { code } = problem;
    isProse ??= !reading.declared && !MARKUP.test(reading.text);
    // One stray indent only makes a quotation, which harms a long docstring less than losing it all.
    const isMild = code === "unexpected-indent" && !reading.declared && !isProse;
    if ((FATAL.has(code) && !isMild) || (isProse && LAYOUT.has(code))) reading.giveUp();
    if (isProse) return;
    if (code === "unknown-role" || code === "unknown-directive") judgeUnknownName(problem, reading);
    else if (reading.declared || !HARMLESS.has(code)) reading.report(problem);
  };
}
