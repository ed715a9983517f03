// Numbers the words of a site. This is the index's inner loop, so it makes no string for a known word.
import { MAX_WORD_LENGTH, wordsOf } from "./words.ts";

/** A growing list of 32-bit numbers, which the garbage collector need not look into. */
export class NumberList {
  items: Int32Array = new Int32Array(1024);
  length = 0;

  push(number: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = number;
  }
}

/** For each ASCII character, a number from 1 to 36 if it is a digit or a letter, and otherwise 0. */
const LETTERS = Uint8Array.from(
  { length: 128 },
  (_, code) => parseInt(String.fromCharCode(code), 36) + 1 || 0,
);
/** At six bits a letter, two numbers hold a word of this length. */
const PACKED_LENGTH = 10;
const CACHE_BITS = 16;
const SPARE_SLOTS = 4;

/** Whether a character is one of the common dashes, quotes and spaces outside ASCII. */
function isPunctuation(code: number): boolean {
  return code === 0xa0 || (code >= 0x2010 && code <= 0x2027);
}

/** Of the few slots that a packed word may have, the one that holds it, is empty, or is the last. */
function slotFor(cache: Int32Array, low: number, high: number): number {
  const hash = Math.imul(low ^ Math.imul(high, 0x5bd1e995), 0x9e3779b1);
  let slot = 3 * (hash >>> 32 - CACHE_BITS);
  const last = slot + 3 * SPARE_SLOTS;
  while (slot < last && cache[slot] !== 0 && (cache[slot] !== low || cache[slot + 1] !== high)) {
    slot += 3;
  }
  return slot;
}

export class Vocabulary {
  /** Each folded word, at its number. */
  readonly words: string[] = [];
  readonly #numbers = new Map<string, number>();
  /** The numbers for each short run that was read slowly, so that it is folded only once. */
  readonly #runs = new Map<string, number[]>();
  /**
   * The short words of ASCII that were seen lately. A slot has the two halves of a packed word, and
   * then its number. A word that is in none of its slots is looked up in `#numbers`.
   */
  readonly #cache = new Int32Array(3 * (2 ** CACHE_BITS + SPARE_SLOTS));

  /** Adds to `list` the number of each word that `wordsOf` gives for a text. */
  read(text: string, list: NumberList): void {
    const cache = this.#cache;
    let length = 0, low = 0, high = 0;
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0x20;
      const letter = code < 0x80 ? LETTERS[code] : 0;
      if (letter !== 0 && length < PACKED_LENGTH) {
        if (length++ < PACKED_LENGTH / 2) low = low << 6 | letter;
        else high = high << 6 | letter;
        continue;
      }
      if (letter !== 0 || (code >= 0x80 && !isPunctuation(code))) {
        at = this.#readSlowly(text, at - length, list);
      } else if (length > 0) {
        const slot = slotFor(cache, low, high);
        if (cache[slot] !== low || cache[slot + 1] !== high) {
          cache[slot] = low;
          cache[slot + 1] = high;
          cache[slot + 2] = this.#numberOf(text.slice(at - length, at).toLowerCase());
        }
        list.push(cache[slot + 2]);
      }
      length = low = high = 0;
    }
  }

  /** Reads long words and other letters, as far as the next space. Returns the index of that. */
  #readSlowly(text: string, start: number, list: NumberList): number {
    const space = text.indexOf(" ", start), end = space < 0 ? text.length : space;
    const run = text.slice(start, end);
    let numbers = this.#runs.get(run);
    if (numbers === undefined) {
      numbers = wordsOf(run).map((word) => this.#numberOf(word));
      if (run.length <= MAX_WORD_LENGTH) this.#runs.set(run, numbers);
    }
    for (const number of numbers) list.push(number);
    return end;
  }

  #numberOf(word: string): number {
    let number = this.#numbers.get(word);
    if (number === undefined) this.#numbers.set(word, number = this.words.push(word) - 1);
    return number;
  }
}
