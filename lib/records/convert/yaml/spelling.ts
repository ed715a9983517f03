// How names and text are written, so that readers of YAML 1.1 and of 1.2 get them back.
import { isKey } from "../../format/syntax.ts";
import { unicodeEscape } from "../../../text/escapes.ts";

/** Names that some reader takes for a boolean, null or number. */
const TYPED_NAME = /^(?:y|n|yes|no|on|off|true|false|null|e\d+|_[\d_]*)$/i;
/** Plain text that some reader takes for null, a boolean or a number. */
const TYPED = [
  /^(?:~|null|y|n|yes|no|on|off|true|false|=|<<)$/i,
  /^[-+]?(?:\.inf|\.nan|0[box][\da-f_,]+|[\d_.][\d_.:]*(?:e[-+]?\d+)?|e[-+]?\d+)$/i,
  // Jekyll drops the commas of a number, so `1,5` is 15, and it reads `:foo` as a Ruby symbol.
  /^[-+]?\d[\d_,]*(?:\.[\d_]*)?(?:e[-+]\d+)?$/i,
  /^:./,
];
/** What YAML 1.1 takes for a day, alone or before a time. */
export const DAY = /^\d{4}-\d\d?-\d\d?(?=$|[Tt ]+\d\d?:)/;
/** With two points or more, as in a version, digits are no number. */
const VERSION = /^\d+\.\d+\.[\d.]+$/;
/** What JSON leaves as it is but YAML forbids, or reads as a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Whether some reader takes this text, written without quotes, for something other than a string. */
export function looksTyped(text: string): boolean {
  return DAY.test(text) || (TYPED.some((pattern) => pattern.test(text)) && !VERSION.test(text));
}

/** JSON text as YAML, which reads all JSON once a few characters are escaped. */
export function jsonAsYaml(json: string): string {
  return json.replace(UNPRINTABLE, unicodeEscape);
}

export function doubleQuoted(text: string): string {
  return jsonAsYaml(JSON.stringify(text));
}

export function spellName(key: string): string {
  return isKey(key) && !TYPED_NAME.test(key) ? key : doubleQuoted(key);
}

/** Like `spellName`, but also leaves a name such as `cover-image` or `Upload Date` unquoted. */
export function spellForeignName(name: string): string {
  const isPlain = isKey(name.replace(/(?<=.)[- .](?=.)/g, "_")) && !looksTyped(name);
  return isPlain && !isKey(name) ? name : spellName(name);
}

/** Indents each line but the first and the empty ones by `columns`, which may be negative. */
export function shiftLines(text: string, columns: number): string {
  if (columns === 0) return text;
  return columns > 0
    ? text.replace(/\n(?=[^\n])/g, "\n" + " ".repeat(columns))
    : text.replace(/\n */g, (found) => "\n" + found.slice(1 - columns));
}
