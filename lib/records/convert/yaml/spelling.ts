// How names and text are written, so that readers of YAML 1.1 and of 1.2 get them back.
import { isKey } from "../../format/syntax.ts";
import { unicodeEscape } from "../../../text/escapes.ts";

/** Names that some reader takes for a boolean, null or number. */
const TYPED_NAME = /^(?:y|n|yes|no|on|off|true|false|null|e\d+|_[\d_]*)$/i;
/** What JSON leaves as it is but YAML forbids, or reads as a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** JSON text as YAML, of which it is nearly a part. */
export function jsonAsYaml(json: string): string {
  return json.replace(UNPRINTABLE, unicodeEscape);
}

export function doubleQuoted(text: string): string {
  return jsonAsYaml(JSON.stringify(text));
}

export function spellName(key: string): string {
  return isKey(key) && !TYPED_NAME.test(key) ? key : doubleQuoted(key);
}
