// Finds every problem of a scope's records, and holds them to a schema.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { readInSteps } from "../convert/readers/st.ts";
import type { InputRecord, ReadWarning } from "../convert/reading.ts";
import { missingKeysError } from "../format/problems.ts";
import { isInnerKey } from "../format/syntax.ts";
import { Filter } from "../query/filter.ts";
import type { Input } from "../query/inputs.ts";
import type { Scope } from "../query/scope.ts";
import { outerKey } from "../query/values.ts";
import type { SchemaCheck } from "../schema/check.ts";
import type { Schema } from "../schema/schema.ts";
import { StructuredTextError } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import { checkCode, type Finding, PendingFindings } from "./findings.ts";

/** What a check asks for, beyond text that reads without a problem. */
export interface CheckRules {
  /** Keys that every record must have. One may be a path such as `A.B`. */
  require?: readonly string[];
  /** What each key's value must be, as `parseSchema` gives it. */
  schema?: Schema;
  /** The kinds of finding to drop. */
  ignore?: readonly string[];
}

export class Checker {
  /** How many files have had a record checked, or a fault found. */
  filesChecked = 0;
  readonly #scope: Scope;
  readonly #filter: Filter;
  readonly #schemaCheck: SchemaCheck | undefined;
  readonly #ignored: ReadonlySet<string>;
  readonly #keys: ReadonlySet<string> | undefined;
  readonly #required: readonly string[];
  readonly #requiredPaths: readonly string[];

  static async create(scope: Scope, rules: CheckRules): Promise<Checker> {
    for (const code of rules.ignore ?? []) checkCode(code);
    // A check that passes for want of files would hide a wrong path or extension for ever.
    if (scope.inputs.length === 0) {
      throw new StructuredTextError("file", "there is no file to check");
    }
    const schemaCheck = rules.schema &&
      new (await import("../schema/check.ts")).SchemaCheck(
        rules.schema,
        scope.settings,
        scope.format.hasTypes === "yaml",
      );
    return new Checker(scope, rules, await Filter.create(scope, rules.require, []), schemaCheck);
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
    // The schema reports the keys that it requires itself.
    const required = [...new Set(require)].filter((key) => !isRequiredBy(schema, key));
    this.#required = required.filter((key) => !isInnerKey(key));
    this.#requiredPaths = required.filter(isInnerKey);
    const ruled = [...schema?.keys() ?? [], ...this.#requiredPaths.map(outerKey)];
    this.#keys = filter.keys && new Set([...filter.keys, ...ruled]);
  }

  /** Reads only as far as the caller iterates. A file that can't be read goes to `onError`. */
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
    const pending = new PendingFindings(input.source.name, this.#ignored);
    const hasConditions = this.#scope.conditions.length > 0;
    let isChecked = !hasConditions;
    try {
      for (const record of this.#steps(input, pending)) {
        if (record === undefined && hasConditions) continue;
        if (record !== undefined && this.#checkRecord(record, input, pending)) isChecked = true;
        yield* pending.take();
      }
    } catch (error) {
      if (!(error instanceof StructuredTextError) || error.code === "file") throw error;
      pending.addFault(error);
    }
    if (isChecked || pending.hadFault) this.filesChecked++;
    yield* pending.take();
  }

  /** Keeps a record's problems and adds the schema's, or drops them if it is not picked. */
  #checkRecord(record: InputRecord, input: Input, pending: PendingFindings): boolean {
    const values = this.#filter.valuesOf(record, input);
    if (!this.#filter.picks(values)) {
      pending.dropProblems();
      return false;
    }
    for (const key of this.#requiredPaths) {
      if (values.get(key) !== undefined) continue;
      const { reason: message, hint } = missingKeysError([key], values.keysLike(key));
      pending.add({ code: "missing-key", message, line: 1, column: 1, ...hint && { hint }, key });
    }
    pending.placeMissingKeys(record.line);
    for (const problem of this.#schemaCheck?.problemsOf(record, input.source.name) ?? []) {
      pending.add(problem);
    }
    return true;
  }

  /** Yields each record, and `undefined` between chunks, when the problems so far can be reported. */
  *#steps(input: Input, pending: PendingFindings): Iterable<InputRecord | void> {
    const scope = this.#scope;
    const settings = {
      ...scope.settings,
      keys: this.#keys,
      required: this.#required,
      strict: false,
      readsAll: true,
      onProblem: (problem: Problem) => pending.add(problem),
    };
    const needsPlaces = this.#schemaCheck !== undefined;
    const onBadRecord = (error: StructuredTextError) => pending.addFault(error);
    const onWarning = (warning: ReadWarning) =>
      warning.code === "odd-field"
        ? pending.add({ ...warning, code: "syntax" })
        : scope.warn({ ...warning, source: input.source.name });
    const request = { settings, onBadRecord, onWarning, needsPlaces };
    if (scope.format !== INPUT_FORMATS.st) return yield* scope.records(input, request);
    const record = yield* readInSteps(scope.chunks(input), { ...request, source: input.source });
    yield record;
  }
}

function isRequiredBy(schema: Schema | undefined, path: string): boolean {
  return path.split(".").every((key) => {
    const rule = schema?.get(key);
    schema = rule?.fields;
    return rule?.optional === false;
  });
}
