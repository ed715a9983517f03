// Works out the edits that a table of corrections asks for, before any file is written.
import type { InputRecord } from "../../convert/reading.ts";
import { FILE_KEY } from "../../convert/writing.ts";
import { ERRORS_KEY } from "../../format/syntax.ts";
import { fileInput, type Input } from "../../query/inputs.ts";
import type { Scope } from "../../query/scope.ts";
import { StructuredTextError, withPlace } from "../../../text/error.ts";
import { detach } from "../../../text/text_buffer.ts";
import { counted } from "../../../text/wording.ts";
import type { Edit } from "../edits.ts";
import { CurrentValues } from "./current.ts";
import { checkReach, finderFor, unnamed } from "./finder.ts";
import { RowJudge } from "./row_judge.ts";
import { openTable } from "./table.ts";

export interface PlanOptions {
  /** The key by whose value a row finds its file. By default, `_FILE_`. */
  match?: string;
  /** Also apply empty cells, and what a spreadsheet does unasked. */
  force?: boolean;
  delimiter?: string;
}

/** What the row on a line asks of one key: a new value, or with undefined, that it stay as it is. */
interface CellChange {
  key: string;
  value: string | undefined;
  line: number;
}

/** The columns of an export that describe a file, but are not stored in it. */
const UNSTORED: readonly string[] = [FILE_KEY, ERRORS_KEY];

/** Returns the edits for each file. If any row is bad, it reports them all and then throws. */
export async function planUpdate(
  scope: Scope,
  tablePath: string,
  { match = FILE_KEY, force = false, delimiter }: PlanOptions,
): Promise<Map<Input, Edit[]>> {
  let faults = 0;
  function fail(error: unknown, line?: number): void {
    faults++;
    scope.fail(error, fileInput(tablePath), line);
  }
  const table = await openTable(tablePath, scope, fail, delimiter);
  const findFile = finderFor(scope, table, match);
  const changes = new Map<Input, CellChange[]>();
  for (const row of table.rows) {
    // A table that lacks the column would say so for every row.
    if (!Object.hasOwn(row.fields, match)) {
      throw withPlace(unnamed(row, match), { source: tablePath, line: row.line });
    }
    try {
      const input = findFile(row);
      const judge = new RowJudge(table, row, new CurrentValues(scope, input), force);
      const asked = await changesOf(row, judge, match);
      if (asked.some(({ value }) => value !== undefined)) checkReach(input, scope);
      changes.set(input, merge(changes.get(input), asked));
    } catch (error) {
      fail(error, row.line);
    }
  }
  if (faults > 0) {
    const reason = `nothing was written, since ${counted(faults, "row")} could not be applied`;
    throw new StructuredTextError("invalid-input", reason, { source: tablePath });
  }
  if (changes.size === 0) table.warn({ message: "the table has no rows" });
  const plan = Array.from(changes, ([input, all]) => [input, all.flatMap(asEdit)] as const);
  return new Map(plan.filter(([, edits]) => edits.length > 0));
}

async function changesOf(row: InputRecord, judge: RowJudge, match: string): Promise<CellChange[]> {
  const changes: CellChange[] = [];
  for (const [column, cell] of Object.entries(row.fields)) {
    if (column === match || UNSTORED.includes(column)) continue;
    const key = judge.current.keyOf(column, row.nameOf?.(column) ?? column);
    const value = await judge.newValue(column, key, cell);
    if (value === undefined && cell.trim() === "") continue;
    changes.push({ key, value: value && detach(value), line: row.line });
  }
  return changes;
}

/** Merges two rows for one file. They must agree, or each run would undo the last. */
function merge(earlier: readonly CellChange[] | undefined, later: CellChange[]): CellChange[] {
  if (earlier === undefined) return later;
  const byKey = new Map(earlier.map((change) => [change.key, change]));
  for (const change of later) {
    const other = byKey.get(change.key) ?? change;
    if (other.value !== change.value) {
      const reason = `line ${other.line} gives the same file another ${change.key}`;
      throw new StructuredTextError("invalid-value", reason);
    }
    byKey.set(change.key, other);
  }
  return [...byKey.values()];
}

function asEdit({ key, value }: CellChange): Edit[] {
  return value === undefined ? [] : [{ kind: "set", key, value }];
}
