// The browser's half of `search/words.ts`, and the reading of a query.
import { IGNORED, MAX_WORD_LENGTH, PLAIN_LETTERS, WORD } from "../../search/words.ts";

export const SEARCH_WORDS: string = String.raw`
// Words and queries

const WORD = ${WORD};
const IGNORED = ${IGNORED};
const PLAIN_LETTERS = ${JSON.stringify(PLAIN_LETTERS)};
const MAX_WORD_LENGTH = ${MAX_WORD_LENGTH};

/** A word as the index holds it: in lower case, and without accents. */
function fold(word) {
  return word.normalize("NFKD").toLowerCase().replace(IGNORED, "")
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter).slice(0, MAX_WORD_LENGTH);
}

/** The folded words of a text, each with its start and end. */
function tokensOf(text) {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => (
    { word: fold(word), start: index, end: index + word.length }
  ));
}

function wordsOf(text) {
  return tokensOf(text).map(({ word }) => word);
}

/** The key under which the index lists a name or title. */
function nameKey(name) {
  const last = /\s/.test(name) ? name : name.split(".").findLast(Boolean) ?? name;
  return "=" + (wordsOf(last).join(" ") || last).slice(0, 2 * MAX_WORD_LENGTH);
}

/**
 * The terms of a query, which must all be found. A term is a run of words: a quoted phrase, or what
 * is typed without a space, such as "json.dumps". In an open term the last word may be unfinished.
 */
function termsOf(query) {
  const parts = [...query.matchAll(/["“”„«»「」]([^"“”„«»「」]*)(["“”„«»「」]?)|[^\s"“”„«»「」]+/g)];
  return parts.map(([whole, quoted, closing], index) => {
    const words = wordsOf(quoted ?? whole), last = words.at(-1) ?? "";
    // A kana would also find its voiced form, which is another sound.
    const mayGrow = !closing && /[\p{L}\p{N}]$/u.test(whole) && !/^[\u3040-\u30ff]/.test(last);
    return { words, isOpen: mayGrow && (last.length >= 3 || index === parts.length - 1) };
  }).filter(({ words }) => words.length > 0);
}

/** Whether a term stands in a list of tokens at an index. */
function standsAt({ words, isOpen }, tokens, index) {
  return words.every((word, offset) => {
    const found = tokens[index + offset]?.word;
    return isOpen && offset === words.length - 1 ? found?.startsWith(word) : found === word;
  });
}

/** The start and end of each place where one of the terms stands. No two overlap. */
function matchesIn(tokens, terms) {
  const matches = [];
  for (let index = 0; index < tokens.length; index++) {
    for (const term of terms) {
      if (!standsAt(term, tokens, index)) continue;
      const { start } = tokens[index], { end } = tokens[index + term.words.length - 1];
      const previous = matches.at(-1);
      if (previous && start < previous.end) previous.end = Math.max(previous.end, end);
      else matches.push({ start, end });
    }
  }
  return matches;
}
`;
