import { parsePython } from "../read/parse.ts";
import type { Documented, PlacedText, PythonAttribute } from "../read/model.ts";
import type { ApiObject } from "./api.ts";
import type { Scope, Unit } from "./units.ts";
import { callOf, leadingName, stringValue } from "./values.ts";

/** The longest text that is put into a template, so that the result can't grow far beyond it. */
const MAX_FILLING = 100;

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

/**
 * The text that is assigned to a `__doc__`: a string, `other.__doc__`, a variable that holds a
 * string, or `variable.format(name="text")`.
 */
export function assignedText(assignment: PythonAttribute, scope: Scope): PlacedText[] {
  const value = assignment.value ?? "";
  const [name, ...rest] = leadingName(value).split(".");
  const binding = scope.bindings.get(name);
  if (binding?.kind !== "definition") return textInValue(assignment, value);
  const { member } = binding.written[0];
  if (value === `${name}.__doc__`) return textsOf(member);
  const texts = member.kind === "attribute" ? textInValue(member, member.value) : [];
  if (value === name) return texts;
  const keywords = rest.join(".") === "format" ? callOf(value)?.keywords : undefined;
  return keywords
    ? texts.map(({ text, place }) => ({ text: filledIn(text, keywords), place }))
    : [];
}

function filledIn(template: string, keywords: Map<string, string>): string {
  return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (field, name: string | undefined) => {
    if (name === undefined) return field[0];
    const filling = keywords.get(name) ?? "";
    return filling.length > MAX_FILLING ? field : stringValue(filling) ?? field;
  });
}
