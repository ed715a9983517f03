/** A part of at least this length is appended with `+=`, whose overhead is then small. */
const LONG_PART = 512;
/**
 * The first 1,024 parts are appended with `+=`. Later short ones are joined in batches of that
 * size.
 */
const BATCH = 1024;

/**
 * Builds a string from any number of parts. Plain `+=` spends some 32 bytes on each part, so
 * millions of short ones would exhaust memory long before the limit on text is reached.
 */
export class TextBuffer {
  #text = "";
  #parts = 0;
  #batch: string[] | undefined;
  length = 0;

  add(part: string): void {
    this.length += part.length;
    if (this.#parts++ < BATCH) {
      this.#text += part;
    } else if (part.length >= LONG_PART) {
      this.#flush();
      this.#text += part;
    } else {
      this.#batch ??= [];
      this.#batch.push(part);
      if (this.#batch.length === BATCH) this.#flush();
    }
  }

  toString(): string {
    this.#flush();
    return this.#text;
  }

  #flush(): void {
    if (this.#batch !== undefined) this.#text += this.#batch.join("");
    this.#batch = undefined;
  }
}

/** A copy that shares no memory with its source; a slice would keep the whole source alive. */
export function detach(text: string): string {
  // To slice a joined string, the engine must first copy both its parts into a new one.
  return (" " + text).slice(1);
}

const LONG_TEXT = 4 * 1024 * 1024;

/**
 * Replaces each match of a global pattern by a text with no `$` in it. V8's own `replace` spends
 * some 35 bytes on a match, which a long text that is all matches can't afford.
 */
export function replaceEach(text: string, pattern: RegExp, replacement: string): string {
  if (text.length < LONG_TEXT) return text.replace(pattern, replacement);
  const replaced = new TextBuffer();
  let copied = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    replaced.add(text.slice(copied, index) + replacement);
    copied = index + found.length;
  }
  return replaced.toString() + text.slice(copied);
}
