// YAML front matter, then a body. A string is always quoted, so that `007` and `no` stay text.
import { type Fields, FREE_TEXT_KEY } from "../../format/syntax.ts";
import { slices } from "../../../text/escapes.ts";
import type { ValueTyping, WriteOptions } from "../writing.ts";
import { doubleQuoted, jsonAsYaml, spellForeignName, spellName } from "../yaml/spelling.ts";

export function* write(
  records: Iterable<Fields>,
  options: WriteOptions & ValueTyping,
): Iterable<string> {
  const { body = FREE_TEXT_KEY } = options;
  for (const fields of records) {
    yield "---\n";
    for (const [key, value] of Object.entries(fields)) {
      if (key !== body) yield* field(key, value, options);
    }
    yield "---\n";
    if (Object.hasOwn(fields, body) && fields[body] !== "") yield fields[body] + "\n";
  }
}

function* field(key: string, value: string, typing: ValueTyping): Iterable<string> {
  const foreignName = typing.nameOf?.(key), json = typing.typed?.(key, value);
  const name = foreignName === undefined ? spellName(key) : spellForeignName(foreignName);
  const source = typing.yamlOf?.(key, value, json);
  if (source !== undefined) return yield `${name}${source}\n`;
  if (json !== undefined) return yield `${name}: ${jsonAsYaml(json)}\n`;
  yield `${name}: "`;
  for (const slice of slices(value)) yield doubleQuoted(slice).slice(1, -1);
  yield '"\n';
}
