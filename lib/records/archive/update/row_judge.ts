// Tells which cells of one row are corrections.
import { keyFor } from "../../format/syntax.ts";
import type { InputRecord } from "../../convert/reading.ts";
import { parseIsoDate } from "../../schema/dates.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import type { CurrentValues } from "./current.ts";
import { isLocalDate } from "./respelt_dates.ts";
import type { Table } from "./table.ts";
import { unaskedChange } from "./unasked.ts";

const FORCE_HINT = "the `force` option applies it";

export class RowJudge {
  constructor(
    readonly table: Table,
    readonly row: InputRecord,
    readonly current: CurrentValues,
    readonly force: boolean,
  ) {}

  /** The value for `key` from the cell in a column, or undefined if the cell is to be passed over. */
  async newValue(column: string, key: string, cell: string): Promise<string | undefined> {
    const { table, current } = this;
    const heading = this.row.nameOf?.(column) ?? column;
    const exported = current.exported(key);
    const isExport = (value: string) =>
      table.isExport(cell, value, (this.row.typedValue?.(column)?.kind ?? "string") !== "string");
    if (exported.some(isExport)) {
      if (!await current.isInPageText(key)) return undefined;
      const inFrontMatter = await current.stored(key);
      if (inFrontMatter !== undefined && isExport(inFrontMatter)) return undefined;
      const why = `the text of ${current.input.path} has a line that gives ${heading} this value`;
      return this.#passOver(why, "to set it in the front matter, give md as the `from` option");
    }
    const stored = await current.stored(key);
    const olds = stored === undefined ? exported : [stored, ...exported];
    if (olds.length === 0 ? cell.trim() === "" : isExport(olds[0])) return undefined;

    if (olds.length === 0 && keyFor(heading) === "") {
      return this.#passOver(`${quote(cell)} stands under no heading`);
    }
    const obstacle = current.obstacle(key, stored);
    if (obstacle !== undefined) return this.#passOver(`${heading} can't be set: ${obstacle}`);
    const value = table.valueOf(cell);
    const doubt = doubtAbout(key, olds, value);
    if (doubt !== undefined) {
      if (!this.force) return this.#passOver(doubt, FORCE_HINT);
      this.#warn(`the \`force\` option applies this, though ${doubt}`);
    }
    if (new Set(exported).size > 1) {
      const reason =
        `${key} is repeated in ${current.input.path}, and every value would be replaced`;
      if (!this.force) throw new StructuredTextError("refused", reason, { hint: FORCE_HINT });
      this.#warn(`the \`force\` option applies this, though ${reason}`);
    }
    if (!this.force) this.#warnOfSlips(key, olds, value);
    return value;
  }

  #warnOfSlips(key: string, olds: readonly string[], value: string): void {
    if (olds.some(parseIsoDate) && isLocalDate(value)) {
      this.#warn(`${key} becomes ${quote(value)}, which is not written as YYYY-MM-DD`);
    }
    if (olds.length > 0) return;
    const unlisted = this.current.keys().filter((one) => !Object.hasOwn(this.row.fields, one));
    const near = nearest(key, unlisted);
    if (near === undefined) return;
    this.#warn(`${key} is a new key in ${this.current.input.path}`, `did you mean ${quote(near)}?`);
  }

  #passOver(why: string, hint?: string): undefined {
    this.#warn(`passed over, since ${why}`, hint);
    return undefined;
  }

  #warn(message: string, hint?: string): void {
    this.table.warn({ line: this.row.line, message, hint });
  }
}

/** Why a new value may be the spreadsheet's doing and not a person's correction. */
function doubtAbout(key: string, olds: readonly string[], value: string): string | undefined {
  if (value.trim() === "") return `the cell of ${key} is empty`;
  for (const old of olds) {
    const change = unaskedChange(old, value);
    if (change === undefined) continue;
    return `${key} went from ${quote(old)} to ${quote(value)}, as when a spreadsheet ${change}`;
  }
  return undefined;
}
