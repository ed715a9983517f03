// The header of a table, which turns each row's cells into fields.
import { keyFor } from "../../format/syntax.ts";
import { StructuredTextError, withPlace } from "../../../text/error.ts";
import { counted, quote } from "../../../text/wording.ts";
import { KeyNames } from "../foreign/keys.ts";
import type { KeyedField } from "../foreign/fields.ts";
import type { Passage } from "../foreign/scanning.ts";
import type { ReadRequest } from "../reading.ts";
import { isFilled, type Row } from "./cells.ts";

export class Columns {
  readonly #request: ReadRequest;
  readonly #names: string[];
  readonly #keys: string[];
  /** The columns whose heading makes no key, until a value in them has drawn a warning. */
  readonly #unnamed = new Set<number>();
  /** Up to the last heading; a spreadsheet may save empty columns after that. */
  readonly #namedCount: number;
  #hasWarnedOfShortRow = false;

  constructor(header: Row, passage: Passage, request: ReadRequest) {
    const names = new KeyNames();
    const taken = new Set<string>();
    this.#request = request;
    this.#names = header.cells;
    this.#keys = header.cells.map((heading, column) => {
      try {
        const named = keyFor(heading);
        if (named === "") this.#unnamed.add(column);
        const key = names.claim(heading, named || `COLUMN_${column + 1}`);
        if (taken.has(key) && request.settings.repeatIsProblem) throw repeatedHeading(heading);
        taken.add(key);
        return key;
      } catch (error) {
        throw withPlace(error, passage.placeAt(header.starts[column]));
      }
    });
    this.#namedCount = header.cells.map(isFilled).lastIndexOf(true) + 1;
  }

  /** Tables that were joined keep the header of each, and perhaps its byte order mark. */
  isHeader({ cells }: Row): boolean {
    const names = this.#names;
    return names.length > 1 && cells.at(-1) === names.at(-1) &&
      names.every((name, column) => cells[column]?.replace(/^\ufeff/, "") === name);
  }

  fieldsOf({ cells, starts }: Row, passage: Passage): KeyedField[] {
    const fields: KeyedField[] = [];
    for (let column = 0; column < cells.length; column++) {
      const value = cells[column], start = starts[column];
      if (value === "" && !this.#keepsEmpty(column)) continue;
      if (column >= this.#keys.length) {
        if (isFilled(value)) throw this.#longRow(cells.length, passage, start);
        continue;
      }
      if (this.#unnamed.size > 0) this.#warnIfUnnamed(column, passage, start);
      const name = this.#names[column], key = this.#keys[column];
      fields.push({ name, key, value, start, valueStart: start, spansLines: true });
    }
    if (cells.length < this.#namedCount) this.#warnOfShortRow(cells.length, passage);
    return fields;
  }

  #keepsEmpty(column: number): boolean {
    return this.#request.keepsEmptyCells === true && !this.#unnamed.has(column);
  }

  #cellCount(count: number): string {
    return `the row has ${counted(count, "cell")}, but the header has ${this.#keys.length}`;
  }

  #longRow(count: number, passage: Passage, at: number): StructuredTextError {
    const hint = "a cell that holds the delimiter must be in double quotes";
    return passage.syntaxError(at, this.#cellCount(count), hint);
  }

  #warnOfShortRow(count: number, passage: Passage): void {
    if (this.#hasWarnedOfShortRow) return;
    this.#hasWarnedOfShortRow = true;
    this.#request.onWarning?.({
      code: "short-row",
      message: this.#cellCount(count),
      ...passage.start,
      hint: "the missing cells count as empty, here and in any later row",
    });
  }

  #warnIfUnnamed(column: number, passage: Passage, at: number): void {
    if (!this.#unnamed.delete(column)) return;
    this.#request.onWarning?.({
      code: "unnamed-column",
      message: `column ${column + 1} has no name, so its key is ${this.#keys[column]}`,
      ...passage.placeAt(at),
    });
  }
}

function repeatedHeading(heading: string): StructuredTextError {
  return new StructuredTextError("duplicate-key", `the heading ${quote(heading)} is repeated`, {
    hint: "rename one, or choose with the `duplicates` option",
  });
}
