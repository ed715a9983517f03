import { indexOrEnd } from "../../../text/lines.ts";
import { codePointName } from "../../../text/wording.ts";
import {
  BACKSLASH,
  CLOSERS,
  COLON,
  FORM_FEED,
  HASH,
  isBlank,
  NEWLINE,
  nextMark,
  ROLE,
  roleOf,
  SPACE,
  TAB,
} from "./characters.ts";
import { LIMITS, MAX_BRACKET_DEPTH, MAX_TOKENS, pastLimit } from "./limits.ts";
import type { SourceText } from "./source.ts";

/** The indent of the end of the text, which closes every block. */
export const END_OF_TEXT = -1;

/**
 * Keywords that can't occur in brackets. A line that starts with one shows that a bracket was never
 * closed.
 */
const STATEMENT_WORD =
  /(?:async +def|def|class|return|import|try|while|with|raise|pass|except|finally|elif|del|assert)[ :\n]/y;
const BLOCK_WORD = /(?:async|def|class|if|elif|else|for|while|try|except|finally|with)\b/y;
const LIKELY_STATEMENT = /[@A-Za-z_]/y;
const LETTERS = /[\p{ID_Continue}]{1,1000}/uy;

/**
 * Steps through logical lines, each a statement or header with whatever brackets, strings and
 * backslashes join to it. It makes no tokens, so this is also how function bodies are skipped.
 * It reports faults of brackets, strings, characters and indentation.
 */
export class LogicalLines {
  /** The width of the current line's indent, with tabs to multiples of 8. */
  indent = 0;
  /** The offset of the line's first token. */
  start = 0;
  /** The offset past its last token. */
  end = 0;
  /** The offset of the line end that closes it. A comment may lie between `end` and here. */
  stop = -1;
  /** The `stop` of the line before. Only blank lines and comments lie between there and `start`. */
  previousStop = -1;
  /** Whether its brackets are nested too deeply for it to be read. */
  tooDeep = false;

  readonly #source: SourceText;
  readonly #text: string;
  readonly #indents = [0];
  /** The offsets of the brackets that are open. */
  readonly #brackets: number[] = [];
  /**
   * A bracket is known to be unclosed up to this offset, so lines before it end at the next likely
   * statement.
   */
  #unclosedUntil = 0;
  #wasCut = false;

  constructor(source: SourceText) {
    this.#source = source;
    this.#text = source.text;
  }

  /** Moves to the next logical line. After the last, `indent` is `END_OF_TEXT`. */
  advance(): void {
    const { start, end } = this;
    this.previousStop = this.stop;
    this.#findStart(this.stop + 1);
    this.#checkIndent(start, end);
    if (this.indent === END_OF_TEXT) return;
    this.#wasCut = this.tooDeep = false;
    this.#findEnd();
    if (this.#brackets.length === 0) return;

    if (this.start >= this.#unclosedUntil) {
      this.#unclosedUntil = this.stop;
      this.#brackets.length = 0;
      this.#findEnd();
    }
    const opener = this.#brackets.at(-1) ?? this.start;
    this.#source.report(opener, `'${this.#text[opener]}' is never closed`);
    this.#brackets.length = 0;
    this.#wasCut = true;
  }

  /** Moves past the lines that are indented further than `indent`. */
  skipBlock(indent: number): void {
    while (this.indent > indent) this.advance();
  }

  #findStart(at: number): void {
    const text = this.#text;
    let width = 0, widthAtBackslash = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) width++;
      else if (code === NEWLINE) width = widthAtBackslash = 0;
      else if (code === HASH) at = indexOrEnd(text, "\n", at) - 1;
      else if (code === TAB) width += 8 - width % 8;
      else if (code === FORM_FEED) width = 0;
      else if (code === BACKSLASH && text[at + 1] === "\n") {
        widthAtBackslash ||= width;
        at++;
      } else break;
    }
    this.start = Math.min(at, text.length);
    this.indent = at < text.length ? widthAtBackslash || width : END_OF_TEXT;
  }

  /** Compares the new line's indent with what the line before, from `start` to `end`, calls for. */
  #checkIndent(start: number, end: number): void {
    const indents = this.#indents;
    const deeper = this.indent > indents[indents.length - 1];
    const opensBlock = end > 0 && this.#text.charCodeAt(end - 1) === COLON;
    if (deeper !== opensBlock && !this.#wasCut) {
      if (opensBlock) {
        const at = this.indent === END_OF_TEXT ? end : this.start;
        this.#source.report(at, "expected an indented block after ':'");
      } else if (end > 0 && this.#matches(BLOCK_WORD, start)) {
        this.#source.report(end, "expected ':' at the end of this line");
      } else this.#source.report(this.start, "this line is indented, but no block starts here");
    }
    if (this.indent === END_OF_TEXT) return;
    while (indents[indents.length - 1] > this.indent) indents.pop();
    if (indents[indents.length - 1] === this.indent) return;
    indents.push(this.indent);
    if (!deeper) this.#source.report(this.start, "this indent matches that of no enclosing block");
  }

  #findEnd(): void {
    const text = this.#text, brackets = this.#brackets;
    let comment = -1;
    let at = nextMark(text, this.start, text.length);
    for (; at < text.length; at = nextMark(text, at, text.length)) {
      const role = roleOf(text.charCodeAt(at));
      if (role === ROLE.newline) {
        if (brackets.length === 0 || this.#startsStatement(at + 1)) break;
        comment = -1;
        at++;
      } else if (role === ROLE.open) this.#open(at++);
      else if (role === ROLE.close) this.#close(at++);
      else if (role === ROLE.quote) at = this.#source.strings.end(at);
      else if (role === ROLE.comment) {
        comment = at;
        at = indexOrEnd(text, "\n", at);
      } else at = this.#pastOddCharacter(at);
    }
    this.stop = at;
    let end = comment < 0 ? at : comment;
    while (isBlank(text.charCodeAt(end - 1))) end--;
    this.end = end;
  }

  #open(at: number): void {
    const depth = this.#brackets.push(at);
    if (depth > MAX_TOKENS) throw pastLimit("brackets");
    if (depth <= MAX_BRACKET_DEPTH || this.tooDeep) return;
    this.tooDeep = true;
    this.#source.report(at, LIMITS.brackets, "limit");
  }

  #close(at: number): void {
    const opener = this.#brackets.pop();
    const closer = this.#text[at];
    if (opener === undefined) this.#source.report(at, `'${closer}' closes nothing`);
    else if (CLOSERS[this.#text[opener]] !== closer) {
      this.#source.report(at, `'${closer}' does not match the '${this.#text[opener]}' before it`);
    }
  }

  /** Steps over a backslash, letters beyond ASCII, or a character that Python does not allow. */
  #pastOddCharacter(at: number): number {
    const code = this.#text.codePointAt(at)!;
    if (code === BACKSLASH) {
      if (this.#text[at + 1] === "\n") return at + 2;
      this.#source.report(at, "a backslash outside a string must end its line");
      return at + 1;
    }
    if (this.#matches(LETTERS, at)) return LETTERS.lastIndex;
    const character = String.fromCodePoint(code);
    const name = code > SPACE && code < 127 ? `'${character}'` : codePointName(character);
    this.#source.report(at, `${name} is not allowed outside strings and comments`);
    return at + character.length;
  }

  /** Whether the line at an offset starts a new statement, although a bracket is open. */
  #startsStatement(lineStart: number): boolean {
    let at = lineStart, width = 0;
    for (; at < this.#text.length && isBlank(this.#text.charCodeAt(at)); at++) {
      width += this.#text.charCodeAt(at) === TAB ? 8 - width % 8 : 1;
    }
    if (this.#matches(STATEMENT_WORD, at)) return true;
    return at < this.#unclosedUntil && width <= this.indent && this.#matches(LIKELY_STATEMENT, at);
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.#text);
  }
}
