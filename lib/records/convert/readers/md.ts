// A Markdown page: YAML front matter, then the body as the free text.
import { StructuredTextError } from "../../../text/error.ts";
import { textReader } from "../foreign/reader.ts";
import { bodyFields, wantsBody, withBody } from "../foreign/fields.ts";
import { lastRepeatWins, onlyRecord } from "../foreign/records.ts";
import { Passage } from "../foreign/scanning.ts";
import type { TextWindow } from "../foreign/text_window.ts";
import type { ReadWarning, RecordReader } from "../reading.ts";
import { findFences, frontMatterFields, holdsFrontMatter } from "../yaml/front_matter.ts";

export const read: RecordReader = textReader(function* (window, request) {
  const { settings } = request;
  function onWarning(warning: ReadWarning): void {
    if (warning.code !== "odd-field" || !settings.strict) return request.onWarning?.(warning);
    throw new StructuredTextError("syntax", warning.message.replace(/, so .*/s, ""), warning);
  }
  // A body that is left out is read too, if its absence would be reported.
  const isOmitted = settings.omit.has(settings.freeTextKey) &&
    (settings.errors || settings.onProblem !== undefined);
  const isWhole = wantsBody(settings) || isOmitted || settings.readsAll || settings.strict;
  const passage = isWhole ? window.takeRest() : startOfPage(window);
  const fences = findFences(passage);
  const fields = fences === undefined ? [] : frontMatterFields(passage, fences, onWarning);
  const bodyStart = fences?.bodyStart ?? 0;
  const body = isWhole ? bodyFields(passage.text.slice(bodyStart), bodyStart, settings) : [];
  yield onlyRecord(passage, withBody(passage, fields, body), lastRepeatWins(request));
});

/** Reads no further than the front matter. */
function startOfPage(window: TextWindow): Passage {
  do window.grow(); while (!window.isLast && !holdsFrontMatter(window.text));
  return new Passage(window.text);
}
