// Finds a page's front matter, and reads its fields.
import type { FieldBounds } from "../foreign/document.ts";
import { type KeyedField, type NamedField, withKeys } from "../foreign/fields.ts";
import { endOfLine, nextLine, type Passage } from "../foreign/scanning.ts";
import { OPENING_FENCE } from "../page_kind.ts";
import { members, misindented } from "./block.ts";
import { Cursor } from "./cursor.ts";

/** The YAML lies from `start` to `end`, between the lines of `---`. */
export interface Fences {
  start: number;
  end: number;
  bodyStart: number;
}

const CLOSING_FENCE = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g;

/** Whether the start of a page holds all of its front matter, or shows that it has none. */
export function holdsFrontMatter(start: string): boolean {
  const opening = OPENING_FENCE.exec(start);
  if (opening === null) return start.trimStart().includes("\n");
  return closingFence(start, opening[0].length)?.[0].endsWith("\n") ?? false;
}

function closingFence(text: string, yamlStart: number): RegExpExecArray | null {
  CLOSING_FENCE.lastIndex = yamlStart - 1;
  return CLOSING_FENCE.exec(text);
}

/** Undefined for a page with no front matter. */
export function findFences(passage: Passage): Fences | undefined {
  const opening = OPENING_FENCE.exec(passage.text);
  if (opening === null) return undefined;
  const [{ length: start }, fence] = opening;
  const at = passage.text.indexOf(fence);
  if (fence !== "---" && fence !== "---yaml") {
    const reason = `${fence === "---json" ? "JSON" : "TOML"} front matter can't be read`;
    throw passage.syntaxError(at, reason, "only YAML between lines of --- can");
  }
  const closing = closingFence(passage.text, start);
  if (closing === null) {
    throw passage.syntaxError(at, "the front matter is never closed", "end it with a line of ---");
  }
  return { start, end: closing.index + 1, bodyStart: closing.index + closing[0].length };
}

/** Reads all of the front matter, so that a fault is refused whichever keys are wanted. */
export function frontMatterFields(passage: Passage, fences: Fences): (KeyedField & FieldBounds)[] {
  return [...withKeys(passage, namedFields(new Cursor(passage, fences.start, fences.end)))];
}

function* namedFields(cursor: Cursor): Iterable<NamedField & FieldBounds> {
  const { text } = cursor;
  cursor.skipToContent();
  if (cursor.indentation() < 0) return;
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
