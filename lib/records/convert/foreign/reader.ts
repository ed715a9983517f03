import { withPlace } from "../../../text/error.ts";
import type { InputRecord, ReadRequest, RecordReader } from "../reading.ts";
import { TextWindow } from "./text_window.ts";

/** Makes a reader of a function over decoded text. It names the source in errors, and closes it. */
export function textReader(
  readText: (window: TextWindow, request: ReadRequest) => Iterable<InputRecord>,
): RecordReader {
  return function* (chunks, request) {
    const window = new TextWindow(chunks, request);
    try {
      yield* readText(window, request);
    } catch (error) {
      throw withPlace(error, { source: request.source.name });
    } finally {
      window.close();
    }
  };
}
