// Mail and PEP style: `Name: value` lines up to the first blank line, then a body.
import { textReader } from "../foreign/reader.ts";
import { bodyFields, type KeyedField, wantsBody } from "../foreign/fields.ts";
import { onlyRecord } from "../foreign/records.ts";
import type { Passage } from "../foreign/scanning.ts";
import { HeaderScanner, secondMessage, secondRecord } from "../header/scanner.ts";
import type { ReadRequest, RecordReader } from "../reading.ts";

export const read: RecordReader = textReader(function* (window, request) {
  const passage = window.takeRest();
  const second = secondMessage(passage.text);
  if (second !== undefined) {
    request.onWarning?.({
      code: "left-in-text",
      message: "another message starts here, and stays in the text of the first",
      ...passage.placeAt(second),
      hint: "save each message as a file of its own",
    });
  }
  yield onlyRecord(passage, fieldsAndBody(passage, request), request);
});

function* fieldsAndBody(
  passage: Passage,
  { settings, onWarning }: ReadRequest,
): Iterable<KeyedField> {
  const scanner = new HeaderScanner(passage, onWarning);
  let encoded: { how: string; start: number } | undefined;
  const names = new Set<string>();
  for (const field of scanner.fields()) {
    names.add(field.name.toLowerCase());
    const how = bodyEncoding(field);
    if (how !== undefined) encoded ??= { how, start: field.start };
    yield field;
  }
  const second = secondRecord(passage.text, scanner.bodyStart, names);
  if (second !== undefined) {
    onWarning?.({
      code: "left-in-text",
      message: "this looks like one of several records, but stays in the text of the first",
      ...passage.placeAt(second),
      hint: "save each record as a file of its own",
    });
  }
  const body = bodyFields(passage.text.slice(scanner.bodyStart), scanner.bodyStart, settings);
  if (encoded !== undefined && body.length > 0 && wantsBody(settings)) {
    onWarning?.({
      code: "left-encoded",
      message: `the body is in MIME's ${encoded.how} form, and is left encoded`,
      ...passage.placeAt(encoded.start),
      hint: "decode it with a mail program",
    });
  }
  yield* body;
}

/** How a MIME field says that the body is not plain text. */
function bodyEncoding({ key, value }: KeyedField): string | undefined {
  const name = key.toLowerCase();
  if (name !== "content_transfer_encoding" && name !== "content_type") return undefined;
  return /^(?:base64|quoted-printable|multipart)\b/i.exec(value)?.[0].toLowerCase();
}
