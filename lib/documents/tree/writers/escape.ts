import { TextBuffer } from "../../../text/text_buffer.ts";

const REFERENCES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const IN_TEXT = /[&<>]/g;
const IN_ATTRIBUTE = /[&<>"]/g;

/** Writes as a reference each of `&<>"` that a global pattern matches. */
export function escapeMatches(text: string, special: RegExp): string {
  if (!special.test(text)) return text;
  const escaped = new TextBuffer();
  let copied = 0;
  do {
    const index = special.lastIndex - 1;
    escaped.add(text.slice(copied, index) + REFERENCES[text[index]]);
    copied = index + 1;
  } while (special.test(text));
  return escaped.toString() + text.slice(copied);
}

/** Escapes text for HTML or XML. */
export function escapeText(text: string): string {
  return escapeMatches(text, IN_TEXT);
}

/** Escapes text that goes between an attribute's double quotes. */
export function escapeAttribute(text: string): string {
  return escapeMatches(text, IN_ATTRIBUTE);
}

/** An attribute, with a space before it; nothing if it has no value. */
export function attribute(name: string, value: string | number | undefined): string {
  return value === undefined ? "" : ` ${name}="${escapeAttribute(String(value))}"`;
}

/** Matches each character that XML cannot hold, even as a reference. */
export const NOT_XML: RegExp = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Replaces what XML cannot hold: a control character by its picture, and any other by U+FFFD. */
export function withXmlCharacters(text: string): string {
  // A search that need not pair up surrogates is faster.
  if (!/[^\t\n\r -\ud7ff\ue000-\ufffd]/.test(text)) return text;
  return text.replace(
    NOT_XML,
    (character) =>
      character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd",
  );
}
