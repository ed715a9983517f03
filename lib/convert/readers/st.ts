import { Reader } from "../../format/reader.ts";
import type { InputRecord, Place, ReadRequest } from "../reading.ts";

export function* read(
  chunks: Iterable<Uint8Array>,
  { settings, source, needsPlaces }: ReadRequest,
): Iterable<InputRecord> {
  const places = needsPlaces ? new Map<string, Place>() : undefined;
  const onValue = (key: string, line: number, column = 1) => places?.set(key, { line, column });
  const reader = new Reader(places ? { ...settings, onValue } : settings, source);
  for (const chunk of chunks) if (!reader.write(chunk)) break;
  yield {
    fields: reader.end(),
    line: 1,
    isOneOfMany: false,
    knownKeys: () => reader.collector.knownKeys(),
    placeOf: (key) => places?.get(key),
  };
}
