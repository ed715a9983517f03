import type { ValueKind } from "../../edit/values.ts";
import { loneSurrogateAt } from "../../../text/encode.ts";
import { quote } from "../../../text/wording.ts";
import { type KeyedField, type NamedField, withKeys } from "../foreign/fields.ts";
import type { Passage } from "../foreign/scanning.ts";
import { Tokens } from "./tokens.ts";

/** The type of a value, by its first character. */
const KINDS: Readonly<Record<string, ValueKind>> = {
  '"': "string",
  "[": "list",
  "{": "map",
  t: "boolean",
  f: "boolean",
  n: "null",
};

/** The fields of a passage that is one JSON object. */
export function objectFields(passage: Passage): Iterable<KeyedField> {
  return withKeys(passage, members(passage));
}

function* members(passage: Passage): Iterable<NamedField> {
  const tokens = new Tokens(passage);
  tokens.expect("{", "an object, which starts with '{'");
  if (!tokens.take("}")) {
    do {
      const start = tokens.at;
      const name = textOf(tokens.name());
      const valueStart = tokens.at;
      const source = tokens.value(), value = textOf(source);
      if (source.includes("\\u") && loneSurrogateAt(value) >= 0) {
        throw passage.syntaxError(
          start,
          `the value of ${quote(name)} holds half of a surrogate pair`,
        );
      }
      yield { name, value, start, valueStart, kind: KINDS[source[0]] ?? "number" };
    } while (tokens.take(","));
    tokens.expect("}", "',' or '}'");
  }
  if (tokens.at === passage.text.length) return;
  const hint = passage.text[tokens.at] === "{"
    ? "an object on each line is the format jsonl"
    : undefined;
  throw tokens.unexpected("the end, after the object", hint);
}

/** A string's text; nothing for `null`; and any other value as it is spelled. */
function textOf(source: string): string {
  if (source[0] !== '"') return source === "null" ? "" : source;
  return source.includes("\\") ? JSON.parse(source) : source.slice(1, -1);
}
