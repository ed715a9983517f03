import type { SourceText } from "./source.ts";
import { quotesAt } from "./strings.ts";
import { type Token, unwrap } from "./tokens.ts";

/** The parts of one string literal. */
export interface Literal {
  /** The prefix and the opening quotes. */
  opening: string;
  /** What lies between the quotes. */
  body: string;
  /** The offset of the body. */
  start: number;
  raw: boolean;
}

const TEXT_PREFIX = /^u?r?(?=['"])/i;
const ESCAPE_OR_NEWLINE = /\n|\\(?:[0-7]{1,3}|x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8}|[^])/gu;
const SIMPLE_ESCAPES: Record<string, string> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The literals of an expression that is one constant text: no bytes, f-string or operator. */
export function textLiterals(source: SourceText, tokens: Token[]): Literal[] | undefined {
  const literals: Literal[] = [];
  for (const { kind, text, start } of unwrap(source, tokens)) {
    const prefix = kind === "string" ? TEXT_PREFIX.exec(text)?.[0] : undefined;
    if (prefix === undefined) return undefined;
    const quotes = quotesAt(text, prefix.length);
    const opening = prefix + quotes;
    const closed = text.length >= opening.length + quotes.length && text.endsWith(quotes);
    literals.push({
      opening,
      body: text.slice(opening.length, closed ? -quotes.length : undefined),
      start: start + opening.length,
      raw: prefix.endsWith("r") || prefix.endsWith("R"),
    });
  }
  return literals.length > 0 ? literals : undefined;
}

/** The value of an expression that is one constant text. */
export function textValue(source: SourceText, tokens: Token[]): string | undefined {
  const literals = textLiterals(source, tokens);
  return literals && evaluate(literals).value;
}

/** The value of strings side by side, and for each of its lines the offset at which it starts. */
export function evaluate(literals: Literal[]): { value: string; lineStarts: number[] } {
  const pieces: string[] = [];
  const lineStarts = [literals[0].start];
  let lineIsEmpty = true;
  function add(piece: string, offset: number): void {
    if (piece === "") return;
    pieces.push(piece);
    if (lineIsEmpty) lineStarts[lineStarts.length - 1] = offset;
    lineIsEmpty = piece === "\n";
    if (lineIsEmpty) lineStarts.push(offset);
  }
  for (const { body, start, raw } of literals) {
    let done = 0;
    for (const { 0: found, index } of body.matchAll(raw ? /\n/g : ESCAPE_OR_NEWLINE)) {
      add(body.slice(done, index), start + done);
      add(found === "\n" ? found : unescape(found), start + index!);
      done = index! + found.length;
    }
    add(body.slice(done), start + done);
  }
  return { value: pieces.join(""), lineStarts };
}

/** What an escape stands for. An unknown one stays as typed, and so does `\N{...}`. */
function unescape(escape: string): string {
  const letter = escape[1];
  if (letter >= "0" && letter <= "7") return String.fromCharCode(parseInt(escape.slice(1), 8));
  if (escape.length < 4) return SIMPLE_ESCAPES[letter] ?? escape;
  const code = parseInt(escape.slice(2), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
}
