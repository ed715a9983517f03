// Finds the record of each file: reads only what the question needs, and filters.

import { missingKeysError, problemError } from "../format/problems.ts";
import type { Settings } from "../format/settings.ts";
import { COMMENT_PREFIX, emptyTable, type Fields } from "../format/syntax.ts";
import type { Condition } from "../query/condition.ts";
import { StructuredTextError, withPlace } from "../text/error.ts";
import type { Problem } from "../text/problem.ts";
import { usageError } from "./arguments.ts";
import { FILE_KEY, type Run, sourceOf } from "./inputs.ts";
import { KeySlips } from "./key_slips.ts";
import type { Selection } from "./selection.ts";

export interface FileRecord {
  source: string;
  /** What is to be printed. */
  fields: Fields;
  sortValue: string | undefined;
  /** For a whole page. */
  title: string | undefined;
  /** The line on which each value starts; known only under `--render -v`. */
  lines: ReadonlyMap<string, number>;
}

export const DUPLICATES_HINT = "choose with --duplicates first, last or join";

export async function loadConditions({ plan: { args }, report }: Run): Promise<Condition[]> {
  if (!args.has("where")) return [];
  const { parseCondition } = await import("../query/condition.ts");
  return args.all("where").map((text) =>
    parseCondition(text, (doubt) => report.warn(undefined, doubt))
  );
}

export function valueOf(fields: Fields, key: string): string | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

/** Whether a file is picked for an edit or a check. */
export function satisfies(conditions: readonly Condition[], path: string, fields: Fields): boolean {
  return conditions.every(({ key, holds }) =>
    holds(key === FILE_KEY ? path : valueOf(fields, key))
  );
}

export class Query {
  readonly #run: Run;
  readonly #conditions: readonly Condition[];
  readonly #selection: Selection;
  readonly #slips: KeySlips;

  constructor(run: Run, conditions: readonly Condition[], selection: Selection) {
    this.#run = run;
    this.#conditions = conditions;
    this.#selection = selection;
    const { args, many } = run.plan;
    const asked = [...conditions.map(({ key }) => key), ...args.all("sort").slice(-1)];
    // A single file's missing selected key is an error of its own.
    this.#slips = new KeySlips(many ? [...selection.keys ?? [], ...asked] : asked);
  }

  /** The records of the files that match. A bad file among many is reported and passed over. */
  *records(): Iterable<FileRecord> {
    const { plan, inputs, report } = this.#run;
    for (const path of inputs.paths) {
      let record: FileRecord | undefined;
      try {
        record = this.#record(path);
      } catch (error) {
        if (!plan.many) throw withPlace(error, { source: sourceOf(path).name });
        report.fail(withPlace(error, { source: sourceOf(path).name }));
      }
      if (record !== undefined) yield record;
    }
    for (const warning of this.#slips.warnings()) report.warn(undefined, warning);
  }

  #record(path: string): FileRecord | undefined {
    const { plan, inputs } = this.#run;
    const lines = new Map<string, number>();
    const { fields, collector } = inputs.read(path, this.#settingsFor(path, lines));

    const fallback = plan.args.last("default");
    const needed = this.#selection.keys ?? plan.args.all("body").slice(-1);
    const missing = needed.filter((key) => !Object.hasOwn(fields, key));
    const found = (key: string): string | undefined =>
      key === FILE_KEY && (this.#selection.knowsPath || !Object.hasOwn(fields, key))
        ? path
        : valueOf(fields, key);
    const shown = (key: string): string | undefined =>
      found(key) ?? (missing.includes(key) ? fallback : undefined);
    this.#slips.noteFile((key) => found(key) !== undefined, () => collector.knownKeys());
    const matches = this.#conditions.every(({ key, needsValue, holds }) =>
      holds(needsValue ? shown(key) : found(key))
    );
    if (!matches && inputs.isOutput(path)) {
      throw usageError("it does not match, so writing over it would drop all its text");
    }
    if (!matches) return undefined;
    const sortKey = plan.args.last("sort");
    const sortValue = sortKey && shown(sortKey), title = found("TITLE");

    const mustBeWhole = !plan.many && plan.format !== "count";
    if (missing.length > 0 && fallback === undefined && plan.format !== "count") {
      const error = (): StructuredTextError => missingKeysError(missing, collector.knownKeys());
      if (mustBeWhole || plan.settings.strict) throw error();
      if (plan.args.has("verbose")) this.#run.report.warn(path, { message: error().message });
    }
    const printed = this.#printable(path, fields, fallback === undefined ? [] : missing, fallback);
    if (
      mustBeWhole && isEmpty(fields) && !(fallback !== undefined && missing.length > 0) &&
      !plan.keys.includes(FILE_KEY)
    ) {
      const reason = plan.omit.length > 0
        ? "nothing is left to print"
        : "there is nothing in it to print";
      throw new StructuredTextError("empty-input", reason);
    }
    return { source: sourceOf(path).name, fields: printed, sortValue, title, lines };
  }

  /** Takes the unprinted keys out of `fields`, and adds the path and the stand-ins to a copy. */
  #printable(path: string, fields: Fields, missing: readonly string[], fallback = ""): Fields {
    for (const key of this.#selection.unprinted) {
      if (key !== COMMENT_PREFIX) delete fields[key];
      else for (const other in fields) if (other.startsWith(COMMENT_PREFIX)) delete fields[other];
    }
    if (!this.#selection.knowsPath && missing.length === 0) return fields;
    if (this.#selection.knowsPath && Object.hasOwn(fields, FILE_KEY)) {
      const message = `its field ${FILE_KEY} is left out, since that key stands for the path`;
      if (this.#selection.labelled) this.#run.report.warn(path, { message });
      delete fields[FILE_KEY];
    }
    const record = emptyTable<string>();
    if (this.#selection.labelled) record[FILE_KEY] = path;
    Object.assign(record, fields);
    for (const key of missing) record[key] = fallback;
    return record;
  }

  #settingsFor(path: string, lines: Map<string, number>): Settings {
    const { plan: { args, settings }, inputs, report } = this.#run;
    const { name } = sourceOf(path);
    const verbose = args.has("verbose");
    const isOutput = inputs.isOutput(path);
    let warnedKeys: Set<string | undefined> | undefined;
    const onLoss = (problem: Problem): void => {
      if (problem.code !== "duplicate-key") return verbose ? undefined : report.warn(name, problem);
      if (isOutput) {
        const message = `${problem.message}, so writing over this file would drop a value`;
        throw problemError({ ...problem, message, hint: DUPLICATES_HINT });
      }
      if (
        verbose || this.#selection.showsErrors || !settings.errors || warnedKeys?.has(problem.key)
      ) return;
      (warnedKeys ??= new Set()).add(problem.key);
      report.warn(name, { ...problem, hint: DUPLICATES_HINT });
    };
    return {
      ...this.#selection.settings,
      readsAll: isOutput,
      onLoss,
      onProblem: verbose ? (problem) => report.warn(name, problem) : undefined,
      onValue: verbose && args.has("render") ? (key, line) => lines.set(key, line) : undefined,
    };
  }
}

function isEmpty(fields: Fields): boolean {
  for (const _ in fields) return false;
  return true;
}
