// Reads JSON token by token, since JSON.parse would round numbers, drop repeated names and not tell
// the line of a fault.
import type { StructuredTextError } from "../../../text/error.ts";
import { limitError, MAX_JSON_DEPTH } from "../../../text/limits.ts";
import { TextBuffer } from "../../../text/text_buffer.ts";
import { firstCodePoints, quote } from "../../../text/wording.ts";
import { type Passage, skip } from "../foreign/scanning.ts";

export const SPACE = /[ \t\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// deno-lint-ignore no-control-regex
const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** A position in JSON text, always at the start of a token. */
export class Tokens {
  readonly #passage: Passage;
  readonly #text: string;
  at = 0;

  constructor(passage: Passage) {
    this.#passage = passage;
    this.#text = passage.text;
    this.#advanceTo(0);
  }

  take(mark: string): boolean {
    if (this.#text[this.at] !== mark) return false;
    this.#advanceTo(this.at + 1);
    return true;
  }

  expect(mark: string, wanted: string): void {
    if (!this.take(mark)) throw this.unexpected(wanted);
  }

  /** A member's name as it is spelled; its colon is passed over. */
  name(): string {
    if (this.#text[this.at] !== '"') throw this.unexpected("a name in double quotes");
    const name = this.#string();
    this.expect(":", "':'");
    return name;
  }

  /** A value as it is spelled, less the space between tokens. */
  value(): string {
    const first = this.#text[this.at];
    if (first === '"') return this.#string();
    return first === "{" || first === "[" ? this.#collection() : this.#scalar();
  }

  unexpected(wanted: string, hint?: string): StructuredTextError {
    const next = firstCodePoints(this.#text.slice(this.at), 1);
    const found = next === "" ? "the end of the input" : quote(next);
    return this.#passage.syntaxError(
      this.at,
      `bad JSON: expected ${wanted}, but found ${found}`,
      hint,
    );
  }

  /** Reads a list or map in a loop, without recursion, so that any depth is safe. */
  #collection(): string {
    const source = new TextBuffer();
    const closers: string[] = [];
    for (;;) {
      if (closers.at(-1) === "}") source.add(this.name() + ":");
      const opener = this.#text[this.at];
      if (this.take("{") || this.take("[")) {
        const closer = opener === "{" ? "}" : "]";
        source.add(opener);
        if (closers.push(closer) > MAX_JSON_DEPTH) {
          throw limitError("depth", this.#passage.placeAt(this.at).line);
        }
        if (this.#text[this.at] !== closer) continue;
      } else {
        source.add(opener === '"' ? this.#string() : this.#scalar());
      }
      while (closers.length > 0 && !this.take(",")) {
        const closer = closers.pop()!;
        this.expect(closer, `',' or '${closer}'`);
        source.add(closer);
      }
      if (closers.length === 0) return source.toString();
      source.add(",");
    }
  }

  #scalar(): string {
    const end = skip(SCALAR, this.#text, this.at);
    if (end === this.at) throw this.unexpected("a value");
    return this.#advanceTo(end);
  }

  #string(): string {
    for (let end = this.at + 1;;) {
      const stop = skip(PLAIN_CHARACTERS, this.#text, end);
      if (this.#text[stop] === '"') return this.#advanceTo(stop + 1);
      end = skip(ESCAPE, this.#text, stop);
      if (end > stop) continue;
      if (this.#text[stop] === "\\") {
        throw this.#passage.syntaxError(
          stop,
          "bad JSON: unknown escape",
          "a backslash is written \\\\",
        );
      }
      this.at = stop;
      throw this.unexpected("the string's closing quote");
    }
  }

  /** Returns the token that ends at `end`. */
  #advanceTo(end: number): string {
    const token = this.#text.slice(this.at, end);
    this.at = this.#text[end] > " " ? end : skip(SPACE, this.#text, end);
    return token;
  }
}
