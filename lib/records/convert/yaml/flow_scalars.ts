// Plain and quoted scalars. Each function leaves the cursor just after what it read.
import { loneSurrogateAt } from "../../../text/encode.ts";
import { TextBuffer } from "../../../text/text_buffer.ts";
import { quote } from "../../../text/wording.ts";
import { skip, skipSpacesAndTabs } from "../foreign/scanning.ts";
import { type Cursor, isSpace, QUOTE_HINT, spacesAt } from "./cursor.ts";

/** Each matches the one character at which plain text ends. */
const PLAIN_END = /\n|[ \t](?=#)|:(?![^ \t\n])/g;
const PLAIN_END_IN_BRACKETS = /[\n,[\]{}]|[ \t](?=#)|:(?![^ \t\n,[\]{}])/g;
const IN_SINGLE_QUOTES = /[^'\n]*/y;
const IN_DOUBLE_QUOTES = /[^"\\\n]*/y;

/** An anchor, alias or tag has a name. `**Bold**` and `![[image.png]]` are only text left unquoted. */
const nodeProperty = (): RegExp => /[&*][\p{L}\p{N}_][^\s*,[\]{}]*(?:[\s,\]}]|$)|![!<\w\s]/uy;
const REFUSED_STARTS: Record<string, string> = {
  "&": "an anchor (&)",
  "*": "an alias (*) of an anchor",
  "!": "a tag (!)",
};

// deno-fmt-ignore
const ESCAPES: Record<string, string> = {
  "0": "\0", a: "\x07", b: "\b", t: "\t", "\t": "\t", n: "\n", v: "\v", f: "\f", r: "\r", e: "\x1b",
  " ": " ", '"': '"', "/": "/", "\\": "\\", N: "\x85", _: "\xa0", L: "\u2028", P: "\u2029",
};
/** How many hexadecimal digits follow each letter. */
const CODE_ESCAPES: Record<string, number> = { x: 2, u: 4, U: 8 };

/** Where the plain text that starts at `start` ends on its line, less trailing blanks. */
export function plainEnd(text: string, start: number, inBrackets: boolean): number {
  const pattern = inBrackets ? PLAIN_END_IN_BRACKETS : PLAIN_END;
  pattern.lastIndex = start;
  return withoutBlanks(text, start, pattern.test(text) ? pattern.lastIndex - 1 : text.length);
}

/** Moves `end` back over any blanks before it. */
export function withoutBlanks(text: string, start: number, end: number): number {
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return end;
}

/** Refuses a character that can't start plain text. */
export function checkPlainStart(cursor: Cursor, inBrackets = false): void {
  const first = cursor.next!, second = cursor.text[cursor.at + 1];
  const standsAlone = isSpace(second) || (inBrackets && ",[]{}".includes(second));
  if (first in REFUSED_STARTS && skip(nodeProperty(), cursor.text, cursor.at) > cursor.at) {
    throw cursor.refusal(REFUSED_STARTS[first], QUOTE_HINT);
  }
  if (first === "?" && standsAlone) throw cursor.refusal("an explicit key (?)", QUOTE_HINT);
  if (",[]{}#|>%@`&*!".includes(first) || ("-:".includes(first) && standsAlone)) {
    throw cursor.error(`plain text can't start with ${quote(first)}`, QUOTE_HINT);
  }
}

/** The line ends from the one at `at` to the next text, which fold into a space or line breaks. */
interface Fold {
  text: string;
  indent: number;
  end: number;
}

function foldAt(text: string, at: number): Fold {
  let count = 0, indent = 0;
  for (; text[at] === "\n"; count++) {
    indent = spacesAt(text, at + 1);
    at = skipSpacesAndTabs(text, at + 1);
  }
  return { text: count === 1 ? " " : "\n".repeat(count - 1), indent, end: at };
}

/** Reads unquoted text. Later lines belong to it if they are indented more than `parentIndent`. */
export function plainScalar(cursor: Cursor, parentIndent: number, inBrackets: boolean): string {
  checkPlainStart(cursor, inBrackets);
  const { text } = cursor;
  const first = cursor.at;
  cursor.at = plainEnd(text, first, inBrackets);
  const firstLine = text.slice(first, cursor.at);
  let folded: TextBuffer | undefined;
  for (;;) {
    const lineEnd = skipSpacesAndTabs(text, cursor.at);
    // Most values end here, before a line that is not indented.
    if (text[lineEnd] !== "\n" || (parentIndent >= 0 && text[lineEnd + 1] > " ")) break;
    const fold = foldAt(text, lineEnd);
    if (fold.indent <= parentIndent || text[fold.end] === "#") break;
    const end = plainEnd(text, fold.end, inBrackets);
    if (end === fold.end) break;
    (folded ??= new TextBuffer()).add(fold.text + text.slice(fold.end, end));
    cursor.at = end;
  }
  return folded === undefined ? firstLine : firstLine + folded.toString();
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

/**
 * Reads quoted text. Later lines must be indented more than `parentIndent`, to catch a missing
 * quote.
 */
export function quotedScalar(cursor: Cursor, parentIndent: number): string {
  const { text } = cursor;
  const opening = cursor.at++, mark = text[opening];
  const value = new TextBuffer();
  const passLineEnds = (): Fold => {
    const fold = foldAt(text, cursor.at);
    if (fold.end === text.length || fold.indent <= parentIndent) throw unclosed(cursor, opening);
    cursor.at = fold.end;
    return fold;
  };
  for (;;) {
    const start = cursor.at;
    cursor.at = skip(mark === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES, text, start);
    const stop = text.slice(cursor.at, cursor.at + 2);
    const end = stop[0] === "\n" ? withoutBlanks(text, start, cursor.at) : cursor.at;
    value.add(text.slice(start, end));
    if (stop === "") throw unclosed(cursor, opening);
    if (stop[0] === "\n") {
      value.add(passLineEnds().text);
    } else if (stop === "\\\n") {
      cursor.at++;
      value.add(passLineEnds().text.replace(" ", ""));
    } else if (stop[0] === "\\") {
      value.add(escaped(cursor));
    } else if (stop === "''") {
      cursor.at += stop.length;
      value.add("'");
    } else {
      cursor.at++;
      return checkedText(cursor, value.toString(), opening);
    }
  }
}

function unclosed(cursor: Cursor, opening: number): Error {
  const hint = "close it, or indent the lines that go on with the text";
  return cursor.fatal("this quote is never closed", hint, opening);
}

function checkedText(cursor: Cursor, value: string, opening: number): string {
  if (loneSurrogateAt(value) < 0) return value;
  throw cursor.error("this text holds half of a surrogate pair", undefined, opening);
}

function escaped(cursor: Cursor): string {
  const letter = cursor.text.charAt(cursor.at + 1);
  const length = CODE_ESCAPES[letter] ?? 0;
  const digits = cursor.text.slice(cursor.at + 2, cursor.at + 2 + length);
  const code = digits.length === length && /^[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : NaN;
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : ESCAPES[letter];
  if (character === undefined) {
    const hint = "in double quotes a backslash is written \\\\";
    throw cursor.error(`unknown escape ${quote("\\" + letter + digits)}`, hint);
  }
  cursor.at += 2 + length;
  return character;
}

/** The offset of the colon if a name and its colon stand at the cursor, on one line; else -1. */
export function colonAfterName({ text, at }: Cursor): number {
  if (text[at] === "[" || text[at] === "{") return -1;
  const nameEnd = isQuote(text[at]) ? quotedEndOnLine(text, at) : plainEnd(text, at, false);
  const colon = nameEnd > at ? skipSpacesAndTabs(text, nameEnd) : -1;
  return text[colon] === ":" && isSpace(text[colon + 1]) ? colon : -1;
}

function quotedEndOnLine(text: string, opening: number): number {
  const mark = text[opening], escape = mark === '"' ? "\\" : "'";
  for (let at = opening + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === escape && (text[at + 1] === mark || text[at + 1] === escape)) at++;
    else if (text[at] === mark) return at + 1;
  }
  return -1;
}
