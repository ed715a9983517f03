import { parsePython } from "../read/parse.ts";
import type { Documented, PlacedText, PythonAttribute } from "../read/model.ts";
import type { ApiObject } from "./api.ts";
import type { Unit } from "./units.ts";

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
