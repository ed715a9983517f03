// Shows defaults and the values of variables. A literal is spelled as Python's `repr` would spell
// it. Anything that only a run could work out is shown as it was written.

import { CLOSERS } from "../../read/characters.ts";
import { isDottedName, oneLine, readExpression } from "../../read/expressions.ts";
import { textValue } from "../../read/literals.ts";
import type { SourceText } from "../../read/source.ts";
import { inside, type Token } from "../../read/tokens.ts";
import type { DefinitionBinding } from "../../resolve/units.ts";
import { roleOfClass } from "../objects/classes.ts";
import type { Inspector } from "../objects/inspector.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const SIMPLE_LITERAL = /^(?:-?\d[\d.e+-]*|None|True|False|b?'[^']*'|b?"[^"]*")$/;
/** How many constants such as `A = B` are followed to a literal. */
const MAX_STEPS = 10;
/** A longer constant is shown by its name, since many signatures may repeat it. */
const MAX_CONSTANT_LENGTH = 200;

export function stringRepr(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : character;
    if (character === "\\") return "\\\\";
    const code = character.charCodeAt(0).toString(16);
    return ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`);
  });
  return quote + escaped + quote;
}

/** An expression on one line, with its strings quoted as Python would print them. */
export function asWritten(expression: string, withPlainNumbers = false): string {
  const { source, tokens } = readExpression(oneLine(expression));
  const text = textValue(source, tokens);
  return text === undefined ? respell(source, tokens, withPlainNumbers) : stringRepr(text);
}

function respell(source: SourceText, tokens: Token[], withPlainNumbers: boolean): string {
  return tokens.map((token, at) => {
    const space = at > 0 && tokens[at - 1].end < token.start ? " " : "";
    const { kind, text } = token;
    if (kind === "group") {
      const items = respell(source, inside(source, token), withPlainNumbers);
      return space + text[0] + items + CLOSERS[text[0]];
    }
    if (kind === "number" && withPlainNumbers) return space + plainNumber(text);
    const value = kind === "string" ? textValue(source, [token]) : undefined;
    return space + (value === undefined ? text.replaceAll("\n", "\\n") : stringRepr(value));
  }).join("");
}

/** An integer in decimal, and a number without its underscores. */
function plainNumber(text: string): string {
  const bare = text.replaceAll("_", "");
  return /^0(?:x[\da-f]{1,50}|o[0-7]{1,50}|b[01]{1,200})$/i.test(bare) ? `${BigInt(bare)}` : bare;
}

/** An expression in a definition. The name of a constant gives way to its number or string. */
export function shownValue(
  inspector: Inspector,
  expression: string,
  within: DefinitionBinding,
): string {
  let text = expression, binding: DefinitionBinding | undefined = within;
  for (let step = 0; step < MAX_STEPS && binding && isDottedName(text); step++) {
    const named = inspector.evaluate(text, binding);
    if (named.kind !== "variable" || named.object.value === undefined) break;
    const { parent } = named.object;
    if (parent?.kind === "class" && roleOfClass(inspector, parent) === "enum") break;
    text = named.object.value;
    binding = inspector.tracer.bindingOf(named.object);
  }
  if (text !== expression && text.length <= MAX_CONSTANT_LENGTH) {
    const literal = asWritten(text, true);
    if (SIMPLE_LITERAL.test(literal)) return literal;
  }
  return asWritten(expression, true);
}
