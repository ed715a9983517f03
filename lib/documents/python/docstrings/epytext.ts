// Epytext: `@param x:` fields, and marks such as `C{code}` and `L{name}`.

import { FIELD, parseBlocks } from "../../markup/epytext/blocks.ts";
import type { EpytextProblemCode } from "../../markup/epytext/problems.ts";
import type { Format } from "./draft.ts";
import { fieldFinder } from "./fields.ts";

/** After these, there is no telling where a mark was meant to start or end. */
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
