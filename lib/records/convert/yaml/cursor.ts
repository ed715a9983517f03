import type { StructuredTextError } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import {
  endOfLine,
  type Passage,
  restOfLine,
  skip,
  skipSpacesAndTabs,
} from "../foreign/scanning.ts";
import type { ReadWarning } from "../reading.ts";

export const QUOTE_HINT = "if it is text, put the whole value in double quotes";

const SPACE = /[ \t\n]*/y;
const SPACES = / */y;

/** A position in YAML text, with methods that skip space and comments. */
export class Cursor {
  readonly text: string;
  at: number;
  /** False after an error that leaves it unknown where the field ends, or what the others mean. */
  canRecover = true;
  readonly #passage: Passage;
  readonly #onWarning: ((warning: ReadWarning) => void) | undefined;

  /** The YAML is the passage from `start` to `end`. */
  constructor(
    passage: Passage,
    start: number,
    end: number,
    onWarning?: (warning: ReadWarning) => void,
  ) {
    this.text = passage.text.slice(0, end);
    this.at = start;
    this.#passage = passage;
    this.#onWarning = onWarning;
  }

  /** The character at the cursor; undefined at the end. */
  get next(): string | undefined {
    return this.text[this.at];
  }

  /** How many characters of its line stand before the cursor. */
  get column(): number {
    return this.at - this.#lineStart();
  }

  /** Whether `mark` is next and has space after it, as the `-` of a list item does. */
  isAtIndicator(mark: string): boolean {
    return this.next === mark && isSpace(this.text[this.at + 1]);
  }

  /** Passes over space, line ends and comments. */
  skipToContent(): void {
    this.at = skip(SPACE, this.text, this.at);
    while (this.next === "#" && isSpace(this.text[this.at - 1])) {
      this.at = skip(SPACE, this.text, endOfLine(this.text, this.at));
    }
  }

  /** The indentation of the content at the cursor, which starts its line; -1 at the end. */
  indentation(): number {
    if (this.next === undefined) return -1;
    const start = this.#lineStart();
    const indent = spacesAt(this.text, start);
    if (start + indent < this.at) {
      throw this.fatal("a tab indents this line", "YAML takes only spaces");
    }
    return indent;
  }

  /** Whether only blanks and a comment are left on the line. */
  isAtLineEnd(): boolean {
    const end = skipSpacesAndTabs(this.text, this.at);
    const after = this.text[end];
    return after === undefined || after === "\n" || (after === "#" && end > this.at);
  }

  error(reason: string, hint?: string, at: number = this.at): StructuredTextError {
    return this.#passage.syntaxError(at, `bad front matter: ${reason}`, hint);
  }

  /** The error for a fault after which no other field can be read. */
  fatal(reason: string, hint?: string, at?: number): StructuredTextError {
    this.canRecover = false;
    return this.error(reason, hint, at);
  }

  /** The error for YAML that is valid, but beyond what is read. */
  refusal(what: string, hint?: string): StructuredTextError {
    this.canRecover = false;
    return this.#passage.syntaxError(this.at, `${what} can't be read in front matter`, hint);
  }

  /** Warns of a comment at `at` that was likely meant as text. */
  warnOfComment(at: number): void {
    this.#onWarning?.({
      code: "cut-value",
      message: `${quote(restOfLine(this.text, at))} is a comment, and no part of the value`,
      ...this.#passage.placeAt(at),
      hint: QUOTE_HINT,
    });
  }

  get line(): number {
    return this.#passage.placeAt(this.at).line;
  }

  #lineStart(): number {
    return this.at === 0 ? 0 : this.text.lastIndexOf("\n", this.at - 1) + 1;
  }
}

/** The end of the text counts as space. */
export function isSpace(character: string | undefined): boolean {
  return character === undefined || character === " " || character === "\n" || character === "\t";
}

/** How many spaces stand at `at`. */
export function spacesAt(text: string, at: number): number {
  return skip(SPACES, text, at) - at;
}
