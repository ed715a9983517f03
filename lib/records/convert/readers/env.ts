// Reads what npm's dotenv reads, but refuses the lines that it passes over in silence.
import { replaceEach } from "../../../text/text_buffer.ts";
import { quote } from "../../../text/wording.ts";
import { textReader } from "../foreign/reader.ts";
import { type NamedField, withKeys } from "../foreign/fields.ts";
import { lastRepeatWins, onlyRecord } from "../foreign/records.ts";
import { endOfLine, type Passage, restOfLine, skip } from "../foreign/scanning.ts";
import type { ReadRequest, ReadWarning, RecordReader } from "../reading.ts";

const SPACE = /\s*/y;
const BLANKS = /[^\S\n]*/y;
const EXPORT = /export[^\S\n]+(?=[^\s=:])/y;
/** No quote or other sign, so that the rest of a badly quoted value is never taken for a name. */
const NAME = /[\p{XID_Continue}.-]*/uy;
const ASSIGN = /[^\S\n]*=|:(?=\s|$)/y;
const UNQUOTED = /[^#\n]*/y;

export const read: RecordReader = textReader(function* (window, request) {
  const passage = window.takeRest();
  const fields = withKeys(passage, assignments(passage, request));
  yield onlyRecord(passage, fields, lastRepeatWins(request));
});

function* assignments(passage: Passage, { onWarning }: ReadRequest): Iterable<NamedField> {
  const { text } = passage;
  const nextContent = (at: number): number => skip(SPACE, text, endOfLine(text, at));
  for (let at = skip(SPACE, text, 0); at < text.length; at = nextContent(at)) {
    if (text[at] === "#") continue;
    const start = skip(EXPORT, text, at);
    const nameEnd = skip(NAME, text, start);
    const assigned = skip(ASSIGN, text, nameEnd);
    if (nameEnd === start || assigned === nameEnd) {
      throw passage.syntaxError(at, `expected NAME=value, not ${quote(restOfLine(text, at))}`);
    }
    const name = text.slice(start, nameEnd);
    const valueStart = skip(BLANKS, text, assigned);
    const closed = quotedEnd(text, valueStart);
    at = closed ?? skip(UNQUOTED, text, valueStart);
    yield { name, value: unquote(text.slice(valueStart, at).trim()), start, valueStart };
    if (closed === undefined && cutsValue(text, at)) onWarning?.(cutWarning(passage, name, at));
  }
}

/** A `#` that hardly starts a comment: it touches the value, as in `a#b`, or starts a number. */
function cutsValue(text: string, at: number): boolean {
  return text[at] === "#" && (/\S/.test(text[at - 1]) || /\d/.test(text.charAt(at + 1)));
}

/** The value is not quoted in the warning, since it is often a password. */
function cutWarning(passage: Passage, name: string, at: number): ReadWarning {
  return {
    code: "cut-value",
    message: `the value of ${quote(name)} ends at '#', which starts a comment`,
    ...passage.placeAt(at),
    hint: `to keep it whole, put it in quotes, as in ${name}="a#b"`,
  };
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
