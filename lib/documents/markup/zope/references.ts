// What Zope's text may hold that is not plain: references such as `&copy;`, tags, and `[names]`.
import { namedCharacter } from "../../tree/entities.ts";
import { escapeMatches } from "../../tree/writers/escape.ts";

const REFERENCE_BODY = "(?:[A-Za-z][A-Za-z0-9]*|#[0-9]+|#[xX][0-9A-Fa-f]+);";
const REFERENCE = new RegExp(`&${REFERENCE_BODY}`, "g");
const SPECIAL_IN_PROSE = new RegExp(`[<>]|&(?!${REFERENCE_BODY})`, "g");

/** Escapes `&`, `<` and `>`, but keeps character references such as `&copy;`. */
export function escapeProse(text: string): string {
  return escapeMatches(text, SPECIAL_IN_PROSE);
}

/**
 * Turns character references into characters. One that is unknown, or stands for a control
 * character or for none, stays as typed.
 */
export function decodeReferences(text: string, lookUp = namedCharacter): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (reference) => {
    const name = reference.slice(1, -1);
    if (name[0] !== "#") return lookUp(name) ?? reference;
    const code = Number(`0${name.slice(1)}`);
    if (code > 0x10ffff) return reference;
    const character = String.fromCodePoint(code);
    return /[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(character) ? reference : character;
  });
}

const TAG = /(<\/?[A-Za-z][A-Za-z0-9-]*(?:[\s/][^<>]*)?>|<![^<>]*>)/;

/** Splits text at its HTML tags and comments, which are at the odd indexes of the result. */
export function splitTags(text: string): string[] {
  return text.split(TAG);
}

/** The name of the anchor that a target makes and a reference points to. */
export function anchorName(identifier: string): string {
  return `ref${identifier}`;
}
