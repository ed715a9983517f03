import { binaryError, decodeWindows1252, sniffEncoding } from "./encodings.ts";
import { StructuredTextError, withPlace } from "./error.ts";
import { limitError, MAX_TEXT_LENGTH } from "./limits.ts";
import type { Problem } from "./problem.ts";
import { positionAt } from "./lines.ts";
import { TextBuffer } from "./text_buffer.ts";

/** Where decoded text goes. */
export interface TextSink {
  /** True once no more text is wanted; what follows is then not judged. */
  readonly done: boolean;
  write(text: string): void;
  /** The place just past the text written so far. */
  position(): { line: number; column: number };
}

const NO_BYTES = new Uint8Array(0);
const REPLACEMENT = "\ufffd";
// Marks are kept, so that an edited file can get them back. Looking for U+FFFD afterwards is
// faster than `fatal: true`, and tells where the damage is.
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Turns chunks of bytes into text, detecting the encoding and refusing damage. */
export class Decoder {
  readonly #sink: TextSink;
  readonly #stated: string | undefined;
  readonly #onGuess: (problem: Problem) => void;
  #encoding: string | undefined;
  #held: Uint8Array = NO_BYTES;
  #other: InstanceType<typeof TextDecoder> | undefined;

  constructor(sink: TextSink, stated: string | undefined, onGuess: (problem: Problem) => void) {
    this.#sink = sink;
    this.#stated = stated;
    this.#onGuess = onGuess;
  }

  /** The encoding found so far; plain ASCII counts as UTF-8. */
  get encoding(): string {
    return this.#encoding === undefined || this.#encoding === "8-bit" ? "utf-8" : this.#encoding;
  }

  /** Decodes a chunk, which the caller may then reuse. */
  write(chunk: Uint8Array, last = false): void {
    const bytes = this.#held.length === 0 ? chunk : concatBytes([this.#held, chunk]);
    this.#encoding ??= sniffEncoding(bytes, last, this.#stated);
    const whole = last ? bytes.length : wholeCharacters(bytes, this.#encoding);
    this.#held = whole === bytes.length ? NO_BYTES : new Uint8Array(bytes.subarray(whole));
    const ready = whole === bytes.length ? bytes : bytes.subarray(0, whole);
    if (this.#encoding === "8-bit" || this.#encoding === "utf-8") this.#writeUtf8(ready);
    else if (this.#encoding === "windows-1252") this.#writeWindows1252(ready);
    else if (this.#encoding !== undefined) this.#writeOther(ready, this.#encoding, last);
  }

  end(): void {
    this.write(NO_BYTES, true);
  }

  #writeUtf8(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const text = utf8.decode(bytes);
    let goodText = 0, goodBytes = 0;
    for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
      for (; goodText < at; goodText++) goodBytes += utf8Length(text.charCodeAt(goodText));
      const written = bytes[goodBytes] === 0xef && bytes[goodBytes + 1] === 0xbf &&
        bytes[goodBytes + 2] === 0xbd;
      if (written) continue;
      if (this.#encoding === "8-bit" && goodBytes === at) {
        return this.#guessWindows1252(text.slice(0, at), bytes.subarray(at));
      }
      return this.#failAfter(text.slice(0, at), damage("utf-8"));
    }
    if (text.length < bytes.length) this.#encoding = "utf-8";
    this.#sink.write(text);
  }

  #guessWindows1252(ascii: string, rest: Uint8Array): void {
    this.#sink.write(ascii);
    if (this.#sink.done) return;
    this.#encoding = "windows-1252";
    this.#onGuess({
      code: "guessed-encoding",
      message: "this is not UTF-8, and looks like Windows-1252",
      hint: "name the encoding with --encoding",
      ...this.#sink.position(),
    });
    // A byte held as the possible start of a UTF-8 character now stands for itself.
    const bytes = concatBytes([rest, this.#held]);
    this.#held = NO_BYTES;
    this.#writeWindows1252(bytes);
  }

  #writeWindows1252(bytes: Uint8Array): void {
    const text = decodeWindows1252(bytes);
    // Any bytes at all are valid Windows-1252, so only a NUL shows that the guess was wrong.
    const nul = this.#stated === undefined ? text.indexOf("\0") : -1;
    if (nul < 0) this.#sink.write(text);
    else this.#failAfter(text.slice(0, nul), binaryError());
  }

  #writeOther(bytes: Uint8Array, encoding: string, last: boolean): void {
    this.#other ??= new TextDecoder(encoding, { ignoreBOM: true });
    const text = this.#other.decode(bytes, { stream: !last });
    const low = encoding === "utf-16le" ? 0 : encoding === "utf-16be" ? 1 : -1;
    for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
      const written = low >= 0 && bytes[at * 2 + low] === 0xfd && bytes[at * 2 + 1 - low] === 0xff;
      if (!written) return this.#failAfter(text.slice(0, at), damage(encoding));
    }
    this.#sink.write(text);
  }

  #failAfter(goodText: string, error: StructuredTextError): void {
    this.#sink.write(goodText);
    if (!this.#sink.done) throw withPlace(error, this.#sink.position());
  }
}

function damage(encoding: string): StructuredTextError {
  return new StructuredTextError("bad-encoding", `a byte is not valid ${encoding.toUpperCase()}`, {
    hint: "the file is damaged or in another encoding; name that with --encoding",
  });
}

/** The UTF-8 bytes of one UTF-16 unit; each half of a pair takes two. */
function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3;
}

/** How many bytes can be decoded now, leaving a character that the next chunk completes. */
function wholeCharacters(bytes: Uint8Array, encoding: string | undefined): number {
  if (encoding === undefined) return 0;
  if (encoding === "utf-16le" || encoding === "utf-16be") {
    const even = bytes.length - bytes.length % 2;
    const high = bytes[even - (encoding === "utf-16le" ? 1 : 2)];
    return (high & 0xfc) === 0xd8 ? even - 2 : even;
  }
  if (encoding !== "8-bit" && encoding !== "utf-8") return bytes.length;
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return back < needed ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** How many bytes or characters are taken at a time. */
export const CHUNK_SIZE = 64 * 1024;

/** Decodes a whole input, its byte order mark included. */
export function decodeAll(
  chunks: Iterable<Uint8Array>,
  stated: string | undefined,
  onGuess: (problem: Problem) => void,
): { text: string; encoding: string } {
  const text = new TextBuffer();
  const sink: TextSink = {
    done: false,
    write(part: string): void {
      text.add(part);
      if (text.length > MAX_TEXT_LENGTH) throw limitError("text");
    },
    position: () => positionAt(text.toString(), text.length),
  };
  const decoder = new Decoder(sink, stated, onGuess);
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += CHUNK_SIZE) {
      decoder.write(chunk.subarray(at, at + CHUNK_SIZE));
    }
  }
  decoder.end();
  return { text: text.toString(), encoding: decoder.encoding };
}
