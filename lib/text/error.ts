import type { ProblemCode } from "./problem.ts";

/** Why a {@linkcode StructuredTextError} was thrown. */
export type ErrorCode =
  | ProblemCode
  | "empty-input"
  | "bad-encoding"
  | "binary-input"
  | "limit"
  | "syntax"
  | "key-exists"
  | "refused"
  | "schema"
  | "invalid-key"
  | "invalid-value"
  | "invalid-input"
  | "invalid-option"
  | "file";

/** One fault that a schema found. */
export interface SchemaIssue {
  /** The key, if there is one, and what is wrong. */
  message: string;
  /** The key at fault, unless the fault is of the fields as a whole. */
  key: string | undefined;
  /** The line of that key, from 1, unless it is missing. */
  line: number | undefined;
}

/** What is known of an error's place and cause. */
export interface ErrorDetails {
  /** The path as given, or `stdin`. */
  source?: string;
  /** The line, from 1. */
  line?: number;
  /** The column in code points, from 1. */
  column?: number;
  /** The likely slip and how to mend it. */
  hint?: string;
  /** Each fault that a schema found. */
  issues?: readonly SchemaIssue[];
  /** The error that led to this one. */
  cause?: unknown;
}

/** The one error that this package throws. Its `message` holds the place, reason and hint. */
export class StructuredTextError extends Error {
  /** Always `"StructuredTextError"`. */
  override readonly name = "StructuredTextError";
  /** The kind of error. */
  readonly code: ErrorCode;
  /** What is wrong, without the place or the hint. */
  readonly reason: string;
  /** The path as given, or `stdin`; undefined for input in memory. */
  readonly source: string | undefined;
  /** The line, from 1, where known. */
  readonly line: number | undefined;
  /** The column in code points, from 1, where known. */
  readonly column: number | undefined;
  /** The likely slip and how to mend it. */
  readonly hint: string | undefined;
  /** With the code `schema`, each fault that the schema found. */
  readonly issues: readonly SchemaIssue[] | undefined;

  /** Makes an error whose message reads `source:line: reason (hint)`. */
  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    super(describe(reason, details), "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.reason = reason;
    this.source = details.source;
    this.line = details.line;
    this.column = details.column;
    this.hint = details.hint;
    this.issues = details.issues;
  }
}

/** Words a fault as `source:line: reason (hint)`, leaving out what is unknown. */
export function describe(reason: string, { source, line, hint }: ErrorDetails): string {
  const place = line === undefined
    ? source
    : `${source === undefined ? "line " : source + ":"}${line}`;
  return (place === undefined ? "" : place + ": ") + reason + (hint ? ` (${hint})` : "");
}

/** Gives an error that was raised without knowing its source the place that the caller knows. */
export function withPlace(error: unknown, place: ErrorDetails): unknown {
  if (!(error instanceof StructuredTextError) || error.source !== undefined) return error;
  return new StructuredTextError(error.code, error.reason, {
    source: place.source,
    line: error.line ?? place.line,
    column: error.column ?? place.column,
    hint: error.hint,
    issues: error.issues,
  });
}

/** Runs `work`, naming `source` in any error that names none. */
export function inSource<T>(source: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw withPlace(error, { source });
  }
}
