import { replaceEach } from "./text_buffer.ts";

export const LF = 10;
export const CR = 13;

export function isLineEnd(code: number): boolean {
  return code === LF || code === CR;
}

/** The index just past the line end at `at`, which may be CRLF. */
export function afterLineEnd(text: string, at: number): number {
  const crlf = text.charCodeAt(at) === CR && at + 1 < text.length && text.charCodeAt(at + 1) === LF;
  return at + (crlf ? 2 : 1);
}

/** The index of the line end that stops just before `at`, or `at` if there is none. */
export function beforeLineEnd(text: string, at: number): number {
  const last = text.charCodeAt(at - 1);
  if (!isLineEnd(last)) return at;
  return at - (last === LF && at > 1 && text.charCodeAt(at - 2) === CR ? 2 : 1);
}

/** Like `indexOf`, but gives the text's length where there is no match. */
export function indexOrEnd(text: string, wanted: string, from: number): number {
  const at = text.indexOf(wanted, from);
  return at < 0 ? text.length : at;
}

/** Turns CRLF and CR into LF. */
export function normalizeLineEnds(text: string): string {
  return replaceEach(text, /\r\n?/g, "\n");
}

export function withoutLastLineEnd(text: string): string {
  return text.slice(0, beforeLineEnd(text, text.length));
}

/** The distance between sampled characters. It is a prime, so as not to keep step with the lines. */
const SAMPLE_STEP = 251;
/** Searching by pattern pays once this share of the characters would slow `indexOf` down. */
const SLOWING_SHARE = 1 / 8;
const NO_CODE = 0;
// The brackets keep V8 from optimising these patterns back into `indexOf`.
const LF_PATTERN = /[\n]/g;
const CR_PATTERN = /[\r]/g;

/**
 * The line end, if any, that `indexOf` would be slow to find in this text. V8 stops at each
 * character that has the wanted byte in either half, so Gurmukhi (U+0Axx) slows the search for LF
 * (0A), and Malayalam (U+0Dxx) that for CR (0D).
 */
function slowLineEnd(text: string): number {
  let gurmukhi = 0, malayalam = 0;
  for (let at = SAMPLE_STEP; at < text.length; at += SAMPLE_STEP) {
    const highByte = text.charCodeAt(at) >> 8;
    if (highByte === LF) gurmukhi++;
    else if (highByte === CR) malayalam++;
  }
  if (gurmukhi + malayalam <= text.length / SAMPLE_STEP * SLOWING_SHARE) return NO_CODE;
  return gurmukhi > malayalam ? LF : CR;
}

export function hasLineEnd(text: string): boolean {
  // A pattern is fast in every script, but slower to start.
  return text.length > SAMPLE_STEP
    ? /[\r\n]/.test(text)
    : text.includes("\n") || text.includes("\r");
}

/** Finds the line ends of one text, going forwards only. */
export class LineEnds {
  readonly text: string;
  readonly #hasCr: boolean;
  readonly #slowCode: number;
  #lf = -1;
  #cr: number;

  constructor(text: string) {
    this.text = text;
    this.#slowCode = slowLineEnd(text);
    this.#cr = this.#find(CR, 0);
    this.#hasCr = this.#cr < text.length;
  }

  /** The index of the first CR or LF at or after `from`, or the text's length. */
  next(from: number): number {
    if (this.#lf < from) this.#lf = this.#find(LF, from);
    if (this.#cr < from) this.#cr = this.#find(CR, from);
    return this.#lf < this.#cr ? this.#lf : this.#cr;
  }

  /** A part of the text with its line ends as LF. */
  slice(start: number, end: number): string {
    const part = this.text.slice(start, end);
    if (!this.#hasCr) return part;
    if (this.#slowCode === CR) return normalizeLineEnds(part);
    // Replacing a fixed text is nearly twice as fast, and a lone CR is rare.
    const replaced = replaceEach(part, /\r\n/g, "\n");
    return replaced.includes("\r") ? normalizeLineEnds(part) : replaced;
  }

  #find(code: number, from: number): number {
    if (code === this.#slowCode) {
      const pattern = code === LF ? LF_PATTERN : CR_PATTERN;
      pattern.lastIndex = from;
      return pattern.test(this.text) ? pattern.lastIndex - 1 : this.text.length;
    }
    return indexOrEnd(this.text, code === LF ? "\n" : "\r", from);
  }
}

export interface Lines {
  /** The line, from 1, of an offset in the input. */
  lineAt(offset: number): number;
}

/** Turns offsets into line numbers, counting only when asked. Offsets must not go backwards. */
export class LineCounter implements Lines {
  #chunks: { text: string; offset: number; ends?: LineEnds }[] = [];
  #chunk = 0;
  #index = 0;
  #line = 1;
  #pinnedOffset = -1;
  #pinnedLine = 0;

  /** Takes the next text, which starts at `offset` and not in the middle of a CRLF. */
  add(text: string, offset: number): void {
    this.#chunks.push({ text, offset });
  }

  lineAt(offset: number): number {
    if (offset === this.#pinnedOffset) return this.#pinnedLine;
    for (; this.#chunk < this.#chunks.length; this.#chunk++, this.#index = 0) {
      const chunk = this.#chunks[this.#chunk];
      const ends = chunk.ends ??= new LineEnds(chunk.text);
      const stop = Math.min(offset - chunk.offset, chunk.text.length);
      for (let end = ends.next(this.#index); end < stop; end = ends.next(this.#index)) {
        this.#line++;
        this.#index = afterLineEnd(chunk.text, end);
      }
      if (stop < chunk.text.length) break;
    }
    return this.#line;
  }

  /** Lets one offset be asked for again after later ones have been. */
  pin(offset: number): void {
    this.#pinnedLine = this.lineAt(offset);
    this.#pinnedOffset = offset;
  }

  /**
   * Counts the lines of all text so far, and frees it. After that, the only earlier offset that can
   * be asked for is the pinned one.
   */
  release(): void {
    this.lineAt(Infinity);
    this.#chunks = [];
    this.#chunk = 0;
  }
}

const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** Whether a text may have characters that take two UTF-16 units. */
export function hasSurrogates(text: string): boolean {
  return HIGH_SURROGATE.test(text);
}

export function countCodePoints(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** The start of the line that holds `at`. */
export function lineStartOf(text: string, at: number): number {
  while (at > 0 && !isLineEnd(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The line and column, from 1, of an offset in a whole text. A byte order mark takes no column. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = new LineCounter();
  lines.add(text, 0);
  const start = lineStartOf(text, offset) || (text.startsWith("\ufeff") ? 1 : 0);
  return { line: lines.lineAt(offset), column: countCodePoints(text.slice(start, offset)) + 1 };
}
