// Epytext: `@param x:` fields, and marks such as `C{code}` and `L{name}`.

import { FIELD, parseBlocks } from "../../markup/epytext/blocks.ts";
import type { EpytextProblemCode } from "../../markup/epytext/problems.ts";
import type { Format } from "./draft.ts";
import { fieldFinder } from "./fields.ts";

/** These problems make the extent of a mark unknown, so the docstring is shown as plain text. */
const FATAL: ReadonlySet<EpytextProblemCode> = new Set(["unbalanced-brace", "unknown-mark"]);

export const epytext: Format = {
  finders: [fieldFinder(FIELD)],
  parse: (parts, { report, giveUp }) =>
    parts.map(({ lines }) =>
      parseBlocks(lines, (problem) => {
        report(problem);
        if (FATAL.has(problem.code)) giveUp();
      })
    ),
};
