// Where each word occurs, as a string of numbers that is cheap to store in a script.
import { NumberList, Vocabulary } from "./vocabulary.ts";

/**
 * A number is written as any leading digits, from `]` to `~`, and one final digit, from `#` to `[`.
 * None of these needs escaping in a string.
 */
export const DIGITS = { final: 35, finalBase: 57, leading: 93, leadingBase: 34 } as const;

/** Words that follow each other in one section. */
interface Run {
  /** The index after its last word, among all the words of the site. */
  end: number;
  section: number;
  /** The position of its first word in the section. */
  start: number;
}

/** Collects the words of all sections, which must be added in order. */
export class Postings {
  readonly #vocabulary = new Vocabulary();
  /** The number of every word of the site. */
  readonly #stream = new NumberList();
  readonly #runs: Run[] = [];

  /** Adds the words of a text from the position `start` on, but no more than `most`. Counts them. */
  add(text: string, section: number, start: number, most: number = Infinity): number {
    const stream = this.#stream, before = stream.length;
    this.#vocabulary.read(text, stream);
    if (stream.length - before > most) stream.length = before + most;
    this.#runs.push({ end: stream.length, section, start });
    return stream.length - before;
  }

  /** Each word with its encoded occurrences. */
  entries(): [string, string][] {
    const { words } = this.#vocabulary, { items, length } = this.#stream;
    const encoder = new Encoder(words.length, items.subarray(0, length));
    for (const run of this.#runs) encoder.addRun(run);
    return words.map((word, number) => [word, encoder.textOf(number)]);
  }
}

/** The most digits of one occurrence: two numbers of 31 bits. */
const MAX_DIGITS = 12;

/**
 * Writes each word's occurrences. The first in a section is two numbers: twice the step from the
 * word's last section, plus one, and then the position. Any other is twice the step from the last
 * position. Sections are counted from -1.
 */
class Encoder {
  readonly #stream: Int32Array;
  #at = 0;
  /** Each word has room here from its start on. */
  readonly #bytes: Uint8Array;
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  /** For each word, the section and the position of its last occurrence. */
  readonly #sections: Int32Array;
  readonly #positions: Int32Array;

  constructor(wordCount: number, stream: Int32Array) {
    const starts = new Float64Array(wordCount + 1);
    for (let at = 0; at < stream.length; at++) starts[stream[at] + 1] += MAX_DIGITS;
    for (let word = 0; word < wordCount; word++) starts[word + 1] += starts[word];
    this.#stream = stream;
    this.#bytes = new Uint8Array(starts[wordCount]);
    this.#starts = starts;
    this.#ends = starts.slice();
    this.#sections = new Int32Array(wordCount).fill(-1);
    this.#positions = new Int32Array(wordCount);
  }

  addRun({ end, section, start }: Run): void {
    for (let position = start; this.#at < end; position++) {
      const word = this.#stream[this.#at++], step = section - this.#sections[word];
      if (step > 0) this.#write(word, 2 * step + 1);
      this.#write(word, step > 0 ? position : 2 * (position - this.#positions[word]));
      this.#sections[word] = section;
      this.#positions[word] = position;
    }
  }

  textOf(word: number): string {
    let text = "";
    // A call takes only so many arguments.
    for (let at = this.#starts[word], end = this.#ends[word]; at < end; at += 8192) {
      const digits = this.#bytes.subarray(at, Math.min(at + 8192, end));
      text += String.fromCharCode.apply(null, digits as unknown as number[]);
    }
    return text;
  }

  #write(word: number, number: number): void {
    if (number >= DIGITS.finalBase) this.#writeLeading(word, number / DIGITS.finalBase | 0);
    this.#bytes[this.#ends[word]++] = DIGITS.final + number % DIGITS.finalBase;
  }

  #writeLeading(word: number, number: number): void {
    if (number >= DIGITS.leadingBase) this.#writeLeading(word, number / DIGITS.leadingBase | 0);
    this.#bytes[this.#ends[word]++] = DIGITS.leading + number % DIGITS.leadingBase;
  }
}
