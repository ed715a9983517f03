// YAML front matter, then a body. Text is always quoted, so that `007` and `no` stay text.
import { type Fields, FREE_TEXT_KEY } from "../../format/syntax.ts";
import { slices } from "../../../text/escapes.ts";
import type { WriteOptions } from "../writing.ts";
import { doubleQuoted, jsonAsYaml, spellName } from "../yaml/spelling.ts";

export function* write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  const { body = FREE_TEXT_KEY, typed } = options;
  for (const fields of records) {
    yield "---\n";
    for (const [key, value] of Object.entries(fields)) {
      if (key !== body) yield* field(key, value, typed?.(key, value));
    }
    yield "---\n";
    if (Object.hasOwn(fields, body) && fields[body] !== "") yield fields[body] + "\n";
  }
}

function* field(key: string, value: string, json: string | undefined): Iterable<string> {
  if (json !== undefined) return yield `${spellName(key)}: ${jsonAsYaml(json)}\n`;
  yield `${spellName(key)}: "`;
  for (const slice of slices(value)) yield doubleQuoted(slice).slice(1, -1);
  yield '"\n';
}
