// Rewrites what the standard library's factories make as the definitions that they stand for, so
// that `Point = namedtuple("Point", "x y")` is documented like a class, and a slot like an attribute.

import { readExpression } from "../../read/expressions.ts";
import { textValue } from "../../read/literals.ts";
import type { Member, PythonAttribute, PythonClass, PythonModule } from "../../read/model.ts";
import { parsePython } from "../../read/parse.ts";
import { commaItems, indexOfOperator, inside, splitAt, textOf, unwrap } from "../../read/tokens.ts";
import { textInValue } from "../../resolve/texts.ts";
import { callOf, leadingName, shortName, stringValue } from "../../resolve/values.ts";

const CLASS_FACTORY = /^(?:namedtuple|NamedTuple|TypedDict|(?:Int|Str)?Enum|(?:Int)?Flag)$/;

/** The base that marks a class made by `collections.namedtuple`. It can't be a name in Python. */
export const NAMED_TUPLE = "NamedTuple()";

const MADE_BASE = "__made_base_of_";

/** Whether a name is one that is given here to a base that a factory makes. No source has it. */
export function isMadeBase(name: string): boolean {
  return name.startsWith(MADE_BASE);
}

/** The module is not changed. */
export function withFactoriesSpelledOut(module: PythonModule): PythonModule {
  return { ...module, members: module.members?.flatMap(spellOut) };
}

function spellOut(member: Member): Member[] {
  if (member.kind === "class") return spellOutClass(member);
  if (member.kind === "function" || member.name.includes(".")) return [member];
  return [madeClass(member) ?? madeFunction(member) ?? member];
}

/** A base that a factory makes is defined just above the class, under a name of its own. */
function spellOutClass(member: PythonClass): Member[] {
  const made: Member[] = [];
  const bases = member.bases?.map((value) => {
    const name = MADE_BASE + member.name;
    const base = madeClass({ kind: "attribute", name, value, line: member.line });
    if (base === undefined) return value;
    made.push(base);
    return name;
  });
  const members = member.members?.flatMap(spellOut) ?? [];
  const declared = new Set(members.map(({ name }) => name));
  const list = members.findLast(({ name }) => name === "__slots__");
  const slots = (list?.kind === "attribute" ? slotsOf(list) : [])
    .filter(({ name, comment }) => comment || !declared.has(name));
  return [...made, { ...member, bases, members: members.concat(slots) }];
}

/** A name, and the source text of what is paired with it. */
type Item = readonly [name: string, paired?: string];

/** The items of `"a b"`, `["a", "b"]`, `[("a", int)]` or `{"a": int}`. Undefined if computed. */
function itemsOf(expression: string | undefined): Item[] | undefined {
  if (expression === undefined) return undefined;
  const { source, tokens } = readExpression(expression);
  const text = textValue(source, tokens);
  if (text !== undefined) return text.match(/[^\s,]+/g)?.map((name) => [name]) ?? [];
  const isGroup = tokens.length === 1 && tokens[0].kind === "group";
  const items: Item[] = [];
  for (const item of commaItems(isGroup ? inside(source, tokens[0]) : tokens)) {
    const [key, paired = []] = splitAt(unwrap(source, item), expression[0] === "{" ? ":" : ",");
    const name = textValue(source, key);
    if (name === undefined) return undefined;
    items.push([name, textOf(source, paired)]);
  }
  return items;
}

function madeClass(attribute: PythonAttribute): PythonClass | undefined {
  const { name, line, guard, value = "" } = attribute;
  const call = CLASS_FACTORY.test(shortName(value)) ? callOf(value) : undefined;
  const items = itemsOf(call?.positional[1] ?? call?.keywords.get("field_names"));
  if (call === undefined || items === undefined) return undefined;
  const isEnum = /Enum|Flag/.test(call.name);
  const members = items.map(([name, paired]): PythonAttribute => ({
    kind: "attribute",
    name,
    line,
    // The reader takes only annotated names for fields. An empty annotation is never shown.
    ...isEnum ? { value: paired ?? "auto()" } : { annotation: paired ?? "" },
  }));
  const bases = [call.name === "namedtuple" ? NAMED_TUPLE : leadingName(value)];
  return { kind: "class", name, line, column: 1, guard, bases, members, ...textOn(attribute) };
}

function madeFunction(attribute: PythonAttribute): Member | undefined {
  const { name, line, guard, value = "" } = attribute;
  if (!/^lambda\b/.test(value)) return undefined;
  const { source, tokens } = readExpression(value);
  const parameters = textOf(source, tokens.slice(1, indexOfOperator(tokens, ":", 1))) ?? "";
  const [made] = parsePython(`def f(${parameters}): ...`).members ?? [];
  return made && { ...made, name, line, guard, ...textOn(attribute) };
}

/** An attribute's docstring or `#:` comment, as the docstring of what it is rewritten to. */
function textOn({ docstring, docstringPlace, comment }: PythonAttribute): Partial<PythonClass> & {
  kind?: never;
  members?: never;
} {
  return docstring === undefined
    ? { docstring: comment?.text, docstringPlace: comment?.place }
    : { docstring, docstringPlace };
}

/** In a dictionary of slots, each value is a docstring. */
export function slotsOf(slots: PythonAttribute): PythonAttribute[] {
  const names = itemsOf(slots.value)?.filter(([name]) => !/^__(?:dict|weakref)__$/.test(name));
  return (names ?? []).map(([name, paired]) => {
    const [comment] = stringValue(paired) === undefined ? [] : textInValue(slots, paired);
    return { kind: "attribute", name, line: slots.line, comment };
  });
}
