import { extractForeign } from "../from.ts";
import type { InputRecord, ReadRequest } from "../reading.ts";

export function* read(
  chunks: Iterable<Uint8Array>,
  { settings, source }: ReadRequest,
): Iterable<InputRecord> {
  const { fields, collector } = extractForeign("env", chunks, settings, source);
  yield {
    fields,
    line: 1,
    isOneOfMany: false,
    knownKeys: () => collector.knownKeys(),
    placeOf: () => undefined,
  };
}
