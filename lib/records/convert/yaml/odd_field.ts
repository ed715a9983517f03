// Reads a field that is not valid YAML, such as `created: {{date}}`, as its text.
import { StructuredTextError } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import { endOfLine, restOfLine, skipSpacesAndTabs } from "../foreign/scanning.ts";
import type { ReadWarning } from "../reading.ts";
import { takeName } from "./block.ts";
import { type Cursor, spacesAt } from "./cursor.ts";
import { colonAfterName, isQuote } from "./flow_scalars.ts";
import type { YamlEntry, YamlNode } from "./values.ts";

/** A name that YAML does not allow, such as `@type`, or one with no space after its colon. */
const ODD_NAME = /^[@%`][^\s:]*(?=:(?:\s|$))|^[\w-]+(?=:(?!\/\/))/;
/** A later line of a value that may be a field which was indented by mistake. */
const INDENTED_FIELD = /\n[ \t]+[\w-]+:(?:\s|$)/;

/**
 * Recovers from the `error` that reading the field at `start` threw, and leaves the cursor after the
 * field. Throws the error again unless it is clear where the field ends.
 */
export function oddField(
  cursor: Cursor,
  start: number,
  indent: number,
  error: unknown,
): { entry: Required<YamlEntry>; warning: ReadWarning } {
  const isLocal = error instanceof StructuredTextError && error.code === "syntax";
  if (!isLocal || !cursor.canRecover) throw error;
  cursor.at = start;
  const name = anyName(cursor);
  if (name === undefined) throw error;
  const { text } = cursor, end = fieldEnd(text, cursor.at, indent);
  const source = text.slice(cursor.at, end), value = source.trim();
  const startsBeside = restOfLine(source, 0).trim() !== "";
  if ((startsBeside && INDENTED_FIELD.test(source)) || hasOpenBracket(value)) throw error;

  const valueStart = end - source.trimStart().length;
  cursor.at = end;
  const { reason, line = 1, column = 1, hint } = error;
  const message = `${reason}, so ${quote(name.text)} is read as text`;
  return {
    entry: {
      start,
      name,
      value: { kind: "string", text: value, start: valueStart, end: valueStart + value.length },
    },
    warning: { code: "odd-field", message, line, column, hint },
  };
}

/** Takes the name at the cursor and its colon, if the line has any. */
function anyName(cursor: Cursor): YamlNode | undefined {
  const start = cursor.at, hasName = !cursor.isAtIndicator("-") && colonAfterName(cursor) >= 0;
  if (hasName && (isQuote(cursor.next) || !"@%`".includes(cursor.next!))) return takeName(cursor);
  const text = ODD_NAME.exec(restOfLine(cursor.text, start))?.[0];
  if (text === undefined) return undefined;
  cursor.at += text.length + 1;
  return { kind: "string", text, start, end: start + text.length };
}

/** The end of the last line that is indented more than the name, or is an item of its list. */
function fieldEnd(text: string, from: number, indent: number): number {
  let end = endOfLine(text, from);
  for (let at = end + 1; at < text.length; at = endOfLine(text, at) + 1) {
    const first = skipSpacesAndTabs(text, at);
    if (text[first] === "\n" || text[first] === "#") continue;
    const isItem = spacesAt(text, at) === indent && /^-\s/.test(text.slice(first, first + 2));
    if (first - at <= indent && !isItem) break;
    end = endOfLine(text, at);
  }
  return end;
}

/** Such a value may go on in lines that are not indented. */
function hasOpenBracket(value: string): boolean {
  const count = (marks: RegExp) => value.match(marks)?.length ?? 0;
  return /^[[{]/.test(value) && count(/[[{]/g) > count(/[\]}]/g);
}
