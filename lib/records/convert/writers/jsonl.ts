import type { Fields } from "../../format/syntax.ts";
import { jsonObject, type JsonStyle } from "../json/print.ts";
import { BATCH_LENGTH, type ValueTyping } from "../writing.ts";

export function* write(
  records: Iterable<Fields>,
  { typed, nameOf }: ValueTyping,
): Iterable<string> {
  const style: JsonStyle = { indent: "compact", typed, nameOf };
  for (const fields of records) {
    // JSON.stringify is far faster, but knows no types and can't write a long value in slices.
    if (typed === undefined && isShort(fields)) yield JSON.stringify(fields) + "\n";
    else yield* jsonObject(fields, style, 0, "\n");
  }
}

function isShort(fields: Fields): boolean {
  let length = 0;
  for (const key in fields) length += key.length + fields[key].length;
  return length < BATCH_LENGTH;
}
