// The problems that Python source and its docstrings can have.
import type { Problem } from "../../text/problem.ts";
import type { EpytextProblemCode } from "../markup/epytext/problems.ts";
import type { RstProblemCode } from "../markup/model/options.ts";
import type { MarkupProblemCode } from "../markup/zope/options.ts";
import type { ReadingCode } from "./read/model.ts";

/** The codes of the check's own rules. Faults of syntax and markup bring theirs. */
export type CheckCode =
  | "missing-docstring"
  | "missing-init-docstring"
  | "empty-docstring"
  | "summary-period"
  | "blank-after-summary"
  | "repeated-signature"
  | "docstring-quotes"
  | "closing-quotes"
  | "backslash"
  | "dead-reference"
  | "unknown-field"
  | "unknown-parameter";

/** Every kind of problem that Python source can have: in its syntax, its markup or its style. */
export type PythonProblemCode =
  | ReadingCode
  | "duplicate-module"
  | RstProblemCode
  | MarkupProblemCode
  | EpytextProblemCode
  | CheckCode;

/** Something that the author of Python source or a docstring probably did not mean. */
export type PythonProblem = Problem<PythonProblemCode>;
