// Google's style: a title and a colon, with the section indented below.

import {
  endOfIndented,
  findLine,
  hangingBody,
  type Line,
  trimLines,
} from "../../markup/epytext/lines.ts";
import type { DocstringListKind } from "./docstring.ts";
import type { DraftEntry, Format, Found } from "./draft.ts";
import { cutEntries, entryReaderFor, readTypedEntry } from "./entries.ts";
import { restructuredText } from "./restructuredtext.ts";
import { parseRstParts } from "./rst_parts.ts";
import { asLiteral, followsBlank, looksPreformatted } from "./shapes.ts";
import { kindOfTitle } from "./titles.ts";

const TITLE = /^([A-Za-z]+(?: [A-Za-z]+){0,2}) ?:(?= |$)/;
const CAPITALISED = /^[A-Z][a-z]+(?: [A-Z][a-z]+)*$/;
/** Titles whose sections are always prose, even if they look like code. */
const REMARK = /^(?:Notes?|Warnings?|Attention|Caution|Danger|Hint|Important|Tip)$/;

function isResult(kind: string | undefined): boolean {
  return kind === "returns" || kind === "yields";
}

/** Cuts a `Returns:` section into entries. It is one entry unless each line names a type. */
function cutResults(body: readonly Line[]): DraftEntry[] {
  const entries = cutEntries(body, readTypedEntry);
  if (entries.length > 1 && entries.every(({ type }) => type.length > 0)) return entries;
  return [readTypedEntry(body) ?? { names: [], type: [], description: [...body], first: body[0] }];
}

/** The entries in the body of a section. */
export function cutGoogleList(kind: DocstringListKind, body: readonly Line[]): DraftEntry[] {
  return isResult(kind) ? cutResults(body) : cutEntries(body, entryReaderFor(kind));
}

/** The index after a list whose entries stand at its title's own margin, as PEP 257 has them. */
function endOfUnindented(lines: readonly Line[], index: number, kind: DocstringListKind): number {
  const { indent } = lines[index];
  const start = findLine(lines, index + 1, ({ text }) => text !== "");
  const isTitle = (at: number) => kindOfTitle(TITLE.exec(lines[at].text)?.[1] ?? "") !== undefined;
  if (start === lines.length || isTitle(start)) return index + 1;
  const isEntry = (at: number) =>
    lines[at].indent === indent && !isTitle(at) &&
    entryReaderFor(kind)([lines[at]]) !== undefined &&
    (!lines[at].text.endsWith(":") || (!!lines[at + 1]?.text && lines[at + 1].indent > indent));
  if (!isEntry(start) && !(isResult(kind) && start === index + 1)) return index + 1;
  // After a blank line, `Note: text` does not go on with a list of `name -- text`.
  const dash = lines[start].text.includes(" -- ") ? " -- " : "";
  return findLine(lines, start + 1, (line, at) => {
    if (!line.text || line.indent > indent) return false;
    if (followsBlank(lines, at)) return !isEntry(at) || !line.text.includes(dash);
    return !isEntry(at) && kindOfTitle(line.text.slice(0, -1)) !== undefined;
  });
}

/** Recognises `Args:`, `Returns:` and the other titles of lists. */
export function findColonList(lines: readonly Line[], index: number): Found | undefined {
  const first = lines[index];
  const [marker, title = ""] = TITLE.exec(first.text) ?? [""];
  const kind = kindOfTitle(title);
  if (!kind || kind === "text") return undefined;
  const isAlone = marker === first.text;
  // A lower-case title counts only if it stands alone, since a wrapped sentence can end in
  // `arguments:`.
  const isTitle = /^[A-Z]/.test(title) || (isAlone && followsBlank(lines, index));
  if (!isTitle || (!isAlone && !isResult(kind) && kind !== "raises")) return undefined;

  let end = endOfIndented(lines, index + 1, first.indent);
  let body = hangingBody(trimLines(lines.slice(index, end)), marker.length);
  if (!isAlone && !followsBlank(lines, end) && end < lines.length && !TITLE.test(lines[end].text)) {
    return undefined;
  }
  if (body.length === 0) {
    end = endOfUnindented(lines, index, kind);
    body = trimLines(lines.slice(index + 1, end));
  }
  if (body.length === 0) return undefined;
  return { section: { kind, title, entries: cutGoogleList(kind, body) }, end };
}

/** Recognises `Example:`, `Note:` and titles of the author's own. */
function findColonText(lines: readonly Line[], index: number): Found | undefined {
  const first = lines[index];
  const title = first.text.slice(0, -1);
  if (!first.text.endsWith(":") || !CAPITALISED.test(title)) return undefined;
  const isOwn = followsBlank(lines, index) && lines[index + 1]?.text && title.length < 30;
  if (kindOfTitle(title) !== "text" && !isOwn) return undefined;
  const end = endOfIndented(lines, index + 1, first.indent);
  const body = trimLines(lines.slice(index + 1, end));
  if (body.length === 0) return undefined;
  const shown = !REMARK.test(title) && looksPreformatted(body)
    ? asLiteral(body, first.indent)
    : body;
  return { section: { kind: "text", title: { ...first, text: title }, lines: shown }, end };
}

export const google: Format = {
  finders: [...restructuredText.finders, findColonList, findColonText],
  parse: (parts, reading) => parseRstParts(parts, reading, true),
};
