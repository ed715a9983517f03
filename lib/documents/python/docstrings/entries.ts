// Lists with an entry to a line, as in `name (type): text` and `name -- text`.

import {
  endOfIndented,
  hangingBody,
  type Line,
  restOf,
  trimLines,
} from "../../markup/epytext/lines.ts";
import type { DocstringListKind } from "./docstring.ts";
import type { DraftEntry } from "./draft.ts";
import { skipBlock } from "./shapes.ts";

/** Reads an entry from its first line and those indented below, if it is one. */
export type EntryReader = (lines: readonly Line[]) => DraftEntry | undefined;

const NAME = String.raw`(?:\\?\*){0,2}[\p{L}_][\p{L}\p{N}_.]*(?:\\_)?`;
const MARKED_NAME = String.raw`(?:\*\*${NAME}\*\*|\*${NAME}\*|[\x60']{0,2}${NAME}[\x60']{0,2})`;
const NAMES = new RegExp(`^${MARKED_NAME}(?:(?:, ?| and | or )${MARKED_NAME}){0,30}`, "u");
const SEPARATOR = /^ *(?::(?![:/`])|--|[-–—](?= |$))/;
const ITEM_MARKER = /^[-*] +/;
const MAX_TYPE_LINES = 5;

/** The names that a text starts with, and how many characters they take. */
export function readNames(text: string): { names: string[]; length: number } | undefined {
  const typed = NAMES.exec(text)?.[0];
  if (!typed) return undefined;
  const names = typed.replace(/[\\`']/g, "").split(/, ?| and | or /);
  return {
    names: names.map((name) => name.endsWith("*") ? name.replaceAll("*", "") : name),
    length: typed.length,
  };
}

/** MarkupLines of a line, as the lines of a type: none if it is empty. */
export function partOf(line: Line, start: number, end?: number): Line[] {
  return trimLines([restOf({ ...line, text: line.text.slice(0, end).trimEnd() }, start)]);
}

/** The index after the bracket that closes the one at `open`; 0 if none does. */
function endOfBrackets(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    if ("([{".includes(text[index])) depth++;
    else if (")]}".includes(text[index]) && --depth === 0) return index + 1;
  }
  return 0;
}

/** Whether a text could be a type, and is no phrase. */
export function looksLikeType(text: string): boolean {
  const outside = text.replace(/[([{].*|`[^`]*`/g, "x").replace(/ ?[|,] ?| o[rf] /g, "|");
  return /^[\w~:`'"([{]/.test(text) && !outside.trimEnd().includes(" ") && !text.endsWith(".");
}

/** Joins the lines of a type in brackets that was wrapped over several lines. */
function joinOpenBrackets(lines: readonly Line[], open: number): readonly Line[] {
  let { text } = lines[0];
  for (let count = 1; count <= Math.min(lines.length, MAX_TYPE_LINES); count++) {
    if (endOfBrackets(text, open)) return [{ ...lines[0], text }, ...lines.slice(count)];
    text += ` ${lines[count]?.text ?? ""}`;
  }
  return lines;
}

/** How many lines a type takes that goes on within brackets, or after a backslash. */
export function heightOfType(lines: readonly Line[]): number {
  let depth = 0;
  for (const [index, { text }] of lines.slice(0, MAX_TYPE_LINES).entries()) {
    if (!text) break;
    depth += text.split(/[([{]/).length - text.split(/[)\]}]/).length;
    if (depth <= 0 && !text.endsWith(" \\")) return index + 1;
  }
  return 1;
}

/** `name: text`, `name (type): text`, `name -- text`, or `name : type` above its text. */
export function readNamedEntry(block: readonly Line[]): DraftEntry | undefined {
  const start = ITEM_MARKER.exec(block[0].text)?.[0].length ?? 0;
  const head = readNames(block[0].text.slice(start));
  if (!head) return undefined;
  let end = start + head.length;
  const spaces = /^ *(?=\()/.exec(block[0].text.slice(end))?.[0];
  const lines = spaces === undefined ? block : joinOpenBrackets(block, end + spaces.length);
  const first = lines[0];
  const close = spaces === undefined ? 0 : endOfBrackets(first.text, end + spaces.length);
  const type = close ? partOf(first, end + spaces!.length + 1, close - 1) : [];
  end = close || end;

  const rest = first.text.slice(end);
  const separator = SEPARATOR.exec(rest)?.[0];
  const hasBody = lines.length > 1;
  if (separator === undefined && (rest || !(close || hasBody))) return undefined;
  const textStart = end + (separator?.length ?? 0);
  const entry = { names: head.names, type, first };
  if (separator === " :" && !close && hasBody && looksLikeType(rest.slice(2).trim())) {
    return { ...entry, type: partOf(first, textStart), description: lines.slice(1) };
  }
  return { ...entry, description: hangingBody(lines, textStart) };
}

/** The index of the first colon or `--` that ends a type; -1 if there is none. */
function endOfType(text: string): number {
  const blanked = text.replace(/(?::[\w:]{1,20}:)?`[^`]*`/g, (span) => "x".repeat(span.length));
  const end = blanked.search(/(?<!:):(?= |$)| --? /);
  return end > 0 && looksLikeType(text.slice(0, end)) ? end : -1;
}

/** `type: text`, or `name (type): text`. */
export function readTypedEntry(lines: readonly Line[]): DraftEntry | undefined {
  const first = restOf(lines[0], ITEM_MARKER.exec(lines[0].text)?.[0].length ?? 0);
  if (/^\w+ \(.*\):/.test(first.text)) return readNamedEntry(lines);
  const end = endOfType(first.text);
  if (end < 0) return undefined;
  const textStart = end + SEPARATOR.exec(first.text.slice(end))![0].length;
  const description = hangingBody(
    [{ ...first, indent: lines[0].indent }, ...lines.slice(1)],
    textStart,
  );
  return { names: [], type: partOf(first, 0, end), description, first: lines[0] };
}

/** Whether the entries of a list have names. If not, they have only types. */
export function hasNames(kind: DocstringListKind): boolean {
  return kind === "parameters" || kind === "keywords" || kind === "attributes";
}

/** The reader for the entries of one kind of list. */
export function entryReaderFor(kind: DocstringListKind): EntryReader {
  return hasNames(kind) ? readNamedEntry : readTypedEntry;
}

/** Whether a line that is no entry goes on with the text of the one straight above it. */
function continues(entry: DraftEntry, lines: readonly Line[], index: number): boolean {
  const isRemark = entry.names.length === 0 && entry.type.length === 0;
  const wrapped = entry.description.length > 0 && lines[index - 1].text !== "" &&
    lines[index - 1].indent === lines[index].indent;
  return isRemark || wrapped;
}

/** Cuts the body of a list into entries. What is no entry becomes a remark. */
export function cutEntries(lines: readonly Line[], read: EntryReader): DraftEntry[] {
  const entries: DraftEntry[] = [];
  for (let index = 0, end = 0; index < lines.length; index = end) {
    const first = lines[index];
    end = endOfIndented(lines, index + 1, first.indent);
    const entry = read(trimLines(lines.slice(index, end)));
    if (entry) {
      entries.push(entry);
      continue;
    }
    end = Math.max(end, endOfIndented(lines, skipBlock(lines, index), first.indent));
    const last = entries.at(-1);
    const block = lines.slice(index, end);
    if (last && continues(last, lines, index)) {
      for (const line of block) last.description.push(line);
    } else entries.push({ names: [], type: [], description: block, first });
  }
  return entries.map((entry) => ({ ...entry, description: trimLines(entry.description) }));
}
