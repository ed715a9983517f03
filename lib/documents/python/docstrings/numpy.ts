// NumPy's style: underlined sections, with `name : type` above each indented description.

import { hangingBody, type Line, trimLines } from "../../markup/epytext/lines.ts";
import type { DocstringListKind } from "./docstring.ts";
import type { DraftEntry, Format, Found } from "./draft.ts";
import {
  cutEntries,
  type EntryReader,
  heightOfType,
  looksLikeType,
  partOf,
  readNamedEntry,
  readNames,
  readTypedEntry,
} from "./entries.ts";
import { findHeading } from "./headings.ts";
import { restructuredText } from "./restructuredtext.ts";
import { parseRstParts } from "./rst_parts.ts";
import { BULLET, findVerbatim, skipBlock } from "./shapes.ts";
import { kindOfTitle } from "./titles.ts";

const RELATED = String.raw`(?::[\w:]+:\x60[^\x60]+\x60|\x60{0,2}~?[\w.]*\w(?:\(\))?\x60{0,2})`;
const RELATED_NAMES = new RegExp(`^${RELATED}(?:, ?${RELATED}){0,50}(?:[,.]?$|(?= ?:(?: |$)))`);

/**
 * Whether the text after the colon is a description, although NumPy's style puts the type there.
 */
function isSentence(text: string): boolean {
  return /^[A-Z][a-z]* [a-z]+ \S+ .*\.$/.test(text);
}

function withTypeOnOneLine(lines: readonly Line[]): readonly Line[] {
  const height = lines[0].text.includes(":") ? heightOfType(lines) : 1;
  if (height === 1) return lines;
  const text = lines.slice(0, height).map(({ text }) => text.replace(/ \\$/, "")).join(" ");
  return [{ ...lines[0], text }, ...lines.slice(height)];
}

/** `name : type`, or a name alone. */
function readParameter(block: readonly Line[]): DraftEntry | undefined {
  const lines = withTypeOnOneLine(block);
  const [first] = lines;
  const head = readNames(first.text);
  const colon = head && /^ *(?::(?![:/])|$)/.exec(first.text.slice(head.length))?.[0];
  if (!head || colon === undefined) return readNamedEntry(lines);
  const description = trimLines(lines.slice(1));
  const isWord = /^(?:None|[A-Z]\w*\.)$/.test(first.text) || first.text.endsWith(".");
  if (!colon && isWord && description.length === 0) return undefined;
  const start = head.length + colon.length;
  const type = partOf(first, start);
  if (description.length === 0 && isSentence(type[0]?.text ?? "")) {
    return { names: head.names, type: [], description: type, first };
  }
  return { names: head.names, type, description, first };
}

/** A type alone, above its description if it has one. */
function readType(lines: readonly Line[]): DraftEntry | undefined {
  const [first] = lines;
  if (BULLET.test(first.text) || first.text.endsWith("::") || findVerbatim(lines, 0)) return;
  const description = trimLines(lines.slice(1));
  const isShort = description.length > 0 && first.text.split(" ").length <= 8;
  if (!isShort && !looksLikeType(first.text)) return undefined;
  return {
    names: [],
    type: partOf(first, 0, first.text.endsWith(":") ? -1 : undefined),
    description,
    first,
  };
}

function readResult(lines: readonly Line[]): DraftEntry | undefined {
  const isNamed = /^[^:]*:(?: |$)/.test(lines[0].text);
  return (isNamed ? readParameter(lines) : undefined) ?? readType(lines);
}

function readException(lines: readonly Line[]): DraftEntry | undefined {
  return readTypedEntry(lines) ?? readType(lines);
}

/** `name, other : description`. */
function readRelated(lines: readonly Line[]): DraftEntry | undefined {
  const [first] = lines;
  const names = RELATED_NAMES.exec(first.text)?.[0];
  if (!names) return undefined;
  const start = names.length + /^ ?:?/.exec(first.text.slice(names.length))![0].length;
  // In backticks, a bare name is a reference.
  const text = names.replace(/[,.]$/, "").replace(/(?<=^|, ?)[\w.~()]+(?=,|$)/g, "`$&`");
  const type = [{ ...first, text: text.replace(/, ?/g, ", ") }];
  return { names: [], type, description: hangingBody(lines, start), first };
}

const READERS: Record<DocstringListKind, EntryReader> = {
  parameters: readParameter,
  keywords: readParameter,
  attributes: readParameter,
  returns: readResult,
  yields: readResult,
  receives: readResult,
  raises: readException,
  warns: readException,
  related: readRelated,
};

/** The entries in the body of a section. */
export function cutNumpyList(kind: DocstringListKind, body: readonly Line[]): DraftEntry[] {
  return cutEntries(body, READERS[kind]);
}

function findUnderlinedList(lines: readonly Line[], index: number): Found | undefined {
  const heading = findHeading(lines, index);
  const title = heading?.section.title.text ?? "";
  const kind = kindOfTitle(title);
  if (!heading || !kind || kind === "text") return undefined;
  let { end } = heading;
  while (end < lines.length && !(lines[end].text && findHeading(lines, end))) {
    end = skipBlock(lines, end);
  }
  const entries = cutNumpyList(kind, trimLines(lines.slice(heading.end, end)));
  return { section: { kind, title, entries }, end };
}

export const numpy: Format = {
  finders: [findUnderlinedList, ...restructuredText.finders],
  parse: (parts, reading) => parseRstParts(parts, reading, true),
};
