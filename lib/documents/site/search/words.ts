// What search takes for a word. The browser's script is built from the same patterns.

/** Scripts that are written without spaces. Each character is a word, and a query is a phrase. */
const UNSPACED = ["Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => String.raw`\p{sc=${script}}`).join("") + "ーｰ";
/** What belongs to the letter before it: accents, voicing marks, soft hyphens and joiners. */
const ATTACHED = String.raw`\p{M}\uff9e\uff9f\u00ad\u200c\u200d`;
const LETTER = String.raw`(?![${UNSPACED}])[\p{L}\p{N}]`;

export const WORD: RegExp = new RegExp(
  `[${UNSPACED}][${ATTACHED}]*|${LETTER}(?:${LETTER}|[${ATTACHED}]){0,9999}`,
  "gu",
);
/** Matches where a text can be cut without cutting a word. */
export const WORD_BREAK: RegExp = new RegExp(`(?![${ATTACHED}])(?!${LETTER})[^]`, "gu");

/** Accents, the vowel points of Hebrew and Arabic, and characters that are not seen. */
export const IGNORED: RegExp =
  /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u0640\u00ad\u200c\u200d\ufe00-\ufe0f]/g;

/** The letters that Unicode does not take apart into a plain letter and an accent. */
// deno-fmt-ignore
export const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss", ł: "l", ø: "o", đ: "d", ð: "d", þ: "th", æ: "ae", œ: "oe", ı: "i", ħ: "h", ŧ: "t", ς: "σ",
};

/** Only so much of a word counts, so that a blob of data does not swell the index. */
export const MAX_WORD_LENGTH = 48;

/** A word as the index holds it: in lower case, and without accents. */
export function fold(word: string): string {
  return word.normalize("NFKD").toLowerCase().replace(IGNORED, "")
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter).slice(0, MAX_WORD_LENGTH);
}

/** The folded words of a text, in order. */
export function wordsOf(text: string): string[] {
  // Most names take the first way, which is several times faster.
  if (text.length <= MAX_WORD_LENGTH && !/[^ -~]/.test(text)) {
    return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  }
  return (text.match(WORD) ?? []).map(fold);
}

/**
 * The key under which a name or title is listed: `=` and its words. Of a dotted name only the last
 * part counts, so that any of its paths finds it.
 */
export function nameKey(name: string): string {
  const last = /\s/.test(name) ? name : name.split(".").findLast(Boolean) ?? name;
  return "=" + (wordsOf(last).join(" ") || last).slice(0, 2 * MAX_WORD_LENGTH);
}
