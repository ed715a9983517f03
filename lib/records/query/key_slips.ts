import { nearest } from "../../text/nearest.ts";
import { quote } from "../../text/wording.ts";
import type { Warning } from "./options.ts";
import type { RecordValues } from "./values.ts";

// Looking for a near match costs more than reading a file, so only so many are looked for.
const MOST_SEARCHES = 200;
const MOST_CANDIDATES = 2000;

/** Finds misspelt keys: those that no record has, though some record has one like it. */
export class KeySlips {
  /** Each key not yet found, with its near match. */
  readonly #unfound: Map<string, string | undefined>;
  #searches = 0;

  constructor(keys: readonly string[]) {
    this.#unfound = new Map(keys.map((key) => [key, undefined]));
  }

  note(record: Pick<RecordValues, "get" | "keysLike">): void {
    if (this.#unfound.size === 0) return;
    for (const [key, near] of this.#unfound) {
      if (record.get(key) !== undefined) this.#unfound.delete(key);
      else if (near === undefined && this.#searches++ < MOST_SEARCHES) {
        this.#unfound.set(key, nearest(key, record.keysLike(key).slice(0, MOST_CANDIDATES)));
      }
    }
  }

  /** To be called once every record has been noted. */
  warnings(): Warning[] {
    return [...this.#unfound].flatMap(([key, near]) =>
      near === undefined ? [] : {
        message: `no file has the key ${quote(key)}`,
        hint: `did you mean ${quote(near)}?`,
      }
    );
  }
}
