import { expandTabs, indentOf, marginOf } from "../../../text/indentation.ts";
import { evaluate, type Literal, textLiterals } from "./literals.ts";
import type { Documented, PlacedText, Quoting, TextPlace } from "./model.ts";
import { type SourceText, startOfLine } from "./source.ts";
import type { Token } from "./tokens.ts";

/** Matches a backslash that a raw string would keep: any but `\u`, `\U`, `\N` and a line joiner. */
const PLAIN_BACKSLASH = /\\[^\nuUN]/;

/**
 * If a statement is a string, makes it the docstring of each owner, or else an additional one.
 * Tells whether it was a string.
 */
export function readDocstring(source: SourceText, tokens: Token[], owners: Documented[]): boolean {
  const literals = textLiterals(source, tokens);
  if (literals === undefined) return false;
  if (owners.length === 0) return true;
  const { text, place } = cleanText(source, literals);
  const quoting = quotingOf(source, literals);
  for (const owner of owners) {
    source.countRecord(text.length);
    if (owner.docstring !== undefined) (owner.additionalDocstrings ??= []).push({ text, place });
    else {
      owner.docstring = text;
      owner.docstringPlace = place;
      owner.docstringQuoting = quoting;
    }
  }
  return true;
}

function quotingOf(source: SourceText, literals: Literal[]): Quoting {
  const { opening, start } = literals[0];
  const last = literals[literals.length - 1];
  const quoting: Quoting = {
    opening,
    line: source.lineAt(start),
    column: source.columnAt(start) - opening.length,
    endLine: source.lineAt(last.start + last.body.length),
  };
  if (literals.some(({ raw, body }) => !raw && PLAIN_BACKSLASH.test(body))) {
    quoting.backslash = true;
  }
  if (literals.length > 1) quoting.joined = true;
  return quoting;
}

function cleanText(source: SourceText, literals: Literal[]): PlacedText {
  const { body, start, raw } = literals[0];
  const isAsTyped = literals.length === 1 && (raw || !body.includes("\\"));
  const { value, lineStarts } = isAsTyped ? { value: body, lineStarts: [] } : evaluate(literals);
  const lines = expandTabs(value).split("\n");
  const firstIndent = indentOf(lines[0]);
  const margin = marginOf(lines, 1);
  for (let at = 0; at < lines.length; at++) lines[at] = lines[at].slice(at ? margin : firstIndent);

  let first = 0, end = lines.length;
  while (end > 1 && lines[end - 1] === "") end--;
  while (first < end - 1 && lines[first] === "") first++;
  const cut = first === 0 ? firstIndent : margin;
  const place = isAsTyped
    ? {
      line: source.lineAt(start) + first,
      column: cut + (first === 0 ? source.columnAt(start) : 1),
      indent: margin,
    }
    : placeOfLines(source, lineStarts.slice(first, end), cut, margin);
  return { text: lines.slice(first, end).join("\n"), place };
}

function placeOfLines(
  source: SourceText,
  starts: number[],
  cut: number,
  indent: number,
): TextPlace {
  const column = source.columnAt(starts[0]) + cut;
  const lines = starts.map((start) => source.lineAt(start));
  const place: TextPlace = { line: lines[0], column, indent };
  if (lines.some((line, at) => line !== place.line + at)) place.lines = lines;
  return place;
}

/** The `#:` lines straight above the statement at `start`, and after the line end at `after`. */
export function commentAbove(
  source: SourceText,
  start: number,
  after: number,
): PlacedText | undefined {
  const { text } = source;
  const lines: string[] = [];
  let first = -1;
  for (let end = startOfLine(text, start) - 1; end > after;) {
    const lineStart = startOfLine(text, end);
    const line = text.slice(lineStart, end).trimStart();
    if (!line.startsWith("#:")) break;
    lines.push(line.slice(2).trimEnd());
    first = end - line.length;
    end = lineStart - 1;
  }
  return first < 0 ? undefined : commentText(source, lines.reverse(), first);
}

/** The `#:` comment between the end of a statement and the end of its line. */
export function commentAfter(
  source: SourceText,
  end: number,
  stop: number,
): PlacedText | undefined {
  const comment = source.text.slice(end, stop).trimStart();
  if (!comment.startsWith("#:")) return undefined;
  return commentText(source, [comment.slice(2).trimEnd()], stop - comment.length);
}

function commentText(source: SourceText, lines: string[], start: number): PlacedText | undefined {
  const first = lines.findIndex((line) => line !== "");
  if (first < 0) return undefined;
  const margin = marginOf(lines, 0);
  const column = source.columnAt(start) + "#:".length + margin;
  return {
    text: lines.slice(first).map((line) => line.slice(margin)).join("\n").trimEnd(),
    place: { line: source.lineAt(start) + first, column, indent: column - 1 },
  };
}
