// Finds every problem of a scope's records, and holds them to a schema.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { readInSteps } from "../convert/readers/st.ts";
import type { InputRecord, ReadRequest } from "../convert/reading.ts";
import { Filter } from "../query/filter.ts";
import type { Input } from "../query/inputs.ts";
import type { Scope } from "../query/scope.ts";
import type { SchemaCheck, SchemaCode } from "../schema/check.ts";
import type { Schema } from "../schema/schema.ts";
import { type ErrorCode, StructuredTextError } from "../text/error.ts";
import { limitError, MAX_FIELDS } from "../text/limits.ts";
import { nearest } from "../text/nearest.ts";
import type { Problem } from "../text/problem.ts";
import { quote } from "../text/wording.ts";

/** The kind of a finding. */
export type FindingCode = ErrorCode | SchemaCode;

/** A problem of a record, or a fault that ended the reading of a row or file. */
export interface Finding extends Problem<FindingCode> {
  /** The file. */
  source: string;
}

/** What a check asks for, beyond text that reads without a problem. */
export interface CheckRules {
  /** Keys that every record must have. */
  require?: readonly string[];
  /** What each key's value must be, as `parseSchema` gives it. */
  schema?: Schema;
  /** The kinds of finding to drop. */
  ignore?: readonly string[];
}

export const FINDING_CODES: readonly FindingCode[] = [
  "free-text",
  "duplicate-key",
  "unclosed-block",
  "suspect-block",
  "guessed-encoding",
  "missing-key",
  "empty-value",
  "invalid-value",
  "repeated-value",
  "unknown-key",
  "bad-encoding",
  "binary-input",
  "syntax",
  "invalid-key",
  "limit",
];

export class Checker {
  /** How many files have had a record checked, or a fault found. */
  filesChecked = 0;
  readonly #scope: Scope;
  readonly #filter: Filter;
  readonly #schemaCheck: SchemaCheck | undefined;
  readonly #ignored: ReadonlySet<string>;
  readonly #keys: ReadonlySet<string> | undefined;
  readonly #required: readonly string[];

  static async create(scope: Scope, rules: CheckRules): Promise<Checker> {
    for (const code of rules.ignore ?? []) checkCode(code);
    // A check that passes for want of files would hide a wrong path or extension for ever.
    if (scope.inputs.length === 0) {
      throw new StructuredTextError("file", "there is no file to check");
    }
    const schemaCheck = rules.schema &&
      new (await import("../schema/check.ts")).SchemaCheck(rules.schema);
    return new Checker(scope, rules, await Filter.create(scope), schemaCheck);
  }

  private constructor(
    scope: Scope,
    { require = [], schema, ignore }: CheckRules,
    filter: Filter,
    schemaCheck: SchemaCheck | undefined,
  ) {
    this.#scope = scope;
    this.#filter = filter;
    this.#schemaCheck = schemaCheck;
    this.#ignored = new Set(ignore);
    this.#keys = filter.keys && new Set([...filter.keys, ...schema?.keys() ?? []]);
    // The schema reports the keys that it requires itself.
    this.#required = [...new Set(require)].filter((key) => schema?.get(key)?.optional !== false);
  }

  /** Reads only as far as the caller iterates. A file that can't be read is handed on. */
  *findings(): Iterable<Finding> {
    for (const input of this.#scope.inputs) {
      try {
        yield* this.#findingsOf(input);
      } catch (error) {
        this.#scope.fail(error, input);
      }
    }
    this.#filter.warnOfSlips();
  }

  *#findingsOf(input: Input): Iterable<Finding> {
    const source = input.source.name, hasConditions = this.#scope.conditions.length > 0;
    const findings: Finding[] = [];
    // Those before this index stand. The rest wait to learn whether their record is picked.
    let settled = 0, isChecked = !hasConditions;
    const add = (problem: Problem<FindingCode>): void => {
      if (this.#ignored.has(problem.code)) return;
      if (findings.length >= MAX_FIELDS) throw limitError("list", problem.line);
      findings.push({ ...problem, source });
    };
    const onBadRecord = (error: StructuredTextError): void => {
      add(problemOf(error));
      settled = findings.length;
    };
    try {
      for (const record of this.#steps(input, add, onBadRecord)) {
        if (record === undefined && hasConditions) continue;
        if (record && !this.#filter.picks(this.#filter.valuesOf(record, input))) {
          findings.length = settled;
        } else if (record) {
          isChecked = true;
          this.#schemaCheck?.problemsOf(record, source).forEach(add);
        }
        if (findings.length > 0) yield* findings.splice(0);
        settled = 0;
      }
    } catch (error) {
      if (!(error instanceof StructuredTextError) || error.code === "file") throw error;
      if (!this.#ignored.has(error.code)) findings.push({ ...problemOf(error), source });
    }
    if (isChecked || findings.length > 0) this.filesChecked++;
    yield* findings;
  }

  /** Gives each record, and nothing wherever the problems so far may be passed on. */
  *#steps(
    input: Input,
    onProblem: (problem: Problem) => void,
    onBadRecord: ReadRequest["onBadRecord"],
  ): Iterable<InputRecord | void> {
    const scope = this.#scope;
    const settings = {
      ...scope.settings,
      keys: this.#keys,
      required: this.#required,
      strict: false,
      readsAll: true,
      onProblem,
    };
    const needsPlaces = this.#schemaCheck !== undefined;
    const request = { settings, onBadRecord, needsPlaces };
    if (scope.format !== INPUT_FORMATS.st) return yield* scope.records(input, request);
    const record = yield* readInSteps(scope.chunks(input), { ...request, source: input.source });
    yield record;
  }
}

function problemOf(
  { code, reason, line = 1, column = 1, hint }: StructuredTextError,
): Problem<FindingCode> {
  return { code, message: reason, line, column, hint };
}

function checkCode(code: string): void {
  if ((FINDING_CODES as readonly string[]).includes(code)) return;
  const near = nearest(code, FINDING_CODES);
  const hint = near ? `did you mean ${near}?` : `the kinds are ${FINDING_CODES.join(", ")}`;
  throw new StructuredTextError("invalid-option", `${quote(code)} is no kind of finding`, { hint });
}
