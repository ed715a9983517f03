import { binaryError, sniffEncoding } from "./encodings.ts";
import { StructuredTextError, withPlace } from "./error.ts";
import { limitError, MAX_TEXT_LENGTH } from "./limits.ts";
import type { Problem } from "./problem.ts";
import { type DecodeChunk, lacksCharacters, legacyDecoder, REPLACEMENT } from "./legacy.ts";
import { positionAt } from "./lines.ts";
import { TextBuffer } from "./text_buffer.ts";

/** Where decoded text goes. */
export interface TextSink {
  /** True once no more text is wanted. Damage after that point is not reported. */
  readonly done: boolean;
  write(text: string): void;
  /** The place just past the text written so far. */
  position(): { line: number; column: number };
}

const NO_BYTES = new Uint8Array(0);
// Byte order marks are kept, so that an edited file can get them back. Looking for U+FFFD
// afterwards is faster than `fatal: true`, and tells where the damage is.
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Turns chunks of bytes into text, detecting the encoding and refusing damage. */
export class Decoder {
  readonly #sink: TextSink;
  readonly #stated: string | undefined;
  readonly #onGuess: (problem: Problem) => void;
  #encoding: string | undefined;
  #held: Uint8Array = NO_BYTES;
  #decodeLegacy: DecodeChunk | undefined;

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
    else if (this.#encoding?.startsWith("utf-16")) this.#writeUtf16(ready, this.#encoding);
    else if (this.#encoding !== undefined) this.#writeLegacy(ready, this.#encoding, last);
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
      if (isWrittenReplacement(bytes, goodBytes, "utf-8")) continue;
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
    const { line, column } = this.#sink.position();
    this.#onGuess({
      code: "guessed-encoding",
      message: "this is not UTF-8, and looks like Windows-1252",
      hint: "name the encoding with the `encoding` option",
      line,
      column,
      endLine: line,
      endColumn: column + 1,
    });
    // Bytes held back as the start of a UTF-8 character are now characters of their own.
    const bytes = concatBytes([rest, this.#held]);
    this.#held = NO_BYTES;
    this.#writeLegacy(bytes, this.#encoding, false);
  }

  #writeLegacy(bytes: Uint8Array, encoding: string, last: boolean): void {
    this.#decodeLegacy ??= legacyDecoder(encoding);
    const text = this.#decodeLegacy(bytes, last);
    // Any bytes at all are valid Windows-1252, so only a NUL shows that the guess was wrong.
    const isGuess = this.#stated === undefined;
    const fault = text.indexOf(isGuess ? "\0" : REPLACEMENT);
    if (fault < 0) this.#sink.write(text);
    else this.#failAfter(text.slice(0, fault), isGuess ? binaryError() : damage(encoding));
  }

  #writeUtf16(bytes: Uint8Array, encoding: string): void {
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
      if (isWrittenReplacement(bytes, at * 2, encoding)) continue;
      return this.#failAfter(text.slice(0, at), damage(encoding));
    }
    this.#sink.write(text);
  }

  #failAfter(goodText: string, error: StructuredTextError): void {
    this.#sink.write(goodText);
    if (!this.#sink.done) throw withPlace(error, this.#sink.position());
  }
}

const REPLACEMENT_BYTES: Readonly<Record<string, readonly number[]>> = {
  "utf-8": [0xef, 0xbf, 0xbd],
  "utf-16le": [0xfd, 0xff],
  "utf-16be": [0xff, 0xfd],
};

/** Whether a U+FFFD was in the input itself, and so is text and not damage. */
function isWrittenReplacement(bytes: Uint8Array, at: number, encoding: string): boolean {
  return REPLACEMENT_BYTES[encoding].every((byte, index) => bytes[at + index] === byte);
}

function damage(encoding: string): StructuredTextError {
  const hint = lacksCharacters(encoding)
    ? "this runtime reads only part of that encoding; use Deno or Bun, or save the file as UTF-8"
    : "the file is damaged or in another encoding; name that with the `encoding` option";
  const reason = `a byte is not valid ${encoding.toUpperCase()}`;
  return new StructuredTextError("bad-encoding", reason, { hint });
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
