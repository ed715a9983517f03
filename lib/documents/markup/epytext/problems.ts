import type { Problem } from "../../../text/problem.ts";

/** What can be wrong with epytext. The text is kept all the same. */
export type EpytextProblemCode =
  | "unbalanced-brace"
  | "unknown-mark"
  | "unknown-escape"
  | "bad-link"
  | "bad-underline"
  | "missing-example"
  | "too-deep";

/** Hears a problem. */
export type ProblemListener = (problem: Problem<EpytextProblemCode>) => void;

/** How deep blocks, and marks within a paragraph, may nest. What is deeper stays as typed. */
export const EPYTEXT_NESTING_LIMIT = 50;
