import { invalidInput, isBytes } from "../../text/arguments.ts";
import { CHUNK_SIZE, Decoder } from "../../text/decoder.ts";
import { withPlace } from "../../text/error.ts";
import { LineCounter } from "../../text/lines.ts";
import { Collector } from "./collector.ts";
import { Scanner } from "./scanner.ts";
import type { Settings } from "./settings.ts";
import type { Fields } from "./syntax.ts";

/** What an input is called. */
export interface InputName {
  /** In errors: the path or `stdin`, or undefined for input in memory. */
  name: string | undefined;
  /** In `_ERRORS_`. */
  origin: string;
}

export const TEXT_INPUT: InputName = { name: undefined, origin: "text" };

export function fileSource(path: string): InputName {
  return { name: path, origin: `file '${path}'` };
}

/** Reads one input: chunks go through the decoder and the scanner to the collector. */
export class Reader {
  readonly collector: Collector;
  readonly #scanner: Scanner;
  readonly #encoding: string | undefined;
  readonly #name: string | undefined;
  #decoder: Decoder | undefined;
  #started = false;

  constructor(settings: Settings, input: InputName) {
    const lines = new LineCounter();
    this.collector = new Collector(settings, lines, input.origin);
    this.#scanner = new Scanner(this.collector, settings.separator, lines);
    this.#encoding = settings.encoding;
    this.#name = input.name;
  }

  /** Takes a chunk of any size, and tells whether more is wanted. */
  write(chunk: Uint8Array | string): boolean {
    try {
      if (this.#started) this.#scanner.release();
      this.#started = true;
      if (typeof chunk === "string") this.#writeText(chunk);
      else if (isBytes(chunk)) this.#writeBytes(chunk);
      else throw invalidInput("a chunk to be a string or a Uint8Array", chunk);
      return !this.collector.done;
    } catch (error) {
      throw withPlace(error, { source: this.#name });
    }
  }

  end(): Fields {
    try {
      if (!this.collector.done) this.#decoder?.end();
      this.#scanner.end();
      return this.collector.finish();
    } catch (error) {
      throw withPlace(error, { source: this.#name });
    }
  }

  #writeText(text: string): void {
    // Bytes that came before may still be waiting to be decoded.
    if (text !== "") this.#decoder?.end();
    for (let at = 0; at < text.length && !this.collector.done; at += CHUNK_SIZE) {
      this.#scanner.write(text.slice(at, at + CHUNK_SIZE));
    }
  }

  #writeBytes(bytes: Uint8Array): void {
    const { collector } = this;
    this.#decoder ??= new Decoder(
      this.#scanner,
      this.#encoding,
      (guess) => collector.log.warn(guess),
    );
    for (let at = 0; at < bytes.length && !collector.done; at += CHUNK_SIZE) {
      this.#decoder.write(bytes.length > CHUNK_SIZE ? bytes.subarray(at, at + CHUNK_SIZE) : bytes);
    }
  }
}
