// Classifies characters and skips runs of them. It uses loops, since a Unicode regular expression
// overflows its stack on a very long run.
import { indexOrEnd } from "./lines.ts";

const wordCharacter = (): RegExp => /[\p{L}\p{N}\p{M}]/u;

/** Whether the character at `index` is Unicode white space. */
export function isSpaceAt(text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const code = text.charCodeAt(index);
  if (code < 0x85) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return code === 0x85 || code === 0xa0 || code === 0x1680 || (code >= 0x2000 && code <= 0x200a) ||
    code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f || code === 0x3000;
}

/** Whether the code unit at `index` belongs to a letter, a digit, a combining mark or `_`. */
export function isWordAt(text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const code = text.charCodeAt(index);
  if (code < 0x80) {
    return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) ||
      (code >= 0x30 && code <= 0x39) || code === 0x5f;
  }
  const start = endsPairAt(text, index) ? index - 1 : index;
  return wordCharacter().test(String.fromCodePoint(text.codePointAt(start)!));
}

function endsPairAt(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 &&
    (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
}

/** The number of code points from `start` to `end`. */
export function countCharacters(text: string, start: number, end: number): number {
  let count = end - start;
  for (let index = start; index < end; index++) if (endsPairAt(text, index)) count--;
  return count;
}

/** The end of the run of word characters and `others` that starts at `index`. */
export function skipWord(text: string, index: number, others: string = ""): number {
  while (index < text.length && (isWordAt(text, index) || others.includes(text[index]))) index++;
  return index;
}

/** The end of the white space that starts at `index`. */
export function skipSpace(text: string, index: number, limit: number = text.length): number {
  while (index < limit && isSpaceAt(text, index)) index++;
  return index;
}

/** The start of the white space that ends at `index`. */
export function skipSpaceBack(text: string, index: number, limit: number = 0): number {
  while (index > limit && isSpaceAt(text, index - 1)) index--;
  return index;
}

/** Whether a character is a space or LF. Others, such as U+00A0, show in a browser and are kept. */
function isPadding(code: number): boolean {
  return code === 0x20 || code === 0x0a;
}

/** Skips spaces and line feeds. */
export function trimStart(text: string, start: number, end: number): number {
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  return start;
}

/** Skips spaces and line feeds backwards. */
export function trimEnd(text: string, end: number): number {
  while (end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
  return end;
}

/** The index of the line feed that ends the line at `index`, or else the text's length. */
export function lineEnd(text: string, index: number): number {
  return indexOrEnd(text, "\n", index);
}
