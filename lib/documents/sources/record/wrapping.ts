// Tells the line breaks that an author meant from those that only wrap a paragraph.

/** A line of a block. Widths are in columns, of which a Chinese character takes two. */
export interface TextLine {
  /** Without the white space at its ends. */
  text: string;
  indent: number;
  /** With the indent. */
  width: number;
}

/** Lines that are narrower than this are a list or verse, rather than wrapped prose. */
const MIN_WRAP_WIDTH = 36;
/** Verse is seldom this wide, so from here on less proof of wrapping is needed. */
const PROSE_WIDTH = 56;
/** Nobody wraps text at more columns than this. */
const MAX_WRAP_WIDTH = 160;
/** Text that was wrapped by hand fills only this share of the width. */
const FILLED_SHARE = 0.85;
const TAB_WIDTH = 8;

/** The characters of Chinese and Japanese, which are written without spaces. */
const UNSPACED = "\\u2e80-\\u30ff\\u3400-\\u9fff\\uf900-\\ufaff\\uff01-\\uff60";
const WIDE = new RegExp(`[${UNSPACED}\\uac00-\\ud7a3]`, "g");
const FIRST_WORD = new RegExp(`^(?:[${UNSPACED}]{1,2}|[^\\s${UNSPACED}]*)`);
const UNSPACED_PAIR = new RegExp(`^[${UNSPACED}]{2}$`);

/** What starts a line of its own wherever it stands: `>>`, a bullet, a time, `[Music]` or a rule. */
const MARK =
  /^(?:>|[-*+•·‣◦▪♪]\s|[|【「『・]|[[(]?\d\d?:\d\d[\d:.,]*[\])]|\[[^\]]{1,40}\](?::|$)|<[^\s<>]{1,30}>\s|[-=_+*~]{3})/;
/** What starts one unless it is plainly within a sentence: a time, a number, or a dash for speech. */
const NUMBER = /^(?:\d\d?:\d\d|[[(]?(?:\d{1,3}|[a-z])[.)\]](?:\s|$)|[—–―])/;
/** A speaker, or another label. Chinese and Japanese put no space after the colon. */
const LABEL = new RegExp(
  `^(?:((?:[^\\s:：。，!?]{1,30} ){0,5}[^\\s:：。，!?]{1,30}) ?:(?:\\s|$)|` +
    `[^:：。，、！？]{1,24}(?:：|(?<=[${UNSPACED}]):))`,
);
const ENDS_SENTENCE = /[.!?…。！？؟।]["'”’»)\]」』]*$/;
const ENDS_CLAUSE = /[.!?…。！？؟।,;:，、；：،؛—]["'”’»)\]」』]*$/;
const lowerCaseStart = (): RegExp => /^["'“‘([]?\p{Ll}(?![\w.+-]{0,64}(?::\/\/|@)|ww\.)/u;
const LONE_ADDRESS = /^(?:\w+:\/\/|www\.)\S*[^\s.]$/;
const capitalStart = (): RegExp => /^["'“‘([]?\p{Lu}/u;

/** An estimate. `displayWidth` is exact, but too slow for every line of an archive. */
export function widthOf(text: string): number {
  if (!/[\u0300-\uffff]/.test(text)) return text.length;
  return text.replace(WIDE, "  ").replace(/\p{Mn}/gu, "").length;
}

export function measure(line: string): TextLine {
  const text = line.trim(), margin = line.slice(0, line.length - line.trimStart().length);
  const indent = margin && widthOf(margin.replaceAll("\t", " ".repeat(TAB_WIDTH))) || 0;
  return { text, indent, width: indent + widthOf(text) };
}

/** Joins each line that was plainly wrapped to the one before it. None of the lines may be blank. */
export function unwrap(lines: readonly TextLine[]): TextLine[] {
  const joined: TextLine[] = [];
  for (const passage of passagesOf(lines)) {
    const wraps = wrapsIn(passage);
    passage.forEach((line, at) => {
      if (at === 0 || !wraps[at - 1]) return void joined.push({ ...line });
      // A browser would show a line end between two Chinese characters as a space.
      const isUnspaced = UNSPACED_PAIR.test(passage[at - 1].text.at(-1)! + line.text[0]);
      joined.at(-1)!.text += (isUnspaced ? "" : "\n") + line.text;
    });
  }
  return joined;
}

/** Cuts lines at each speaker's turn, each item of a list, and each change of indent. */
function passagesOf(lines: readonly TextLine[]): TextLine[][] {
  const passages = [[lines[0]]];
  let isMarked = startsTurn(lines[0].text);
  for (const line of lines.slice(1)) {
    const passage = passages.at(-1)!, previous = passage.at(-1)!;
    const hasMark: boolean = startsTurn(line.text, previous, isMarked ? passage[0] : undefined);
    // A paragraph's first line may be indented, and the rest of a turn or an item may hang.
    const isAligned = line.indent === previous.indent ||
      (passage.length === 1 && (isMarked || line.indent < previous.indent));
    if (!hasMark && isAligned) passage.push(line);
    else {
      passages.push([line]);
      isMarked = hasMark;
    }
  }
  return passages;
}

/** `opener` is the first line of the turn or item that `previous` is in, if it is in one. */
function startsTurn(text: string, previous?: TextLine, opener?: TextLine): boolean {
  if (MARK.test(text)) return true;
  const label = LABEL.exec(text);
  if (label === null && !NUMBER.test(text)) return false;
  const words = label?.[1]?.split(" ") ?? [], isLower = (word = "") => /^\p{Ll}/u.test(word);
  if (label !== null && !isLower(words[0]) && !isLower(words.at(-1))) return true;
  // Wrapping can put words such as `the reason was:` or `12.` at the start of a line. So they count
  // only after a line that has ended, or if they are like the start of the turn before.
  if (previous === undefined || previous.width < MIN_WRAP_WIDTH / 2) return true;
  if (ENDS_SENTENCE.test(previous.text) || previous.text.endsWith(":")) return true;
  return opener !== undefined && words.length <= 3 && isLower(text) === isLower(opener.text);
}

/** For each line of a passage but the last, whether the break after it is a wrap. */
function wrapsIn(lines: readonly TextLine[]): boolean[] {
  if (lines.length === 1) return [];
  if (lines.length === 2 && isOneSentence(lines[0].text, lines[1].text)) return [true];
  // One long word, such as an address, may stick out of the margin.
  const margin = lines.reduce(
    (widest, { text, width }) =>
      width > widest && FIRST_WORD.exec(text)![0] !== text ? width : widest,
    0,
  );
  if (margin < MIN_WRAP_WIDTH || margin > MAX_WRAP_WIDTH) return [];
  const isWide = margin >= PROSE_WIDTH;
  const isCapitalized = lines.every(({ text }) =>
    capitalStart().test(text) && /\p{Ll}/u.test(text)
  );
  // Verse starts each line with a capital. Two lines of prose may do so by chance.
  if (isCapitalized && lines.length > 2) return [];

  const breaks = lines.slice(1).map(({ text: next }, at) => {
    const { text, width } = lines[at], needed = width + 1 + widthOf(FIRST_WORD.exec(next)![0]);
    const isFull = needed > margin, isFilled = needed > margin * FILLED_SHARE;
    const isLower = lowerCaseStart().test(next), isOpen = !ENDS_CLAUSE.test(text);
    const endsSentence = !isLower && ENDS_SENTENCE.test(text);
    const readsOn = isWide
      ? isFilled && !endsSentence &&
        (isOpen || !capitalStart().test(next))
      : isFull && isOpen && !capitalStart().test(next);
    const isInSentence = readsOn && !LONE_ADDRESS.test(next);
    const couldWrap = endsSentence ? isFull : isFilled || (isLower && isOpen);
    return { isInSentence, couldWrap, endsSentence, isFull };
  });
  const count = (test: (one: typeof breaks[0]) => boolean) => breaks.filter(test).length;
  // A break after a sentence may be either kind, so it counts only where most breaks are such.
  const within = count((one) => one.isInSentence), others = count((one) => !one.endsSentence);
  const isProse = within > 0 && within * 2 >= others && within * 3 >= breaks.length &&
    (isWide || count((one) => one.isFull) >= others * FILLED_SHARE);
  return breaks.map(({ couldWrap }) => isProse && couldWrap);
}

/** Whether two lines of any width are the halves of a sentence. */
function isOneSentence(first: string, second: string): boolean {
  return capitalStart().test(first) && !ENDS_CLAUSE.test(first) &&
    lowerCaseStart().test(second) && ENDS_SENTENCE.test(second);
}
