// The labelled lines at the top of notes and summaries, such as `**Title:** x`, and then the text.
import { keyFor } from "../../format/syntax.ts";
import type { Settings } from "../../format/settings.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import { textReader } from "../foreign/reader.ts";
import {
  bodyFields,
  type KeyedField,
  type NamedField,
  withBody,
  withKeys,
} from "../foreign/fields.ts";
import { onlyRecord } from "../foreign/records.ts";
import { nextLine, type Passage, restOfLine, skip } from "../foreign/scanning.ts";
import type { ReadRequest, RecordReader } from "../reading.ts";

const SPACE = /\s*/y;
const HEADING = /#{1,6}[ \t]/y;
/** A bullet, and any emoji that stands for one before a name in bold. */
const BULLET = /^ {0,3}(?:[-*+•][ \t]{1,8})?(?:[\p{So}\p{Sk}\ufe0f\u200d]{1,8} (?=\*\*))?/u;
/** A name in bold or italics, with its colon inside the marks or after them. */
const MARKED_LABEL =
  /^(?<mark>\*{1,3}|__)(?<name>[^\s*:：][^*:：]{0,79}?)(?:[:：] ?\k<mark>|\k<mark> ?[:：])/;
const PLAIN_LABEL = /^(?<name>[\p{L}\p{N}_][^:：,;!?"“”*`[<]{0,59})(?::(?=\s|$)|：)/u;
/** A line that is bold from end to end, as in `**Title: x**`. */
const BOLD_LINE = /^\*\*([^*]+)\*\*\s*$/;
/** With more words before its colon, an unmarked line is a sentence. */
const MAX_PLAIN_WORDS = 5;
/** How far into a text with no labels at its top to look for some that were missed. */
const OPENING_LINES = 8;

export const read: RecordReader = textReader(function* (window, request) {
  const passage = window.takeRest();
  const { text } = passage;
  const first = skipBlankLines(text, 0);
  const heading = skip(HEADING, text, first) > first
    ? text.slice(first, nextLine(text, first))
    : "";
  const labels = [...withKeys(passage, labelsFrom(text, first + heading.length))];
  if (request.settings.repeatIsProblem) refuseRepeats(passage, labels);
  if (labels.length === 0) warnOfLaterLabel(passage, request);
  const body = labels.length === 0
    ? bodyFields(text, 0, request.settings)
    : textAround(text, heading, labels, request.settings);
  yield onlyRecord(passage, withBody(passage, labels, body), request);
});

/** The start of the first line with text, from the line that starts at `at`. */
function skipBlankLines(text: string, at: number): number {
  const end = skip(SPACE, text, at);
  return end === text.length ? end : Math.max(at, text.lastIndexOf("\n", end) + 1);
}

function* labelsFrom(text: string, from: number): Iterable<NamedField> {
  for (let at = skipBlankLines(text, from);; at = skipBlankLines(text, nextLine(text, at))) {
    const label = labelAt(text, at);
    if (label === undefined) return;
    yield label;
  }
}

function labelAt(text: string, start: number): NamedField | undefined {
  const line = restOfLine(text, start);
  const item = line.replace(BULLET, "");
  const inBold = BOLD_LINE.exec(item)?.[1];
  const content = inBold ?? item;
  const found = MARKED_LABEL.exec(content) ?? PLAIN_LABEL.exec(content);
  if (found === null) return undefined;
  const name = found.groups!.name.trim();
  const isMarked = inBold !== undefined || found.groups!.mark !== undefined;
  if (keyFor(name) === "" || (!isMarked && name.split(/\s+/).length > MAX_PLAIN_WORDS)) {
    return undefined;
  }
  const rest = content.slice(found[0].length).trimStart();
  const contentStart = start + line.length - item.length + (inBold === undefined ? 0 : "**".length);
  return {
    name,
    value: rest.trimEnd(),
    start,
    valueStart: contentStart + content.length - rest.length,
  };
}

/** Generated summaries often put a greeting, a second heading or a code fence above their labels. */
function warnOfLaterLabel(passage: Passage, { onWarning }: ReadRequest): void {
  const lines = passage.text.split("\n", OPENING_LINES);
  const index = lines.findIndex((line) => MARKED_LABEL.test(line.replace(BULLET, "")));
  if (index < 0) return;
  onWarning?.({
    code: "left-in-text",
    message: `${quote(lines[index])} stays in the text, since other text stands above it`,
    line: index + 1,
    column: 1,
    hint: "labels must come first, or after a single heading",
  });
}

/** Dialogue looks like labels, and keeping one value of a repeated label would lose speech. */
function refuseRepeats(passage: Passage, labels: readonly KeyedField[]): void {
  const starts = new Map<string, number>();
  for (const { key, name, start } of labels) {
    const earlier = starts.get(key);
    if (earlier !== undefined) {
      const firstLine = passage.placeAt(earlier).line;
      throw new StructuredTextError("duplicate-key", `the label ${quote(name)} is repeated`, {
        ...passage.placeAt(start),
        hint: `it first stood on line ${firstLine}; if this is dialogue, ` +
          "put a line that is no label, such as ---, above it",
      });
    }
    starts.set(key, start);
  }
}

/** The heading above the labels, if there is one, and then all that follows them. */
function textAround(
  text: string,
  heading: string,
  labels: readonly KeyedField[],
  settings: Settings,
): KeyedField[] {
  const labelsEnd = nextLine(text, labels.at(-1)!.start);
  const restStart = skipBlankLines(text, labelsEnd);
  const rest = text.slice(restStart);
  if (heading === "") return bodyFields(rest, restStart, settings);
  const headingStart = text.indexOf(heading);
  const hasBlankLine = labels[0].start > headingStart + heading.length || restStart > labelsEnd;
  const joined = heading + (hasBlankLine && rest !== "" ? "\n" : "") + rest;
  // The value's lines are no longer consecutive lines of the file.
  return bodyFields(joined, headingStart, settings).map((body) => ({ ...body, spansLines: false }));
}
