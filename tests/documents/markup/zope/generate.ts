import * as fc from "fast-check";

const WORDS = ["a", "o", "word", "two words", "é", "日本", "𝒳", "🎉", "\u0301", "1", "12", "2001"];
const MARKS = [..."*_'\"[]<>&|\\`~#!()-+=:;.,/$@", "**", "::", " -- ", ".. ", "]]>", "---", "```"];
const SPACES = [" ", " ", " ", "  ", "\n", "\n  ", "\t", "\u00a0", "\r\n"];
const PHRASES = [
  ...["[x]", "[x-y]", ".. [x]", '":x', '":img:x.png', '", http://x.org', '":javascript:x'],
  ...["&copy;", "&amp;", "&#169;", "<b>", "</b>", "<!--", "www.x.org", "1. ", "1) ", "]:", "\n- "],
  ...["\n---\n", "\n===", "#a#", "\\*", "..[x]", "http://x.org/_(a)_", ":\n\n      ls -l"],
];
const STARTS = ["", "", "", "- ", "* ", "o ", "1. ", "a. ", "7 ", "term -- ", ">>> ", "@param x: "];
const SPANS = [["*", "*"], ["**", "**"], ["_", "_"], ["'", "'"], ['"', '":x'], ['"', '":img:x']];

const token = fc.oneof(
  ...[WORDS, WORDS, MARKS, SPACES, PHRASES].map((tokens) => fc.constantFrom(...tokens)),
);

function sequence(part: fc.Arbitrary<string>, maxLength: number, separator = "") {
  return fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
}

function orInSpan(part: fc.Arbitrary<string>) {
  const span = fc.tuple(fc.constantFrom(...SPANS), sequence(part, 3));
  return fc.oneof(part, part, span.map(([[open, close], content]) => open + content + close));
}

const inline = sequence(orInSpan(orInSpan(token)), 6);

const paragraph = fc.tuple(fc.constantFrom(...STARTS), inline, fc.constantFrom("", "", "", "::"))
  .map((parts) => parts.join(""));

const cell = fc.oneof(paragraph, fc.constantFrom("", " a ", "  b  ", "- c", " |--| ", "   d"));
const tableLine = fc.oneof(
  fc.constantFrom("|------|", "|======|"),
  sequence(cell, 3, "|").map((cells) => `|${cells}|`),
);
const evenRow = fc.tuple(inline, inline).map((cells) =>
  `|${cells.map((text) => text.padEnd(40)).join("|")}|`
);
const table = fc.oneof(sequence(tableLine, 6, "\n"), sequence(evenRow, 2, "\n|===|\n"))
  .map((lines) => `|------|\n${lines}`);

const block = fc.tuple(fc.nat(4), fc.oneof(paragraph, paragraph, paragraph, table))
  .map(([indent, text]) => " ".repeat(indent) + text);

/** Documents dense with marks, both well and badly formed. */
export const documents = sequence(block, 6, "\n\n");
