import { Reader } from "../../format/reader.ts";
import type { InputRecord, ReadRequest, ValueStart } from "../reading.ts";

export function* read(chunks: Iterable<Uint8Array>, request: ReadRequest): Iterable<InputRecord> {
  const steps = readInSteps(chunks, request);
  let step = steps.next();
  while (!step.done) step = steps.next();
  yield step.value;
}

/** Pauses after each chunk, for a caller that passes on the problems found so far. */
export function* readInSteps(
  chunks: Iterable<Uint8Array>,
  { settings, source, needsPlaces }: ReadRequest,
): Generator<void, InputRecord> {
  const places = needsPlaces ? new Map<string, ValueStart>() : undefined;
  const onValue = (key: string, line: number, column = 1) =>
    places?.set(key, { line, column, spansLines: true });
  const reader = new Reader(places ? { ...settings, onValue } : settings, source);
  for (const chunk of chunks) {
    if (!reader.write(chunk)) break;
    yield;
  }
  return {
    fields: reader.end(),
    line: 1,
    isOneOfMany: false,
    knownKeys: () => reader.collector.knownKeys(),
    placeOf: (key) => places?.get(key) ?? lineStart(reader.collector.lineOf(key)),
  };
}

/** Of a key that was not selected, only the line is known. */
function lineStart(line: number | undefined): ValueStart | undefined {
  return line === undefined ? undefined : { line, column: 1, spansLines: false };
}
