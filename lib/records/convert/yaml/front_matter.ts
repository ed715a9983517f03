// Finds a page's front matter, and reads its fields.
import { keyFor } from "../../format/syntax.ts";
import { codePointName, quote } from "../../../text/wording.ts";
import { type FieldBounds, type KeyedField, type NamedField, withKeys } from "../foreign/fields.ts";
import { endOfLine, nextLine, type Passage } from "../foreign/scanning.ts";
import { isOnlyRule, openingOf } from "../page_kind.ts";
import type { ReadWarning } from "../reading.ts";
import { goesOn, member, misindented } from "./block.ts";
import { Cursor } from "./cursor.ts";
import { oddField } from "./odd_field.ts";
import { looksTyped, shiftLines } from "./spelling.ts";
import type { YamlEntry, YamlNode } from "./values.ts";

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
  if (isOnlyRule(passage.text.slice(start, closing?.index), closing !== null)) return undefined;
  if (closing === null) {
    throw passage.syntaxError(at, "the front matter is never closed", "end it with a line of ---");
  }
  return { start, end: closing.index + 1, bodyStart: closing.index + closing[0].length };
}

type FrontMatterField = NamedField & FieldBounds & { node: YamlNode };

/**
 * Reads all of the front matter, so that a fault is found whichever keys are wanted. A field that is
 * not valid YAML is read as its text, with a warning, if it is clear where the field ends.
 */
export function frontMatterFields(
  passage: Passage,
  { start, end }: Fences,
  onWarning?: (warning: ReadWarning) => void,
): (KeyedField & FrontMatterField)[] {
  const cursor = new Cursor(passage, start, end, onWarning);
  const fields = [...withKeys(passage, namedFields(cursor, onWarning), keyForAnyName)];
  for (const { name, key, start } of fields) {
    if (name === key || keyFor(name) !== "") continue;
    const message = `the name ${quote(name)} has no letter or digit, so its key is ${key}`;
    onWarning?.({ code: "odd-field", message, ...passage.placeAt(start), key });
  }
  return fields;
}

/** A name of nothing but signs, such as an emoji, is spelled by its code points, as in `U1F30A`. */
function keyForAnyName(name: string): string {
  return keyFor(name) || Array.from(name, codePointName).join("_").replaceAll("+", "") || "_";
}

function* namedFields(
  cursor: Cursor,
  onWarning: ((warning: ReadWarning) => void) | undefined,
): Iterable<FrontMatterField> {
  const { text } = cursor;
  cursor.skipToContent();
  if (cursor.indentation() < 0 || text.slice(cursor.at).trimEnd() === EMPTY_MAP) return;
  const indent = cursor.column;
  do {
    const start = cursor.at;
    let field: FrontMatterField;
    try {
      field = fieldOf(member(cursor, indent, 0), text, indent);
    } catch (error) {
      const { entry, warning } = oddField(cursor, start, indent, error);
      field = { ...fieldOf(entry, text, indent), isOdd: true };
      onWarning?.(warning);
    }
    yield field;
  } while (goesOn(cursor, indent));
  if (cursor.next !== undefined) throw misindented(cursor);
}

function fieldOf(
  { name, value }: Required<YamlEntry>,
  text: string,
  indent: number,
): FrontMatterField {
  const spansLines = value.style === "literal";
  return {
    name: name.text,
    value: value.text,
    kind: value.kind,
    node: value,
    yaml(): string | undefined {
      if (value.kind === "string" && !(value.style === "plain" && looksTyped(value.text))) return;
      return shiftLines(text.slice(text.indexOf(":", name.end), value.end), -indent);
    },
    start: name.start,
    nameEnd: name.end,
    valueStart: spansLines ? Math.min(nextLine(text, value.start), value.end) : value.start,
    valueEnd: value.end,
    end: endOfLine(text, value.end),
    spansLines,
  };
}
