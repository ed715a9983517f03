/** Works out a docstring that is put together from strings, as far as that needs no running. */
import { readExpression } from "../read/expressions.ts";
import { textValue } from "../read/literals.ts";
import type { Member, PythonAttribute } from "../read/model.ts";
import type { SourceText } from "../read/source.ts";
import { dottedName, isGroup, splitAt, textOf, type Token, unwrap } from "../read/tokens.ts";
import { RepeatAllowance } from "./repeats.ts";
import type { Scope, Unit } from "./units.ts";
import { type Call, callOf, stringValue } from "./values.ts";

/** A string's value, and where its first part was written. */
export interface Computed {
  value: string;
  origin: { member: Member; literal?: string };
}

/** An expression, and the assignment that holds it. */
interface Context {
  source: SourceText;
  member: PythonAttribute;
  scope: Scope;
  depth: number;
}

const MAX_DEPTH = 50;
/** The longest text that is put into another, so that one step can't grow it without bound. */
const MAX_FILLING = 100;
/** What the smallest step counts as, in characters. */
const STEP = 10;

/** What each module may still read and make. Sums can double a text at each line. */
const allowances = new WeakMap<Unit, RepeatAllowance>();
/** The texts worked out so far, so that a long chain of copies is followed only once. */
const known = new WeakMap<Unit, Map<PythonAttribute, Computed>>();

function canAfford({ unit }: Scope, length: number): boolean {
  if (!allowances.has(unit)) allowances.set(unit, new RepeatAllowance(unit.files));
  return allowances.get(unit)!.spend(STEP + length);
}

/** The value of strings, variables and `x.__doc__`, with `+`, `.replace` and `.format`. */
export function computedText(
  member: PythonAttribute,
  scope: Scope,
  depth = 0,
): Computed | undefined {
  if (!known.has(scope.unit)) known.set(scope.unit, new Map());
  const texts = known.get(scope.unit)!;
  if (texts.has(member)) return texts.get(member);
  if (member.value === undefined || !canAfford(scope, member.value.length)) return undefined;
  const { source, tokens } = readExpression(member.value);
  const text = sumOf(tokens, { source, member, scope, depth });
  if (text !== undefined) texts.set(member, text);
  return text;
}

function sumOf(tokens: Token[], outer: Context): Computed | undefined {
  if (outer.depth > MAX_DEPTH) return undefined;
  const context = { ...outer, depth: outer.depth + 1 };
  const terms: Computed[] = [];
  for (const part of splitAt(unwrap(context.source, tokens), "+")) {
    const term = part.length > 0 ? termOf(part, context) : undefined;
    if (term === undefined) return undefined;
    terms.push(term);
  }
  if (terms.length === 1) return terms[0];
  if (!terms.every(({ value }) => canAfford(context.scope, value.length))) return undefined;
  const { origin } = terms.find(({ value }) => value.trim() !== "") ?? terms[0];
  return { value: terms.map(({ value }) => value).join(""), origin };
}

function termOf(tokens: Token[], context: Context): Computed | undefined {
  const { source, member } = context;
  const value = textValue(source, tokens);
  if (value !== undefined) return { value, origin: { member, literal: textOf(source, tokens) } };
  if (tokens.length === 1 && isGroup(tokens[0], "(")) return sumOf(tokens, context);
  const name = dottedName(source, tokens);
  if (name !== undefined) return namedText(name.split("."), context);
  const call = tokens.at(-3)?.text === "." ? callOf(textOf(source, tokens.slice(-2))) : undefined;
  const text = call && sumOf(tokens.slice(0, -3), context);
  if (text && !canAfford(context.scope, text.value.length)) return undefined;
  const changed = text && afterCall(text.value, call, context.scope);
  return changed === undefined ? undefined : { ...text!, value: changed };
}

/** A variable, or the docstring of `f` or of `Class.method`, as it was last set above. */
function namedText([name, ...path]: string[], context: Context): Computed | undefined {
  let scope: Scope | undefined = context.scope;
  while (scope && !scope.bindings.has(name)) scope = scope.outer;
  const binding = scope?.bindings.get(name);
  if (binding?.kind !== "definition" || (path.at(-1) ?? "__doc__") !== "__doc__") return undefined;
  const written = path.length === 0 ? binding.written : binding.attributes;
  if (!canAfford(binding.scope, written.length)) return undefined;
  const dotted = [name, ...path].join(".");
  const set = written.findLast(({ member }) =>
    member.name === dotted && member.line < context.member.line
  )?.member;
  if (set?.kind === "attribute") return computedText(set, binding.scope, context.depth);
  if (path.length === 0) return undefined;

  let member: Member | undefined = binding.written[0].member;
  for (const part of path.slice(0, -1)) {
    const members: Member[] = member?.kind === "class" && member.members || [];
    if (!canAfford(binding.scope, members.length)) return undefined;
    member = members.find((inner) => inner.name === part);
  }
  return member?.docstring === undefined
    ? undefined
    : { value: member.docstring, origin: { member } };
}

function afterCall(text: string, call: Call, scope: Scope): string | undefined {
  if (call.name === "format") return filledIn(text, call.keywords);
  if (call.name !== "replace" || call.positional.length !== 2) return undefined;
  const [old, filling] = call.positional.map(stringValue);
  if (!old || filling === undefined) return undefined;
  const parts = text.split(old);
  return canAfford(scope, parts.length * filling.length) ? parts.join(filling) : undefined;
}

function filledIn(template: string, keywords: Map<string, string>): string {
  return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (field, name: string | undefined) => {
    if (name === undefined) return field[0];
    const filling = keywords.get(name) ?? "";
    return filling.length > MAX_FILLING ? field : stringValue(filling) ?? field;
  });
}
