import { Decoder, type TextSink } from "../../../text/decoder.ts";
import { limitError, MAX_TEXT_LENGTH } from "../../../text/limits.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import { TextBuffer } from "../../../text/text_buffer.ts";
import type { LineColumn, ReadRequest } from "../reading.ts";
import { reportGuess } from "./records.ts";
import { FIRST_PLACE, Passage, placeAfter } from "./scanning.ts";

/**
 * How many bytes are decoded at a time. What is alive during a collection makes V8 enlarge its
 * heap, so a small window keeps a long run in little memory.
 */
const PIECE_SIZE = 8 * 1024;

/**
 * The part of an input that is decoded and not yet taken, with LF line ends and no byte order mark.
 * A reader looks at `text` from `at`, and calls `grow` when a record runs past its end.
 */
export class TextWindow {
  text = "";
  at = 0;
  /** The place of `at` in the input. */
  place: LineColumn = FIRST_PLACE;
  /** `text` reaches the end of the input. */
  isLast = false;
  readonly #pieces: Iterator<Uint8Array>;
  readonly #decoder: Decoder;
  #decoded = new TextBuffer();
  #isAtStart = true;
  #endedInCr = false;
  /** A decoding error, which is thrown only after the good text before it has been read. */
  #damage: unknown;

  constructor(chunks: Iterable<Uint8Array>, { settings }: ReadRequest) {
    const sink: TextSink = {
      done: false,
      write: (text) => this.#add(text),
      position: () => this.#endPlace(),
    };
    this.#pieces = inPieces(chunks);
    this.#decoder = new Decoder(sink, settings.encoding, (guess) => reportGuess(guess, settings));
  }

  /** Decodes more of the input, and returns false if it had already ended. `at` becomes 0. */
  grow(): boolean {
    if (this.isLast) return false;
    if (this.#damage !== undefined) throw this.#damage;
    const kept = this.text.length - this.at;
    // A long record is scanned again after each call, so doubling keeps the time linear.
    const wanted = kept < PIECE_SIZE ? 1 : Math.min(kept, MAX_TEXT_LENGTH + 1 - kept);
    while (this.#decoded.length < wanted && !this.isLast && this.#damage === undefined) {
      this.#decodePiece();
    }
    this.text = this.text.slice(this.at) + this.#decoded.toString();
    this.at = 0;
    this.#decoded = new TextBuffer();
    if (this.text.length > MAX_TEXT_LENGTH) throw limitError("text", this.place.line);
    return true;
  }

  /** Grows until `length` characters lie ahead, or as many as can be read. */
  lookAhead(length: number): void {
    while (this.text.length - this.at < length && !this.isLast && this.#damage === undefined) {
      this.grow();
    }
  }

  /** Takes the text up to `end`. */
  take(end: number): Passage {
    const passage = new Passage(this.text.slice(this.at, end), this.place);
    this.place = placeAfter(this.text, this.at, end, this.place);
    this.at = end;
    return passage;
  }

  /** Takes the text up to `end`, which is known to be `lineCount` whole lines. */
  takeLines(end: number, lineCount: number): Passage {
    const passage = new Passage(this.text.slice(this.at, end), this.place);
    this.place = { line: this.place.line + lineCount, column: 1 };
    this.at = end;
    return passage;
  }

  /** Takes all that is left of the input. */
  takeRest(): Passage {
    while (!this.isLast) this.grow();
    const passage = new Passage(this.text.slice(this.at), this.place);
    this.at = this.text.length;
    return passage;
  }

  /** Lets go of the input, which closes a file. */
  close(): void {
    this.#pieces.return?.();
  }

  #decodePiece(): void {
    const piece = this.#pieces.next();
    try {
      if (piece.done) this.#decoder.end();
      else this.#decoder.write(piece.value);
      this.isLast = piece.done === true;
    } catch (error) {
      this.#damage = error;
    }
  }

  #add(piece: string): void {
    if (this.#isAtStart) piece = piece.replace(/^\ufeff+/, "");
    if (piece === "") return;
    const splitsCrlf = this.#endedInCr && piece[0] === "\n";
    this.#isAtStart = false;
    this.#endedInCr = piece.endsWith("\r");
    this.#decoded.add(normalizeLineEnds(splitsCrlf ? piece.slice(1) : piece));
  }

  #endPlace(): LineColumn {
    const ahead = this.text.slice(this.at) + this.#decoded.toString();
    return placeAfter(ahead, 0, ahead.length, this.place);
  }
}

function* inPieces(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) yield chunk.subarray(at, at + PIECE_SIZE);
  }
}
