// reStructuredText, with the fields that Sphinx and epydoc know.

import { endOfIndented, hangingBody, type Line, trimLines } from "../../markup/epytext/lines.ts";
import type { Format, Found } from "./draft.ts";
import { cutEntries, entryReaderFor } from "./entries.ts";
import { fieldFinder } from "./fields.ts";
import { findHeading } from "./headings.ts";
import { parseRstParts } from "./rst_parts.ts";
import { kindOfTitle } from "./titles.ts";

// The argument may hold roles, as in ":raises :exc:`KeyError`:". A role is no field itself.
const FIELD = /^:(\w+)( (?:[^:`]|:[\w:]{1,20}:`[^`]*`|`[^`]*`){1,200})?:(?!`|\w+:`)/;

/** Recognises one field that holds a whole list, such as `:Parameters:`. */
function findConsolidatedField(lines: readonly Line[], index: number): Found | undefined {
  const [marker, title = ""] = /^:([A-Za-z ]+):(?= |$)/.exec(lines[index].text) ?? [""];
  const kind = kindOfTitle(title);
  if (!kind || kind === "text" || kind === "related") return undefined;
  const end = endOfIndented(lines, index + 1, lines[index].indent);
  const body = hangingBody(trimLines(lines.slice(index, end)), marker.length);
  return { section: { kind, title, entries: cutEntries(body, entryReaderFor(kind)) }, end };
}

export const restructuredText: Format = {
  finders: [fieldFinder(FIELD), findConsolidatedField, findHeading],
  // Layout slips are mended only if the format was detected, and not declared.
  parse: (parts, reading) => parseRstParts(parts, reading, !reading.declared),
};
