// Finds a page's front matter, and reads its fields.
import type { FieldBounds } from "../foreign/document.ts";
import { type KeyedField, type NamedField, withKeys } from "../foreign/fields.ts";
import { endOfLine, nextLine, type Passage } from "../foreign/scanning.ts";
import { openingOf } from "../page_kind.ts";
import type { ReadWarning } from "../reading.ts";
import { members, misindented } from "./block.ts";
import { Cursor } from "./cursor.ts";

/** The YAML lies from `start` to `end`, between the lines of `---`. */
export interface Fences {
  start: number;
  end: number;
  bodyStart: number;
}

/** What programs leave when the last field is removed. */
const EMPTY_MAP = "{}";
const CLOSING_FENCE = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g;

/** Whether the start of a page holds all of its front matter, or shows that it has none. */
export function holdsFrontMatter(start: string): boolean {
  const opening = openingOf(start);
  if (opening === undefined) return start.replace(/^\s*\{?\s*/, "").includes("\n");
  if (opening.language !== "yaml") return true;
  return closingFence(start, opening.end)?.[0].endsWith("\n") ?? false;
}

function closingFence(text: string, yamlStart: number): RegExpExecArray | null {
  CLOSING_FENCE.lastIndex = yamlStart - 1;
  return CLOSING_FENCE.exec(text);
}

/** Undefined for a page with no front matter. */
export function findFences(passage: Passage): Fences | undefined {
  const opening = openingOf(passage.text);
  if (opening === undefined) return undefined;
  const { language, end: start } = opening;
  const at = passage.text.search(/\S/);
  if (language !== "yaml") {
    const reason = `${language.toUpperCase()} front matter can't be read`;
    throw passage.syntaxError(at, reason, "only YAML between lines of --- can");
  }
  const closing = closingFence(passage.text, start);
  if (closing === null) {
    throw passage.syntaxError(at, "the front matter is never closed", "end it with a line of ---");
  }
  return { start, end: closing.index + 1, bodyStart: closing.index + closing[0].length };
}

/** Reads all of the front matter, so that a fault is refused whichever keys are wanted. */
export function frontMatterFields(
  passage: Passage,
  { start, end }: Fences,
  onWarning?: (warning: ReadWarning) => void,
): (KeyedField & FieldBounds)[] {
  return [...withKeys(passage, namedFields(new Cursor(passage, start, end, onWarning)))];
}

function* namedFields(cursor: Cursor): Iterable<NamedField & FieldBounds> {
  const { text } = cursor;
  cursor.skipToContent();
  if (cursor.indentation() < 0 || text.slice(cursor.at).trimEnd() === EMPTY_MAP) return;
  for (const { name, value } of members(cursor, 0)) {
    const spansLines = value.kind === "literal";
    yield {
      name: name.text,
      value: value.text,
      start: name.start,
      nameEnd: name.end,
      valueStart: spansLines ? Math.min(nextLine(text, value.start), value.end) : value.start,
      valueEnd: value.end,
      end: endOfLine(text, value.end),
      spansLines,
    };
  }
  if (cursor.next !== undefined) throw misindented(cursor);
}
