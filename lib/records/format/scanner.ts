import type { TextSink } from "../../text/decoder.ts";
import { limitError, MAX_KEY_LENGTH, MAX_PIECES, MAX_TEXT_LENGTH } from "../../text/limits.ts";
import {
  afterLineEnd,
  beforeLineEnd,
  CR,
  indexOrEnd,
  LF,
  type LineCounter,
  LineEnds,
  lineStartOf,
  positionAt,
} from "../../text/lines.ts";
import { TextBuffer } from "../../text/text_buffer.ts";
import {
  BACKSLASH,
  findQuotes,
  keyEnd,
  openingKey,
  QUOTES,
  quotesLineStart,
  reusedKey,
  separatorEnd,
  skipBlanks,
  skipBlanksBack,
  skipMarks,
} from "./syntax.ts";

/**
 * Gets the entries of a text in order. Offsets count UTF-16 units from the start of the input:
 * `start` is past any byte order mark, and `end` is before the last line's end.
 */
export interface EntryListener {
  /** True stops the scan. It is looked at after each field. */
  readonly done: boolean;
  /** Gets each chunk as it is, before the entries in it. */
  input?(chunk: string): void;
  /** False skips the text of this key's block; `field` then gets an empty value. */
  wants(key: string): boolean;
  /** `valueStart` is where the value starts, or the quotes that open its block. */
  field(
    key: string,
    value: string,
    start: number,
    end: number,
    isBlock: boolean,
    valueStart: number,
  ): void;
  comment(value: string, start: number, valueStart: number): void;
  /** One or more adjacent lines, joined by LF. */
  freeText(lines: string, start: number, afterBlankLine: boolean): void;
  /** Follows `field` for a block that does not end as its author is likely to have meant. */
  blockFault(fault: BlockFault): void;
}

/** A line inside a block that would open one elsewhere. */
export interface Opening {
  key: string;
  /** How many lines below the key of the block that holds it. */
  distance: number;
}

export interface BlockFault {
  key: string;
  start: number;
  /** How the block's text begins. */
  sample: string;
  /**
   * Undefined if the block is never closed. Otherwise the block is suspect: it seems to have been
   * closed by the quotes of this other block, since no escaped `"""` follows to close that one.
   */
  swallowed: Opening | undefined;
}

interface OpenBlock {
  key: string;
  start: number;
  quotes: number;
  wanted: boolean;
  text: TextBuffer;
  /**
   * A line end is pending. It is added only if more text follows, and not before the closing
   * quotes.
   */
  owesLineEnd: boolean;
  escapes: number;
  /** The first opening since the last escaped `"""`. */
  swallowed: Opening | undefined;
}

const HASH = 0x23;
/** How much of a block is kept even when skipped, to explain its fault. */
const BLOCK_SAMPLE = 256 * 1024;

/** Cuts text, given in chunks of any size, into entries. Every way of reading goes through it. */
export class Scanner implements TextSink {
  readonly #listener: EntryListener;
  readonly #separator: string;
  readonly #lines: LineCounter;
  #offset = 0;
  #fieldCount = 0;
  #partialLine: TextBuffer | undefined;
  #endedInCr = false;
  #afterBlankLine = false;
  #block: OpenBlock | undefined;

  constructor(listener: EntryListener, separator: string, lines: LineCounter) {
    this.#listener = listener;
    this.#separator = separator;
    this.#lines = lines;
  }

  get done(): boolean {
    return this.#listener.done;
  }

  write(chunk: string): void {
    if (chunk === "" || this.done) return;
    this.#listener.input?.(chunk);
    const endsCrlf = this.#endedInCr && chunk.charCodeAt(0) === LF;
    this.#endedInCr = chunk.charCodeAt(chunk.length - 1) === CR;
    this.#offset += chunk.length;
    const text = endsCrlf ? chunk.slice(1) : chunk;
    const offset = this.#offset - text.length;
    this.#lines.add(text, offset);

    const ends = new LineEnds(text);
    const firstEnd = ends.next(0);
    if ((this.#partialLine?.length ?? 0) + firstEnd > MAX_TEXT_LENGTH) {
      throw limitError("line", this.#lines.lineAt(offset));
    }
    let limit = 0;
    if (firstEnd < text.length) {
      const from = this.#partialLine === undefined ? 0 : afterLineEnd(text, firstEnd);
      this.#completeLine(text.slice(0, from), offset);
      limit = lineStartOf(text, text.length);
      if (!this.done) this.#scan(ends, from, limit, offset);
    }
    if (limit < text.length) (this.#partialLine ??= new TextBuffer()).add(text.slice(limit));
  }

  end(): void {
    if (this.done) return;
    this.#completeLine("\n", this.#offset);
    const block = this.#block;
    if (block === undefined) return;
    this.#closeBlock(block, this.#offset);
    this.#reportFault(block, undefined);
  }

  /** Lets go of the chunks written so far, which are otherwise kept to count their lines. */
  release(): void {
    if (this.#block !== undefined) this.#lines.pin(this.#block.start);
    this.#lines.release();
  }

  position(): { line: number; column: number } {
    if (this.#block !== undefined) this.release();
    const line = this.#partialLine?.toString() ?? "";
    return { line: this.#lines.lineAt(this.#offset), column: positionAt(line, line.length).column };
  }

  /** Scans the line that earlier chunks began, by itself, so that no whole chunk is copied. */
  #completeLine(rest: string, restOffset: number): void {
    if (this.#partialLine === undefined) return;
    const offset = restOffset - this.#partialLine.length;
    const line = this.#partialLine.toString() + rest;
    this.#partialLine = undefined;
    this.#scan(new LineEnds(line), 0, line.length, offset);
  }

  /** Scans the whole lines from `at` to `limit` of a text that starts at `offset`. */
  #scan(ends: LineEnds, at: number, limit: number, offset: number): void {
    const text = ends.text;
    let runStart = -1, runEnd = -1, nextSeparator = -1;
    while (at < limit) {
      if (this.#block !== undefined) {
        at = this.#scanBlock(this.#block, ends, at, limit, offset);
        if (this.done) return;
        continue;
      }
      const end = ends.next(at);
      const start = skipMarks(text, at);
      // In free text, one search rules out all the lines before the next separator.
      if (runStart >= 0 && nextSeparator < at) {
        nextSeparator = indexOrEnd(text, this.#separator, at);
      }
      const keyStop = nextSeparator > end ? -1 : keyEnd(text, start, end, this.#separator);
      const first = keyStop < 0 ? skipBlanks(text, start, end) : start;
      const isFreeText = keyStop < 0 && first < end && text.charCodeAt(first) !== HASH;

      if (runStart >= 0 && (!isFreeText || start > at)) {
        this.#freeText(ends, runStart, runEnd, offset);
        runStart = -1;
      }
      if (isFreeText) {
        if (runStart < 0) runStart = start;
        runEnd = end;
      } else if (keyStop >= 0) {
        this.#field(text, start, keyStop, end, offset);
        if (this.done) return;
      } else if (first < end) {
        this.#comment(text, start, first, end, offset);
      } else {
        this.#afterBlankLine = true;
      }
      at = afterLineEnd(text, end);
    }
    if (runStart >= 0) this.#freeText(ends, runStart, runEnd, offset);
  }

  #freeText(ends: LineEnds, start: number, end: number, offset: number): void {
    this.#listener.freeText(ends.slice(start, end), offset + start, this.#afterBlankLine);
    this.#afterBlankLine = false;
  }

  #comment(text: string, start: number, hash: number, end: number, offset: number): void {
    let at = hash;
    while (text.charCodeAt(at) === HASH) at++;
    at = skipBlanks(text, at, end);
    const value = text.slice(at, skipBlanksBack(text, at, end));
    this.#listener.comment(value, offset + start, offset + at);
  }

  #field(text: string, start: number, keyStop: number, end: number, offset: number): void {
    if (keyStop - start > MAX_KEY_LENGTH) {
      throw limitError("key", this.#lines.lineAt(offset + start));
    }
    const key = reusedKey(text.slice(start, keyStop), this.#fieldCount++);
    const valueStart = skipBlanks(text, separatorEnd(text, keyStop, end, this.#separator), end);
    const value = text.slice(valueStart, skipBlanksBack(text, valueStart, end));
    if (value.length === QUOTES.length && value === QUOTES) {
      this.#openBlock(key, offset + start, offset + valueStart);
    } else {
      this.#listener.field(key, value, offset + start, offset + end, false, offset + valueStart);
    }
  }

  #openBlock(key: string, start: number, quotes: number): void {
    this.#block = {
      key,
      start,
      quotes,
      wanted: this.#listener.wants(key),
      text: new TextBuffer(),
      owesLineEnd: false,
      escapes: 0,
      swallowed: undefined,
    };
  }

  /** Scans a block by searching for `"""`, which is faster than by lines. Returns the next offset. */
  #scanBlock(block: OpenBlock, ends: LineEnds, at: number, limit: number, offset: number): number {
    const text = ends.text;
    for (let quotes = findQuotes(text, at); quotes >= 0 && quotes < limit;) {
      const lineStart = quotesLineStart(text, quotes);
      const end = ends.next(quotes);
      if (lineStart < 0) {
        block.swallowed ??= this.#opening(block, text, quotes, end, offset);
      } else if (text.charCodeAt(quotes - 1) === BACKSLASH) {
        this.#keep(block, ends, at, quotes - 1);
        this.#noteEscape(block);
        at = quotes;
      } else {
        this.#keep(block, ends, at, lineStart);
        this.#closeBlock(block, offset + end);
        if (block.swallowed !== undefined) this.#reportFault(block, block.swallowed);
        return afterLineEnd(text, end);
      }
      quotes = findQuotes(text, end);
    }
    this.#keep(block, ends, at, limit);
    return limit;
  }

  #opening(
    block: OpenBlock,
    text: string,
    quotes: number,
    end: number,
    offset: number,
  ): Opening | undefined {
    const key = openingKey(text, quotes, end, this.#separator);
    if (key === undefined) return undefined;
    this.#lines.pin(block.start);
    const distance = this.#lines.lineAt(offset + quotes) - this.#lines.lineAt(block.start);
    return { key, distance };
  }

  #noteEscape(block: OpenBlock): void {
    block.swallowed = undefined;
    if (block.wanted && ++block.escapes > MAX_PIECES) {
      throw limitError("pieces", this.#lines.lineAt(block.start));
    }
  }

  #keep(block: OpenBlock, ends: LineEnds, start: number, end: number): void {
    if (start === end || (!block.wanted && block.text.length >= BLOCK_SAMPLE)) return;
    if (block.owesLineEnd) block.text.add("\n");
    const textEnd = beforeLineEnd(ends.text, end);
    block.owesLineEnd = textEnd < end;
    block.text.add(ends.slice(start, textEnd));
    if (block.text.length > MAX_TEXT_LENGTH) {
      throw limitError("text", this.#lines.lineAt(block.start));
    }
  }

  #closeBlock(block: OpenBlock, end: number): void {
    this.#block = undefined;
    const value = block.wanted ? block.text.toString() : "";
    this.#listener.field(block.key, value, block.start, end, true, block.quotes);
  }

  #reportFault({ key, start, text }: OpenBlock, swallowed: Opening | undefined): void {
    const sample = text.toString().slice(0, BLOCK_SAMPLE);
    this.#listener.blockFault({ key, start, sample, swallowed });
  }
}
