// A record as a JSON object.
import type { Fields } from "../../format/syntax.ts";
import { slices, unicodeEscape } from "../../../text/escapes.ts";
import { BATCH_LENGTH, type ValueTyping, type WriteOptions } from "../writing.ts";

export interface JsonStyle extends Pick<WriteOptions, "ascii">, ValueTyping {
  /** Spaces for each level. `none` is one line as Python writes it; `compact` has no spaces. */
  indent: number | "none" | "compact";
}

/** Nesting deeper than this is indented no further, or its output would grow as the square. */
const MAX_INDENTED_DEPTH = 32;
// deno-lint-ignore no-control-regex
const NEEDS_ESCAPE = /["\\\0-\x1f\x7f-\uffff]/;

function escaped(json: string, { ascii }: JsonStyle): string {
  return ascii ? json.replace(/[\x7f-\uffff]/g, unicodeEscape) : json;
}

function jsonString(text: string, style: JsonStyle): string {
  return NEEDS_ESCAPE.test(text) ? escaped(JSON.stringify(text), style) : `"${text}"`;
}

export function lineBreak({ indent }: JsonStyle, depth: number): string {
  if (typeof indent !== "number") return "";
  return "\n" + " ".repeat(indent * Math.min(depth, MAX_INDENTED_DEPTH));
}

/** What stands between two members or items at a depth. */
export function comma(style: JsonStyle, depth: number): string {
  return (style.indent === "none" ? ", " : ",") + lineBreak(style, depth);
}

/** `ending` follows the closing brace in the same string. */
export function* jsonObject(
  fields: Fields,
  style: JsonStyle,
  depth: number,
  ending: string,
): Iterable<string> {
  const start = lineBreak(style, depth + 1), between = comma(style, depth + 1);
  const colon = style.indent === "compact" ? ":" : ": ";
  let text = "{", members = 0;
  for (const key of Object.keys(fields)) {
    const value = fields[key], typed = style.typed?.(key, value);
    text += (members++ === 0 ? start : between) + jsonString(style.nameOf?.(key) ?? key, style) +
      colon;
    if (text.length + value.length < BATCH_LENGTH && typed === undefined) {
      text += jsonString(value, style);
      continue;
    }
    yield text;
    yield* typed === undefined ? longString(value, style) : laidOut(typed, style, depth + 1);
    text = "";
  }
  yield text + (members === 0 ? "" : lineBreak(style, depth)) + "}" + ending;
}

function* longString(value: string, style: JsonStyle): Iterable<string> {
  yield '"';
  for (const slice of slices(value)) yield jsonString(slice, style).slice(1, -1);
  yield '"';
}

/** Compact JSON text with the style's spaces and line breaks. Its numbers keep their digits. */
function* laidOut(json: string, style: JsonStyle, depth: number): Iterable<string> {
  if (style.indent === "compact") return yield escaped(json, style);
  let isInString = false;
  for (const [token] of json.matchAll(/\\.|\[\]|\{\}|[^"\\[\]{},:]+|./gs)) {
    if (token === '"') isInString = !isInString;
    if (isInString) yield escaped(token, style);
    else if (token === "[" || token === "{") yield token + lineBreak(style, ++depth);
    else if (token === "]" || token === "}") yield lineBreak(style, --depth) + token;
    else if (token === ",") yield comma(style, depth);
    else yield token === ":" ? ": " : token;
  }
}
