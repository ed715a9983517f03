// Control characters can move a terminal's cursor or change its state. The Unicode separators and direction marks can break or reorder a line.
// deno-lint-ignore no-control-regex
const UNSAFE_IN_A_LINE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
// deno-lint-ignore no-control-regex
const UNSAFE_IN_TEXT = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;
const NAMED: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Writes a UTF-16 unit as `\u00e9`. */
export function unicodeEscape(character: string): string {
  return "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
}

function show(character: string): string {
  return NAMED[character] ?? unicodeEscape(character);
}

/** Text as one line that is safe to send to a terminal. */
export function visibleLine(text: string): string {
  return text.replace(UNSAFE_IN_A_LINE, show);
}

/** Text that is safe to send to a terminal, with its tabs and line ends. */
export function visibleText(text: string): string {
  return text.replace(UNSAFE_IN_TEXT, show);
}

const SLICE = 256 * 1024;

/**
 * Cuts a long text into slices, never inside a surrogate pair or a CRLF. Escaping can make a text
 * six times longer, and a whole one might then not fit in a string.
 */
export function* slices(text: string): Iterable<string> {
  for (let at = 0, end: number; at < text.length; at = end) {
    end = at + SLICE;
    if (end < text.length && (text.codePointAt(end - 1)! > 0xffff || text[end - 1] === "\r")) end--;
    yield text.slice(at, end);
  }
}
