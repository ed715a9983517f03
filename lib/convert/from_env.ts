// Reads what npm's dotenv reads, but refuses the lines that it passes over in silence.
import { quote } from "../text/wording.ts";
import { replaceEach } from "../text/text_buffer.ts";
import { endOfLine, errorAt, type ForeignField, skip } from "./foreign.ts";

const SPACE = /\s*/y;
const BLANKS = /[^\S\n]*/y;
const EXPORT = /export[^\S\n]+(?=[^\s=:])/y;
const NAME = /[^\s=:#]*/y;
const ASSIGN = /[^\S\n]*=|:(?=\s|$)/y;
const UNQUOTED = /[^#\n]*/y;

export function* readEnv(text: string): Iterable<ForeignField> {
  for (
    let at = skip(SPACE, text, 0);
    at < text.length;
    at = skip(SPACE, text, endOfLine(text, at))
  ) {
    if (text[at] === "#") continue;
    const offset = skip(EXPORT, text, at);
    const nameEnd = skip(NAME, text, offset);
    const assigned = skip(ASSIGN, text, nameEnd);
    if (nameEnd === offset || assigned === nameEnd) {
      throw errorAt(
        text,
        at,
        `expected NAME=value, not ${quote(text.slice(at, endOfLine(text, at)))}`,
      );
    }
    const start = skip(BLANKS, text, assigned);
    at = quotedEnd(text, start) ?? skip(UNQUOTED, text, start);
    yield {
      key: text.slice(offset, nameEnd),
      value: unquote(text.slice(start, at).trim()),
      offset,
    };
  }
}

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'" || character === "`";
}

/**
 * The end of a quoted value: the furthest like quote that only a comment follows on its line, up to
 * the first that has no backslash before it.
 */
function quotedEnd(text: string, start: number): number | undefined {
  const mark = text[start];
  if (!isQuote(mark)) return undefined;
  let end: number | undefined;
  for (let at = text.indexOf(mark, start + 1); at >= 0; at = text.indexOf(mark, at + 1)) {
    const next = text[skip(BLANKS, text, at + 1)];
    if (next === undefined || next === "\n" || next === "#") end = at + 1;
    if (text[at - 1] !== "\\") break;
  }
  return end;
}

function unquote(source: string): string {
  const mark = source[0];
  const inner = isQuote(mark) && source.length > 1 && source.endsWith(mark)
    ? source.slice(1, -1)
    : source;
  return mark === '"' ? replaceEach(replaceEach(inner, /\\n/g, "\n"), /\\r/g, "\r") : inner;
}
