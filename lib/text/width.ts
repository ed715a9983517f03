// How many terminal columns a text takes.

/** East Asian Wide and Fullwidth characters (Unicode Standard Annex 11), and emoji. */
const WIDE = new RegExp(
  "[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\u3247\\u3250-\\u4dbf\\u4e00-\\ua4cf" +
    "\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60" +
    "\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f2ff}\\u{20000}-\\u{3fffd}" +
    "\\p{Emoji_Presentation}]",
  "u",
);
/** Marks, invisible characters, and the vowels and finals that join a Korean syllable. */
const zeroWidth = (): RegExp => /(?!\xad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
const emojiSequence = (): RegExp => /^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f/u;

let segmenter: Intl.Segmenter | undefined;

/** The characters as a reader sees them, each with its width. */
function graphemes(text: string): [text: string, width: number][] {
  if (isAscii(text)) return [...text].map((character) => [character, 1]);
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => {
    if (emojiSequence().test(segment)) return [segment, 2];
    let width = 0;
    for (const point of segment) width += zeroWidth().test(point) ? 0 : WIDE.test(point) ? 2 : 1;
    return [segment, width];
  });
}

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

export function displayWidth(text: string): number {
  return isAscii(text) ? text.length : graphemes(text).reduce((sum, [, width]) => sum + width, 0);
}

/** The text's start or end that fits in `width` columns, with `…` where the rest was. */
export function shorten(text: string, width: number, keep: "start" | "end"): string {
  const all = graphemes(text);
  if (keep === "end") all.reverse();
  const kept: string[] = [];
  let used = 1;
  for (const [grapheme, columns] of all) {
    if ((used += columns) > width) break;
    kept.push(grapheme);
  }
  return keep === "start" ? kept.join("") + "…" : "…" + kept.reverse().join("");
}
