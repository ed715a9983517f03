import { checkedCount } from "../../format/print.ts";
import type { Fields } from "../../format/syntax.ts";
import { comma, jsonObject, type JsonStyle, lineBreak } from "../json/print.ts";
import type { ValueTyping, WriteOptions } from "../writing.ts";

export function* write(
  records: Iterable<Fields>,
  options: WriteOptions & ValueTyping,
): Iterable<string> {
  const { indent = 2, ascii, typed, nameOf } = options;
  const spaces = indent === "none" ? indent : checkedCount("indent", indent);
  const style: JsonStyle = { indent: spaces, ascii, typed, nameOf };
  if (options.many) yield* array(records, style);
  else for (const fields of records) yield* jsonObject(fields, style, 0, "\n");
}

function* array(records: Iterable<Fields>, style: JsonStyle): Iterable<string> {
  let count = 0;
  for (const fields of records) {
    yield count++ === 0 ? "[" + lineBreak(style, 1) : comma(style, 1);
    yield* jsonObject(fields, style, 1, "");
  }
  yield count === 0 ? "[]\n" : lineBreak(style, 0) + "]\n";
}
