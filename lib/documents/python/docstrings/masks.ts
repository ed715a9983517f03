// In a docstring, `*args` is no emphasis and the backslash of `\n` is no escape. While the text is
// parsed, such marks are hidden behind characters that Unicode sets aside for a program's own use.

const MARKS = "*\\.)`_|-";
const FIRST_MASK = 0xfdd0;
const MASK = /[\ufdd0-\ufdd7]/;
const MASKS = new RegExp(MASK, "g");

/**
 * Matches the stars of `*args`, `**kwargs` and their kin, and of any name in a list of arguments.
 */
export const ARGUMENT_STARS = [
  /(?<![\w*\\])\*\*?(?=(?:\w{0,30}(?:args|kwds?|attrs?|options|params)|kw)\b(?!(?:[\w ]{0,40}\w)?\*))/g,
  /\*(?<=(?:\(|, )\*)\*?(?=\w{1,40}[,)](?![^*\n]{0,80}[^\s*]\*))/g,
];

/** Patterns for text that looks like reStructuredText markup but is meant literally. */
const LITERAL_TEXT = [
  // A formula, as TeX has it.
  /\$(?![\s$])[^$`\n]{1,200}(?<!\s)\$(?!\w)/g,
  ...ARGUMENT_STARS,
  // A Windows path whose author did not double its backslashes.
  /\\(?<=\b[A-Za-z]:\\)(?!\\)(?:[\w.$-]{1,80}\\){0,30}\*?|\\(?<!\S\\)\\[\w.-]{1,80}\\(?=\w)/g,
  // A backslash that neither escapes a mark nor ends a span, as that of "`Item`\s" does.
  /\\(?<!\\\\|[^\s(`]`{1,2}\\|\w\*{1,2}\\)(?![\s*`_|:<>\\])/g,
  // An author's initial and a copyright sign, which start no list.
  /\.(?<=(?:^|\s)[A-Z]\.)(?= [A-Z]\.)|\.(?<=\.\. \[[^\]\n]{1,40}\] {1,4}[A-Z]\.)/g,
  /\)(?<=\([cC]\))(?= +(?:\d|[Cc]opyright))/g,
  // A dash after the number of a version, which starts no list either.
  /-(?<=\.\. (?:version\w{1,10}|deprecated):: \S{1,20} -)/g,
  // The opening quotes of `this' and ``this'', if the next backtick does not close them.
  /`(?<=(?:^|[\s(])`)`?(?=[^`'\s][^`'\n]{0,60}'(?!\w)(?![^`]{0,200}(?<![\s(])`))/g,
  // The same round a title, which may take several lines.
  /``(?<=(?:^|[\s(])``)(?=[A-Za-z][^`]{0,300}''(?![^`]{0,200}(?<![\s(])`))/g,
];

const ANONYMOUS_REFERENCE = /(?:[`|]|\b[^\W_][\w.-]{0,200})__(?!\w)/;
const ANONYMOUS_TARGET = /_(?<=^ *(?:\.\. )?_)_(?=:? )/gm;

/**
 * The patterns to mask in a docstring. `__ text` is masked too, unless an anonymous link could use
 * it.
 */
export function literalTextIn(docstring: string): readonly RegExp[] {
  const hasNoLink = docstring.includes("__") && !ANONYMOUS_REFERENCE.test(docstring);
  return hasNoLink ? [...LITERAL_TEXT, ANONYMOUS_TARGET] : LITERAL_TEXT;
}

function hideMarks(text: string): string {
  return text.replace(
    /[*\\.)`_|-]/g,
    (mark) => String.fromCharCode(FIRST_MASK + MARKS.indexOf(mark)),
  );
}

/** Hides the marks in what some patterns find. A text that holds a mask of its own stays as it is. */
export function mask(text: string, patterns: readonly RegExp[]): string {
  if (MASK.test(text)) return text;
  return patterns.reduce((masked, pattern) => masked.replace(pattern, hideMarks), text);
}

/** Puts the marks back in each text of a node or a problem. */
export function unmask(record: object): void {
  const fields = record as Record<string, unknown>;
  for (const name in fields) {
    const value = fields[name];
    if (typeof value !== "string" || !MASK.test(value)) continue;
    fields[name] = value.replace(MASKS, (hidden) => MARKS[hidden.charCodeAt(0) - FIRST_MASK]);
  }
}
