import { quote } from "../text/wording.ts";
import { nearest } from "../text/nearest.ts";

/** Looking for a near match costs more than reading a file, so only the first files and keys are searched. */
const MOST_SEARCHES = 200;
const MOST_CANDIDATES = 2000;

/** Notices a key in a query that no file has, though one like it is there. It is likely a slip. */
export class KeySlips {
  /** Each key not yet found, with its near match. */
  readonly #unfound: Map<string, string | undefined>;
  #searches = 0;

  constructor(keys: readonly string[]) {
    this.#unfound = new Map(keys.map((key) => [key, undefined]));
  }

  noteFile(has: (key: string) => boolean, knownKeys: () => readonly string[]): void {
    for (const [key, near] of this.#unfound) {
      if (has(key)) this.#unfound.delete(key);
      else if (near === undefined && this.#searches++ < MOST_SEARCHES) {
        this.#unfound.set(key, nearest(key, knownKeys().slice(0, MOST_CANDIDATES)));
      }
    }
  }

  *warnings(): Iterable<{ message: string; hint: string }> {
    for (const [key, near] of this.#unfound) {
      if (near === undefined) continue;
      yield { message: `no file has the key ${quote(key)}`, hint: `did you mean ${quote(near)}?` };
    }
  }
}
