// Values that don't go by indentation: scalars, and lists and maps in brackets.
import { quote } from "../../../text/wording.ts";
import { type Cursor, QUOTE_HINT } from "./cursor.ts";
import { isQuote, plainScalar, quotedScalar } from "./flow_scalars.ts";
import { Collection, emptyValue, plainKind, type YamlNode } from "./values.ts";

/** Within brackets a line may have any indentation, since the brackets show where the value ends. */
const ANY_INDENT = -1;

/** Reads the value at the cursor, and leaves the cursor just after it. */
export function flowValue(cursor: Cursor, parentIndent: number, depth: number): YamlNode {
  if (cursor.next === "[" || cursor.next === "{") return bracketed(cursor, depth);
  const start = cursor.at;
  const isQuoted = isQuote(cursor.next);
  const text = isQuoted
    ? quotedScalar(cursor, parentIndent)
    : plainScalar(cursor, parentIndent, parentIndent === ANY_INDENT);
  const kind = isQuoted ? "string" : plainKind(text);
  return { kind, style: isQuoted ? "quoted" : "plain", text, start, end: cursor.at };
}

function bracketed(cursor: Cursor, depth: number): YamlNode {
  const opening = cursor.at;
  const brackets = cursor.next === "[" ? "[]" : "{}";
  const collection = new Collection(cursor, brackets, depth);
  const next = (): string => {
    cursor.skipToContent();
    if (cursor.next !== undefined) return cursor.next;
    throw cursor.fatal(`this '${brackets[0]}' is never closed`, QUOTE_HINT, opening);
  };
  const valueAfterColon = (): YamlNode => {
    cursor.at++;
    return ",]}".includes(next())
      ? emptyValue(cursor.at)
      : flowValue(cursor, ANY_INDENT, depth + 1);
  };
  for (cursor.at++; next() !== brackets[1];) {
    const first = flowValue(cursor, ANY_INDENT, depth + 1);
    const hasColon = next() === ":";
    if (brackets === "[]" && !hasColon) {
      collection.addItem(first);
    } else {
      // In a list, `name: value` is a map of its own.
      const map = brackets === "{}" ? collection : new Collection(cursor, "{}", depth + 1);
      checkName(cursor, first);
      map.addMember(first, hasColon ? valueAfterColon() : emptyValue(first.end));
      if (map !== collection) collection.addItem({ ...map.finish(), start: first.start });
    }
    if (next() === ",") cursor.at++;
    else if (next() !== brackets[1]) {
      throw cursor.error(`expected ',' or '${brackets[1]}', not ${quote(next())}`, QUOTE_HINT);
    }
  }
  return collection.finish(++cursor.at);
}

/** Refuses a list or map as a name, which is how YAML reads a template's `{{date}}`. */
function checkName(cursor: Cursor, name: YamlNode): void {
  if (name.entries === undefined) return;
  throw cursor.error("a list or a map can't be a name", QUOTE_HINT, name.start);
}
