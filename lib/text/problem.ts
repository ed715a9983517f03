/** What is wrong with input that can still be read in loose mode. */
export type ProblemCode =
  | "free-text"
  | "duplicate-key"
  | "unclosed-block"
  | "suspect-block"
  | "missing-key"
  | "nothing-to-delete"
  | "guessed-encoding";

/**
 * Something that the author of a text probably did not mean. Every parser reports this one type,
 * each with its own codes.
 */
export interface Problem<Code extends string = ProblemCode> {
  /** The kind of problem. */
  code: Code;
  /** What is wrong, without the place. */
  message: string;
  /** The line on which it starts, from 1. A key that is absent is reported on line 1. */
  line: number;
  /** The column at which it starts, in code points from 1. */
  column: number;
  /** The line on which it ends. Absent only where no stretch of text is at fault. */
  endLine?: number;
  /** The column just after its end. */
  endColumn?: number;
  /** The file, where the problem may lie in one of several. */
  source?: string;
  /** The likely slip and how to mend it. */
  hint?: string;
  /** The key concerned, if there is one. */
  key?: string;
  /** The name that is unknown or leads nowhere, such as that of a role or a label. */
  name?: string;
  /** The known name for which `name` is probably a slip. */
  suggestion?: string;
}
