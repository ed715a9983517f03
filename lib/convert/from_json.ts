// JSON.parse would round numbers, drop repeated names and not tell the line of a fault.
import { loneSurrogateAt } from "../text/encode.ts";
import type { StructuredTextError } from "../text/error.ts";
import { limitError, MAX_JSON_DEPTH } from "../text/limits.ts";
import { firstCodePoints, quote } from "../text/wording.ts";
import { positionAt } from "../text/lines.ts";
import { TextBuffer } from "../text/text_buffer.ts";
import { errorAt, type ForeignField, skip } from "./foreign.ts";

const SPACE = /[ \t\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// deno-lint-ignore no-control-regex
const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

export function* readJson(text: string): Iterable<ForeignField> {
  const tokens = new Tokens(text);
  if (!tokens.take("{")) throw tokens.unexpected("an object, which starts with '{'");
  if (!tokens.take("}")) {
    do {
      const offset = tokens.at;
      const key: string = JSON.parse(tokens.name());
      const source = tokens.value();
      const value: string = source[0] === '"'
        ? JSON.parse(source)
        : source === "null"
        ? ""
        : source;
      if (loneSurrogateAt(value) >= 0) {
        throw errorAt(text, offset, `the value of ${quote(key)} holds half of a surrogate pair`);
      }
      yield { key, value, offset };
    } while (tokens.take(","));
    tokens.expect("}", "',' or '}'");
  }
  if (tokens.at < text.length) throw tokens.unexpected("the end, after the object");
}

/** Always stands at the start of a token. */
class Tokens {
  readonly #text: string;
  at = 0;

  constructor(text: string) {
    this.#text = text;
    this.#advanceTo(0);
  }

  take(mark: string): boolean {
    return this.#text[this.at] === mark && this.#advanceTo(this.at + 1) !== "";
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

  /** A value as it is spelled, less the space between tokens. A loop, so any depth is safe. */
  value(): string {
    const source = new TextBuffer();
    const closers: string[] = [];
    for (;;) {
      if (closers.at(-1) === "}") source.add(this.name() + ":");
      const opener = this.#text[this.at];
      if (this.take("{") || this.take("[")) {
        const closer = opener === "{" ? "}" : "]";
        source.add(opener);
        if (closers.push(closer) > MAX_JSON_DEPTH) {
          throw limitError("depth", positionAt(this.#text, this.at).line);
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

  unexpected(wanted: string): StructuredTextError {
    const next = firstCodePoints(this.#text.slice(this.at), 1);
    const found = next === "" ? "the end of the input" : quote(next);
    return errorAt(this.#text, this.at, `bad JSON: expected ${wanted}, but found ${found}`);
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
        throw errorAt(this.#text, stop, "bad JSON: unknown escape", "a backslash is written \\\\");
      }
      this.at = stop;
      throw this.unexpected("the string's closing quote");
    }
  }

  /** Returns the token that ends at `end`. */
  #advanceTo(end: number): string {
    const token = this.#text.slice(this.at, end);
    this.at = skip(SPACE, this.#text, end);
    return token;
  }
}
