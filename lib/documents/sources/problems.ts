// The problems that reading, linking and writing documents can find.
import type { Problem, ProblemCode } from "../../text/problem.ts";
import type { PythonProblemCode } from "../python/problems.ts";

/** The kinds of problem with links. */
export type SiteProblemCode =
  | "dead-link"
  | "dead-anchor"
  | "missing-image"
  | "outside-link"
  | "repeated-label"
  | "repeated-object"
  | "ambiguous-link"
  | "untitled-link"
  | "orphan-page";

/**
 * Every kind of problem that documents, records and Python source can have. Those of markup are
 * among Python's, since a docstring can be in any dialect.
 */
export type DocumentProblemCode =
  | ProblemCode
  | PythonProblemCode
  | SiteProblemCode
  | "unknown-setting"
  | "unwritable-character";

/** Something that the author of a document, record or docstring probably did not mean. */
export type DocumentProblem = Problem<DocumentProblemCode>;
