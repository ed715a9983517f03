// Works out the edits that a table of corrections asks for, before any file is written.
import type { InputRecord } from "../../convert/reading.ts";
import { FILE_KEY } from "../../convert/writing.ts";
import { ERRORS_KEY } from "../../format/syntax.ts";
import { fileInput, type Input } from "../../query/inputs.ts";
import type { Scope } from "../../query/scope.ts";
import { parseIsoDate } from "../../schema/dates.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import { detach } from "../../text/text_buffer.ts";
import { counted, quote } from "../../text/wording.ts";
import type { Edit } from "../edits.ts";
import { CurrentValues } from "./current.ts";
import { checkReach, finderFor, unnamed } from "./finder.ts";
import { openTable, type Table } from "./table.ts";
import { isLocalDate, unaskedChange } from "./unasked.ts";

export interface PlanOptions {
  /** The key by whose value a row finds its file. By default, `_FILE_`. */
  match?: string;
  /** Also apply empty cells, and what a spreadsheet does unasked. */
  force?: boolean;
}

/** A new value, and the row that asks for it. */
interface Correction {
  value: string;
  line: number;
}

/** Every bad row is handed on, and then it throws. */
export async function planUpdate(
  scope: Scope,
  tablePath: string,
  { match = FILE_KEY, force = false }: PlanOptions,
): Promise<Map<Input, Edit[]>> {
  let faults = 0;
  function fail(error: unknown, line?: number): void {
    faults++;
    scope.fail(error, tableInput, line);
  }
  const tableInput = fileInput(tablePath);
  const table = await openTable(tablePath, scope, fail);
  const findFile = finderFor(scope, table, match);
  const plan = new Map<Input, Map<string, Correction>>();
  for (const row of table.rows) {
    // A table that lacks the column would say so for every row.
    if (!Object.hasOwn(row.fields, match)) {
      throw withPlace(unnamed(row, match), { source: tablePath, line: row.line });
    }
    try {
      const input = findFile(row);
      const judge = new RowJudge(scope, table, row, new CurrentValues(scope, input), force);
      for (const [key, cell] of Object.entries(row.fields)) {
        const value = key === match || UNSTORED.has(key)
          ? undefined
          : await judge.newValue(key, cell);
        if (value === undefined) continue;
        if (!plan.has(input)) checkReach(input, scope);
        plan.set(input, add(plan.get(input) ?? new Map(), key, { value, line: row.line }));
      }
    } catch (error) {
      fail(error, row.line);
    }
  }
  if (faults > 0) {
    const reason = `nothing was written, since ${counted(faults, "row")} could not be applied`;
    throw new StructuredTextError("invalid-input", reason, { source: tablePath });
  }
  return new Map(Array.from(plan, ([input, corrections]) => [input, asEdits(corrections)]));
}

/** An export's columns that tell of a file without being in it. */
const UNSTORED: ReadonlySet<string> = new Set([FILE_KEY, ERRORS_KEY]);

/** Two rows may speak of one file, as long as they agree. */
function add(
  corrections: Map<string, Correction>,
  key: string,
  { value, line }: Correction,
): Map<string, Correction> {
  const earlier = corrections.get(key);
  if (earlier !== undefined && earlier.value !== value) {
    const reason = `line ${earlier.line} gives the same file another ${key}`;
    throw new StructuredTextError("invalid-value", reason);
  }
  return corrections.set(key, { value: detach(value), line });
}

function asEdits(corrections: ReadonlyMap<string, Correction>): Edit[] {
  return Array.from(corrections, ([key, { value }]) => ({ kind: "set", key, value }));
}

/** Tells which cells of one row are corrections. */
class RowJudge {
  constructor(
    readonly scope: Scope,
    readonly table: Table,
    readonly row: InputRecord,
    readonly current: CurrentValues,
    readonly force: boolean,
  ) {}

  /** Undefined if the cell is to be passed over. */
  async newValue(key: string, cell: string): Promise<string | undefined> {
    const { table, current, force } = this;
    const heading = this.row.nameOf?.(key) ?? key;
    const exported = current.exported(key, heading);
    if (exported.some((value) => table.isExport(cell, value))) return undefined;
    const stored = await current.stored(key);
    const values = stored === undefined ? exported : [stored, ...exported];
    if (values.length === 0 ? cell === "" : table.isExport(cell, values[0])) return undefined;

    const value = table.valueOf(cell);
    const obstacle = current.obstacle(key, heading, stored);
    if (obstacle !== undefined) return this.#passOver(`${heading} can't be set: ${obstacle}`);
    if (force) return value;
    if (value === "") return this.#passOver(`the cell of ${key} is empty`, FORCE_HINT);
    for (const old of values) {
      const change = unaskedChange(old, value);
      if (change === undefined) continue;
      const turn = `${key} went from ${quote(old)} to ${quote(value)}`;
      return this.#passOver(`${turn}, as when a spreadsheet ${change}`, FORCE_HINT);
    }
    if (new Set(exported).size > 1) {
      const reason =
        `${key} is repeated in ${current.input.path}, and every value would be replaced`;
      throw new StructuredTextError("refused", reason, { hint: FORCE_HINT });
    }
    if (values.some(parseIsoDate) && isLocalDate(value)) {
      this.#warn(`${key} becomes ${quote(value)}, which is not written as YYYY-MM-DD`);
    }
    return value;
  }

  #passOver(why: string, hint?: string): undefined {
    this.#warn(`passed over, since ${why}`, hint);
    return undefined;
  }

  #warn(message: string, hint?: string): void {
    this.scope.warn({ source: this.table.path, line: this.row.line, message, hint });
  }
}

const FORCE_HINT = "the `force` option applies it";
