// JSON Lines: an object on each line.
import { textReader } from "../foreign/reader.ts";
import { lastRepeatWins, recordAmongMany } from "../foreign/records.ts";
import { endOfLine } from "../foreign/scanning.ts";
import { objectFields } from "../json/members.ts";
import type { RecordReader } from "../reading.ts";

/** The first line of a file that is one JSON value. */
const PLAIN_JSON = /^(?:\{$|\[$|\[\s*\{)/;

export const read: RecordReader = textReader(function* (window, given) {
  const request = lastRepeatWins(given);
  while (window.at < window.text.length || window.grow()) {
    const end = endOfLine(window.text, window.at);
    if (end === window.text.length && window.grow()) continue;
    // Files that were joined keep the byte order mark of each.
    if (window.text[window.at] === "\ufeff") window.at++;
    const line = window.takeLines(end, 1);
    window.at = Math.min(end + 1, window.text.length);
    const content = line.text.trim();
    if (content === "") continue;
    if (line.start.line === 1 && PLAIN_JSON.test(content)) {
      const reason = `this is ${content === "{" ? "one object" : "an array"}, not JSON Lines`;
      throw line.syntaxError(0, reason, "read it as the format json");
    }
    const record = recordAmongMany(line, objectFields, request);
    if (record !== undefined) yield record;
  }
});
