// In a docstring, `*args` is no emphasis and the backslash of `\n` is no escape. While the text is
// parsed, such marks are hidden behind characters that Unicode sets aside for a program's own use.

const STAR = "\ufdd0";
const BACKSLASH = "\ufdd1";
const MASK = /[\ufdd0\ufdd1]/;

const STARRED_NAME =
  /(?<![\w*\\])\*\*?(?=(?:\w{0,30}(?:args|kwds?|attrs?|options|params)|kw|keywords)\b(?![\w ]{0,40}\w\*))|(?<=\(|, )\*\*?(?=\w{1,40}[,)](?![^*\n]{0,80}[^\s*]\*))/g;
/** A backslash that stands before no mark. */
const IDLE_BACKSLASH = /\\\\|\\(?=[^\s*`_|:<>])/g;

/** Whether a text can be masked and unmasked without a change. */
export function canMask(text: string): boolean {
  return !MASK.test(text) && /[*\\]/.test(text);
}

export function mask(text: string): string {
  return text
    .replace(STARRED_NAME, (stars) => STAR.repeat(stars.length))
    .replace(IDLE_BACKSLASH, (found) => found.length === 1 ? BACKSLASH : found);
}

/** Puts the marks back in each text of a node or a problem. */
export function unmask(record: object): void {
  const fields = record as Record<string, unknown>;
  for (const name in fields) {
    const value = fields[name];
    if (typeof value !== "string" || !MASK.test(value)) continue;
    fields[name] = value.replaceAll(STAR, "*").replaceAll(BACKSLASH, "\\");
  }
}
