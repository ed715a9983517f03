// Maps and lists that go by indentation.
import { quote } from "../../../text/wording.ts";
import { restOfLine, skip, skipSpacesAndTabs } from "../foreign/scanning.ts";
import { blockScalar } from "./block_scalar.ts";
import { type Cursor, QUOTE_HINT } from "./cursor.ts";
import { flowValue } from "./flow.ts";
import {
  checkPlainStart,
  colonAfterName,
  isQuote,
  quotedScalar,
  withoutBlanks,
} from "./flow_scalars.ts";
import { Collection, emptyValue, type YamlEntry, type YamlNode } from "./values.ts";

/** Comments that were probably meant as text: `tags: #sea`, `colour: #fff`, and `title: Talk #12`. */
const TAG_OR_COLOUR = /#[^\s#]/y;
const NUMBER_SIGN = /#\d/y;

/** The name and the value of the member at the cursor, in a map that is indented by `indent`. */
export function member(cursor: Cursor, indent: number, depth: number): Required<YamlEntry> {
  const name = takeName(cursor);
  return { start: name.start, name, value: valueAfterIndicator(cursor, indent, depth, "name") };
}

/** Moves to the next line with content, and tells whether that has the same indentation. */
export function goesOn(cursor: Cursor, indent: number): boolean {
  cursor.skipToContent();
  const found = cursor.indentation();
  if (found > indent) throw misindented(cursor);
  return found === indent;
}

export function misindented(cursor: Cursor): Error {
  return cursor.fatal("this line's indentation matches no line above");
}

/** Takes a name and its colon. */
export function takeName(cursor: Cursor): YamlNode {
  const { text, at: start } = cursor;
  const isQuoted = isQuote(cursor.next);
  if (cursor.next === "{") throw cursor.refusal("a map in braces in place of 'name: value' lines");
  if (!isQuoted && !cursor.isAtIndicator("-")) checkPlainStart(cursor);
  const colon = cursor.isAtIndicator("-") ? -1 : colonAfterName(cursor);
  if (colon < 0) {
    const line = restOfLine(text, start);
    const hint = /^[\w-]+:\S/.test(line) ? "a space must follow the colon" : undefined;
    throw cursor.error(`expected name: value, not ${quote(line)}`, hint);
  }
  const name = isQuoted
    ? quotedScalar(cursor, 0)
    : text.slice(start, withoutBlanks(text, start, colon));
  const end = isQuoted ? cursor.at : start + name.length;
  cursor.at = colon + 1;
  return { kind: "string", text: name, start, end };
}

/** The value after a name's colon or an item's hyphen, on the same line or below it. */
function valueAfterIndicator(
  cursor: Cursor,
  parentIndent: number,
  depth: number,
  owner: "name" | "item",
): YamlNode {
  const indicatorEnd = cursor.at;
  const isBelow = cursor.isAtLineEnd();
  cursor.skipToContent();
  if (isBelow) {
    const indent = cursor.indentation();
    // The hyphens of a list may stand in the same column as its name.
    const isOwnList = indent === parentIndent && owner === "name" && cursor.isAtIndicator("-");
    if (indent <= parentIndent && !isOwnList) {
      noteComment(cursor, indicatorEnd, TAG_OR_COLOUR);
      return emptyValue(indicatorEnd);
    }
  }
  if (isBelow || owner === "item") {
    if (cursor.isAtIndicator("-")) return list(cursor, depth);
    if (!isBlockHeader(cursor) && colonAfterName(cursor) >= 0) return map(cursor, depth);
  }
  return isBlockHeader(cursor)
    ? block(cursor, parentIndent)
    : lastOnLine(cursor, parentIndent, depth);
}

function noteComment(cursor: Cursor, valueEnd: number, meantAsText: RegExp): void {
  const at = skipSpacesAndTabs(cursor.text, valueEnd);
  if (skip(meantAsText, cursor.text, at) > at) cursor.warnOfComment(at);
}

function isBlockHeader(cursor: Cursor): boolean {
  return cursor.next === "|" || cursor.next === ">";
}

function block(cursor: Cursor, parentIndent: number): YamlNode {
  const start = cursor.at, style = cursor.next === "|" ? "literal" : "folded";
  return { kind: "string", style, text: blockScalar(cursor, parentIndent), start, end: cursor.at };
}

/** A scalar or a collection in brackets, which only a comment may follow. */
function lastOnLine(cursor: Cursor, parentIndent: number, depth: number): YamlNode {
  const value = flowValue(cursor, parentIndent, depth);
  if (value.style === "plain") noteComment(cursor, value.end, NUMBER_SIGN);
  if (cursor.isAtLineEnd()) return value;
  cursor.at = skipSpacesAndTabs(cursor.text, cursor.at);
  if (value.style === "plain") throw cursor.error("a colon stands in plain text", QUOTE_HINT);
  const rest = quote(restOfLine(cursor.text, cursor.at));
  throw cursor.error(`${rest} follows the end of the value`, QUOTE_HINT);
}

function map(cursor: Cursor, depth: number): YamlNode {
  const collection = new Collection(cursor, "{}", depth);
  const indent = cursor.column;
  do {
    const { name, value } = member(cursor, indent, depth + 1);
    collection.addMember(name, value);
  } while (goesOn(cursor, indent));
  return collection.finish();
}

function list(cursor: Cursor, depth: number): YamlNode {
  const collection = new Collection(cursor, "[]", depth);
  const indent = cursor.column;
  do {
    const hyphen = cursor.at++;
    collection.addItem(valueAfterIndicator(cursor, indent, depth + 1, "item"), hyphen);
  } while (goesOn(cursor, indent) && cursor.isAtIndicator("-"));
  return collection.finish();
}
