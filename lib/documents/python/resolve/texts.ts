import { parsePython } from "../read/parse.ts";
import type { Documented, PlacedText, PythonAttribute } from "../read/model.ts";
import type { ApiObject } from "./api.ts";
import { type Computed, computedText } from "./computed.ts";
import type { Scope, Unit } from "./units.ts";

/** A definition's `#:` comment, its docstring and its additional docstrings. */
export function textsOf(written: Documented & { comment?: PlacedText }): PlacedText[] {
  const { docstring: text, docstringPlace: place, comment, additionalDocstrings = [] } = written;
  const docstring = text !== undefined && place !== undefined ? [{ text, place }] : [];
  return [...docstring, ...additionalDocstrings, ...comment ? [comment] : []];
}

/** The text of a string that serves as a docstring within the value of an attribute. */
export function textInValue(attribute: PythonAttribute, literal: string | undefined): PlacedText[] {
  if (literal === undefined || attribute.value === undefined) return [];
  const before = attribute.value.slice(0, Math.max(0, attribute.value.lastIndexOf(literal)));
  const shift = attribute.line + before.split("\n").length - 2;
  return textsOf(parsePython(`(${literal})`)).map(({ text, place }) => {
    const lines = place.lines?.map((line) => line + shift);
    return { text, place: { ...place, line: place.line + shift, ...lines && { lines } } };
  });
}

/** Gives an object the texts of one file, leaving out blank ones and those that it has already. */
export function addTexts(owner: ApiObject, unit: Unit, file: string, texts: PlacedText[]): void {
  for (const { text: untrimmed, place } of texts) {
    const text = untrimmed.trimEnd();
    // Repeats come from overloads and branches, so they are near.
    if (text === "" || owner.docstrings.slice(-10).some((known) => known.text === text)) continue;
    owner.docstrings.push({ text, file, place, format: unit.docformat, owner });
  }
}

/** Gives a module or a class the docstring that `__doc__ = ...` in it sets. */
export function documentByAssignment(scope: Scope): void {
  const binding = scope.bindings.get("__doc__");
  for (const { member, file } of binding?.kind === "definition" ? binding.written : []) {
    if (member.kind !== "attribute") continue;
    addTexts(scope.object, scope.unit, file, assignedText(member, scope));
  }
}

/** The text that is assigned to a `__doc__`, at the place of its first part. */
export function assignedText(assignment: PythonAttribute, scope: Scope): PlacedText[] {
  const computed = computedText(assignment, scope);
  if (computed === undefined) return [];
  if (!placed.has(computed)) placed.set(computed, placeText(computed));
  return placed.get(computed)!;
}

/** Many assignments may share one computed text, which is cleaned only once. */
const placed = new WeakMap<Computed, PlacedText[]>();

function placeText(computed: Computed): PlacedText[] {
  const { member, literal } = computed.origin;
  const [first] = member.kind === "attribute" && literal
    ? textInValue(member, literal)
    : textsOf(member);
  // A docstring is clean already, and would lose the indent of its second line if cleaned again.
  if (computed.value === first?.text) return [first];
  const text = parsePython(JSON.stringify(computed.value)).docstring;
  return first && text !== undefined ? [{ text, place: first.place }] : [];
}
