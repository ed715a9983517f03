import { indexOrEnd } from "../../../text/lines.ts";
import {
  BACKSLASH,
  CLOSE_BRACE,
  COLON,
  isWordCharacter,
  NEWLINE,
  OPEN_BRACE,
  ROLE,
  roleOf,
} from "./characters.ts";
import { MAX_BRACKET_DEPTH } from "./limits.ts";

const UNCLOSED = -1;
const PREFIX_WITH_FIELDS = /^(?:r?[ft]|[ft]r)$/i;

/** The one or three quotes that open a string at an offset. */
export function quotesAt(text: string, at: number): string {
  const quote = text[at];
  if (text[at + 1] !== quote || text[at + 2] !== quote) return quote;
  return quote === '"' ? '"""' : "'''";
}

/**
 * Finds the ends of string literals. A search that fails may have run to the end of the text, so
 * it is not tried again further on: that keeps a file full of errors linear.
 */
export class StringScanner {
  readonly #text: string;
  readonly #report: (offset: number, message: string) => void;
  readonly #unclosedFrom = new Map<string, number>();
  #fieldsIgnoredFrom = Infinity;

  constructor(text: string, report: (offset: number, message: string) => void) {
    this.#text = text;
    this.#report = report;
  }

  /** The offset past the string whose first quote is at `at`. An unclosed one ends with its line. */
  end(at: number): number {
    const quotes = quotesAt(this.#text, at);
    const withFields = at < this.#fieldsIgnoredFrom && this.#hasFields(at);
    if (withFields) {
      const end = this.#endWithFields(at + quotes.length, quotes, 0);
      if (end !== UNCLOSED) return end;
      this.#fieldsIgnoredFrom = at;
    }
    const end = this.#plainEnd(at + quotes.length, quotes);
    if (end === UNCLOSED) {
      this.#report(at, `the string that starts with ${quotes} is never closed`);
      return this.#endOfJoinedLine(at);
    }
    if (withFields) this.#report(at, "a '{' in this string is never closed");
    return end;
  }

  /** Whether the quote at `at` opens an f-string or a t-string. */
  #hasFields(at: number): boolean {
    let start = at;
    while (start > 0 && start > at - 3 && isWordCharacter(this.#text.charCodeAt(start - 1))) {
      start--;
    }
    return start < at && PREFIX_WITH_FIELDS.test(this.#text.slice(start, at));
  }

  #plainEnd(from: number, quotes: string): number {
    const text = this.#text;
    if (quotes.length === 3) return this.#tripleEnd(from, quotes);
    const quote = quotes.charCodeAt(0);
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) return at + 1;
      if (code === NEWLINE) break;
      if (code === BACKSLASH) at++;
    }
    return UNCLOSED;
  }

  #tripleEnd(from: number, quotes: string): number {
    const text = this.#text;
    if (from >= (this.#unclosedFrom.get(quotes) ?? Infinity)) return UNCLOSED;
    for (let at = text.indexOf(quotes, from); at >= 0; at = text.indexOf(quotes, at + 1)) {
      if (!this.#isEscaped(at)) return at + 3;
    }
    this.#unclosedFrom.set(quotes, from);
    return UNCLOSED;
  }

  #isEscaped(at: number): boolean {
    let start = at;
    while (this.#text.charCodeAt(start - 1) === BACKSLASH) start--;
    return (at - start) % 2 === 1;
  }

  #endOfJoinedLine(at: number): number {
    let end = indexOrEnd(this.#text, "\n", at);
    while (end < this.#text.length && this.#isEscaped(end)) {
      end = indexOrEnd(this.#text, "\n", end + 1);
    }
    return end;
  }

  #endWithFields(at: number, quotes: string, depth: number): number {
    const text = this.#text;
    while (at !== UNCLOSED && at < text.length) {
      const code = text.charCodeAt(at);
      if (code === OPEN_BRACE) {
        const doubled = text.charCodeAt(at + 1) === OPEN_BRACE;
        at = doubled ? at + 2 : this.#fieldEnd(at + 1, quotes, depth + 1);
      } else if (code === BACKSLASH) {
        // A backslash does not escape a brace. The braces of `\N{...}` pass as a field.
        at += text.charCodeAt(at + 1) === OPEN_BRACE ? 1 : 2;
      } else if (code === NEWLINE && quotes.length === 1) {
        break;
      } else if (code === quotes.charCodeAt(0) && text.startsWith(quotes, at)) {
        return at + quotes.length;
      } else at++;
    }
    return UNCLOSED;
  }

  /** The offset past the `}` of a field. Since Python 3.12 it may hold any string or comment. */
  #fieldEnd(at: number, quotes: string, depth: number): number {
    if (depth > MAX_BRACKET_DEPTH) return UNCLOSED;
    const text = this.#text;
    let brackets = 0;
    while (at !== UNCLOSED && at < text.length) {
      const code = text.charCodeAt(at);
      const role = roleOf(code);
      if (role === ROLE.quote) at = this.#nestedEnd(at, depth);
      else if (role === ROLE.comment) at = indexOrEnd(text, "\n", at);
      else if (code === COLON && brackets === 0) return this.#formatEnd(at + 1, quotes, depth);
      else {
        at++;
        if (role === ROLE.open) brackets++;
        else if (role === ROLE.close && brackets-- === 0) {
          return code === CLOSE_BRACE ? at : UNCLOSED;
        }
      }
    }
    return UNCLOSED;
  }

  #nestedEnd(at: number, depth: number): number {
    const quotes = quotesAt(this.#text, at);
    return this.#hasFields(at)
      ? this.#endWithFields(at + quotes.length, quotes, depth)
      : this.#plainEnd(at + quotes.length, quotes);
  }

  /** The offset past the `}` that ends a format such as `#>{width}`. */
  #formatEnd(at: number, quotes: string, depth: number): number {
    const text = this.#text;
    while (at !== UNCLOSED && at < text.length && !text.startsWith(quotes, at)) {
      const code = text.charCodeAt(at);
      if (code === CLOSE_BRACE) return at + 1;
      if (code === OPEN_BRACE) at = this.#fieldEnd(at + 1, quotes, depth + 1);
      else at += code === BACKSLASH && roleOf(text.charCodeAt(at + 1)) === ROLE.quote ? 2 : 1;
    }
    return UNCLOSED;
  }
}
