// Which of reStructuredText's problems are faults in a docstring, where few authors meant markup.

import type { RstProblemCode } from "../../markup/model/options.ts";
import type { Reading } from "./draft.ts";
import type { PythonProblem } from "../problems.ts";

/** These break the layout, so the docstring is shown as plain text. */
const FATAL: ReadonlySet<string> = new Set<RstProblemCode>([
  "bad-table",
  "unexpected-indent",
  "limit",
]);

/** In text with no markup, these mean a drawing or the like, which is shown as plain text. */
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

/** The roles and directives of Sphinx's common extensions. */
const EXTENSION_NAMES: ReadonlySet<string> = new Set(
  ("arxiv bpo cite commit cve doi gh issue nep paramref pr pull pypi source ticket user wiki " +
    "wikipedia bibliography digraph dropdown graph graphviz inheritance-diagram ipython " +
    "jupyter-execute mermaid minigallery plot tab tabs tab-item tab-set").split(" "),
);

/** Shorter names are often near each other by chance, as `doi` and `doc` are. */
const SHORTEST_SUGGESTION = 4;

/** Reports an unknown role or directive that is a likely slip, and only doubts any other. */
function judgeUnknownName(problem: PythonProblem, reading: Reading): void {
  const { name = "", suggestion = "" } = problem;
  // A name with a colon belongs to a domain.
  if (EXTENSION_NAMES.has(name) || name.includes(":") || /^auto\w/.test(name)) return;
  if (reading.declared || suggestion.length >= SHORTEST_SUGGESTION) reading.report(problem);
  else reading.doubt(problem);
}

/** Makes the listener that filters a docstring's problems. Text with no sign of markup has none. */
export function judgeFor(reading: Reading): (problem: PythonProblem) => void {
  let isProse: boolean | undefined;
  return (problem) => {
    const { code } = problem;
    isProse ??= !reading.declared && !MARKUP.test(reading.text);
    // A stray indent only makes a quotation, which is better than showing all as plain text.
    const isMild = code === "unexpected-indent" && !reading.declared && !isProse;
    if ((FATAL.has(code) && !isMild) || (isProse && LAYOUT.has(code))) reading.giveUp();
    if (isProse) return;
    if (code === "unknown-role" || code === "unknown-directive") judgeUnknownName(problem, reading);
    else if (reading.declared || !HARMLESS.has(code)) reading.report(problem);
  };
}
