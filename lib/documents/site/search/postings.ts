// Where each word occurs, as a string of numbers that is cheap to store in a script.

/**
 * A number is written as any leading digits, from `]` to `~`, and one final digit, from `#` to `[`.
 * None of these needs escaping in a string.
 */
export const DIGITS = { final: 35, finalBase: 57, leading: 93, leadingBase: 34 } as const;

/**
 * The occurrences of one word, in order. The first in a section is two numbers: twice the step from
 * the last such section, plus one, and then the position. Any other is twice the step from the last
 * position. Sections are counted from -1.
 */
class Occurrences {
  readonly #codes: number[] = [];
  #section = -1;
  #position = 0;

  add(section: number, position: number): void {
    if (section === this.#section) this.#write(2 * (position - this.#position));
    else {
      this.#write(2 * (section - this.#section) + 1);
      this.#write(position);
    }
    this.#section = section;
    this.#position = position;
  }

  toString(): string {
    let text = "";
    // A call takes only so many arguments.
    for (let at = 0; at < this.#codes.length; at += 8192) {
      text += String.fromCharCode.apply(null, this.#codes.slice(at, at + 8192));
    }
    return text;
  }

  #write(number: number): void {
    if (number >= DIGITS.finalBase) this.#writeLeading(Math.floor(number / DIGITS.finalBase));
    this.#codes.push(DIGITS.final + number % DIGITS.finalBase);
  }

  #writeLeading(number: number): void {
    if (number >= DIGITS.leadingBase) this.#writeLeading(Math.floor(number / DIGITS.leadingBase));
    this.#codes.push(DIGITS.leading + number % DIGITS.leadingBase);
  }
}

export class Postings {
  readonly #words = new Map<string, Occurrences>();

  /** Adds words that follow each other from the position `start`. They must be added in order. */
  add(words: readonly string[], section: number, start: number): void {
    for (let at = 0; at < words.length; at++) {
      let occurrences = this.#words.get(words[at]);
      if (occurrences === undefined) this.#words.set(words[at], occurrences = new Occurrences());
      occurrences.add(section, start + at);
    }
  }

  /** Each word with its encoded occurrences. */
  entries(): [string, string][] {
    return Array.from(this.#words, ([word, occurrences]) => [word, occurrences.toString()]);
  }
}
