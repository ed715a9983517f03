// What a lossless edit needs to know of front matter.
import { StructuredTextError } from "../../../text/error.ts";
import { ForeignDocument, type Metadata } from "../foreign/document.ts";
import { endOfLine, Passage, restOfLine, skip } from "../foreign/scanning.ts";
import type { DocumentOpener } from "../reading.ts";
import { members } from "./block.ts";
import { BLOCK_HEADER } from "./block_scalar.ts";
import { Cursor } from "./cursor.ts";
import { findFences, frontMatterFields } from "./front_matter.ts";
import { doubleQuoted, spellName } from "./spelling.ts";
import type { Value } from "./values.ts";

/** Plain text that some reader takes for null, a boolean or a number, in YAML 1.1 or 1.2. */
const TYPED = [
  /^(?:~|null|y|n|yes|no|on|off|true|false|=|<<)$/i,
  /^[-+]?(?:\.inf|\.nan|0[box][\da-f_]+|[\d_.][\d_.:]*(?:e[-+]?\d+)?|e[-+]?\d+)$/i,
  // Jekyll reads 1,000 as a thousand.
  /^[-+]?\d{1,3}(?:,\d{3})+(?:\.\d*)?$/,
];
/** What YAML 1.1 takes for a day, alone or before a time. */
const DAY = /^\d{4}-\d\d?-\d\d?(?=$|[Tt ]+\d\d?:)/;
/** With two points or more, as in a version, digits are no number. */
const VERSION = /^\d+\.\d+\.[\d.]+$/;
// deno-lint-ignore no-control-regex
const NEEDS_ESCAPE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;
/** A line that opens a block of text, and one that opens a block which keeps its empty lines. */
const OPENS_BLOCK = /[|>][1-9+-]{0,2}(?:$|[ \t]+(?:#|$))/m;
const OPENS_KEEPING_BLOCK = /[|>][1-9]?\+[1-9]?(?:$|[ \t]+(?:#|$))/m;

export const open: DocumentOpener = (text, encoding, settings) =>
  new ForeignDocument(text, encoding, settings, { scan, spellName, spellValue, keepApart });

function scan(passage: Passage): Metadata {
  const fences = findFences(passage);
  if (fences === undefined) {
    return { fields: [], start: 0, frame: { before: "---\n", after: "---\n" } };
  }
  return { fields: frontMatterFields(passage, fences), start: fences.end };
}

/** Keeps the space around the colon, and the comment on the name's line or after the value. */
function spellValue(_key: string, value: string, old = ":"): string {
  const spelled = readsBackPlain(value) ? value : doubleQuoted(value);
  const colonEnd = old.indexOf(":") + 1;
  const { start, end } = valueOf(old);
  const isBeside = start < end && start < endOfLine(old, 0);
  if (!isBeside) return `${old.slice(0, colonEnd)} ${spelled}${commentAt(old, colonEnd)}`;
  const headerEnd = skip(BLOCK_HEADER, old, start);
  return old.slice(0, start) + spelled + commentAt(old, headerEnd > start ? headerEnd : end);
}

function commentAt(text: string, at: number): string {
  const rest = restOfLine(text, at);
  return rest.includes("#") ? rest : "";
}

/** Reads the text that follows a name. Its offsets count from that text's start. */
function valueOf(valueText: string): Value {
  const passage = new Passage(`k${valueText}\n`);
  const [{ value }] = members(new Cursor(passage, 0, passage.text.length), 0);
  return { ...value, start: value.start - 1, end: value.end - 1 };
}

/** A list or map in compact JSON does, and so do `true`, `false` and a number as JSON writes it. */
function readsBackPlain(value: string): boolean {
  if (value === "" || NEEDS_ESCAPE.test(value)) return false;
  if (value === "true" || value === "false") return true;
  const day = DAY.exec(value)?.[0];
  if (day !== undefined && !isRealDay(day)) return false;
  if (TYPED.some((pattern) => pattern.test(value)) && !VERSION.test(value)) {
    return /^-?[\d.]+$/.test(value) && String(Number(value)) === value;
  }
  try {
    return valueOf(": " + value).text === value;
  } catch (error) {
    if (error instanceof StructuredTextError) return false;
    throw error;
  }
}

/** Readers fail on a day such as `2024-02-30`, or turn it into another. */
function isRealDay(day: string): boolean {
  return new Date(day).toJSON()?.startsWith(day) ?? false;
}

/** A block of text would take in an indented comment, a line of spaces and, under `+`, empty lines. */
function keepApart(valueText: string, lines: string): string {
  if (!OPENS_BLOCK.test(valueText)) return lines;
  const [space] = /^[ \t\r\n]*/.exec(lines)!;
  const kept = OPENS_KEEPING_BLOCK.test(valueText) ? "" : space.replace(/[ \t]/g, "");
  return kept + lines.slice(space.length);
}
